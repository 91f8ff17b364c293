"""Where holes start, and which of those places are on the surface."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, chunks

STEEPEST = 1.0  # the rise over the run that natural ground and pit walls keep below
MISMATCH = 0.25  # by which a bent hole may be longer than the straight line between its ends
ROUGHNESS = 0.05  # of the usual hole's height, by how much neighbouring collars may differ anyway


def surface_collars(
    points: Array, holes: Array, depths: Array | None = None
) -> tuple[Array, Array]:
    """The collars that are not underground, and the numbers of their holes.

    With each sample's depth along its hole, a hole is extended back to depth 0. Otherwise it starts
    at its highest sample. A collar is underground if a hole climbs from it, or if the top of
    another hole stands too steeply above it.
    """
    order = np.lexsort((-points[:, 2] if depths is None else depths, holes))
    order = order[holes[order] >= 0]
    numbers, first, counts = np.unique(holes[order], return_index=True, return_counts=True)
    top, second, end = (
        points[order[first + np.minimum(step, counts - 1)]] for step in (0, 1, counts)
    )
    if depths is not None:
        lengths = np.linalg.norm(top - second, axis=1, keepdims=True)
        back = np.where(lengths > 0, (top - second) / np.where(lengths > 0, lengths, 1), [0, 0, 1])
        top = top + back * depths[order[first], None]
    slack = ROUGHNESS * np.median(np.abs(top[:, 2] - end[:, 2]))
    climbs = end[:, 2] > top[:, 2] + slack
    above, kept = np.r_[top, end[climbs]], ~climbs
    for rows in chunks(len(top), max(2_000_000 // len(above), 1)):
        runs = np.hypot(*(above[:, axis] - top[rows, axis, None] for axis in (0, 1)))
        kept[rows] &= (above[:, 2] - STEEPEST * runs).max(axis=1) <= top[rows, 2] + slack
        kept[rows] &= ~(runs[:, : len(top)][:, climbs] <= slack).any(axis=1)
    return top[kept], numbers[kept]


def depths_along(points: Array, holes: Array, stated: Array | None) -> Array:
    """The stated depths, in each hole where they match the distances between its samples.

    In the others, depths count down from half the shortest step above the highest sample.
    """
    order = np.lexsort((-points[:, 2], holes))
    _, first, rank, counts = np.unique(
        holes[order], return_index=True, return_inverse=True, return_counts=True
    )
    top, end = order[first], order[first + counts - 1]
    depths = np.empty(len(points))
    steps = np.r_[np.linalg.norm(np.diff(points[order], axis=0), axis=1), 0]
    steps[first + counts - 1] = np.where(counts > 1, np.inf, 0)
    half_steps = np.minimum.reduceat(steps, first) / 2
    depths[order] = np.linalg.norm(points[order] - points[top][rank], axis=1) + half_steps[rank]
    if stated is not None:
        apart = np.linalg.norm(points[top] - points[end], axis=1)
        fits = np.abs(np.abs(stated[top] - stated[end]) - apart) < MISMATCH * apart
        fits &= np.minimum.reduceat(np.nan_to_num(stated[order], nan=-1), first) >= 0
        rows = order[fits[rank]]
        depths[rows] = stated[rows]
    return depths
