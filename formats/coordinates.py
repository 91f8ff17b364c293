"""The coordinates of a table's rows: from its geometry or its fields, and without placeholders."""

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
from .columns import USUAL_NAMES, is_usual, named_column, usual_column, usual_columns
from .input_table import InputTable, without_placeholders

AXES = ("x", "y", "z")
SPARE_Z = "spare"  # a field of heights, in case the geometry has none


@dataclass(frozen=True)
class Coordinates:
    table: str
    values: Array  # a row a point: x, y and perhaps z, as the table has them
    headers: Mapping[str, str] = field(default_factory=dict)  # by axis, where fields gave them
    units: Mapping[str, LengthUnit | None] = field(default_factory=dict)  # that those state

    @property
    def plan(self) -> Array:
        """x and y of the rows that have both."""
        return self.values[np.isfinite(self.values[:, :2]).all(axis=1), :2]

    @property
    def fit_degrees(self) -> bool:
        return not (np.abs(self.plan) > (360, 90)).any()

    @property
    def named_degrees(self) -> bool:
        return self.fit_degrees and is_usual(self.headers.get("x", ""), USUAL_NAMES["x"][-1])


def coordinate_columns(
    table: str,
    names: Sequence[str],
    has_geometry: bool,
    given: Mapping[str, str | None],
    z: str,
    prefix: str | None = "",
) -> dict[str, str]:
    """The fields that hold coordinates, by axis; x and y only where geometry is not used.

    `z` is "needed", "optional" or "unused". `prefix` starts the parameters that name the fields,
    and is None where there are none.
    """
    parameters = {axis: f"{prefix or ''}{axis.upper()}_FIELD" for axis in AXES}
    found = {
        axis: named_column(names, name, parameters[axis]) for axis, name in given.items() if name
    }
    if has_geometry and "x" not in found and "y" not in found:
        spare = [] if found or z == "unused" else usual_columns(names, "z")[:1]
        return {SPARE_Z: spare[0]} if spare else found
    for axis in AXES[:2] if z == "unused" else AXES:
        name = found.get(axis) or usual_column(names, axis, parameters[axis])
        if name:
            found[axis] = name
    if "x" not in found or "y" not in found:
        raise InputError(
            tr(
                "{name} has no geometry, and no usual coordinate names among its fields: "
                "{fields}. {remedy}",
                name=table,
                fields=listing(names, 30),
                remedy=tr("Call them x, y and z.")
                if prefix is None
                else tr("Set {x} and {y}.", x=parameters["x"], y=parameters["y"]),
            )
        )
    return {axis: found[axis] for axis in AXES if axis in found}


def read_coordinates(
    table: InputTable,
    axes: Mapping[str, str],
    z: str,
    placeholders: Placeholders,
    holes: Sequence[Any] | Array | None,
    feedback: Feedback,
) -> Coordinates:
    """A row for each of the table's, with NaN where it has no place."""
    headers = {axis: axes[axis] for axis in AXES if axis in axes}
    if "x" in axes or table.points is None:
        values = np.column_stack([table.numbers(name) for name in headers.values()])
        feedback.info(
            tr(
                "Coordinates of {name} come from the fields {fields}.",
                name=table.name,
                fields=listing(headers.values()),
            )
        )
    else:
        values = table.points
        if SPARE_Z in axes and _spare_is_better(table, values, axes[SPARE_Z], z, feedback):
            headers["z"] = axes[SPARE_Z]
        if "z" in headers:
            values = np.column_stack([values[:, :2], table.numbers(headers["z"])])
    if z == "needed" and values.shape[1] < 3 and np.isfinite(values).any():
        raise InputError(
            tr("{name} has no elevations. Use points with Z, or set Z_FIELD.", name=table.name)
        )
    # A column of heights that is all placeholders is no column, and costs no row.
    if z != "needed" and (~np.isfinite(values[:, 2:]) | placeholders.certain(values[:, 2:])).all():
        values = values[:, :2]
    used = values[:, :2] if z == "unused" else values
    sensible = Coordinates(table.name, used[~placeholders.certain(used).any(axis=1)])
    found = placeholders.in_points(used, degrees=_far_in_degrees(sensible))
    column = listing(headers.values()) if "x" in headers else tr("geometry")
    return Coordinates(
        table.name,
        without_placeholders(values, found, table.name, column, holes, feedback),
        headers,
        {axis: table.unit_of(name) for axis, name in headers.items()},
    )


def looks_like_degrees(plan: Array) -> bool:
    """A site under one unit across, where longitude and latitude could be."""
    if len(plan) < 2 or (np.abs(plan) > (180, 90)).any():
        return False
    return bool(0 < np.ptp(plan, axis=0).max() < min(1, np.abs(plan).min(axis=0).max() / 10))


def _far_in_degrees(coordinates: Coordinates) -> bool:
    plan = coordinates.plan
    return looks_like_degrees(plan[(plan != 0).all(axis=1)])


def _spare_is_better(
    table: InputTable, points: Array, column: str, z: str, feedback: Feedback
) -> bool:
    """Exports to KML or with "include z-dimension" give points a Z of 0 throughout."""
    flat = not np.nan_to_num(points[:, 2]).any() if points.shape[1] == 3 else z == "needed"
    if flat and np.nan_to_num(table.numbers(column, lenient=True)).any():
        feedback.warn(
            tr(
                "The points of {name} have no Z, or a Z of 0, so their elevations come from the "
                "field '{column}'.",
                name=table.name,
                column=column,
            )
        )
        return True
    return False


def located_rows(coordinates: Coordinates, z: str, feedback: Feedback) -> Array:
    located: Any = np.isfinite(coordinates.values[:, : 2 if z == "unused" else 3]).all(axis=1)
    if not located.all():
        feedback.warn(
            tr(
                "Skipped {count:,} row(s) of {name} with an empty geometry or coordinate.",
                count=int((~located).sum()),
                name=coordinates.table,
            )
        )
    return np.flatnonzero(located)
