"""Where to model, and how finely."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from shapely.ops import unary_union

from ...core.arrays import Array
from ...core.domains.footprint import Footprint, plan_footprint
from ...core.errors import InputError, require_positive
from ...core.geometry import parts
from ...core.grid import Grid, plan_grid
from ...core.memory import require_grid_memory
from ...core.translation import tr
from ...formats.frame import Frame
from ..job import Extent, Job


def read_max_distance(job: Job) -> float | None:
    max_distance = job.number("MAX_DISTANCE")
    require_positive("MAX_DISTANCE", max_distance)
    return max_distance


def read_mask(job: Job, frame: Frame) -> Any:
    if not job.given("MASK"):
        return None
    shapes = job.source("MASK").shapes(frame, [])
    polygons = [polygon for shape, _ in shapes for polygon in parts(shape, "Polygon")]
    if not polygons:
        raise InputError(tr("MASK has no polygons. Give a polygon layer, and check its selection."))
    return unary_union(polygons)


def read_extent(job: Job, frame: Frame, mask: Any) -> Extent | None:
    """EXTENT in the model's CRS, or else the mask's bounds."""
    if not job.given("EXTENT"):
        return None if mask is None else (mask.bounds[:2], mask.bounds[2:])
    lower, upper = job.extent("EXTENT", frame)
    if not all(-math.inf < low < high < math.inf for low, high in zip(lower, upper)):
        raise InputError(
            tr("EXTENT has no area. Give it as xmin,xmax,ymin,ymax, or leave it unset.")
        )
    return lower, upper


def read_plan(job: Job, frame: Frame, points: Array, fields: int) -> tuple[Grid, Footprint | None]:
    mask, max_distance = read_mask(job, frame), read_max_distance(job)
    extent = read_extent(job, frame, mask)
    grid = plan_grid(points, extent, job.number("CELL_SIZE"), max_distance)
    report(job, grid, points)
    require_grid_memory(grid, fields)
    if extent and job.given("EXTENT"):
        warn_of_growth(job, grid, extent[1])
    return grid, plan_footprint(grid, points, mask, max_distance, job.feedback)


def warn_of_growth(job: Job, grid: Grid, upper: Sequence[float | None]) -> None:
    """Given limits that are not a whole number of cells apart are passed, which adds to the sizes."""
    if any(
        edge is not None and real - edge > 1e-5 * size
        for edge, real, size in zip(upper, grid.upper, grid.cell_size)
    ):
        job.feedback.warn(
            tr(
                "The grid goes past the given limits, to end on a whole cell. Areas and "
                "volumes include the excess; a cell size that divides the limits avoids it."
            )
        )


def report(job: Job, grid: Grid, points: Array) -> None:
    (west, south), (east, north) = grid.lower[:2], grid.upper[:2]
    job.record("EXTENT", [west, east, south, north])
    size = job.record("CELL_SIZE", float(f"{grid.cell_size[0]:.10g}"))
    job.feedback.info(
        tr(
            "Grid: {columns:,} x {rows:,} cells with a cell size of {size}; extent x {west:.10g} "
            "to {east:.10g}, y {south:.10g} to {north:.10g}.",
            columns=grid.shape[0],
            rows=grid.shape[1],
            size=job.feedback.length(size),
            west=west,
            east=east,
            south=south,
            north=north,
        )
    )
    if not grid.locate(points)[0].any():
        job.feedback.warn(
            tr(
                "No sample lies on the grid, so all of it is extrapolated. "
                "Check EXTENT and MASK, and their CRS."
            )
        )
