"""A fitted field in its plainest form: weighted kernels plus a polynomial."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import BLOCK, Array, chunks, lattice_points
from ..feedback import LOGGING, Feedback
from ..storage import storable
from ..threads import run_threads
from .direct_sum import direct_sum, sample_terms, target_terms
from .drift import DriftBasis
from .fast_sum import FastSum
from .kernels import Kernel
from .kriging_model import KrigingModel
from .products import product
from .targets import Targets

SMALL_JOB = 12_000_000  # kernel values that cost less than building a tree
FEW_CENTRES = 300  # which cost less than a tree does for each scattered point
TINY_JOB = 100_000  # and less than setting up any quicker sum


@storable("expansion")
@dataclass(frozen=True)
class Expansion:
    """s(u) = sum_i w_i phi(|T u - c_i|) + drift(T u), with a column of weights for each field."""

    model: KrigingModel
    centres: Array
    weights: Array
    basis: DriftBasis
    coefficients: Array
    added_nugget: float = 0.0  # what the solver needed on top of the nugget that it was given

    @property
    def drift_is_reduced(self) -> bool:
        return self.basis.is_reduced

    def exact(self, points: Array, feedback: Feedback = LOGGING) -> Array:
        """The plain dense sum, a row a point."""
        stretched = points @ self.model.transform.T
        values = self.basis(stretched) @ self.coefficients
        step = max(BLOCK // len(self.centres), 1)

        def add(batch: slice) -> None:
            feedback.check()
            for rows in chunks(batch.stop - batch.start, step):
                values[batch][rows] += product(
                    self.model.covariances(stretched[batch][rows], self.centres), self.weights
                )

        run_threads(add, chunks(len(points), 32 * step))
        return values

    def nearly_exact(self, points: Array, feedback: Feedback = LOGGING) -> Array:
        """As `exact` in half the time; on a sample itself, only to about eight digits."""
        terms = [
            (kernel, transform, sample_terms(centres), kernel.sign * weights.T)
            for kernel, transform, centres, weights in self._sums()
        ]

        def total(batch: slice) -> Array:
            values = self.basis(points[batch] @ self.model.transform.T) @ self.coefficients
            for kernel, transform, rows, weights in terms:
                columns = target_terms(transform @ points[batch].T)
                values += direct_sum(kernel, rows, columns, weights, False, feedback).T
            return values

        return np.concatenate(run_threads(total, chunks(len(points), 2048)))

    def evaluate(self, targets: Targets, allowed: Array, feedback: Feedback = LOGGING) -> Array:
        """(field, *targets.shape), each field within its `allowed` error of the dense sum."""
        shape = (self.weights.shape[1], *targets.shape)
        if targets.size * len(self.centres) <= TINY_JOB and self.basis.degree == 0:
            links = self.model.covariances(self.centres, targets.points() @ self.model.transform.T)
            constants = self.coefficients.T * self.basis.constant
            return (product(self.weights.T, links) + constants).reshape(shape)
        if not allowed.any():
            return self.exact(targets.points(), feedback).T.reshape(shape)
        result = self._drift(targets, shape)
        for parts in self._sums():
            kernels = FastSum(*parts, allowed / (1 + len(self.model.nested)), feedback)
            small = targets.size * len(self.centres) <= SMALL_JOB and targets.size <= SMALL_JOB / 50
            if small or (len(targets.shape) == 1 and len(self.centres) <= FEW_CENTRES):
                kernels.add_plainly(result, targets)
            else:
                kernels.add_by_tree(result, targets)
        return result

    def _sums(self) -> Iterator[tuple[Kernel, Array, Array, Array]]:
        """The kernel, transform, centres and weights of each structure."""
        model = self.model
        yield model.kernel, model.transform, self.centres, self.weights
        for term in model.nested:
            yield (
                term.kernel,
                term.transform @ model.transform,
                self.centres @ term.transform.T,
                term.sill * self.weights,
            )

    def _drift(self, targets: Targets, shape: tuple[int, ...]) -> Array:
        if self.basis.degree <= 0:
            constants = self.basis(self.centres[:1]) @ self.coefficients
            return np.repeat(constants.T, targets.size, axis=1).reshape(shape)
        # Three nodes along each axis carry a quadratic exactly.
        nodes = targets.nodes(3)
        values = self.basis(lattice_points(nodes) @ self.model.transform.T) @ self.coefficients
        at_nodes = values.T.reshape(-1, *(len(axis) for axis in reversed(nodes)))
        return np.ascontiguousarray(targets.interpolate(nodes, at_nodes))
