"""Dual kriging on all the given samples at once: one factorisation for every field."""

from __future__ import annotations

import numpy as np

from .. import linalg
from ..arrays import Array, chunks, diameter
from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..threads import map_threads
from ..translation import tr
from . import lapack
from .cholesky import SymmetricMatrix
from .drift import DriftBasis
from .expansion import Expansion
from .kriging_model import Derivatives, KrigingModel
from .products import product

# Added to the diagonal in turn, as shares of the matrix's entries, until the solve is sound.
STABILISERS = (0.0, 1e-13, 1e-11, 1e-9, 1e-7, 1e-5, 1e-3)
# Rounding in the sum of the weighted kernels may reach this share of a field's largest value.
MOST_ROUNDING = 1e-6
# A fitted derivative term is stored as two opposite kernels, this share of the data's size apart.
# That is exact to about ten digits, and lets the fast sum treat it like any other.
DIPOLE = 1e-5


class KrigingSystem:
    """(K + nugget I) w + Q c = values with Q^T w = 0, where Q is an orthonormal drift basis.

    K is positive definite only on weights with Q^T w = 0. With P = I - Q Q^T, the matrix
    P K P + g Q Q^T is so everywhere and has the same solution, so Cholesky serves every kernel.
    """

    def __init__(self, points: Array, model: KrigingModel, derivatives: Derivatives | None = None):
        self._model = model
        self._centres = points @ model.transform.T
        self._slopes = None
        if derivatives is None:
            self._basis = DriftBasis(self._centres, model.degree)
            self._drift = self._basis(self._centres)
            self._mixing = np.eye(self._drift.shape[1])
            return
        model.require_smooth()
        given = derivatives.transformed(model.transform)
        # Taken over a tenth of the data's size, derivatives are of a size with the values.
        scale = (
            diameter(self._centres) / 10 / np.linalg.norm(given.directions, axis=1, keepdims=True)
        )
        self._slopes = Derivatives(given.points, given.directions * scale, given.values * scale)
        ahead, behind = (given.points + sign * self._slopes.directions / 2 for sign in (1, -1))
        self._basis = DriftBasis(np.concatenate([self._centres, ahead, behind]), model.degree)
        terms = np.concatenate(
            [self._basis(self._centres), self._basis(ahead) - self._basis(behind)]
        )
        self._drift, self._mixing = terms, np.eye(0)
        if terms.size:
            drift, strength, mixing = linalg.svd(terms, full_matrices=False)
            known = strength > 1e-6 * strength[0]
            self._drift, self._mixing = drift[:, known], mixing[known].T / strength[known]

    def solve(self, values: Array, feedback: Feedback = LOGGING) -> Expansion:
        if self._slopes is not None:
            values = np.concatenate([values, self._slopes.values])
        drift = self._drift
        trend = drift.T @ values
        allowed = MOST_ROUNDING * np.abs(values).max(axis=0)
        for stabiliser in STABILISERS:
            if not self._factorise(stabiliser, feedback):
                continue
            weights = self._matrix.solve(values - drift @ trend)
            weights -= drift @ (drift.T @ weights)
            if (
                np.finfo(float).eps * self._magnitude * np.linalg.norm(weights, axis=0) <= allowed
            ).all():
                coefficients = self._mixing @ (trend - self._coupling.T @ weights)
                return Expansion(
                    self._model,
                    *self._plain_kernels(weights),
                    self._basis,
                    coefficients,
                    stabiliser * self._magnitude,
                )
        raise InputError(
            tr(
                "The {kernel} kernel cannot be fitted to these samples. "
                "Use the linear kernel, a shorter RANGE or a NUGGET.",
                kernel=self._model.kernel.name,
            )
        )

    def variance(self, points: Array, feedback: Feedback = LOGGING) -> Array:
        """The kriging variance, nugget included, in units of the first sill. Call `solve` first."""
        model, drift = self._model, self._drift
        own = model.at_offsets(np.zeros((1, points.shape[1]))) + model.nugget
        among_drift = drift.T @ self._coupling

        def block(rows: slice) -> Array:
            feedback.check()
            targets = points[rows] @ model.transform.T
            links = model.covariances(self._centres, targets)
            if self._slopes is not None:
                links = np.concatenate([links, self._slopes.with_values(model, targets)])
            # Start from the plainest weights that honour the drift, and take off what the rest
            # gain.
            terms = (self._basis(targets) @ self._mixing).T
            plain = own + (terms * (among_drift @ terms - 2 * product(drift.T, links))).sum(axis=0)
            links -= product(self._coupling, terms)
            links -= product(drift, product(drift.T, links))
            return plain - (self._matrix.whiten(links) ** 2).sum(axis=1)

        variance = np.empty(len(points))
        batches = list(chunks(len(points), 1024))
        for rows, values in zip(batches, map_threads(block, batches)):
            variance[rows] = np.maximum(values, 0)
            feedback.step(rows.stop / len(points))
        return variance

    def _factorise(self, stabiliser: float, feedback: Feedback) -> bool:
        drift, count = self._drift, len(self._centres)
        vars(self).pop("_matrix", None)  # a second attempt must not hold two
        matrix = SymmetricMatrix(len(drift), self._block, feedback)
        self._magnitude = magnitude = matrix.magnitude() or 1.0
        diagonal = np.full(len(drift), stabiliser * magnitude)
        diagonal[:count] += self._model.nugget
        matrix.add_to_diagonal(diagonal)
        self._coupling = coupling = matrix.times(drift)
        half = coupling - drift @ (drift.T @ coupling + magnitude * np.eye(drift.shape[1])) / 2
        matrix.subtract_product(np.hstack([half, drift]), np.hstack([drift, half]))
        try:
            matrix.factorise(feedback)
        except np.linalg.LinAlgError:
            return False
        self._matrix = matrix
        return True

    def _block(self, rows: slice, columns: slice) -> Array:
        model, down, across = self._model, self._centres[rows], self._centres[columns]
        values = model.covariances(down, across)
        if self._slopes is None:
            return values
        count = len(self._centres)
        lower, right = (
            self._slopes.subset(slice(max(part.start - count, 0), max(part.stop - count, 0)))
            for part in (rows, columns)
        )
        return np.block(
            [
                [values, right.with_values(model, down).T],
                [lower.with_values(model, across), lower.with_derivatives(model, right)],
            ]
        )

    def _plain_kernels(self, weights: Array) -> tuple[Array, Array]:
        if self._slopes is None:
            return self._centres, weights
        share, count = 10 * DIPOLE, len(self._centres)
        ahead, behind = (
            self._slopes.points + sign * share / 2 * self._slopes.directions for sign in (1, -1)
        )
        pair = weights[count:] / share
        return np.concatenate([self._centres, ahead, behind]), np.concatenate(
            [weights[:count], pair, -pair]
        )


