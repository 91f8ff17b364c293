"""The places where a field is wanted: a lattice or scattered points, either of which splits up.

`where` indexes a piece's share of the result for the whole, which is (field, *shape).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Union

import numpy as np

from ..arrays import Array, chunks, lattice_points
from .chebyshev import chebyshev_nodes, lagrange_matrix, resample
from .products import product


@dataclass(frozen=True)
class Lattice:
    axes: Sequence[Array]  # ascending positions along x, y[, z]
    starts: Sequence[int] = (0, 0, 0)

    @cached_property
    def shape(self) -> tuple[int, ...]:
        return tuple(len(axis) for axis in reversed(self.axes))

    @cached_property
    def size(self) -> int:
        return math.prod(self.shape)

    @property
    def where(self) -> tuple[slice, ...]:
        return tuple(slice(s, s + len(axis)) for s, axis in zip(self.starts, self.axes))[::-1]

    @cached_property
    def bounds(self) -> Array:
        return np.array([(axis[0], axis[-1]) for axis in self.axes]).T

    @property
    def coordinates(self) -> list[Array]:
        """x, y[, z], each shaped to broadcast to `shape`."""
        return [axis.reshape(-1, *[1] * index) for index, axis in enumerate(self.axes)]

    def points(self) -> Array:
        return lattice_points(self.axes)

    def alone(self) -> Lattice:
        """This piece as a whole of its own."""
        return Lattice(self.axes)

    def transformed(self, matrix: Array) -> Targets:
        """The same places after `matrix`. Unless it only stretches, results come flattened."""
        stretch = np.diag(matrix)
        if (matrix == np.diag(stretch)).all() and (stretch > 0).all():
            return Lattice([axis * factor for axis, factor in zip(self.axes, stretch)])
        return Scatter.of(self.points() @ matrix.T)

    def between(self, axis: int, low: float, high: float) -> Lattice:
        """The part with low <= position < high along one axis."""
        first, last = self.axes[axis].searchsorted((low, high)).tolist()
        axes, starts = list(self.axes), list(self.starts)
        axes[axis], starts[axis] = axes[axis][first:last], starts[axis] + first
        return Lattice(axes, starts)

    def nodes(self, order: int) -> list[Array]:
        """Interpolation nodes; along an axis with few cells, those cells themselves."""
        return [a if len(a) <= order else chebyshev_nodes(a[0], a[-1], order) for a in self.axes]

    def interpolate(self, nodes: Sequence[Array], values: Array) -> Array:
        return resample(values, nodes, self.axes)


@dataclass(frozen=True)
class Scatter:
    coordinates: Array  # a row an axis
    rows: Array

    @classmethod
    def of(cls, points: Array) -> Scatter:
        return cls(np.ascontiguousarray(points.T), np.arange(len(points)))

    @property
    def shape(self) -> tuple[int, ...]:
        return self.rows.shape

    @property
    def size(self) -> int:
        return len(self.rows)

    @property
    def where(self) -> tuple[Array]:
        return (self.rows,)

    @cached_property
    def bounds(self) -> Array:
        return np.array([self.coordinates.min(axis=1), self.coordinates.max(axis=1)])

    def points(self) -> Array:
        return self.coordinates.T

    def alone(self) -> Scatter:
        return Scatter(self.coordinates, np.arange(self.size))

    def transformed(self, matrix: Array) -> Scatter:
        return Scatter(matrix @ self.coordinates, np.arange(self.size))

    def between(self, axis: int, low: float, high: float) -> Scatter:
        kept = np.flatnonzero((self.coordinates[axis] >= low) & (self.coordinates[axis] < high))
        return (
            self
            if len(kept) == self.size
            else Scatter(self.coordinates.take(kept, axis=1), self.rows[kept])
        )

    def nodes(self, order: int) -> list[Array]:
        return [chebyshev_nodes(low, high, order) for low, high in self.bounds.T]

    def interpolate(self, nodes: Sequence[Array], values: Array) -> Array:
        result = np.empty((len(values), self.size))
        for part in chunks(self.size, 1024):
            first, *others = (
                lagrange_matrix(n, c[part]).T for n, c in zip(nodes, self.coordinates)
            )
            reduced = product(values.reshape(-1, len(first)), first).reshape(*values.shape[:-1], -1)
            for basis in others:
                reduced = np.einsum("...ap,ap->...p", reduced, basis)
            result[:, part] = reduced
        return result


Targets = Union[Lattice, Scatter]
