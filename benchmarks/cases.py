"""Data with a known truth: the real sets, and made-up geology sampled with a seed."""

from __future__ import annotations

import csv
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Array
from ..core.neighbours import nearest_distance, search_tree
from .checkout import data_file

Truth = Callable[[Array], Array]


@dataclass(frozen=True)
class Case:
    points: Array
    categories: Array
    targets: Array
    truth: Array
    holes: Array | None = None
    body: str | None = None  # scored by this category's IoU, else by the share that is right

    def score(self, predicted: Array) -> float:
        if self.body is None:
            return float(np.mean(predicted == self.truth))
        ours, true = predicted == self.body, self.truth == self.body
        return float((ours & true).sum() / (ours | true).sum())


def mapped(name: str, field: str, body: str | None = None) -> Case:
    tables = []
    for kind in ("samples", "map"):
        with data_file(f"{name}_{kind}.csv").open(newline="") as stream:
            rows = list(csv.DictReader(stream))
        tables += [
            np.array([(row["x"], row["y"]) for row in rows], dtype=float),
            np.array([row[field] for row in rows]),
        ]
    return Case(tables[0], tables[1], tables[2], tables[3], body=body)


def oil_sands() -> Case:
    """Logged samples, with the holes whose number divides by 5 left out."""
    table = np.loadtxt(data_file("oilsands.dat"), skiprows=10)
    table = table[table[:, 7] != -9]
    kept, out = table[table[:, 0] % 5 != 0], table[table[:, 0] % 5 == 0]
    return Case(kept[:, 1:4], kept[:, 7], out[:, 1:4], out[:, 7], kept[:, 0])


def _made_up(truth: Truth, points: Array, size: tuple[float, ...], body: str | None = None) -> Case:
    targets = np.random.default_rng(99).random((20_000, len(size))) * size
    return Case(points, truth(points), targets, truth(targets), body=body)


def _body(inside: Array) -> Array:
    return np.where(inside, "body", "host")


def holes_from(collars: Array, heading: Array, length: float, step: float) -> Array:
    depths = np.arange(step / 2, length, step)[:, None]
    return (collars[:, None] + np.broadcast_to(heading, collars.shape)[:, None] * depths).reshape(
        -1, collars.shape[1]
    )


def jittered(random: np.random.Generator, count: int, size: float, dimensions: int) -> Array:
    """A square pattern of `count` by `count` places, each somewhat off its mark."""
    marks = np.indices((count,) * dimensions).reshape(dimensions, -1).T + 0.5
    return (marks + random.uniform(-0.35, 0.35, marks.shape)) * size / count


def dome(seed: int) -> Case:
    """A shell 25 thick over a dome, cut by 49 vertical holes."""

    def truth(p: Array) -> Array:
        crest = 80 + 230 * np.exp(-((p[:, 0] - 500) ** 2 + (p[:, 1] - 500) ** 2) / 330**2)
        return _body(np.abs(p[:, 2] - crest) < 12.5)

    collars = np.c_[jittered(np.random.default_rng(seed), 7, 1000, 2), np.full(49, 400)]
    return _made_up(
        truth, holes_from(collars, np.array([0, 0, -1]), 400, 8), (1000, 1000, 400), "body"
    )


def thin_seam(seed: int, relief: float = 30) -> Case:
    """A seam 2 thick that dips and rolls, cut by 49 vertical holes and sampled closely near it."""

    def floor(p: Array) -> Array:
        rolls = np.sin(p[:, 0] / 190 + seed) * np.cos(p[:, 1] / 230)
        return 175 + 0.05 * p[:, 0] + relief * rolls

    def truth(p: Array) -> Array:
        return _body(np.abs(p[:, 2] - floor(p) - 1) < 1)

    random = np.random.default_rng(seed)
    collars = np.c_[jittered(random, 7, 1000, 2), np.full(49, 400)]
    points = holes_from(collars, np.array([0, 0, -1]), 400, 0.5)
    kept = (np.abs(points[:, 2] - floor(points)) < 5) | (np.arange(len(points)) % 20 == 0)
    targets = random.random((20_000, 3)) * [1000, 1000, 60]
    targets[:, 2] += floor(targets) - 30
    holes = np.arange(len(points)) // 800
    return Case(points[kept], truth(points[kept]), targets, truth(targets), holes[kept], "body")


