"""Babbitt's drillholes as cases: ore is 0.3% copper or more, and what has no assay is waste."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .. import read_table
from ..core.arrays import Array
from ..core.samples.drillholes import sample_runs
from ..core.samples.holes import Holes
from ..core.samples.runs import Intervals, screen_intervals
from ..core.samples.surveys import Stations
from .cases import Case
from .checkout import data_file

FOLDS, STEP = 5, 10


def babbitt_folds() -> Iterator[Case]:
    """Each fifth of the holes is left out in turn, and is scored at even steps along them."""
    collars, surveys, assays = (
        read_table(data_file(f"babbitt_{name}.csv")) for name in ("collar", "survey", "assay")
    )
    holes = Holes(
        collars["BHID"],
        np.column_stack([_numbers(collars[f"{axis}COLLAR"]) for axis in "XYZ"]),
        [
            Stations(
                surveys["BHID"],
                _numbers(surveys["AT"]),
                _numbers(surveys["AZ"]),
                _numbers(surveys["DIP"]),
            )
        ],
    )
    rocks = np.where(_numbers(assays["CU"]) >= 0.3, "ore", "waste").tolist()
    intervals = Intervals(assays["BHID"], _numbers(assays["FROM"]), _numbers(assays["TO"]), rocks)
    runs, _ = screen_intervals(holes, intervals)
    for fold in range(FOLDS):
        out = list(runs)[fold::FOLDS]
        kept = sample_runs(holes, intervals, {name: runs[name] for name in runs if name not in out})
        targets, truth = [], []
        for name in out:
            for run in runs[name]:
                depths = STEP * (
                    np.arange(*np.ceil(np.array([run.top, run.bottom]) / STEP - 0.5)) + 0.5
                )
                targets.append(holes.paths[name].at(depths))
                truth += [run.category] * len(depths)
        yield Case(
            kept.points,
            np.array(kept.categories),
            np.concatenate(targets),
            np.array(truth),
            np.array(kept.holes),
            "ore",
        )


def _numbers(column: list[str]) -> Array:
    return np.array([text or "nan" for text in column], dtype=float)
