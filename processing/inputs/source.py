"""Reading a layer or table that a parameter names."""

from __future__ import annotations

from array import array
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsPoint, QgsWkbTypes
from shapely import wkb

from ...core.arrays import Array
from ...core.errors import InputError, listing
from ...core.translation import tr
from ...formats.columns import named_column, usual_column
from ..compat import NO_GEOMETRY, SKIP_VALIDITY_CHECKS, WkbType, plain_value
from ..job import Job
from .projection import Frame
from .table_file import TableFile, table_path

Columns = dict[str, list[Any]]
_PLAIN = (str, float, int)
FEATURE_ID = "$id"  # may be asked for among the values of a shape


class Source:
    """The features of a parameter, honouring "selected features only" and filters."""

    def __init__(self, job: Job, parameter: str, features: Any) -> None:
        self.parameter = parameter
        self.fields = features.fields()
        self.crs = features.sourceCrs()
        self.wkb_type = features.wkbType()
        self._features = features
        self._feedback = job.feedback

    @classmethod
    def open(cls, job: Job, parameter: str) -> Source:
        # A layer in the project keeps QGIS's reading of it, with its selection and filter.
        table = None if job.is_selection(parameter) else table_path(job.raw(parameter))
        features = (
            TableFile(job, *table)
            if table
            else job.algorithm.parameterAsSource(job.parameters, parameter, job.context)
        )
        if features is None:
            raise InputError(
                tr("{name} cannot be opened as a layer or table. Check the path.", name=parameter)
            )
        job.record(parameter, features.sourceName())
        return cls(job, parameter, features)

    @property
    def names(self) -> list[str]:
        return list(self.fields.names())

    @property
    def has_geometry(self) -> bool:
        return bool(self.wkb_type != WkbType.NoGeometry)

    def column(self, job: Job, parameter: str) -> str:
        """The field that a parameter names."""
        return named_column(self.names, job.text(parameter) or "", parameter)

    @property
    def dimension(self) -> int:
        """0 for points and tables, 1 for lines and 2 for polygons, going by the first geometry."""
        if not self.has_geometry:
            return 0
        geometries = (feature.geometry() for feature in self.features([]))
        return next((int(one.constGet().dimension()) for one in geometries if not one.isEmpty()), 0)

    def several_columns(self, job: Job, parameter: str) -> list[str]:
        whole = job.raw(parameter)
        named = [whole] if whole in self.names else job.items(parameter)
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
        shared = job.text("CATEGORY_FIELD")
        if shared in self.names and not job.given(parameter):
            return str(shared)
        return self.require_column(job, parameter, "domain")

    def require_column(self, job: Job, parameter: str, role: str) -> str:
        found = self.find_column(job, parameter, role)
        if found is None:
            raise InputError(
                tr(
                    "{name} has no field with a usual name for {parameter}. "
                    "Set it to one of: {fields}.",
                    name=self.parameter,
                    parameter=parameter,
                    fields=listing(self.names, 30),
                )
            )
        return found

    def features(
        self, names: Sequence[str] | None = None, geometry: bool = True
    ) -> Iterator[QgsFeature]:
        request = QgsFeatureRequest()
        if not geometry:
            request.setFlags(NO_GEOMETRY)
        if names is not None:
            request.setSubsetOfAttributes(list(names), self.fields)
        for count, feature in enumerate(self._features.getFeatures(request, SKIP_VALIDITY_CHECKS)):
            if not count % 2048:
                self._feedback.check()
            yield feature

    def columns(self, names: Sequence[str]) -> Columns:
        if isinstance(self._features, TableFile):
            return {name: self._features.columns[name] for name in names}
        columns: Columns = {name: [] for name in names}
        for _ in self._collect(columns, geometry=False):
            pass
        return columns

    def points(self, names: Sequence[str]) -> tuple[Array, Array, int, Columns]:
        """Coordinates; the feature of each; the count of features; and columns, a row a feature."""
        columns: Columns = {name: [] for name in names}
        owners, coordinates, count = array("q"), array("d"), 0
        for count, feature in enumerate(self._collect(columns, geometry=True), 1):
            geometry = feature.geometry()
            for point in self._point_parts(geometry):
                owners.append(count - 1)
                coordinates.extend((point.x(), point.y(), point.z()))
        points = np.array(coordinates).reshape(-1, 3)
        if np.isnan(points[:, 2]).all():
            points = points[:, :2]
        return points, np.array(owners), count, columns

    def shapes(
        self, frame: Frame | None, names: Sequence[str], keep_z: bool = False
    ) -> list[tuple[Any, list[Any]]]:
        """Valid 2D Shapely geometries, in the frame's CRS, each with its values."""
        shapes = []
        empty = repaired = 0
        for feature in self.features(names):
            geometry = feature.geometry()
            if geometry.isEmpty():
                empty += 1
                continue
            geometry.convertToStraightSegment()
            if not keep_z:
                geometry.get().dropZValue()
            geometry.get().dropMValue()
            if frame:
                geometry = frame.geometry(geometry, self.crs)
            if (
                not keep_z and not geometry.isGeosValid()
            ):  # what is upright looks invalid from above
                repaired += 1
                geometry = geometry.makeValid()
            values = [
                feature.id() if name == FEATURE_ID else plain_value(feature[name]) for name in names
            ]
            shapes.append((wkb.loads(bytes(geometry.asWkb())), values))
        if empty:
            self._feedback.warn(
                tr(
                    "Skipped {count:,} row(s) of {name} with an empty geometry or coordinate.",
                    count=empty,
                    name=self.parameter,
                )
            )
        if repaired:
            self._feedback.warn(
                tr(
                    "Repaired {count:,} invalid shape(s) of {name} for this run.",
                    count=repaired,
                    name=self.parameter,
                )
            )
        return shapes

    def _point_parts(self, geometry: Any) -> Sequence[Any]:
        shape = geometry.constGet()
        if isinstance(shape, QgsPoint):
            return (shape,)
        if geometry.isEmpty():
            return ()
        if shape.dimension() > 0:
            raise InputError(
                tr(
                    "{name} holds {kind} geometries, not points. Use a point layer, or make points "
                    "from it first.",
                    name=self.parameter,
                    kind=QgsWkbTypes.displayString(shape.wkbType()),
                )
            )
        return list(geometry.vertices())

    def _collect(self, columns: Columns, geometry: bool) -> Iterator[QgsFeature]:
        """Yield each feature, after adding its values to the columns."""
        wanted = [(self.fields.indexOf(name), values) for name, values in columns.items()]
        for feature in self.features(list(columns), geometry):
            row = feature.attributes()
            for index, values in wanted:
                value = row[index]
                values.append(value if type(value) in _PLAIN else plain_value(value))
            yield feature
