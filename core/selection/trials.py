"""Scores of estimators on left-out holes or clusters, from a few patches where data is large."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Array
from ..estimators.category_settings import CategorySettings
from ..estimators.estimator import Estimator
from ..feedback import Feedback
from ..samples.grouping import SampleGroups
from ..samples.observations import Observations
from .cross_validation import NEVER_OUT, cross_validate
from .global_search import IndicatorScore
from .patches import patches

PATCH = 500  # samples
MOST_PATCHES = {2: 2, 3: 8}  # by dimensions: in 3D there are five numbers to find, not two
FOLDS, ONE_BY_ONE = 5, 12
FEWEST_SEEING = 4
FEW_ERRORS = 0.02
MOST_BOOST = 3  # the most times that a sample of a rare category counts
FEWEST_GROUPS = {True: 5, False: 20}  # holes, and clusters


@dataclass(frozen=True)
class Score:
    right: Array  # for each group, the weight of its samples that were predicted right
    weights: Array
    guessed: float  # the accuracy of saying the commonest side everywhere

    @property
    def accuracy(self) -> float:
        return float(self.right.sum() / self.weights.sum())

    @property
    def is_near_perfect(self) -> bool:
        """Too few errors to learn from. A model that misses a thin seam altogether has few too."""
        return 1 - self.accuracy <= min(FEW_ERRORS, (1 - self.guessed) / 4)

    def lead_over(self, other: Score) -> float:
        """The gain in accuracy, in standard errors of the paired difference."""
        gains = self.right - other.right
        spread = np.sqrt(((gains - self.weights * gains.sum() / self.weights.sum()) ** 2).sum())
        return float(gains.sum() / spread) if spread else 0.0


class Trials:
    def __init__(self, observations: Observations, feedback: Feedback) -> None:
        self.groups = observations.sample_groups(feedback)
        thinned, groups = observations.thinned(feedback)
        self._holes: list[Array] = []  # of each patch's samples, numbered as in the whole
        self.patches: list[tuple[Observations, SampleGroups]] = []
        # A boundary is seen only where there is something besides the commonest side.
        others = observations.labels[:, 0] != np.bincount(observations.labels[:, 0]).argmax()
        seen = len(np.unique(self.groups.of[others & (self.groups.of >= 0)]))
        if self.groups.count >= FEWEST_GROUPS[groups.are_holes] and seen >= FEWEST_SEEING:
            found = patches(
                thinned.points,
                thinned.labels[:, 0],
                groups,
                PATCH,
                MOST_PATCHES[observations.points.shape[1]],
            )
            found = [rows for rows in found if groups.subset(rows).count >= 3]
            self.patches = [(thinned.subset(rows), groups.subset(rows)) for rows in found]
            self._holes = [groups.of[rows] for rows in found]

    def indicator_scores(
        self, placed: Callable[[Array, Array], tuple[Array, Array]] | None = None
    ) -> list[IndicatorScore]:
        """`placed` takes samples and their holes to where they lie in use, and when left out."""
        scores = []
        for (observations, groups), holes in zip(self.patches, self._holes):
            plain = observations.plain_rows
            points, moved = observations.points[plain], None
            if placed:
                points, moved = placed(points, holes[plain])
            labels, count = observations.labels[plain, 0], len(observations.names)
            scores.append(IndicatorScore(points, labels, count, groups.subset(plain), moved))
        return scores

    def score(self, estimator: Estimator, settings: CategorySettings, feedback: Feedback) -> Score:
        def winners(patch: Observations, out: Array, rows: Array, quiet: Feedback) -> list[Array]:
            training, sides = patch.without(out).compacted()
            if len(sides) == 1:
                return [np.full(len(rows), sides[0])]
            fields = estimator.fit(training, settings, quiet).fields
            return [
                np.array(sides)[patch.winners(fields.at_points(patch.points[rows], False, quiet))]
            ]

        right, weights, guessed = [], [], 0.0
        for (observations, groups), stage in zip(self.patches, feedback.stages(len(self.patches))):
            # With few holes, leaving out a fifth of them would test a far sparser model.
            count = groups.count if groups.count <= ONE_BY_ONE else FOLDS
            folds = groups.folds(observations.points, count)
            # Several patches make up in ground for scoring only some folds of each.
            folds[folds >= -(-count // len(self.patches))] = NEVER_OUT
            rows, (found,) = cross_validate(folds, partial(winners, observations), stage)
            hits, scored = np.zeros(len(folds)), folds >= 0
            hits[rows] = found == observations.labels[rows, 0]
            # A thin body is a small share of the ground, and most of the point of the model.
            shares = np.bincount(observations.labels[:, 0], groups.weights)
            worth = (
                groups.weights
                * np.sqrt(shares.max() / np.maximum(shares, shares.max() / MOST_BOOST**2))[
                    observations.labels[:, 0]
                ]
            )
            right.append(np.bincount(groups.of[scored], (hits * worth)[scored]))
            weights.append(np.bincount(groups.of[scored], worth[scored]))
            guessed += worth[scored & (observations.labels[:, 0] == shares.argmax())].sum()
        total = np.concatenate(weights)
        return Score(np.concatenate(right), total, guessed / total.sum())
