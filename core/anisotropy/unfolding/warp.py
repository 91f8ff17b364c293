"""Moving every point across the beds by the height of a reference surface, which makes it flat."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ... import linalg
from ...arrays import Array, chunks, lattice_points
from ...domains.contest import Contest
from ...feedback import LOGGING, Feedback
from ...grid import Grid
from ...interpolation.field_set import Fields
from ...interpolation.targets import Scatter
from ...neighbours import nearest_distance, search_tree
from ...threads import single_threaded_blas
from .horizons import Horizon
from .surface import Surface

# Of the tolerance of the fields, the share that goes to the surface's own fast sum.
TOLERANCE_SHARE = 0.1
MOST_AT_ONCE = 2_000_000  # cells


@dataclass(frozen=True)
class Unfolding:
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

    def picked_among(self, samples: Array) -> Array:
        """Which picks come from the holes of these samples."""
        return nearest_distance(search_tree(samples), self.horizon.anchors, limit=1.0) == 0

    def keeping(self, kept: Array) -> Unfolding | None:
        """None if too few picks are left to make a surface."""
        return self.subset(kept) if kept.sum() > len(self.origin) else None

    @single_threaded_blas()
    def shifts(self, points: Array, allowed: float = 0.0, feedback: Feedback = LOGGING) -> Array:
        if not len(points):
            return np.empty(points.shape)
        places = Scatter.of((points - self.origin) @ self.horizon.frame[:-1].T)
        if len(self.origin) == 2:  # a curve has few picks, and the fast sum starts at a plane
            allowed = 0.0
        heights = self.surface.expansion.evaluate(places, np.array([allowed]), feedback)
        return heights.T * self.across

    def flat(self, points: Array, feedback: Feedback = LOGGING) -> Array:
        return points - self.shifts(points, 0.0, feedback)

    def folded(self, points: Array) -> Array:
        return points + self.shifts(points)

    def jacobians(self, points: Array) -> Array:
        """At each point, the matrix that takes a short offset to the flat one."""
        step = 1e-4 / linalg.largest_stretch(self.surface.model.transform)
        columns = [
            (self.flat(points + offset) - self.flat(points - offset)) / (2 * step)
            for offset in step * np.eye(len(self.origin))
        ]
        return np.stack(columns, axis=-1)


def flattened(contest: Contest, unfolding: Unfolding | None, feedback: Feedback) -> Contest:
    if unfolding is None:
        return contest
    return replace(contest, points=unfolding.flat(contest.points, feedback.without_progress()))


def folded_back(fields: Fields, unfolding: Unfolding | None) -> Fields:
    return fields if unfolding is None else FoldedFields(fields, unfolding)


@dataclass(frozen=True)
class FoldedFields:
    """Fields that were fitted where the beds are flat, as they are in the real ground."""

    flat: Fields
    unfolding: Unfolding

    @property
    def allowed_error(self) -> float:
        return (1 + TOLERANCE_SHARE) * self.flat.allowed_error

    def on_grid(self, grid: Grid, feedback: Feedback) -> Array:
        *others, last = grid.axes
        layers = list(chunks(len(last), max(MOST_AT_ONCE * len(last) // grid.size, 1)))
        values = np.empty(0)
        for part, stage in zip(layers, feedback.stages(len(layers))):
            found = self.flat.at_points(
                self._flat_lattice([*others, last[part]], stage), False, stage
            )
            if not part.start:
                values = np.empty((len(found), *grid.array_shape))
            values[:, part] = found.reshape(values[:, part].shape)
        return values

    def at_points(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        return self.flat.at_points(
            points - self._shifts(points, feedback, exactly), exactly, feedback
        )

    def variance(self, points: Array, feedback: Feedback) -> Array:
        return self.flat.variance(points - self._shifts(points, feedback, True), feedback)

    def _flat_lattice(self, axes: list[Array], feedback: Feedback) -> Array:
        # Along an axis that runs across the beds, every cell moves alike.
        distinct = [
            axis[:1] if abs(share) == 1 else axis
            for axis, share in zip(axes, self.unfolding.across)
        ]
        shifts = self._shifts(lattice_points(distinct), feedback)
        points = lattice_points(axes).reshape(*map(len, axes[::-1]), -1)
        points -= shifts.reshape(*map(len, distinct[::-1]), -1)
        return points.reshape(-1, len(axes))

    def _shifts(self, points: Array, feedback: Feedback, exactly: bool = False) -> Array:
        # A distance changes by about as much as the point that it is measured from moves.
        allowed = 0 if exactly else TOLERANCE_SHARE * self.flat.allowed_error / 2
        return self.unfolding.shifts(points, allowed, feedback.without_progress())
