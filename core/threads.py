"""Work on every core, in threads: NumPy and BLAS release the interpreter while they compute."""

from __future__ import annotations

import ctypes
import importlib
import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

Item = TypeVar("Item")
Result = TypeVar("Result")

# Past this, threads mostly wait for the interpreter.
MOST_THREADS = 16
_NAME = "implicit_domains"
_lock = threading.Lock()
_holders = 0
_earlier_counts: list[int] = []


def thread_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MOST_THREADS)


def map_threads(work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
    """Results in the order of the items, so that sums do not depend on timing.

    Only a few results wait at a time. Called from a worker, it runs in that worker.
    """
    count = thread_count()
    if count == 1 or threading.current_thread().name.startswith(_NAME):
        yield from map(work, items)
        return
    waiting: deque[Future[Result]] = deque()
    with single_threaded_blas(), ThreadPoolExecutor(count, _NAME) as pool:
        try:
            for item in items:
                waiting.append(pool.submit(work, item))
                if len(waiting) >= 4 * count:
                    yield waiting.popleft().result()
            while waiting:
                yield waiting.popleft().result()
        finally:
            for future in waiting:
                future.cancel()


def run_threads(work: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    listed = list(items)
    return list(map_threads(work, listed) if len(listed) > 1 else map(work, listed))


@contextmanager
def single_threaded_blas() -> Iterator[None]:
    """Keep BLAS from starting threads under ours. The last run to leave restores its setting."""
    global _holders, _earlier_counts
    with _lock:
        _keep_freed_memory()
        controls = _blas_controls()
        if not _holders:
            _earlier_counts = [get() for get, _ in controls]
            for _, put in controls:
                put(1)
        _holders += 1
    try:
        yield
    finally:
        with _lock:
            _holders -= 1
            if not _holders:
                for (_, put), count in zip(controls, _earlier_counts):
                    put(count)


@cache
def _keep_freed_memory() -> None:
    """Once it has freed a block this large, glibc reuses smaller ones instead of mapping each anew."""
    np.empty(31 << 20, dtype=np.uint8)


@cache
def _blas_controls() -> list[tuple[Any, Any]]:
    """The functions that get and set the thread count of NumPy's and SciPy's BLAS.

    threadpoolctl does this too, but QGIS does not ship it.
    """
    names = [
        (f"{prefix}openblas_get_num_threads{suffix}", f"{prefix}openblas_set_num_threads{suffix}")
        for prefix in ("", "scipy_")
        for suffix in ("", "64_")
    ] + [("MKL_Get_Max_Threads", "MKL_Set_Num_Threads")]
    found = {}
    for library in _blas_libraries():
        for getter, setter in names:
            if hasattr(library, getter) and hasattr(library, setter):
                put = getattr(library, setter)
                found[ctypes.cast(put, ctypes.c_void_p).value] = getattr(library, getter), put
    return list(found.values())


def _blas_libraries() -> Iterator[ctypes.CDLL]:
    for name in ("numpy.linalg._umath_linalg", "scipy.linalg.cython_blas"):
        with suppress(ImportError, OSError):
            path = Path(importlib.import_module(name).__file__ or "")
            if sys.platform != "win32":
                yield ctypes.CDLL(str(path))  # a look-up also searches what it links to
                continue
            package = path.parents[1]
            for folder in (package.with_name(f"{package.name}.libs"), package / ".libs"):
                yield from (ctypes.CDLL(str(file)) for file in folder.glob("*openblas*.dll"))
