"""The band of uncertainty (Wilde & Deutsch; Martin & Boisvert 2017).

Adding C to the distances outside and taking it from those inside, then interpolating, gives
f + C i, where i is the interpolated sign. Both are fitted once, so any C costs nothing more.
Where that field is between -C and C, the category is uncertain.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Array, diameter
from ..classification import margins
from ..domains.model import DomainModel
from ..errors import InputError
from ..estimators.estimator import Estimator, Fitted
from ..estimators.hierarchy import Level, combine, own_fields
from ..feedback import Feedback
from ..grid import Grid
from ..neighbours import nearest_distance, nearest_rows, search_tree
from ..samples.grouping import find_groups
from ..selection.cross_validation import cross_validate, keeping_every_category
from ..translation import tr

FOLDS = 6
MAP_BLOCKS = 16  # along a map's diagonal
MOST_SCORED = 20_000
UNPROVEN = 3.5  # the band when no error is seen, in usual distances from a left-out sample
LEAST_SHARE = 0.05  # a rarer category counts as if it had this share of the samples


@dataclass(frozen=True)
class BandValues:
    """At some places. For each contest: its distance fields, then as many interpolated signs."""

    levels: Sequence[Level]
    results: Sequence[Array]
    measure_nearest: Callable[[], Array]

    @cached_property
    def nearest_by_contest(self) -> Array:
        """The distance to the nearest sample, as each contest measures it."""
        return self.measure_nearest()

    @cached_property
    def nearest(self) -> Array:
        """At each place, that of the contest whose category is there."""
        distances = self.nearest_by_contest
        if len(distances) == 1:
            return distances[0]
        contest_of = np.array([at for _, (at, _) in sorted(own_fields(self.levels).items())])
        return distances[contest_of[self.widened(0).argmin(axis=0)], np.arange(distances.shape[1])]

    def widened(self, band: float) -> Array:
        """A field for each category."""
        return self.mixed(1, band)

    def mixed(self, distance: float, sign: float) -> Array:
        return combine(self.levels, self.by_contest(distance, sign))

    def by_contest(self, distance: float, sign: float) -> list[Array]:
        halves = (np.split(result, 2) for result in self.results)
        return [distance * first + sign * second for first, second in halves]


@dataclass(frozen=True)
class Jackknife:
    """What the model says at samples that were left out."""

    values: BandValues
    actual: Array
    weights: Array
    groups: int

    def missed(self, band: float) -> float:
        """The share of left-out samples beyond the band on the wrong side, averaged over categories."""
        wrong = (
            margins(self.values.widened(band))[self.actual, np.arange(len(self.actual))] / 2 > band
        )
        shares = np.bincount(self.actual, self.weights) / self.weights.sum()
        return float(
            np.average(wrong, weights=self.weights / np.maximum(shares, LEAST_SHARE)[self.actual])
        )

    def trial_bands(self) -> Array:
        return float(np.median(self.values.nearest)) * np.geomspace(0.02, 10, 60)

    def smallest_band(self, tolerated: float) -> float:
        """The first that misses few enough, or failing that, nearly as few as any.

        A handful of errors, or none, is no proof of a narrow band, so then it has a floor.
        """
        bands = self.trial_bands()
        missed = np.array([self.missed(band) for band in bands])
        errors = int((self.values.widened(0).argmin(axis=0) != self.actual).sum())
        floor = UNPROVEN * float(np.median(self.values.nearest)) / (1 + errors / 3)
        return max(float(bands[np.argmax(missed <= max(tolerated, 1.25 * missed.min()))]), floor)


class BandModel:
    def __init__(
        self, model: DomainModel, estimators: Sequence[Estimator], feedback: Feedback
    ) -> None:
        """Fits the model's observations again, by an estimator a contest, with the signs as well."""
        self.model, stages = model, feedback.stages(len(estimators))
        self._fits = [
            estimator.fit(replace(fit.observations, with_signs=True), model.settings, stage.quiet())
            for estimator, fit, stage in zip(estimators, model.fits_, stages)
        ]

    def on_grid(self, grid: Grid, feedback: Feedback) -> BandValues:
        results = [
            fit.fields.on_grid(grid, stage).astype(np.float32).reshape(-1, grid.size)
            for fit, stage in zip(self._fits, feedback.stages(len(self._fits)))
        ]
        return BandValues(
            self.model.levels_, results, lambda: _nearest(self._fits, grid.centres(), feedback)
        )

    def at_points(self, points: Array, feedback: Feedback) -> BandValues:
        results = [fit.fields.at_points(points, False, feedback) for fit in self._fits]
        return BandValues(
            self.model.levels_, results, lambda: _nearest(self._fits, points, feedback)
        )

    def jackknife(self, feedback: Feedback) -> Jackknife:
        """Whole holes, or tight clusters, are left out, and so is what was learnt from them."""
        samples, settings = self.model.samples_, self.model.settings
        groups = find_groups(samples.points, samples.hole_numbers, feedback)
        if samples.mapped:  # neighbours along a contact would give each other away
            cells = samples.points[:, :2] // (diameter(samples.points[:, :2]) / MAP_BLOCKS)
            blocks = np.unique(cells, axis=0, return_inverse=True)[1].ravel()
            groups = replace(groups, of=np.where(groups.of < 0, groups.of, blocks))
        folds = groups.folds(samples.points, min(FOLDS, groups.count))
        folds = keeping_every_category(folds, groups.of, samples.labels)
        if folds.max() < 0:
            raise InputError(
                tr(
                    "There are too few holes or samples to leave any out, so the "
                    "uncertainty cannot be calibrated. Add samples."
                )
            )

        def predict(out: Array, rows: Array, quiet: Feedback) -> list[Array]:
            gone, places, fits = search_tree(samples.points[out]), samples.points[rows], []
            for fit in self._fits:
                own = nearest_distance(gone, fit.observations.points, quiet, 1.0) == 0
                if samples.mapped:
                    own = out[nearest_rows(samples.points, fit.observations.points)]
                fits.append(
                    fit.settled.fit(fit.observations.without(own), settings, quiet)
                    if own.any()
                    else fit
                )
            results = [fit.fields.at_points(places, False, quiet) for fit in fits]
            return [_nearest(fits, places, quiet), *results]

        rows, (nearest, *results) = cross_validate(folds, predict, feedback, MOST_SCORED)
        values = BandValues(self.model.levels_, results, lambda: nearest)
        count = len(np.unique(groups.of[rows]))
        return Jackknife(values, samples.labels[rows], groups.weights[rows], count)


def _nearest(fits: Sequence[Fitted], points: Array, feedback: Feedback) -> Array:
    """(contest, point)"""
    trees = (
        search_tree(fit.measured(fit.observations.points[fit.observations.plain_rows], feedback))
        for fit in fits
    )
    return np.array(
        [
            nearest_distance(tree, fit.measured(points, feedback), feedback)
            for fit, tree in zip(fits, trees)
        ]
    )
