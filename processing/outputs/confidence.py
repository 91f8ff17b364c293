"""Rasters that say how well each place is informed: the kriging variance, and the nearest sample."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.domains.model import DomainModel
from ...core.feedback import Feedback
from ...core.grid import Grid
from ...core.translation import tr
from ...formats.geotiff import Layout, write_bands
from ..job import Job
from ..parameters import kinds
from . import maps, styles
from .destinations import Outputs


def declare_variance(as_folder: bool = False) -> Any:
    label, help_text = tr("Kriging variance"), tr("For each field; in units of the sill.")
    if as_folder:
        return kinds.folder_output("VARIANCE", label, help_text)
    return kinds.raster_output("VARIANCE", label, help_text, False)


def declare_nearest(as_folder: bool = False) -> Any:
    label = tr("Distance to the nearest sample")
    help_text = tr("In map units. Control points do not count.")
    if as_folder:
        return kinds.folder_output("NEAREST", label, help_text)
    return kinds.raster_output("NEAREST", label, help_text, False)


def bands_of(model: DomainModel, name: str, places: Array, feedback: Feedback) -> dict[str, Array]:
    """The values of the output VARIANCE or NEAREST at some places, by band name."""
    if name == "NEAREST":
        return {"nearest": model.nearest(places, feedback)}
    variance, samples = model.variance(places, feedback), model.samples_
    return {samples.names[index]: variance[:, index] for index in samples.stored_fields}


def write_map(
    job: Job,
    outputs: Outputs,
    name: str,
    grid: Grid,
    bands: Mapping[str, Array],
    valid: Array | None,
    crs: Any,
) -> None:
    """Any raster of amounts from zero up."""
    values = np.reshape(list(bands.values()), (len(bands), *grid.array_shape))
    top = float((values[0] if valid is None else values[0][valid]).max()) or 1.0
    path = outputs.path(name, styles.ramp_raster(0, top, styles.LOW_TO_HIGH))
    write_bands(
        path,
        Layout(grid, maps.crs_text(crs), list(bands), job.provenance.tags()),
        values,
        valid,
        job.feedback,
    )
