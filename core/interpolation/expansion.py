"""A fitted field in its plainest form: weighted kernels plus a polynomial."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import BLOCK, Array, chunks, lattice_points
from ..feedback import LOGGING, Feedback
from ..threads import run_threads
from .direct_sum import direct_sum, sample_terms, target_terms
from .drift import DriftBasis
from .fast_sum import FastSum
from .kernels import Kernel, squared_distances
from .targets import Targets

SMALL_JOB = 12_000_000  # kernel values that cost less than building a tree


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
        weights = self.kernel.sign * self.weights
        step = max(BLOCK // len(self.centres), 1)

        def add(batch: slice) -> None:
            feedback.check()
            for rows in chunks(batch.stop - batch.start, step):
                squared = squared_distances(stretched[batch][rows], self.centres)
                values[batch][rows] += self.kernel.shape(squared) @ weights

        run_threads(add, chunks(len(points), 32 * step))
        return values

    def nearly_exact(self, points: Array, feedback: Feedback = LOGGING) -> Array:
        """As `exact` in half the time; on a sample itself, only to about eight digits."""
        stretched = points @ self.transform.T
        rows, weights = sample_terms(self.centres), self.kernel.sign * self.weights.T

        def total(batch: slice) -> Array:
            columns = target_terms(stretched[batch].T)
            return direct_sum(self.kernel, rows, columns, weights, False, feedback).T

        sums = np.concatenate(run_threads(total, chunks(len(points), 2048)))
        return sums + self.basis(stretched) @ self.coefficients

    def evaluate(self, targets: Targets, allowed: Array, feedback: Feedback = LOGGING) -> Array:
        """(field, *targets.shape), each field within its `allowed` error of the dense sum."""
        shape = (self.weights.shape[1], *targets.shape)
        if not allowed.any():
            return self.exact(targets.points(), feedback).T.reshape(shape)
        kernels = FastSum(
            self.kernel, self.transform, self.centres, self.weights, allowed, feedback
        )
        result = self._drift(targets, shape)
        if targets.size * len(self.centres) <= SMALL_JOB and targets.size <= SMALL_JOB / 50:
            kernels.add_plainly(result, targets)
        else:
            kernels.add_by_tree(result, targets)
        return result

    def _drift(self, targets: Targets, shape: tuple[int, ...]) -> Array:
        if self.basis.degree <= 0:
            constants = self.basis(self.centres[:1]) @ self.coefficients
            return np.repeat(constants.T, targets.size, axis=1).reshape(shape)
        # Three nodes along each axis carry a quadratic exactly.
        nodes = targets.nodes(3)
        values = self.basis(lattice_points(nodes) @ self.transform.T) @ self.coefficients
        at_nodes = values.T.reshape(-1, *(len(axis) for axis in reversed(nodes)))
        return np.ascontiguousarray(targets.interpolate(nodes, at_nodes))
