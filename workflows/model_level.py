"""A map of a 3D model: a mine level, the predicted outcrop, or a bedrock map."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core.arrays import Array, filled
from ..core.domains.footprint import common_footprint, excess_distance, outline_below_zero
from ..core.domains.levels import Level, stripped
from ..core.domains.reach import Reach
from ..core.domains.sections import section_map
from ..core.errors import InputError, listing
from ..core.estimators.category_settings import require_category
from ..core.feedback import Feedback
from ..core.grid import Grid, plan_grid, vertical_range
from ..core.memory import require_grid_memory
from ..core.translation import tr
from ..formats.figures.map_page import MapPage
from .inputs import figure, grid, model, vertical, voxel_grid
from .job import Job
from .outputs import figures, maps
from .results import Outputs


def run(job: Job, outputs: Outputs) -> None:
    feedback, inputs = job.feedback, model.read(job, outputs, 3)
    samples, crs = inputs.samples, inputs.frame.crs
    mask, max_distance = grid.read_mask(job, inputs.frame), grid.read_max_distance(job)
    extent = voxel_grid.read_extent(inputs, mask)
    # Samples down a hole are close, which says nothing of the cell that a map needs.
    corners = np.array([samples.points.min(axis=0), samples.points.max(axis=0)])
    cells = plan_grid(corners, extent, job.number("CELL_SIZE"), max_distance)
    grid.report(job, cells, samples.points[:, :2])
    require_grid_memory(cells, len(samples.names))
    removed = _read_removed(job, samples.names)
    level, outlines, title = _read_level(inputs, cells)
    if removed:
        cover = listing(samples.names[at] for at in removed)
        moved = job.given("ELEVATION") or job.number("DEPTH")
        title = (
            tr("{level}, without {names}", level=title, names=cover)
            if moved
            else tr("Bedrock, without {names}", names=cover)
        )
    feedback.info(tr("The map is: {title}.", title=title))
    style = figure.read(inputs)
    page = MapPage(style, cells, title) if style else None
    fitted = inputs.fit(feedback.span(0.05, 0.4))
    if removed:
        floor = min(
            vertical_range(inputs.span, None, None)[0], level.heights.min() - cells.cell_size[0]
        )
        level, reached = stripped(fitted, level, removed, floor, feedback.span(0.4, 0.6))
        outlines += [outline_below_zero(cells, -reached)] * bool((reached <= 0).any())
    outlines += [] if mask is None else [mask]
    if max_distance:
        places = level.place(cells.centres())
        excess = excess_distance(samples.points, places, max_distance, cells.cell_size[0], feedback)
        outlines.append(outline_below_zero(cells, excess.reshape(cells.array_shape)))
    footprint = common_footprint(cells, outlines)
    if footprint and not footprint.cells.any():
        raise InputError(
            tr(
                "Nothing is left on this map: it is above the ground, all stripped, or beyond MASK or "
                "MAX_DISTANCE. The samples are from elevation {low:.10g} to {high:.10g}.",
                low=round(corners[0, 2], 1),
                high=round(corners[1, 2], 1),
            )
        )
    _warn_if_far(level, samples.points, feedback)
    width, exact = float(np.ptp(corners[:, 2])) / 20, outputs.wanted("DISTANCES")
    distances = section_map(
        fitted, samples, level, cells, footprint, width, feedback.span(0.6, 0.85), exact, removed
    )
    maps.write_distances(job, outputs, "DISTANCES", distances, crs)
    maps.write_categories(job, outputs, "CATEGORIES", distances, crs)
    maps.write_boundaries(job, outputs, "DOMAINS", distances, crs, feedback.span(0.85, 0.98))
    if style and page:
        figures.order_legend(style, fitted)
        figures.write_level(inputs, page, title, distances, level, removed, Reach(fitted, feedback))


def _read_removed(job: Job, names: list[str]) -> list[int]:
    removed = {names.index(require_category("STRIP", one, names)) for one in job.items("STRIP")}
    if len(removed) == len(names):
        raise InputError(tr("STRIP names every unit. Name only the cover."))
    return sorted(removed)


def _read_level(inputs: model.ModelInputs, cells: Grid) -> tuple[Level, list[Any], str]:
    """The surface, the outlines within which it is under the ground, and its title."""
    job, length = inputs.job, inputs.job.feedback.length
    elevation, depth = job.number("ELEVATION"), job.number("DEPTH")
    if elevation is not None and depth is not None:
        raise InputError(tr("ELEVATION and DEPTH cannot be used together. Clear one of them."))
    if depth is not None and depth < 0:
        raise InputError(tr("DEPTH is measured down from the ground, and cannot be negative."))
    heights = vertical.read_ground(inputs, cells.centres())
    ground = None if heights is None else heights.reshape(cells.array_shape)
    if elevation is not None:
        flat, outlines = Level(cells, np.full(cells.array_shape, elevation)), []
        if ground is not None and (ground < elevation).any():
            outlines = [outline_below_zero(cells, np.nan_to_num(elevation - ground, nan=-1))]
        return flat, outlines, tr("Level at {elevation}", elevation=length(elevation))
    if ground is None:
        raise InputError(tr("This model has no ground. Give TOPOGRAPHY, or an ELEVATION."))
    gaps = [outline_below_zero(cells, np.isnan(ground) - 0.5)] if np.isnan(ground).any() else []
    title = tr("{depth} below the ground", depth=length(depth)) if depth else tr("At the ground")
    return Level(cells, filled(ground) - (depth or 0)), gaps, title


def _warn_if_far(level: Level, points: Array, feedback: Feedback) -> None:
    low, high = points[:, 2].min(), points[:, 2].max()
    if np.abs(level.rises(points)).min() > (high - low) / 10:
        feedback.warn(
            tr(
                "The map passes no sample, so all of it is extrapolated. The samples are from "
                "elevation {low:.10g} to {high:.10g}.",
                low=round(low, 1),
                high=round(high, 1),
            )
        )
