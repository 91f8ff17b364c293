"""Anisotropies as symmetric matrices, whose logarithms can be averaged and searched."""

from __future__ import annotations

import numpy as np

from .. import linalg
from ..arrays import Array
from ..neighbours import search_tree


def logarithm(transforms: Array) -> Array:
    """Of the symmetric, volume-keeping transform that measures alike."""
    _, stretches, axes = linalg.svd(transforms)
    logs = np.log(stretches)
    return np.einsum(
        "...ki,...k,...kj->...ij", axes, logs - logs.mean(axis=-1, keepdims=True), axes
    )


def exponential(logs: Array) -> Array:
    """Scaled so that distances are true along the shortest axis, across the structure."""
    values, axes = linalg.eigh(logs)
    return np.einsum("...ik,...k,...jk->...ij", axes, np.exp(values - values[..., -1:]), axes)


def blend_transforms(points: Array, transforms: Array, places: Array) -> Array:
    """By inverse distance among the nearest few; a place on a point gets that point's own."""
    apart, near = (
        part.reshape(len(places), -1)
        for part in search_tree(points).query(places, min(6, len(points)))
    )
    weights = (apart + 1e-9 * apart.max() + 1e-30) ** -3
    weights /= weights.sum(axis=1, keepdims=True)
    return exponential(np.einsum("pn,pnij->pij", weights, logarithm(transforms)[near]))
