"""The sections of the accuracy benchmark that are about sequences, veins and faults."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import shapely

from .. import DomainModel, Fault, model_sections
from . import faulted, strata
from .checkout import data_file, table
from .checks import Check
from .hecho import hecho
from .sites import site_folds, valnerina, valnerina_faults

SEEDS = range(3)
VALNERINA = (
    "Bisciaro; Scaglia Cinerea; Scaglia Variegata; Scaglia Rossa; Scaglia Bianca; "
    "Marne a Fucoidi; Maiolica; Calcari Diasprini"
)


def sequences() -> tuple[list[Check], str]:
    beds = [*strata.COVER, *strata.BASEMENT]
    checks = [
        *_sheets("six seams", strata.seams, strata.SEAMS, {"sequence": "auto"}),
        *_sheets(
            "unconformity",
            strata.unconformity,
            beds,
            {"sequence": beds, "hierarchy": [strata.COVER]},
        ),
        *_sheets("vein", strata.vein, ["vein"], {"veins": "vein"}),
    ]
    scores = []
    for seed in SEEDS:
        with tempfile.TemporaryDirectory() as folder:
            model, truth, ground = strata.mapped_fold(seed, Path(folder))
        random = np.random.default_rng(0)
        heights = ground(places := random.uniform(0, 3000, (20_000, 2)))
        below = heights - random.uniform(0, np.ptp(heights), len(heights))
        scores.append(
            [
                np.mean(model.predict(at) == truth(at))
                for at in (np.c_[places, below], np.c_[places, heights])
            ]
        )
    deep, outcrop = np.min(scores, axis=0)
    checks.append(Check("mapped fold", "least share right, as deep as the relief", deep, 0.9))
    checks.append(Check("mapped fold", "least share of the map given back", outcrop, 0.98))
    right = [
        case.score(
            DomainModel(sequence="auto")
            .fit(case.points, case.categories, holes=case.holes)
            .predict(case.targets)
        )
        for case in site_folds("kimberlina")
    ]
    checks.append(
        Check("Kimberlina", "share right with `SEQUENCE=auto`", float(np.mean(right)), 0.885)
    )
    case = valnerina(600)
    without, ordered = (
        case.score(
            DomainModel(sequence=one).fit(case.points, case.categories).predict(case.targets)
        )
        for one in ((), VALNERINA)
    )
    checks.append(
        Check(
            "Valnerina, 600 points",
            "gain in the share right from its order",
            ordered - without,
            0,
        )
    )
    return checks, ""


def _sheets(work: str, make: Any, units: list[str], settings: dict[str, Any]) -> list[Check]:
    errors, disorder, extra = [], 0, 0
    for site in map(make, SEEDS):
        model = DomainModel(**settings).fit(site.points, site.categories, holes=site.holes)
        found, truth = strata.along_lines(site, model, 0 if work == "vein" else 2)
        errors += [abs((found == name).sum() / (truth == name).sum() - 1) for name in units]
        disorder += strata.times_out_of_order(found, units)
        extra += _extra_pieces(site, model, units[:1])
    return [
        Check(work, "greatest error in a unit's volume", max(errors), most=0.05),
        *[Check(work, "places out of order, on 4,500 lines", disorder, most=0)] * (len(units) > 1),
        Check(work, "pieces of the first sheet on a section, beyond one", extra, most=0),
    ]


def _extra_pieces(site: strata.Drilled, model: DomainModel, units: list[str]) -> int:
    line = shapely.LineString([(site.lower[0], 200), (site.upper[0], 260)])
    domains = model_sections(
        model, line, ground="none", z_min=site.lower[2], z_max=site.upper[2]
    ).domains
    return int(domains["domain"].isin(units).sum()) - 1


def faults() -> tuple[list[Check], str]:
    checks, rows = [], []
    for kind in faulted.KINDS:
        shares, errors = [], []
        for case in (faulted.faulted(kind, seed) for seed in SEEDS):
            model, places = case.fit(), case.near_faults()
            shares.append(np.mean(model.predict(places) == case.site.truth(places)))
            found = [
                -one.strike_slip if kind == "strike-slip" else one.throw for one in model.faults_
            ]
            errors.append(np.abs(np.divide(found, case.slips) - 1).max())
        checks.append(Check(kind, "least share right within one throw", min(shares), 0.92))
        checks.append(Check(kind, "greatest error in the slip", max(errors), most=0.1))
    for count, target in ((600, 0.68), (2000, 0.77)):
        (plain, near_plain, seconds), (right, near, faulted_seconds) = (
            _valnerina(count, one) for one in ([], valnerina_faults())
        )
        random = np.mean([_valnerina(count, _random_lines(count, seed))[0] for seed in range(4)])
        work = f"Valnerina, {count:,} points"
        rows.append([work, *(f"{one:.3f}" for one in (plain, right, near_plain, near))])
        checks += [
            Check(work, "share right within half a spacing of a fault", near, target),
            Check(work, "gain in the share right from its faults", right - plain, 0),
            Check(
                work, "the same with 50 random lines, the mean of 4 sets", random - plain, -0.005
            ),
            Check(work, "time with its 46 faults / without", faulted_seconds / seconds, most=3),
        ]
    heads = ["share right", "no faults", "faults", "near them, no faults", "near them, faults"]
    return checks, "\n\n".join([table(heads, rows), hecho()])


def _valnerina(count: int, given: list[Fault]) -> tuple[float, float, float]:
    case, start = valnerina(count), time.perf_counter()
    right = (
        DomainModel().fit(case.points, case.categories, faults=given).predict(case.targets)
        == case.truth
    )
    seconds = time.perf_counter() - start
    area = geopandas.read_file(data_file("valnerina/geological_outcrops.shp")).area.sum()
    lines = shapely.MultiLineString([one.points for one in valnerina_faults()])
    near = shapely.distance(shapely.points(case.targets), lines) < (area / count) ** 0.5 / 2
    return float(right.mean()), float(right[near].mean()), seconds


def _random_lines(count: int, seed: int) -> list[Fault]:
    random, points = np.random.default_rng(seed), valnerina(count).points
    starts, turns = (
        random.choice(points, 50) + random.normal(0, 100, (50, 2)),
        random.uniform(0, 2 * np.pi, 50),
    )
    ways = np.c_[np.cos(turns), np.sin(turns)] * random.uniform(500, 4000, (50, 1))
    return [Fault([start, start + way]) for start, way in zip(starts, ways)]
