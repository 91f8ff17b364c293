"""The ground under a geological map, kept with its model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..storage import storable


@storable("terrain")
@dataclass(frozen=True)
class Terrain:
    first: Array  # the place of the first node
    step: float
    heights: Array  # (y, x)

    @property
    def depth(self) -> float:
        """To which the map says something: its relief, or on flat ground a tenth of its size."""
        return max(float(np.ptp(self.heights)), 0.1 * self.step * max(self.heights.shape))

    def __call__(self, points: Array) -> Array:
        from scipy.ndimage import map_coordinates

        nodes = ((points[:, :2] - self.first) / self.step).T[::-1]
        return np.asarray(map_coordinates(self.heights, nodes, order=1, mode="nearest"))
