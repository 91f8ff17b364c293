"""QGIS's side of the frame in which a model is made."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsLineString,
)
from qgis.PyQt.QtGui import QTransform

from ...core.arrays import Array, chunks
from ...core.feedback import Feedback
from ...formats.crs_library import CrsLibrary
from ...formats.frame import Frame
from ..compat import FULL_WKT


class QgisCrsLibrary(CrsLibrary):
    def __init__(self, transform_context: Any, feedback: Feedback) -> None:
        self._context, self._feedback = transform_context, feedback

    def create(self, text: str) -> Any:
        prefix = "PROJ:" if text.startswith("+") else "WKT:" if "[" in text else ""
        return (
            QgsCoordinateReferenceSystem(prefix + text) if text else QgsCoordinateReferenceSystem()
        )

    def wkt(self, crs: Any) -> str:
        return str(crs.toWkt(FULL_WKT)) if crs.isValid() else ""

    def code(self, crs: Any) -> str:
        return str(crs.authid() or crs.toProj())

    def is_mercator(self, crs: Any) -> bool:
        return bool(crs.projectionAcronym() == "merc")

    def area_of_use(self, crs: Any) -> tuple[float, ...] | None:
        box = crs.bounds()
        edges = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        return edges if edges[1] < edges[3] else None

    def horizontal(self, crs: Any) -> Any:
        facts = self.facts(crs)
        return (
            crs.horizontalCrs()
            if facts and facts.vertical_unit and hasattr(crs, "horizontalCrs")
            else crs
        )

    def transform(self, points: Array, start: Any, end: Any) -> Array:
        moved = np.full(points.shape, np.inf)
        for rows in chunks(len(points), 100_000):
            self._feedback.check()
            # A line takes all its vertices through PROJ in one call.
            line = QgsLineString(points[rows, 0].tolist(), points[rows, 1].tolist())
            if self.move(line, start, end):
                moved[rows] = np.frombuffer(bytes(line.asWkb()), float, offset=9).reshape(-1, 2)
        return moved

    def move(self, geometry: Any, start: Any, end: Any) -> bool:
        """In place. False where there is no way."""
        transform = QgsCoordinateTransform(start, end, self._context)
        try:
            geometry.transform(transform)
        except QgsCsException:
            return False
        return True


def moved_geometry(frame: Frame, geometry: QgsGeometry, crs: Any) -> QgsGeometry:
    """In the frame's CRS and, if it has Z, its unit."""
    library: Any = frame.library
    crs = crs if crs.isValid() else frame.source_crs
    if frame.on_earth and crs != frame.crs and not library.move(geometry, crs, frame.crs):
        raise library.unreachable(crs, frame.crs)
    if frame.units.to_map() != 1:
        geometry.transform(QTransform(), 0, frame.units.to_map())
    return geometry
