"""A fitted field in its plainest form: weighted kernels plus a polynomial."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Array, chunks
from ..feedback import LOGGING, Feedback
from .drift import DriftBasis
from .kernels import Kernel, kernel_matrix

BLOCK = 65_536  # kernel values that stay in a core's cache


@dataclass(frozen=True)
class Expansion:
    """s(u) = sum_i w_i phi(|T u - c_i|) + drift(T u), with a column of weights for each field."""

    kernel: Kernel
    transform: Array
    centres: Array
    weights: Array
    basis: DriftBasis
    coefficients: Array
    added_nugget: float = 0.0  # what the solver needed on top of the nugget that it was given

    def exact(self, points: Array, feedback: Feedback = LOGGING) -> Array:
        """The plain dense sum, a row a point."""
        stretched = points @ self.transform.T
        values = self.basis(stretched) @ self.coefficients
        for rows in chunks(len(points), BLOCK // len(self.centres)):
            feedback.step(rows.start / len(points))
            values[rows] += kernel_matrix(self.kernel, stretched[rows], self.centres) @ self.weights
        return values
