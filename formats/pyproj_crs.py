"""pyproj's side of the frame in which a model is made, for work without QGIS."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core.arrays import Array
from .frame import CrsLibrary
from .units import CrsFacts


class PyprojLibrary(CrsLibrary):
    """None stands for no CRS."""

    def create(self, text: Any) -> Any:
        from pyproj import CRS

        return CRS.from_user_input(text)

    def facts(self, crs: Any) -> CrsFacts | None:
        return None if crs is None else CrsFacts.of(crs.to_wkt())

    def label(self, crs: Any) -> str:
        return str(crs.name)

    def is_mercator(self, crs: Any) -> bool:
        method = crs.coordinate_operation.method_name if crs.coordinate_operation else ""
        return method.startswith(("Mercator", "Popular Visualisation"))

    def area_of_use(self, crs: Any) -> tuple[float, ...] | None:
        return tuple(crs.area_of_use.bounds) if crs.area_of_use else None

    def horizontal(self, crs: Any) -> Any:
        return crs.sub_crs_list[0] if crs.is_compound else crs

    def transform(self, points: Array, start: Any, end: Any) -> Array:
        from pyproj import Transformer
        from pyproj.exceptions import ProjError

        try:
            move = Transformer.from_crs(start, end, always_xy=True).transform
        except ProjError:
            return np.full(points.shape, np.inf)
        return np.column_stack(move(points[:, 0].tolist(), points[:, 1].tolist()))
