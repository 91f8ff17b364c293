"""Vertical sections along lines."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.domains.honouring import report_shrunk
from ...core.domains.sections import (
    METHODS,
    fit_projected,
    profile_stations,
    projected_samples,
    section_footprint,
    section_grid,
    section_map,
    uniform_map,
)
from ...core.errors import InputError, require_positive
from ...core.grid import Grid, round_down, vertical_range
from ...core.memory import require_grid_memory
from ...core.samples.cleaning import Samples
from ...core.samples.section_line import LAYOUTS, SectionLine, lay_out
from ...core.translation import tr
from ...formats.frame import Frame
from ..algorithm import Algorithm
from ..inputs.source import Source
from ..job import Job
from ..outputs import anisotropy
from ..outputs import sections as section_outputs
from ..outputs.destinations import Outputs
from ..parameters import grid, kinds, model, samples, sections, vertical


class ModelSections(Algorithm):
    def name(self) -> str:
        return "modelsections"

    def displayName(self) -> str:
        return tr("Model sections")

    def shortHelpString(self) -> str:
        return tr(
            "Draws a vertical section along each line, from 3D samples. The outputs have no "
            "CRS: x is the distance along the line and y the elevation. View them in a "
            "project of their own, or zoom to the layer."
        )

    def declare(self) -> list[Any]:
        return [
            *samples.declare_basic(),
            sections.declare_lines(),
            vertical.declare_topography(),
            sections.declare_exaggeration(tr("Elevations are multiplied by this. 1 when unset.")),
            kinds.choice(
                "LAYOUT",
                tr("Layout of several sections"),
                tr(
                    "Overlaid keeps true coordinates, and shows one section at a time. "
                    "The others shift the sections apart, to be seen together."
                ),
                LAYOUTS,
            ),
            *kinds.advanced(
                kinds.choice(
                    "METHOD",
                    tr("Method"),
                    tr(
                        "Slice cuts one 3D model, so sections agree where they cross. Project "
                        "models each in 2D from the samples within the width."
                    ),
                    METHODS,
                ),
                kinds.number(
                    "WIDTH",
                    tr("Width"),
                    tr(
                        "How far to either side of a line samples are projected onto it. "
                        "When unset, a twentieth of the longest line."
                    ),
                ),
                sections.declare_name_field(),
                grid.declare_cell_size(),
            ),
            *vertical.declare_range(),
            *kinds.advanced(grid.declare_mask(), grid.declare_max_distance()),
            *model.declare_advanced(three_d=True),
            *model.declare_tidying(),
            *section_outputs.declare(),
            *anisotropy.declare(),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        feedback = job.feedback
        slicing, inputs = job.choice("METHOD") == "slice", model.read(job, 3)
        rows, clean = inputs.rows, inputs.samples
        if not slicing and (
            inputs.anisotropy_points or outputs.wanted("LOCAL_ANISOTROPY", "ROUNDS")
        ):
            raise InputError(
                tr(
                    "ANISOTROPY_POINTS, LOCAL_ANISOTROPY and ROUNDS belong to the 3D model. "
                    "Clear them, or set METHOD=slice."
                )
            )
        lines = sections.read_lines(job, Source.open(job, "SECTIONS"), rows.frame)
        width = _width(job, lines, clean.points, slicing)
        mask, max_distance = grid.read_mask(job, rows.frame), grid.read_max_distance(job)
        grids, grounds = _grids(job, rows.frame, lines, clean)
        require_grid_memory(max(grids, key=lambda cells: cells.size), len(clean.names))
        sheets = lay_out(grids, job.choice("LAYOUT"), sections.read_exaggeration(job))
        if slicing:
            report_shrunk(inputs.fit(feedback.span(0.05, 0.5)), feedback)
        collected = section_outputs.SectionOutputs(job, outputs, lines, sheets, rows.frame.crs)
        stages = feedback.span(0.5 if slicing else 0.05, 0.95).stages(len(lines))
        drawn = 0
        for line, cells, ground, stage in zip(lines, grids, grounds, stages):
            footprint = section_footprint(
                line, cells, clean.points, ground, mask, max_distance, stage
            )
            near = clean if slicing else projected_samples(clean, line, width, stage)
            if near is None or (footprint and not footprint.cells.any()):
                feedback.warn(tr("Section '{name}' is empty, and is left out.", name=line.name))
                continue
            drawn += 1
            if len(near.names) == 1:
                collected.add(
                    line, uniform_map(near.names[0], clean, cells, footprint), None, stage
                )
                continue
            fitted = inputs.model
            if not slicing:
                fitted = fit_projected(
                    fitted, near, inputs.structure, line, width, stage.span(0, 0.4)
                )
            distances = section_map(
                fitted, clean, line, cells, footprint, width, stage.span(0.4, 0.8)
            )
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
            anisotropy.write(job, outputs, inputs.model, rows.frame.crs)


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
    job: Job, frame: Frame, lines: Sequence[SectionLine], clean: Samples
) -> tuple[list[Grid], Sequence[Array | None]]:
    """The grid of each section, and the ground along it."""
    size, height = vertical.read_cells(job)
    size = size or round_down(max(line.length for line in lines) / 500)
    require_grid_memory(section_grid(max(lines, key=lambda line: line.length), 0, 1, size, 1), 1)
    stations = [
        line.plan_position(profile_stations(line, section_grid(line, 0, 1, size, 1)))
        for line in lines
    ]
    ground = vertical.read_ground(job, frame, clean, np.concatenate(stations))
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
