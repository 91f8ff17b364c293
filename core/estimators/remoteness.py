"""Factors that are zero on the data and rise away from it, for terms that must not disturb it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..neighbours import nearest_distance, search_tree
from ..samples.observations import Observations
from ..storage import storable

BETWEEN, BEYOND = 0.5, 2.0  # in gaps between holes: where each factor is full, and where it starts


@dataclass(frozen=True)
class Remoteness(ABC):
    sites: Array
    transform: Array
    length: float

    @abstractmethod
    def __call__(self, points: Array, feedback: Feedback) -> Array: ...

    def _nearest(self, points: Array, feedback: Feedback, limit: float = np.inf) -> Array:
        return nearest_distance(self._tree, self._measured(points), feedback, limit)

    @cached_property
    def _tree(self) -> Any:
        return search_tree(self._measured(self.sites))

    def _measured(self, points: Array) -> Array:
        return (points - self.sites[0]) @ self.transform.T


@storable("between_holes")
class Between(Remoteness):
    """Rises smoothly to `length`, that far from the data. It starts level, to spare orientations."""

    @classmethod
    def of(cls, observations: Observations, transform: Array, feedback: Feedback) -> Between:
        some, groups = observations.thinned(feedback)
        gap = groups.usual_gap(some.points @ transform.T)
        return cls(_sites(observations), transform, BETWEEN * gap)

    def __call__(self, points: Array, feedback: Feedback) -> Array:
        return self.length * _smooth(self._nearest(points, feedback, self.length) / self.length)


@storable("among_holes")
class Among(Between):
    """Falls to nothing again beyond the holes, where their proportions say little."""

    def __call__(self, points: Array, feedback: Feedback) -> Array:
        far = self.length * BEYOND / BETWEEN
        nearest = self._nearest(points, feedback, 2 * far)
        return self.length * _smooth(nearest / self.length) * _smooth(2 - nearest / far)


@storable("beyond_holes")
class Beyond(Remoteness):
    """The distance past `length` from the data.

    That length is a plain one, while the distance shrinks along the structure. So beds run on far
    past the last hole, and round bodies do not.
    """

    @classmethod
    def of(cls, observations: Observations, transform: Array, feedback: Feedback) -> Beyond:
        some, groups = observations.thinned(feedback)
        length, sites = BEYOND * groups.usual_gap(some.points), _sites(observations)
        # One site in each small cell is as good from afar, and far quicker.
        cells = (sites - sites[0]) @ transform.T // (length / 8)
        return cls(sites[np.unique(cells, axis=0, return_index=True)[1]], transform, length)

    def __call__(self, points: Array, feedback: Feedback) -> Array:
        return np.maximum(self._nearest(points, feedback) - self.length, 0)


def _sites(observations: Observations) -> Array:
    return np.vstack([observations.points, *(one.point for one in observations.attitudes)])


def _smooth(share: Array) -> Array:
    share = np.clip(share, 0, 1)
    return share**2 * (3 - 2 * share)
