"""Sheets thinner than a cell: the node nearest to one moves into it, so that it is traced whole."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..classification import lowest, margins
from ..grid import Grid

FARTHEST = 0.49  # of a cell, so that no cell folds over


@dataclass(frozen=True)
class Nudges:
    cells: Array  # flat indices
    offsets: Array  # a row a cell, along x, y[, z]
    fields: Array  # (category, cell), where they now are

    @classmethod
    def find(cls, grid: Grid, fields: Array, at_points: Callable[[Array], Array]) -> Nudges:
        """A sheet's margin is shaped like a V, and three nodes show where its tip lies."""
        found = []
        for label, margin in enumerate(margins(fields)):
            for axis in range(grid.dimensions):
                across = np.moveaxis(margin, -1 - axis, 0)
                before, here, after = across[:-2], across[1:-1], across[2:]
                at = np.nonzero((here > 0) & (here <= before) & (here < after))
                slopes = np.maximum(before[at], after[at]) - here[at]
                shifts = (before[at] - after[at]) / (2 * slopes)
                deep = here[at] < slopes * (np.abs(shifts) + 0.3)
                index = [one[deep] for one in at[1:]]
                index.insert(grid.dimensions - 1 - axis, at[0][deep] + 1)
                cells = np.ravel_multi_index(index, grid.array_shape)
                found.append(np.c_[cells, np.full((len(cells), 2), (label, axis)), shifts[deep]])
        table = np.concatenate(found)
        table = table[np.argsort(np.abs(table[:, 3]), kind="stable")]
        cells, labels, axes = table[:, :3].astype(np.int64).T
        ways = np.eye(grid.dimensions)[axes] * grid.cell_size
        offsets = ways * np.clip(table[:, 3:], -FARTHEST, FARTHEST)
        positions = np.unravel_index(cells, grid.array_shape)[::-1]
        centres = np.column_stack([own[at] for own, at in zip(grid.axes, positions)])
        values = at_points(centres + offsets) if len(cells) else np.empty((len(fields), 0))
        kept = np.flatnonzero(lowest(values) == labels)
        kept = kept[np.unique(cells[kept], return_index=True)[1]]
        return cls(cells[kept], offsets[kept], values[:, kept])

    def applied(self, fields: Array) -> Array:
        changed = fields.copy()
        changed.reshape(len(fields), -1)[:, self.cells] = self.fields
        return changed

    def mover(self, grid: Grid) -> Callable[[Array], Array]:
        """From points on the plain grid to where its cells now have them. Its outline stays."""
        from scipy.ndimage import map_coordinates

        shifts = np.zeros((grid.dimensions, grid.size), dtype=np.float32)
        shifts[:, self.cells] = self.offsets.T
        framed = [np.pad(one.reshape(grid.array_shape), 1) for one in shifts]

        def moved(points: Array) -> Array:
            nodes = [
                np.interp(own, np.r_[low, centres, high], np.arange(len(centres) + 2))
                for own, low, centres, high in zip(points.T, grid.lower, grid.axes, grid.upper)
            ]
            return points + np.transpose(
                [map_coordinates(one, nodes[::-1], float, 1, mode="nearest") for one in framed]
            )

        return moved
