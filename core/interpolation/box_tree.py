"""Targets sorted into equal boxes, which are halved together, level by level."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np

from ..arrays import Array, lattice_points
from .chebyshev import chebyshev_nodes
from .targets import Lattice, Scatter

DEEPEST = 24


class Boxes(ABC):
    """One level. `index` has a row a box: its place along each axis, counted in box widths."""

    sizes: Array  # the targets in each box

    def __init__(self, lower: Array, width: Array, stretch: Array) -> None:
        self.lower, self.width, self._stretch = lower, width, stretch
        self.index = np.zeros((1, len(lower)), dtype=np.int64)
        self._thin = width == 0  # axes along which the nodes are the targets themselves

    @property
    def centres(self) -> Array:
        return self.lower + (self.index + 0.5) * self.width

    @abstractmethod
    def nodes(self, order: int) -> list[Array]:
        """Interpolation nodes along each axis, from a box's centre."""

    def probes(self, order: int) -> list[Array]:
        """Where interpolation errs most: on the box's sides, and midway between nodes."""
        crests = np.cos(np.pi * np.array([order, order // 2, order // 4, 0]) / order)
        return [
            axis if thin else crests * half
            for axis, half, thin in zip(self.nodes(order), self.width / 2, self._thin)
        ]

    @abstractmethod
    def split_axes(self) -> Array:
        """Which axes the next level halves; none at the last level."""

    @abstractmethod
    def _sizes_of_children(self, kept: Array, axes: Array, children: Array) -> Array:
        """For `children`, the indices of every half of every kept box."""

    def split(self, kept: Array) -> tuple[Array, Array, Array]:
        """Halve the kept boxes. Gives each child's parent and corner, and each corner's offset."""
        axes = self.split_axes()
        corners = lattice_points([np.arange(1.0 + halved) for halved in axes]).astype(np.int64)
        children = (self.index[kept, None] * (1 + axes) + corners).reshape(-1, len(axes))
        sizes = self._sizes_of_children(kept, axes, children)
        occupied = np.flatnonzero(sizes)
        self.index, self.sizes, self.width = (
            children[occupied],
            sizes[occupied],
            self.width / (1 + axes),
        )
        parent, corner = np.divmod(occupied, len(corners))
        return kept[parent], corner, (corners - axes / 2) * self.width

    def _longest(self, width: Array, allowed: Array) -> Array:
        stretched = width * self._stretch * allowed
        return (stretched > 0.7 * stretched.max()) & allowed


class LatticeBoxes(Boxes):
    """Boxes of whole cells. The lattice is padded a little, so that every halving is exact."""

    def __init__(self, lattice: Lattice, stretch: Array, leaf_size: float, order: int) -> None:
        self._counts = np.array([len(axis) for axis in lattice.axes])
        self._cell = np.ptp(lattice.bounds, axis=0) / np.maximum(self._counts - 1, 1)
        super().__init__(lattice.bounds[0] - self._cell / 2, self._cell, stretch)
        self._plan: list[Array] = []
        cells = self._counts
        while cells.prod() > leaf_size and (cells > order).any():
            self._plan.append(self._longest(cells * self._cell, cells > order))
            cells = -(-cells // (1 + self._plan[-1]))
        self.cells = cells << np.sum(self._plan, axis=0, dtype=np.int64)
        self._thin = self._counts <= order
        self.width = self.cells * self._cell
        self.sizes = np.array([lattice.size])

    def cell_offsets(self) -> list[Array]:
        return [(np.arange(n) - (n - 1) / 2) * size for n, size in zip(self.cells, self._cell)]

    def windows(self, box: int) -> tuple[tuple[slice, ...], tuple[slice, ...]]:
        """Where a box lies in the lattice, and the part of the box that is not padding."""
        starts = (self.index[box] * self.cells).tolist()[::-1]
        counts = np.minimum(self.cells, self._counts - self.index[box] * self.cells).tolist()[::-1]
        return tuple(slice(s, s + n) for s, n in zip(starts, counts)), tuple(map(slice, counts))

    def nodes(self, order: int) -> list[Array]:
        return [
            offsets if thin else chebyshev_nodes(-width / 2, width / 2, order)
            for offsets, thin, width in zip(self.cell_offsets(), self._thin, self.width)
        ]

    def split_axes(self) -> Array:
        return self._plan[0] if self._plan else np.zeros(len(self.cells), dtype=bool)

    def _sizes_of_children(self, kept: Array, axes: Array, children: Array) -> Array:
        self._plan.pop(0)
        self.cells = self.cells // (1 + axes)
        return np.clip(self._counts - children * self.cells, 0, self.cells).prod(axis=1)


class ScatterBoxes(Boxes):
    def __init__(self, scatter: Scatter, stretch: Array) -> None:
        super().__init__(scatter.bounds[0], np.ptp(scatter.bounds, axis=0), stretch)
        self._coordinates = scatter.coordinates
        self._rows = np.arange(scatter.size)
        self._owners = np.zeros(scatter.size, dtype=np.int64)
        self._depth = 0
        self.sizes = np.array([scatter.size])

    def members(self, boxes: Array) -> Sequence[Array]:
        """The rows of the targets in each of these boxes, which must be in ascending order."""
        wanted = np.flatnonzero(np.isin(self._owners, boxes))
        rows = self._rows[wanted[np.argsort(self._owners[wanted], kind="stable")]]
        return np.split(rows, np.cumsum(self.sizes[boxes])[:-1])

    def nodes(self, order: int) -> list[Array]:
        return [chebyshev_nodes(-width / 2, width / 2, order) for width in self.width]

    def split_axes(self) -> Array:
        return self._longest(self.width, (self.width > 0) & (self._depth < DEEPEST))

    def _sizes_of_children(self, kept: Array, axes: Array, children: Array) -> Array:
        self._depth += 1
        position = np.full(len(self.index), -1)
        position[kept] = np.arange(len(kept))
        staying = position[self._owners] >= 0
        self._rows, owners = self._rows[staying], self._owners[staying]
        child = position[owners]
        for axis in np.flatnonzero(axes)[::-1]:
            child = 2 * child + (
                self._coordinates[axis][self._rows] >= self.centres[:, axis][owners]
            )
        sizes = np.bincount(child, minlength=len(children))
        self._owners = (np.cumsum(sizes > 0) - 1)[child]
        return sizes
