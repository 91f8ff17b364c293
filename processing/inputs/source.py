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
from ...core.feedback import Feedback
from ...core.translation import tr
from ...formats.frame import Frame
from ...formats.input_table import InputTable
from ...workflows.source import FEATURE_ID, NOWHERE, Source
from ..compat import NO_GEOMETRY, SKIP_VALIDITY_CHECKS, WkbType, plain_value
from .projection import moved_geometry
from .table_file import TableFile

_PLAIN = (str, float, int)


class QgisSource(Source):
    """The features of a parameter, honouring "selected features only" and filters."""

    def __init__(
        self, parameter: str, features: Any, crs: Any, limited: bool, feedback: Feedback
    ) -> None:
        self.parameter, self.crs, self.feedback = parameter, crs, feedback
        self._features, self._fields, kind = features, features.fields(), features.wkbType()
        self.fields = {field.name(): field for field in self._fields}
        self.geometry_type = None if kind == WkbType.NoGeometry else kind
        self.has_z, self.is_multipart = QgsWkbTypes.hasZ(kind), QgsWkbTypes.isMultiType(kind)
        # Which features a limit lets through depends on the request, so all must be alike.
        self._narrows = not limited

    @property
    def dimension(self) -> int:
        if not self.has_geometry:
            return 0
        geometries = (feature.geometry() for feature in self.features([]))
        return next((int(one.constGet().dimension()) for one in geometries if not one.isEmpty()), 0)

    def rows(self, geometry: bool) -> Iterator[tuple[int, Any, list[Any]]]:
        for feature in self.features(geometry=geometry):
            yield feature.id(), feature.geometry(), feature.attributes()

    def features(
        self, names: Sequence[str] | None = None, geometry: bool = True
    ) -> Iterator[QgsFeature]:
        """In no fixed order: a provider may answer from an index. Pair two readings by id."""
        request = QgsFeatureRequest()
        if not geometry and self._narrows:
            request.setFlags(NO_GEOMETRY)
        if names is not None and self._narrows:
            request.setSubsetOfAttributes(list(names), self._fields)
        for count, feature in enumerate(self._features.getFeatures(request, SKIP_VALIDITY_CHECKS)):
            if not count % 2048:
                self.feedback.check()
            yield feature

    def table(self, names: Sequence[str], geometry: bool = False) -> tuple[InputTable, Array]:
        geometry, names = geometry and self.has_geometry, list(dict.fromkeys(names))
        if isinstance(self._features, TableFile) and not geometry:
            file = self._features
            table = InputTable(
                self.parameter, {name: file.columns[name] for name in names}, file.units
            )
            return table, np.arange(1, file.featureCount() + 1)
        wanted: list[tuple[int, list[Any]]] = [(self._fields.indexOf(name), []) for name in names]
        ids, coordinates = array("q"), array("d")
        for feature in self.features(names, geometry):
            row, shape = feature.attributes(), feature.geometry()
            for point in self._point_parts(shape) if geometry else (None,):
                ids.append(feature.id())
                if geometry:
                    coordinates.extend(
                        NOWHERE if point is None else (point.x(), point.y(), point.z())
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

    def read_shapes(
        self, frame: Frame | None, names: Sequence[str], keep_z: bool
    ) -> Iterator[tuple[Any, list[Any], bool]]:
        for feature in self.features(names):
            geometry = feature.geometry()
            if geometry.isEmpty():
                yield None, [], False
                continue
            if QgsWkbTypes.isCurvedType(geometry.wkbType()) or geometry.isMultipart():
                # Also where every edge is straight: Shapely knows none of the curved types.
                geometry = QgsGeometry(geometry.constGet().segmentize())
            if not keep_z:
                geometry.get().dropZValue()
            geometry.get().dropMValue()
            if frame:
                geometry = moved_geometry(frame, geometry, self.crs)
            invalid = not keep_z and not geometry.isGeosValid()  # upright shapes look so from above
            values = [
                feature.id() if name == FEATURE_ID else plain_value(feature[name]) for name in names
            ]
            yield (
                wkb.loads(bytes((geometry.makeValid() if invalid else geometry).asWkb())),
                values,
                invalid,
            )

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
