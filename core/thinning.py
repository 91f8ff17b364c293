"""An order of the samples in which any first few are spread evenly."""

from __future__ import annotations

import numpy as np

from .arrays import Array
from .feedback import LOGGING, Feedback

DEPTH = 20  # halvings of the bounding cube


def coarse_to_fine(points: Array, feedback: Feedback = LOGGING) -> Array:
    """Indices: a point from each occupied cell of a coarse lattice, then of ever finer ones."""
    count, dimensions = points.shape
    unit = (points - points.min(axis=0)) / (np.ptp(points, axis=0).max() * (1 + 1e-9))
    # The Morton code names a point's cell at every depth, by its leading bits.
    cells = (unit * 2**DEPTH).astype(np.int64)
    codes = np.zeros(count, dtype=np.int64)
    for bit in range(DEPTH - 1, -1, -1):
        for axis in range(dimensions):
            codes = codes << 1 | cells[:, axis] >> bit & 1
    order = np.argsort(codes, kind="stable")
    codes, unit = codes[order], unit[order]
    rank = np.full(count, float(DEPTH + 1))
    for depth in range(DEPTH + 1):
        feedback.check()
        begins = np.diff(codes >> dimensions * (DEPTH - depth), prepend=-1) != 0
        starts, cell = np.flatnonzero(begins), np.cumsum(begins) - 1
        # A cell that has no point yet takes the one nearest its centre.
        score = (((unit * 2**depth) % 1 - 0.5) ** 2).sum(axis=1)
        score[rank < depth] = -1
        best = np.flatnonzero((score == np.minimum.reduceat(score, starts)[cell]) & (score >= 0))
        best = best[np.diff(cell[best], prepend=-1) != 0]
        # Within a depth, the golden ratio spreads any first share evenly along the Morton curve.
        rank[best] = depth + np.arange(len(best)) * 0.6180339887 % 1
        if len(starts) > count / 2:
            break
    return order[np.argsort(rank, kind="stable")]
