"""Depth below the ground in place of elevation, which flattens soils and weathering."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, lattice_points
from ..feedback import LOGGING, Feedback
from ..interpolation.interpolator import Interpolator
from ..neighbours import nearest_distance, search_tree
from ..samples.collars import surface_collars
from ..samples.observations import Observations
from ..storage import storable
from ..translation import tr
from .warp import Warp


def ground_through(collars: Array) -> Interpolator:
    """The surface that sags least between the collars, and never overshoots far beyond them."""
    if not np.ptp(collars[:, :2], axis=0).any():  # one place fixes a level surface
        collars = np.r_[collars, collars + np.array([1, 0, 0])]
    return Interpolator(anisotropy="fixed").fit(collars[:, :2], collars[:, 2], LOGGING.quiet())


@storable("depth")
@dataclass(frozen=True)
class Depth(Warp):
    collars: Array
    anchors: Array  # a sample of each collar's hole, which shows when that is left out

    @classmethod
    def of(cls, observations: Observations, feedback: Feedback) -> Depth | None:
        """None unless the samples are in holes, in 3D, under ground that is not level."""
        groups = observations.sample_groups(feedback)
        if observations.dimensions < 3 or not groups.are_holes:
            return None
        collars, holes = surface_collars(observations.points, groups.of)
        if np.ptp(collars[:, 2]) <= 1e-6 * np.ptp(observations.points[:, 2]):
            return None
        thinned, fewer = observations.thinned(feedback)
        numbers, first = np.unique(fewer.of, return_index=True)
        return cls(collars, thinned.points[first[np.searchsorted(numbers, holes)]])

    def without(self, withheld: Array) -> Depth | None:
        kept = nearest_distance(search_tree(withheld), self.anchors, limit=1.0) > 0
        fewer = Depth(self.collars[kept], self.anchors[kept])
        return self._lessened.setdefault(kept.tobytes(), fewer) if kept.any() else None

    def relearnt(self, observations: Observations, feedback: Feedback) -> Depth | None:
        return self.of(observations, feedback)

    def forward(self, points: Array, allowed: float = 0.0, feedback: Feedback = LOGGING) -> Array:
        return points - self._lift(points, feedback)

    def backward(self, points: Array) -> Array:
        return points + self._lift(points, LOGGING)

    def forward_lattice(self, axes: list[Array], allowed: float, feedback: Feedback) -> Array:
        lift = self._lift(lattice_points(axes[:2]), feedback)
        return (lattice_points(axes).reshape(len(axes[2]), -1, 3) - lift).reshape(-1, 3)

    def landmarks(self) -> Array:
        return self.collars

    def report(self, feedback: Feedback) -> None:
        feedback.info(
            tr(
                "Depths count from a surface through {count:,} collars. The angles and ratios "
                "below hold with that surface made level.",
                count=len(self.collars),
            )
        )

    @cached_property
    def _lessened(self) -> dict[bytes, Depth]:
        """So that the candidates of one fold share its ground."""
        return {}

    @cached_property
    def _ground(self) -> Interpolator:
        return ground_through(self.collars)

    def _lift(self, points: Array, feedback: Feedback) -> Array:
        return np.outer(self._ground.predict_exactly(points[:, :2], feedback), [0, 0, 1])
