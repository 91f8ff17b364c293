"""The parameters for the outputs of a set of sections."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ..compat import LINES, POINTS, POLYGONS
from ..parameters import kinds
from . import confidence


def declare() -> list[Any]:
    return [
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
