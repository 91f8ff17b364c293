"""Offsets that give each side its logged share of the left-out holes."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..estimators.blend import with_term
from ..estimators.category_settings import CategorySettings
from ..estimators.estimator import Fitted
from ..estimators.remoteness import Among
from ..estimators.tipping import Offsets
from ..feedback import Feedback
from ..translation import tr
from ..warps.depth import Depth
from .cross_validation import cross_validate
from .trials import FEWEST, fold_count, left_out_fields

MOST_SCORED = 50_000
ROUNDS = 40


def keeping_proportions(fit: Fitted, settings: CategorySettings, feedback: Feedback) -> Fitted:
    observations = fit.observations
    groups = observations.sample_groups(feedback)
    if groups.count < FEWEST:
        feedback.warn(tr("KEEP_PROPORTIONS needs three holes or more, and has no effect."))
        return fit

    depth = Depth.of(observations, feedback.quiet())

    def predict(out: Array, rows: Array, quiet: Feedback) -> list[Array]:
        factor = Among.of(observations.without(out), fit.transform, quiet)
        points = observations.points[rows]
        # Each hole hangs from the fold's own ground, or thin cover would win its share in the air.
        ground = depth and depth.without(observations.points[out])
        shifts = ground.backward(depth.forward(points)) - points if depth and ground else 0.0
        return [
            left_out_fields(fit.settled, observations, out, rows, settings, quiet, shifts),
            factor(points + shifts, quiet) / factor.length,
        ]

    folds = groups.folds(observations.points, fold_count(groups))
    rows, (fields, factors) = cross_validate(folds, predict, feedback, MOST_SCORED)
    labels = observations.labels[rows, 0]
    # No offset can bring back a side whose every sample was left out.
    weights = groups.weights[rows] * np.isfinite(fields[labels, np.arange(len(rows))])
    amounts = _balancing(
        np.nan_to_num(fields, nan=1e30), np.maximum(factors, 1e-6), labels, weights
    )
    named = {name or side: float(amounts[side]) for side, name in enumerate(observations.names)}
    return with_term(fit, Offsets(named, fit.transform), 1.0, settings, feedback.quiet())


def _balancing(fields: Array, factors: Array, labels: Array, weights: Array) -> Array:
    """Each side in turn takes the offset with which it wins just its own weight of the samples."""
    amounts, wanted = np.zeros(len(fields)), np.bincount(labels, weights, len(fields))
    for _ in range(ROUNDS):
        before = amounts.copy()
        for side in np.argsort(wanted)[:-1]:  # the host takes what is left
            others = np.delete(fields + np.outer(amounts, factors), side, axis=0).min(axis=0)
            lags = (fields[side] - others) / factors
            order = np.argsort(lags)
            level = np.interp(wanted[side], np.cumsum(weights[order]), lags[order])
            if wanted[side] and abs(level) < 1e20:
                amounts[side] = -level
        if np.allclose(amounts, before, rtol=1e-3):
            break
    return amounts
