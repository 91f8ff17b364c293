"""The data of the speed benchmarks. All but the albatite drillholes is made up and seeded."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .. import Grid
from ..core.arrays import Array
from ..core.samples.signed_distance import signed_distances
from .checkout import data_file

FAULTS = (500.0, 1000.0, 1500.0)  # their eastings


@dataclass(frozen=True)
class Workload:
    points: Array
    grid: Grid
    labels: Array
    values: Array  # a column a field


def plan() -> Workload:
    """5,000 points in five folded units, on 1024 x 1024 cells."""
    points = np.random.default_rng(0).random((5000, 2)) * 10_240
    x, y = points.T / 1024
    labels = np.floor(0.8 * (y + 1.5 * np.sin(x) + 0.6 * np.sin(1.7 * y + 0.5 * x))).astype(int) % 5
    grid = Grid((0, 0), (10_240, 10_240), (1024, 1024))
    return Workload(points, grid, labels, signed_distances(points, labels, np.eye(2)))


def albatite() -> Workload:
    table = np.loadtxt(data_file("albatite_distances.csv"), delimiter=",", skiprows=1)
    points, values = table[:, :3], table[:, 3:]
    return Workload(points, _grid_around(points, (100, 100, 100)), values[:, 0] < 0, values)


def drillholes() -> Workload:
    """100,000 samples in 1,000 inclined holes through a folded lens."""
    points = _holes(1000)
    x, y, z = points.T
    inside = ((x - 1000) / 900) ** 2 + ((y - 1000) / 800) ** 2 + (_height(x, y, z) / 70) ** 2 < 1
    labels = np.where(inside, 0, 1)
    values = signed_distances(points, labels, np.eye(3))[:, :1]
    return Workload(points, _grid_around(points, (100, 100, 100)), labels, values)


def mine(holes: int, shape: tuple[int, int, int], throw: float = 0) -> Workload:
    """Six folded units, with 100 samples a hole. They drop by `throw` at each of the faults."""
    points = _holes(holes)
    labels = np.digitize(
        _height(*points.T) + throw * np.digitize(points[:, 0], FAULTS), [-130, -60, 0, 50, 120]
    )
    return Workload(points, _grid_around(points, shape), labels, np.empty((len(points), 0)))


def _height(x: Array, y: Array, z: Array) -> Array:
    return z + 190 - 60 * np.sin(x / 220) * np.cos(y / 310) - 20 * np.sin(y / 90)


def _holes(count: int) -> Array:
    random = np.random.default_rng(1)
    collars = random.random((count, 3)) * [2000, 2000, 20]
    azimuth, dip = random.uniform(0, 2 * np.pi, count), np.radians(random.uniform(55, 85, count))
    heading = np.column_stack(
        [np.cos(dip) * np.sin(azimuth), np.cos(dip) * np.cos(azimuth), -np.sin(dip)]
    )
    return (collars[:, None] + heading[:, None] * np.arange(2, 400, 4)[:, None]).reshape(-1, 3)


def _grid_around(points: Array, shape: tuple[int, int, int]) -> Grid:
    return Grid(points.min(axis=0), points.max(axis=0), shape)


WORKLOADS: dict[str, Callable[[], Workload]] = {
    "plan": plan,
    "albatite": albatite,
    "drillholes": drillholes,
    "tenth of the mine": lambda: mine(1000, (100, 100, 100)),
    "mine": lambda: mine(10_000, (215, 216, 216)),
    "tenth of the basin": lambda: mine(100, (100, 100, 100), 20),
    "basin": lambda: mine(1000, (215, 216, 216), 20),
}
