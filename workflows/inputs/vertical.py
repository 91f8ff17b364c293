"""The vertical range of a 3D model, and the ground that caps it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError, require_positive
from ...core.samples.cleaning import Samples
from ...core.samples.ground import Ground
from ...core.translation import tr
from ...formats.elevation import height_unit, sample_elevations
from ...formats.frame import Frame
from ..job import Job
from .points import read_placeholders

if TYPE_CHECKING:
    from .model import ModelInputs


def read_cells(job: Job) -> tuple[float | None, float | None]:
    """The cell size and height, as far as they are given."""
    size, height = job.number("CELL_SIZE"), job.number("CELL_HEIGHT")
    require_positive("CELL_SIZE", size)
    require_positive("CELL_HEIGHT", height)
    return size, height or size


def open_ground(job: Job, frame: Frame) -> Ground | None:
    if not job.given("TOPOGRAPHY"):
        return None
    (source, crs), placeholders = job.raster("TOPOGRAPHY"), read_placeholders(job)
    return Ground(
        lambda places: sample_elevations(
            source, frame.points_to(places, crs), placeholders, job.feedback
        ),
        job.unit("TOPOGRAPHY_UNIT") or height_unit(source),
        frame.units.map,
        job.feedback,
    )


def draping(job: Job, frame: Frame, samples: Samples) -> Callable[[Array], Array] | None:
    """The heights for what has none of its own, if there is a DEM."""
    dem = open_ground(job, frame)
    return samples.terrain or (dem.heights if dem else None)


def read_ground(inputs: ModelInputs, places: Array) -> Array | None:
    """The height of the ground at each place, NaN where the DEM has none; None without a ground."""
    job, samples = inputs.job, inputs.samples
    dem = open_ground(job, inputs.frame)
    if dem is None and samples.terrain:
        return samples.terrain(places)
    if dem is None:
        surface = inputs.collar_ground
        return None if surface is None else surface.predict(places[:, :2], job.feedback.quiet())
    if not samples.terrain:
        dem.check_samples(samples)
    ground = dem.heights(places)
    if samples.terrain:
        return np.where(np.isnan(ground), samples.terrain(places), ground)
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
