"""The sections of the accuracy benchmark that are about real drilling."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

import numpy as np

from .. import DomainModel, Grid, Uncertainty
from ..core.arrays import Array
from ..core.feedback import LOGGING
from ..core.neighbours import nearest_rows
from ..core.selection.proportions import keeping_proportions
from .babbitt import babbitt_folds
from .cases import Case
from .checkout import table
from .checks import Check
from .sites import SITES, size_error, valnerina

BEST_PEERS = {
    "Kimberlina": 0.879,
    "Forth Crossing": 0.712,
    "Wolfpass": 0.716,
    "Copper Creek": 0.827,
    "oil sands": 0.821,
}
METHODS = ("nearest neighbour", "**default**", "`KEEP_PROPORTIONS`")
Folds = list[tuple[Case, DomainModel]]


def fitted(cases: Iterable[Case]) -> Folds:
    return [(one, DomainModel().fit(one.points, one.categories, holes=one.holes)) for one in cases]


@cache
def site(name: str) -> Folds:
    return fitted(SITES[name]())


def predictions(folds: Folds) -> tuple[Array, Array]:
    """The truth, and a row for each of METHODS."""
    found = []
    for case, model in folds:
        # As KEEP_PROPORTIONS would, without choosing the blend a second time.
        kept = model.with_fits([keeping_proportions(model.fits_[0], model.settings, LOGGING)])
        nearest = case.categories[nearest_rows(case.points, case.targets)]
        found.append([case.truth, nearest, model.predict(case.targets), kept.predict(case.targets)])
    truth, *said = np.hstack(found)
    return truth, np.array(said)


def sites() -> tuple[list[Check], str]:
    checks, scores = [], {}
    for name, peer in BEST_PEERS.items():
        truth, said = predictions(site(name))
        scores[name] = np.array([(np.mean(one == truth), size_error(one, truth)) for one in said])
        checks.append(
            Check(name, "share right, less the best peer's", scores[name][1, 0] - peer, -0.01)
        )
        print(name, scores[name].round(3).tolist(), flush=True)
    mean = scores["mean"] = np.mean(list(scores.values()), axis=0)
    checks.append(Check("mean", "share right", mean[1, 0], 0.79))
    checks.append(Check("mean", "size error with `KEEP_PROPORTIONS`", mean[2, 1], most=0.12))
    rows = [
        [name, *(f"{right:.3f}, {size:.0%}" for right, size in own)] for name, own in scores.items()
    ]
    return checks, table(["site: share right, and size error", *METHODS], rows)


def patchy() -> tuple[list[Check], str]:
    truth, said = predictions(fitted(babbitt_folds()))
    ore, found = truth == "ore", said == "ore"
    ratios = found.sum(axis=1) / ore.sum()
    scores = np.c_[
        (found == ore).mean(axis=1), (found & ore).sum(axis=1) / (found | ore).sum(axis=1), ratios
    ]
    rows = [[name, *(f"{score:.3f}" for score in own)] for name, own in zip(METHODS, scores)]
    check = Check("Babbitt", "ore with `KEEP_PROPORTIONS` / ore logged", ratios[2], 0.9, 1.1)
    return [check], table(
        ["method", "share right", "IoU of ore", "ore modelled / ore logged"], rows
    )


def calibration() -> tuple[list[Check], str]:
    checks = []
    for name, folds in (
        ("Valnerina, 600 and 2,000 points", fitted(map(valnerina, (600, 2000)))),
        ("sites", [site(name)[0] for name in SITES]),
    ):
        said, right = np.hstack([_likeliest(*fold) for fold in folds])
        for level, slack in ((0.6, 0.05), (0.8, 0.05), (0.95, 0.025)):
            share = right[np.abs(said - level) < slack].mean()
            measure = f"share right of places called {level:.0%} likely"
            checks.append(
                Check(name, measure, share, round(level - 0.04, 2), round(level + 0.04, 2))
            )
    return checks, ""


def _likeliest(case: Case, model: DomainModel) -> Array:
    """At each target, the greatest probability, and whether its category is the true one."""
    cells = (4,) * case.points.shape[1]
    grid = Grid(case.points.min(axis=0), case.points.max(axis=0), cells)
    said = Uncertainty(model, grid, 1).probabilities_at(case.targets)
    return np.array([said.max(axis=1), model.categories_[said.argmax(axis=1)] == case.truth])
