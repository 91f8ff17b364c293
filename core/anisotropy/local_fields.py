"""Fields whose anisotropy changes from place to place (Martin & Boisvert 2017).

Each part of a partition of unity measures the signed distances of its samples, and interpolates
them, with its own anisotropy. Every part has each sample's own category lowest at that sample, so
their blend honours the samples too.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import islice

import numpy as np

from .. import linalg
from ..arrays import Array, chunks
from ..domains.contest import Contest
from ..feedback import Feedback
from ..grid import Grid
from ..interpolation.expansion import Expansion
from ..interpolation.global_solver import KrigingSystem
from ..interpolation.kriging_model import KrigingModel
from ..interpolation.partition import Partition
from ..interpolation.settings import Settings
from ..interpolation.targets import Lattice, Scatter, Targets
from ..interpolation.thinning import coarse_to_fine
from ..neighbours import nearest_several, search_tree
from ..threads import map_threads, single_threaded_blas

GROWTH, DENSE_GROWTH = 0.8, 0.35
MOST_MEMBERS = 400
NEAREST = {2: 70, 3: 130}  # by dimensions: samples that a part borrows from around it
SPARSE = 25  # and from each of a few thinned sets
OF_EACH_SIDE = 4  # so that every field has something to measure from


class LocalFields:
    """The partition lies in the space of `base`, the overall anisotropy, and so do the transforms."""

    def __init__(
        self,
        contest: Contest,
        model: KrigingModel,
        means: Array,
        settings: Settings,
        size: float,
        dense: bool,
        feedback: Feedback,
    ) -> None:
        """`model.transform` is the base. Parts near a contact are no longer than `size` after it.

        Where samples are `dense`, their count makes the parts small, and they need less overlap.
        """
        self.base, self.size, self._means, self._sill = model.transform, size, means, settings.sill
        self._origin = contest.points.mean(axis=0)
        order = coarse_to_fine(contest.points @ self.base.T)
        self._contest = replace(contest.subset(order), points=self.stretched(contest.points[order]))
        self._model = model
        points, labels = self._contest.points, self._contest.labels
        self.points, self.sides = points, len(contest.fitted_sides)
        self._scales = np.where(
            np.arange(contest.field_count) < len(contest.fitted_sides), 1, 1 / size
        )
        sides = [np.flatnonzero((labels == side).any(axis=1)) for side in range(len(contest.names))]
        trees = [search_tree(points[rows]) for rows in sorted(sides, key=len)[::-1]]

        def too_coarse(centre: Array, longest: float) -> bool:
            near = (tree.query(centre, distance_upper_bound=longest)[0] < longest for tree in trees)
            return longest > size and len(list(islice(filter(None, near), 2))) == 2

        self.partition = Partition(
            points, MOST_MEMBERS, DENSE_GROWTH if dense else GROWTH, feedback, too_coarse, size
        )
        self.centres = np.array([box.centre for box in self.partition.boxes])
        self.transforms = np.tile(np.eye(points.shape[1]), (len(self.centres), 1, 1))
        self._around = _nearest(points, self.centres, 3 * NEAREST[points.shape[1]])
        thinned = [
            points[: len(points) // by]
            for by in (1, 5, 25, 125)
            if by == 1 or len(points) >= SPARSE * by
        ]
        self._afar = np.hstack(
            [
                *(_nearest(some, self.centres, SPARSE) for some in thinned),
                *(rows[_nearest(points[rows], self.centres, OF_EACH_SIDE)] for rows in sides),
            ]
        )
        self._parts: dict[int, Expansion] = {}
        self.allowed_error = settings.tolerance * size / 2

    def stretched(self, points: Array) -> Array:
        return (points - self._origin) @ self.base.T

    def unstretched(self, points: Array) -> Array:
        return linalg.solve(self.base, points.T).T + self._origin

    def forget_parts(self) -> None:
        self._parts = {}

    @single_threaded_blas()
    def refit(self, transforms: Array, feedback: Feedback) -> int:
        """Give the parts these transforms. Returns how many had to be fitted for it."""
        same = np.abs(transforms - self.transforms).max(axis=(1, 2)) < 1e-6
        parts = [index for index, kept in enumerate(same) if not (kept and index in self._parts)]
        self.transforms = np.where(same[:, None, None], self.transforms, transforms)

        def fit(batch: slice) -> list[Expansion]:
            feedback.check()
            return [self._system(index, feedback)[1] for index in parts[batch]]

        batches = list(chunks(len(parts), 8))
        # Small systems are mostly the interpreter's work, which threads only slow down.
        run = map_threads if len(self.points) > 1000 else map
        for batch, fitted in zip(batches, run(fit, batches)):
            self._parts.update(zip(parts[batch], fitted))
            feedback.step(batch.stop / len(parts))
        return len(parts)

    def on_grid(self, grid: Grid, feedback: Feedback) -> Array:
        lattice = Lattice([axis - origin for axis, origin in zip(grid.axes, self._origin)])
        return self.blend(lattice.transformed(self.base), self.allowed_error, feedback).reshape(
            -1, *grid.array_shape
        )

    def at_points(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        if not len(points):
            return np.empty((self._contest.field_count, 0))
        return self.blend(
            Scatter.of(self.stretched(points)), 0 if exactly else self.allowed_error, feedback
        )

    @single_threaded_blas()
    def variance(self, points: Array, feedback: Feedback) -> Array:
        """The blend of the parts' own kriging variances."""
        quiet = feedback.without_progress()

        def local(index: int, inside: Targets) -> Array:
            return self._system(index, quiet)[0].variance(inside.points(), quiet)[None]

        blended = self.partition.blend(Scatter.of(self.stretched(points)), 1, local, feedback)
        return np.repeat(self._sill * blended, self._contest.field_count, axis=0)

    @single_threaded_blas()
    def blend(self, targets: Targets, allowed: float, feedback: Feedback) -> Array:
        count, quiet = self._contest.field_count, feedback.without_progress()

        def local(index: int, inside: Targets) -> Array:
            return self._parts[index].evaluate(inside.alone(), allowed * self._scales, quiet)

        values = self.partition.blend(targets, count, local, feedback)
        values += self._means.reshape(-1, *[1] * len(targets.shape))
        return values

    def _system(self, index: int, feedback: Feedback) -> tuple[KrigingSystem, Expansion]:
        from scipy.spatial.distance import cdist

        transform, contest = self.transforms[index], self._contest
        rows = self._samples_of(index)
        points, labels = contest.points[rows], contest.labels[rows]
        apart = cdist(*[points @ transform.T] * 2)
        values = np.empty((len(rows), len(contest.fitted_sides)))
        for side in contest.fitted_sides:
            touches, inside = (labels == side).any(axis=1), (labels == side).all(axis=1)
            values[:, side] = apart[touches].min(axis=0) - apart[~inside].min(axis=0)
        system = KrigingSystem(points, replace(self._model, transform=transform))
        return system, system.solve(
            contest.extended(values) - self._means, feedback.without_progress()
        )

    def _samples_of(self, index: int) -> Array:
        """Those in the box, those around it in the part's own measure, and a few from afar."""
        box, around = self.partition.boxes[index], self._around[index]
        offsets = (self._contest.points[around] - box.centre) @ self.transforms[index].T
        nearest = np.argsort(np.einsum("ij,ij->i", offsets, offsets), kind="stable")[
            : len(around) // 3
        ]
        rows = np.sort(np.concatenate([box.members, around[nearest], self._afar[index]]))
        return rows[np.diff(rows, prepend=-1) > 0]


def _nearest(points: Array, centres: Array, count: int) -> Array:
    found = nearest_several(search_tree(points), centres, min(count, len(points)))[1]
    return found.reshape(len(centres), -1).astype(np.int32)
