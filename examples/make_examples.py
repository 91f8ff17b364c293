"""Writes the made-up example tables that lie beside this file."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Sequence
from itertools import product
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from shapely.geometry import Polygon, box

EAST, NORTH = 500_000, 5_200_000  # in EPSG:32632
BEDS = ["Marl", "Sandstone", "Coal", "Mudstone", "Limestone"]
VALLEY_BEDS = ["Conglomerate", "Sandstone", "Marl", "Limestone", "Dolomite"]


def rock_at_surface(x: NDArray[np.float64], y: NDArray[np.float64]) -> NDArray[np.str_]:
    """Three folded beds, a granite that cuts them, and a river's alluvium over both."""
    height = y - 260 * np.sin(x / 330) - 0.15 * x
    rock = np.array(["Limestone", "Shale", "Sandstone"])[np.digitize(height, [480, 950])]
    rock[np.hypot((x - 2150) / 480, (y - 1250) / 380) < 1] = "Granite"
    rock[np.abs(x - 750 - 190 * np.sin(y / 300)) < 130] = "Alluvium"
    return rock


def write(name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    with Path(__file__).with_name(name).open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream, lineterminator="\n").writerows([header, *rows])


def write_outcrops() -> None:
    x, y = np.random.default_rng(1).integers(0, (3000, 2000), (400, 2)).T
    write("outcrops.csv", ["x", "y", "rock"], zip(EAST + x, NORTH + y, rock_at_surface(x, y)))


def rock_at_depth(
    x: NDArray[np.float64], y: NDArray[np.float64], z: NDArray[np.float64]
) -> NDArray[np.str_]:
    """A lens of ore that dips east between shale and limestone, all under a cover of gravel."""
    above = z - (230 - 0.35 * (x - 300) + 18 * np.sin(y / 90))
    rock = np.where(above > 0, "Shale", "Limestone")
    rock[((x - 300) / 210) ** 2 + ((y - 200) / 170) ** 2 + (above / 32) ** 2 < 1] = "Ore"
    rock[z > ground(x, y) - 22] = "Gravel"
    return rock


def ground(x: NDArray[np.float64], y: NDArray[np.float64]) -> NDArray[np.float64]:
    return 385 + 18 * np.sin(x / 120) + 10 * np.cos(y / 80)


