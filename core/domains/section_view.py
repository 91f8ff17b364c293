"""What is seen on a section besides its domains, as (distance along the line, elevation)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString, box

from ..arrays import Array
from ..geometry import parts
from ..grid import Grid
from ..samples.constraints import Orientations
from ..samples.logs import HoleLog
from ..samples.section_line import SectionLine

STEPS = 60  # in which a hole is followed, to see where it leaves the section


class Stretch(NamedTuple):
    vertices: Array
    top: float
    base: float
    category: str | None  # None where it was not logged


class Dip(NamedTuple):
    point: Array
    angle: float  # the apparent one, in degrees; positive where the beds fall to the right

    def heading(self, exaggeration: float) -> Array:
        """Down the dip, and of length one as it is drawn."""
        way = np.array([1, -exaggeration * np.tan(np.radians(self.angle))])
        return way / np.linalg.norm(way) * np.copysign(1, self.angle) / (1, exaggeration)


@dataclass(frozen=True)
class HoleView:
    name: str
    stretches: list[Stretch]  # down the hole
    offset: float  # of its middle from the line, positive on the right
    side: float  # the azimuth from the line towards it
    length: float  # of the whole hole

    @property
    def top(self) -> Array:
        return np.asarray(self.stretches[0].vertices[0])

    @property
    def toe(self) -> Array:
        return np.asarray(self.stretches[-1].vertices[-1])

    @property
    def shows_collar(self) -> bool:
        return self.stretches[0].top == 0

    @property
    def shows_end(self) -> bool:
        return self.stretches[-1].base >= self.length


@dataclass(frozen=True)
class SectionView:
    line: SectionLine
    extent: Grid
    width: float
    exaggeration: float
    ground: Array | None  # vertices, with NaN where it is not known
    holes: list[HoleView]
    crossings: list[tuple[float, str]]  # the distance, and the other section's name
    dips: Sequence[Dip] = ()

    def ground_lines(self) -> list[Array]:
        if self.ground is None:
            return []
        pieces = np.split(self.ground, np.flatnonzero(np.diff(np.isnan(self.ground[:, 1]))) + 1)
        frame = box(*self.extent.lower, *self.extent.upper)
        known = (piece for piece in pieces if len(piece) > 1 and not np.isnan(piece).any())
        within = (LineString(piece).intersection(frame) for piece in known)
        return [np.asarray(one.coords) for some in within for one in parts(some, "LineString")]


def crossings(line: SectionLine, lines: Sequence[SectionLine]) -> list[tuple[float, str]]:
    own, found = LineString(line.vertices), []
    for other in (one for one in lines if one is not line):
        for point in parts(own.intersection(LineString(other.vertices)), "Point"):
            found.append((float(own.project(point)), other.name))
    return sorted(found)


def apparent_dips(
    orientations: Orientations | None, line: SectionLine, grid: Grid, width: float
) -> list[Dip]:
    if orientations is None:
        return []
    rows, points = line.within(orientations.points, width)
    normals = orientations.vectors[rows]
    along = (normals[:, :2] * line.headings[line.leg_at(points[:, 0])]).sum(axis=1)
    angles = (np.degrees(np.arctan2(along, normals[:, 2])) + 90) % 180 - 90
    shown = (points[:, 0] >= 0) & (points[:, 0] <= grid.upper[0])
    return list(map(Dip, points[shown], angles[shown].tolist()))


def hole_views(
    logs: Sequence[HoleLog],
    line: SectionLine,
    grid: Grid,
    width: float,
    name_of: Callable[[str], str],
) -> list[HoleView]:
    """The parts of holes within `width` of the line, from left to right."""

    def room(points: Array) -> Array:
        """Positive within the section."""
        along, offset = line.project(points)
        flat = np.column_stack([along, points[:, 2]])
        return np.c_[flat - grid.lower, grid.upper - flat, width - np.abs(offset)].min(axis=1)

    views = []
    for log in _near(logs, line, width):
        length = float(log.depths[-1])
        depths = np.linspace(0, length, STEPS + 1)
        seen = _where_positive(depths, room(log.at(depths)) + 1e-6 * width)
        stretches = []
        for top, base, category in _whole_log(log):
            for start, end in ((max(top, one), min(base, other)) for one, other in seen):
                if end > start:
                    points = log.between(start, end)[1]
                    flat = np.column_stack([line.project(points)[0], points[:, 2]])
                    stretches.append(Stretch(flat, start, end, category and name_of(category)))
        if stretches:
            (along,), (offset,) = line.project(log.at(np.mean(seen[:1], axis=1)))
            side = line.azimuths[line.leg_at(along)] + np.copysign(90, offset)
            views.append(HoleView(log.name, stretches, float(offset), float(side % 360), length))
    return sorted(views, key=lambda view: view.top[0])


def _near(logs: Sequence[HoleLog], line: SectionLine, width: float) -> list[HoleLog]:
    collars = np.reshape([log.vertices[0] for log in logs], (-1, 3))
    runs = [np.abs(log.vertices[:, :2] - log.vertices[0, :2]).sum(axis=1).max() for log in logs]
    gaps = np.abs(line.project(collars)[1]) - runs
    return [log for log, gap in zip(logs, gaps) if gap <= 1.001 * width]


def _whole_log(log: HoleLog) -> list[tuple[float, float, str | None]]:
    found: list[tuple[float, float, str | None]] = []
    reached = 0.0
    for (top, base), category in zip(log.limits.tolist(), log.categories):
        found += [(reached, top, None), (top, base, category)]
        reached = base
    return [*found, (reached, float(log.depths[-1]), None)]


def _where_positive(depths: Array, values: Array) -> list[tuple[float, float]]:
    inside = values >= 0
    rows = np.flatnonzero(np.diff(inside))
    passes = depths[rows] + np.diff(depths)[rows] * values[rows] / -np.diff(values)[rows]
    ends = np.r_[depths[:1][inside[:1]], passes, depths[-1:][inside[-1:]]].tolist()
    return list(zip(ends[::2], ends[1::2]))
