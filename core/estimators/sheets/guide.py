"""The shape that all the beds share: a height across them, which is nearly level on each horizon.

It is one potential field through every horizon and dip (Lajaunie, Courrioux & Manuel 1997). Its
smoothness and its fold axis are those of greatest restricted likelihood.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ... import linalg
from ...arrays import Array
from ...feedback import Feedback
from ...interpolation.kernels import Cubic, Multiquadric, ThinPlate
from ...storage import storable
from .bedding import Bedding, Evidence
from .guide_system import GuideSystem
from .relief import Relief

KERNELS = (Multiquadric(1.0), Multiquadric(3.0), Multiquadric(9.0), ThinPlate(), Cubic())
DEVIATIONS = (10.0, 1.0, 0.1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7)
NOISES = (1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 0.1, 1.0)
ELONGATIONS = (2.0, 4.0, 8.0)
ELONGATION_PRICE = 4.0  # in log likelihood, for its two numbers
MOST_JUDGED, MOST_SOLVED = 300, 1500  # picks; and a third as many dips
FEWEST_JUDGED = 5


@storable("guide")
@dataclass(frozen=True)
class Guide:
    bedding: Bedding
    relief: Relief
    levels: dict[int, float]  # by horizon

    @classmethod
    def of(cls, evidence: Evidence, bedding: Bedding) -> Guide:
        return cls(
            bedding, *GuideSystem(evidence.thinned(bedding.up, MOST_SOLVED), bedding).solve()
        )

    def heights(self, points: Array, feedback: Feedback) -> Array:
        own = self.bedding
        return (points - own.origin) @ own.up - self.relief(own.places(points), feedback)

    def slopes(self, points: Array, spacings: float, feedback: Feedback) -> Array:
        """The gradient of the heights, over this many spacings."""
        step = spacings * self.bedding.spacing
        ways = step / 2 * np.eye(points.shape[1])
        rises = [
            self.heights(points + way, feedback) - self.heights(points - way, feedback)
            for way in ways
        ]
        return np.transpose(rises) / step


def likeliest_bedding(evidence: Evidence, up: Array, feedback: Feedback) -> Bedding:
    some, along = evidence.thinned(up, MOST_JUDGED), linalg.svd(up[None])[2][1:]
    origin, everything = some.points.mean(axis=0), np.r_[some.points, some.sites]
    distinct = len(np.unique(some.holes[some.holes >= 0])) + int((some.holes < 0).sum())
    spread = float(np.linalg.norm((everything @ along.T).std(axis=0)))
    spacing = 3.5 * spread / distinct ** (1 / len(along)) or 1.0
    flat = np.r_[along, np.zeros((2 - len(along), len(up)))]
    turns = np.arange(12 * (len(along) - 1)) * np.pi / 12
    shifted = Bedding(origin, up, flat / spacing, spacing)
    if len(some.points) + len(some.attitudes) < FEWEST_JUDGED:
        return shifted
    found = [_likeliest(some, shifted, np.c_[np.cos(turns), np.sin(turns)], feedback)]
    if len(normals := some.younging) > 1:
        fold_axis = linalg.eigh(normals.T @ normals)[1].T[: len(up) - 2]
        solid = replace(shifted, axes=np.eye(len(up)) / spacing)
        found = found * bool((normals @ up > 0).all()) + [
            _likeliest(some, solid, fold_axis, feedback)
        ]
    return (
        found[0] if len(found) == 1 else min(found, key=lambda one: _scatter(some, one, feedback))
    )


def is_upright(evidence: Evidence, up: Array, feedback: Feedback) -> bool:
    """Whether the outcrops of a map are likelier with its horizons in this order than in reverse."""
    some = evidence.thinned(up, MOST_JUDGED)
    upright, inverted = (
        GuideSystem(one, likeliest_bedding(one, up, feedback)).unlikelihood()
        for one in (some, replace(some, horizons=-some.horizons, ways=-some.ways))
    )
    return upright <= inverted


def _likeliest(evidence: Evidence, start: Bedding, axes: Array, feedback: Feedback) -> Bedding:
    def best(options: Iterable[Bedding]) -> tuple[float, Bedding]:
        feedback.check()
        system, scored = GuideSystem(evidence, start), []
        for one in options:
            system = system.varied(one)
            scored.append((system.unlikelihood(), one))
        return min(scored, key=lambda pair: pair[0])

    def smoothest(one: Bedding) -> tuple[float, Bedding]:
        score = np.inf
        for _ in range(1 + (bool(evidence.attitudes) or evidence.offsets is not None)):
            score, one = best(
                replace(one, kernel=kernel, deviation=share)
                for kernel in KERNELS
                for share in DEVIATIONS
            )
            if evidence.attitudes:
                score, one = best(replace(one, noise=noise) for noise in NOISES)
            if evidence.offsets is not None:
                score, one = best(replace(one, faulting=10.0**power) for power in range(-6, 3))
        return score, one

    def elongated(axis: Array, ratio: float) -> Bedding:
        squeeze = np.eye(len(axis)) - (1 - 1 / ratio) * np.outer(axis, axis)
        return replace(plain, axes=ratio**0.5 * squeeze @ plain.axes)

    score, plain = smoothest(start)
    if not len(axes):
        return plain
    axis = min(axes, key=lambda one: best([elongated(one, ELONGATIONS[0])])[0])
    rival_score, rival = smoothest(best(elongated(axis, ratio) for ratio in ELONGATIONS)[1])
    return rival if rival_score + ELONGATION_PRICE < score else plain


def _scatter(evidence: Evidence, bedding: Bedding, feedback: Feedback) -> float:
    """How far from level each horizon comes out, when its own picks are left out."""
    total = 0.0
    for horizon in np.unique(evidence.horizons):
        own = evidence.horizons == horizon
        others = np.union1d(np.flatnonzero(~own), np.flatnonzero(own)[:1])
        guide, points = Guide.of(evidence.subset(others), bedding), evidence.points[own]
        heights = guide.heights(points, feedback)
        slope = np.median(np.linalg.norm(guide.slopes(points, 0.01, feedback), axis=1))
        total += float(np.abs(heights - np.median(heights)).sum() / slope)
    return total