def write_drillholes() -> None:
    """Five fences of holes that are drilled towards the west and flatten a little with depth."""
    collars, surveys, intervals = [], [], []
    depths = np.arange(0.5, 320)
    for number, (y, x) in enumerate(product(range(0, 401, 100), range(120, 681, 80)), 1):
        hole, z = f"DH{number:02}", round(float(ground(np.array(x), np.array(y))), 1)
        collars.append((hole, EAST + x, NORTH + y, z))
        surveys += [(hole, depth, 270, -70 + depth // 40) for depth in (0, 160, 320)]
        dips = np.radians(70 - depths / 40)
        rocks = rock_at_depth(
            x - np.cumsum(np.cos(dips)), np.full(len(depths), y), z - np.cumsum(np.sin(dips))
        )
        edges = [0, *(np.flatnonzero(rocks[1:] != rocks[:-1]) + 1), len(depths)]
        intervals += [(hole, top, bottom, rocks[top]) for top, bottom in zip(edges, edges[1:])]
    write("collars.csv", ["hole", "x", "y", "z"], collars)
    write("surveys.csv", ["hole", "depth", "azimuth", "dip"], surveys)
    write("intervals.csv", ["hole", "from", "to", "rock"], intervals)
    lines = [
        (f"{y}N", f"LINESTRING ({EAST} {NORTH + y}, {EAST + 700} {NORTH + y})")
        for y in (100, 200, 300)
    ]
    write("section_lines.csv", ["section", "WKT"], lines)


def write_heights(name: str, heights: NDArray[np.float64], x: int, y: int, cell: int) -> None:
    keys = {"ncols": heights.shape[1], "nrows": len(heights), "xllcorner": x, "yllcorner": y}
    header = "".join(f"{key} {value}\n" for key, value in keys.items()) + f"cellsize {cell}"
    np.savetxt(Path(__file__).with_name(name), heights, "%.1f", header=header, comments="")


def write_ground() -> None:
    x, y = np.meshgrid(np.arange(-90.0, 800, 20), np.arange(490.0, -100, -20))
    write_heights("ground.asc", ground(x, y), EAST - 100, NORTH - 100, 20)


def bed_at_depth(x: NDArray[np.float64], y: float, z: NDArray[np.float64]) -> NDArray[np.str_]:
    """Five beds, dropped 40 m to the east by a fault that dips at 65 degrees."""
    trace = 290 + 0.15 * y
    dropped = x - trace > (ground(np.array(trace), np.array(y)) - z) / np.tan(np.radians(65))
    depth = 345 - 0.06 * x + 9 * np.sin((x + y) / 140) - z - 40 * dropped
    coal = 3.5 * min(y / 150, 1)
    return np.array(BEDS)[np.digitize(depth, [0, 38 + y / 40, 38 + y / 40 + coal, 110])]


def write_basin() -> None:
    """The same holes, in beds that a fault cuts. The coal dies out southward."""
    intervals, depths = [], np.arange(0.25, 220, 0.5)
    for number, (y, x) in enumerate(product(range(0, 401, 100), range(120, 681, 80)), 1):
        dips, collar = np.radians(70 - depths / 40), ground(np.array(x), np.array(y))
        beds = bed_at_depth(
            x - np.cumsum(np.cos(dips)) / 2, y, collar - np.cumsum(np.sin(dips)) / 2
        )
        edges = [0, *(np.flatnonzero(beds[1:] != beds[:-1]) + 1), len(depths)]
        intervals += [
            (f"DH{number:02}", top / 2, end / 2, beds[top]) for top, end in zip(edges, edges[1:])
        ]
    write("basin_intervals.csv", ["hole", "from", "to", "bed"], intervals)
    trace = f"LINESTRING ({EAST + 275} {NORTH - 100}, {EAST + 365} {NORTH + 500})"
    write(
        "basin_faults.csv", ["name", "dip", "dip_direction", "WKT"], [("Mill fault", 65, 98, trace)]
    )


def valley(x: NDArray[np.float64], y: NDArray[np.float64]) -> NDArray[np.float64]:
    return 760 - 230 * np.exp(-(((x - 1250 - 0.1 * y) / 420) ** 2)) + 40 * np.sin(x / 260)


def fold(x: NDArray[np.float64], y: NDArray[np.float64]) -> NDArray[np.float64]:
    """The top of the oldest bed: an anticline and a syncline, which plunge north."""
    return 610 + 110 * np.cos((x - 600) / 290) - 0.3 * y


def write_valley() -> None:
    """A geological map with its ground and dips, and no holes. It lies east of the rest."""
    east, x, y = EAST + 4000, np.arange(0.0, 2001, 20), np.arange(-3000.0, 5000)[:, None]
    heights, frame = valley(x, y) - fold(x, y), box(0, 0, 2000, 1500)
    contacts = [
        np.c_[x, y[(heights < level).sum(axis=0), 0]] for level in (-400, 0, 130, 210, 360, 1000)
    ]
    units = []
    for name, base, top in zip(VALLEY_BEDS[::-1], contacts, contacts[1:]):
        outcrop = Polygon(np.r_[base, top[::-1]]).intersection(frame)
        for part in getattr(outcrop, "geoms", [outcrop]):
            ring = ", ".join(f"{east + u:.0f} {NORTH + v:.0f}" for u, v in part.exterior.coords)
            units.append((name, f"POLYGON (({ring}))"))
    write("valley_map.csv", ["unit", "WKT"], units)
    x, y = np.random.default_rng(2).integers(50, (1950, 1450), (30, 2)).T
    falls = fold(x - 0.5, y) - fold(x + 0.5, y), fold(x, y - 0.5) - fold(x, y + 0.5)
    dips = np.degrees([np.arctan(np.hypot(*falls)), np.arctan2(*falls)]).round().astype(int) % 360
    write("valley_dips.csv", ["x", "y", "dip", "dip_direction"], zip(east + x, NORTH + y, *dips))
    line = f"LINESTRING ({east} {NORTH + 800}, {east + 2000} {NORTH + 800})"
    write("valley_lines.csv", ["section", "WKT"], [("A", line)])
    x, y = np.meshgrid(np.arange(-37.5, 2050, 25), np.arange(1537.5, -50, -25))
    write_heights("valley_ground.asc", valley(x, y), east - 50, NORTH - 50, 25)


if __name__ == "__main__":
    write_outcrops()
    write_drillholes()
    write_ground()
    write_basin()
    write_valley()
