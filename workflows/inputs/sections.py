"""Section lines, given or laid out, and the fields that say where a section is drawn."""

from __future__ import annotations

import numpy as np

from ...core.errors import InputError, listing, require_positive
from ...core.samples import section_layout
from ...core.samples.categories import category_name, matching
from ...core.samples.cleaning import Samples
from ...core.samples.drill_pattern import Pattern
from ...core.samples.grouping import SampleGroups
from ...core.samples.section_line import SectionLine
from ...core.translation import tr
from ...formats.frame import Frame
from ...formats.numbers import parse_numbers
from ..job import Job
from ..source import FEATURE_ID, Source

# In the order of Sheet's attributes, and short enough for a shapefile.
SHEET_FIELDS = ("exaggerate", "x_offset", "y_offset")
CRS_FIELD = "model_crs"  # in which the distances along the line were measured
WIDTH_FIELD, KIND_FIELD = "half_width", "kind"
LAYOUT_PARAMETERS = ("SECTION_AZIMUTH", "SECTION_SPACING", "SECTION_HOLES")


def read_exaggeration(job: Job) -> float:
    exaggeration = job.number("EXAGGERATION")
    require_positive("EXAGGERATION", exaggeration)
    return exaggeration or 1.0


def read_lines(job: Job, source: Source, frame: Frame) -> list[SectionLine]:
    field = source.find_column(job, "SECTION_FIELD", "section")
    recorded = [WIDTH_FIELD, KIND_FIELD] if {WIDTH_FIELD, KIND_FIELD} <= set(source.names) else []
    lines = []
    for shape, (name, number, *own) in source.shapes(
        frame, [field or FEATURE_ID, FEATURE_ID, *recorded]
    ):
        lines.append(SectionLine.of_shape(category_name(name) or str(number), shape))
        if own and (width := float(parse_numbers(own[:1], WIDTH_FIELD)[0])) > 0:
            lines[-1].width, lines[-1].kind = width, category_name(own[1])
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


def lay_out_lines(job: Job, samples: Samples, holes: SampleGroups | None) -> list[SectionLine]:
    """From the observed samples alone, so that the lines stay put when control is added."""
    observed = slice(samples.observed)
    numbers = holes.of if holes else samples.holes
    numbers = (
        np.arange(samples.observed)
        if numbers is None
        else np.unique(numbers, return_inverse=True)[1]
    )
    # The relief of a map says little of its strike.
    points = samples.points[observed] * (1, 1, not samples.mapped)
    pattern = Pattern.of(points, samples.labels[observed], numbers)
    azimuth, spacing = job.number("SECTION_AZIMUTH"), job.number("SECTION_SPACING")
    require_positive("SECTION_SPACING", spacing)
    courses = [
        section_layout.through_holes(pattern, row) for row in _chosen_holes(job, samples, pattern)
    ]
    if azimuth is not None or spacing:
        courses += section_layout.parallel(pattern, azimuth, spacing)
    lines = section_layout.named(courses or section_layout.automatic(pattern))
    reasons = {
        "fence": tr("along fences of holes"),
        "cross": tr("across the site"),
        "long": tr("along the site"),
        "corridor": tr("along corridors of holes"),
        "holes": tr("through the chosen holes"),
    }
    for kind in dict.fromkeys(line.kind for line in lines):
        own = [line for line in lines if line.kind == kind]
        job.feedback.info(
            tr(
                "Sections {reason}: {names}. Azimuth: {azimuths}.",
                reason=reasons[kind],
                names=listing([line.name for line in own], 12),
                azimuths=listing(dict.fromkeys(f"{line.azimuths[0]:03.0f}°" for line in own)),
            )
        )
    if not courses:
        job.feedback.info(
            tr("For other sections, set SECTION_AZIMUTH and SECTION_SPACING, or SECTION_HOLES.")
        )
    return lines


def _chosen_holes(job: Job, samples: Samples, pattern: Pattern) -> list[list[int]]:
    """Semicolons are between sections, and commas between the holes of one."""
    given = job.record("SECTION_HOLES", job.raw("SECTION_HOLES"))
    if given is None:
        return []
    if isinstance(given, str):
        given = [row.split(",") for row in given.split(";") if row.strip()]
    elif not isinstance(given[0], (list, tuple)):
        given = [given]
    if not samples.hole_names:
        raise InputError(tr("SECTION_HOLES needs samples with hole names. Set HOLE_FIELD."))
    names, first = np.unique(samples.hole_of_each(), return_index=True)
    rows = []
    for row in given:
        found = {name: matching(names.tolist(), name) for name in map(category_name, row) if name}
        if unknown := [name for name, at in found.items() if len(at) != 1]:
            raise InputError(
                tr(
                    "SECTION_HOLES names {unknown}, but the holes with samples are: {names}. Correct "
                    "the names.",
                    unknown=listing(unknown),
                    names=listing(names.tolist(), 12),
                )
            )
        if len(found) < 2:
            raise InputError(
                tr(
                    "A section needs two holes or more. In SECTION_HOLES, put commas between holes "
                    "and semicolons between sections."
                )
            )
        rows.append([int(pattern.holes[first[at[0]]]) for at in found.values()])
    return rows
