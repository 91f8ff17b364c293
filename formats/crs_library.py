"""Coordinate systems, as QGIS or pyproj supplies them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

from ..core.arrays import Array
from ..core.errors import InputError
from ..core.translation import tr
from .units import CrsFacts


class CrsLibrary(ABC):
    """What a frame needs of QGIS or of pyproj. A CRS is that library's own object."""

    @abstractmethod
    def create(self, text: str) -> Any:
        """From a code, PROJ text or WKT. Empty text gives what stands for no CRS."""

    @abstractmethod
    def wkt(self, crs: Any) -> str:
        """WKT 2, or empty for no CRS."""

    @abstractmethod
    def code(self, crs: Any) -> str:
        """Such as EPSG:32632, or else PROJ text."""

    @abstractmethod
    def is_mercator(self, crs: Any) -> bool: ...

    @abstractmethod
    def area_of_use(self, crs: Any) -> tuple[float, ...] | None:
        """West, south, east and north, in degrees."""

    @abstractmethod
    def horizontal(self, crs: Any) -> Any:
        """Without any vertical part, which would misstate the unit of converted elevations."""

    @abstractmethod
    def transform(self, points: Array, start: Any, end: Any) -> Array:
        """x and y. Infinite where there is no way."""

    def facts(self, crs: Any) -> CrsFacts | None:
        return CrsFacts.of(self.wkt(crs))

    def stated(self, crs: Any) -> Any:
        """A GeoPackage without a CRS has an "undefined" one, which would pass for degrees."""
        return crs if self.facts(crs) else self.create("")

    def label(self, crs: Any) -> str:
        code, facts = self.code(crs), self.facts(crs)
        return f"{code} ({facts.name})" if facts and not code.startswith("+") else code

    def unreachable(self, start: Any, end: Any) -> InputError:
        return InputError(
            tr(
                "Coordinates cannot be transformed from {start} to {end}. Check the CRS of each input.",
                start=self.label(start),
                end=self.label(end),
            )
        )
