"""Fields on a 2D grid that are exact near contacts, and interpolated from a coarser grid elsewhere."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array, lattice_points
from ..grid import Grid

STRIDE = 5  # cells from one node of the coarse grid to the next


def near_contacts(fields: Callable[[Array], Array], grid: Grid, seeds: Array) -> Array:
    """`fields` gives (category, point). It is exact around `seeds` too, where tiny bodies may be."""
    from scipy.ndimage import maximum_filter

    if min(grid.shape) < 4 * STRIDE:
        return fields(grid.centres()).reshape(-1, *grid.array_shape)
    nodes = [np.unique(np.r_[0:count:STRIDE, count - 1]) for count in grid.shape]
    coarse = fields(lattice_points([axis[own] for axis, own in zip(grid.axes, nodes)]))
    coarse = coarse.reshape(-1, len(nodes[1]), len(nodes[0]))
    # A field that is above the lowest by less than it changes nearby might dip below it.
    lags, changes = coarse - coarse.min(axis=0), np.zeros(coarse.shape)
    for axis in (1, 2):
        steps = np.abs(np.diff(lags, axis=axis, append=lags.take([-1], axis)))
        changes = np.maximum(changes, maximum_filter(steps, (1, 3, 3)))
    doubtful = (lags <= changes).sum(axis=0) > 1
    rows, columns = grid.locate(seeds)[1]
    doubtful[(rows + STRIDE // 2) // STRIDE, (columns + STRIDE // 2) // STRIDE] = True
    values, shares = coarse, doubtful[None].astype(float)
    for axis, own, count in zip((2, 1), nodes, grid.shape):
        values, shares = (_stretched(one, axis, own, count) for one in (values, shares))
    exact = shares[0] > 0
    if exact.any():
        values[:, exact] = fields(grid.centres()[exact.ravel()])
    return values


def _stretched(values: Array, axis: int, nodes: Array, count: int) -> Array:
    at = np.interp(np.arange(count), nodes, np.arange(len(nodes)))
    before = np.minimum(at.astype(int), len(nodes) - 2)
    share = np.expand_dims(at - before, [one for one in range(3) if one != axis])
    return (1 - share) * values.take(before, axis) + share * values.take(before + 1, axis)
