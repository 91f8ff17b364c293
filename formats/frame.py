"""The CRS and units in which a model is made. QGIS and pyproj each supply the transforms."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..core import linalg
from ..core.arrays import Array
from ..core.domains.georeference import Georeference
from ..core.errors import require_choice
from ..core.feedback import Feedback
from ..core.lengths import LengthUnit
from ..core.translation import tr
from .coordinates import Coordinates
from .crs_library import CrsLibrary
from .units import Units, require_agreement, settle_units

WGS84 = "EPSG:4326"
NORTHS = ("auto", "grid", "true")
# Degrees from a zone's central meridian within which UTM's scale is true to about 0.5%.
UTM_REACH = 6
BEYOND_USE = 10  # degrees outside a CRS's area of use at which nobody uses it on purpose


class Frame:
    """Layers without a CRS, and all layers when the samples have none, are taken as they are."""

    def __init__(self, library: CrsLibrary, crs: Any, source_crs: Any, units: Units) -> None:
        self.library, self.crs, self.source_crs, self.units = library, crs, source_crs, units

    @classmethod
    def choose(
        cls,
        library: CrsLibrary,
        crs: Any,
        coordinates: Coordinates,
        feedback: Feedback,
        map_unit: LengthUnit | None = None,
        elevation_unit: LengthUnit | None = None,
        hint: LengthUnit | None = None,
    ) -> Frame:
        """The samples' own CRS, or a metric one around them if theirs is in degrees."""
        crs = checked_crs(library, crs, coordinates, feedback)
        facts = library.facts(crs)
        units = settle_units(facts, coordinates, map_unit, elevation_unit, hint, feedback)
        if facts and facts.unit is None:
            degrees = library.transform(coordinates.plan, crs, library.create(WGS84))
            metric = library.create(_metric_crs(*degrees.T))
            feedback.info(
                tr(
                    "The input is in degrees, so it is modelled in {crs}. Distances are in metres.",
                    crs=library.label(metric),
                )
            )
            return cls(library, metric, crs, units)
        frame = cls(library, library.horizontal(crs), crs, units)
        if frame.on_earth and len(coordinates.plan):
            frame._warn_of_misuse(coordinates, feedback)
        return frame

    @classmethod
    def of_model(cls, library: CrsLibrary, place: Georeference) -> Frame:
        units = Units(place.unit, place.elevation_unit, place.unit_is_assumed)
        return cls(library, library.create(place.crs), library.create(place.source_crs), units)

    def georeference(self, category_field: str) -> Georeference:
        own, source = map(self.library.wkt, (self.crs, self.source_crs))
        units = self.units
        return Georeference(own, source, units.map, units.elevation, units.assumed, category_field)

    @property
    def has_crs(self) -> bool:
        return self.library.facts(self.crs) is not None

    @property
    def on_earth(self) -> bool:
        facts = self.library.facts(self.crs)
        return facts is not None and not facts.is_local

    def points(self, points: Array, crs: Any, elevation_unit: LengthUnit | None = None) -> Array:
        """Points from `crs`, with their elevations in the map's unit."""
        return self._move(self.levelled(points, elevation_unit), crs, self.crs)

    def levelled(self, points: Array, elevation_unit: LengthUnit | None = None) -> Array:
        factor = self.units.to_map(elevation_unit)
        return points if factor == 1 or points.shape[1] < 3 else points * [1, 1, factor]

    def points_to(self, points: Array, crs: Any) -> Array:
        """Elevations stay as they are."""
        return self._move(points, self.crs, crs)

    def compass(self, points: Array, north: str, feedback: Feedback) -> Array:
        """At each point, the matrix that takes (east, north) to (x, y)."""
        require_choice("NORTH", north, NORTHS)
        matrices = np.tile(np.eye(2), (len(points), 1, 1))
        known = np.isfinite(points[:, :2]).all(axis=1)
        facts = self.library.facts(self.crs)
        true = self._true_compass(points[known, :2]) if self.on_earth and known.any() else None
        if true is None or facts is None:
            (feedback.warn if north == "true" else feedback.info)(
                tr("Azimuths count clockwise from the y axis, as there is no CRS to place north.")
            )
            return matrices
        grid = np.round(true[0]) if facts.is_turned else np.eye(2)
        matrices[:] = grid
        if north == "true":
            matrices[known] = true
        east, ahead = grid.T @ true.mean(axis=0)[:, 1]
        angle = round(math.degrees(math.atan2(east, ahead)), 1) + 0.0
        feedback.info(
            tr(
                "Azimuths count clockwise from true north, which is {angle:.1f}° from grid north.",
                angle=angle,
            )
            if north == "true"
            else tr(
                "Azimuths count clockwise from grid north. True north is {angle:.1f}° from it here.",
                angle=angle,
            )
        )
        if facts.is_turned:
            feedback.warn(
                tr(
                    "The axes of {crs} do not point east and north. Azimuths in tables still count "
                    "from north: if yours count from south, add 180. Those of anisotropy count "
                    "from the y axis.",
                    crs=facts.name,
                )
            )
        return matrices

    def from_compass(self, points: Array, vectors: Array, feedback: Feedback) -> Array:
        """Directions as (east, north[, up]) of the grid, along the frame's own axes."""
        turned = vectors.copy()
        turned[:, :2] = np.einsum(
            "nij,nj->ni", self.compass(points, "grid", feedback), vectors[:, :2]
        )
        return turned

    def _true_compass(self, plan: Array) -> Array | None:
        degrees = self.library.create(WGS84)
        here, *stepped = (
            self.library.transform(plan + step, self.crs, degrees)
            for step in ((0, 0), (1, 0), (0, 1))
        )
        if not np.isfinite([here, *stepped]).all():
            return None
        changes = (np.stack(stepped, axis=2) - here[:, :, None] + 180) % 360 - 180
        changes[:, 0] *= np.cos(np.radians(here[:, 1:]))
        left, _, right = linalg.svd(changes)  # the turn, without the projection's scale
        return np.asarray((left @ right).swapaxes(1, 2))

    def _move(self, points: Array, start: Any, end: Any) -> Array:
        start, end = (crs if self.library.facts(crs) else self.source_crs for crs in (start, end))
        if not self.on_earth or not self.library.facts(start) or start == end:
            return points
        moved, known = points.copy(), np.isfinite(points[:, :2]).all(axis=1)
        moved[known, :2] = self.library.transform(points[known, :2], start, end)
        if not np.isfinite(moved[known, :2]).all():
            raise self.library.unreachable(start, end)
        return moved

    def _warn_of_misuse(self, coordinates: Coordinates, feedback: Feedback) -> None:
        centre = np.median(coordinates.plan, axis=0, keepdims=True)
        longitude, latitude = self.library.transform(centre, self.crs, self.library.create(WGS84))[
            0
        ]
        west, south, east, north = self.library.area_of_use(self.crs) or (-180, -90, 180, 90)
        if not (
            south - BEYOND_USE <= latitude <= north + BEYOND_USE
            and (longitude - west + BEYOND_USE) % 360
            <= ((east - west) % 360 or 360) + 2 * BEYOND_USE
        ):
            feedback.warn(
                tr(
                    "The coordinates of {name} lie far outside the region of {crs}. Check that "
                    "this is their CRS, and that x and y are not swapped or in another unit.",
                    name=coordinates.table,
                    crs=self.library.label(self.crs),
                )
            )
        elif self.library.is_mercator(self.crs):
            # In Web Mercator, a square metre at 60 degrees north counts as four.
            factor = math.cos(math.radians(latitude)) ** -2
            if factor > 1.02:
                feedback.warn(
                    tr(
                        "In this Mercator projection, areas, volumes and tonnes here come out "
                        "{factor:.2f} times too large. Reproject to a local CRS such as UTM.",
                        factor=factor,
                    )
                )


