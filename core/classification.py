"""The rule that turns distances into categories: the lowest wins."""

from __future__ import annotations

import numpy as np

from .arrays import Array

NO_DATA = 0


def lowest(fields: Array) -> Array:
    """The index of the lowest field along the first axis; the first on a tie."""
    # A pass a field is several times quicker than argmin across the slowest axis.
    labels = np.zeros(fields.shape[1:], dtype=np.uint8)
    best = fields[0].copy()
    for index in range(1, len(fields)):
        np.putmask(labels, fields[index] < best, index)
        np.minimum(best, fields[index], out=best)
    return labels


def category_codes(fields: Array, valid: Array | None = None) -> Array:
    """Codes from 1 in the order of the fields, and NO_DATA where not `valid`."""
    codes = lowest(fields) + np.uint8(1)
    if valid is not None:
        codes[~valid] = NO_DATA
    return codes


def against_rest(field: Array, level: float = 0.0) -> Array:
    """Two fields: the first is lowest where `field` is below `level`, the second elsewhere."""
    # Just under zero, so that a value exactly on the level is outside in either order.
    return np.stack([field - field.dtype.type(level), np.full_like(field, -1e-30)])


def leads(fields: Array) -> Array:
    """How far the lowest field is below the next."""
    best, second = _two_lowest(fields)
    return second - best


def margins(fields: Array) -> Array:
    """Each field less the lowest of the others: negative exactly where it wins."""
    best, second = _two_lowest(fields)
    result = fields - best
    lead = np.minimum(best - second, -1e-30)
    np.put_along_axis(result, lowest(fields)[None].astype(np.intp), lead[None], axis=0)
    return result


def _two_lowest(fields: Array) -> tuple[Array, Array]:
    best, second = fields[0].copy(), np.full_like(fields[0], np.inf)
    for field in fields[1:]:
        np.minimum(second, np.maximum(best, field), out=second)
        np.minimum(best, field, out=best)
    return best, second
