"""Fields whose anisotropy changes from place to place (Martin & Boisvert 2017).

Each part of a partition of unity measures the signed distances of its samples, and interpolates
them, with its own anisotropy. Every part has each sample's own category lowest at that sample, so
their blend honours the samples too.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

import numpy as np

from ... import linalg
from ...arrays import Array, chunks
from ...coincident import distinct_locations
from ...feedback import Feedback
from ...grid import Grid
from ...interpolation.expansion import Expansion
from ...interpolation.global_solver import KrigingSystem, solve_linear
from ...interpolation.kriging_model import KrigingModel
from ...interpolation.partition import Partition
from ...interpolation.settings import Settings
from ...interpolation.targets import Lattice, Scatter, Targets
from ...neighbours import nearest_distance, nearest_several, search_tree
from ...samples.observations import Attitude, Observations
from ...storage import storable
from ...thinning import coarse_to_fine
from ...threads import map_threads, single_threaded_blas
from ..derivatives import attitude_pattern, derivatives
from ..interpolants import shared_solves

GROWTH, DENSE_GROWTH = 0.8, 0.35
MOST_MEMBERS = 400
NEAREST = {2: 70, 3: 130}  # by dimensions: samples that a part borrows from around it
SPARSE = 25  # and from each of a few thinned sets
OF_EACH_SIDE = 4  # so that every field has something to measure from
NEAREST_ATTITUDES = 12  # that a part borrows from around it


@storable("local_solve")
@dataclass(frozen=True)
class _Solve:
    """Sides that share a system in every part."""

    sides: list[int]
    model: KrigingModel
    sill: float
    fixed: Array | None  # the transform of sides that keep their own anisotropy


@storable(
    "local_fields",
    *("base", "size", "points", "sides", "partition", "centres", "transforms", "allowed_error"),
    *("_origin", "_observations", "_solves", "_means", "_scales", "_around", "_afar", "_parts"),
)
class LocalFields:
    """The partition lies in the space of `base`, the overall anisotropy, and so do the transforms."""

    def __init__(
        self,
        observations: Observations,
        settings: list[Settings],
        fixed_sides: list[int],
        base: Array,
        size: float,
        dense: bool,
        feedback: Feedback,
    ) -> None:
        """Parts near a contact are no longer than `size`.

        Where samples are `dense`, their count makes the parts small, and they need less overlap.
        """
        self.base, self.size, self._origin = base, size, observations.points.mean(axis=0)
        self._solves = _solves(observations, settings, fixed_sides, base, feedback)
        self._means = observations.extended(np.array([one.mean or 0.0 for one in settings]))
        for solve in self._solves:
            self._means[observations.columns(solve.sides)] *= solve.model.degree < 0
        self._observations = observations.subset(
            coarse_to_fine(observations.points @ base.T)
        ).moved(self.stretched, lambda sites: np.tile(base, (len(sites), 1, 1)))
        points, labels = self._observations.points, self._observations.labels
        self.points, self.sides = points, len(observations.fitted_sides)
        self._scales = np.where(
            np.arange(observations.field_count) < len(observations.fitted_sides), 1, 1 / size
        )
        sides = [
            np.flatnonzero((labels == side).any(axis=1)) for side in range(len(observations.names))
        ]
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
        self._parts: dict[int, list[Expansion]] = {}
        self.allowed_error = settings[0].tolerance * size / 2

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

        def fit(batch: slice) -> list[list[Expansion]]:
            feedback.check()
            return [self._fitted(index, feedback) for index in parts[batch]]

        batches = list(chunks(len(parts), 8))
        # Small systems are mostly the interpreter's work, which threads only slow down.
        run = map_threads if len(self.points) > 1000 else map
        for batch, fitted in zip(batches, run(fit, batches)):
            self._parts.update(zip(parts[batch], fitted))
            feedback.step(batch.stop / len(parts))
        return len(parts)

    @single_threaded_blas()
    def pin(self, feedback: Feedback) -> None:
        """Blending adds a slope wherever parts differ, so at each orientation they must agree."""
        if not self._observations.attitudes:
            return
        sites = distinct_locations(np.array([one.point for one in self._observations.attitudes]))[0]
        quiet = feedback.without_progress()
        values = self.blend(Scatter.of(sites), 0, quiet).T - self._means
        for index, box in enumerate(self.partition.boxes):
            feedback.check()
            inside = ((sites > box.lower) & (sites < box.upper)).all(axis=1)
            if inside.any():
                self._parts[index] = self._fitted(index, quiet, (sites[inside], values[inside]))

    def on_grid(self, grid: Grid, feedback: Feedback) -> Array:
        lattice = Lattice([axis - origin for axis, origin in zip(grid.axes, self._origin)])
        return self.blend(lattice.transformed(self.base), self.allowed_error, feedback).reshape(
            -1, *grid.array_shape
        )

    def at_points(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        if not len(points):
            return np.empty((self._observations.field_count, 0))
        return self.blend(
            Scatter.of(self.stretched(points)), 0 if exactly else self.allowed_error, feedback
        )

    @single_threaded_blas()
    def variance(self, points: Array, feedback: Feedback) -> Array:
        """The blend of the parts' own kriging variances."""
        count, quiet = self._observations.field_count, feedback.without_progress()

        def local(index: int, inside: Targets) -> Array:
            values = np.empty((count, inside.size))
            for solve, system, _ in self._systems(index, quiet):
                own = solve.sill * system.variance(inside.points(), quiet)
                values[self._observations.columns(solve.sides)] = own
            return values

        return self.partition.blend(Scatter.of(self.stretched(points)), count, local, feedback)

    @single_threaded_blas()
    def blend(self, targets: Targets, allowed: float, feedback: Feedback) -> Array:
        count, quiet = self._observations.field_count, feedback.without_progress()
        columns = [self._observations.columns(solve.sides) for solve in self._solves]
        order = np.argsort(np.concatenate(columns))

        def local(index: int, inside: Targets) -> Array:
            found = [
                part.evaluate(inside.alone(), allowed * self._scales[own], quiet)
                for part, own in zip(self._parts[index], columns)
            ]
            return found[0] if len(found) == 1 else np.concatenate(found)[order]

        values = self.partition.blend(targets, count, local, feedback)
        values += self._means.reshape(-1, *[1] * len(targets.shape))
        return values

    def _fitted(
        self, index: int, feedback: Feedback, pins: tuple[Array, Array] | None = None
    ) -> list[Expansion]:
        if not self._observations.attitudes and (part := self._plain_part(index)):
            return [part]
        return [part for _, _, part in self._systems(index, feedback.without_progress(), pins)]

    def _plain_part(self, index: int) -> Expansion | None:
        """With the default settings, one matrix of distances serves to measure and to interpolate."""
        from scipy.spatial.distance import cdist

        solve, transform = self._solves[0], self.transforms[index]
        if len(self._solves) > 1 or solve.fixed is not None or not solve.model.is_plain:
            return None
        own = self._observations.subset(self._samples_of(index))
        centres = own.points @ transform.T
        apart = cdist(centres, centres)
        values = own.distances(transform, solve.sides, apart=apart)
        return solve_linear(centres, apart, values, replace(solve.model, transform=transform))

    def _systems(
        self, index: int, feedback: Feedback, pins: tuple[Array, Array] | None = None
    ) -> Iterator[tuple[_Solve, KrigingSystem, Expansion]]:
        """`pins` are places, and the values that the fields must have there."""
        own = self._observations.subset(self._samples_of(index))
        if own.attitudes:
            own = replace(own, attitudes=self._attitudes_of(index))
        for solve in self._solves:
            transform = self.transforms[index] if solve.fixed is None else solve.fixed
            columns, points = own.columns(solve.sides), own.points
            values = own.distances(transform, solve.sides) - self._means[columns]
            if pins:
                apart = nearest_distance(search_tree(pins[0]), points) > 1e-7 * self.size
                points, values = (
                    np.r_[points[apart], pins[0]],
                    np.r_[values[apart], pins[1][:, columns]],
                )
            model = replace(solve.model, transform=transform)
            system = KrigingSystem(points, model, derivatives(own, solve.sides, transform))
            yield solve, system, system.solve(values, feedback)

    def _attitudes_of(self, index: int) -> list[Attitude]:
        box, attitudes = self.partition.boxes[index], self._observations.attitudes
        sites = np.array([one.point for one in attitudes])
        wanted: Any = ((sites >= box.lower) & (sites <= box.upper)).all(axis=1)
        wanted[np.argsort(np.linalg.norm(sites - box.centre, axis=1))[:NEAREST_ATTITUDES]] = True
        return [one for one, kept in zip(attitudes, wanted) if kept]

    def _samples_of(self, index: int) -> Array:
        """Those in the box, those around it in the part's own measure, and a few from afar."""
        box, around = self.partition.boxes[index], self._around[index]
        offsets = (self._observations.points[around] - box.centre) @ self.transforms[index].T
        nearest = np.argsort(np.einsum("ij,ij->i", offsets, offsets), kind="stable")[
            : len(around) // 3
        ]
        rows = np.sort(np.concatenate([[-1], box.members, around[nearest], self._afar[index]]))
        return rows[1:][rows[1:] > rows[:-1]]


def _solves(
    observations: Observations,
    settings: list[Settings],
    fixed_sides: list[int],
    base: Array,
    feedback: Feedback,
) -> list[_Solve]:
    patterns = [
        (attitude_pattern(observations, side), side in fixed_sides) for side in range(len(settings))
    ]
    centred, solves = observations.points - observations.points.mean(axis=0), []
    for sides, own in shared_solves(settings, patterns):
        fixed = sides[0] in fixed_sides
        model = replace(own, anisotropy="fixed" if fixed else "local").kriging_model(
            centred, feedback
        )
        if own.nugget is None and model.kernel.default_nugget and not model.nugget:
            model = replace(model, nugget=own.default_nugget(feedback))
        transform = model.transform @ linalg.inv(base) if fixed else None
        solves.append(_Solve(sides, model, own.sill, transform))
    return solves


def _nearest(points: Array, centres: Array, count: int) -> Array:
    found = nearest_several(search_tree(points), centres, min(count, len(points)))[1]
    return found.reshape(len(centres), -1).astype(np.int32)