def folded_layers(seed: int) -> Case:
    """Six units of changing thickness, cut by 45 holes at random places and angles."""

    def truth(p: Array) -> Array:
        x, y, z = p.T
        level = z - 60 * np.sin(x / 120 + y / 500 + seed) - 0.1 * y
        return np.digitize(level * (1 + 0.15 * np.sin(y / 200)), [40, 70, 130, 150, 220])

    random = np.random.default_rng(seed)
    collars = np.c_[random.random((45, 2)) * 1000, np.full(45, 400)]
    heading = np.c_[random.normal(0, 0.15, (45, 2)), -np.ones(45)]
    return _made_up(truth, holes_from(collars, heading, 400, 8), (1000, 1000, 400))


def stringers(seed: int) -> Case:
    """Thin, short lenses in a dipping zone, cut by 64 vertical holes at random places."""
    random = np.random.default_rng(seed)
    waves, phases = random.normal(size=(40, 3)) / [90, 90, 6], random.uniform(0, 2 * np.pi, 40)

    def truth(p: Array) -> Array:
        level = p[:, 2] - 200 - 0.2 * (p[:, 0] - 500)
        grade = np.cos(np.c_[p[:, :2], level] @ waves.T + phases).sum(axis=1) / 20**0.5
        return _body((np.abs(level) < 80) & (grade > 0.5))

    collars = np.c_[random.random((64, 2)) * 1000, np.full(64, 400)]
    return _made_up(
        truth, holes_from(collars, np.array([0, 0, -1]), 400, 6), (1000, 1000, 400), "body"
    )


def recumbent_fold(seed: int) -> Case:
    def truth(p: Array) -> Array:
        return _body(
            np.abs(
                np.hypot(np.maximum(p[:, 0] - 350, 0) / 3.2, p[:, 1] - 250 - 0.08 * (p[:, 0] - 500))
                - 130
            )
            < 22
        )

    random = np.random.default_rng(seed)
    collars = np.c_[jittered(random, 13, 1000, 1), np.full(13, 500)]
    heading = np.c_[random.normal(0, 0.05, 13), -np.ones(13)]
    return _made_up(truth, holes_from(collars, heading, 500, 8), (1000, 500), "body")


def channel(seed: int) -> Case:
    along = np.linspace(-100, 1100, 600)
    thalweg = np.c_[
        along + 35 * np.sin(along / 40 + 2 * seed), 500 + 230 * np.sin(along / 80 + seed)
    ]

    def truth(p: Array) -> Array:
        return _body(nearest_distance(search_tree(thalweg), p) < 38)

    return _made_up(
        truth, np.random.default_rng(seed).random((600, 2)) * 1000, (1000, 1000), "body"
    )


def steep_vein(seed: int) -> Case:
    """A wavy vein 16 thick that dips 78 degrees, drilled from one side."""

    def truth(p: Array) -> Array:
        return _body(
            np.abs(
                p[:, 0]
                - 200
                - 0.21 * (p[:, 2] - 200)
                - 0.15 * (p[:, 1] - 200)
                - 12 * np.sin(p[:, 1] / 70)
            )
            < 8
        )

    pierce = jittered(np.random.default_rng(seed), 6, 400, 2)
    heading = np.array([0.82, 0, -0.57])
    return _made_up(
        truth,
        holes_from(np.c_[np.full(36, 200), pierce] - 130 * heading, heading, 260, 6),
        (400, 400, 400),
        "body",
    )


