"""One tool on one workload, in a process of its own so that its peak memory can be read.

Usage: python -m implicit_domains.benchmarks.contender TOOL WORKLOAD RESULT.npz
"""

from __future__ import annotations

import resource
import sys
import tempfile
import time
import timeit
from pathlib import Path

import numpy as np
from scipy.interpolate import RBFInterpolator

from .. import DomainModel, Fault, Interpolator, Uncertainty, load_model
from ..core.arrays import Array
from ..core.domains.voxels import Limits, slabs
from .workloads import FAULTS, WORKLOADS, Workload

SCIPY_STRIDE = 53  # SciPy is timed on every 53rd cell, and its time scaled up


def ours(work: Workload) -> tuple[Array, float]:
    fields = Interpolator(anisotropy="fixed").fit(work.points, work.values).evaluate(work.grid)
    return fields.reshape(len(fields), -1), 0


def categories(work: Workload, anisotropy: str = "fixed") -> tuple[Array, float]:
    """From the categories: signed distances included, and voxels a slab at a time."""
    model = DomainModel(anisotropy=anisotropy).fit(work.points, work.labels)
    if work.grid.dimensions == 2:
        return model.evaluate(work.grid)[:, 0], 0
    limits = Limits(work.grid, work.points)
    return np.concatenate([slab.codes() for slab in slabs(model, work.grid, 2, limits)]), 0


def structured(work: Workload) -> tuple[Array, float]:
    faults = [Fault([(x, -200), (x, 2200)]) for x in FAULTS]
    model = DomainModel(sequence=[5, 4, 3, 2, 1, 0])
    model.fit(work.points, work.labels, holes=np.arange(len(work.points)) // 100, faults=faults)
    limits = Limits(work.grid, work.points)
    return np.concatenate([slab.codes() for slab in slabs(model, work.grid, 2, limits)]), 0


def realizations(work: Workload) -> tuple[Array, float]:
    return Uncertainty(
        DomainModel(anisotropy="fixed").fit(work.points, work.labels), work.grid
    ).volumes, 0


def reuse(work: Workload) -> tuple[Array, float]:
    """Seconds for a fixed fit, to load a default model, and to refit it with the last tenth."""
    known = len(work.points) * 9 // 10
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "model.idm"
        DomainModel().fit(work.points[:known], work.labels[:known]).save(path)
        model = load_model(path)
        jobs = (
            lambda: DomainModel(anisotropy="fixed").fit(work.points, work.labels),
            lambda: load_model(path),
            lambda: model.refit(work.points[known:], work.labels[known:]),
        )
        return np.array([min(timeit.repeat(job, number=1, repeat=3)) for job in jobs]), 0


def ferreus(work: Workload) -> tuple[Array, float]:
    import ferreus_rbf
    from ferreus_rbf import interpolant_config as config

    accuracy = config.FittingAccuracy(0.01, config.FittingAccuracyType.Absolute)
    settings = config.InterpolantSettings(
        config.RBFKernelType.Linear, drift=config.Drift.Constant, fitting_accuracy=accuracy
    )
    fitted = ferreus_rbf.RBFInterpolator(work.points, np.ascontiguousarray(work.values), settings)
    grid = work.grid
    values = fitted.evaluate_grid(
        [*(axis[0] for axis in grid.axes), *grid.upper], list(grid.cell_size)
    )
    return values.T.reshape(-1, grid.size), 0


def scipy(work: Workload) -> tuple[Array, float]:
    """Exact where it can be, else with 64 neighbours. Also gives the time for the other cells."""
    neighbours = 64 if len(work.points) > 10_000 else None
    fitted = RBFInterpolator(work.points, work.values, neighbours, kernel="linear", degree=0)
    cells = work.grid.centres()[::SCIPY_STRIDE]
    start = time.perf_counter()
    values = fitted(cells).T
    return values, (time.perf_counter() - start) * (SCIPY_STRIDE - 1)


TOOLS = {
    "ours": ours,
    "categories": categories,
    "auto": lambda work: categories(work, "auto"),
    "realizations": realizations,
    "reuse": reuse,
    "structured": structured,
    "ferreus": ferreus,
    "scipy": scipy,
}


def main(tool: str, workload: str, result: str) -> None:
    work = WORKLOADS[workload]()
    times: list[float] = []
    while len(times) < 5 and sum(times) < 8:
        start = time.perf_counter()
        values, untimed = TOOLS[tool](work)
        times.append(time.perf_counter() - start + untimed)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (
        1 if sys.platform == "darwin" else 1024
    )
    np.savez(result, values=values, seconds=min(times), peak=peak, first=times[0])


if __name__ == "__main__":
    main(*sys.argv[1:])
