"""Collar, survey and interval tables."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.samples.categories import category_name, encode, require_few_enough
from ...core.samples.cleaning import ignored_rows
from ...core.samples.cutoffs import Cutoffs
from ...core.samples.drillholes import Intervals
from ...core.samples.holes import DIP_SIGNS, Holes, Stations
from ...core.translation import tr
from ...formats.columns import simplified, usual_column
from ...formats.numbers import parse_numbers
from ..compat import TABLES
from ..inputs.projection import Frame
from ..inputs.source import Source
from ..job import Job
from . import kinds, points, samples


def declare_tables() -> list[Any]:
    return [
        kinds.source(
            "COLLARS", tr("Collars"), tr("A row a hole: its name and its x, y and z."), TABLES
        ),
        kinds.source(
            "SURVEYS",
            tr("Surveys"),
            tr(
                "Hole, depth, azimuth and dip. Without it, holes follow the collar table's "
                "azimuth and dip, or are vertical."
            ),
            TABLES,
            optional=True,
        ),
        kinds.source(
            "INTERVALS",
            tr("Intervals"),
            tr("Hole, from, to and the category, with depths in the units of the coordinates."),
            TABLES,
        ),
        samples.declare_category_field("INTERVALS"),
        kinds.text(
            "CUTOFFS",
            tr("Cut-offs"),
            tr(
                "Make categories from a numeric field, such as 0.3 or 0.3; 1.5. A value on a "
                "cut-off goes to the class above."
            ),
        ),
        kinds.text(
            "CUTOFF_NAMES",
            tr("Names of the cut-off classes"),
            tr("From the lowest up, such as waste; ore."),
        ),
    ]


def declare_columns() -> list[Any]:
    usual = tr("Usual names are recognised when this is unset.")
    return [
        *kinds.advanced(
            kinds.choice(
                "DIP_SIGN",
                tr("Sign of a downward dip"),
                tr("Auto takes most holes to go down."),
                DIP_SIGNS,
            ),
            samples.declare_ignore(),
            samples.declare_keep_case(),
            kinds.text(
                "UNLOGGED_AS",
                tr("Category of unlogged intervals"),
                tr(
                    "Such as waste, where barren core was not assayed. When unset, they give "
                    "no samples, and a domain may spread across them."
                ),
            ),
            kinds.field(
                "HOLE_FIELD",
                tr("Hole field of the collars"),
                tr("Also used for the other tables, where they have it."),
                "COLLARS",
            ),
            kinds.field("SURVEY_HOLE_FIELD", tr("Hole field of the surveys"), usual, "SURVEYS"),
            kinds.field("DEPTH_FIELD", tr("Survey depth field"), usual, "SURVEYS"),
            kinds.field("AZIMUTH_FIELD", tr("Azimuth field"), usual, "SURVEYS"),
            kinds.field("DIP_FIELD", tr("Dip field"), usual, "SURVEYS"),
            kinds.field(
                "INTERVAL_HOLE_FIELD", tr("Hole field of the intervals"), usual, "INTERVALS"
            ),
            kinds.field("FROM_FIELD", tr("From field"), usual, "INTERVALS"),
            kinds.field("TO_FIELD", tr("To field"), usual, "INTERVALS"),
        ),
        *points.declare_coordinates("COLLARS"),
    ]


def read_holes(job: Job) -> tuple[Holes, Frame]:
    source = Source.open(job, "COLLARS")
    hole = source.require_column(job, "HOLE_FIELD", "hole")
    tables = [_read_surveys(job)] if job.given("SURVEYS") else []
    try:
        angles = [
            usual_column(source.names, role, parameter)
            if tables
            else source.find_column(job, parameter, role)
            for role, parameter in (("azimuth", "AZIMUTH_FIELD"), ("dip", "DIP_FIELD"))
        ]
    except InputError:
        if not tables:
            raise
        angles = [None, None]
        job.feedback.warn(
            tr("The collar table has several direction fields, so only the surveys are used.")
        )
    _warn_of_inclination(job, angles[1])
    present = [name for name in angles if name]
    collars = points.read(job, source, [hole, *present], z="needed")
    points.require_some(collars)
    names = collars.columns[hole].tolist()
    if angles[1]:
        job.feedback.info(
            tr("The collar table's direction is used where a hole has no survey at depth 0.")
        )
        azimuths, dips = (
            parse_numbers(collars.columns[name], name) if name else np.full(len(names), np.nan)
            for name in angles
        )
        given = np.flatnonzero(np.isfinite(dips))
        tables.append(
            Stations(
                [names[row] for row in given], np.zeros(len(given)), azimuths[given], dips[given]
            )
        )
    frame = Frame.choose(job, collars.crs, collars.coordinates)
    return Holes(
        names, collars.within(frame, 3), tables, job.choice("DIP_SIGN"), job.feedback
    ), frame


def read_intervals(job: Job, holes: Holes) -> tuple[Intervals, str, list[Any]]:
    """The intervals, the name of the category field, and its values as they were."""
    source = Source.open(job, "INTERVALS")
    category = source.column(job, "CATEGORY_FIELD")
    hole = _hole_column(job, source, "INTERVAL_HOLE_FIELD")
    depths = [
        source.require_column(job, "FROM_FIELD", "from"),
        source.require_column(job, "TO_FIELD", "to"),
    ]
    table = source.columns([hole, *depths, category])
    names, labels = encode(table[category], job.flag("KEEP_CASE"), job.feedback)
    ignored = ignored_rows(names, labels, job.items("IGNORE"), job.feedback)
    texts = np.where(ignored, "", np.array([*names, ""], dtype=object)[labels])
    cutoffs = _read_cutoffs(job)
    categories = (
        cutoffs.classify(_grades(job, texts, category, cutoffs)) if cutoffs else texts.tolist()
    )
    default = category_name(job.text("UNLOGGED_AS"))
    if default:
        job.feedback.info(
            tr(
                "{count:,} unlogged interval(s) are taken as '{name}'.",
                count=categories.count(""),
                name=default,
            )
        )
        categories = [name or default for name in categories]
    tops, bottoms = (parse_numbers(table[name], name, lenient=True) for name in depths)
    intervals = Intervals([holes.name_of(name) for name in table[hole]], tops, bottoms, categories)
    if not cutoffs:
        require_few_enough(sorted(set(categories) - {""}))
    return intervals, category, table[category]


def _read_surveys(job: Job) -> Stations:
    source = Source.open(job, "SURVEYS")
    hole = _hole_column(job, source, "SURVEY_HOLE_FIELD")
    names = [
        source.require_column(job, f"{role.upper()}_FIELD", role)
        for role in ("depth", "azimuth", "dip")
    ]
    _warn_of_inclination(job, names[2])
    table = source.columns([hole, *names])
    return Stations(table[hole], *(parse_numbers(table[name], name) for name in names))


def _warn_of_inclination(job: Job, column: str | None) -> None:
    if column and simplified(column).startswith("inc"):
        job.feedback.warn(
            tr(
                "'{name}' is read as degrees from the horizontal. If it is measured from "
                "the vertical, convert it first.",
                name=column,
            )
        )


def _hole_column(job: Job, source: Source, parameter: str) -> str:
    shared = job.text("HOLE_FIELD")
    if shared in source.names and not job.given(parameter):
        return str(shared)
    return source.require_column(job, parameter, "hole")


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


def _grades(job: Job, texts: Array, column: str, cutoffs: Cutoffs) -> Array:
    """Assays as numbers. One beyond a detection limit counts if its class is certain."""
    grades = parse_numbers([text.lstrip("<>") for text in texts], column, lenient=True)
    below, above = (
        np.array([text.startswith(sign) for text in texts], dtype=bool) for sign in "<>"
    )
    grades[below] = np.where(grades[below] <= cutoffs.values[0], -np.inf, np.nan)
    grades[above] = np.where(grades[above] >= cutoffs.values[-1], np.inf, np.nan)
    negative = np.isfinite(grades) & (grades < 0)
    if negative.any() and cutoffs.values[0] > 0:
        job.feedback.warn(
            tr(
                "{count:,} negative value(s), such as {value:g}, go to the lowest class. "
                "If they mean 'not assayed', add them to IGNORE.",
                count=int(negative.sum()),
                value=grades[negative].min(),
            )
        )
    return grades
