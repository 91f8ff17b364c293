"""Shapely operations that work alike on its versions 1.8 and 2."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from .arrays import Array


def parts(geometry: Any, kind: str) -> list[Any]:
    """The single, non-empty geometries of one type within any geometry."""
    if geometry.geom_type == kind:
        return [] if geometry.is_empty else [geometry]
    return [part for member in getattr(geometry, "geoms", ()) for part in parts(member, kind)]


def contains(polygon: Any, points: Array) -> Array:
    """Which points lie strictly inside."""
    if hasattr(shapely, "contains_xy"):
        contains_xy = shapely.contains_xy
    else:
        from shapely.vectorized import contains as contains_xy  # type: ignore[no-redef]

    inside: Any = ((points > polygon.bounds[:2]) & (points < polygon.bounds[2:])).all(axis=1)
    if inside.any():
        inside[inside] = contains_xy(polygon, *np.ascontiguousarray(points[inside].T))
    return inside
