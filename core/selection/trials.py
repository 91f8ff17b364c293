"""What estimators say at left-out holes or clusters: all of them, or a few patches of large data."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Array
from ..estimators.category_settings import CategorySettings
from ..estimators.estimator import Estimator
from ..feedback import Feedback
from ..samples.grouping import SampleGroups
from ..samples.hole_thinning import thinned_rows
from ..samples.observations import Observations
from .cross_validation import NEVER_OUT, cross_validate
from .indicator_score import IndicatorScore
from .patches import patches

# By dimensions: samples in a patch, and patches. The search fits each some hundred times.
SEARCHED = {2: (500, 2), 3: (500, 8)}
SCORED = {2: (500, 2), 3: (1500, 3)}
MOST_UNTHINNED = 3000  # samples; thinning blurs the contacts of thin beds
FOLDS, ONE_BY_ONE = 5, 12  # leaving out a fifth of so few holes would test a far sparser model
FEWEST = 3  # holes or clusters, and those of them that meet more than the commonest side
FEWEST_CLUSTERS = 20
MOST_BOOST = 3  # the most times that a sample of a rare category counts


@dataclass(frozen=True)
class LeftOut:
    rows: Array
    labels: Array
    weights: Array
    groups: int  # how many holes or clusters these samples are in

    def accuracy(self, fields: Array) -> float:
        return float(np.average(np.nanargmin(fields, axis=0) == self.labels, weights=self.weights))


class Trials:
    def __init__(self, observations: Observations, feedback: Feedback) -> None:
        groups = observations.sample_groups(feedback)
        self.fold_count, self.groups = fold_count(groups), groups
        self._samples = replace(observations, holes=groups.of)
        self._folds = groups.folds(observations.points, self.fold_count)
        labels = observations.labels[:, 0]
        seeing = np.unique(groups.of[(labels != np.bincount(labels).argmax()) & (groups.of >= 0)])
        enough = len(seeing) >= FEWEST and (groups.are_holes or groups.count >= FEWEST_CLUSTERS)
        kept, fewer = thinned_rows(observations.points, labels, groups)
        self._searched = self._patches(kept, SEARCHED) if enough else []
        self._thinned_weights = np.zeros(len(labels))
        self._thinned_weights[kept] = fewer.weights
        self._scored, self._weights = [], groups.weights
        if self._searched and groups.are_holes and len(labels) <= MOST_UNTHINNED:
            self._scored = [np.arange(len(labels))]
        elif self._searched:
            self._scored, self._weights = self._patches(kept, SCORED), self._thinned_weights

    @property
    def possible(self) -> bool:
        return bool(self._scored)

    def indicator_scores(
        self, placed: Callable[[Array, Array], tuple[Array, Array | None]] | None = None
    ) -> list[IndicatorScore]:
        """`placed` takes samples and their holes to where they lie in use, and when left out."""
        scores, samples = [], self._samples
        for patch in self._searched:
            rows = patch[samples.subset(patch).plain_rows]
            points, moved = samples.points[rows], None
            if placed:
                points, moved = placed(points, self.groups.of[rows])
            folds = self._folds[rows, None] == np.arange(self.fold_count)
            labels, count = samples.labels[rows, 0], len(samples.names)
            groups = replace(self.groups.subset(rows), weights=self._thinned_weights[rows])
            scores.append(IndicatorScore(points, labels, count, groups, folds, moved))
        return scores

    def left_out(self, few: Sequence[int] = ()) -> LeftOut:
        """For an estimator that is slow, only a `few` folds are scored, each in one patch."""
        rows = np.concatenate(
            [
                patch[folds == fold]
                for patch, folds in self._scored_folds(few)
                for fold in range(self.fold_count)
            ]
        )
        labels, weights = self._samples.labels[rows, 0], self._weights[rows]
        # A thin body is little of the ground, and much of the point of the model.
        shares = np.bincount(labels, weights)
        boosts = np.sqrt(shares.max() / np.maximum(shares, shares.max() / MOST_BOOST**2))
        return LeftOut(rows, labels, weights * boosts[labels], len(np.unique(self.groups.of[rows])))

    def fields(
        self,
        of_fold: Sequence[Estimator],
        settings: CategorySettings,
        feedback: Feedback,
        few: Sequence[int] = (),
    ) -> Array:
        """(side, sample of `left_out`), each from a fit without the sample's fold."""

        def predict(patch: Array, out: Array, rows: Array, quiet: Feedback) -> list[Array]:
            estimator, samples = of_fold[self._folds[patch[rows[0]]]], self._samples.subset(patch)
            return [left_out_fields(estimator, samples, out, rows, settings, quiet)]

        scored = self._scored_folds(few)
        return np.hstack(
            [
                cross_validate(folds, partial(predict, patch), stage)[1][0]
                for (patch, folds), stage in zip(scored, feedback.stages(len(scored)))
            ]
        )

    def folds_in_use(self) -> list[int]:
        """Those that have samples, when each is scored in one patch."""
        every = self._scored_folds(range(self.fold_count))
        return sorted({fold for _, folds in every for fold in folds[folds >= 0].tolist()})

    def _scored_folds(self, few: Sequence[int]) -> list[tuple[Array, Array]]:
        found = []
        for index, patch in enumerate(self._scored):
            folds = self._folds[patch]
            if few:
                folds[(folds % len(self._scored) != index) | ~np.isin(folds, few)] = NEVER_OUT
            found.append((patch, folds))
        return [(patch, folds) for patch, folds in found if folds.max() >= 0]

    def _patches(self, kept: Array, sizes: dict[int, tuple[int, int]]) -> list[Array]:
        some, groups = self._samples.subset(kept), self.groups.subset(kept)
        found = [
            kept[rows]
            for rows in patches(some.points, some.labels[:, 0], groups, *sizes[some.dimensions])
        ]
        return [
            rows
            for rows in found
            if self.groups.subset(rows).count >= FEWEST
            and len(np.unique(self._folds[rows][self._folds[rows] >= 0])) > 1
        ]


def fold_count(groups: SampleGroups) -> int:
    return groups.count if groups.count <= ONE_BY_ONE else FOLDS


def left_out_fields(
    estimator: Estimator,
    samples: Observations,
    out: Array,
    rows: Array,
    settings: CategorySettings,
    feedback: Feedback,
    shifts: Array | float = 0.0,
) -> Array:
    """A field for every side at `rows`, without the samples `out`; NaN for a side that has no more."""
    training, sides = samples.without(out).compacted()
    values = np.full((len(samples.names), len(rows)), np.nan)
    if len(sides) == 1:
        values[sides] = 0
        return values
    fields = estimator.fit(training, settings, feedback).fields
    found = fields.at_points(samples.points[rows] + shifts, False, feedback)
    values[sides] = np.r_[found, -found] if samples.mirrored else found
    return values
