"""Cross-validation of ways to fit a contest, on whole units and on a subset where data is large."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..domains.contest import Contest
from ..feedback import Feedback
from ..interpolation.field_set import Fields
from ..samples.grouping import Units, find_units
from .global_search import IndicatorScore
from .patches import patches, thinned

PER_HOLE = 22
PATCH = 500  # samples
MOST_PATCHES = {2: 2, 3: 8}  # by dimensions: in 3D there are five numbers to find, not two
FOLDS, ONE_BY_ONE = 5, 12
FEWEST_SEEING = 4
FEW_ERRORS = 0.02
MOST_BOOST = 3  # the most times that a sample of a rare category counts
FEWEST_UNITS = {True: 5, False: 20}  # holes, and clusters


@dataclass(frozen=True)
class Score:
    right: Array  # for each unit, the weight of its samples that were predicted right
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
    def __init__(self, contest: Contest, feedback: Feedback) -> None:
        self.units = find_units(contest.points, contest.units, feedback)
        rows, units = thinned(contest.points, contest.labels[:, 0], self.units, PER_HOLE)
        self.thinned, self.thinned_units = contest.subset(rows), units
        self._holes: list[Array] = []  # of each patch's samples, numbered as in the whole
        self.patches: list[tuple[Contest, Units]] = []
        # A boundary is seen only where there is something besides the commonest side.
        others = contest.labels[:, 0] != np.bincount(contest.labels[:, 0]).argmax()
        seen = len(np.unique(self.units.of[others & (self.units.of >= 0)]))
        if self.units.count >= FEWEST_UNITS[units.are_holes] and seen >= FEWEST_SEEING:
            found = patches(
                self.thinned.points,
                self.thinned.labels[:, 0],
                units,
                PATCH,
                MOST_PATCHES[contest.points.shape[1]],
            )
            found = [rows for rows in found if units.subset(rows).count >= 3]
            self.patches = [(self.thinned.subset(rows), units.subset(rows)) for rows in found]
            self._holes = [units.of[rows] for rows in found]

    def indicator_scores(
        self, placed: Callable[[Array, Array], tuple[Array, Array]] | None = None
    ) -> list[IndicatorScore]:
        """`placed` takes samples and their holes to where they lie in use, and when left out."""
        scores = []
        for (contest, units), holes in zip(self.patches, self._holes):
            plain = contest.plain_rows
            points, moved = contest.points[plain], None
            if placed:
                points, moved = placed(points, holes[plain])
            labels, count = contest.labels[plain, 0], len(contest.names)
            scores.append(IndicatorScore(points, labels, count, units.subset(plain), moved))
        return scores

    def score(
        self, fit: Callable[[Contest, list[int], Array], Fields], feedback: Feedback
    ) -> Score:
        """`fit` gets the training samples, the sides that they have, and the places left out.

        The samples are renumbered to those sides.
        """
        right, weights, guessed = [], [], 0.0
        for (contest, units), stage in zip(self.patches, feedback.stages(len(self.patches))):
            # With few holes, leaving out a fifth of them would test a far sparser model.
            count = units.count if units.count <= ONE_BY_ONE else FOLDS
            folds = units.folds(contest.points, count)
            # Several patches make up in ground for scoring only some folds of each.
            folds[folds >= -(-count // len(self.patches))] = -1
            hits = np.zeros(len(folds))
            for fold in range(folds.max() + 1):
                stage.step(fold / count)
                out = folds == fold
                training, sides = contest.subset(np.flatnonzero(~out)).compacted()
                winners = np.zeros(out.sum(), dtype=int)
                if len(sides) > 1:
                    values = fit(training, sides, contest.points[out]).at_points(
                        contest.points[out], False, stage.quiet()
                    )
                    winners = contest.winners(values)
                hits[out] = np.array(sides)[winners] == contest.labels[out, 0]
            scored = folds >= 0
            # A thin body is a small share of the ground, and most of the point of the model.
            shares = np.bincount(contest.labels[:, 0], units.weights)
            worth = (
                units.weights
                * np.sqrt(shares.max() / np.maximum(shares, shares.max() / MOST_BOOST**2))[
                    contest.labels[:, 0]
                ]
            )
            right.append(np.bincount(units.of[scored], (hits * worth)[scored]))
            weights.append(np.bincount(units.of[scored], worth[scored]))
            guessed += worth[scored & (contest.labels[:, 0] == shares.argmax())].sum()
        total = np.concatenate(weights)
        return Score(np.concatenate(right), total, guessed / total.sum())
