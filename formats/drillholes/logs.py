"""A log as its table has it, and what its headers say of its limits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError, listing
from ...core.feedback import Feedback
from ...core.lengths import LengthUnit
from ...core.samples.categories import category_name
from ...core.translation import tr
from ..columns import (
    counts_from_sea_level,
    simplified,
    split_unit,
    usual_columns,
    words_of,
)
from ..input_table import InputTable
from .options import DrillholeOptions

TOP, BASE, EITHER, THICKNESS = "top", "base", "either", "thickness"
ANY_NUMBER = (-math.inf, math.inf)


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


def with_likely_unit(
    log: Log, table: InputTable, others: Sequence[InputTable], feedback: Feedback
) -> Log:
    """Depths without a unit take that of the other lengths down the same holes."""
    stated = {
        one.unit_of(name): name
        for one in (*others, table)
        for name in usual_columns(one.names, "hole_length", "depth", "interval_length")
    }
    for name in usual_columns(table.names, "length_unit"):
        stated.update(
            {split_unit(category_name(cell))[1]: name for cell in set(table.columns[name])}
        )
    stated.pop(None, None)
    if log.unit or log.named_elevations or not stated:
        return log
    if len(stated) > 1:
        raise InputError(
            tr(
                "The depths of INTERVALS state no unit, and {fields} state several. Convert them to "
                "one, or set DEPTH_UNIT.",
                fields=listing(dict.fromkeys(stated.values())),
            )
        )
    ((unit, name),) = stated.items()
    feedback.warn(
        tr(
            "The depths of INTERVALS state no unit, and are taken to be in {unit}, as '{name}' is. "
            "If that is wrong, set DEPTH_UNIT.",
            unit=unit and unit.symbol,
            name=name,
        )
    )
    return replace(log, units=dict.fromkeys(log.units, unit))


def from_sea_level(table: InputTable, column: str) -> bool:
    return counts_from_sea_level(f"{column} {table.units.get(column, '')}")


def upward(
    limits: dict[str, Array], holes: Sequence[str], columns: Sequence[str], feedback: Feedback
) -> dict[str, Array]:
    """Depths below the sea are written with either sign. If they grow down the log, they count down."""
    if not any(word_set(name) & {"tvdss", "subsea"} for name in columns):
        return limits
    first = next(iter(limits.values()))
    same_hole = np.array(holes[1:]) == np.array(holes[:-1])
    steps = limits[BASE] - limits[TOP] if {TOP, BASE} <= set(limits) else np.diff(first)[same_hole]
    if (steps < 0).sum() > (steps > 0).sum() or (not len(steps) and np.nanmedian(first) < 0):
        return limits
    feedback.info(tr("The limits of the intervals are taken as depths below sea level."))
    return {kind: values if kind == THICKNESS else -values for kind, values in limits.items()}


def names_in(values: Sequence[Any]) -> list[str]:
    names = {value: category_name(value) for value in set(values)}
    return [names.get(value, "") for value in values]


def has_category(table: InputTable, options: DrillholeOptions) -> bool:
    """For a wide table, CATEGORY_FIELD is only a name for the output's field."""
    given = options.fields.get("CATEGORY_FIELD")
    if given:
        return simplified(given) in map(simplified, table.names)
    return bool(usual_columns(table.names, "category"))


def word_set(column: str) -> set[str]:
    return set(words_of(column))
