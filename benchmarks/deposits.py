"""Made-up deposits of known size, for testing the range of volumes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import Grid
from ..core.arrays import Array
from .cases import Truth, holes_from, jittered

SHAPES = ("lens", "blobs", "folded bed", "patchy", "lens in 3D")
MANY_UNITS = ("mosaic", "zones", "layers")
HOLES = (7, 11, 17)  # across a section; across a map, there are as many each way


@dataclass(frozen=True)
class Deposit:
    points: Array
    categories: Array  # where there are only two, True for ore
    grid: Grid
    truth: Array  # of each cell

    def size_of(self, category: object) -> float:
        return float((self.truth == category).sum() * np.prod(self.grid.cell_size))


def deposit(shape: str, holes: int, seed: int) -> Deposit:
    """Lenses and beds are drilled in section, the 3D lens on a pattern, and the others sampled on a map."""
    random = np.random.default_rng(seed)
    truth = (_units if shape in MANY_UNITS else _truth)(shape, random)
    if shape == "lens in 3D":
        across = holes // 2 + 2
        points = holes_from(
            np.c_[jittered(random, across, 1000, 2), np.full(across**2, 400)],
            np.array([0, 0, -1]),
            400,
            16,
        )
        grid = Grid((0, 0, 0), (1000, 1000, 400), (40, 40, 32))
    elif shape in ("lens", "folded bed", "layers"):
        points = holes_from(
            np.c_[jittered(random, holes, 1000, 1), np.full(holes, 400)], np.array([0, -1]), 400, 8
        )
        grid = Grid((0, 0), (1000, 400), (160, 80))
    else:
        points, grid = jittered(random, holes, 1000, 2), Grid((0, 0), (1000, 1000), (110, 110))
    return Deposit(points, truth(points), grid, truth(grid.centres()))


def _units(shape: str, random: np.random.Generator) -> Truth:
    """Five units that all meet, four in a fixed order, or five beds of changing thickness."""
    waves, phases = random.normal(size=(5, 30, 2)), random.uniform(0, 2 * np.pi, (5, 30, 1))

    def noises(p: Array, scale: float) -> Array:
        return np.cos(waves[..., : p.shape[1]] @ p.T / scale + phases).sum(axis=1) / 15**0.5

    def units(p: Array) -> Array:
        if shape == "mosaic":
            return noises(p, 170).argmax(axis=0)
        if shape == "zones":
            return np.digitize(noises(p, 200)[0] + 0.2 * noises(p, 60)[1], [-0.7, 0, 0.7])
        tops = 90 + 70 * np.arange(4)[:, None] + 14 * noises(p[:, :1], 90)[:4]
        return (p[:, 1] - 40 * noises(p[:, :1], 250)[4] > tops).sum(axis=0)

    return units


def _truth(shape: str, random: np.random.Generator) -> Truth:
    waves, phases = random.normal(size=(30, 3)), random.uniform(0, 2 * np.pi, 30)
    size, tilt, shift = random.uniform(0.75, 1.2), random.normal(0, 0.12), random.normal(0, 30)
    centres, radii = random.uniform(150, 850, (4, 2)), random.uniform(90, 190, 4)

    def noise(p: Array, scale: float) -> Array:
        return np.cos(p @ waves[:, : p.shape[1]].T / scale + phases).sum(axis=1) / 15**0.5

    def inside(p: Array) -> Array:
        across, height = (p[:, :-1] - 500 - shift), p[:, -1] - 200 - tilt * (p[:, 0] - 500)
        if shape == "blobs":
            return (np.linalg.norm(p[:, None] - centres, axis=2) / radii).min(
                axis=1
            ) < 1 + 0.15 * noise(p, 70)
        if shape == "patchy":
            return noise(p, 110) > 0.4
        if shape == "folded bed":
            return np.abs(height - 70 * np.sin(p[:, 0] / 130 + phases[0])) < size * (
                40 + 12 * noise(p[:, :1], 90)
            )
        return ((across / (340 * size)) ** 2).sum(axis=1) + (height / 80) ** 2 < 1 + 0.3 * noise(
            p, 80
        )

    return inside
