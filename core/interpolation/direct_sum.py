"""The inner loop: weighted kernels summed at many points, by matrix products on small blocks."""

from __future__ import annotations

from functools import reduce

import numpy as np

from ..arrays import Array, even_chunks
from ..feedback import Feedback
from .kernels import Kernel
from .products import dot, product

BLOCK = 180_000  # kernel values: few enough for the cache, enough that threads seldom wait


def sample_terms(offsets: Array) -> Array:
    """Rows (-2 c, 1, |c|^2), for samples c. Times `target_terms`, they give squared distances."""
    terms = np.empty((len(offsets), offsets.shape[1] + 2))
    np.multiply(offsets, -2, out=terms[:, :-2])
    terms[:, -2] = 1
    # The slight excess keeps rounding from making a squared distance negative.
    terms[:, -1] = np.einsum("ij,ij->i", offsets, offsets) * (1 + 4e-15)
    return terms


def target_terms(offsets: Array) -> Array:
    """Columns (u, |u|^2, 1), for targets u that are given as columns."""
    terms = np.empty((len(offsets) + 2, offsets.shape[1]))
    terms[:-2] = offsets
    np.einsum("ij,ij->j", offsets, offsets, out=terms[-2])
    terms[-1] = 1
    return terms


def single_precision_suffices(kernel: Kernel, farthest: Array, load: Array) -> Array:
    """Whether rounding stays within bounds, for each of some sums.

    `farthest` is its greatest distance, and `load` its sum of |weight| over the allowed error.
    """
    largest = np.abs(kernel.shape(np.outer([0, 1 / 3, 1], farthest**2))).max(axis=0)
    return (
        (np.finfo(np.float32).eps / 2 * largest * load <= 1) & (farthest > 1e-6) & (farthest < 1e10)
    )


def direct_sum(
    kernel: Kernel, samples: Array, targets: Array, weights: Array, single: bool, feedback: Feedback
) -> Array:
    """(field, target), from the terms above and weights as (field, sample), with the kernel's sign.

    Squared distances keep the precision of the terms, as they cancel close to a sample.
    """
    precision = np.float32 if single else np.float64
    if not len(samples):
        return np.zeros((len(weights), targets.shape[1]), dtype=precision)
    weights = weights.astype(precision, copy=False)

    # Each NumPy call hands the interpreter to another thread, so this makes as few as it can.
    def block(rows: slice, columns: slice) -> Array:
        squared = product(samples[rows], targets[:, columns]).astype(precision, copy=False)
        return dot(weights[:, rows], kernel.shape(squared))

    def strip(rows: slice) -> Array:
        feedback.check()
        blocks = [
            block(rows, part)
            for part in even_chunks(targets.shape[1], BLOCK // (rows.stop - rows.start))
        ]
        return blocks[0] if len(blocks) == 1 else np.hstack(blocks)

    return reduce(np.add, map(strip, even_chunks(len(samples), 1024)))
