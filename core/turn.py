"""A grid's turn about the vertical."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import Array


@dataclass(frozen=True)
class Turn:
    """Clockwise about the map's origin, so `degrees` is the azimuth of the grid's y axis."""

    degrees: float = 0.0

    def __bool__(self) -> bool:
        return bool(self.degrees % 360)

    @property
    def axes(self) -> Array:
        """The grid's three axes on the map, a row each."""
        angle = math.radians(self.degrees)
        cosine, sine = math.cos(angle), math.sin(angle)
        return np.array([[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]])

    def to_map(self, points: Array) -> Array:
        count = points.shape[-1]
        return points @ self.axes[:count, :count] if self else points

    def to_grid(self, points: Array) -> Array:
        return Turn(-self.degrees).to_map(points)


UNTURNED = Turn()
