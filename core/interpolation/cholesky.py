"""A symmetric matrix that is factorised in place, in steps short enough to cancel."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array, chunks
from ..feedback import Feedback

PANEL = 512


class SymmetricMatrix:
    """Holds only the lower triangle, as panels of columns: half the memory of a square array."""

    def __init__(self, size: int, block: Callable[[slice, slice], Array], feedback: Feedback):
        """`block(rows, columns)` gives that part of the matrix."""
        self._columns = list(chunks(size, PANEL))
        self._panels = []
        for columns in self._columns:
            feedback.check()
            self._panels.append(block(slice(columns.start, size), columns))

    def times(self, vectors: Array) -> Array:
        product = np.zeros_like(vectors)
        for columns, panel in zip(self._columns, self._panels):
            product[columns.start :] += panel @ vectors[columns]
            product[columns] += panel[panel.shape[1] :].T @ vectors[columns.stop :]
        return product

    def magnitude(self) -> float:
        """The size of the larger entries, judged from the first column."""
        return float(np.abs(self._panels[0][:, 0]).max())

    def add_to_diagonal(self, amount: float) -> None:
        for panel in self._panels:
            diagonal = np.arange(panel.shape[1])
            panel[diagonal, diagonal] += amount

    def subtract_product(self, left: Array, right: Array) -> None:
        """Subtract left @ right.T, which must be symmetric."""
        for columns, panel in zip(self._columns, self._panels):
            panel -= left[columns.start :] @ right[columns].T

    def factorise(self, feedback: Feedback) -> None:
        """Become L, where L L^T is the matrix. Raises LinAlgError unless positive definite."""
        from scipy.linalg.blas import dtrsm

        for index, (columns, panel) in enumerate(zip(self._columns, self._panels)):
            width = panel.shape[1]
            for earlier, done in zip(self._columns[:index], self._panels):
                feedback.check()
                below = done[columns.start - earlier.start :]
                panel -= below @ below[:width].T
            panel[:width] = np.linalg.cholesky(panel[:width])
            if len(panel) > width:
                panel[width:] = dtrsm(
                    1, panel[:width].T, panel[width:].T, trans_a=1, overwrite_b=1
                ).T
            share = (index + 1) / len(self._panels)
            feedback.step(share**2 * (3 - 2 * share))

    def solve(self, values: Array) -> Array:
        """Solve the system, after `factorise`."""
        from scipy.linalg.blas import dtrsm

        result = values.copy()
        steps = [
            (columns, panel[: panel.shape[1]].T, panel[panel.shape[1] :])
            for columns, panel in zip(self._columns, self._panels)
        ]
        for columns, upper, below in steps:
            result[columns] = dtrsm(1, upper, result[columns], trans_a=1)
            result[columns.stop :] -= below @ result[columns]
        for columns, upper, below in reversed(steps):
            result[columns] = dtrsm(1, upper, result[columns] - below.T @ result[columns.stop :])
        return result
