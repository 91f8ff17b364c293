"""Small, dense parts of large data, on which trial fits are cheap and still true to its spacing."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, group_centres
from ..interpolation.thinning import coarse_to_fine
from ..neighbours import search_tree
from ..samples.grouping import Units


def thinned(points: Array, labels: Array, units: Units, per_hole: int) -> tuple[Array, Units]:
    """About `per_hole` samples from each hole, evenly along it, with both sides of its contacts.

    Each stretch leaves its weight to its middle sample. One at a contact stands for itself alone,
    or the rock around a thin seam would outweigh it.
    """
    if not units.are_holes or (units.of >= 0).sum() <= 1.3 * per_hole * units.count:
        return np.arange(len(points)), units
    order = units.along_holes(points)
    hole, label, weight = units.of[order], labels[order], units.weights[order]
    step = weight.sum() / (0.7 * per_hole * units.count)
    new_run = np.r_[True, (np.diff(hole) != 0) | (np.diff(label) != 0)]
    # Noisy logs have more contacts than there is room for; then only the even spacing counts.
    ends = (new_run | np.r_[new_run[1:], True]) & (new_run.sum() < 0.4 * per_hole * units.count)
    begins = ends | np.r_[True, ends[:-1]] | (np.diff(np.cumsum(weight) // step, prepend=-1) != 0)
    begins |= (np.diff(hole, prepend=-9) != 0) | (hole < 0)
    starts = np.flatnonzero(begins)
    middles = (starts + np.r_[starts[1:], len(order)] - 1) // 2
    weights = np.zeros(len(points))
    weights[order[middles]] = np.add.reduceat(weight, starts)
    rows = np.sort(order[middles])
    return rows, Units(units.of[rows], weights[rows] / weights[rows].mean(), True)


def patches(points: Array, labels: Array, units: Units, size: int, most: int) -> list[Array]:
    """Rows of up to `most` compact groups of whole units, of about `size` samples, around contacts."""
    if len(points) <= 1.3 * size:
        return [np.arange(len(points))]
    # What is interpreted has no unit, and goes where it lies.
    of = np.where(units.of >= 0, units.of, units.count + np.cumsum(units.of < 0) - 1)
    sizes = np.bincount(of)
    centres = group_centres(points, of)
    probes = coarse_to_fine(points)[:3000]
    commonest = np.bincount(labels).argmax()
    rare = points[labels != commonest]
    seeds = rare[coarse_to_fine(rare)] if len(rare) > 1 else points[probes]
    free, found = np.ones(len(sizes), dtype=bool), []
    for seed in _spread_inwards(seeds[:500], most):
        nearest = np.argsort(np.linalg.norm(centres - seed, axis=1), kind="stable")
        nearest = nearest[free[nearest]]
        taken = nearest[: max(np.searchsorted(np.cumsum(sizes[nearest]), size), 4)]
        rows = np.flatnonzero(np.isin(of, taken))
        if len(rows) > size / 3 and len(np.unique(labels[rows])) > 1:
            free[taken] = False
            found.append(rows[np.sort(coarse_to_fine(points[rows])[: 2 * size])])
    return found or [np.sort(probes[:size])]


def _spread_inwards(points: Array, count: int) -> Array:
    """Places that each stand for an equal share of the points: a few rounds of k-means."""
    centres = points[:count].copy()
    for _ in range(5):
        owner = search_tree(centres).query(points)[1]
        centres = np.array([points[owner == index].mean(axis=0) for index in np.unique(owner)])
    return centres
