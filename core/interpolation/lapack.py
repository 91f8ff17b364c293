"""Routines of SciPy's BLAS and LAPACK, in place and without the interpreter lock.

SciPy's Python wrappers hold the lock and copy slices, and NumPy's `cholesky` takes three times as
long, so these call the function pointers that SciPy publishes for Cython. Where those cannot be
had, `lapack_wrappers` stands in. Unless said otherwise, a matrix is float64 with contiguous rows,
which Fortran sees as its transpose.
"""

from __future__ import annotations

import ctypes
from functools import cache
from typing import Any

import numpy as np

from ..arrays import Array
from . import lapack_wrappers

_ROUTINES = ("dpotrf", "dpotri", "dgemm", "sgemm", "dtrsm", "dgesv")


@cache
def has_pointers() -> bool:
    try:
        for name in _ROUTINES:
            _routine(name)
    except (ImportError, AttributeError, KeyError, OSError, TypeError, ValueError):
        return False
    return True


def cholesky(square: Array) -> None:
    """Overwrite the lower triangle with L. Raises LinAlgError unless positive definite."""
    if not has_pointers():
        lapack_wrappers.cholesky(square)
        return
    failed = ctypes.c_int()
    _routine("dpotrf")(b"U", _int(len(square)), *_matrix(square), ctypes.byref(failed))
    if failed.value:
        raise np.linalg.LinAlgError


def inverse(square: Array) -> Array:
    """Of a positive definite matrix, which it overwrites."""
    cholesky(square)
    if has_pointers():
        _routine("dpotri")(b"U", _int(len(square)), *_matrix(square), _int(0))
    else:
        lapack_wrappers.invert_factor(square)
    lower = np.tril(square)
    return lower + np.tril(lower, -1).T


def subtract_product(target: Array, left: Array, right: Array) -> None:
    """target -= left @ right.T"""
    if not (target.size and left.size):
        return
    if not has_pointers():
        target -= lapack_wrappers.multiply(left, right.T)
    else:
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
    elif rows.size and not has_pointers():
        lapack_wrappers.divide_rows(rows, factor, transposed)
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


def multiply(left: Array, right: Array) -> Array:
    """left @ right, for matrices of any layout that are both float32 or both float64."""
    if not has_pointers():
        return lapack_wrappers.multiply(left, right)
    name, number = ("sgemm", ctypes.c_float) if left.itemsize == 4 else ("dgemm", ctypes.c_double)
    if left.shape[1] != len(right):
        raise ValueError(f"cannot multiply {left.shape} by {right.shape}")
    result = np.empty((len(left), right.shape[1]), left.dtype)
    (first, turn_first), (second, turn_second) = _by_rows(right), _by_rows(left)
    _routine(name)(
        turn_first,
        turn_second,
        *map(_int, (right.shape[1], len(left), len(right))),
        ctypes.byref(number(1)),
        *_matrix(first, left.dtype),
        *_matrix(second, left.dtype),
        ctypes.byref(number(0)),
        *_matrix(result, left.dtype),
    )
    return result


def solve_each(matrices: Array, values: Array) -> Array:
    """A stack of general systems, each with its columns of values."""
    if not has_pointers():
        return lapack_wrappers.solve_each(matrices, values)
    factors, rows = (np.array(a.swapaxes(1, 2), float, order="C") for a in (matrices, values))
    size, count = _int(values.shape[1]), _int(values.shape[2])
    pivots, failed = (ctypes.c_int * values.shape[1])(), ctypes.c_int()
    routine, flag = _routine("dgesv"), ctypes.byref(failed)
    factor, row = factors.ctypes.data, rows.ctypes.data
    for _ in range(len(factors)):
        routine(size, count, factor, size, pivots, row, size, flag)
        if failed.value:
            raise np.linalg.LinAlgError
        factor, row = factor + factors[0].nbytes, row + rows[0].nbytes
    return rows.swapaxes(1, 2)


def _by_rows(matrix: Array) -> tuple[Array, bytes]:
    """The matrix or its transpose, whichever has contiguous rows, and BLAS's letter for that."""
    for array, letter in ((matrix, b"N"), (matrix.T, b"T")):
        between_rows, in_row = array.strides
        if in_row == array.itemsize and between_rows >= in_row * array.shape[1]:
            return array, letter
    return np.ascontiguousarray(matrix), b"N"


def _int(value: int) -> Any:
    return ctypes.byref(ctypes.c_int(value))


def _float(value: float) -> Any:
    return ctypes.byref(ctypes.c_double(value))


def _matrix(array: Array, dtype: Any = np.float64) -> tuple[Any, Any]:
    size = array.itemsize
    if array.dtype != dtype or (array.shape[1] > 1 and array.strides[1] != size):
        raise TypeError("LAPACK needs contiguous rows of one precision")
    return ctypes.c_void_p(array.ctypes.data), _int(max(array.strides[0] // size, array.shape[1]))


@cache
def _routine(name: str) -> Any:
    from scipy.linalg import cython_blas, cython_lapack

    capsule = {**cython_blas.__pyx_capi__, **cython_lapack.__pyx_capi__}[name]
    api, anything, text = ctypes.pythonapi, ctypes.py_object, ctypes.c_char_p
    signature = ctypes.PYFUNCTYPE(text, anything)(("PyCapsule_GetName", api))(capsule)
    if b"int64" in signature or b"long" in signature:
        raise TypeError("this LAPACK takes 64-bit integers")
    pointer = ctypes.PYFUNCTYPE(ctypes.c_void_p, anything, text)(("PyCapsule_GetPointer", api))
    return ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * signature.count(b"*"))(
        pointer(capsule, signature)
    )
