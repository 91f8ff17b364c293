"""Points that lie on top of each other."""

from __future__ import annotations

import numpy as np

from .arrays import Array, diameter

# Of the data's diameter: far below any survey's precision, and above rounding in a reprojection.
RESOLUTION = 1e-9


def distinct_locations(points: Array) -> tuple[Array, Array]:
    """The distinct locations, and each point's index into them.

    Locations come sorted by position, so that nothing later depends on the order of the rows.
    """
    step = RESOLUTION * diameter(points) or 1.0
    keys = np.round((points - points.min(axis=0)) / step).astype(np.int64)
    # A key is below 2^30, so two share a word and the sort has less to do.
    words = [keys[:, 0] << 31 | keys[:, 1], *keys.T[2:]]
    order = np.lexsort(words[::-1])
    first = np.ones(len(points), dtype=bool)
    first[1:] = np.any([np.diff(word[order]) != 0 for word in words], axis=0)
    location = np.empty(len(points), dtype=np.int64)
    location[order] = np.cumsum(first) - 1
    return np.minimum.reduceat(points[order], np.flatnonzero(first)), location


def majority(location: Array, labels: Array) -> tuple[Array, Array]:
    """The commonest label at each location, the lowest on a tie; and where labels disagree."""
    base = labels.max() + 1
    pairs, votes = np.unique(location * base + labels, return_counts=True)
    places, candidates = np.divmod(pairs, base)
    ranked = np.lexsort((-votes, places))
    leaders = ranked[np.flatnonzero(np.diff(places, prepend=-1))]
    return candidates[leaders], np.bincount(places) > 1


def mean_values(location: Array, values: Array) -> tuple[Array, Array]:
    """The mean of each column at each location; and where values disagree."""
    counts = np.bincount(location)
    means = np.column_stack([np.bincount(location, column) / counts for column in values.T])
    if len(counts) == len(values):
        return means, np.zeros(len(counts), dtype=bool)
    differs = (np.abs(values - means[location]) > 1e-9 * np.abs(values).max(axis=0)).any(axis=1)
    return means, np.bincount(location, differs) > 0
