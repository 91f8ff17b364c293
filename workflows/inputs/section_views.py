"""A set of sections before they are modelled: their grids, their ground and their holes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.domains.section_view import SectionView, apparent_dips, crossings, hole_views
from ...core.domains.sections import profile_stations, section_grid
from ...core.errors import require_positive
from ...core.grid import Grid, round_down, vertical_range
from ...core.memory import require_grid_memory
from ...core.samples.section_line import SectionLine
from ...core.translation import tr
from ...formats.figures.scales import usual_exaggeration
from ..job import Job
from . import sections, vertical
from .model import ModelInputs

ALIKE = 3  # times; sections that differ less in length share a scale


@dataclass(frozen=True)
class Section:
    view: SectionView
    grid: Grid
    ground: Array | None  # at the grid's `profile_stations`
    exaggeration: float  # of its layers
    set: int  # sections of one set share a scale


def read_lines(inputs: ModelInputs) -> list[SectionLine]:
    job = inputs.job
    if not job.given("SECTIONS"):
        return sections.lay_out_lines(job, inputs.samples, inputs.holes)
    for name in filter(job.given, sections.LAYOUT_PARAMETERS):
        job.feedback.warn(tr("{name} has no effect when SECTIONS gives the lines.", name=name))
    return sections.read_lines(job, job.source("SECTIONS"), inputs.frame)


def usual_width(lines: Sequence[SectionLine]) -> float:
    return round_down(max(line.length for line in lines) / 20)


def read(inputs: ModelInputs, lines: Sequence[SectionLine]) -> list[Section]:
    """Lines with a width of their own get a grid and an exaggeration that fit their holes.

    Plain lines share one grid over all the samples, and their layers are true to scale.
    """
    job, samples = inputs.job, inputs.samples
    given_width, fitted = job.number("WIDTH"), all(line.width for line in lines)
    require_positive("WIDTH", given_width)
    widths = {line: given_width or line.width or usual_width(lines) for line in lines}
    job.record("WIDTH", max(widths.values()))
    given = sections.read_exaggeration(job) if job.given("EXAGGERATION") else None
    sets = _sets(lines)
    found: dict[SectionLine, tuple[Grid, Array | None]] = {}
    for group in sets if fitted else [list(lines)]:
        points = inputs.span
        if fitted and not samples.mapped:
            points = points[: samples.observed]
            near = np.concatenate([line.within(points, widths[line])[0] for line in group])
            points = points[near] if len(near) and np.ptp(points[near, 2]) else points
        found.update(zip(group, zip(*_grids(inputs, group, points))))
    result = {}
    for number, group in enumerate(sets):
        extents = [_extent(inputs, line, *found[line], widths[line]) for line in group]
        height = max(one.upper[1] - one.lower[1] for one in extents)
        # Structure that comes from a map is drawn with its true dips.
        usual = (
            1.0
            if samples.mapped
            else usual_exaggeration(max(line.length for line in group), height)
        )
        times = given or usual
        for line, extent in zip(group, extents):
            grid, ground = found[line]
            view = SectionView(
                line,
                extent,
                widths[line],
                times,
                None if ground is None else np.column_stack([profile_stations(line, grid), ground]),
                hole_views(inputs.logs, line, extent, widths[line], samples.modelled_name),
                crossings(line, lines),
                apparent_dips(inputs.constraints.orientations, line, extent, widths[line]),
            )
            result[line] = Section(view, grid, ground, times if fitted else given or 1.0, number)
    return [result[line] for line in lines]


def _sets(lines: Sequence[SectionLine]) -> list[list[SectionLine]]:
    sets: list[list[SectionLine]] = []
    for line in sorted(lines, key=lambda one: (one.kind, -one.length)):
        if not sets or line.kind != sets[-1][0].kind or line.length < sets[-1][0].length / ALIKE:
            sets.append([])
        sets[-1].append(line)
    return [sorted(group, key=lines.index) for group in sets]


def _extent(
    inputs: ModelInputs, line: SectionLine, grid: Grid, ground: Array | None, width: float
) -> Grid:
    """Up to the section's own ground, or to a collar beside it that is higher."""
    top = grid.upper[1]
    if ground is not None and grid.lower[1] < ground.max() < top:
        top = ground.max()
    if inputs.logs and not inputs.job.given("Z_MAX"):
        collars = line.within(np.array([log.vertices[0] for log in inputs.logs]), width)[1]
        top = collars[:, 1].max(initial=top)
    return Grid(grid.lower, (grid.upper[0], top), (1, 1))


def _grids(
    inputs: ModelInputs, lines: Sequence[SectionLine], points: Array
) -> tuple[list[Grid], Sequence[Array | None]]:
    """The grid of each section, and the ground along it."""
    job = inputs.job
    size, height = _read_cells(job)
    size = size or round_down(max(line.length for line in lines) / 500)
    require_grid_memory(section_grid(max(lines, key=lambda line: line.length), 0, 1, size, 1), 1)
    stations = [
        line.plan_position(profile_stations(line, section_grid(line, 0, 1, size, 1)))
        for line in lines
    ]
    ground = vertical.read_ground(inputs, np.concatenate(stations))
    low, high = vertical_range(points, job.number("Z_MIN"), job.number("Z_MAX"), ground)
    height = height or round_down(max(min(size, (high - low) / 200), (high - low) / 1000))
    for name, value in (
        ("CELL_SIZE", size),
        ("CELL_HEIGHT", height),
        ("Z_MIN", low),
        ("Z_MAX", high),
    ):
        job.record(name, value)
    job.feedback.info(
        tr(
            "{count:,} section(s) from elevation {low:g} to {high}, with a cell size of "
            "{size} and a cell height of {height}.",
            count=len(lines),
            low=low,
            high=job.feedback.length(high),
            size=job.feedback.length(size),
            height=job.feedback.length(height),
        )
    )
    grids = [section_grid(line, low, high, size, height) for line in lines]
    require_grid_memory(max(grids, key=lambda cells: cells.size), len(inputs.samples.names))
    if ground is None:
        return grids, [None] * len(lines)
    return grids, np.split(ground, np.cumsum([len(places) for places in stations])[:-1])


def _read_cells(job: Job) -> tuple[float | None, float | None]:
    """In a run that makes voxels too, the given cells are theirs."""
    return (None, None) if job.has("DENSITIES") else vertical.read_cells(job)
