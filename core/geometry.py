"""Shapely operations that work alike on its versions 1.7 to 2."""

from __future__ import annotations

import math
from collections.abc import Callable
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


def points_along(lines: Any, step: float) -> tuple[Array, Array]:
    """Evenly spaced points on lines, at most `step` apart, and the direction at each."""
    points, headings = [], []
    for line in parts(lines, "LineString") + parts(lines, "LinearRing"):
        vertices = np.asarray(line.coords)
        steps = np.diff(vertices, axis=0)
        lengths = np.linalg.norm(steps, axis=1)
        ends = np.cumsum(lengths)
        count = math.ceil(ends[-1] / step - 1e-9)
        along = (np.arange(count) + 0.5) * ends[-1] / max(count, 1)
        edge = np.searchsorted(ends, along)
        headings.append(steps[edge] / lengths[edge, None])
        points.append(vertices[edge + 1] - (ends[edge] - along)[:, None] * headings[-1])
    nothing = [np.empty((0, 3 if lines.has_z else 2))]
    return np.concatenate(points or nothing), np.concatenate(headings or nothing)


def made_valid(polygon: Any) -> Any:
    from shapely import validation

    # Shapely 1.7 has only the buffer, which loses one half of a bow tie.
    return (
        validation.make_valid(polygon) if hasattr(validation, "make_valid") else polygon.buffer(0)
    )


def with_vertices(geometry: Any, move: Callable[[Array], Array]) -> Any:
    """The same shape, with each run of its vertices put through `move`."""
    if geometry.is_empty:
        return geometry
    if hasattr(geometry, "geoms"):
        return type(geometry)([with_vertices(member, move) for member in geometry.geoms])
    if geometry.geom_type == "Polygon":
        shell, *holes = (
            move(np.asarray(ring.coords)) for ring in (geometry.exterior, *geometry.interiors)
        )
        return type(geometry)(shell, holes)
    vertices = move(np.asarray(geometry.coords))
    return type(geometry)(vertices[0] if geometry.geom_type == "Point" else vertices)
