"""Samples straight from a table file, for Python."""

from __future__ import annotations

import os
from typing import Any

from ..core.arrays import Array
from ..core.feedback import LOGGING, Feedback
from ..core.samples.placeholders import Placeholders
from ..core.translation import tr
from .columns import named_column, usual_columns
from .coordinates import AXES, coordinate_columns, located_rows, read_coordinates
from .input_table import InputTable
from .tables.table import read_table
from .units import Units, report_conversion


def read_samples(
    path: str | os.PathLike[str],
    category_field: str,
    x_field: str | None = None,
    y_field: str | None = None,
    z_field: str | None = None,
    feedback: Feedback = LOGGING,
    *,
    nulls: Any = None,
    encoding: str | None = None,
    decimal: str = "auto",
    sheet: str | None = None,
) -> tuple[Array, list[str]]:
    """Read coordinates and categories from a table file, for `DomainModel.fit`.

    Parameters
    ----------
    path, encoding, decimal, sheet
        As for `read_table`.
    category_field : str
    x_field, y_field, z_field : str, optional
        Recognised where they have usual names.
    nulls : sequence, optional
        Numbers that mean "no value", besides -9999 and its like.

    Returns
    -------
    coordinates : array
        With three columns if the table has elevations.
    categories : list of str

    Examples
    --------
    >>> read_samples(example_file("outcrops.csv"), "rock")[0].shape
    (400, 2)
    """
    columns = read_table(path, encoding, decimal, sheet, feedback)
    table = InputTable(os.path.basename(path), columns, columns.units)
    categories = columns[named_column(table.names, category_field, "CATEGORY_FIELD")]
    given = dict(zip(AXES, (x_field, y_field, z_field)))
    axes = coordinate_columns(table.name, table.names, False, given, "optional")
    holes = next((columns[name] for name in usual_columns(table.names, "hole")), None)
    found = read_coordinates(table, axes, "optional", Placeholders.of(nulls), holes, feedback)
    rows = located_rows(found, "optional", feedback)
    points, plan, elevation = found.values[rows], found.units["x"], found.units.get("z")
    if plan and elevation:
        report_conversion(tr("Elevations"), table.name, elevation, Units(plan), feedback)
        points[:, 2:] *= plan.per(elevation)
    return points, [categories[row] for row in rows]
