"""Vertical sections along lines."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.domains.honouring import report_shrunk
from ..core.domains.model import DomainModel
from ..core.domains.reach import Reach
from ..core.domains.sections import (
    METHODS,
    fit_projected,
    projected_samples,
    section_footprint,
    section_map,
    uniform_map,
)
from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.samples.section_line import SectionLine
from ..core.translation import tr
from .inputs import grid, model, section_views
from .job import Job
from .outputs import anisotropy
from .outputs.sections import SectionOutputs
from .results import Outputs
from .section_lines import lines_layer


def run(job: Job, outputs: Outputs) -> None:
    feedback = job.feedback
    slicing, inputs = job.choice("METHOD", METHODS) == "slice", model.read(job, outputs, 3)
    if not slicing and (
        inputs.anisotropy_points or outputs.wanted("LOCAL_ANISOTROPY", "ROUNDS", "SAVED_MODEL")
    ):
        raise InputError(
            tr(
                "ANISOTROPY_POINTS, LOCAL_ANISOTROPY, ROUNDS and SAVED_MODEL belong to the 3D model. "
                "Clear them, or set METHOD=slice."
            )
        )
    if not slicing and inputs.constraints.faults:
        raise InputError(tr("FAULTS belong to the 3D model. Set METHOD=slice."))
    sections = Sections(inputs, section_views.read_lines(inputs))
    if not slicing:
        sections.draw(None, feedback.span(0.05, 0.95))
        return
    feedback.info(
        tr("Sections are sliced from one 3D model. To model each in 2D, set METHOD=project.")
    )
    whole = inputs.fit(feedback.span(0.05, 0.5))
    report_shrunk(whole, feedback)
    sections.draw(whole, feedback.span(0.5, 0.95))
    anisotropy.write(job, outputs, whole, inputs.frame.crs)


class Sections:
    """Made before the model is fitted, so that bad settings are refused at once."""

    def __init__(self, inputs: model.ModelInputs, lines: Sequence[SectionLine]) -> None:
        self._inputs, self._lines, job = inputs, lines, inputs.job
        self._limits = grid.read_mask(job, inputs.frame), grid.read_max_distance(job)
        self._sections = section_views.read(inputs, lines)
        self._outputs = SectionOutputs(inputs, self._sections)
        for view in (section.view for section in self._sections):
            job.feedback.info(
                tr("Sections show the data within {width}.", width=job.feedback.length(view.width))
            )
            offsets = view.line.project(inputs.samples.points)[1]
            if np.abs(offsets).min() > max(view.width, view.line.length / 2):
                job.feedback.warn(
                    tr(
                        "Section '{name}' is far from every sample, so all of it is "
                        "extrapolated. Check the line and its CRS.",
                        name=view.line.name,
                    )
                )

    def draw(self, whole: DomainModel | None, feedback: Feedback) -> None:
        """Without a 3D model, each section is modelled from the samples within its width."""
        inputs, clean = self._inputs, self._inputs.samples
        fades, rasters = inputs.outputs.wanted("FIGURE", "FRAME"), inputs.outputs.wanted("RASTERS")
        reach = Reach(whole, feedback) if whole and fades else None
        for section, stage in zip(self._sections, feedback.stages(len(self._sections))):
            view, cells, line = section.view, section.grid, section.view.line
            footprint = section_footprint(
                line, cells, clean.points, section.ground, *self._limits, stage
            )
            near = clean if whole else projected_samples(clean, line, view.width, stage)
            if near is None or (footprint and not footprint.cells.any()):
                feedback.warn(tr("Section '{name}' is empty, and is left out.", name=line.name))
                continue
            if len(near.names) == 1:
                self._outputs.add(
                    view, uniform_map(near.names[0], clean, cells, footprint), None, None, stage
                )
                continue
            fitted = whole or fit_projected(
                inputs.model, near, inputs.constraints, line, view.width, stage.span(0, 0.4)
            )
            if fades and not whole:
                reach = Reach(fitted, stage)
            distances = section_map(
                fitted, clean, line, cells, footprint, view.width, stage.span(0.4, 0.8), rasters
            )
            self._outputs.add(view, distances, fitted, reach, stage.span(0.8, 1))
        self._outputs.finish()
        inputs.outputs.layer("SECTION_LINES", lines_layer(self._lines, inputs.frame))
