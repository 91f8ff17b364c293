"""How far each fault reaches: out of the model, to a tip where it dies out, or to another fault."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import compress
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import LineString, MultiPoint, Point, box

from ...arrays import Array, diameter
from ...feedback import Feedback
from ...interpolation.interpolator import Interpolator
from ...samples.cleaning import Samples
from ...samples.collars import surface_collars
from ...samples.faults import Fault
from ...samples.grouping import find_groups
from ...storage import storable
from ...translation import tr
from ..depth import ground_through
from .pieces import Whole, whole_faults
from .surfaces import FaultSurface

SNAP = 0.015  # of the samples' extent: how far a line may miss the fault that it ends on
LONG = 0.15  # of that extent, a line that may go on beyond it
FAR = 1e30


@storable("placed_fault")
@dataclass(frozen=True)
class Placed:
    name: str
    surface: FaultSurface
    throw: float | None
    sealed_by: str | None
    span: tuple[float, float]  # along its strike, the part that is among the samples
    trace: Array | None
    ends: tuple[float, float] = (-FAR, FAR)
    tapers: tuple[float, float] = (1.0, 1.0)  # the lengths over which it dies out at those
    shown: tuple[float, float] = (-FAR, FAR)  # the part that is drawn
    reach: float = FAR  # to either side, beyond which it has moved nothing
    stops: Sequence[tuple[int, int]] = ()  # the faults that it ends on, and its side of each

    def tapering(self, along: Array) -> Array:
        return np.clip(
            np.minimum(
                (along - self.ends[0]) / self.tapers[0], (self.ends[1] - along) / self.tapers[1]
            ),
            0,
            1,
        )

    @property
    def map_line(self) -> Array:
        """Its trace; without one, where it passes the middle of its picks."""
        if self.trace is not None:
            return self.trace[:, :2]
        return self.surface.lattice(np.linspace(*self.span, 25), self.surface.origin[2:])[0, :, :2]


class Near(NamedTuple):
    """Of the points that one fault affects."""

    rows: Array
    across: Array
    along: Array
    tapering: Array  # from 0 at a tip to 1
    weight: Array  # 1 on the fault, and less far from it; 0 behind a fault that it ends on


@storable("fault_network")
@dataclass(frozen=True)
class Network:
    faults: Sequence[Placed]

    @classmethod
    def of(cls, pieces: Sequence[Fault], samples: Samples, feedback: Feedback) -> Network:
        points = samples.points
        size = diameter(points[:, :2]) or diameter(points)

        @cache
        def through_collars() -> Interpolator:
            tops = surface_collars(points, find_groups(points, samples.hole_numbers, feedback).of)[
                0
            ]
            return ground_through(tops if len(tops) else points[:1])

        def ground(places: Array) -> Array:
            return samples.terrain(places) if samples.terrain else through_collars().predict(places)

        pieces = _within_reach(pieces, points, 2 * size, feedback)
        whole = whole_faults(pieces, points.shape[1], ground, size, SNAP * size, feedback)
        inside = MultiPoint(_outermost(points[:, :2]).tolist()).convex_hull
        return cls([_placed(one, whole, points, inside, size) for one in whole])

    def near(self, points: Array, wanted: Array | None = None) -> Iterator[Near]:
        """For each fault in turn, or for those with these positions."""
        for at in range(len(self.faults)) if wanted is None else wanted:
            fault = self.faults[at]
            across, along = fault.surface.locate(points)
            within = (along > fault.ends[0]) & (along < fault.ends[1])
            rows = np.flatnonzero(within & (np.abs(across) < fault.reach))
            across, along = across[rows], along[rows]
            weight = (1 - (across / fault.reach) ** 2) ** 2
            for other, side in fault.stops:
                beyond, there = self.faults[other].surface.locate(points[rows])
                weight *= 1 - (beyond * side < 0) * np.minimum(
                    8 * self.faults[other].tapering(there), 1
                )
            yield Near(rows, across, along, fault.tapering(along), weight)

    def sides(self, points: Array, at: int, shown: bool = False) -> tuple[Array, Array]:
        """The distance across one fault, and whether the fault is there at all, or is `shown`."""
        (near,), present = self.near(points, np.array([at])), np.zeros(len(points), dtype=bool)
        low, high = self.faults[at].shown if shown else (-FAR, FAR)
        present[near.rows] = (near.weight > 0.05) & (near.along >= low) & (near.along <= high)
        return self.faults[at].surface.locate(points)[0], present


def _within_reach(
    pieces: Sequence[Fault], points: Array, reach: float, feedback: Feedback
) -> list[Fault]:
    around = box(*points[:, :2].min(axis=0) - reach, *points[:, :2].max(axis=0) + reach)
    near = [MultiPoint(one.points[:, :2].tolist()).convex_hull.intersects(around) for one in pieces]
    if not all(near):
        feedback.warn(
            tr(
                "{count:,} line(s) or pick(s) of the faults are far from every sample, and are left "
                "out. If that is wrong, check their CRS.",
                count=near.count(False),
            )
        )
    return list(compress(pieces, near))


def _outermost(places: Array) -> Array:
    turns = np.arange(64) * np.pi / 32
    return places[[(places @ way).argmax() for way in np.c_[np.cos(turns), np.sin(turns)]]]


def _placed(fault: Whole, every: list[Whole], points: Array, inside: Any, size: float) -> Placed:
    surface, alongs = fault.surface, fault.surface.locate(points)[1]
    span = float(alongs.min()), float(alongs.max())
    placed = Placed(fault.name, surface, fault.throw, fault.sealed_by, span, fault.trace)
    if fault.trace is None or not (fault.trace[0] != fault.trace[-1]).any():
        return placed
    tips = fault.trace[[0, -1]]
    limits = surface.locate(tips)[1]
    tips, limits = tips[np.argsort(limits)], np.sort(limits)
    length, snap = float(limits[1] - limits[0]), SNAP * size
    ends, tapers, shown, stops = [], [], [], []
    for tip, limit, way in zip(tips, limits.tolist(), (-1, 1)):
        taper, beyond, more = min(length, size) / 2, 0.0, 0.0
        if stop := _stop(fault.trace, every, tip, min(snap, length / 4)):
            stops.append(stop)
            taper = min(taper, 4 * snap)
            beyond, more = taper + snap, snap
        elif length > LONG * size and _leaves(fault.trace, tip, inside, snap):
            # On a map, only what was mapped is drawn.
            beyond, more = FAR, 10 * snap * (points.shape[1] == 3)
        ends.append(limit + way * beyond)
        tapers.append(taper)
        shown.append(limit + way * more)
    open_ends = int((np.abs(ends) == FAR).sum())
    return replace(
        placed,
        span=(max(span[0], limits[0]), min(span[1], limits[1])) if open_ends < 2 else span,
        ends=(float(ends[0]), float(ends[1])),
        tapers=(tapers[0], tapers[1]),
        shown=(shown[0], shown[1]),
        reach=FAR if open_ends == 2 else length * (1 + 2 * open_ends),
        stops=stops,
    )


def _leaves(trace: Array, tip: Array, inside: Any, snap: float) -> bool:
    """Whether it runs out of the samples. There nothing shows if it goes on, and most faults do."""
    line = LineString(trace[:, :2])
    behind = line.interpolate(0.1 if (tip == trace[0]).all() else 0.9, normalized=True).coords[0]
    way = (tip[:2] - behind) / np.linalg.norm(tip[:2] - behind)
    ahead = LineString([tip[:2], tip[:2] + way * snap / SNAP])
    return bool(ahead.intersection(inside).length < 2 * snap)


def _stop(trace: Array, every: list[Whole], tip: Array, snap: float) -> tuple[int, int] | None:
    """The nearest fault that this one ends on from one side, whether it falls short or overshoots."""
    body = trace[np.linalg.norm(trace - tip, axis=1) > 1.5 * snap]
    body = np.r_[body, trace.mean(axis=0, keepdims=True)]
    others = [
        (at, one, one.trace)
        for at, one in enumerate(every)
        if one.trace is not None and one.trace is not trace
    ]
    gaps = [LineString(line[:, :2]).distance(Point(tip[:2])) for *_, line in others]
    for row in np.argsort(gaps, kind="stable")[: int(np.less_equal(gaps, snap).sum())]:
        at, other, line = others[row]
        low, high = np.sort(other.surface.locate(line[[0, -1]])[1])
        across, along = other.surface.locate(np.r_[tip[None], body])
        beside = across[1:][(along[1:] > low) & (along[1:] < high)]
        if (
            low + snap < along[0] < high - snap
            and len(beside)
            and abs(np.sign(beside).mean()) > 0.8
        ):
            return at, int(np.sign(np.median(beside)))
    return None
