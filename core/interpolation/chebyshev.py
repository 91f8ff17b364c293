"""Polynomial interpolation on a box, one axis at a time."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from ..arrays import Array
from .products import product


def chebyshev_nodes(low: float, high: float, order: int) -> Array:
    """Ascending; a single node where the interval is too short to tell them apart."""
    if high - low <= 1e-10 * max(abs(low), abs(high)):
        return np.array([(low + high) / 2])
    return (low + high) / 2 + (high - low) / 2 * _unit_nodes(order)


@cache
def _unit_nodes(order: int) -> Array:
    return -np.cos(np.pi * (np.arange(order) + 0.5) / order)


def lagrange_matrix(nodes: Array, positions: Array) -> Array:
    """Takes values at the nodes to the positions, a row each, by the barycentric formula."""
    if len(nodes) == 1:
        return np.ones((len(positions), 1))
    scale = 1 / (nodes[-1] - nodes[0])
    apart = (nodes[:, None] - nodes) * scale
    apart.flat[:: len(nodes) + 1] = 1
    offsets = (positions - nodes[:, None]) * scale
    offsets[offsets == 0] = 1e-100  # on a node, that node takes all the weight
    terms = (1 / apart.prod(axis=1))[:, None] / offsets
    terms /= terms.sum(axis=0)
    return terms.T


def resample(values: Array, nodes: Sequence[Array], axes: Sequence[Array]) -> Array:
    """From (..., [z,] y, x) on the lattice of `nodes` to that of `axes`."""
    return resampler(nodes, axes)(values)


def resampler(nodes: Sequence[Array], axes: Sequence[Array]) -> Callable[[Array], Array]:
    matrices = [lagrange_matrix(old, new) for old, new in zip(nodes, axes)]

    def apply(values: Array) -> Array:
        shape = list(values.shape)
        for index in range(len(matrices) - 1, 0, -1):
            values = product(
                matrices[index], values.reshape(-1, shape[-1 - index], math.prod(shape[-index:]))
            )
            shape[-1 - index] = len(matrices[index])
        return product(values.reshape(-1, shape[-1]), matrices[0].T).reshape(
            *shape[:-1], len(matrices[0])
        )

    return apply
