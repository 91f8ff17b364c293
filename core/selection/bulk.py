"""How thick the bodies are in the holes, beside the gaps between the holes."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, group_centres
from ..neighbours import search_tree
from ..samples.grouping import SampleGroups


def intercept_over_spacing(points: Array, labels: Array, groups: SampleGroups) -> float:
    """The length of a typical intercept, over the distance from a hole to those around it.

    The commonest category is the host and has no say. Each intercept counts by its length.
    """
    order = groups.along_holes(points)
    order = order[groups.of[order] >= 0]
    points, labels, holes = points[order], labels[order], groups.of[order]
    same_hole = np.diff(holes) == 0
    steps = np.r_[np.linalg.norm(np.diff(points, axis=0), axis=1) * same_hole, 0]
    starts = np.flatnonzero(np.r_[True, ~same_hole | (np.diff(labels) != 0)])
    lengths = np.add.reduceat(steps, starts)
    lengths = lengths[labels[starts] != np.bincount(labels, steps).argmax()]
    centres = group_centres(points, holes)
    around = min(points.shape[1], len(centres) - 1)
    spacing = np.median(search_tree(centres).query(centres, around + 1)[0][:, 1:].mean(axis=1))
    total = lengths.sum() * spacing
    return float(lengths @ lengths / total) if total else 0.0