def checked_crs(library: CrsLibrary, crs: Any, coordinates: Coordinates, feedback: Feedback) -> Any:
    """The CRS, once it is known to fit the coordinates and their headers."""
    if library.facts(crs) is None and coordinates.named_degrees:
        feedback.warn(
            tr(
                "{name} has longitudes and latitudes but no CRS, so they are taken as WGS 84. For "
                "another datum, set CRS.",
                name=coordinates.table,
            )
        )
        crs = library.create(WGS84)
    require_agreement(library.facts(crs), coordinates)
    return crs


def _metric_crs(longitudes: Array, latitudes: Array) -> str:
    """The UTM zone where the data fits in one, else an equal-area projection centred on it."""
    # Measured from the mean direction, so that data across the date line stays together.
    mean = math.degrees(np.angle(np.exp(1j * np.radians(longitudes)).mean()))
    offsets = (longitudes - mean + 180) % 360 - 180
    longitude = (mean + (offsets.min() + offsets.max()) / 2 + 180) % 360 - 180
    latitude = (latitudes.min() + latitudes.max()) / 2
    zone = int((longitude + 180) // 6) + 1
    reach = np.ptp(offsets) / 2 + abs(longitude - (6 * zone - 183))
    if reach <= UTM_REACH and latitudes.min() >= -80 and latitudes.max() <= 84:
        return f"EPSG:{(32600 if latitude >= 0 else 32700) + zone}"
    if np.ptp(offsets) > 180 and np.abs(latitudes).min() > 45:
        latitude = math.copysign(90, latitude)
    return f"+proj=laea +lat_0={latitude:.1f} +lon_0={longitude:.1f} +datum=WGS84 +units=m +no_defs"