def folded_map(seed: int) -> Case:
    def truth(p: Array) -> Array:
        x, y = p.T
        return np.clip((y + 0.2 * x + 130 * np.sin(x / 110 + seed)) // 130, 0, 8).astype(int)

    return _made_up(truth, np.random.default_rng(seed).random((350, 2)) * 1000, (1000, 1000))


def round_bodies(seed: int, dimensions: int = 2, rows: int = 6) -> Case:
    """No anisotropy to find: scattered points in 2D, and vertical holes in 3D."""
    random = np.random.default_rng(seed)
    size = (1000,) * 2 if dimensions == 2 else (600, 600, 400)
    centres, radii = random.random((9, dimensions)) * size, random.uniform(70, 140, 9)

    def truth(p: Array) -> Array:
        return _body((np.linalg.norm(p[:, None] - centres, axis=2) < radii).any(axis=1))

    if dimensions == 2:
        return _made_up(truth, random.random((250, 2)) * 1000, size)
    collars = np.c_[jittered(random, rows, 600, 2), np.full(rows**2, 400)]
    return _made_up(truth, holes_from(collars, np.array([0, 0, -1]), 400, 10), size)


def few_holes(seed: int) -> Case:
    """Three or four vertical holes through beds that are nearly level."""
    random = np.random.default_rng(seed)

    def truth(p: Array) -> Array:
        return np.digitize(p[:, 2] + 0.004 * p[:, 0] + 0.3 * np.sin(p[:, 1] / 40), [7, 9, 13])

    count = 3 + seed % 2
    collars = np.c_[jittered(random, 2, 150, 2)[:count], np.full(count, 15)]
    return _made_up(truth, holes_from(collars, np.array([0, 0, -1]), 15, 0.4), (150, 150, 15))


def mixed_depths(seed: int) -> Case:
    """Clay, peat and sand beneath rolling ground: 90 shallow holes and 8 deep ones."""
    random = np.random.default_rng(seed)
    waves, phases = random.normal(size=(30, 3)) / [70, 70, 1.5], random.uniform(0, 2 * np.pi, 30)

    def ground(p: Array) -> Array:
        return 20 + 3 * np.sin(p[:, 0] / 90 + seed) * np.cos(p[:, 1] / 120)

    def truth(p: Array) -> Array:
        depth = ground(p) - p[:, 2]
        wander = np.cos(np.c_[p[:, :2], depth] @ waves.T + phases).sum(axis=1) / 15**0.5
        return np.array(["clay", "peat", "sand"])[np.digitize(depth + wander, [2, 4])]

    collars = random.random((98, 2)) * 600
    points = holes_from(np.c_[collars, ground(collars)], np.array([0, 0, -1]), 20, 0.25)
    holes = np.arange(len(points)) // 80
    kept = (holes < 8) | (np.arange(len(points)) % 80 < 20)
    targets = random.random((20_000, 3)) * [600, 600, 6]
    targets[:, 2] = ground(targets) - targets[:, 2]
    return Case(points[kept], truth(points[kept]), targets, truth(targets), holes[kept])


def noisy_logs(seed: int) -> Case:
    """Round bodies in 3D, with a fifth of the samples logged wrongly."""
    case = round_bodies(seed, 3)
    wrong = np.random.default_rng(seed).random(len(case.points)) < 0.2
    return replace(case, categories=_body((case.categories == "body") ^ wrong))


def underground_fans(seed: int) -> Case:
    """A steep lens, drilled up and down from six stations on one level."""

    def truth(p: Array) -> Array:
        x, y, z = (p - [100, 150, 100]).T
        return _body(((x - 0.2 * z) / 15) ** 2 + (y / 130) ** 2 + (z / 90) ** 2 < 1)

    random = np.random.default_rng(seed)
    stations = np.repeat(np.c_[np.full(6, 30), jittered(random, 6, 300, 1), np.full(6, 100)], 7, 0)
    dips = np.radians(np.tile(np.linspace(-55, 55, 7), 6))
    heading = np.c_[np.cos(dips), random.normal(0, 0.05, 42), np.sin(dips)]
    points = holes_from(stations, heading, 170, 4)
    case = _made_up(truth, points, (200, 300, 200), "body")
    return replace(case, holes=np.arange(len(points)) // 42)


def uneven_map(seed: int) -> Case:
    """Three smooth soils, from 150 samples of which half lie in clusters."""
    random = np.random.default_rng(seed)
    waves, phases = random.normal(size=(20, 2)) / 160, random.uniform(0, 2 * np.pi, 20)

    def truth(p: Array) -> Array:
        return np.digitize(np.cos(p @ waves.T + phases).sum(axis=1) / 10**0.5, [-0.4, 0.6])

    spread = random.random((75, 2)) * 1000
    clustered = np.repeat(spread[:5], 15, 0) + random.normal(0, 60, (75, 2))
    return _made_up(truth, np.r_[spread, clustered], (1000, 1000))


REAL: dict[str, Callable[[], Case]] = {
    "Jura": lambda: mapped("jura", "rock"),
    "Walker": lambda: mapped("walker", "domain"),
    "fold": lambda: mapped("fold", "domain", "ore"),
    "oil sands": oil_sands,
}
MADE_UP: dict[str, Callable[[int], Case]] = {
    "dome": dome,
    "thin seam": thin_seam,
    "folded layers": folded_layers,
    "stringers": stringers,
    "recumbent fold": recumbent_fold,
    "channel": channel,
    "steep vein": steep_vein,
    "folded map": folded_map,
    "round bodies": round_bodies,
    "round bodies in 3D": lambda seed: round_bodies(seed, 3),
    "round bodies, 16 holes": lambda seed: round_bodies(seed, 3, 4),
    "three or four holes": few_holes,
    "mixed depths": mixed_depths,
    "noisy logs": noisy_logs,
    "underground fans": underground_fans,
    "uneven map": uneven_map,
}
