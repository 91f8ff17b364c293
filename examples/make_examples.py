"""Writes the made-up example tables that lie beside this file."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

EAST, NORTH = 500_000, 5_200_000  # in EPSG:32632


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


if __name__ == "__main__":
    write_outcrops()
