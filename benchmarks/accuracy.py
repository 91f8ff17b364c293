"""How right the default model is, beside other methods, and how honest its uncertainty."""

from __future__ import annotations

import argparse
import logging
import sys
from collections import Counter
from collections.abc import Callable
from functools import cache
from itertools import product
from typing import Any

import numpy as np
from scipy.interpolate import RBFInterpolator
from scipy.ndimage import label
from sklearn.ensemble import RandomForestClassifier
from sklearn.model_selection import GridSearchCV, GroupKFold
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC

from .. import DomainModel, Grid, IndicatorModel, Uncertainty
from ..core.arrays import Array
from ..core.assessment.probabilities import brier_score
from ..core.assessment.validation import assign_folds, validate_by_folds
from ..core.neighbours import nearest_rows
from ..core.samples.cleaning import clean_samples
from .cases import MADE_UP, REAL, Case
from .checkout import publish, table
from .checks import Check, checks_table
from .deposits import HOLES, MANY_UNITS, SHAPES, Deposit, deposit
from .drilled import calibration, patchy, sites
from .sites import SITES
from .structure import faults, sequences

SEEDS = (10, 11, 12)  # none of those on which settings were tried out
TARGETS = {"Jura": 0.675, "Walker": 0.783, "fold": 0.88, "dome": 0.70}
Section = tuple[list[Check], str]


def kriged_indicators(case: Case) -> Array:
    """(category, target), with a linear variogram."""
    indicators = case.categories[:, None] == np.unique(case.categories)
    kriged = np.clip(
        RBFInterpolator(case.points, indicators.astype(float), kernel="linear")(case.targets),
        1e-9,
        1,
    )
    return (kriged / kriged.sum(axis=1, keepdims=True)).T


def tuned_svm(case: Case) -> Array:
    groups = assign_folds(clean_samples(case.points, case.categories, holes=case.holes))
    rows = clean_samples(case.points, case.categories).sample_of_row
    search = GridSearchCV(
        make_pipeline(StandardScaler(), SVC()),
        {"svc__C": [1, 30], "svc__gamma": [0.5, 3, 20]},
        cv=GroupKFold(min(5, len(np.unique(groups)))),
    )
    return search.fit(case.points, case.categories, groups=groups[rows]).predict(case.targets)


PEERS: dict[str, Callable[[Case], Array]] = {
    "nearest neighbour": lambda case: case.categories[nearest_rows(case.points, case.targets)],
    "indicator kriging": lambda case: np.unique(case.categories)[
        kriged_indicators(case).argmax(axis=0)
    ],
    "random forest": lambda case: (
        RandomForestClassifier(random_state=0)
        .fit(case.points, case.categories)
        .predict(case.targets)
    ),
    "tuned SVM": tuned_svm,
    "isotropic": lambda case: fit(case, anisotropy="fixed").predict(case.targets),
}


def fit(case: Case, **settings: Any) -> DomainModel:
    model = DomainModel(**settings)
    model.fit(case.points, case.categories, holes=case.holes)
    return model


@cache
def real(name: str) -> tuple[Case, DomainModel]:
    case = REAL[name]()
    return case, fit(case)


def grid_over(case: Case, cells: int = 300) -> Grid:
    return Grid(case.targets.min(axis=0), case.targets.max(axis=0), (cells, cells))


def maps() -> Section:
    checks, rows = [], []
    for name in (one for one in (*REAL, *MADE_UP) if one not in SITES):
        runs = (
            [real(name)]
            if name in REAL
            else [(case, fit(case)) for case in map(MADE_UP[name], SEEDS)]
        )
        scores = np.mean(
            [
                [case.score(predict(case)) for predict in PEERS.values()]
                + [case.score(model.predict(case.targets))]
                for case, model in runs
            ],
            axis=0,
        )
        measure = "IoU" if runs[0][0].body else "share right"
        chosen = Counter(model.anisotropy_ for _, model in runs)
        rows.append(
            [
                name,
                measure,
                *(f"{score:.3f}" for score in scores),
                ", ".join(
                    f"{kind} ×{count}" if len(runs) > 1 else kind for kind, count in chosen.items()
                ),
            ]
        )
        print(rows[-1], flush=True)
        if name in TARGETS:
            checks.append(Check(name, measure, scores[-1], TARGETS[name]))
        if name in MADE_UP:
            checks.append(
                Check(name, "gain of the default over isotropic", scores[-1] - scores[-2], -0.005)
            )
    case, model = real("fold")
    ore = model.evaluate(grid_over(case)).argmin(axis=0) == list(model.categories_).index("ore")
    checks.append(Check("fold", "bodies of ore", label(ore)[1], 1, 1))
    return checks, table(["data", "measure", *PEERS, "**default**", "largest share"], rows)


