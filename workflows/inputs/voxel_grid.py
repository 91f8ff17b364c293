"""A 3D grid, and the limits of the model within it."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from shapely.geometry import box

from ...core.domains.ground import thinnest_bed
from ...core.domains.voxels import Limits, fine_plan
from ...core.errors import InputError
from ...core.geometry import with_vertices
from ...core.grid import Grid, block_plan, covering_grid, round_down, vertical_range, with_levels
from ...core.memory import require_grid_memory
from ...core.translation import tr
from ...core.turn import Turn
from ..job import Extent, Job
from . import grid, vertical
from .model import ModelInputs

USUAL_VOXELS = 2_000_000  # that a thin bed may ask for, before the cell height is rounded


def read(inputs: ModelInputs) -> tuple[Grid, Limits]:
    job, frame, samples = inputs.job, inputs.frame, inputs.samples
    turn, length = Turn(job.number("ROTATION") or 0.0), job.feedback.length
    points = samples.points
    mask, max_distance = grid.read_mask(job, frame), grid.read_max_distance(job)
    size, height = vertical.read_cells(job)
    z_min, z_max = job.number("Z_MIN"), job.number("Z_MAX")
    extent = read_extent(inputs, mask)
    holes = None if size else inputs.holes
    gap = holes.usual_gap(points[: samples.observed]) if holes else math.inf
    plan = block_plan(points, extent, size, max_distance, gap)
    most_levels = np.clip(USUAL_VOXELS / plan.size, 50, 200)
    if turn:  # the turned grid covers the same ground, and the model is cut at the edge of that
        mask = box(*plan.lower, *plan.upper).intersection(mask or box(*plan.lower, *plan.upper))
        require_some(mask.area)
        mask, points = with_vertices(mask, turn.to_grid), turn.to_grid(points)
        plan = covering_grid(mask.bounds[:2], mask.bounds[2:], plan.cell_size, [False] * 2)
    require_grid_memory(plan, 1)
    heights = vertical.read_ground(
        inputs, turn.to_map(np.r_[plan.centres(), fine_plan(plan).centres()])
    )
    low, high = vertical_range(inputs.span, z_min, z_max, heights)
    if height is None:
        thinnest = thinnest_bed(samples, holes) if holes else math.inf
        wanted = min(plan.cell_size[0], (high - low) / 50, thinnest / 2)
        height = round_down(max(wanted, (high - low) / most_levels))
    if z_min is None and z_max is not None:
        low = high - math.ceil((high - low) / height) * height
    cells = with_levels(plan, low, high, height, aligned=z_min is None and z_max is None)
    if turn:
        _report_turned(job, cells, turn)
    else:
        grid.report(job, cells, points)
    exact = extent[1] if extent and job.given("EXTENT") and not turn else [None] * 2
    grid.warn_of_growth(job, cells, [*exact, z_max])
    job.feedback.info(
        tr(
            "{levels:,} levels with a cell height of {height}, from elevation {low:.10g} to "
            "{high}: {count:,} voxels.",
            levels=cells.shape[2],
            height=length(job.record("CELL_HEIGHT", height)),
            low=job.record("Z_MIN", cells.lower[2]),
            high=length(job.record("Z_MAX", cells.upper[2])),
            count=cells.size,
        )
    )
    if heights is None:
        return cells, Limits(cells, points, None, mask, max_distance, turn=turn)
    ground, finer = heights[: plan.size].reshape(plan.array_shape), heights[plan.size :]
    return cells, Limits(cells, points, ground, mask, max_distance, finer, turn)


def read_extent(inputs: ModelInputs, mask: Any) -> Extent | None:
    """A geological map is modelled up to its edges, and no farther."""
    extent, places = grid.read_extent(inputs.job, inputs.frame, mask), inputs.samples.points[:, :2]
    if extent is None and inputs.samples.mapped:
        return tuple(places.min(axis=0)), tuple(places.max(axis=0))
    return extent


def require_some(any_voxel: Any) -> None:
    if not any_voxel:
        raise InputError(
            tr(
                "TOPOGRAPHY, MASK and MAX_DISTANCE leave no voxel. Check them against "
                "the samples, Z_MIN and Z_MAX."
            )
        )


def _report_turned(job: Job, cells: Grid, turn: Turn) -> None:
    east, north = turn.to_map(np.array(cells.lower[:2]))
    job.feedback.info(
        tr(
            "Grid: {columns:,} x {rows:,} cells with a cell size of {size}, turned {angle:g}° "
            "clockwise about its first corner at x {east:.10g}, y {north:.10g}.",
            columns=cells.shape[0],
            rows=cells.shape[1],
            size=job.feedback.length(job.record("CELL_SIZE", float(f"{cells.cell_size[0]:.10g}"))),
            angle=turn.degrees,
            east=east,
            north=north,
        )
    )
