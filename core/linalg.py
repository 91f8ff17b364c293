"""NumPy's factorisations, made safe in threads. Use these in place of `np.linalg`'s.

A NumPy that was built without BLAS falls back on a LAPACK of its own, which keeps its variables in
static memory: two calls at once give wrong numbers or crash QGIS. There they take turns.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from .arrays import Array

_turn = threading.Lock()


@cache
def numpy_has_blas() -> bool:
    return built_with_blas(np.__config__)


def built_with_blas(config: Any) -> bool:
    if hasattr(config, "CONFIG"):  # since NumPy 1.26
        return bool(config.CONFIG.get("Build Dependencies", {}).get("blas", {}).get("found"))
    return any(
        "HAVE_CBLAS" in dict(info.get("define_macros", ()))
        for info in vars(config).values()
        if isinstance(info, dict)
    )


def _in_turn(function: Callable[..., Any]) -> Callable[..., Any]:
    def call(*arguments: Any, **options: Any) -> Any:
        if numpy_has_blas():
            return function(*arguments, **options)
        with _turn:
            return function(*arguments, **options)

    return call


cond = _in_turn(np.linalg.cond)
det = _in_turn(np.linalg.det)
eigh = _in_turn(np.linalg.eigh)
eigvalsh = _in_turn(np.linalg.eigvalsh)
inv = _in_turn(np.linalg.inv)
lstsq = _in_turn(np.linalg.lstsq)
qr = _in_turn(np.linalg.qr)
solve = _in_turn(np.linalg.solve)
svd = _in_turn(np.linalg.svd)


def largest_stretch(matrix: Array) -> float:
    """The matrix's 2-norm."""
    return float(svd(matrix, compute_uv=False)[0])
