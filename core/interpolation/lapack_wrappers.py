"""The routines of `lapack` through `scipy.linalg`, for where its function pointers are out of reach.

These copy their arguments and hold the interpreter lock, so they are slower in threads.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array


def cholesky(square: Array) -> None:
    from scipy.linalg.lapack import dpotrf

    factor, failed = dpotrf(square.T, lower=False, clean=False)
    if failed:
        raise np.linalg.LinAlgError
    square[:] = factor.T


def invert_factor(square: Array) -> None:
    from scipy.linalg.lapack import dpotri

    square[:] = dpotri(square.T, lower=False)[0].T


def multiply(left: Array, right: Array) -> Array:
    from scipy.linalg import get_blas_funcs

    return get_blas_funcs("gemm", (left, right))(1, right.T, left.T).T


def divide_rows(rows: Array, factor: Array, transposed: bool) -> None:
    from scipy.linalg.blas import dtrsm

    rows[:] = dtrsm(1, factor.T, rows.T, lower=False, trans_a=transposed).T


def solve_each(matrices: Array, values: Array) -> Array:
    from scipy.linalg.lapack import dgesv

    solutions = np.empty(values.shape)
    for index, matrix in enumerate(matrices):
        _, _, solutions[index], failed = dgesv(matrix, values[index])
        if failed:
            raise np.linalg.LinAlgError
    return solutions
