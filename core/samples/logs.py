"""Holes as they are drawn: a path, and the runs of one category along it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..storage import storable


@storable("hole_log")
@dataclass(frozen=True)
class HoleLog:
    name: str  # empty where the samples name no holes
    depths: Array  # of the vertices, from the collar to the end of the hole
    vertices: Array
    limits: Array  # a row a run: its top and its base
    categories: Sequence[str]

    def between(self, top: float, base: float) -> tuple[Array, Array]:
        """The depths and the vertices of a stretch."""
        depths = np.r_[top, self.depths[(self.depths > top) & (self.depths < base)], base]
        return depths, self.at(depths)

    def at(self, depths: Array) -> Array:
        return np.column_stack([np.interp(depths, self.depths, axis) for axis in self.vertices.T])


def logs_of_points(
    points: Array, categories: Array, holes: Array, depths: Array, names: Array
) -> list[HoleLog]:
    """Contacts lie half way between samples. A far longer step than is usual was not logged."""
    order = np.lexsort((depths, holes))
    points, categories, holes, depths = (one[order] for one in (points, categories, holes, depths))
    joined, changes, steps = np.diff(holes) == 0, categories[1:] != categories[:-1], np.diff(depths)
    across = steps[joined & changes] if (joined & changes).any() else np.r_[steps[joined], 0]
    longest = np.where(
        changes, np.percentile(across, 90), np.percentile(np.r_[steps[joined], 0], 95)
    )
    meets = joined & (steps <= 2.5 * longest)
    first = np.flatnonzero(np.r_[True, changes | ~meets])
    last = np.r_[first[1:], len(depths)] - 1
    spans = depths[last] - depths[first]
    insets = np.minimum(np.median(across), np.where(spans > 0, spans, np.inf)) / 2
    middles, meets = np.r_[depths[:-1] + steps / 2, 0], np.r_[meets, False]
    limits = np.column_stack(
        [
            np.where(meets[first - 1], middles[first - 1], np.maximum(depths[first] - insets, 0)),
            np.where(meets[last], middles[last], depths[last] + insets),
        ]
    )
    logs = []
    for runs in np.split(np.arange(len(first)), np.flatnonzero(np.diff(holes[first])) + 1):
        rows = slice(first[runs[0]], last[runs[-1]] + 1)
        path = _whole_path(depths[rows], points[rows], limits[runs[-1], 1])
        name = str(names[order[rows.start]])
        logs.append(HoleLog(name, *path, limits[runs], categories[first[runs]].tolist()))
    return logs


def _whole_path(depths: Array, points: Array, end: float) -> tuple[Array, Array]:
    """Straight on, back to the collar and down to the end."""
    ends = []
    for near, far, length in ((0, 1, depths[0]), (-1, -2, end - depths[-1])):
        outward = points[near] - points[far] if len(points) > 1 else np.zeros(3)
        size = np.linalg.norm(outward)
        ends.append(
            points[near] + length * (outward / size if size else np.array([0, 0, 1 + 2 * near]))
        )
    return np.r_[0, depths, end], np.vstack([ends[0], points, ends[1]])


def times_above(logs: Sequence[HoleLog], names: Sequence[str]) -> Array:
    """[a, b] counts the holes in which the middle of a is higher than that of b."""
    counts, number = np.zeros((len(names),) * 2), {name: at for at, name in enumerate(names)}
    for log in logs:
        runs = [run for run, name in enumerate(log.categories) if name in number]
        labels = np.array([number[log.categories[run]] for run in runs], dtype=int)
        lengths = np.diff(log.limits[runs]).ravel() + 1e-9
        heights = log.at(log.limits[runs].mean(axis=1))[:, 2]
        met, within = np.unique(labels, return_inverse=True)
        middles = np.bincount(within, lengths * heights) / np.bincount(within, lengths)
        counts[np.ix_(met, met)] += middles[:, None] > middles
    return counts


def top_down(above: Array) -> list[int]:
    """An order in which each next unit is the one that least often lies under those that remain."""
    remaining, order = list(range(len(above))), []
    while remaining:
        among = above[np.ix_(remaining, remaining)]
        under, over = among.sum(axis=0), among.sum(axis=1)
        order.append(remaining.pop(int(np.argmin((under + 0.01) / (under + over + 0.02)))))
    return order
