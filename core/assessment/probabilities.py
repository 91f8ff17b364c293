"""The probability of each category, calibrated on samples that were left out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .band import BandValues, Jackknife

# Where calibration starts, and what it keeps to when there is little to calibrate on.
USUAL = np.array([0.5, 0.0, -3.0])
PRIOR_WEIGHT = 0.15
CLOSE = 0.1  # of the usual distance: nearer to a sample than this, certainty sets in
CONFIDENCE = 0.94  # a calibration is a little too sure of itself on new ground
EVEN_PRIOR = 25  # the prior for equal weights counts as much as this many left-out holes


@dataclass(frozen=True)
class Calibration:
    """p is proportional to (k + c)^b / (1 + g / d)^a.

    k is the kriged indicator, g how far a field is above the lowest, and d the distance to a sample.
    a, b and c are the most likely for the left-out samples. Close to a sample the exponents grow,
    so that on the sample its category is certain.
    """

    numbers: Array
    scale: float  # the usual distance from a left-out sample to the nearest other

    @classmethod
    def of(cls, jackknife: Jackknife) -> Calibration:
        from scipy.optimize import minimize

        scale = float(np.median(jackknife.values.nearest))
        features, every = _features(jackknife.values, scale), np.arange(len(jackknife.actual))

        def log_loss(numbers: Array) -> float:
            said = _probabilities(numbers, *features)[jackknife.actual, every]
            return -float(np.average(np.log(said + 1e-3), weights=jackknife.weights))

        usual = abs(log_loss(USUAL)) + 1e-3
        found = minimize(
            lambda numbers: (
                log_loss(numbers) / usual
                + PRIOR_WEIGHT / jackknife.groups * ((numbers - USUAL) ** 2).sum()
            ),
            USUAL,
            method="L-BFGS-B",
            bounds=[(-6, 4)] * len(USUAL),
            options={"ftol": 1e-6},
        )
        return cls(found.x, scale)

    def __call__(self, values: BandValues) -> Array:
        """(category, place); each place's add up to one."""
        lags, kriged, sharpness = _features(values, self.scale)
        return _probabilities(self.numbers, lags, kriged, CONFIDENCE * sharpness)


def first_weight(first: Array, second: Array, jackknife: Jackknife) -> float:
    """How much the first of two sets of left-out probabilities should count in their mean."""
    weights = np.linspace(0.5, 1, 21)
    said = [one[jackknife.actual, np.arange(len(jackknife.actual))] for one in (first, second)]
    log_loss = np.array(
        [
            -np.average(
                np.log(weight * said[0] + (1 - weight) * said[1] + 1e-3), weights=jackknife.weights
            )
            for weight in weights
        ]
    )
    prior = EVEN_PRIOR / max(jackknife.groups, 100) * (weights - 0.5) ** 2
    return float(weights[np.argmin(log_loss / (abs(log_loss[0]) + 1e-3) + prior)])


def entropy(probabilities: Array) -> Array:
    """From 0 where the category is certain to 1 where all are equally likely."""
    terms = probabilities * np.log(np.maximum(probabilities, 1e-30))
    return np.clip(-terms.sum(axis=0) / np.log(len(probabilities)), 0, 1)


def reliability(
    probabilities: Array, actual: Array, weights: Array | None = None
) -> list[tuple[float, float, int]]:
    """For each tenth of probability in use: what was said, how often it was so, and of how many."""
    said, happened = probabilities.ravel(), np.eye(len(probabilities))[actual].T.ravel()
    weights = np.tile(np.ones(len(actual)) if weights is None else weights, len(probabilities))
    tenths = np.round(said * 10)
    return [
        (
            float(np.average(said[rows], weights=weights[rows])),
            float(np.average(happened[rows], weights=weights[rows])),
            int(rows.sum()),
        )
        for rows in (tenths == tenth for tenth in np.unique(tenths))
    ]


def brier_score(probabilities: Array, actual: Array) -> float:
    return float(((probabilities - np.eye(len(probabilities))[actual].T) ** 2).sum(axis=0).mean())


def _features(values: BandValues, scale: float) -> tuple[Array, Array, Array]:
    kriged = np.clip(1 - values.mixed(0, 1), 1e-9, 2)
    nearest = np.maximum(values.nearest, 1e-6 * scale).astype(kriged.dtype)
    fields = values.widened(0)
    lags = np.log1p((fields - fields.min(axis=0)) / nearest)
    return lags, kriged / kriged.sum(axis=0), np.hypot(1, CLOSE * scale / nearest)


def _probabilities(numbers: Array, lags: Array, kriged: Array, sharpness: Array) -> Array:
    a, b, c = np.exp(numbers).tolist()
    logits = (b * np.log(kriged + c) - a * lags) * sharpness
    odds = np.exp(np.maximum(logits - logits.max(axis=0), -60))
    return odds / odds.sum(axis=0)
