"""Samples straight from a table file, for Python."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..core.arrays import Array
from ..core.errors import InputError, listing
from ..core.feedback import LOGGING, Feedback
from ..core.translation import tr
from .columns import named_column, usual_column
from .numbers import parse_numbers
from .tables.table import read_table


def read_samples(
    path: str | os.PathLike[str],
    category_field: str,
    x_field: str | None = None,
    y_field: str | None = None,
    z_field: str | None = None,
    feedback: Feedback = LOGGING,
    **dialect: Any,
) -> tuple[Array, list[str]]:
    """Coordinates, 3D if the table has elevations, and categories. `dialect` is for `read_table`."""
    table = read_table(path, feedback=feedback, **dialect)
    categories = table[named_column(list(table), category_field, "CATEGORY_FIELD")]
    coordinates = table_coordinates(table, (x_field, y_field, z_field))
    located: Any = np.isfinite(coordinates).all(axis=1)
    if not located.all():
        feedback.warn(
            tr(
                "Skipped {count:,} row(s) of {name} with an empty geometry or coordinate.",
                count=int((~located).sum()),
                name=os.path.basename(path),
            )
        )
    return coordinates[located], [category for category, kept in zip(categories, located) if kept]


def table_coordinates(table: Mapping[str, Sequence[Any]], given: Sequence[str | None]) -> Array:
    names = [
        named_column(list(table), name, f"{axis.upper()}_FIELD")
        if name
        else usual_column(list(table), axis, f"{axis.upper()}_FIELD")
        for axis, name in zip("xyz", given)
    ]
    if None in names[:2]:
        raise InputError(
            tr(
                "The table has no usual coordinate names among its fields: {fields}. "
                "Give x_field and y_field.",
                fields=listing(table, 30),
            )
        )
    coordinates = np.column_stack([parse_numbers(table[name], name) for name in names if name])
    return coordinates if np.isfinite(coordinates[:, 2:]).any() else coordinates[:, :2]
