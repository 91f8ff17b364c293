"""pyproj's side of the frame in which a model is made, for work without QGIS."""

from __future__ import annotations

import warnings
from typing import Any

import numpy as np

from ..core.arrays import Array
from .crs_library import CrsLibrary


class PyprojLibrary(CrsLibrary):
    """None stands for no CRS."""

    def create(self, text: Any) -> Any:
        from pyproj import CRS
        from pyproj.exceptions import CRSError

        try:
            return None if text in (None, "") else CRS.from_user_input(text)
        except CRSError:
            return None

    def wkt(self, crs: Any) -> str:
        return "" if crs is None else str(crs.to_wkt())

    def code(self, crs: Any) -> str:
        if crs is None:
            return ""
        if authority := crs.to_authority():
            return ":".join(authority)
        with warnings.catch_warnings():  # that PROJ text says less than WKT
            warnings.simplefilter("ignore", UserWarning)
            return str(crs.to_proj4() or "")

    def is_mercator(self, crs: Any) -> bool:
        method = crs.coordinate_operation.method_name if crs.coordinate_operation else ""
        return method.startswith(("Mercator", "Popular Visualisation"))

    def area_of_use(self, crs: Any) -> tuple[float, ...] | None:
        return tuple(crs.area_of_use.bounds) if crs.area_of_use else None

    def horizontal(self, crs: Any) -> Any:
        return crs.sub_crs_list[0] if crs is not None and crs.is_compound else crs

    def transform(self, points: Array, start: Any, end: Any) -> Array:
        from pyproj import Transformer
        from pyproj.exceptions import ProjError

        try:
            move = Transformer.from_crs(start, end, always_xy=True).transform
        except ProjError:
            return np.full(points.shape, np.inf)
        return np.column_stack(move(points[:, 0].tolist(), points[:, 1].tolist()))
