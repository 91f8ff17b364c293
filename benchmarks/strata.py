"""Made-up beds and veins with a known truth, drilled or mapped as real ones would be."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from geopandas import GeoDataFrame
from scipy.ndimage import gaussian_filter

from .. import DomainModel, Grid, fit_model
from ..core.arrays import Array
from ..core.domains.polygons import trace_boundaries
from ..core.feedback import LOGGING
from ..core.samples.desurvey import directions
from ..core.samples.drillholes import sample_runs
from ..core.samples.holes import Holes
from ..core.samples.runs import Intervals, screen_intervals
from ..core.samples.surveys import Stations
from .cases import Truth, jittered

Surface = Callable[[Array], Array]
SEAMS = [f"seam {number}" for number in range(1, 7)]
COVER, BASEMENT = ["sand", "marl"], ["slate", "quartzite", "phyllite", "gneiss"]
FOLDED = ["shale", "sandstone", "marl", "limestone", "dolomite"]


@dataclass(frozen=True)
class Drilled:
    truth: Truth
    ground: Surface
    lower: tuple[float, float, float]
    upper: tuple[float, float, float]
    points: Array
    categories: Array
    holes: Array


def waves(random: np.random.Generator, length: float) -> Surface:
    """A smooth random surface with a standard deviation of 1."""
    frequencies, phases = random.normal(size=(2, 24)) / length, random.uniform(0, 7, 24)
    return lambda at: np.cos(at[:, :2] @ frequencies + phases).sum(axis=1) / 12**0.5


def drill(
    truth: Truth, collars: Array, angles: Array, lengths: Array
) -> tuple[Array, Array, Array]:
    """Logged to 5 cm, and sampled as `drillholesamples` would. `angles` are azimuth and dip."""
    names = [f"H{number}" for number in range(len(collars))]
    rows: list[tuple[str, float, float, str]] = []
    angles = np.broadcast_to(angles, (len(collars), 2)).astype(float)
    for name, collar, way, length in zip(names, collars, directions(*angles.T), lengths):
        depths = np.arange(0, length, 0.05)
        found = truth(collar + np.outer(depths + 0.025, way))
        starts = np.flatnonzero(np.r_[True, found[1:] != found[:-1]])
        limits = np.r_[depths[starts], length]
        rows += zip([name] * len(starts), limits, limits[1:], found[starts])
    hole, top, base, category = zip(*rows)
    intervals, quiet = Intervals(hole, np.array(top), np.array(base), category), LOGGING.quiet()
    stations = Stations(names, np.zeros(len(names)), *angles.T)
    holes = Holes(names, collars, [stations], "down_positive", quiet)
    runs = screen_intervals(holes, intervals, None, quiet)[0]
    made = sample_runs(holes, intervals, runs, feedback=quiet)
    return made.points, np.array(made.categories), np.array(made.holes)


def from_the_ground(
    truth: Truth, ground: Surface, places: Array, base: Array | float, top: float
) -> Drilled:
    """Vertical holes in a square kilometre, down to the elevation `base`."""
    collars = np.c_[places, ground(places)]
    logged = drill(truth, collars, np.array([0, 90]), collars[:, 2] - base)
    return Drilled(truth, ground, (0, 0, float(np.min(base))), (1000, 1000, top), *logged)


def seams(seed: int, across: int = 10) -> Drilled:
    """Six of 0.5 to 3 m under hills. The second and fifth split; the third and sixth pinch out."""
    random = np.random.default_rng(seed)
    hills, floor, *noises = (waves(random, length) for length in (170, 260, *[220] * 18))

    def ground(at: Array) -> Array:
        return 215 + 16 * hills(at)

    def truth(at: Array) -> Array:
        depth = 185 + 9 * floor(at) - 0.04 * (at[:, 0] - 500) - at[:, 2]
        names = np.full(len(at), "rock", dtype="U8")
        for index, (name, mean) in enumerate(zip(SEAMS, (1.2, 3, 0.9, 0.5, 2.2, 1.6))):
            swell, split, between = (one(at) for one in noises[3 * index : 3 * index + 3])
            edge = (at[:, index % 2] - 250 + 70 * split) / 200
            share = np.clip(edge, 0, 1) if index in (2, 5) else 1
            thickness = mean * share * np.exp(0.15 * swell)
            parting = np.clip(-3 * (edge - 0.7), 0, None) * (index in (1, 4))
            names[
                np.abs(np.abs(depth - (thickness + parting) / 2) - parting / 2 - thickness / 4)
                < thickness / 4
            ] = name
            depth -= thickness + parting + 14 * np.exp(0.15 * between)
        return names

    ends = random.uniform(15, 85, across**2)
    return from_the_ground(truth, ground, jittered(random, across, 1000, 2), ends, 270)


def unconformity(seed: int, across: int = 8) -> Drilled:
    """Two gentle beds lie on the worn edges of four that dip at 20 degrees."""
    random = np.random.default_rng(seed)
    hills, worn, swell, fold = (waves(random, length) for length in (200, 250, 250, 300))

    def ground(at: Array) -> Array:
        return 330 + 8 * hills(at)

    def truth(at: Array) -> Array:
        above = at[:, 2] - 250 - 10 * worn(at)
        depth = 0.36 * (500 - at[:, 0]) + 0.1 * (at[:, 1] - 500) + 130 + 14 * fold(at) - at[:, 2]
        older = np.array(BASEMENT)[np.digitize(depth, [-70, -20, 70])]
        return np.where(above > 0, np.where(above > 30 + 4 * swell(at), *COVER), older)

    return from_the_ground(truth, ground, jittered(random, across, 1000, 2), 0.0, 360)


def vein(seed: int) -> Drilled:
    """About 1 m thick, curved and dipping at 70 degrees; it dies out at one end.

    Inclined holes cut it from the ground, and fans from a level.
    """
    random = np.random.default_rng(seed)
    bend, swell, rim = (waves(random, length) for length in (170, 120, 150))

    def truth(at: Array) -> Array:
        along = at[:, 1:]
        middle = 0.36 * (300 - at[:, 2]) + 35 * np.sin(at[:, 1] / 170) + 5 * bend(along)
        share = np.clip((520 + 25 * rim(along) - at[:, 1]) / 80, 0, 1)
        inside = np.abs(at[:, 0] - 100 - middle) < 0.55 * share * np.exp(0.2 * swell(along))
        return np.where(inside, "vein", "granite")

    rows = [
        (
            x + random.normal(0, 8),
            y + random.normal(0, 8),
            300,
            270 + random.normal(0, 5),
            55,
            length,
        )
        for y in np.arange(20, 600, 70)
        for x, length in ((170, 170), (250, 260))
    ]
    fans = [
        (300, y, 100, azimuth, dip, 260)
        for y in (80, 300, 520)
        for azimuth in (240, 270, 300)
        for dip in (-20, 10, 35)
    ]
    table = np.array([*rows, *fans], dtype=float)
    logged = drill(truth, table[:, :3], table[:, 3:5], table[:, 5])
    return Drilled(truth, lambda at: np.full(len(at), 300.0), (50, 0, 20), (300, 600, 300), *logged)


def along_lines(
    site: Drilled, model: DomainModel, axis: int, count: int = 1500
) -> tuple[Array, Array]:
    """The model and the truth as (line, step), against the direction of an axis; empty in the air."""
    random, steps = np.random.default_rng(0), np.arange(site.upper[axis], site.lower[axis], -0.25)
    points = np.repeat(random.uniform(site.lower, site.upper, (count, 1, 3)), len(steps), axis=1)
    points[..., axis] = steps - random.uniform(0, 0.25, (count, 1))
    points = points.reshape(-1, 3)
    found, under = (
        model.categories_[model.distances(points).argmin(axis=1)],
        points[:, 2] < site.ground(points),
    )
    return np.where(under, found, "").reshape(count, -1), np.where(
        under, site.truth(points), ""
    ).reshape(count, -1)


def times_out_of_order(found: Array, units: list[str]) -> int:
    ranks = sum((found == name) * rank for rank, name in enumerate(units, 1))
    return int(((ranks > 0) & (ranks < np.maximum.accumulate(ranks, axis=1))).sum())


def plunging_fold(seed: int) -> tuple[Truth, Surface, Callable[[Array], Array]]:
    """On 3 by 3 km: the units, the ground, and the upward normal of the beds."""
    random = np.random.default_rng(seed)
    hills, turn, phase = waves(random, 420), random.uniform(0, np.pi), random.uniform(0, 7)
    axes = np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]])

    def height(at: Array) -> Array:
        across, along = ((at[:, :2] - 1500) @ axes).T
        return at[:, 2] - 600 - 230 * np.sin(across / 330 + phase) + 0.2 * along

    def normals(at: Array) -> Array:
        slopes = np.array([height(at + step) - height(at - step) for step in np.eye(3)]).T
        return slopes / np.linalg.norm(slopes, axis=1, keepdims=True)

    return (
        lambda at: np.array(FOLDED)[np.digitize(-height(at), [-190, -60, 10, 200])],
        lambda at: 600 + 70 * hills(at),
        normals,
    )


def mapped_fold(seed: int, folder: Path) -> tuple[DomainModel, Truth, Surface]:
    """A model of the plunging fold from nothing but its map, a DEM and 30 dips."""
    truth, ground, normals = plunging_fold(seed)
    grid = Grid((0, 0), (3000, 3000), (300, 300))
    outcrop = np.c_[grid.centres(), ground(grid.centres())]
    codes = np.searchsorted(sorted(FOLDED), truth(outcrop)).reshape(grid.array_shape)
    fields = gaussian_filter(-1.0 * (codes == np.arange(len(FOLDED))[:, None, None]), (0, 0.7, 0.7))
    bodies = trace_boundaries(grid, fields).bodies
    names = [sorted(FOLDED)[body.code - 1] for body in bodies]
    units = GeoDataFrame({"unit": names}, geometry=[body.polygon for body in bodies])
    dem = folder / "ground.asc"
    header = "ncols 300\nnrows 300\nxllcorner 0\nyllcorner 0\ncellsize 10"
    np.savetxt(dem, outcrop[:, 2].reshape(300, 300)[::-1], "%.2f", header=header, comments="")
    random = np.random.default_rng(seed)
    sites = outcrop[random.choice(len(outcrop), 30)]
    east, north, up = (normals(sites) + random.normal(0, 0.035, (30, 3))).T  # two degrees
    dips = {
        "x": sites[:, 0],
        "y": sites[:, 1],
        "dip": np.degrees(np.arctan2(np.hypot(east, north), up)),
        "dip_direction": np.degrees(np.arctan2(east, north)) % 360,
    }
    return (
        fit_model(units, "unit", topography=dem, orientations=dips, sequence="auto"),
        truth,
        ground,
    )
