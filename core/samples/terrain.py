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

    def __call__(self, points: Array) -> Array:
        from scipy.ndimage import map_coordinates

        nodes = ((points[:, :2] - self.first) / self.step).T[::-1]
        return np.asarray(map_coordinates(self.heights, nodes, order=1, mode="nearest"))
