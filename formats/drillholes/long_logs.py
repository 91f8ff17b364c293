"""Logs with a row an interval: from and to, or only tops, bases or thicknesses."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.feedback import Feedback
from ...core.samples.categories import category_name
from ...core.translation import tr
from ..columns import (
    USUAL_NAMES,
    is_usual,
    usual_column,
    usual_columns,
)
from ..input_table import InputTable, measurements
from ..numbers import MISSING
from .logs import (
    ANY_NUMBER,
    BASE,
    EITHER,
    THICKNESS,
    TOP,
    Log,
    from_sea_level,
    has_category,
    names_in,
    upward,
)
from .options import DrillholeOptions
from .wide_logs import wide_log


def read_log(table: InputTable, hole: str, options: DrillholeOptions, feedback: Feedback) -> Log:
    holes = names_in(table.columns[hole])
    columns = {} if options.top_fields else _limit_columns(table, options, feedback)
    if not columns:
        return wide_log(table, hole, holes, options, feedback)
    category = table.require(options.fields, "CATEGORY_FIELD", "category", feedback)
    limits = {
        kind: measurements(
            table, name, ANY_NUMBER, options.placeholders, holes, feedback, lenient=True
        )
        for kind, name in columns.items()
    }
    levels = [*USUAL_NAMES["top_elevation"], *USUAL_NAMES["base_elevation"], *USUAL_NAMES["z"]]
    return Log(
        _carried_down(holes, next(iter(limits.values())), feedback),
        table.columns[category],
        category,
        np.arange(len(table)),
        upward(limits, holes, list(columns.values()), feedback),
        {kind: table.unit_of(name) for kind, name in columns.items()},
        any(is_usual(name, *levels) or from_sea_level(table, name) for name in columns.values()),
        np.any([_garbled(table, name) for name in columns.values()], axis=0),
    )


def _limit_columns(
    table: InputTable, options: DrillholeOptions, feedback: Feedback
) -> dict[str, str]:
    top = table.find(options.fields, "FROM_FIELD", "from", feedback)
    base = table.find(options.fields, "TO_FIELD", "to", feedback)
    if not (top or base):
        top = table.find({}, "FROM_FIELD", "top_elevation", feedback)
        base = table.find({}, "TO_FIELD", "base_elevation", feedback)
    if top and base:
        return {EITHER: top} if top == base else {TOP: top, BASE: base}
    thickness = usual_column(table.names, "thickness", "TO_FIELD")
    found = {TOP: top, BASE: base, THICKNESS: thickness}
    if not any(found.values()) and has_category(table, options):
        found = {EITHER: next(iter(usual_columns(table.names, "depth", "z")), None)}
    return {kind: name for kind, name in found.items() if name}


def _carried_down(holes: list[str], depths: Array, feedback: Feedback) -> list[str]:
    """A name that is written once, as merged cells leave it, serves the deeper rows below it."""
    carried, count = list(holes), 0
    for row in [row for row, name in enumerate(holes) if row and not name]:
        if carried[row - 1] and depths[row] > np.nan_to_num(depths[row - 1]):
            carried[row], count = carried[row - 1], count + 1
    if count:
        feedback.warn(
            tr(
                "{count:,} interval(s) without a hole name continue the hole above them.",
                count=count,
            )
        )
    return carried


def _garbled(table: InputTable, column: str) -> Array:
    found = np.isnan(table.numbers(column, lenient=True))
    cells = table.columns[column]
    found[found] = [
        category_name(cells[row]).casefold() not in MISSING
        for row in np.flatnonzero(found).tolist()
    ]
    return found
