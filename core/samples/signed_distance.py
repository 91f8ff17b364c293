"""Signed distances: how far each sample is from the other side of each category."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..feedback import LOGGING, Feedback
from ..neighbours import nearest_distance, search_tree

FEW = 1000  # samples, among which a matrix of distances is quicker than search trees


def signed_distances(
    points: Array,
    labels: Array,
    transform: Array,
    feedback: Feedback = LOGGING,
    wanted: Sequence[int] | None = None,
    apart: Array | None = None,
) -> Array:
    """A row a sample and a column for each wanted category; negative inside (Silva 2015).

    Distances are measured after `transform`, the anisotropy's rotation and stretch. `labels` may
    have two columns: a row with two different labels is a contact, at distance 0 from both. `apart`
    is the matrix of those distances, if the caller has it.
    """
    from scipy.spatial.distance import cdist

    if len(points) <= FEW:
        if apart is None:
            stretched = (points - points[0]) @ transform.T
            apart = cdist(stretched, stretched)
        return _among_few(apart, labels.reshape(len(labels), -1), wanted)
    stretched = (points - points.mean(axis=0)) @ transform.T
    order = search_tree(stretched).indices  # neighbours next to each other, for the cache
    stretched, (first, second) = (
        stretched[order],
        labels.reshape(len(labels), -1)[order][:, [0, -1]].T,
    )

    def nearest(sources: Array, targets: Array) -> Array:
        return nearest_distance(search_tree(stretched[sources]), stretched[targets], feedback)

    count = int(labels.max()) + 1
    wanted = range(count) if wanted is None else wanted
    distances = np.zeros((len(points), len(wanted)))
    for column, label in enumerate(wanted):
        feedback.step(column / len(wanted))
        touches = (first == label) | (second == label)
        distances[~touches, column] = nearest(touches, ~touches)
    for column, label in enumerate(wanted):
        inside = (first == label) & (second == label)
        if len(wanted) == count:
            # The way out of a sample's own category is the way to the nearest other one.
            distances[inside, column] = -np.delete(distances[inside], column, axis=1).min(axis=1)
        else:
            distances[inside, column] = -nearest(~inside, inside)
    return distances[np.argsort(order)]


def _among_few(apart: Array, labels: Array, wanted: Sequence[int] | None) -> Array:
    first, second = labels[:, 0], labels[:, -1]
    counts, inside = np.bincount(labels.ravel()), np.flatnonzero(first == second)
    distances, start = np.full((len(counts), len(apart)), np.inf), 0
    by_label = apart.take(labels.ravel().argsort() // labels.shape[1], axis=0)
    for label, count in enumerate(counts.tolist()):
        if count:
            np.minimum.reduce(by_label[start : start + count], out=distances[label])
            start += count
    distances[first[inside], inside] = np.inf
    # The way out of a sample's own category is the way to the nearest other one.
    distances[first[inside], inside] = -distances.min(axis=0)[inside]
    return (distances if wanted is None else distances[list(wanted)]).T


def ordered_distances(distances: Array) -> Array:
    """From the signed distances of beds in order, fields that keep that order.

    Those of two neighbours differ by twice the signed distance of "the younger and all above it",
    so a thin bed takes its shape from the thick ones. That of a sample's own bed is as it was.
    """
    away = np.maximum(distances, 0)
    to_younger = np.minimum.accumulate(away, axis=1)[:, :-1]
    to_older = np.minimum.accumulate(away[:, ::-1], axis=1)[:, -2::-1]
    fields = np.pad(2 * np.cumsum(to_older - to_younger, axis=1), ((0, 0), (1, 0)))
    return fields + (distances.min(axis=1) - fields.min(axis=1))[:, None]
