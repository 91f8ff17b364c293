"""The restricted likelihood of values under a covariance, whatever their drift and their scale.

`drift` is an orthonormal basis, a column a term. `matrix` is overwritten.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from . import lapack
from .products import product


def unlikelihood(matrix: Array, drift: Array, values: Array) -> float:
    """Minus its logarithm, but for a constant. Infinite where the matrix is too ill-conditioned."""
    scale, rest = _project(matrix, drift), (values - drift @ (drift.T @ values))[None]
    try:
        lapack.cholesky(matrix)
    except np.linalg.LinAlgError:
        return np.inf
    lapack.divide_rows(rest, matrix, True)
    misfit, terms = max(float((rest**2).sum()), 1e-300), drift.shape[1]
    log_determinant = 2 * np.log(np.diag(matrix)).sum() - terms * np.log(scale)
    return float((len(values) - terms) * np.log(misfit) + log_determinant) / 2


def precision(matrix: Array, drift: Array) -> Array:
    """The inverse covariance of what the drift leaves. Times the values, it gives their weights."""
    scale = _project(matrix, drift)
    return lapack.inverse(matrix) - product(drift, drift.T) / scale


def _project(matrix: Array, drift: Array) -> float:
    scale = float(np.abs(matrix).max()) or 1.0
    matrix[np.diag_indices(len(matrix))] += 1e-14 * len(matrix) * scale
    matrix -= product(drift, product(drift.T, matrix))
    matrix -= product(product(matrix, drift), drift.T)
    matrix += scale * product(drift, drift.T)
    return scale
