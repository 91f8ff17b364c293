"""The input points: a point layer, or a table with coordinate fields."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.lengths import LengthUnit
from ...core.samples.placeholders import Placeholders
from ...core.translation import tr
from ...formats.columns import usual_columns
from ...formats.coordinates import (
    AXES,
    Coordinates,
    coordinate_columns,
    located_rows,
    read_coordinates,
)
from ...formats.frame import Frame, checked_crs
from ...formats.input_table import InputTable, measurements, without_placeholders
from ...formats.units import MAP_UNIT_FIELD, recorded_unit
from ..job import Job
from ..source import Source


@dataclass(frozen=True)
class Points:
    """A row a point. A multipoint feature gives several rows, and an empty one none."""

    source: Source
    crs: Any
    given: Coordinates
    features: Array  # the id of each point's feature
    columns: dict[str, Array]
    recorded_unit: LengthUnit | None  # of the map, as samples without a CRS carry it
    elevation_unit: LengthUnit | None  # where it may differ from that of the model's samples

    @property
    def coordinates(self) -> Array:
        return self.given.values

    @property
    def has_z(self) -> bool:
        return self.coordinates.shape[1] == 3

    @property
    def from_fields(self) -> bool:
        return "x" in self.given.headers

    def measurements(
        self, job: Job, column: str, limits: tuple[float, float] | None = None
    ) -> Array:
        """A column as numbers, with NaN for placeholders. Without `limits` it can hold any."""
        table, placeholders = (
            InputTable(self.source.parameter, {column: self.columns[column].tolist()}),
            read_placeholders(job),
        )
        if limits:
            return measurements(table, column, limits, placeholders, None, job.feedback)
        values = table.numbers(column)
        found = placeholders.in_positions(values)
        return without_placeholders(values, found, table.name, column, None, job.feedback)

    def frame(self, job: Job) -> Frame:
        """The frame of a model of these points."""
        return job.choose_frame(self.crs, self.given, self.recorded_unit)

    def within(self, frame: Frame, dimensions: int) -> Array:
        """Coordinates in the model's CRS and unit."""
        return frame.points(self.coordinates[:, :dimensions], self.crs, self.elevation_unit)

    def for_output(self, frame: Frame) -> tuple[Array, Any]:
        """x and y as the layer has them, z as the model does, and the CRS of those."""
        levelled = frame.levelled(self.coordinates, self.elevation_unit)
        return levelled, frame.library.horizontal(self.crs)


def read_placeholders(job: Job) -> Placeholders:
    return Placeholders.of(job.items("NULLS"))


def read_crs(job: Job, source: Source, from_fields: bool) -> Any:
    if not job.given("CRS"):
        return source.crs
    crs = job.crs("CRS")
    if not job.library.facts(crs):
        raise InputError(tr("CRS is not a known one. Give a code such as EPSG:32632."))
    if job.library.facts(source.crs) and source.crs != crs and not from_fields:
        job.feedback.warn(
            tr(
                "{name} states its own CRS, which is used instead of the CRS setting.",
                name=source.parameter,
            )
        )
        return source.crs
    job.record("CRS", job.library.code(crs))
    return crs


def read(job: Job, source: Source, columns: Sequence[str] = (), z: str = "optional") -> Points:
    """Read the points and the given columns. `z` is "needed", "optional" or "unused"."""
    axes = _coordinate_columns(job, source, z)
    holes = [name for name in (job.text("HOLE_FIELD"),) if name in source.names]
    holes = holes or usual_columns(source.names, "hole")[:1]
    extra = [name for name in source.names if name == MAP_UNIT_FIELD]
    table, features = source.table([*columns, *axes.values(), *holes, *extra], "x" not in axes)
    names = table.columns[holes[0]] if holes else None
    given = read_coordinates(table, axes, z, read_placeholders(job), names, job.feedback)
    rows = located_rows(given, z, job.feedback)
    given = replace(given, values=given.values[rows])
    crs = checked_crs(job.library, read_crs(job, source, "x" in axes), given, job.feedback)
    values = {name: np.array(table.columns[name], dtype=object)[rows] for name in columns}
    facts = job.library.facts(crs)
    stated = given.units.get("z") or (facts.vertical_unit if facts else None)
    own = (job.unit("ELEVATION_UNIT") if source.parameter == "INPUT" else None) or stated
    return Points(
        source, crs, given, features[rows], values, None if facts else recorded_unit(table), own
    )


def require_some(points: Points) -> None:
    if not len(points.coordinates):
        raise InputError(
            tr(
                "{name} has no points. Check the layer, its selection and its filter.",
                name=points.source.parameter,
            )
        )


def _coordinate_columns(job: Job, source: Source, z: str) -> dict[str, str]:
    own = source.parameter == "INPUT"
    prefix = "" if own else f"{source.parameter}_"
    given = {axis: job.text(f"{prefix}{axis.upper()}_FIELD") for axis in AXES}
    if not own:
        # The samples' field names serve another table too, where it has them and needs them.
        lacking = AXES[2:] * (not source.has_z) if source.has_geometry else AXES
        for axis in lacking:
            shared = job.text(f"{axis.upper()}_FIELD")
            given[axis] = given[axis] or (shared if shared in source.names else None)
    can_name = job.has(f"{prefix}X_FIELD")
    return coordinate_columns(
        source.parameter, source.names, source.has_geometry, given, z, prefix if can_name else None
    )
