"""Fewer samples from each hole, for work that need not see them all."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .grouping import SampleGroups

PER_HOLE = 22


def thinned_rows(points: Array, labels: Array, groups: SampleGroups) -> tuple[Array, SampleGroups]:
    """About PER_HOLE samples from each hole, evenly along it, with both sides of its contacts.

    Each stretch leaves its weight to its middle sample. One at a contact stands for itself alone,
    or the rock around a thin seam would outweigh it.
    """
    if not groups.are_holes or (groups.of >= 0).sum() <= 1.3 * PER_HOLE * groups.count:
        return np.arange(len(points)), groups
    order = groups.along_holes(points)
    hole, label, weight = groups.of[order], labels[order], groups.weights[order]
    step = weight.sum() / (0.7 * PER_HOLE * groups.count)
    new_run = np.r_[True, (np.diff(hole) != 0) | (np.diff(label) != 0)]
    # Noisy logs have more contacts than there is room for; then only the even spacing counts.
    ends = (new_run | np.r_[new_run[1:], True]) & (new_run.sum() < 0.4 * PER_HOLE * groups.count)
    begins = ends | np.r_[True, ends[:-1]] | (np.diff(np.cumsum(weight) // step, prepend=-1) != 0)
    begins |= (np.diff(hole, prepend=-9) != 0) | (hole < 0)
    starts = np.flatnonzero(begins)
    middles = (starts + np.r_[starts[1:], len(order)] - 1) // 2
    weights = np.zeros(len(points))
    weights[order[middles]] = np.add.reduceat(weight, starts)
    rows = np.sort(order[middles])
    return rows, SampleGroups(groups.of[rows], weights[rows] / weights[rows].mean(), True)
