"""Moving every point across the beds by the height of a reference surface, which makes it flat."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ... import linalg
from ...arrays import Array, lattice_points
from ...feedback import LOGGING, Feedback
from ...interpolation.targets import Scatter
from ...neighbours import nearest_distance, search_tree
from ...samples.observations import Observations
from ...storage import storable
from ...threads import single_threaded_blas
from ...translation import tr
from ..warp import Warp
from .horizons import FEWEST_PICKS, Horizon, picked
from .surface import Surface

STRAY_ROUNDS = 3


@storable("unfolding")
@dataclass(frozen=True)
class Unfolding(Warp):
    """A shear along the last axis of the horizon's frame, so volumes stay as they are."""

    horizon: Horizon
    origin: Array
    surface: Surface

    @classmethod
    def along(cls, horizon: Horizon) -> Unfolding:
        origin = horizon.picks.mean(axis=0)
        picks = (horizon.picks - origin) @ horizon.frame.T
        return cls(horizon, origin, Surface.through(picks[:, :-1], picks[:, -1]))

    @property
    def across(self) -> Array:
        return self.horizon.frame[-1]

    def subset(self, rows: Array) -> Unfolding:
        return Unfolding(self.horizon.subset(rows), self.origin, self.surface.subset(rows))

    def without_strays(self) -> Unfolding:
        unfolding = self
        for _ in range(STRAY_ROUNDS):
            kept = unfolding.surface.conforming()
            if kept.all() or kept.sum() < 2 * FEWEST_PICKS[len(self.origin)]:
                break
            unfolding = unfolding.subset(kept)
        return unfolding

    def without(self, withheld: Array) -> Unfolding | None:
        kept = nearest_distance(search_tree(withheld), self.horizon.anchors, limit=1.0) > 0
        return self.subset(kept) if kept.sum() > len(self.origin) else None

    def relearnt(self, observations: Observations, feedback: Feedback) -> Unfolding | None:
        """The same horizon, picked in the holes as they now are, with the same smoothness."""
        old, (thinned, groups) = self.horizon, observations.thinned(feedback)
        if not groups.are_holes or old.name not in observations.names:
            return None
        side = observations.names.index(old.name) if old.name else old.side
        horizon = list(picked(thinned, groups, side, old.frame))[old.rule]
        if len(horizon.picks) <= len(self.origin):
            return None
        new = self.along(horizon)
        return replace(new, surface=replace(new.surface, model=self.surface.model)).without_strays()

    def forward(self, points: Array, allowed: float = 0.0, feedback: Feedback = LOGGING) -> Array:
        return points - self._shifts(points, allowed, feedback)

    def backward(self, points: Array) -> Array:
        return points + self._shifts(points, 0.0, LOGGING)

    @property
    def short_step(self) -> float:
        return 1e-4 / linalg.largest_stretch(self.surface.model.transform)

    def forward_lattice(self, axes: list[Array], allowed: float, feedback: Feedback) -> Array:
        # Along an axis that runs across the beds, every cell moves alike.
        distinct = [axis[:1] if abs(share) == 1 else axis for axis, share in zip(axes, self.across)]
        shifts = self._shifts(lattice_points(distinct), allowed, feedback)
        points = lattice_points(axes).reshape(*map(len, axes[::-1]), -1)
        points -= shifts.reshape(*map(len, distinct[::-1]), -1)
        return points.reshape(-1, len(axes))

    def landmarks(self) -> Array:
        return self.horizon.picks

    def report(self, feedback: Feedback) -> None:
        feedback.info(
            tr(
                "The beds are unfolded along a surface through {name}, picked in {count:,} holes. "
                "The angles and ratios below are those of the unfolded beds.",
                name=self.horizon.name or tr("a group of categories"),
                count=len(self.horizon.picks),
            )
        )

    @single_threaded_blas()
    def _shifts(self, points: Array, allowed: float, feedback: Feedback) -> Array:
        if not len(points):
            return np.empty(points.shape)
        places = Scatter.of((points - self.origin) @ self.horizon.frame[:-1].T)
        if len(self.origin) == 2:  # a curve has few picks, and the fast sum starts at a plane
            allowed = 0.0
        heights = self.surface.expansion.evaluate(places, np.array([allowed]), feedback)
        return heights.T * self.across
