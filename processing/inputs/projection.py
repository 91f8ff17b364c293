"""The CRS in which a model is made, and the way into it from any other."""

from __future__ import annotations

import math
from dataclasses import dataclass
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

from ...core.arrays import Array, chunks
from ...core.errors import InputError
from ...core.translation import tr
from ..job import Job

# Degrees from a zone's central meridian within which UTM's scale is true to about 0.5%.
UTM_REACH = 6


@dataclass(frozen=True)
class Frame:
    """Layers without a CRS, and all layers when the samples have none, are taken as they are."""

    crs: QgsCoordinateReferenceSystem
    source_crs: QgsCoordinateReferenceSystem
    job: Job

    @classmethod
    def choose(cls, job: Job, crs: QgsCoordinateReferenceSystem, points: Array) -> Frame:
        """The samples' own CRS, or a metric one around them if theirs is in degrees."""
        if not crs.isValid():
            job.feedback.info(tr("The input has no CRS, so its coordinates are used as they are."))
        if not crs.isGeographic():
            _warn_of_distortion(job, crs, points)
            return cls(crs, crs, job)
        metric = _metric_crs(points[:, 0], points[:, 1])
        name = f"{metric.authid()} ({metric.description()})" if metric.authid() else metric.toProj()
        job.record("MODEL_CRS", name)
        job.feedback.info(
            tr(
                "The input is in degrees, so it is modelled in {crs}. Distances are in metres.",
                crs=name,
            )
        )
        return cls(metric, crs, job)

    def points(self, points: Array, crs: QgsCoordinateReferenceSystem) -> Array:
        """Points from `crs`; elevations stay as they are."""
        return self._move(points, crs, self.crs)

    def points_to(self, points: Array, crs: QgsCoordinateReferenceSystem) -> Array:
        return self._move(points, self.crs, crs)

    def geometry(self, geometry: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> QgsGeometry:
        crs = crs if crs.isValid() else self.source_crs
        transform = self._transform(crs, self.crs)
        if transform:
            self._apply(geometry, transform)
        return geometry

    def box_from_source(self, box: QgsRectangle) -> QgsRectangle:
        outline = QgsGeometry.fromRect(box).densifyByCount(16)
        return self.geometry(outline, self.source_crs).boundingBox()

    def _move(self, points: Array, start: Any, end: Any) -> Array:
        transform = self._transform(
            *(crs if crs.isValid() else self.source_crs for crs in (start, end))
        )
        if not transform:
            return points
        moved = points.copy()
        for rows in chunks(len(points), 100_000):
            self.job.feedback.check()
            # A line takes all its vertices through PROJ in one call.
            line = QgsLineString(points[rows, 0].tolist(), points[rows, 1].tolist())
            self._apply(line, transform)
            moved[rows, :2] = np.frombuffer(bytes(line.asWkb()), dtype=float, offset=9).reshape(
                -1, 2
            )
        if not np.isfinite(moved[:, :2]).all():
            raise _unreachable(transform)
        return moved

    def _transform(self, start: Any, end: Any) -> QgsCoordinateTransform | None:
        if not (start.isValid() and end.isValid()) or start == end:
            return None
        return QgsCoordinateTransform(start, end, self.job.context.transformContext())

    @staticmethod
    def _apply(geometry: Any, transform: QgsCoordinateTransform) -> None:
        try:
            geometry.transform(transform)
        except QgsCsException:
            raise _unreachable(transform) from None


def _warn_of_distortion(job: Job, crs: QgsCoordinateReferenceSystem, points: Array) -> None:
    """Such as Web Mercator's, in which a square metre at 60 degrees north counts as four."""
    if crs.projectionAcronym() != "merc":
        return
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    latitude = Frame(degrees, crs, job).points(points[:, :2].mean(axis=0, keepdims=True), crs)[0, 1]
    factor = math.cos(math.radians(latitude)) ** -2
    if factor > 1.02:
        job.feedback.warn(
            tr(
                "In this Mercator projection, areas, volumes and tonnes here come out "
                "{factor:.2f} times too large. Reproject to a local CRS such as UTM.",
                factor=factor,
            )
        )


def require_degrees(points: Array, name: str) -> None:
    if (np.abs(points[:, :2]) > (360, 90)).any():
        raise InputError(
            tr(
                "The CRS of {name} is in degrees, but its coordinates are too large for longitude "
                "and latitude. Assign its real CRS, or check that X and Y are not swapped.",
                name=name,
            )
        )


def _unreachable(transform: QgsCoordinateTransform) -> InputError:
    return InputError(
        tr(
            "Coordinates cannot be transformed from {start} to {end}. Check the CRS of each input.",
            start=transform.sourceCrs().userFriendlyIdentifier(),
            end=transform.destinationCrs().userFriendlyIdentifier(),
        )
    )


def _metric_crs(longitudes: Array, latitudes: Array) -> QgsCoordinateReferenceSystem:
    """The UTM zone where the data fits in one, else an equal-area projection centred on it."""
    # Measured from the mean direction, so that data across the date line stays together.
    mean = math.degrees(np.angle(np.exp(1j * np.radians(longitudes)).mean()))
    offsets = (longitudes - mean + 180) % 360 - 180
    longitude = (mean + (offsets.min() + offsets.max()) / 2 + 180) % 360 - 180
    latitude = (latitudes.min() + latitudes.max()) / 2
    zone = int((longitude + 180) // 6) + 1
    reach = np.ptp(offsets) / 2 + abs(longitude - (6 * zone - 183))
    if reach <= UTM_REACH and latitudes.min() >= -80 and latitudes.max() <= 84:
        return QgsCoordinateReferenceSystem(f"EPSG:{(32600 if latitude >= 0 else 32700) + zone}")
    if np.ptp(offsets) > 180 and np.abs(latitudes).min() > 45:
        latitude = math.copysign(90, latitude)
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=laea +lat_0={latitude:.1f} +lon_0={longitude:.1f} +datum=WGS84 +units=m +no_defs"
    )
