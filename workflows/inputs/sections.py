"""Section lines, and the fields that say where a section is drawn."""

from __future__ import annotations

from ...core.errors import InputError, listing, require_positive
from ...core.samples.categories import category_name
from ...core.samples.section_line import SectionLine
from ...core.translation import tr
from ...formats.frame import Frame
from ..job import Job
from ..source import FEATURE_ID, Source

# In the order of Sheet's attributes, and short enough for a shapefile.
SHEET_FIELDS = ("exaggerate", "x_offset", "y_offset")
CRS_FIELD = "model_crs"  # in which the distances along the line were measured


def read_exaggeration(job: Job) -> float:
    exaggeration = job.number("EXAGGERATION")
    require_positive("EXAGGERATION", exaggeration)
    return exaggeration or 1.0


def read_lines(job: Job, source: Source, frame: Frame) -> list[SectionLine]:
    field = source.find_column(job, "SECTION_FIELD", "section")
    lines = [
        SectionLine.of_shape(category_name(name) or str(number), shape)
        for shape, (name, number) in source.shapes(frame, [field or FEATURE_ID, FEATURE_ID])
    ]
    if not lines:
        raise InputError(
            tr("SECTIONS has no lines. Check the layer, its selection and its filter.")
        )
    names = [line.name for line in lines]
    repeated = sorted({name for name in names if names.count(name) > 1})
    if repeated:
        raise InputError(
            tr(
                "Several section lines have the same name: {names}. Rename them, or "
                "set SECTION_FIELD to a field that tells them apart.",
                names=listing(repeated),
            )
        )
    return lines
