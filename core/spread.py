"""The length scales of a set of samples, from which default ranges follow."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .arrays import Array
from .neighbours import median_spacing, nearest_distance, search_tree


class Spread:
    """Each measure depends on the samples alone, so a model does not change with its grid."""

    def __init__(self, points: Array) -> None:
        self._points = points

    @cached_property
    def diameter(self) -> float:
        return 2 * float(np.linalg.norm(self._points - self._points.mean(axis=0), axis=1).max())

    @cached_property
    def spacing(self) -> float:
        return median_spacing(self._points)

    @cached_property
    def between(self) -> Array:
        """Places among the samples: each on the line between two of them, always the same."""
        generator = np.random.RandomState(0)
        first, second = self._points[generator.randint(len(self._points), size=(2, 2000))]
        return first + generator.random_sample((2000, 1)) * (second - first)

    @cached_property
    def gap(self) -> float:
        """How far places among the samples are from the nearest one (95th percentile).

        Unlike the spacing, this sees the gaps between drillholes and between clusters.
        """
        return float(np.percentile(nearest_distance(search_tree(self._points), self.between), 95))
