"""The interval table in any of its forms: from and to, tops, bases, thicknesses, or a column a unit."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError, listing
from ...core.feedback import Feedback
from ...core.lengths import LengthUnit
from ...core.samples.categories import category_name
from ...core.translation import tr
from ..columns import (
    USUAL_NAMES,
    is_usual,
    named_column,
    simplified,
    split_unit,
    usual_column,
    usual_columns,
)
from ..input_table import InputTable, measurements, no_usual_name
from ..numbers import MISSING
from .options import DrillholeOptions

TOP, BASE, EITHER, THICKNESS = "top", "base", "either", "thickness"
_ANY = (-math.inf, math.inf)
_NOT_A_UNIT = ("x", "y", "z", "ground", "hole_length", "azimuth", "dip", "identifier", "hole")
_AFFIX = r"top|tops|base|bottom|depth|elev|elevation|md|rl|tvdss|of|to|m|ft|feet|metres|meters"


@dataclass(frozen=True)
class Log:
    """A row an interval, with the limits as the table has them."""

    holes: list[str]
    values: Sequence[Any]
    field: str  # the name of the category
    rows: Array  # of the table, from 0
    limits: dict[str, Array]  # by TOP, BASE, EITHER or THICKNESS
    units: dict[str, LengthUnit | None]
    named_elevations: bool
    garbled: Array  # where a limit is text that is no number, which is not the same as empty

    @property
    def unit(self) -> LengthUnit | None:
        """One that a header states."""
        return next((unit for unit in self.units.values() if unit), None)

    def rough_lengths(self) -> dict[str, float]:
        """The greatest number in each hole's log, which needs no unit or collar."""
        lengths: dict[str, float] = {}
        for hole, value in zip(self.holes, np.fmax.reduce(list(self.limits.values())).tolist()):
            if value > lengths.get(hole, 0):
                lengths[hole] = value
        return lengths


def read_log(table: InputTable, hole: str, options: DrillholeOptions, feedback: Feedback) -> Log:
    holes = names_in(table.columns[hole])
    columns = {} if options.top_fields else _limit_columns(table, options, feedback)
    if not columns:
        return _wide_log(table, hole, holes, options, feedback)
    category = table.require(options.fields, "CATEGORY_FIELD", "category", feedback)
    limits = {
        kind: measurements(table, name, _ANY, options.placeholders, holes, feedback, lenient=True)
        for kind, name in columns.items()
    }
    levels = [*USUAL_NAMES["top_elevation"], *USUAL_NAMES["base_elevation"], *USUAL_NAMES["z"]]
    return Log(
        _carried_down(holes, next(iter(limits.values())), feedback),
        table.columns[category],
        category,
        np.arange(len(table)),
        limits,
        {kind: table.unit_of(name) for kind, name in columns.items()},
        any(is_usual(name, *levels) for name in columns.values()),
        np.any([_garbled(table, name) for name in columns.values()], axis=0),
    )


def _garbled(table: InputTable, column: str) -> Array:
    found = np.isnan(table.numbers(column, lenient=True))
    cells = table.columns[column]
    found[found] = [
        category_name(cells[row]).casefold() not in MISSING
        for row in np.flatnonzero(found).tolist()
    ]
    return found


def names_in(values: Sequence[Any]) -> list[str]:
    names = {value: category_name(value) for value in set(values)}
    return [names.get(value, "") for value in values]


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
    if not any(found.values()) and _has_category(table, options):
        found = {EITHER: next(iter(usual_columns(table.names, "depth", "z")), None)}
    return {kind: name for kind, name in found.items() if name}


def _has_category(table: InputTable, options: DrillholeOptions) -> bool:
    """For a wide table, CATEGORY_FIELD is only a name for the output's field."""
    given = options.fields.get("CATEGORY_FIELD")
    if given:
        return simplified(given) in map(simplified, table.names)
    return bool(usual_columns(table.names, "category"))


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


def _wide_log(
    table: InputTable, hole: str, holes: list[str], options: DrillholeOptions, feedback: Feedback
) -> Log:
    """A row a hole, and a column for the top (or base, or thickness) of each unit."""
    columns = [named_column(table.names, name, "TOP_FIELDS") for name in options.top_fields]
    if not columns and len(set(holes)) == len(holes):
        taken = (hole, "fid", *usual_columns(table.names, *_NOT_A_UNIT))
        columns = [
            name
            for name in table.names
            if name not in taken and np.isfinite(table.numbers(name, lenient=True)).any()
        ]
        marked = [name for name in columns if _words(name) & {"top", "base", "bottom", "thickness"}]
        columns = marked if len(marked) > 1 else columns
        columns = [] if _has_category(table, options) and len(marked) < 2 else columns
    if len(columns) < (1 if options.top_fields else 2):
        raise no_usual_name(table.name, "FROM_FIELD", table.names)
    kinds: dict[str, dict[str, str]] = {}
    for name in columns:
        words = _words(name)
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
                    table, column_of[unit], _ANY, options.placeholders, holes, feedback, True
                )
                if unit in column_of
                else np.full(len(table), np.nan)
                for unit in units
            ]
        )

    limits = {kind: stacked(column_of) for kind, column_of in kinds.items()}
    rows, unit = np.nonzero(np.any([np.isfinite(one) for one in limits.values()], axis=0))
    stated = {table.unit_of(name) for name in columns} - {None}
    if len(stated) > 1:
        raise InputError(tr("The columns of tops are in different units. Convert them to one."))
    return Log(
        [holes[row] for row in rows],
        [units[index] for index in unit],
        options.fields.get("CATEGORY_FIELD") or "unit",
        rows,
        {kind: values[rows, unit] for kind, values in limits.items()},
        dict.fromkeys(limits, next(iter(stated), None)),
        all(_words(name) & {"elev", "elevation", "rl", "tvdss"} for name in columns),
        np.zeros(len(rows), dtype=bool),
    )


def _words(column: str) -> set[str]:
    return set(re.findall(r"[^\W_]+", column.casefold()))


def _unit_name(column: str) -> str:
    """Such as Shale, from "Top of Shale (ft)"."""
    affix = rf"({_AFFIX}|thickness)"
    bare = re.sub(rf"^({affix}[\W_]+)+|([\W_]+{affix})+[\W_]*$", "", column, flags=re.IGNORECASE)
    return bare if split_unit(bare)[0] else column
