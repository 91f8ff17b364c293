"""Small, dense parts of large data, on which trial fits are cheap and still true to its spacing."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, group_centres
from ..neighbours import search_tree
from ..samples.grouping import SampleGroups
from ..thinning import coarse_to_fine


def patches(
    points: Array, labels: Array, groups: SampleGroups, size: int, most: int
) -> list[Array]:
    """Rows of up to `most` compact sets of whole groups, of about `size` samples, around contacts."""
    if len(points) <= 1.3 * size:
        return [np.arange(len(points))]
    # What is interpreted has no group, and goes where it lies.
    of = np.where(groups.of >= 0, groups.of, groups.count + np.cumsum(groups.of < 0) - 1)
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
