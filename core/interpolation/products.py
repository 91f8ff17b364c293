"""Matrix products and solutions that stay fast where NumPy's are plain loops.

OSGeo4W's NumPy was built without BLAS, and within QGIS on Linux its products go to GSL's. SciPy
calls BLAS by its Fortran names, which GSL lacks, so there the larger jobs go to SciPy.
"""

from __future__ import annotations

import ctypes
import sys
from functools import cache

import numpy as np

from .. import linalg
from ..arrays import Array
from ..linalg import numpy_has_blas
from . import lapack

SMALL_PRODUCT = 20_000  # multiplications that NumPy's plain loop makes in the time of a call
SMALL_SYSTEM = 24  # unknowns, likewise


@cache
def blas_is_displaced() -> bool:
    """On Linux, a function that the program has loaded wins over NumPy's own of that name."""
    if sys.platform != "linux":
        return False
    try:
        libraries = (
            ctypes.CDLL(None),
            ctypes.CDLL(sys.modules["numpy.linalg._umath_linalg"].__file__),
        )
        used, own = (ctypes.cast(one.cblas_dgemm, ctypes.c_void_p).value for one in libraries)
    except (AttributeError, KeyError, OSError):
        return False
    return used != own


def _numpy_is_fast() -> bool:
    return numpy_has_blas() and not blas_is_displaced()


def product(left: Array, right: Array) -> Array:
    """left @ right, where one of them may be a stack of matrices."""
    if _numpy_is_fast():
        return left @ right
    precision = np.result_type(left, right)
    if min(left.ndim, right.ndim) != 2 or precision not in (np.float32, np.float64):
        return left @ right
    if max(left.size * right.shape[-1], right.size * left.shape[-2]) < SMALL_PRODUCT:
        return left @ right
    left, right = left.astype(precision, copy=False), right.astype(precision, copy=False)
    if right.ndim == 2:
        rows = lapack.multiply(left.reshape(-1, left.shape[-1]), right)
        return rows.reshape(*left.shape[:-1], right.shape[1])
    columns = np.moveaxis(right, -2, 0).reshape(right.shape[-2], -1)
    stack = lapack.multiply(left, columns).reshape(len(left), *right.shape[:-2], right.shape[-1])
    return np.moveaxis(stack, 0, -2)


def dot(left: Array, right: Array) -> Array:
    """As `product` for two matrices, but lets other threads run even when the result is small."""
    return np.dot(left, right) if _numpy_is_fast() else product(left, right)


def solve(matrices: Array, values: Array) -> Array:
    """`np.linalg.solve` for a stack of matrices, each with its columns of values."""
    if numpy_has_blas() or matrices.shape[-1] < SMALL_SYSTEM:
        return linalg.solve(matrices, values)
    return lapack.solve_each(matrices, values)
