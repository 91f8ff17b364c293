"""How much memory is free, so that a job that cannot fit is refused before it starts."""

from __future__ import annotations

import ctypes
import gc
import math
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import InputError
from .grid import Grid
from .translation import tr


def available_memory() -> float:
    """Bytes that this process can still take; infinite where the system does not say."""
    if sys.platform == "win32":
        # MEMORYSTATUSEX: its own size, then physical memory in all and free.
        status = (ctypes.c_uint64 * 8)(64)
        return float(status[2]) if ctypes.windll.kernel32.GlobalMemoryStatusEx(status) else math.inf
    import resource

    limits = [_number("/proc/meminfo", r"MemAvailable:\s*(\d+)", math.inf) * 1024]
    with suppress(ValueError, OSError):
        limits.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    held = _number("/proc/self/status", r"RssAnon:\s*(\d+)", 0) * 1024
    for container in ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"):
        limits.append(_number(container, r"(\d+)", math.inf) - held)
    for kind, used in ((resource.RLIMIT_AS, "VmSize"), (resource.RLIMIT_DATA, "VmData")):
        cap = resource.getrlimit(kind)[0]
        if cap != resource.RLIM_INFINITY:
            limits.append(cap - _number("/proc/self/status", rf"{used}:\s*(\d+)", 0) * 1024)
    return max(min(limits), 0)


def require_memory(needed: float, remedy: str) -> None:
    if needed < 50e6:
        return
    available = available_memory()
    if needed > available:
        raise InputError(
            tr(
                "This needs about {needed:,.1f} GB of memory, and {available:,.1f} GB is free. "
                "{remedy}",
                needed=needed / 1e9,
                available=available / 1e9,
                remedy=remedy,
            )
        )


def require_grid_memory(grid: Grid, fields: int, more: float = 0) -> None:
    """For the fields on a grid, with the copies that evaluating and tracing them make."""
    require_memory(
        grid.size * (20.0 * fields + 70) + more, tr("Use a larger CELL_SIZE or a smaller EXTENT.")
    )


@contextmanager
def collector_paused() -> Iterator[None]:
    """While millions of rows are made, Python would search them all for cycles again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _number(path: str, pattern: str, default: float) -> float:
    try:
        match = re.search(pattern, Path(path).read_text(errors="replace"))
    except OSError:
        return default
    return float(match[1]) if match else default
