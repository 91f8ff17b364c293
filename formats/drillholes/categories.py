"""From the values of a log to the categories that are modelled, and the table of its codes."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.feedback import Feedback
from ...core.samples.categories import MOST_CATEGORIES, category_name, encode
from ...core.samples.cutoffs import Cutoffs
from ...core.samples.ignoring import ignored_rows, modelled_labels
from ...core.samples.runs import Intervals
from ...core.translation import tr
from ..input_table import without_placeholders
from ..numbers import parse_numbers
from .logs import Log
from .options import DrillholeOptions

MANY_CODES = 30  # more than a legend can show


class Code(NamedTuple):
    code: str
    length: float
    holes: int
    intervals: int
    group: str | None


def read_categories(
    log: Log, options: DrillholeOptions, feedback: Feedback
) -> tuple[list[str], list[str]]:
    """For each interval, its code and its category; "" where it has none."""
    names, labels = encode(log.values, options.keep_case, feedback)
    codes = _texts(names, labels)
    if options.cutoffs:
        ignored = ignored_rows(names, labels, options.ignore, feedback)
        grades = _grades(np.where(ignored, "", codes), log, options.cutoffs, options, feedback)
        categories = options.cutoffs.classify(grades)
        codes = np.array(categories, dtype=object)
        categories = (
            [options.groups.name(name) for name in categories] if options.groups else categories
        )
    else:
        categories = _texts(
            *modelled_labels(
                names,
                labels,
                options.ignore,
                options.groups,
                options.keep_case,
                options.placeholders,
                feedback,
            )
        ).tolist()
    default = category_name(options.unlogged_as)
    if default:
        feedback.info(
            tr(
                "{count:,} unlogged interval(s) are taken as '{name}'.",
                count=categories.count(""),
                name=default,
            )
        )
        categories = [name or default for name in categories]
    _warn_of_many(len(set(categories) - {""}), feedback)
    return codes.tolist(), categories


def code_table(codes: list[str], intervals: Intervals, options: DrillholeOptions) -> list[Code]:
    """Every code that is logged, the longest first."""
    lengths = np.maximum(np.nan_to_num(intervals.bottoms - intervals.tops), 0)
    rows_of = defaultdict(list)
    for row, code in enumerate(codes):
        rows_of[code].append(row)
    table = [
        Code(
            code,
            round(float(lengths[rows].sum()), 6),
            len({intervals.holes[row] for row in rows}),
            len(rows),
            options.groups.find(code),
        )
        for code, rows in rows_of.items()
        if code
    ]
    return sorted(table, key=lambda one: (-one.length, one.code))


def _texts(names: list[str], labels: Array) -> Array:
    return np.array([*names, ""], dtype=object)[labels]


def _warn_of_many(count: int, feedback: Feedback) -> None:
    if count > MANY_CODES:
        feedback.warn(
            tr(
                "The log has {count:,} codes. A model takes at most {most}, and is clearer with a "
                "dozen. Save the output CODES, fill in its column 'group', and give it back as "
                "GROUPS.",
                count=count,
                most=MOST_CATEGORIES,
            )
        )


def _grades(
    texts: Array, log: Log, cutoffs: Cutoffs, options: DrillholeOptions, feedback: Feedback
) -> Array:
    """Assays as numbers. One beyond a detection limit counts if its class is certain."""
    grades = parse_numbers([text.lstrip("<>") for text in texts], log.field, lenient=True)
    below, above = (
        np.array([text.startswith(sign) for text in texts], dtype=bool) for sign in "<>"
    )
    positive = cutoffs.values[0] > 0
    found = options.placeholders.in_measurements(grades, 0 if positive else -math.inf) & ~above
    grades = without_placeholders(grades, found, "INTERVALS", log.field, log.holes, feedback)
    grades[below] = np.where(grades[below] <= cutoffs.values[0], -np.inf, np.nan)
    grades[above] = np.where(grades[above] >= cutoffs.values[-1], np.inf, np.nan)
    negative = np.isfinite(grades) & (grades < 0)
    if negative.any() and positive:
        feedback.warn(
            tr(
                "{count:,} negative value(s), such as {value:g}, go to the lowest class. "
                "If they mean 'not assayed', add them to IGNORE.",
                count=int(negative.sum()),
                value=grades[negative].min(),
            )
        )
    return grades
