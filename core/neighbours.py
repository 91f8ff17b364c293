"""Distances to the nearest of a set of points."""

from __future__ import annotations

from typing import Any

import numpy as np

from .arrays import Array, chunks
from .feedback import LOGGING, Feedback
from .threads import run_threads


def search_tree(points: Array) -> Any:
    from scipy.spatial import cKDTree

    # Uncompacted nodes cut empty space away, which makes queries from afar three times quicker.
    return cKDTree(points, leafsize=32, balanced_tree=False, compact_nodes=False)


def nearest_distance(
    tree: Any, targets: Array, feedback: Feedback = LOGGING, limit: float = np.inf
) -> Array:
    """The distance from each target to the tree's nearest point, or `limit` if that is less."""
    return np.minimum(_query(tree, targets, feedback, limit)[0], limit)


def _query(
    tree: Any, targets: Array, feedback: Feedback, limit: float = np.inf
) -> tuple[Array, Array]:
    distances, rows = np.empty(len(targets)), np.empty(len(targets), dtype=np.int64)

    # In small pieces, as far targets cost many times more than near ones.
    def query(piece: slice) -> None:
        feedback.check()
        distances[piece], rows[piece] = tree.query(targets[piece], distance_upper_bound=limit)

    run_threads(query, chunks(len(targets), 8192))
    return distances, rows


def nearest_several(tree: Any, targets: Array, count: int) -> tuple[Array, Array]:
    """`tree.query` on every core."""
    try:
        return tree.query(targets, count, workers=-1)
    except TypeError:  # its name before SciPy 1.6
        return tree.query(targets, count, n_jobs=-1)


def median_spacing(points: Array) -> float:
    """The typical distance from a point to its nearest neighbour."""
    probes = points[:: max(len(points) // 5000, 1)]
    return float(np.median(search_tree(points).query(probes, k=2)[0][:, 1]))


def nearest_rows(points: Array, targets: Array, feedback: Feedback = LOGGING) -> Array:
    """For each target, the row of the nearest point."""
    return _query(search_tree(points), targets, feedback)[1]
