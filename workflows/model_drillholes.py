"""From collars, surveys and intervals to sections, their figure, surfaces and volumes."""

from __future__ import annotations

from ..core.domains.honouring import report_shrunk
from ..formats.drillholes.site import Site
from . import drillhole_samples
from .inputs import drillholes, model, samples, section_views
from .job import Job
from .model_sections import Sections
from .model_voxels import Blocks
from .outputs import solids, voxels
from .results import Outputs

SECTION_OUTPUTS = (
    "FIGURE",
    "DOMAINS",
    "DOMAINS_3D",
    "SECTIONS_DXF",
    "CONTACTS",
    "TRACES",
    "FRAME",
    "SECTION_LINES",
)
VOXEL_OUTPUTS = ("VOLUMES", "BLOCKS", "FAULT_SURFACES", *solids.OUTPUTS)


def run(job: Job, outputs: Outputs) -> None:
    feedback = job.feedback
    voxels.check(outputs)
    site = drillholes.read(job, feedback.span(0, 0.05))
    inputs = model.complete(job, outputs, samples.rows_of_site(job, site), 3)
    sections = _sections(inputs) if outputs.wanted(*SECTION_OUTPUTS) else None
    blocks = Blocks(inputs) if outputs.wanted(*VOXEL_OUTPUTS) else None
    _write_holes(job, outputs, site, inputs)
    fitted = inputs.fit(feedback.span(0.05, 0.45))
    report_shrunk(fitted, feedback)
    if sections:
        sections.draw(fitted, feedback.span(0.45, 0.7))
    if blocks:
        blocks.fill(fitted, feedback.span(0.7, 1))


def _sections(inputs: model.ModelInputs) -> Sections:
    lines = section_views.read_lines(inputs)
    for line in lines:  # with a width, each gets a height and an exaggeration that fit its holes
        line.width = line.width or section_views.usual_width(lines)
    return Sections(inputs, lines)


def _write_holes(job: Job, outputs: Outputs, site: Site, inputs: model.ModelInputs) -> None:
    logged = job.colours(inputs.samples.known)
    outputs.layer("TRACES_3D", drillhole_samples.traces(site, logged))
    drillhole_samples.write_tables(site, outputs)
