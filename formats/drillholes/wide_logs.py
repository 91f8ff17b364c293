"""Logs with a row a hole, and a column for the top, base or thickness of each unit."""

from __future__ import annotations

import re

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError, listing
from ...core.feedback import Feedback
from ...core.translation import tr
from ..columns import (
    named_column,
    split_unit,
    usual_columns,
    words_of,
)
from ..input_table import InputTable, measurements, no_usual_name
from .logs import (
    ANY_NUMBER,
    BASE,
    THICKNESS,
    TOP,
    Log,
    from_sea_level,
    has_category,
    upward,
    word_set,
)
from .options import DrillholeOptions

_NOT_A_UNIT = ("x", "y", "z", "ground", "hole_length", "azimuth", "dip", "identifier", "hole")
_NOT_A_TOP = re.compile(
    r"^(loca|hole) |\b(id|no|year|date|dia|diam|diameter|casing|swl|water|yield)\b"
)
_AFFIX = (
    r"top|tops|base|bottom|depth|elev|elevation|md|rl|tvdss|of|to|m|ft|feet|metres|meters|maod|masl"
)


def wide_log(
    table: InputTable, hole: str, holes: list[str], options: DrillholeOptions, feedback: Feedback
) -> Log:
    columns = [named_column(table.names, name, "TOP_FIELDS") for name in options.top_fields]
    if not columns and len(set(holes)) == len(holes):
        taken = (hole, "fid", *usual_columns(table.names, *_NOT_A_UNIT))
        columns = [
            name
            for name in table.names
            if name not in taken
            and not _NOT_A_TOP.search(" ".join(words_of(name)))
            and np.isfinite(table.numbers(name, lenient=True)).any()
        ]
        marked = [
            name for name in columns if word_set(name) & {"top", "base", "bottom", "thickness"}
        ]
        columns = marked if len(marked) > 1 else columns
        columns = [] if has_category(table, options) and len(marked) < 2 else columns
    if len(columns) < (1 if options.top_fields else 2):
        raise no_usual_name(table.name, "FROM_FIELD", table.names)
    kinds: dict[str, dict[str, str]] = {}
    for name in columns:
        words = word_set(name)
        kind = BASE if words & {"base", "bottom"} else THICKNESS if "thickness" in words else TOP
        kinds.setdefault(kind, {})[_unit_name(name)] = name
    units = list(dict.fromkeys(map(_unit_name, columns)))
    feedback.warn(
        tr(
            "INTERVALS is read as a row a hole, with a column for each of these units: {names}. "
            "If that is wrong, set TOP_FIELDS.",
            names=listing(units, 40),
        )
    )

    def stacked(column_of: dict[str, str]) -> Array:
        return np.column_stack(
            [
                measurements(
                    table, column_of[unit], ANY_NUMBER, options.placeholders, holes, feedback, True
                )
                if unit in column_of
                else np.full(len(table), np.nan)
                for unit in units
            ]
        )

    limits = {kind: stacked(column_of) for kind, column_of in kinds.items()}
    if TOP in limits:
        limits[TOP] = _without_absent(limits[TOP], feedback)
    rows, unit = np.nonzero(np.any([np.isfinite(one) for one in limits.values()], axis=0))
    stated = {table.unit_of(name) for name in columns} - {None}
    if len(stated) > 1:
        raise InputError(tr("The columns of tops are in different units. Convert them to one."))
    return Log(
        [holes[row] for row in rows],
        [units[index] for index in unit],
        options.fields.get("CATEGORY_FIELD") or "unit",
        rows,
        upward(
            {kind: values[rows, unit] for kind, values in limits.items()},
            [holes[row] for row in rows],
            columns,
            feedback,
        ),
        dict.fromkeys(limits, next(iter(stated), None)),
        all(
            word_set(name) & {"elev", "elevation"} or from_sea_level(table, name)
            for name in columns
        ),
        np.zeros(len(rows), dtype=bool),
    )


def _unit_name(column: str) -> str:
    """Such as Shale, from "Top of Shale (ft)"."""
    affix = rf"({_AFFIX}|thickness)"
    bare = re.sub(rf"^({affix}[\W_]+)+|([\W_]+{affix})+[\W_]*$", "", column, flags=re.IGNORECASE)
    return bare if split_unit(bare)[0] else column


def _without_absent(tops: Array, feedback: Feedback) -> Array:
    """Where units run from the top down, a top of 0 after a deeper one means that it is absent."""
    steps = np.diff(np.where(tops == 0, np.nan, tops), axis=1)
    absent = (tops == 0) & (np.fmax.accumulate(tops, axis=1) > 0)
    if not absent.any() or (steps < 0).sum() > (steps > 0).sum():
        return tops
    feedback.warn(
        tr(
            "{count:,} top(s) of 0 below a deeper one are taken as absent units.",
            count=int(absent.sum()),
        )
    )
    return np.where(absent, np.nan, tops)
