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

from ..arrays import Array
from ..domains.classification import margins
from ..domains.fitting import Fit, refit
from ..domains.hierarchy import Level, combine
from ..domains.model import DomainModel
from ..errors import InputError
from ..feedback import Feedback
from ..grid import Grid
from ..neighbours import nearest_distance, search_tree
from ..samples.grouping import find_units
from ..translation import tr

FOLDS = 6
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
    def nearest(self) -> Array:
        """The distance to the nearest sample, in the model's own measure."""
        return self.measure_nearest()

    def widened(self, band: float) -> Array:
        """A field for each category."""
        return self.mixed(1, band)

    def mixed(self, distance: float, sign: float) -> Array:
        halves = (np.split(result, 2) for result in self.results)
        return combine(self.levels, [distance * first + sign * second for first, second in halves])


@dataclass(frozen=True)
class Jackknife:
    """What the model says at samples that were left out."""

    values: BandValues
    actual: Array
    weights: Array
    units: int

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
    def __init__(self, model: DomainModel, feedback: Feedback) -> None:
        """Refits a fitted model with the signs as well."""
        self.model = model
        self._fits = [
            refit(fit, replace(fit.contest, with_signs=True), stage.quiet())
            for fit, stage in zip(model.fits_, feedback.stages(len(model.fits_)))
        ]

    def on_grid(self, grid: Grid, feedback: Feedback) -> BandValues:
        stages = feedback.stages(len(self._fits))
        results = [
            fit.fields.on_grid(grid, stage).astype(np.float32).reshape(-1, grid.size)
            for fit, stage in zip(self._fits, stages)
        ]
        return BandValues(
            self.model.levels_,
            results,
            lambda: _nearest(self._fits[-1], self.model.samples_.points, grid.centres(), feedback),
        )

    def at_points(self, points: Array, feedback: Feedback) -> BandValues:
        return self._at_points(self._fits, self.model.samples_.points, points, feedback)

    def jackknife(self, feedback: Feedback) -> Jackknife:
        """Whole holes, or tight clusters, are left out; local anisotropy is refined without them."""
        samples = self.model.samples_
        units = find_units(samples.points, samples.units, feedback)
        folds = units.folds(samples.points, min(FOLDS, units.count))
        scored, found = [], []
        for fold, stage in enumerate(feedback.stages(int(folds.max()) + 1)):
            stage.step(0)
            out = folds == fold
            # A category cannot be modelled without any of its samples, so its last units stay.
            for label in np.setdiff1d(samples.labels[out], samples.labels[~out]):
                out &= ~np.isin(units.of, units.of[samples.labels == label])
            if not out.any():
                continue
            gone = search_tree(samples.points[out])
            fits = [
                refit(
                    fit,
                    fit.contest.subset(
                        np.flatnonzero(nearest_distance(gone, fit.contest.points, stage, 1.0) > 0)
                    ),
                    stage.quiet(),
                    refine_again=self.model.anisotropy_points_ is None,
                )
                for fit in self._fits
            ]
            rows = np.flatnonzero(out)
            scored.append(rows[:: len(rows) * FOLDS // MOST_SCORED + 1])
            found.append(
                self._at_points(
                    fits, samples.points[~out], samples.points[scored[-1]], stage.quiet()
                )
            )
        if not scored:
            raise InputError(
                tr(
                    "There are too few holes or samples to leave any out, so the "
                    "uncertainty cannot be calibrated. Add samples."
                )
            )
        rows = np.concatenate(scored)
        results = [np.hstack(parts) for parts in zip(*(values.results for values in found))]
        values = BandValues(
            self.model.levels_, results, lambda: np.concatenate([one.nearest for one in found])
        )
        return Jackknife(
            values, samples.labels[rows], units.weights[rows], len(np.unique(units.of[rows]))
        )

    def _at_points(
        self, fits: Sequence[Fit], samples: Array, points: Array, feedback: Feedback
    ) -> BandValues:
        results = [fit.fields.at_points(points, False, feedback) for fit in fits]
        return BandValues(
            self.model.levels_, results, lambda: _nearest(fits[-1], samples, points, feedback)
        )


def _nearest(fit: Fit, samples: Array, points: Array, feedback: Feedback) -> Array:
    tree = search_tree(fit.measured(samples, feedback))
    return nearest_distance(tree, fit.measured(points, feedback), feedback)
