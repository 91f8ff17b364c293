"""The parameters for the outputs of a set of sections."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ..compat import LINES, POINTS, POLYGONS
from ..parameters import figure, kinds
from . import confidence


def declare_layers() -> list[Any]:
    return [
        figure.declare_output(),
        kinds.layer_output(
            "DOMAINS",
            tr("Section domains"),
            tr("Polygons as (distance along the line, elevation)."),
            POLYGONS,
        ),
        kinds.layer_output(
            "DOMAINS_3D",
            tr("Section domains in 3D"),
            tr("The same polygons in their true position, for the 3D view."),
            POLYGONS,
            False,
        ),
        kinds.layer_output(
            "CONTACTS",
            tr("Section contacts"),
            tr("Each boundary once, with the domain on its left and right."),
            LINES,
        ),
        kinds.layer_output(
            "TRACES",
            tr("Section holes"),
            tr("A line for each logged run within the width, projected onto each section."),
            LINES,
        ),
        kinds.layer_output(
            "FRAME",
            tr("Section frame"),
            tr(
                "Axes, the ground, hatching far from the samples, and the labels of holes and ends."
            ),
            LINES,
        ),
        declare_lines("SECTION_LINES"),
        kinds.file_output(
            "SECTIONS_DXF",
            tr("Sections as DXF"),
            tr("The outlines of the domains in their true position, with a layer for each domain."),
            "DXF (*.dxf)",
        ),
    ]


def declare_lines(name: str) -> Any:
    help_text = tr("On the map, each with its name in 'section' and its 'half_width'.")
    return kinds.layer_output(name, tr("Section lines"), help_text, LINES)


def declare_details() -> list[Any]:
    return [
        kinds.layer_output(
            "SAMPLES",
            tr("Section samples"),
            tr("The samples within the width, projected onto each section."),
            POINTS,
        ),
        kinds.folder_output(
            "RASTERS",
            tr("Section rasters"),
            tr("A folder with a category and a distance GeoTIFF for each section."),
        ),
        confidence.declare_variance(as_folder=True),
        confidence.declare_nearest(as_folder=True),
    ]
