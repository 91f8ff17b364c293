"""Reading a layer or table that a parameter names."""

from __future__ import annotations

from array import array
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsPoint, QgsWkbTypes
from shapely import wkb

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.translation import tr
from ...formats.columns import named_column, usual_column
from ...formats.frame import Frame
from ...formats.input_table import InputTable, no_usual_name
from ..compat import NO_GEOMETRY, SKIP_VALIDITY_CHECKS, WkbType, plain_value
from ..job import Job
from .projection import moved_geometry, stated_crs
from .table_file import TableFile, table_path

_NOWHERE = (np.nan,) * 3
_PLAIN = (str, float, int)
FEATURE_ID = "$id"  # may be asked for among the values of a shape


class Source:
    """The features of a parameter, honouring "selected features only" and filters."""

    def __init__(self, job: Job, parameter: str, features: Any) -> None:
        self.parameter = parameter
        self.fields = features.fields()
        self.crs = stated_crs(features.sourceCrs())
        self.wkb_type = features.wkbType()
        self._features = features
        self._feedback = job.feedback
        # Which features a limit lets through depends on the request, so all must be alike.
        self._narrows = not job.is_selection(parameter)

    @classmethod
    def open(cls, job: Job, parameter: str) -> Source:
        # A layer in the project keeps QGIS's reading of it, with its selection and filter.
        table = None if job.is_selection(parameter) else table_path(job.raw(parameter))
        features = (
            TableFile(job, *table, parameter)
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
            raise no_usual_name(self.parameter, parameter, self.names)
        return found

    def features(
        self, names: Sequence[str] | None = None, geometry: bool = True
    ) -> Iterator[QgsFeature]:
        """In no fixed order: a provider may answer from an index. Pair two readings by id."""
        request = QgsFeatureRequest()
        if not geometry and self._narrows:
            request.setFlags(NO_GEOMETRY)
        if names is not None and self._narrows:
            request.setSubsetOfAttributes(list(names), self.fields)
        for count, feature in enumerate(self._features.getFeatures(request, SKIP_VALIDITY_CHECKS)):
            if not count % 2048:
                self._feedback.check()
            yield feature

    def table(self, names: Sequence[str], geometry: bool = False) -> tuple[InputTable, Array]:
        """The columns, and the id of each row's feature, in the order of the ids.

        With `geometry`, the table has points, and a row for each part of a multipoint.
        """
        geometry, names = geometry and self.has_geometry, list(dict.fromkeys(names))
        if isinstance(self._features, TableFile) and not geometry:
            file = self._features
            table = InputTable(
                self.parameter, {name: file.columns[name] for name in names}, file.units
            )
            return table, np.arange(1, file.featureCount() + 1)
        wanted: list[tuple[int, list[Any]]] = [(self.fields.indexOf(name), []) for name in names]
        ids, coordinates = array("q"), array("d")
        for feature in self.features(names, geometry):
            row, shape = feature.attributes(), feature.geometry()
            for point in self._point_parts(shape) if geometry else (None,):
                ids.append(feature.id())
                if geometry:
                    coordinates.extend(
                        _NOWHERE if point is None else (point.x(), point.y(), point.z())
                    )
                for index, values in wanted:
                    value = row[index]
                    values.append(value if type(value) in _PLAIN else plain_value(value))
        order = np.argsort(ids, kind="stable")
        rows = order.tolist()
        columns = {name: [values[row] for row in rows] for name, (_, values) in zip(names, wanted)}
        points = np.array(coordinates).reshape(-1, 3)[order] if geometry else None
        if points is not None and np.isnan(points[:, 2]).all():
            points = points[:, :2]
        units = self._features.units if isinstance(self._features, TableFile) else {}
        return InputTable(self.parameter, columns, units, points), np.array(ids, dtype=np.int64)[
            order
        ]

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
            if QgsWkbTypes.isCurvedType(geometry.wkbType()) or geometry.isMultipart():
                # Also where every edge is straight: Shapely knows none of the curved types.
                geometry = QgsGeometry(geometry.constGet().segmentize())
            if not keep_z:
                geometry.get().dropZValue()
            geometry.get().dropMValue()
            if frame:
                geometry = moved_geometry(frame, geometry, self.crs)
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
            return (None,)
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
