"""The implicit model: a signed distance field for each category, of which the lowest wins."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..feedback import LOGGING, Feedback
from ..grid import Grid
from ..interpolation.interpolator import Interpolator
from ..interpolation.solvers import choose_solver
from ..samples.cleaning import SKIPPED, Samples, clean_samples
from ..samples.signed_distance import signed_distances
from .distance_map import DistanceMap
from .footprint import Footprint


class DomainModel:
    """Domains from points with a category, in 2D or 3D (Silva 2015).

    `target` models one category against the rest, which is named "not <target>". `ignore` lists
    codes that mean "not logged". Every other keyword is a setting of `Interpolator`.
    """

    def __init__(self, *, target: object = None, ignore: Any = (), **settings: Any) -> None:
        self.target = target
        single = isinstance(ignore, str) or not isinstance(ignore, Iterable)
        self.ignore = [] if ignore is None else [ignore] if single else list(ignore)
        self.interpolator = Interpolator(**settings)

    def fit(
        self, coordinates: ArrayLike, categories: Iterable[object], feedback: Feedback = LOGGING
    ) -> DomainModel:
        """Fit the samples. `categories_` then names the fields, in sorted order."""
        values = categories.tolist() if isinstance(categories, np.ndarray) else list(categories)
        samples = clean_samples(coordinates, values, self.target, self.ignore, feedback)
        self.fit_samples(samples, feedback)
        if samples.target is None:
            self.categories_ = _original_values(samples, values)
        return self

    def fit_samples(self, samples: Samples, feedback: Feedback = LOGGING) -> DomainModel:
        """Fit samples that are clean already."""
        choose_solver(self.interpolator.solver, samples.points, len(samples.names))
        distances = self.sample_distances(samples, feedback.span(0, 0.2))
        self.interpolator.fit(samples.points, distances, feedback.span(0.2, 1))
        self.samples_ = samples
        self.transform_ = self.interpolator.fixed_anisotropy().transform(samples.points.shape[1])
        self.categories_ = np.array(samples.names)
        return self

    def sample_distances(self, samples: Samples, feedback: Feedback = LOGGING) -> Array:
        """The signed distances of the samples themselves, which the fields interpolate."""
        transform = self.interpolator.fixed_anisotropy().transform(samples.points.shape[1])
        return signed_distances(samples.points, samples.labels, transform, feedback)

    def distances(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """Signed distances, a row a point and a column a category; negative inside."""
        return self.interpolator.predict(points, feedback)

    def predict(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """The category at each point."""
        distances = self.distances(points, feedback)
        # Where the fast sum's error could change the winner, the exact sum decides.
        leaders = np.partition(distances, 1, axis=1)
        close = leaders[:, 1] - leaders[:, 0] < 2 * self.interpolator.allowed_error_.max()
        places = np.asarray(points, dtype=float)[close]
        distances[close] = self.interpolator.predict_exactly(places, feedback.without_progress())
        return self.categories_[distances.argmin(axis=1)]

    def evaluate(self, grid: Grid, feedback: Feedback = LOGGING) -> Array:
        """Signed distances at the cell centres, as (category, [z,] y, x)."""
        return self.interpolator.evaluate(grid, feedback)

    def distance_map(
        self, grid: Grid, footprint: Footprint | None = None, feedback: Feedback = LOGGING
    ) -> DistanceMap:
        """The fields on a 2D grid, from which its categories and polygons follow."""
        return DistanceMap.of_samples(grid, self.evaluate(grid, feedback), self.samples_, footprint)


def _original_values(samples: Samples, values: list[object]) -> Array:
    """Numbers where the categories came as numbers, so that predictions compare equal to them."""
    used = {type(values[row]) for row in np.flatnonzero(samples.sample_of_row != SKIPPED).tolist()}
    if all(issubclass(kind, (bool, np.bool_)) for kind in used):
        return np.array([name == "True" for name in samples.names])
    if all(issubclass(kind, (int, np.integer)) for kind in used):
        return np.array([int(name) for name in samples.names])
    if all(issubclass(kind, (int, float, np.number)) for kind in used):
        return np.array([float(name) for name in samples.names])
    return np.array(samples.names)
