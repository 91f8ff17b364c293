"""How well an anisotropy predicts left-out groups, and how that changes with it.

It krigs indicators rather than signed distances. Indicators do not depend on which samples are left
out, so one inverse gives the error of leaving out each group in turn (Dubrule 1983), and the score
is smooth in the anisotropy.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..interpolation import lapack
from ..interpolation.products import product, solve
from ..samples.grouping import SampleGroups


class IndicatorScore:
    """The weighted squared error of kriging each group of a patch from the others."""

    def __init__(
        self,
        points: Array,
        labels: Array,
        count: int,
        groups: SampleGroups,
        folds: Array,
        moved: Array | None = None,
    ) -> None:
        """`folds` marks the fold of each sample, a column each.

        `moved` is where each sample lies while its group is left out, if that differs.
        """
        self._points = points - points.mean(axis=0)
        self._moved = None if moved is None else moved - points.mean(axis=0)
        self._indicators = np.eye(count)[labels]
        self._weights = folds * groups.weights[:, None]
        order = np.argsort(groups.of, kind="stable")[(groups.of < 0).sum() :]
        members = np.split(order, np.cumsum(np.bincount(groups.of[order]))[:-1])
        self._by_size = [
            np.array([g for g in members if len(g) == size])
            for size in sorted(set(map(len, members)))
        ]
        self.group_count, self.are_holes = len(members), groups.are_holes

    def __call__(self, transform: Array) -> Array:
        """(fold, category)"""
        return self._summed(self._kriged(transform)[-1])

    def with_slope(self, transform: Array, side: int | None) -> tuple[Array, Array]:
        """Also how the total, of one side or all, changes with each entry of a further stretch."""
        stretched, apart, precision, duals, errors = self._kriged(transform)
        pulls = 2 * errors * (np.abs(errors) < 1) * self._weights.sum(axis=1, keepdims=True)
        pulls *= 1 if side is None else np.arange(errors.shape[1]) == side
        single, spread = precision.astype(np.float32), np.zeros(precision.shape, dtype=np.float32)
        for rows in self._by_size:
            pulls[rows] = solve(precision[rows[:, :, None], rows[:, None]], pulls[rows])
            spread[rows] = (pulls[rows] @ errors[rows].swapaxes(1, 2)).astype(np.float32) @ single[
                rows
            ]
        # By each entry of the kriging matrix, which is minus a distance.
        by_entry = product(single, spread) - product(product(precision, pulls), duals.T)
        np.fill_diagonal(apart, np.inf)
        by_entry /= np.maximum(apart, 1e-12 * apart[0, 1:].max(), out=apart)
        across = stretched.T @ product(by_entry, stretched)
        own = (stretched.T * (by_entry.sum(axis=0) + by_entry.sum(axis=1))) @ stretched
        return self._summed(errors), across + across.T - own

    def _summed(self, errors: Array) -> Array:
        return product(self._weights.T, np.clip(errors, -1, 1) ** 2)

    def _kriged(self, transform: Array) -> tuple[Array, ...]:
        from scipy.spatial.distance import cdist

        stretched = self._points @ transform.T
        apart = cdist(stretched, stretched)
        # With a constant drift, c - r is as good as -r, and is positive definite for a large c.
        matrix = 2 * apart.max() - apart
        matrix.flat[:: len(matrix) + 1] *= 1 + 1e-9
        precision = lapack.inverse(matrix)
        totals = precision.sum(axis=1, keepdims=True)
        lapack.subtract_product(precision, totals, totals / totals.sum())
        duals, errors = product(precision, self._indicators), np.zeros(self._indicators.shape)
        if self._moved is not None:
            changes = apart - cdist(self._moved @ transform.T, stretched)
        for rows in self._by_size:
            own = solve(precision[rows[:, :, None], rows[:, None]], duals[rows])
            if self._moved is not None:
                own = own - changes[rows] @ (duals - precision[rows].swapaxes(1, 2) @ own)
            errors[rows] = own
        return stretched, apart, precision, duals, errors
