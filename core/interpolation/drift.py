"""The polynomial drift, limited to the terms that the samples can determine."""

from __future__ import annotations

import math
from itertools import combinations_with_replacement

import numpy as np

from .. import linalg
from ..arrays import Array
from ..storage import storable

DRIFT_DEGREES = {"constant": 0, "none": -1, "linear": 1, "quadratic": 2}

# Samples this much thinner one way than another lie on a line or plane, up to rounding.
FLAT = 1e-3


@storable("drift_basis", "degree", "_centre", "_axes", "_mixing")
class DriftBasis:
    """Polynomials up to `degree` that are orthonormal over the samples."""

    def __init__(self, points: Array, degree: int) -> None:
        self.degree = degree
        self._centre = points.mean(axis=0)
        self._axes = np.empty((points.shape[1], 0))
        if degree > 0:
            _, spread, axes = linalg.svd(points - self._centre, full_matrices=False)
            wide = spread > FLAT * spread[0]
            self._axes = axes[wide].T * math.sqrt(len(points)) / spread[wide]
        self._mixing = np.empty((0, 0))
        if degree == 0:
            self._mixing = np.full((1, 1), len(points) ** -0.5)
        elif degree > 0:
            _, strength, mixing = linalg.svd(self._monomials(points), full_matrices=False)
            known = strength > FLAT**2 * strength[0]
            self._mixing = mixing[known].T / strength[known]

    @property
    def is_reduced(self) -> bool:
        """Whether terms were left out, because samples are too few or on a line or plane."""
        dimensions = len(self._centre)
        return self._mixing.shape[1] < math.comb(dimensions + self.degree, dimensions)

    @property
    def constant(self) -> float:
        """The value of its only polynomial, where the degree is 0."""
        return float(self._mixing[0, 0])

    def __call__(self, points: Array) -> Array:
        """A row a point and a column a polynomial."""
        return self._monomials(points) @ self._mixing

    def _monomials(self, points: Array) -> Array:
        return monomials(
            points if self.degree <= 0 else (points - self._centre) @ self._axes, self.degree
        )


def monomials(points: Array, degree: int) -> Array:
    """Every product of up to `degree` coordinates, along the last axis."""
    if degree <= 0:
        return np.ones((*points.shape[:-1], degree + 1))
    return np.stack(
        [
            points[..., list(factors)].prod(axis=-1)
            for power in range(degree + 1)
            for factors in combinations_with_replacement(range(points.shape[-1]), power)
        ],
        axis=-1,
    )


def drift_name(degree: int) -> str:
    return next(name for name, value in DRIFT_DEGREES.items() if value == degree)
