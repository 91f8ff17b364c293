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
    **dialect: Any,
) -> tuple[Array, list[str]]:
    """Coordinates, 3D if the table has elevations, and categories. `dialect` is for `read_table`."""
    columns = read_table(path, feedback=feedback, **dialect)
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
