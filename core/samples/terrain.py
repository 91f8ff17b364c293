"""The ground under a geological map, kept with its model."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, filled
from ..grid import covering_grid
from ..storage import storable

NODES = 400  # across the map


@storable("terrain")
@dataclass(frozen=True)
class Terrain:
    first: Array  # the place of the first node
    step: float
    heights: Array  # (y, x)

    @classmethod
    def under(cls, points: Array, heights_at: Callable[[Array], Array]) -> Terrain:
        """A void takes the nearest height."""
        lower, upper = points[:, :2].min(axis=0), points[:, :2].max(axis=0)
        step = float((upper - lower).max()) / NODES or 1.0
        grid = covering_grid(lower - 10 * step, upper + 10 * step, (step, step), (False, False))
        heights = heights_at(grid.centres()).reshape(grid.array_shape)
        return cls(grid.centres()[0], step, np.nan_to_num(filled(heights)))

    @property
    def depth(self) -> float:
        """To which the map says something: its relief, or on flat ground a tenth of its size."""
        return max(float(np.ptp(self.heights)), 0.1 * self.step * max(self.heights.shape))

    def __call__(self, points: Array) -> Array:
        from scipy.ndimage import map_coordinates

        nodes = ((points[:, :2] - self.first) / self.step).T[::-1]
        return np.asarray(map_coordinates(self.heights, nodes, order=1, mode="nearest"))
