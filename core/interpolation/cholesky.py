"""A symmetric matrix, factorised in place, on every core, in steps short enough to cancel."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ..arrays import BLOCK, Array, chunks
from ..feedback import Feedback
from ..threads import run_threads
from . import lapack
from .products import product

PANEL = 384
ONE_PANEL = 560  # up to this size, LAPACK alone is quicker


class SymmetricMatrix:
    """Holds only the lower triangle, as panels of columns: half the memory of a square array."""

    def __init__(self, size: int, block: Callable[[slice, slice], Array], feedback: Feedback):
        """`block(rows, columns)` gives that part of the matrix."""

        def fill(columns: slice) -> Array:
            feedback.check()
            if size <= ONE_PANEL:
                return block(columns, columns)
            panel = np.empty((size - columns.start, columns.stop - columns.start))
            for rows in chunks(len(panel), BLOCK // PANEL):
                panel[rows] = block(
                    slice(columns.start + rows.start, columns.start + rows.stop), columns
                )
            return panel

        self._columns = list(chunks(size, PANEL if size > ONE_PANEL else size))
        self._panels = run_threads(fill, self._columns)

    def times(self, vectors: Array) -> Array:
        total = np.zeros_like(vectors)
        for columns, panel in zip(self._columns, self._panels):
            total[columns.start :] += product(panel, vectors[columns])
            total[columns] += product(panel[panel.shape[1] :].T, vectors[columns.stop :])
        return total

    def magnitude(self) -> float:
        """The size of the larger entries, judged from the first column."""
        return float(np.abs(self._panels[0][:, 0]).max())

    def add_to_diagonal(self, amounts: Array) -> None:
        for columns, panel in zip(self._columns, self._panels):
            diagonal = np.arange(panel.shape[1])
            panel[diagonal, diagonal] += amounts[columns]

    def subtract_product(self, left: Array, right: Array) -> None:
        """Subtract left @ right.T, which must be symmetric."""
        for columns, panel in zip(self._columns, self._panels):
            lapack.subtract_product(panel, left[columns.start :], right[columns])

    def factorise(self, feedback: Feedback) -> None:
        """Become L, where L L^T is the matrix. Raises LinAlgError unless positive definite."""

        def finish(index: int) -> None:
            panel = self._panels[index]
            lapack.cholesky(panel[: panel.shape[1]])
            lapack.divide_rows(panel[panel.shape[1] :], panel[: panel.shape[1]], transposed=True)

        def update(done: int, index: int) -> None:
            feedback.check()
            panel = self._panels[index]
            below = self._panels[done][-len(panel) :]
            lapack.subtract_product(panel, below, below[: panel.shape[1]])
            if index == done + 1:
                finish(index)  # while the other threads go on with the later panels

        finish(0)
        count = len(self._panels)
        for done in range(count):
            run_threads(partial(update, done), range(done + 1, count))
            feedback.step(1 - (1 - (done + 1) / count) ** 3)

    def solve(self, values: Array) -> Array:
        """Solve the system for each column of values, after `factorise`."""
        rows = self.whiten(values)
        for columns, panel in zip(self._columns[::-1], self._panels[::-1]):
            rows[:, columns] -= product(rows[:, columns.stop :], panel[panel.shape[1] :])
            lapack.divide_rows(rows[:, columns], panel[: panel.shape[1]], transposed=False)
        return np.ascontiguousarray(rows.T)

    def whiten(self, values: Array) -> Array:
        """inverse(L) @ values, transposed."""
        rows = np.array(values.T, order="C")
        for columns, panel in zip(self._columns, self._panels):
            lapack.divide_rows(rows[:, columns], panel[: panel.shape[1]], transposed=True)
            lapack.subtract_product(
                rows[:, columns.stop :], rows[:, columns], panel[panel.shape[1] :]
            )
        return rows
