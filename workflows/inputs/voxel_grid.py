"""A 3D grid, and the limits of the model within it."""

from __future__ import annotations

import math

import numpy as np

from ...core.domains.ground import thinnest_bed
from ...core.domains.voxels import Limits, fine_plan
from ...core.grid import Grid, block_plan, round_down, vertical_range, with_levels
from ...core.memory import require_grid_memory
from ...core.translation import tr
from . import grid, vertical
from .model import ModelInputs


def read(inputs: ModelInputs) -> tuple[Grid, Limits]:
    job, frame, samples = inputs.job, inputs.frame, inputs.samples
    points, length = samples.points, job.feedback.length
    mask, max_distance = grid.read_mask(job, frame), grid.read_max_distance(job)
    size, height = vertical.read_cells(job)
    z_min, z_max = job.number("Z_MIN"), job.number("Z_MAX")
    extent = grid.read_extent(job, frame, mask)
    if extent is None and samples.mapped:
        extent = tuple(points[:, :2].min(axis=0)), tuple(points[:, :2].max(axis=0))
    holes = None if size else inputs.holes
    gap = holes.usual_gap(points[: samples.observed]) if holes else math.inf
    plan = block_plan(points, extent, size, max_distance, gap)
    require_grid_memory(plan, 1)
    heights = vertical.read_ground(inputs, np.r_[plan.centres(), fine_plan(plan).centres()])
    low, high = vertical_range(inputs.span, z_min, z_max, heights)
    if height is None:
        thinnest = thinnest_bed(samples, holes) if holes else math.inf
        wanted = min(plan.cell_size[0], (high - low) / 50, thinnest / 2)
        height = round_down(max(wanted, (high - low) / 200))
    if z_min is None and z_max is not None:
        low = high - math.ceil((high - low) / height) * height
    cells = with_levels(plan, low, high, height, aligned=z_min is None and z_max is None)
    grid.report(job, cells, points)
    grid.warn_of_growth(
        job, cells, [*(extent[1] if extent and job.given("EXTENT") else [None] * 2), z_max]
    )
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
        return cells, Limits(cells, points, None, mask, max_distance)
    ground, finer = heights[: plan.size].reshape(plan.array_shape), heights[plan.size :]
    return cells, Limits(cells, points, ground, mask, max_distance, finer)
