"""Time, peak memory and agreement beside ferreus_rbf and SciPy, as ratios within one run."""

from __future__ import annotations

import argparse
import logging
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from ..core.arrays import Array
from . import whole_runs
from .checkout import DATA, machine, publish, table
from .checks import Check, checks_table
from .contender import SCIPY_STRIDE
from .workloads import plan


@dataclass(frozen=True)
class Run:
    values: Array
    seconds: float
    peak: float
    first: float  # seconds for the first call in a new process

    def __str__(self) -> str:
        return f"{self.seconds:.3g} s, {self.peak / 1e9:.2f} GB"


RUNS: dict[str, dict[str, str]] = {}


@cache
def measure(tool: str, workload: str, python: str = sys.executable) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder) / "result.npz"
        subprocess.run(
            [python, "-m", f"{__package__}.contender", tool, workload, result], check=True
        )
        with np.load(result) as stored:
            run = Run(
                stored["values"], *(float(stored[one]) for one in ("seconds", "peak", "first"))
            )
    print(f"{workload}, {tool}: {run}", flush=True)
    if python == sys.executable:
        RUNS.setdefault(workload, {})[tool] = str(run)
    return run


def against_peers(workload: str, most: float) -> Iterator[Check]:
    ours, ferreus, scipy = (measure(tool, workload) for tool in ("ours", "ferreus", "scipy"))
    yield Check(workload, "time / ferreus_rbf's", ours.seconds / ferreus.seconds, most=most)
    yield Check(
        workload, "the same, on the first call of a process", ours.first / ferreus.first, most=most
    )
    if workload == "plan":
        same = ((ours.values[:, ::SCIPY_STRIDE] < 0) == (scipy.values < 0)).all(axis=0).mean()
        yield Check(
            workload, "cells with every sign as in SciPy's exact solution", same, least=0.999
        )
    else:
        first, second = ours.values < 0, ferreus.values < 0
        overlap = (first & second).sum() / (first | second).sum()
        yield Check(workload, "IoU of the inside with ferreus_rbf's", overlap, least=0.98)


def scaling() -> Iterator[Check]:
    tenth, whole = measure("categories", "tenth of the mine"), measure("categories", "mine")
    yield Check("mine", "time / a tenth's", whole.seconds / tenth.seconds, most=12)
    yield Check("mine", "peak memory in GB", whole.peak / 1e9, most=4)


def scaling_with_structure() -> Iterator[Check]:
    tenth, whole = measure("structured", "tenth of the basin"), measure("structured", "basin")
    yield Check("basin", "time / a tenth's", whole.seconds / tenth.seconds, most=12)
    yield Check("basin", "peak memory in GB", whole.peak / 1e9, most=2)


def cost_of_auto() -> Iterator[Check]:
    if is_available("albatite"):
        auto, ferreus = measure("auto", "albatite"), measure("ferreus", "albatite")
        yield Check(
            "albatite",
            "time by default / ferreus_rbf's with no choice",
            auto.seconds / ferreus.seconds,
            most=1,
        )


def cost_of_realizations() -> Iterator[Check]:
    for workload in ("plan", "drillholes"):
        one, many = measure("categories", workload), measure("realizations", workload)
        yield Check(
            workload,
            "time for 100 realizations, calibration included / one model",
            many.seconds / one.seconds,
            most=10,
        )


def cost_of_reuse() -> Iterator[Check]:
    for workload in ("plan", "drillholes"):
        fixed, load, refit = measure("reuse", workload).values
        yield Check(workload, "time to load a saved model / a fixed fit", load / fixed, most=0.5)
        yield Check(workload, "time to refit a default model / a fixed fit", refit / fixed, most=2)


def is_available(name: str) -> bool:
    missing = name == "albatite" and not (DATA / "albatite_distances.csv").exists()
    if missing:
        print("albatite: skipped; set IMPLICIT_DOMAINS_DATA to the folder that has it")
    return not missing


def through_qgis() -> Iterator[Check]:
    """QGIS's start-up is the time that it takes to print an algorithm's help."""
    work = plan()
    with tempfile.TemporaryDirectory() as folder:

        def seconds(*arguments: str) -> float:
            start = time.perf_counter()
            subprocess.run(
                [os.environ["QGIS_PROCESS"], *arguments],
                cwd=folder,
                capture_output=True,
                check=True,
            )
            return time.perf_counter() - start

        rows = np.column_stack([work.points, work.labels])
        np.savetxt(Path(folder) / "plan.csv", rows, "%.6f,%.6f,%d", header="x,y,unit", comments="")
        seconds("plugins", "enable", "implicit_domains")
        settings = (
            "INPUT=plan.csv CATEGORY_FIELD=unit CRS=EPSG:32632 ANISOTROPY=fixed "
            "EXTENT=0,10240,0,10240 CELL_SIZE=10 DISTANCES=d.tif CATEGORIES=c.tif "
            "DOMAINS=p.gpkg CONTACTS=l.gpkg"
        )
        name = "implicitdomains:modelplan"
        pairs = [
            (seconds("run", name, "--", *settings.split()), seconds("help", name)) for _ in range(5)
        ]
    whole, start_up = np.min(pairs, axis=0)
    core = measure("categories", "plan", os.environ["QGIS_PYTHON"])
    print(f"qgis_process: {whole:.2f} s, of which {start_up:.2f} s to start")
    yield Check(
        "plan",
        "`qgis_process` less start-up / the core in QGIS's Python",
        (whole - start_up) / core.seconds,
        most=3,
    )


BENCHMARKS = {
    "plan": lambda: against_peers("plan", 0.45),
    "qgis": through_qgis,
    "albatite": lambda: against_peers("albatite", 0.25),
    "drillholes": lambda: against_peers("drillholes", 0.1),
    "mine": scaling,
    "basin": scaling_with_structure,
    "auto": cost_of_auto,
    "realizations": cost_of_realizations,
    "reuse": cost_of_reuse,
    # Last, as a new process inherits the peak memory of this one.
    "fits": whole_runs.default_fits,
    "solids": whole_runs.to_solids,
    "intervals": whole_runs.many_intervals,
    "section": whole_runs.section_of_saved_model,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"of: {', '.join(BENCHMARKS)}; all by default")
    parser.add_argument("--publish", action="store_true")
    options = parser.parse_args()
    logging.disable(logging.WARNING)
    checks: list[Check] = []
    for name in filter(is_available, options.names or BENCHMARKS):
        checks += BENCHMARKS[name]()
    times = [
        [
            work,
            runs.get("ours") or runs["categories"],
            runs.get("ferreus", ""),
            runs.get("scipy", ""),
        ]
        for work, runs in RUNS.items()
        if "ours" in runs or "categories" in runs
    ]
    text = "\n\n".join(
        [
            machine("numpy", "scipy", "ferreus_rbf"),
            checks_table(checks),
            table(["work", "Implicit Domains", "ferreus_rbf", "SciPy"], times),
        ]
    )
    print(text)
    if options.publish:
        publish("performance.md", "results", text)
    return 0 if all(check.met for check in checks) else 1


if __name__ == "__main__":
    sys.exit(main())
