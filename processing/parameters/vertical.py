"""The vertical range of a 3D model, and the ground that caps it."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError, require_positive
from ...core.translation import tr
from ...formats.elevation import sample_elevations
from ..inputs.projection import Frame
from ..job import Job
from . import kinds
from .distance_raster import open_raster


def declare_topography() -> Any:
    return kinds.raster(
        "TOPOGRAPHY",
        tr("Topography"),
        tr("A DEM in any CRS, with heights in the samples' units. What lies above it is removed."),
        optional=True,
    )


def declare_range() -> list[Any]:
    return kinds.advanced(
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


def read_cells(job: Job) -> tuple[float | None, float | None]:
    """The cell size and height, as far as they are given."""
    size, height = job.number("CELL_SIZE"), job.number("CELL_HEIGHT")
    require_positive("CELL_SIZE", size)
    require_positive("CELL_HEIGHT", height)
    return size, height or size


def read_ground(job: Job, frame: Frame, places: Array) -> Array | None:
    """The height of the ground at each place, NaN where the DEM has none; None without a DEM."""
    if not job.given("TOPOGRAPHY"):
        return None
    layer = open_raster(job, "TOPOGRAPHY")
    ground = sample_elevations(layer.source(), frame.points_to(places, layer.crs()))
    unknown = np.isnan(ground).mean()
    if unknown == 1:
        raise InputError(
            tr("TOPOGRAPHY has no heights over the model. Check its extent and its CRS.")
        )
    if unknown:
        job.feedback.warn(
            tr(
                "TOPOGRAPHY has no height over {percent:.2g}% of the model. "
                "Nothing is removed there.",
                percent=100 * unknown,
            )
        )
    return ground


def highest(ground: Array | None) -> float | None:
    return None if ground is None else float(np.nanmax(ground))