def solve_global(
    points: Array,
    values: Array,
    model: KrigingModel,
    feedback: Feedback = LOGGING,
    derivatives: Derivatives | None = None,
) -> Expansion:
    return KrigingSystem(points, model, derivatives).solve(values, feedback)


def solve_linear(
    centres: Array, apart: Array, values: Array, model: KrigingModel
) -> Expansion | None:
    """A small system of a model that `is_plain`, in a few calls. None if it needs more care.

    The centres have been through the transform, and their distances `apart` are overwritten.
    """
    matrix = np.subtract(2 * apart[0].max() + 1e-300, apart, out=apart)
    rows = np.ones((values.shape[1] + 1, len(values)))
    rows[:-1] = values.T
    try:
        lapack.cholesky(matrix)
    except np.linalg.LinAlgError:
        return None
    pivots = matrix.diagonal()
    if pivots.min() < 1e-4 * pivots[0]:
        return None
    lapack.divide_rows(rows, matrix, True)
    lapack.divide_rows(rows, matrix, False)
    means = rows[:-1].sum(axis=1, keepdims=True) / rows[-1].sum()
    weights = (rows[:-1] - means * rows[-1]).T
    return Expansion(model, centres, weights, DriftBasis(centres, 0), means.T * len(values) ** 0.5)
