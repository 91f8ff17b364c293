"""What a fitted model says about points and grids."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, as_points
from ..classification import category_codes
from ..errors import InputError
from ..estimators.estimator import Fitted
from ..estimators.hierarchy import Level, combine, contest_places, own_fields
from ..estimators.local.points import LocalAnisotropy
from ..feedback import LOGGING, Feedback
from ..grid import Grid
from ..memory import require_grid_memory
from ..neighbours import nearest_distance, search_tree
from ..samples.cleaning import Samples
from ..translation import tr
from ..warps.faults.network import Network
from .bodies import Tidying, impose_codes
from .breaks import Breaks
from .distance_map import DistanceMap
from .faults import FaultResult
from .footprint import Footprint

SHEETS = ("sequence", "vein")  # kinds of fit


class FittedDomains:
    """The half of `DomainModel` that needs a fit."""

    samples_: Samples
    levels_: list[Level]
    fits_: list[Fitted]  # one for each contest
    categories_: Array
    tidying: Tidying
    network_: Network | None
    faults_: list[FaultResult]

    def distances(
        self, points: ArrayLike, feedback: Feedback = LOGGING, exactly: bool = False
    ) -> Array:
        """Signed distances, a row a point and a column a category; negative inside."""
        places = as_points(points, self.dimensions)
        results = [
            fit.fields.at_points(places, exactly, stage) for fit, stage in self._stages(feedback)
        ]
        return combine(self.levels_, results).T

    def labels(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """At each point, the position in `categories_` of its category."""
        distances = self.distances(points, feedback)
        # Where the fast sum's error could change the winner, the exact sum decides.
        leaders = np.partition(distances, 1, axis=1)
        close = leaders[:, 1] - leaders[:, 0] < 2 * max(
            fit.fields.allowed_error for fit in self.fits_
        )
        if close.any():
            distances[close] = self.distances(
                np.asarray(points)[close], feedback.without_progress(), True
            )
        return distances.argmin(axis=1)

    def predict(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """The category at each point."""
        labels = self.labels(points, feedback)
        return self.categories_[labels]

    def evaluate(self, grid: Grid, feedback: Feedback = LOGGING) -> Array:
        """Signed distances at the cell centres, as (category, [z,] y, x)."""
        return self.tidied(grid, self.untidied(grid, feedback), None, feedback)

    def untidied(self, grid: Grid, feedback: Feedback = LOGGING) -> Array:
        """As `evaluate`, before any bodies are merged."""
        as_points([grid.lower], self.dimensions)
        require_grid_memory(grid, len(self.categories_))
        return combine(
            self.levels_, [fit.fields.on_grid(grid, stage) for fit, stage in self._stages(feedback)]
        )

    def tidied(self, grid: Grid, fields: Array, valid: Array | None, feedback: Feedback) -> Array:
        if self.tidying:
            codes = category_codes(fields, valid)
            impose_codes(
                fields,
                self.tidying.apply(
                    grid, codes, self.samples_.points, self.samples_.labels, feedback
                ),
            )
        return fields

    def variance(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """The kriging variance of each category's own field, a row a point."""
        places = as_points(points, self.dimensions)
        results = [fit.fields.variance(places, stage) for fit, stage in self._stages(feedback)]
        return np.column_stack(
            [results[at][side] for _, (at, side) in sorted(own_fields(self.levels_).items())]
        )

    def nearest(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """The distance from each point to the nearest sample that was observed, not interpreted."""
        places = as_points(points, self.dimensions)
        return nearest_distance(
            search_tree(self.samples_.points[: self.samples_.observed]), places, feedback
        )

    @property
    def anisotropy_(self) -> str:
        """fixed, isotropic, global, by_category, unfolded or local; by level in a hierarchy."""
        return ", ".join(fit.kind for fit in self.fits_)

    def local_anisotropy(self) -> LocalAnisotropy:
        """The anisotropy in use, as points. One that is the same everywhere is a single point."""
        found = [fit.anisotropy_points() for fit in self.fits_]
        places = [
            place for place, one in zip(contest_places(self.levels_), found) for _ in one.points
        ]
        return LocalAnisotropy(
            np.concatenate([one.points for one in found]),
            [anisotropy for one in found for anisotropy in one.anisotropies],
            [level for level, _ in places],
            [boundary for _, boundary in places],
        )

    def distance_map(
        self, grid: Grid, footprint: Footprint | None = None, feedback: Feedback = LOGGING
    ) -> DistanceMap:
        """The fields on a 2D grid, from which its categories and polygons follow."""
        fields = self.untidied(grid, feedback).astype(np.float32)
        fields = self.tidied(grid, fields, footprint.cells if footprint else None, feedback)
        found = DistanceMap.of_samples(grid, fields, self.samples_, footprint)
        found = replace(found, breaks=self.breaks(np.asarray, feedback))
        if not self.has_sheets:
            return found
        return found.following_sheets(lambda at: self.distances(at, feedback.quiet()).T)

    def breaks(self, place: Callable[[Array], Array], feedback: Feedback) -> Breaks | None:
        """Its faults, as a plane meets them. `place` takes points of that into the model."""
        if self.network_ is None:
            return None
        return Breaks(
            self.network_,
            self.faults_,
            place,
            lambda at: self.distances(at, feedback.quiet()).argmin(axis=1),
        )

    @property
    def has_sheets(self) -> bool:
        """Whether outlines must look for beds and veins between the cells."""
        return not self.tidying and any(fit.kind in SHEETS for fit in self.fits_)

    @property
    def dimensions(self) -> int:
        return int(self._require_fitted().points.shape[1])

    def _require_fitted(self) -> Samples:
        if not hasattr(self, "fits_"):
            raise InputError(tr("The model has not been fitted. Call fit() first."))
        return self.samples_

    def _stages(self, feedback: Feedback) -> Iterable[tuple[Fitted, Feedback]]:
        return zip(self.fits_, feedback.stages(len(self.fits_)))
