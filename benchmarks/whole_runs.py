"""What users wait for, beside the first release, which is taken from the project's history."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from shapely.geometry import LineString

from .. import DomainModel, model_sections
from .cases import REAL, Case
from .checkout import ROOT
from .checks import Check
from .sites import SITES, valnerina
from .workloads import mine

FIRST_RELEASE = "2f6e91d"
_FIT = """
import logging, sys, time, numpy as np
from implicit_domains import DomainModel
logging.disable(logging.WARNING)
case, start = np.load(sys.argv[1]), time.perf_counter()
DomainModel().fit(case["points"], case["categories"], holes=case.get("holes"))
print(time.perf_counter() - start)
"""


@contextmanager
def releases() -> Iterator[tuple[Path, Path]]:
    """Folders that each hold `implicit_domains`: the first release, and this one."""
    with tempfile.TemporaryDirectory() as folder:
        first, present = Path(folder) / "first", Path(folder) / "present"
        (first / "implicit_domains").mkdir(parents=True)
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", FIRST_RELEASE])
        subprocess.run(["tar", "-x", "-C", first / "implicit_domains"], input=archive, check=True)
        present.mkdir()
        (present / "implicit_domains").symlink_to(ROOT)
        yield first, present


def default_fits() -> Iterator[Check]:
    """Each in a new process."""
    cases: dict[str, Case] = {
        "Jura": REAL["Jura"](),
        **{f"Valnerina, {count:,} points": valnerina(count) for count in (600, 2000)},
        **{name: next(folds()) for name, folds in SITES.items()},
    }
    totals = np.zeros(2)
    with releases() as folders:
        path = folders[0].parent / "case.npz"
        for name, case in cases.items():
            arrays = {"points": case.points, "categories": case.categories}
            np.savez(path, **arrays, **({} if case.holes is None else {"holes": case.holes}))  # type: ignore[arg-type]
            first, now = (
                float(subprocess.check_output([sys.executable, "-c", _FIT, path], cwd=one))
                for one in folders
            )
            totals += first, now
            yield _against_first(name, "default fit", first, now, 1)
    yield _against_first("all of those", "default fit", totals[0], totals[1], 0.4)


def to_solids() -> Iterator[Check]:
    work = mine(1000, (1, 1, 1))
    rows = np.flatnonzero(np.isin(np.arange(len(work.points)) % 5, (0, 2)))
    table = pd.DataFrame(work.points[rows], columns=[*"xyz"]).assign(
        rock=work.labels[rows], hole=rows // 100
    )
    settings = (
        "INPUT=samples.csv CATEGORY_FIELD=rock HOLE_FIELD=hole CRS=EPSG:32632 EXTENT=0,2000,0,2000 "
        "Z_MIN=-400 Z_MAX=0 CELL_SIZE=20 CELL_HEIGHT=4 CATEGORIES=c.tif SURFACES=s.gpkg VOLUMES=v.csv"
    )
    times, sizes = [], []
    with releases() as folders:
        for folder in folders:
            table.to_csv(folder / "samples.csv", index=False)
            times.append(_through_qgis(folder, "modelvoxels", settings))
            sizes.append((folder / "s.gpkg").stat().st_size)
    name = "1,000 holes to voxels, surfaces and volumes"
    yield _against_first(name, "`qgis_process`", times[0], times[1], 0.33)
    yield Check(name, "size of the surfaces / the first release's", sizes[1] / sizes[0], most=0.1)


def many_intervals() -> Iterator[Check]:
    random, count, each = np.random.default_rng(0), 5000, 200
    holes = np.array([f"H{number}" for number in range(count)])
    collars = pd.DataFrame(random.uniform(0, (5000, 5000, 50), (count, 3)), columns=[*"xyz"])
    tops, rocks = np.tile(np.arange(each), count), np.cumsum(random.random(count * each) < 0.05) % 5
    tables = {
        "collars": collars.assign(hole=holes),
        "surveys": pd.DataFrame(
            {
                "hole": holes.repeat(2),
                "depth": [0, each] * count,
                "azimuth": 90,
                "dip": [-60, -55] * count,
            }
        ),
        "intervals": pd.DataFrame(
            {
                "hole": holes.repeat(each),
                "from": tops,
                "to": tops + 1,
                "rock": np.array([*"ABCDE"])[rocks],
            }
        ),
    }
    settings = " ".join(f"{name.upper()}={name}.csv" for name in tables)
    times = []
    with releases() as folders:
        for folder in folders:
            for name, table in tables.items():
                table.to_csv(folder / f"{name}.csv", index=False)
            times.append(
                _through_qgis(
                    folder,
                    "drillholesamples",
                    f"{settings} CATEGORY_FIELD=rock CRS=EPSG:32632 OUTPUT=s.gpkg",
                )
            )
    yield _against_first("a million intervals", "`drillholesamples`", times[0], times[1], 0.33)


def section_of_saved_model() -> Iterator[Check]:
    case = next(SITES["Wolfpass"]())
    line = LineString([case.points[:, :2].min(axis=0), case.points[:, :2].max(axis=0)])
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        DomainModel().fit(case.points, case.categories, holes=case.holes).save(
            path := Path(folder) / "m.idm"
        )
        fitted = time.perf_counter()
        model_sections(path, line)
        share = (time.perf_counter() - fitted) / (fitted - start)
    yield Check("Wolfpass", "time for a section from the saved model / to fit it", share, most=0.1)


def _against_first(work: str, measure: str, first: float, now: float, most: float) -> Check:
    print(f"{work}: {now:.1f} s; the first release {first:.1f} s", flush=True)
    return Check(work, f"{measure}, in {now:.1f} s / the first release's", now / first, most=most)


def _through_qgis(plugins: Path, algorithm: str, settings: str) -> float:
    """Seconds, with the start of QGIS."""
    program, environment = (
        os.environ["QGIS_PROCESS"],
        {**os.environ, "QGIS_PLUGINPATH": str(plugins)},
    )
    run = partial(subprocess.run, cwd=plugins, env=environment, capture_output=True)
    run([program, "plugins", "enable", "implicit_domains"], check=False)  # it may be so already
    start = time.perf_counter()
    run([program, "run", f"implicitdomains:{algorithm}", "--", *settings.split()], check=True)
    return time.perf_counter() - start
