"""Small array helpers that every stage needs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError
from .translation import tr

if TYPE_CHECKING:
    from numpy.typing import NDArray  # NumPy 1.20 lacks it

    Array = NDArray[Any]
else:
    Array = np.ndarray

LARGEST_COORDINATE = 1e12
BLOCK = 65_536  # numbers that stay in a core's cache


def as_points(coordinates: ArrayLike, dimensions: int | None = None) -> Array:
    """Checked coordinates, a row a point."""
    try:
        points = np.asarray(coordinates, dtype=float)
    except (TypeError, ValueError) as error:
        raise InputError(tr("Coordinates must be numbers: {error}.", error=error)) from error
    if points.size == 0:
        return np.empty((0, dimensions or 2))
    if points.ndim != 2 or points.shape[1] not in (2, 3):
        raise InputError(
            tr(
                "Coordinates need a row a point and 2 or 3 columns, but their shape is {shape}.",
                shape=points.shape,
            )
        )
    if dimensions not in (None, points.shape[1]):
        raise InputError(
            tr(
                "The model is {model}D but the points are {points}D. Give both the same axes.",
                model=dimensions,
                points=points.shape[1],
            )
        )
    if not np.isfinite(points).all():
        raise InputError(
            tr(
                "Some coordinates are NaN or infinite, first in row {row}. Remove those points.",
                row=int(np.argmin(np.isfinite(points).all(axis=1))),
            )
        )
    if np.abs(points).max() > LARGEST_COORDINATE:
        raise InputError(
            tr(
                "A coordinate is {value:g}, beyond any map. If it means 'no data', leave it empty.",
                value=points.flat[np.abs(points).argmax()],
            )
        )
    return points


def chunks(count: int, size: int) -> Iterator[slice]:
    """Slices of at most `size` that cover `count` items."""
    size = max(size, 1)
    return (slice(start, min(start + size, count)) for start in range(0, count, size))


def even_chunks(count: int, most: int) -> Iterator[slice]:
    """As `chunks`, but of about equal size."""
    pieces = max(-(-count // max(most, 1)), 1)
    return chunks(count, -(-count // pieces))


def lattice_points(axes: Sequence[Array]) -> Array:
    """Every combination of the x, y[, z] positions, a row each, with x running fastest."""
    points = np.empty((*(len(axis) for axis in reversed(axes)), len(axes)))
    for index, axis in enumerate(axes):
        points[..., index] = axis.reshape(-1, *[1] * index)
    return points.reshape(-1, len(axes))


def count_up(counts: Array) -> tuple[Array, Array]:
    """Expand [2, 3] into owners [0, 0, 1, 1, 1] and positions [0, 1, 0, 1, 2]."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners]


def group_centres(points: Array, groups: Array) -> Array:
    """The mean point of each group, numbered from 0; the origin for a number that is not used."""
    if not len(groups):
        return np.empty(points.shape)
    sizes = np.maximum(np.bincount(groups), 1)
    return np.column_stack([np.bincount(groups, axis) / sizes for axis in points.T])


def filled(values: Array) -> Array:
    """Each NaN takes the nearest number."""
    from scipy.ndimage import distance_transform_edt

    rows = distance_transform_edt(np.isnan(values), return_distances=False, return_indices=True)
    return values[tuple(rows)]


def diameter(points: Array) -> float:
    """The diagonal of the bounding box."""
    return float(np.linalg.norm(np.ptp(points, axis=0)))
