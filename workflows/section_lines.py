"""Named section lines, laid out from the samples."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.samples.section_line import SectionLine
from ..formats.frame import Frame
from ..formats.units import unit_column
from .inputs import model, sections
from .job import Job
from .results import Layer, Outputs, line_wkb, look


def run(job: Job, outputs: Outputs) -> None:
    inputs = model.read(job, outputs, 3)
    lines = sections.lay_out_lines(job, inputs.samples, inputs.holes)
    outputs.layer("OUTPUT", lines_layer(lines, inputs.frame))


def lines_layer(lines: Sequence[SectionLine], frame: Frame) -> Layer:
    unit = unit_column(frame.units, frame.has_crs)
    fields = {
        "section": str,
        sections.KIND_FIELD: str,
        "azimuth": float,
        "length": float,
        sections.WIDTH_FIELD: float,
        **dict.fromkeys(unit, str),
    }
    rows = (
        (
            line_wkb(line.vertices),
            [
                line.name,
                line.kind,
                float(line.azimuths[0]),
                line.length,
                line.width,
                *unit.values(),
            ],
        )
        for line in lines
    )
    return Layer(fields, "LineString", frame.crs, rows, look("section_lines"), power=1)
