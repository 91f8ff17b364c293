"""The sections of the accuracy benchmark that are about sequences, veins and faults."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pandas as pd
import shapely

from .. import Contacts, DomainModel, Fault, Grid, Orientations, model_sections
from ..core.arrays import Array
from ..core.neighbours import nearest_distance, search_tree
from . import faulted, strata
from .checkout import data_file, table
from .checks import Check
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
            "share right with its order, less without",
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
            Check(work, "share right with its faults, less without", right - plain, 0),
            Check(
                work, "the same with 50 random lines, the mean of 4 sets", random - plain, -0.005
            ),
            Check(work, "time with its 46 faults / without", faulted_seconds / seconds, most=3),
        ]
    heads = ["share right", "no faults", "faults", "near them, no faults", "near them, faults"]
    return checks, "\n\n".join([table(heads, rows), _hecho()])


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


def _hecho() -> str:
    """How far the points of the full horizons that the sparse ones lack lie from the model's."""

    def read(name: str) -> Array:
        return np.asarray(pd.read_csv(data_file(f"hecho/{name}.csv"), sep=";"))[
            :, [0, 2, 3, 4] if "Dips" in name else [0, 2]
        ]

    numbers = (9, 7, 5, 4, 2, 1)
    picks = [read(f"Sparse/H{number}") for number in numbers]
    beds = [f"bed {index}" for index in range(len(numbers) + 1)]
    pairs = [pair for own, pair in zip(picks, zip(beds, beds[1:])) for _ in own]
    dips = read("Sparse/Dips")
    dips = dips[dips[:, 2] > -2]
    seeds, names = _one_in_each_bed(picks, beds)
    rows = []
    for label, lines in (
        ("without faults", []),
        ("with faults", [Fault(read(f"F{one}Line")) for one in (1, 2, 3)]),
    ):
        model = DomainModel(sequence=beds).fit(
            seeds,
            names,
            contacts=Contacts(np.concatenate(picks), pairs),
            orientations=Orientations(dips[:, :2], dips[:, 2:], polarity=1),
            faults=lines,
        )
        traced = model.distance_map(Grid((0, -0.5), (16, 5), (800, 275))).boundaries().contacts
        misfits = []
        for index, (number, own) in enumerate(zip(numbers, picks), 1):
            full = read(f"Full/H{number}")
            unseen = full[nearest_distance(search_tree(own), full) > 1e-6]
            contact = shapely.MultiLineString(
                [one.line for one in traced if one.left <= index < one.right]
            )
            misfits += shapely.distance(shapely.points(unseen), contact).tolist()
        rows.append(
            [label, f"{np.median(misfits):.2f}", f"{np.mean(misfits):.2f}", str(len(misfits))]
        )
    return table(
        ["Hecho: misfit of the horizons, in a section 16 wide", "median", "mean", "points"], rows
    )


def _one_in_each_bed(picks: list[Array], beds: list[str]) -> tuple[Array, list[str]]:
    """A model needs a sample of every unit. These lie just off the middle of each horizon."""
    middles = np.array([own[np.argsort(own[:, 0])[-3]] for own in picks])
    return np.r_[np.add(middles, (0, 0.03)), middles[-1:] - (0, 0.03)], beds
