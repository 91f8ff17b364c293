"""The restricted likelihood of values under a covariance, whatever their drift and their scale."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from . import lapack
from .products import product

STABILISERS = (
    1e-14,
    1e-12,
    1e-10,
    1e-8,
    1e-6,
)  # tried in turn, for each row and of the largest entry


class Restricted:
    """The covariance of what a drift leaves, factorised."""

    def __init__(self, matrix: Array, drift: Array) -> None:
        """`drift` is an orthonormal basis, a column a term."""
        self._drift, self._scale = drift, float(np.abs(matrix).max()) or 1.0
        matrix, drift = np.array(matrix, order="C"), np.ascontiguousarray(drift)
        lapack.subtract_product(matrix, drift, np.ascontiguousarray(product(matrix.T, drift)))
        left = np.ascontiguousarray(product(matrix, drift) - self._scale * drift)
        lapack.subtract_product(matrix, left, drift)
        for stabiliser in STABILISERS:
            self._factor = matrix.copy()
            self._factor.flat[:: len(matrix) + 1] += stabiliser * len(matrix) * self._scale
            try:
                lapack.cholesky(self._factor)
                break
            except np.linalg.LinAlgError:
                if stabiliser == STABILISERS[-1]:
                    raise
        self.freedom = len(matrix) - drift.shape[1]
        self.log_determinant = float(
            2 * np.log(np.diag(self._factor)).sum() - drift.shape[1] * np.log(self._scale)
        )

    def weights(self, values: Array) -> Array:
        """Of dual kriging. Both have a column for each field."""
        rows = np.ascontiguousarray((values - product(self._drift, self._drift.T @ values)).T)
        lapack.divide_rows(rows, self._factor, True)
        lapack.divide_rows(rows, self._factor, False)
        return rows.T

    def precision(self) -> Array:
        return self.weights(np.eye(len(self._factor)))

    def unlikelihood(self, values: Array) -> float:
        """Minus the logarithm of the likelihood, but for a constant."""
        misfit = max(float(values @ self.weights(values[:, None])[:, 0]), 1e-300)
        return float(self.freedom * np.log(misfit) + self.log_determinant) / 2
