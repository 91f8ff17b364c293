"""A layer or table that a parameter names."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.arrays import Array
from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.geometry import made_valid, parts, with_vertices
from ..core.translation import tr
from ..formats.columns import named_column, usual_column
from ..formats.frame import Frame
from ..formats.input_table import InputTable, no_usual_name

if TYPE_CHECKING:
    from .job import Job

FEATURE_ID = "$id"  # may be asked for among the values of a shape
NOWHERE = (np.nan,) * 3


class Source(ABC):
    parameter: str
    fields: Mapping[str, Any]  # by name, whatever the host needs to make such a field again
    crs: Any
    geometry_type: Any  # likewise; None for a table
    has_z: bool
    is_multipart: bool
    feedback: Feedback

    @property
    @abstractmethod
    def dimension(self) -> int:
        """0 for points and tables, 1 for lines and 2 for polygons, going by the first geometry."""

    @abstractmethod
    def table(self, names: Sequence[str], geometry: bool = False) -> tuple[InputTable, Array]:
        """The columns, and the id of each row's feature, in the order of the ids.

        With `geometry`, the table has points, and a row for each part of a multipoint.
        """

    @abstractmethod
    def rows(self, geometry: bool) -> Iterator[tuple[int, Any, list[Any]]]:
        """The id, geometry and attributes of each feature, as the host has them, in any order."""

    @abstractmethod
    def read_shapes(
        self, frame: Frame | None, names: Sequence[str], keep_z: bool
    ) -> Iterator[tuple[Any, list[Any], bool]]:
        """A Shapely geometry or None, its values, and whether it had to be repaired."""

    @property
    def names(self) -> list[str]:
        return list(self.fields)

    @property
    def has_geometry(self) -> bool:
        return self.geometry_type is not None

    def shapes(
        self, frame: Frame | None, names: Sequence[str], keep_z: bool = False
    ) -> list[tuple[Any, list[Any]]]:
        """Valid Shapely geometries, in the frame's CRS, each with its values."""
        found = list(self.read_shapes(frame, names, keep_z))
        shapes = [(shape, values) for shape, values, _ in found if shape is not None]
        if not all(math.isfinite(sum(shape.bounds)) for shape, _ in shapes if not shape.is_empty):
            raise InputError(
                tr(
                    "{name} cannot be brought onto the samples' map. Check its CRS.",
                    name=self.parameter,
                )
            )
        if len(shapes) < len(found):
            self.feedback.warn(
                tr(
                    "Skipped {count:,} row(s) of {name} with an empty geometry or coordinate.",
                    count=len(found) - len(shapes),
                    name=self.parameter,
                )
            )
        if repaired := sum(one[2] for one in found):
            self.feedback.warn(
                tr(
                    "Repaired {count:,} invalid shape(s) of {name} for this run.",
                    count=repaired,
                    name=self.parameter,
                )
            )
        return shapes

    def column(self, job: Job, parameter: str) -> str:
        """The field that a parameter names."""
        if not job.given(parameter):
            raise no_usual_name(self.parameter, parameter, self.names)
        return named_column(self.names, job.text(parameter) or "", parameter)

    def several_columns(self, job: Job, parameter: str) -> list[str]:
        whole = job.raw(parameter)
        named = [whole] if isinstance(whole, str) and whole in self.names else job.items(parameter)
        return list(dict.fromkeys(named_column(self.names, name, parameter) for name in named))

    def find_column(self, job: Job, parameter: str, role: str) -> str | None:
        """The field that a parameter names, or else the one whose name is usual for the role."""
        if job.given(parameter):
            return self.column(job, parameter)
        found = usual_column(self.names, role, parameter)
        if found:
            job.feedback.info(tr("{parameter} is '{name}'.", parameter=parameter, name=found))
        return job.record(parameter, found)

    def category_column(self, job: Job, parameter: str) -> str:
        """The field that a parameter names, or else one named like the samples' own, or "domain"."""
        if job.category_field in self.names and not job.given(parameter):
            return str(job.category_field)
        return self.require_column(job, parameter, "domain")

    def require_column(self, job: Job, parameter: str, role: str) -> str:
        found = self.find_column(job, parameter, role)
        if found is None:
            raise no_usual_name(self.parameter, parameter, self.names)
        return found


class TableSource(Source):
    """Columns in memory, and perhaps a Shapely geometry for each row. Rows count from 1."""

    def __init__(
        self, table: InputTable, geometries: Sequence[Any] | None, crs: Any, feedback: Feedback
    ) -> None:
        self.parameter, self.crs, self.feedback = table.name, crs, feedback
        self.fields, self._table = dict.fromkeys(table.columns, str), table
        self._shapes = [None] * len(table) if geometries is None else list(geometries)
        self._present = [one for one in self._shapes if one is not None and not one.is_empty]
        self.geometry_type = None if geometries is None else "Geometry"
        self.has_z = any(one.has_z for one in self._present)
        self.is_multipart = any(one.geom_type.startswith("Multi") for one in self._present)

    @property
    def dimension(self) -> int:
        first = self._present[:1]
        return next((2 if one.area else 1 if one.length else 0 for one in first), 0)

    def table(self, names: Sequence[str], geometry: bool = False) -> tuple[InputTable, Array]:
        rows, points = list(range(len(self._shapes))), None
        if geometry and self.has_geometry:
            places = [self._places(shape) for shape in self._shapes]
            rows = [row for row in rows for _ in places[row]]
            points = np.reshape([place for own in places for place in own], (-1, 3))
            points = points if self.has_z else points[:, :2]
        columns = {name: [self._table.columns[name][row] for row in rows] for name in names}
        return InputTable(self.parameter, columns, self._table.units, points), np.add(
            rows, 1
        ).astype(int)

    def rows(self, geometry: bool) -> Iterator[tuple[int, Any, list[Any]]]:
        for row, shape in enumerate(self._shapes):
            yield row + 1, shape, [cells[row] for cells in self._table.columns.values()]

    def read_shapes(
        self, frame: Frame | None, names: Sequence[str], keep_z: bool
    ) -> Iterator[tuple[Any, list[Any], bool]]:
        def moved(points: Array) -> Array:
            points = points[:, : 3 if keep_z else 2]
            return frame.points(points, self.crs) if frame else points

        for row, shape in enumerate(self._shapes):
            if shape is None or shape.is_empty:
                yield None, [], False
                continue
            shape = with_vertices(shape, moved)
            invalid = not keep_z and bool(parts(shape, "Polygon")) and not shape.is_valid
            values = [
                row + 1 if name == FEATURE_ID else self._table.columns[name][row] for name in names
            ]
            yield made_valid(shape) if invalid else shape, values, invalid

    def _places(self, shape: Any) -> list[tuple[float, ...]]:
        if shape is None or shape.is_empty:
            return [NOWHERE]
        if shape.length:
            raise InputError(
                tr(
                    "{name} holds {kind} geometries. Give a GeoDataFrame of points, or a table with "
                    "coordinate fields.",
                    name=self.parameter,
                    kind=shape.geom_type,
                )
            )
        return [(*point.coords[0], np.nan)[:3] for point in parts(shape, "Point")]
