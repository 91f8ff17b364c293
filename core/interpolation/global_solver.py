"""Dual kriging on all the given samples at once: one factorisation for every field."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..translation import tr
from .cholesky import SymmetricMatrix
from .drift import DriftBasis
from .expansion import Expansion
from .kernels import Kernel, kernel_matrix

# Added to the diagonal in turn, as shares of the matrix's entries, until the solve is sound.
STABILISERS = (0.0, 1e-13, 1e-11, 1e-9, 1e-7, 1e-5, 1e-3)
# Rounding in the sum of the weighted kernels may reach this share of a field's largest value.
MOST_ROUNDING = 1e-6


@dataclass(frozen=True)
class KrigingModel:
    kernel: Kernel
    transform: Array
    degree: int
    nugget: float  # as a share of the sill


def solve_global(
    points: Array, values: Array, model: KrigingModel, feedback: Feedback = LOGGING
) -> Expansion:
    """Solve (K + nugget I) w + Q c = values with Q^T w = 0, where Q is the drift basis.

    K is positive definite only on weights with Q^T w = 0. With P = I - Q Q^T, the matrix
    P K P + g Q Q^T is so everywhere and has the same solution, so Cholesky serves every kernel.
    """
    centres = points @ model.transform.T
    basis = DriftBasis(centres, model.degree)
    drift = basis(centres)
    trend = drift.T @ values
    allowed = MOST_ROUNDING * np.abs(values).max(axis=0)
    for stabiliser in STABILISERS:
        matrix = SymmetricMatrix(
            len(centres),
            lambda rows, columns: kernel_matrix(model.kernel, centres[rows], centres[columns]),
            feedback,
        )
        magnitude = matrix.magnitude() or 1.0
        matrix.add_to_diagonal(np.full(len(centres), model.nugget + stabiliser * magnitude))
        coupling = matrix.times(drift)
        half = coupling - drift @ (drift.T @ coupling + magnitude * np.eye(drift.shape[1])) / 2
        matrix.subtract_product(np.hstack([half, drift]), np.hstack([drift, half]))
        try:
            matrix.factorise(feedback)
        except np.linalg.LinAlgError:
            continue
        else:
            weights = matrix.solve(values - drift @ trend)
        finally:
            del matrix  # a second attempt must not hold two
        weights -= drift @ (drift.T @ weights)
        if (np.finfo(float).eps * magnitude * np.linalg.norm(weights, axis=0) <= allowed).all():
            coefficients = trend - coupling.T @ weights
            return Expansion(
                model.kernel,
                model.transform,
                centres,
                weights,
                basis,
                coefficients,
                stabiliser * magnitude,
            )
    raise InputError(
        tr(
            "The {kernel} kernel cannot be fitted to these samples. "
            "Use the linear kernel, a shorter RANGE or a NUGGET.",
            kernel=model.kernel.name,
        )
    )
