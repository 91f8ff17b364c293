"""Signed distances: how far each sample is from the other side of each category."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..feedback import LOGGING, Feedback
from ..neighbours import nearest_distance, search_tree


def signed_distances(
    points: Array, labels: Array, transform: Array, feedback: Feedback = LOGGING
) -> Array:
    """A row a sample and a column a category; negative inside (Silva 2015).

    Distances are measured after `transform`, the anisotropy's rotation and stretch.
    """
    stretched = (points - points.mean(axis=0)) @ transform.T
    order = search_tree(stretched).indices  # neighbours next to each other, for the cache
    stretched, labels = stretched[order], labels[order]
    count = int(labels.max()) + 1
    distances = np.full((len(points), count), np.inf)
    for label in range(count):
        feedback.step(label / count)
        inside = labels == label
        tree = search_tree(stretched[inside])
        distances[~inside, label] = nearest_distance(tree, stretched[~inside], feedback)
    # The way out of a sample's own category is the way to the nearest other one.
    distances[np.arange(len(points)), labels] = -distances.min(axis=1)
    return distances[np.argsort(order)]
