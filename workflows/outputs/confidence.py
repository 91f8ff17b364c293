"""Rasters that say how well each place is informed: the kriging variance, and the nearest sample."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.domains.model import DomainModel
from ...core.feedback import Feedback
from ...core.grid import Grid
from ...formats.geotiff import Layout, write_bands
from ..job import Job
from ..results import Outputs, look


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
    path = outputs.path(name, look("amounts", top))
    write_bands(
        path,
        Layout(grid, job.library.wkt(crs), list(bands), job.provenance.tags()),
        values,
        valid,
        job.feedback,
    )