def invariance() -> Section:
    checks = []
    for name in ("Jura", "fold"):
        case, model = real(name)
        changes = []
        for turn, scale in ((0.6, 0.001), (2.1, 3.28)):
            matrix = scale * np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]])
            moved = DomainModel().fit(case.points @ matrix + 5e5 * scale, case.categories)
            changes.append(
                abs(
                    case.score(moved.predict(case.targets @ matrix + 5e5 * scale))
                    - case.score(model.predict(case.targets))
                )
            )
        checks.append(
            Check(
                name,
                "greatest change in score when turned, shifted and rescaled",
                max(changes),
                most=0.015,
            )
        )
    return checks, ""


def probabilities() -> Section:
    checks = []
    for name, peer in (("Jura", 0.484), ("Walker", 0.327)):
        case, model = real(name)
        said = Uncertainty(model, grid_over(case, 20), 1).probabilities_at(case.targets).T
        actual = np.searchsorted(model.categories_, case.truth)
        happened = np.eye(len(said))[actual].T[(said > 0.75) & (said < 0.85)].mean()
        checks.append(Check(name, "Brier score", brier_score(said, actual), most=peer))
        checks.append(Check(name, "share right of places called 80% likely", happened, 0.75, 0.85))
    return checks, ""


def volume_ranges(made: Deposit) -> tuple[float, float, float]:
    """Whether P10 to P90 holds the true size; the range and P50 over it. For ore, or all units."""
    model = DomainModel().fit(made.points, made.categories)
    scored = slice(1, None) if made.categories.dtype == bool else slice(None)
    sizes = np.array([made.size_of(category) for category in model.categories_[scored]])
    low, middle, high = Uncertainty(model, made.grid).percentiles()[:, scored]
    inside = np.mean((low <= sizes) & (sizes <= high))
    return float(inside), float((high - low).sum() / sizes.sum()), float(np.mean(middle / sizes))


def volumes() -> Section:
    shapes = (*SHAPES, *MANY_UNITS)
    found = np.empty((len(shapes), len(HOLES), 8, 3))
    for seed, at in enumerate(product(*map(range, found.shape[:3])), 50_000):
        found[at] = volume_ranges(deposit(shapes[at[0]], HOLES[at[1]], seed))
    widths = found[..., 1].mean(axis=(0, 2))
    checks = [
        Check(
            f"{inside.size} deposits of {kind}",
            "share with the true volume within P10 to P90",
            inside.mean(),
            0.7,
            0.9,
        )
        for kind, inside in zip(
            ("ore and waste", "many units"), np.split(found[..., 0], [len(SHAPES)])
        )
    ]
    checks.append(
        Check(
            "all",
            "greatest ratio of the range to that of the next wider drilling",
            (widths[1:] / widths[:-1]).max(),
            most=1,
        )
    )
    rows = [
        [
            shape,
            *(f"{inside:.0%}, {width:.2f}" for inside, width, _ in one.mean(axis=1)),
            f"{one[..., 2].mean():.2f}",
        ]
        for shape, one in zip(shapes, found)
    ]
    return checks, table(
        [
            "deposit: within P10 to P90, and the range over the true volume",
            "wide drilling",
            "middling",
            "tight",
            "P50 / truth",
        ],
        rows,
    )


def honesty() -> Section:
    case = REAL["Walker"]()
    shuffled = clean_samples(
        case.points, np.random.default_rng(0).permutation(np.arange(len(case.points)) % 2)
    )
    chance = validate_by_folds(DomainModel(), shuffled, assign_folds(shuffled)).accuracy
    grid = grid_over(case)
    nearest = np.mean(case.categories[nearest_rows(case.points, grid.centres())] == "ore")
    indicator = IndicatorModel(fit(case, target="ore"), grid).size("best") / np.prod(
        np.subtract(grid.upper, grid.lower)
    )
    return [
        Check("Walker", "cross-validated share right of two shuffled labels", chance, 0.45, 0.55),
        Check(
            "Walker",
            "indicator model's area / nearest neighbour's",
            indicator / nearest,
            0.99,
            1.01,
        ),
    ], ""


SECTIONS = {
    one.__name__: one
    for one in (
        sites,
        maps,
        sequences,
        faults,
        patchy,
        invariance,
        probabilities,
        calibration,
        volumes,
        honesty,
    )
}


TABLED = ("sites", "maps", "patchy")  # their tables have the figures that their checks are of


def section_text(checks: list[Check], details: str, tabled: bool) -> str:
    if not tabled:
        return "\n\n".join(filter(None, [details, checks_table(checks)]))
    missed = [one for one in checks if not one.met]
    listed = "".join(f" Missed: {one.work}, {one.measure}, {one.target}." for one in missed)
    return f"{details}\n\nTargets met: {len(checks) - len(missed)} of {len(checks)}.{listed}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"of: {', '.join(SECTIONS)}; all by default")
    parser.add_argument("--publish", action="store_true")
    options = parser.parse_args()
    logging.disable(logging.WARNING)
    met = True
    for name in options.names or SECTIONS:
        checks, details = SECTIONS[name]()
        text = section_text(checks, details, name in TABLED)
        print(text, flush=True)
        met &= all(check.met for check in checks)
        if options.publish:
            publish("accuracy.md", name, text)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
