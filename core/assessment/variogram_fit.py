"""Fitting a nugget and nested structures, each with its own anisotropy, by weighted least squares."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..interpolation.anisotropy import Anisotropy
from ..interpolation.kernels import KERNELS
from ..interpolation.variogram import STRUCTURE_TYPES, Structure, Variogram
from ..translation import tr
from .experimental_variogram import Experimental

MOST_STRUCTURES = 3
FEWEST_PAIRS = 5
# One more structure must bring the misfit down to this share.
WORTH_NESTING = 0.6
# Of the variance. Gaussian structures alone overshoot between close samples; a spherical one
# this small stops that and, unlike a nugget, still honours every sample.
LEAST_ROUGHNESS = 0.01
# A slight prior towards isotropy and towards ranges within the data settles what the pairs leave
# open.
PRIOR_WEIGHT = 0.012


def fit_variogram(
    experimental: Experimental,
    field: int,
    most_structures: int = 2,
    feedback: Feedback = LOGGING,
    with_nugget: bool = True,
) -> Variogram:
    if most_structures not in range(1, MOST_STRUCTURES + 1):
        raise InputError(tr("STRUCTURES must be 1, 2 or 3."))
    problem = _Problem(experimental, field, with_nugget)
    best: tuple[float, tuple[str, ...], Array] = (np.inf, (), np.empty(0))
    for _ in range(most_structures):
        attempts = []
        for kind in STRUCTURE_TYPES:
            for reach in (0.15, 0.7):
                feedback.check()
                attempts.append(problem.fit((*best[1], kind), np.r_[best[2], problem.start(reach)]))
        attempt = min(attempts, key=lambda one: one[0])
        if attempt[0] > WORTH_NESTING * best[0]:
            break
        best = attempt
    return problem.variogram(*best[1:])


class _Problem:
    """Each structure is a triangular matrix, which takes an offset to its share of the range.

    Sills and the nugget are linear, so they are solved for at every step.
    """

    def __init__(self, experimental: Experimental, field: int, with_nugget: bool) -> None:
        self._with_nugget = with_nugget
        used = experimental.pairs >= FEWEST_PAIRS
        values = experimental.semivariances[field][used]
        if used.sum() < 3 or not values.any():
            raise InputError(
                tr(
                    "There are too few pairs of samples to fit a variogram. "
                    "Use a larger LAG, or model without VARIOGRAM."
                )
            )
        self._dimensions = experimental.directions.shape[1]
        self._scale = np.r_[np.ones(self._dimensions - 1), experimental.flattening]
        self._scale /= experimental.lag * used.shape[1]
        self._offsets = experimental.examples[used] * self._scale
        self._variance = float(np.average(values, weights=experimental.pairs[used]))
        self._values = values / self._variance
        # Short lags matter most to an interpolation.
        weights = np.sqrt(experimental.pairs[used]) / (np.nonzero(used)[1] + 1)
        self._weights = weights / np.linalg.norm(weights)
        self._upper = np.triu_indices(self._dimensions, 1)

    def start(self, reach: float) -> Array:
        return np.r_[np.full(self._dimensions, -np.log(reach)), np.zeros(len(self._upper[0]))]

    def fit(self, kinds: tuple[str, ...], start: Array) -> tuple[float, tuple[str, ...], Array]:
        from scipy.optimize import least_squares

        def misfit(numbers: Array) -> Array:
            rows = numbers.reshape(len(kinds), -1)
            logs = rows[:, : self._dimensions]
            pulls = [
                logs - logs.mean(axis=1, keepdims=True),
                rows[:, self._dimensions :],
                np.minimum(logs, 0),
            ]
            return np.r_[self._sills(kinds, numbers)[1], PRIOR_WEIGHT * np.hstack(pulls).ravel()]

        found = least_squares(misfit, start, bounds=(-8, 8), max_nfev=40, ftol=1e-4)
        return float(found.cost), kinds, found.x

    def variogram(self, kinds: Sequence[str], numbers: Array) -> Variogram:
        (nugget, *sills), _ = self._sills(kinds, numbers)
        structures: list[Structure] = []
        for kind, sill, matrix in zip(kinds, sills, self._matrices(numbers, len(kinds))):
            anisotropy, stretch = Anisotropy.of_transform(matrix * self._scale)
            rounded = Anisotropy(
                **{key: _rounded(value) for key, value in asdict(anisotropy).items()}
            )
            if sill > 0 or (not structures and not any(sills)):
                sill = _rounded(max(sill, 1e-3) * self._variance)
                structures.append(Structure(kind, sill, _rounded(1 / stretch), rounded))
        if nugget < LEAST_ROUGHNESS and all(
            structure.type == "gaussian" for structure in structures
        ):
            shortest = min(structures, key=lambda structure: structure.range)
            structures.append(
                replace(shortest, type="spherical", sill=_rounded(LEAST_ROUGHNESS * self._variance))
            )
        return Variogram(tuple(structures), _rounded(nugget * self._variance))

    def _matrices(self, numbers: Array, count: int) -> list[Array]:
        matrices = []
        for row in numbers.reshape(count, -1):
            shear = np.eye(self._dimensions)
            shear[self._upper] = row[self._dimensions :]
            matrices.append(np.exp(row[: self._dimensions, None]) * shear)
        return matrices

    def _sills(self, kinds: Sequence[str], numbers: Array) -> tuple[Array, Array]:
        from scipy.optimize import nnls

        columns = [np.full(len(self._values), float(self._with_nugget))]
        for kind, matrix in zip(kinds, self._matrices(numbers, len(kinds))):
            squared = ((self._offsets @ matrix.T) ** 2).sum(axis=2)
            columns.append(1 - KERNELS[kind]().shape(squared).mean(axis=1))
        design, wanted = (
            np.column_stack(columns) * self._weights[:, None],
            self._values * self._weights,
        )
        # The ridge keeps two structures that have become alike from making the system singular.
        sills = nnls(
            np.r_[design, 1e-4 * np.eye(len(columns))], np.r_[wanted, np.zeros(len(columns))]
        )[0]
        return sills, design @ sills - wanted


def _rounded(value: float) -> float:
    return float(f"{value:.4g}")
