"""QGIS's side of the frame in which a model is made."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsLineString,
    QgsRectangle,
)
from qgis.PyQt.QtGui import QTransform

from ...core.arrays import Array, chunks
from ...core.lengths import LengthUnit
from ...formats.coordinates import Coordinates
from ...formats.frame import CrsLibrary, Frame
from ...formats.units import CrsFacts, chosen_unit
from ..compat import FULL_WKT
from ..job import Job

_facts_of_text = lru_cache(64)(CrsFacts.of)


def crs_facts(crs: QgsCoordinateReferenceSystem) -> CrsFacts | None:
    return _facts_of_text(crs.toWkt(FULL_WKT)) if crs.isValid() else None


def stated_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """A GeoPackage without a CRS has an "undefined" one, which QGIS takes for degrees."""
    return crs if crs_facts(crs) else QgsCoordinateReferenceSystem()


class QgisCrsLibrary(CrsLibrary):
    def __init__(self, job: Job) -> None:
        self._job = job

    def create(self, text: str) -> Any:
        return QgsCoordinateReferenceSystem(f"PROJ:{text}" if text.startswith("+") else text)

    def facts(self, crs: Any) -> CrsFacts | None:
        return crs_facts(crs)

    def label(self, crs: Any) -> str:
        return f"{crs.authid()} ({crs.description()})" if crs.authid() else str(crs.toProj())

    def is_mercator(self, crs: Any) -> bool:
        return bool(crs.projectionAcronym() == "merc")

    def area_of_use(self, crs: Any) -> tuple[float, ...] | None:
        box = crs.bounds()
        edges = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        return edges if edges[1] < edges[3] else None

    def horizontal(self, crs: Any) -> Any:
        return crs.horizontalCrs() if hasattr(crs, "horizontalCrs") else crs

    def transform(self, points: Array, start: Any, end: Any) -> Array:
        moved = np.full(points.shape, np.inf)
        for rows in chunks(len(points), 100_000):
            self._job.feedback.check()
            # A line takes all its vertices through PROJ in one call.
            line = QgsLineString(points[rows, 0].tolist(), points[rows, 1].tolist())
            if self.move(line, start, end):
                moved[rows] = np.frombuffer(bytes(line.asWkb()), float, offset=9).reshape(-1, 2)
        return moved

    def move(self, geometry: Any, start: Any, end: Any) -> bool:
        """In place. False where there is no way."""
        transform = QgsCoordinateTransform(start, end, self._job.context.transformContext())
        try:
            geometry.transform(transform)
        except QgsCsException:
            return False
        return True


def choose_frame(
    job: Job,
    crs: Any,
    coordinates: Coordinates,
    hint: LengthUnit | None = None,
) -> Frame:
    """Settle the run's CRS and units."""
    frame = Frame.choose(
        QgisCrsLibrary(job),
        crs,
        coordinates,
        job.feedback,
        read_unit(job, "MAP_UNIT"),
        read_unit(job, "ELEVATION_UNIT"),
        hint,
    )
    if frame.source_crs.isGeographic():
        job.record("MODEL_CRS", frame.library.label(frame.crs))
    job.use_unit(frame.units.map)
    return frame


def read_unit(job: Job, parameter: str) -> LengthUnit | None:
    return chosen_unit(parameter, job.choice(parameter)) if job.given(parameter) else None


def moved_geometry(frame: Frame, geometry: QgsGeometry, crs: Any) -> QgsGeometry:
    """In the frame's CRS and, if it has Z, its unit."""
    library: Any = frame.library
    crs = crs if crs.isValid() else frame.source_crs
    if frame.on_earth and crs != frame.crs and not library.move(geometry, crs, frame.crs):
        raise library.unreachable(crs, frame.crs)
    if frame.units.to_map() != 1:
        geometry.transform(QTransform(), 0, frame.units.to_map())
    return geometry


def box_from_source(frame: Frame, box: QgsRectangle) -> QgsRectangle:
    outline = QgsGeometry.fromRect(box).densifyByCount(16)
    return moved_geometry(frame, outline, frame.source_crs).boundingBox()
