"""Made-up faulted beds with a known truth, each under 42 vertical holes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .. import DomainModel, Fault
from ..core.arrays import Array
from .strata import Drilled, from_the_ground, waves

BEDS = ["mudstone", "sandstone", "shale", "limestone", "dolomite"]
KINDS = ("normal", "reverse", "strike-slip", "graben", "dying out", "under an unconformity")
TOP = 400.0


@dataclass(frozen=True)
class Faulted:
    site: Drilled
    faults: list[Fault]
    slips: list[float]  # the greatest throw of each, or its strike slip
    away: Callable[[Array], Array]  # the distance to the nearest fault
    hierarchy: list[str]

    def fit(self, **settings: object) -> DomainModel:
        model = DomainModel(hierarchy=self.hierarchy, **settings)  # type: ignore[arg-type]
        site = self.site
        return model.fit(site.points, site.categories, holes=site.holes, faults=self.faults)

    def near_faults(self) -> Array:
        """Random places within one slip of a fault."""
        places = np.random.default_rng(0).uniform(self.site.lower, self.site.upper, (60_000, 3))
        return places[(self.away(places) < abs(self.slips[0])) & (places[:, 2] < TOP)]


def faulted(kind: str, seed: int) -> Faulted:
    random = np.random.default_rng(seed)
    fold, worn, *swells = (waves(random, length) for length in (330, 300, *[300] * 4))
    bend = random.uniform(-40, 40)
    # For each: where it crops out, the way it dips, its dip, and its slip.
    planes = {
        "reverse": [(620, -1, 50, -45.0)],
        "strike-slip": [(500, 1, 90, 120.0)],
        "graben": [(230, 1, 70, 50.0), (790, -1, 70, 35.0)],
    }.get(kind, [(400, 1, 65, 50.0)])
    tip = 750 if kind == "dying out" else 1100

    def across(at: Array, x: float, way: int, dip: float) -> Array:
        curve = x + bend * (kind != "strike-slip") * ((at[:, 1] - 500) / 500) ** 2
        return way * (at[:, 0] - curve) - (TOP - at[:, 2]) / np.tan(np.radians(dip))

    def truth(at: Array) -> Array:
        before = at.copy()
        for x, way, dip, slip in planes:
            share = (across(at, x, way, dip) > 0) * (
                np.clip((tip - at[:, 1]) / 450, 0, 1) if tip < 1000 else 1
            )
            step = (0, 1, 0) if kind == "strike-slip" else (way / np.tan(np.radians(dip)), 0, -1)
            before -= np.outer(share * slip, step)
        relief = 45 * np.sin(before[:, 1] / 150) if kind == "strike-slip" else 0
        depth = 300 + relief + 10 * fold(before) + 0.04 * before[:, 0] - before[:, 2]
        bases = np.cumsum(
            [mean + 3 * one(before) for mean, one in zip((0, 45, 30, 60), swells)], axis=0
        )
        names = np.array(BEDS)[(depth > bases).sum(axis=0)]
        covered = (at[:, 2] > 330 + 6 * worn(at)) & (kind == "under an unconformity")
        return np.where(covered, "gravel", names)

    def away(at: Array) -> Array:
        apart = [np.abs(across(at, *one[:3])) * np.sin(np.radians(one[2])) for one in planes]
        return np.where(at[:, 1] < tip, np.min(apart, axis=0), np.inf)

    marks = (np.indices((7, 6)).reshape(2, -1).T + random.uniform(0.15, 0.85, (42, 2))) * (
        1000 / 7,
        1000 / 6,
    )
    site = from_the_ground(truth, lambda at: np.full(len(at), TOP), marks, 50.0, TOP)
    north = np.linspace(-100, tip, 30)
    faults = [
        Fault(
            np.c_[x + bend * (kind != "strike-slip") * ((north - 500) / 500) ** 2, north],
            dip=dip,
            dip_direction=180 - 90 * way,
        )
        for x, way, dip, _ in planes
    ]
    return Faulted(site, faults, [one[3] for one in planes], away, ["gravel"] * (kind == KINDS[-1]))
