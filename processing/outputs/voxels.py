"""The parameters for the outputs of a voxel model."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ..compat import POLYGONS, TABLES
from ..parameters import kinds
from . import confidence


def declare_densities() -> Any:
    return kinds.text(
        "DENSITIES",
        tr("Densities"),
        tr("In tonnes per cubic metre: one number for all, or as ore=3.1; waste=2.7."),
    )


def declare_settings() -> list[Any]:
    return kinds.advanced(
        kinds.number(
            "ROTATION",
            tr("Rotation of the blocks"),
            tr(
                "In degrees clockwise about the vertical: the azimuth of their y axis, such as the strike."
            ),
        ),
        kinds.flag(
            "BLOCK_SHARES",
            tr("Share of each domain in each block"),
            tr("Adds a column for each domain to the block model, from 0 to 1."),
            False,
        ),
        kinds.number(
            "SURFACE_TOLERANCE",
            tr("Tolerance of the surfaces"),
            tr(
                "How far simplifying may move them. When unset, half the shortest side of a cell; "
                "0 keeps every triangle."
            ),
        ),
    )


def declare_blocks() -> Any:
    return kinds.file_output(
        "BLOCKS",
        tr("Block model"),
        tr("A row for each block as .csv, or a VTK image as .vti."),
        tr("CSV (*.csv)") + ";;" + tr("VTK image (*.vti)"),
    )


def declare_solids(surfaces_by_default: bool) -> list[Any]:
    return [
        kinds.layer_output(
            "SURFACES",
            tr("Surfaces"),
            tr("A closed mesh for each domain, for the 3D view."),
            POLYGONS,
            surfaces_by_default,
        ),
        kinds.file_output(
            "SURFACES_OBJ",
            tr("Surfaces as OBJ"),
            tr("The same meshes for other 3D programs."),
            tr("Wavefront OBJ (*.obj)"),
        ),
        kinds.file_output(
            "SURFACES_DXF",
            tr("Surfaces as DXF"),
            tr("The same meshes for mine packages, with a layer for each domain."),
            "DXF (*.dxf)",
        ),
        kinds.file_output(
            "OMF",
            tr("Open Mining Format"),
            tr("The surfaces, the block model and the holes in one file."),
            "OMF (*.omf)",
        ),
        kinds.file_output(
            "VIEWER",
            tr("3D viewer"),
            tr("One HTML file that shows the model and the holes in a browser, offline."),
            tr("HTML (*.html)"),
        ),
        kinds.layer_output(
            "FAULT_SURFACES",
            tr("Fault surfaces"),
            tr("An open mesh for each fault."),
            POLYGONS,
            False,
        ),
        kinds.layer_output(
            "VOLUMES",
            tr("Volumes"),
            tr("The volume of each domain, and tonnes where densities are given."),
            TABLES,
        ),
    ]


def declare() -> list[Any]:
    return [
        kinds.raster_output(
            "CATEGORIES",
            tr("Category slices"),
            tr("A band for each slice, named for its position; 0 is no data."),
        ),
        kinds.folder_output(
            "DISTANCES",
            tr("Distance slices"),
            tr("A folder with a GeoTIFF stack for each category."),
        ),
        declare_blocks(),
        kinds.file_output(
            "BLOCKS_VTK",
            tr("Block model for ParaView"),
            tr("The VTK image, where both formats are wanted from one run."),
            tr("VTK image (*.vti)"),
        ),
        *declare_solids(surfaces_by_default=False),
        confidence.declare_variance(as_folder=True),
        confidence.declare_nearest(),
    ]
