"""Fields on a grid that are exact near contacts, and interpolated from coarser grids elsewhere."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Array, lattice_points
from ..classification import leads, lowest
from ..grid import Grid

HALVINGS = {2: 3, 3: 2}  # by dimensions, from the coarsest grid
FEWEST_HALVED = 12  # nodes along an axis
ROUNDS = 4  # in which a body that was not foreseen is followed outward


def near_contacts(
    fields: Callable[[Array], Array], grid: Grid, seeds: Array, labels: Array
) -> Array:
    """`fields` gives (category, point). It is exact too around `seeds` whose `labels` would be lost."""
    inside = grid.locate(seeds)[0]
    return _refined(fields, grid.axes, seeds[inside], labels[inside], HALVINGS[grid.dimensions])


def _refined(
    fields: Callable[[Array], Array],
    axes: Sequence[Array],
    seeds: Array,
    labels: Array,
    halvings: int,
) -> Array:
    from scipy.ndimage import maximum_filter

    shape = tuple(map(len, axes[::-1]))
    if not halvings or max(shape) < FEWEST_HALVED:
        return fields(lattice_points(axes)).reshape(-1, *shape).astype(np.float32)
    kept = [
        np.unique(np.r_[0 : count : 1 + (count >= FEWEST_HALVED), count - 1]) for count in shape
    ]
    values = _refined(
        fields, [own[at] for own, at in zip(axes, kept[::-1])], seeds, labels, halvings - 1
    )
    reach, known = _reach(leads(values))[None], np.zeros(shape, dtype=bool)
    for axis, at in enumerate(kept, 1):
        values, reach = (_stretched(one, axis, at) for one in (values, reach))
    foreseen = lowest(values)
    lost = np.zeros(shape, dtype=bool)
    cells = tuple(
        np.rint(np.interp(at, own, np.arange(len(own)))).astype(int)
        for at, own in zip(seeds.T, axes)
    )[::-1]
    lost[tuple(at[foreseen[cells] != labels] for at in cells)] = True
    wanted = (leads(values) <= reach[0]) | maximum_filter(lost, 3)
    known[np.ix_(*kept)] = True
    for _ in range(ROUNDS):
        new = np.nonzero(wanted & ~known)
        if not len(new[0]):
            break
        found = fields(np.column_stack([own[index] for own, index in zip(axes, new[::-1])]))
        values[:, wanted & ~known] = found
        known[new], lost[...] = True, False
        lost[new] = lowest(found) != foreseen[new]
        wanted = maximum_filter(lost, 3)
    return values


def _reach(lead: Array) -> Array:
    """How much the winner's lead may change from one node to the next."""
    from scipy.ndimage import maximum_filter

    found = np.zeros_like(lead)
    for axis in (axis for axis, count in enumerate(lead.shape) if count > 1):
        steps = np.abs(np.diff(lead, axis=axis, append=lead.take([-2], axis)))
        # Among thin beds, the nodes may miss the steepness that is usual elsewhere.
        np.maximum(found, np.maximum(steps, np.median(steps.ravel()[::7])), out=found)
    return maximum_filter(found, 3)


def _stretched(values: Array, axis: int, nodes: Array) -> Array:
    """Each node that was skipped lies midway between two."""
    every = np.arange(nodes[-1] + 1)
    if len(nodes) == len(every):
        return values
    found = values.take(np.searchsorted(nodes, every), axis)
    found += values.take(np.searchsorted(nodes, every, "right") - 1, axis)
    found /= 2
    return found
