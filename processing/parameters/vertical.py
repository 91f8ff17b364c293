"""The vertical range of a 3D model, and the ground that caps it."""

from __future__ import annotations

from typing import Any

from ...core.lengths import UNIT_CHOICES
from ...core.translation import tr
from . import kinds


def declare_topography(help_text: str = "") -> Any:
    help_text = help_text or tr("A DEM in any CRS. What lies above it is removed.")
    return kinds.raster("TOPOGRAPHY", tr("Topography"), help_text, optional=True)


def declare_topography_unit() -> Any:
    return kinds.choice(
        "TOPOGRAPHY_UNIT",
        tr("Unit of the topography's heights"),
        tr("Auto takes the one that the DEM states, or that fits the holes, or else the map's."),
        UNIT_CHOICES,
    )


def declare_range() -> list[Any]:
    return kinds.advanced(
        declare_topography_unit(),
        kinds.number(
            "CELL_HEIGHT",
            tr("Cell height"),
            tr("When unset, the cell size if that is given; else chosen from the data."),
        ),
        kinds.number("Z_MIN", tr("Lowest elevation"), tr("When unset, just below the samples.")),
        kinds.number(
            "Z_MAX",
            tr("Highest elevation"),
            tr("When unset, the top of the topography, or else just above the samples."),
        ),
    )
