"""Distances to the nearest of a set of points."""

from __future__ import annotations

from typing import Any

import numpy as np

from .arrays import Array, chunks
from .feedback import LOGGING, Feedback


def search_tree(points: Array) -> Any:
    from scipy.spatial import cKDTree

    # Uncompacted nodes cut empty space away, which makes queries from afar three times quicker.
    return cKDTree(points, leafsize=32, balanced_tree=False, compact_nodes=False)


def nearest_distance(
    tree: Any, targets: Array, feedback: Feedback = LOGGING, limit: float = np.inf
) -> Array:
    """The distance from each target to the tree's nearest point, or `limit` if that is less."""
    distances = np.empty(len(targets))
    for rows in chunks(len(targets), 20_000):
        feedback.check()
        distances[rows] = tree.query(targets[rows], distance_upper_bound=limit, workers=-1)[0]
    return np.minimum(distances, limit)


def median_spacing(points: Array) -> float:
    """The typical distance from a point to its nearest neighbour."""
    probes = points[:: max(len(points) // 5000, 1)]
    return float(np.median(search_tree(points).query(probes, k=2)[0][:, 1]))


def nearest_rows(points: Array, targets: Array, feedback: Feedback = LOGGING) -> Array:
    """For each target, the row of the nearest point."""
    tree, found = search_tree(points), np.empty(len(targets), dtype=np.int64)
    for rows in chunks(len(targets), 20_000):
        feedback.check()
        found[rows] = tree.query(targets[rows], workers=-1)[1]
    return found
