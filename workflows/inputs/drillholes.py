"""Collar, survey and interval tables."""

from __future__ import annotations

import re

from ...core.errors import InputError
from ...core.feedback import Feedback
from ...core.lengths import LengthUnit
from ...core.samples.cutoffs import Cutoffs
from ...core.samples.dip_conventions import DIP_SIGNS
from ...core.translation import tr
from ...formats.columns import require_categories
from ...formats.coordinates import Coordinates
from ...formats.drillholes.options import DEPTHS_AS, FIELD_OPTIONS, DrillholeOptions
from ...formats.drillholes.site import Site, read_site
from ...formats.frame import NORTHS, Frame
from ...formats.input_table import InputTable
from ...formats.numbers import parse_numbers
from ...formats.tables.table import read_table
from ..job import Job
from . import groups, points, vertical


def read(job: Job, feedback: Feedback) -> Site:
    collars, intervals = (job.source(name) for name in ("COLLARS", "INTERVALS"))
    options = DrillholeOptions(
        top_fields=intervals.several_columns(job, "TOP_FIELDS"),
        cutoffs=_read_cutoffs(job),
        groups=groups.read(job),
        ignore=job.items("IGNORE"),
        keep_case=job.flag("KEEP_CASE"),
        unlogged_as=job.text("UNLOGGED_AS"),
        placeholders=points.read_placeholders(job),
        dip_sign=job.choice("DIP_SIGN", DIP_SIGNS),
        north=job.choice("NORTH", NORTHS),
        depth_unit=job.unit("DEPTH_UNIT"),
        depths_as=job.choice("DEPTHS_AS", DEPTHS_AS),
        min_length=job.number("MIN_LENGTH"),
        spacing=job.number("SPACING"),
        max_spacing=job.number("MAX_SPACING"),
        fields={name: job.text(name) for name in FIELD_OPTIONS},
    )

    def frame_of(found: Coordinates, hint: LengthUnit | None) -> Frame:
        return job.choose_frame(points.read_crs(job, collars, "x" in found.headers), found, hint)

    if job.given("CATEGORY_FIELD") and not options.cutoffs:
        require_categories(
            intervals.column(job, "CATEGORY_FIELD"), ("hole", "from", "to"), intervals.names
        )
    site = read_site(
        collars.table(collars.names, geometry=not job.given("X_FIELD"))[0],
        _read_surveys(job),
        intervals.table(intervals.names)[0],
        options,
        frame_of,
        lambda frame: vertical.open_ground(job, frame),
        feedback,
    )
    job.category_field = site.log.field
    job.record("SPACING", site.samples.spacing)
    job.record("MAX_SPACING", site.samples.max_spacing)
    return site


def _read_surveys(job: Job) -> InputTable | None:
    """An AGS file of collars brings its own."""
    if job.given("SURVEYS"):
        source = job.source("SURVEYS")
    elif (path := str(job.raw("COLLARS")).split("|")[0]).lower().endswith(".ags"):
        table = read_table(path, job.text("ENCODING"), feedback=job.feedback, role="SURVEYS")
        return InputTable("SURVEYS", table, table.units)
    else:
        return None
    return source.table(source.names)[0]


def _read_cutoffs(job: Job) -> Cutoffs | None:
    texts, names = job.items("CUTOFFS"), job.items("CUTOFF_NAMES")
    if not texts:
        if names:
            raise InputError(tr("CUTOFF_NAMES needs CUTOFFS. Give both, or neither."))
        return None
    if re.fullmatch(r"\s*0,\d+\s*", str(job.raw("CUTOFFS"))):
        raise InputError(
            tr("Write CUTOFFS with a decimal point, and semicolons between them: 0.3; 1.5.")
        )
    return Cutoffs(parse_numbers(texts, "CUTOFFS").tolist(), names)
