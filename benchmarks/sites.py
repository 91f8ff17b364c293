"""Real drilled sites as cases: whole holes are left out, and scored along their logs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import geopandas
import numpy as np
import pandas as pd

from .. import Fault, drillhole_samples
from ..core.arrays import Array
from .cases import Case, oil_sands
from .checkout import data_file

FOLDS, SCORED = 5, 4000  # places in each fold


def site_folds(folder: str, count: int = FOLDS) -> Iterator[Case]:
    collars = data_file(f"sites/{folder}/collars.csv")
    surveys = collars.with_name("surveys.csv")
    log = pd.read_csv(collars.with_name("intervals.csv"), dtype={"hole": str})
    holes = drillhole_samples(collars, log, "unit", surveys=surveys if surveys.exists() else None)
    samples, traces = holes.samples, holes.traces
    points = samples.geometry.get_coordinates(include_z=True).to_numpy()
    names = np.unique(log["hole"])
    folds = np.random.default_rng(0).permutation(len(names)) % FOLDS
    for fold in range(count):
        kept = ~samples["hole"].isin(names[folds == fold]).to_numpy()
        out = traces[traces["hole"].isin(names[folds == fold])]
        targets, runs = _evenly_along([np.array(line.coords) for line in out.geometry])
        yield Case(
            points[kept],
            samples["unit"].to_numpy(str)[kept],
            targets,
            out["unit"].to_numpy(str)[runs],
            samples["hole"].to_numpy(str)[kept],
        )


def valnerina(count: int) -> Case:
    """Random points on the map, scored at 4,000 others."""
    units = geopandas.read_file(data_file("valnerina/geological_outcrops.shp"))
    corners = units.total_bounds.reshape(2, 2)
    places = np.random.default_rng(0).uniform(corners[0], corners[1], (4 * (count + SCORED), 2))
    rows, found = units.sindex.query(geopandas.points_from_xy(*places.T), "intersects")
    first = np.unique(rows, return_index=True)[1][: count + SCORED]
    places, names = places[rows[first]], units["FORMATION"].to_numpy(str)[found[first]]
    return Case(places[:count], names[:count], places[count:], names[count:])


def valnerina_faults() -> list[Fault]:
    lines = geopandas.read_file(data_file("valnerina/faults.shp")).geometry
    return [Fault(np.array(line.coords)) for line in lines]


def _evenly_along(lines: list[Array]) -> tuple[Array, Array]:
    """Places at equal steps along the lines laid end to end, and the line of each."""
    starts = np.concatenate([line[:-1] for line in lines])
    steps = np.concatenate([np.diff(line, axis=0) for line in lines])
    owners = np.repeat(np.arange(len(lines)), [len(line) - 1 for line in lines])
    along = np.r_[0, np.cumsum(np.linalg.norm(steps, axis=1))]
    at = np.interp((np.arange(SCORED) + 0.5) * along[-1] / SCORED, along, np.arange(len(along)))
    rows = at.astype(int)
    return starts[rows] + steps[rows] * (at - rows)[:, None], owners[rows]


def size_error(predicted: Array, truth: Array) -> float:
    """The mean relative error in the length of each unit that is over 1% of the logs."""
    names, lengths = np.unique(truth, return_counts=True)
    errors = np.abs((predicted == names[:, None]).sum(axis=1) / lengths - 1)
    return float(errors[lengths > 0.01 * len(truth)].mean())


SITES: dict[str, Callable[[], Iterator[Case]]] = {
    "Kimberlina": partial(site_folds, "kimberlina"),
    "Forth Crossing": partial(site_folds, "forth_crossing"),
    "Wolfpass": partial(site_folds, "wolfpass"),
    "Copper Creek": partial(site_folds, "copper_creek", 2),
    "oil sands": lambda: iter([oil_sands()]),
}
