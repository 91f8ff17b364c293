"""The vertical range of a 3D model, and the ground that caps it."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError, require_positive
from ...core.lengths import UNIT_CHOICES
from ...core.samples.cleaning import Samples
from ...core.samples.ground import Ground
from ...core.translation import tr
from ...formats.elevation import height_unit, sample_elevations
from ...formats.frame import Frame
from ..inputs.projection import read_unit, stated_crs
from ..job import Job
from . import kinds
from .distance_raster import open_raster
from .points import read_placeholders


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


def read_cells(job: Job) -> tuple[float | None, float | None]:
    """The cell size and height, as far as they are given."""
    size, height = job.number("CELL_SIZE"), job.number("CELL_HEIGHT")
    require_positive("CELL_SIZE", size)
    require_positive("CELL_HEIGHT", height)
    return size, height or size


def open_ground(job: Job, frame: Frame) -> Ground | None:
    if not job.given("TOPOGRAPHY"):
        return None
    layer = open_raster(job, "TOPOGRAPHY")
    source, crs, placeholders = layer.source(), stated_crs(layer.crs()), read_placeholders(job)
    return Ground(
        lambda places: sample_elevations(
            source, frame.points_to(places, crs), placeholders, job.feedback
        ),
        read_unit(job, "TOPOGRAPHY_UNIT") or height_unit(source),
        frame.units.map,
        job.feedback,
    )


def read_ground(job: Job, frame: Frame, samples: Samples, places: Array) -> Array | None:
    """The height of the ground at each place, NaN where the DEM has none; None without a DEM."""
    dem = open_ground(job, frame)
    if dem is None:
        return None
    dem.check_samples(samples)
    ground = dem.heights(places)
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
