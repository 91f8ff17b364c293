"""The one loop over folds: for the automatic choice, for `validate` and for calibration."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Array
from ..feedback import Feedback

NEVER_OUT = -1
# From a mask of the samples that are left out, and the rows among them to score, to arrays that
# each have those rows along their last axis.
Predict = Callable[[Array, Array, Feedback], Sequence[Array]]


def cross_validate(
    folds: Array, predict: Predict, feedback: Feedback, most_scored: int | None = None
) -> tuple[Array, list[Array]]:
    """The rows that were scored, and what was predicted for them by models made without them."""
    numbers = np.unique(folds[folds >= 0])
    scored, found = [], []
    for fold, stage in zip(numbers, feedback.stages(len(numbers))):
        stage.step(0)
        rows = np.flatnonzero(folds == fold)
        scored.append(rows[:: len(rows) * len(numbers) // most_scored + 1] if most_scored else rows)
        found.append(predict(folds == fold, scored[-1], stage.quiet()))
    feedback.step(1)
    return np.concatenate(scored), [np.concatenate(parts, axis=-1) for parts in zip(*found)]


def keeping_every_category(folds: Array, groups: Array, labels: Array) -> Array:
    """A category cannot be modelled without any of its samples, so its last groups stay in."""
    kept = folds.copy()
    for fold in np.unique(folds[folds >= 0]):
        out = folds == fold
        for label in np.setdiff1d(labels[out], labels[~out]):
            kept[out & np.isin(groups, groups[labels == label])] = NEVER_OUT
    return kept
