"""The routines of a Cholesky factorisation, in place and without the interpreter lock.

SciPy's Python wrappers hold the lock and copy slices, and NumPy's `cholesky` takes three times as
long, so these call the function pointers that SciPy publishes for Cython. Every matrix is float64
with contiguous rows, which Fortran sees as its transpose.
"""

from __future__ import annotations

import ctypes
from functools import cache
from typing import Any

import numpy as np

from ..arrays import Array


def cholesky(square: Array) -> None:
    """Overwrite the lower triangle with L. Raises LinAlgError unless positive definite."""
    failed = ctypes.c_int()
    _routine("dpotrf")(b"U", _int(len(square)), *_matrix(square), ctypes.byref(failed))
    if failed.value:
        raise np.linalg.LinAlgError


def inverse(square: Array) -> Array:
    """Of a positive definite matrix, which it overwrites."""
    cholesky(square)
    _routine("dpotri")(b"U", _int(len(square)), *_matrix(square), _int(0))
    lower = np.tril(square)
    return lower + np.tril(lower, -1).T


def subtract_product(target: Array, left: Array, right: Array) -> None:
    """target -= left @ right.T"""
    if target.size and left.size:
        sizes = map(_int, (len(right), len(left), left.shape[1]))
        _routine("dgemm")(
            b"T",
            b"N",
            *sizes,
            _float(-1),
            *_matrix(right),
            *_matrix(left),
            _float(1),
            *_matrix(target),
        )


def divide_rows(rows: Array, factor: Array, transposed: bool) -> None:
    """Overwrite `rows` with rows @ inverse(L), or with rows @ inverse(L.T) if `transposed`."""
    half = len(factor) // 2
    if transposed and half >= 48 and len(rows) >= 48:
        # Halving hands most of the work to the matrix product, which runs twice as fast.
        divide_rows(rows[:, :half], factor[:half, :half], True)
        subtract_product(rows[:, half:], rows[:, :half], factor[half:, :half])
        divide_rows(rows[:, half:], factor[half:, half:], True)
    elif rows.size:
        _routine("dtrsm")(
            b"L",
            b"U",
            b"T" if transposed else b"N",
            b"N",
            _int(len(factor)),
            _int(len(rows)),
            _float(1),
            *_matrix(factor),
            *_matrix(rows),
        )


def _int(value: int) -> Any:
    return ctypes.byref(ctypes.c_int(value))


def _float(value: float) -> Any:
    return ctypes.byref(ctypes.c_double(value))


def _matrix(array: Array) -> tuple[Any, Any]:
    if array.dtype != np.float64 or (array.shape[1] > 1 and array.strides[1] != 8):
        raise TypeError("LAPACK needs float64 rows that are contiguous")
    return ctypes.c_void_p(array.ctypes.data), _int(max(array.strides[0] // 8, array.shape[1]))


@cache
def _routine(name: str) -> Any:
    from scipy.linalg import cython_blas, cython_lapack

    capsule = {**cython_blas.__pyx_capi__, **cython_lapack.__pyx_capi__}[name]
    api, anything, text = ctypes.pythonapi, ctypes.py_object, ctypes.c_char_p
    signature = ctypes.PYFUNCTYPE(text, anything)(("PyCapsule_GetName", api))(capsule)
    pointer = ctypes.PYFUNCTYPE(ctypes.c_void_p, anything, text)(("PyCapsule_GetPointer", api))
    return ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * signature.count(b"*"))(
        pointer(capsule, signature)
    )
