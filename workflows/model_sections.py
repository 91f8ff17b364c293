"""Vertical sections along lines."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.arrays import Array
from ..core.domains.honouring import report_shrunk
from ..core.domains.model import DomainModel
from ..core.domains.sections import (
    METHODS,
    fit_projected,
    profile_stations,
    projected_samples,
    section_footprint,
    section_grid,
    section_map,
    uniform_map,
)
from ..core.errors import InputError, require_positive
from ..core.grid import Grid, round_down, vertical_range
from ..core.memory import require_grid_memory
from ..core.samples.section_line import LAYOUTS, SectionLine, lay_out
from ..core.translation import tr
from .inputs import grid, model, sections, vertical
from .job import Job
from .outputs import anisotropy
from .outputs import sections as section_outputs
from .results import Outputs


def run(job: Job, outputs: Outputs) -> None:
    feedback = job.feedback
    slicing, inputs = job.choice("METHOD", METHODS) == "slice", model.read(job, outputs, 3)
    rows, clean = inputs.rows, inputs.samples
    if not slicing and (
        inputs.anisotropy_points or outputs.wanted("LOCAL_ANISOTROPY", "ROUNDS", "SAVED_MODEL")
    ):
        raise InputError(
            tr(
                "ANISOTROPY_POINTS, LOCAL_ANISOTROPY, ROUNDS and SAVED_MODEL belong to the 3D model. "
                "Clear them, or set METHOD=slice."
            )
        )
    lines = sections.read_lines(job, job.source("SECTIONS"), rows.frame)
    width = _width(job, lines, clean.points, slicing)
    mask, max_distance = grid.read_mask(job, rows.frame), grid.read_max_distance(job)
    grids, grounds = _grids(inputs, lines)
    require_grid_memory(max(grids, key=lambda cells: cells.size), len(clean.names))
    sheets = lay_out(grids, job.choice("LAYOUT", LAYOUTS), sections.read_exaggeration(job))
    whole = inputs.fit(feedback.span(0.05, 0.5)) if slicing else inputs.model
    if slicing:
        report_shrunk(whole, feedback)
    collected = section_outputs.SectionOutputs(job, outputs, lines, sheets, rows.frame.crs)
    stages = feedback.span(0.5 if slicing else 0.05, 0.95).stages(len(lines))
    drawn = 0
    for line, cells, ground, stage in zip(lines, grids, grounds, stages):
        footprint = section_footprint(line, cells, clean.points, ground, mask, max_distance, stage)
        near = clean if slicing else projected_samples(clean, line, width, stage)
        if near is None or (footprint and not footprint.cells.any()):
            feedback.warn(tr("Section '{name}' is empty, and is left out.", name=line.name))
            continue
        drawn += 1
        if len(near.names) == 1:
            collected.add(line, uniform_map(near.names[0], clean, cells, footprint), None, stage)
            continue
        fitted: DomainModel = whole
        if not slicing:
            fitted = fit_projected(
                fitted, near, inputs.constraints, line, width, stage.span(0, 0.4)
            )
        distances = section_map(fitted, clean, line, cells, footprint, width, stage.span(0.4, 0.8))
        collected.add(line, distances, fitted, stage.span(0.8, 1))
    if not drawn:
        raise InputError(
            tr(
                "Every section is empty. Check the lines and their CRS, and WIDTH, "
                "MASK, MAX_DISTANCE and TOPOGRAPHY."
            )
        )
    collected.finish(rows, clean, width)
    if slicing:
        anisotropy.write(job, outputs, whole, rows.frame.crs)


def _width(job: Job, lines: Sequence[SectionLine], points: Array, slicing: bool) -> float:
    width = job.number("WIDTH")
    require_positive("WIDTH", width)
    width = job.record("WIDTH", width or round_down(max(line.length for line in lines) / 20))
    if slicing:
        job.feedback.info(
            tr(
                "Sections are sliced from one 3D model, and show the samples within "
                "{width}. To model from those alone, set METHOD=project.",
                width=job.feedback.length(width),
            )
        )
        for line in lines:
            if np.abs(line.project(points)[1]).min() > max(width, line.length / 2):
                job.feedback.warn(
                    tr(
                        "Section '{name}' is far from every sample, so all of it is "
                        "extrapolated. Check the line and its CRS.",
                        name=line.name,
                    )
                )
    return float(width)


def _grids(
    inputs: model.ModelInputs, lines: Sequence[SectionLine]
) -> tuple[list[Grid], Sequence[Array | None]]:
    """The grid of each section, and the ground along it."""
    job, clean = inputs.job, inputs.samples
    size, height = vertical.read_cells(job)
    size = size or round_down(max(line.length for line in lines) / 500)
    require_grid_memory(section_grid(max(lines, key=lambda line: line.length), 0, 1, size, 1), 1)
    stations = [
        line.plan_position(profile_stations(line, section_grid(line, 0, 1, size, 1)))
        for line in lines
    ]
    ground = vertical.read_ground(inputs, np.concatenate(stations))
    low, high = vertical_range(clean.points, job.number("Z_MIN"), job.number("Z_MAX"), ground)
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
    if ground is None:
        return grids, [None] * len(lines)
    return grids, np.split(ground, np.cumsum([len(places) for places in stations])[:-1])
