"""A table as an algorithm is given it, whether from a file, a QGIS layer or a DataFrame."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..core.arrays import Array
from ..core.errors import InputError, listing
from ..core.feedback import Feedback
from ..core.lengths import LengthUnit
from ..core.samples.placeholders import Placeholders
from ..core.translation import tr
from .columns import named_column, split_unit, usual_column
from .numbers import parse_numbers


@dataclass(frozen=True)
class InputTable:
    name: str  # of its parameter
    columns: Mapping[str, Sequence[Any]]
    units: Mapping[str, str] = field(default_factory=dict)  # from a row below the header
    points: Array | None = None  # the geometry of each row; NaN where it has none

    @property
    def names(self) -> list[str]:
        return list(self.columns)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()) if self.points is None else self.points)

    def numbers(self, column: str, lenient: bool = False) -> Array:
        return parse_numbers(self.columns[column], column, lenient)

    def unit_of(self, column: str) -> LengthUnit | None:
        return split_unit(column)[1] or split_unit(self.units.get(column, ""))[1]

    def find(
        self, given: Mapping[str, str | None], parameter: str, role: str, feedback: Feedback
    ) -> str | None:
        """The column that `given` has for the parameter, or else the one whose name is usual for the role."""
        if name := given.get(parameter):
            return named_column(self.names, name, parameter)
        found = usual_column(self.names, role, parameter)
        if found:
            feedback.info(tr("{parameter} is '{name}'.", parameter=parameter, name=found))
        return found

    def require(
        self, given: Mapping[str, str | None], parameter: str, role: str, feedback: Feedback
    ) -> str:
        found = self.find(given, parameter, role, feedback)
        if found is None:
            raise no_usual_name(self.name, parameter, self.names)
        return found


def no_usual_name(table: str, parameter: str, columns: Sequence[str]) -> InputError:
    return InputError(
        tr(
            "{name} has no field with a usual name for {parameter}. Set it to one of: {fields}.",
            name=table,
            parameter=parameter,
            fields=listing(columns, 30),
        )
    )


def without_placeholders(
    values: Array,
    found: Array,
    table: str,
    column: str,
    holes: Sequence[Any] | Array | None,
    feedback: Feedback,
) -> Array:
    """NaN in the rows `found`, with a warning that names their holes, or else their numbers."""
    if not found.any():
        return values
    rows = np.flatnonzero(found)
    feedback.warn(
        tr(
            "In {name}, '{column}' has a placeholder such as {value} in {count:,} row(s), which "
            "is taken as empty: {where}. If it is a real value, set NULLS=none.",
            name=table,
            column=column,
            value=", ".join(f"{one:.10g}" for one in np.atleast_1d(values[rows[0]])),
            count=len(rows),
            where=listing(
                rows + 1 if holes is None else dict.fromkeys(holes[row] for row in rows.tolist())
            ),
        )
    )
    cleaned = values.copy()
    cleaned[found] = np.nan
    return cleaned


def measurements(
    table: InputTable,
    column: str,
    limits: tuple[float, float],
    placeholders: Placeholders,
    holes: Sequence[Any] | None,
    feedback: Feedback,
    lenient: bool = False,
) -> Array:
    """A column of depths, angles or the like, with NaN for its placeholders."""
    values = table.numbers(column, lenient)
    found = placeholders.in_measurements(values, *limits)
    return without_placeholders(values, found, table.name, column, holes, feedback)
