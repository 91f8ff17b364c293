"""The top, base and thickness of each domain down vertical lines, and their contours."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, filled
from ..feedback import Feedback
from ..grid import Grid, values_at
from .lattice import surveyed
from .polygons import level_lines
from .solid import Solid


@dataclass(frozen=True)
class Columns:
    """Each is (domain, y, x), and NaN where the domain is absent."""

    tops: Array  # the highest
    bases: Array  # the lowest
    thicknesses: Array  # of all its runs together
    runs: Array  # how many; 0 where it is absent


def drilled_columns(solid: Solid, cells: Grid, feedback: Feedback) -> Columns:
    """Through the centres of a grid's cells in plan, searched from level to level."""
    half, floor, ceiling = np.array([0, 0, cells.cell_size[2] / 2]), cells.lower[2], cells.upper[2]
    nodes = Grid(
        (cells.lower - half).tolist(),
        (cells.upper + half).tolist(),
        np.add(cells.shape, (0, 0, 1)).tolist(),
    )
    lattice, area = surveyed(solid, nodes, [2], feedback), cells.shape[0] * cells.shape[1]
    found = lattice.crossings
    levels, columns = np.divmod(found.steps % nodes.size, area)
    columns = np.r_[np.arange(area), columns]
    order = np.argsort(columns, kind="stable")
    bases = np.r_[np.full(area, floor), floor + (levels + found.shares) * cells.cell_size[2]][order]
    columns, labels = columns[order], np.r_[lattice.labels[0].ravel(), found.after][order]
    tops = np.where(np.r_[np.diff(columns) == 0, False], np.roll(bases, -1), ceiling)
    kept = (labels < solid.count) & (tops - bases > 1e-6 * cells.cell_size[2])
    at, tops, bases = labels[kept].astype(np.int64) * area + columns[kept], tops[kept], bases[kept]
    values = np.full((3, solid.count * area), np.nan)
    values[0, at], values[1, at[::-1]] = tops, bases[::-1]
    values[2, at] = np.bincount(at, tops - bases)[at]
    shape = (solid.count, *cells.array_shape[1:])
    runs = np.bincount(at, minlength=values.shape[1]).reshape(shape)
    return Columns(
        values[0].reshape(shape), values[1].reshape(shape), values[2].reshape(shape), runs
    )


def contours(
    plan: Grid, values: Array, interval: float, feedback: Feedback
) -> Iterator[tuple[float, Array]]:
    """Each level with a line's vertices. Lines stop where the values do."""
    known, whole = np.isfinite(values).astype(float), filled(values)
    low, high = whole.min() / interval, whole.max() / interval
    for step in range(int(np.floor(low + 1e-3)) + 1, int(np.ceil(high - 1e-3))):
        level = float(f"{step * interval:.12g}")
        for line in level_lines(plan, whole, level, feedback):
            shown = values_at(plan, known, line) > 0.999
            for start, stop in np.flatnonzero(np.diff(np.r_[0, shown, 0])).reshape(-1, 2):
                if stop - start > 1:
                    yield level, line[start:stop]
