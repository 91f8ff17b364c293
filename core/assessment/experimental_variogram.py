"""Experimental variograms by direction: half the mean squared difference of pairs (Matheron)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, chunks, diameter, lattice_points
from ..errors import InputError, require_positive
from ..feedback import LOGGING, Feedback
from ..translation import tr

MOST_POINTS = 5000  # with more, this many are paired with a random share of the rest
MOST_PAIRS = 15_000_000
EXAMPLES = (
    30  # offsets kept from each class, over which a model is averaged to compare like with like
)
MOST_LAGS = 200


@dataclass(frozen=True)
class Experimental:
    """Arrays are by direction, then lag class; a class without pairs has NaN."""

    directions: Array
    pairs: Array
    distances: Array  # the mean length of the pairs
    semivariances: Array  # (field, direction, class)
    examples: Array  # (direction, class, example, axis)
    lag: float
    flattening: float  # how many times shorter the classes are vertically


def experimental_variogram(
    points: Array,
    values: Array,
    lag: float | None = None,
    lags: int = 12,
    feedback: Feedback = LOGGING,
) -> Experimental:
    """Each pair counts for the nearest of 4 directions (45 degrees apart), or of 13 in 3D.

    Class n holds the pairs from n to n + 1 lags apart. In 3D, elevations are first stretched to make
    flat data about as tall as wide, or every pair between holes would count as horizontal.
    """
    require_positive("LAG", lag)
    if lags not in range(3, MOST_LAGS + 1):
        raise InputError(tr("LAGS must be a whole number from 3 to {most}.", most=MOST_LAGS))
    dimensions = points.shape[1]
    stretch = np.ones(dimensions)
    spread = points.std(axis=0)
    if dimensions == 3 and 0 < 3 * spread[2] < spread[:2].max():
        stretch[2] = spread[:2].max() / spread[2]
    order = np.random.RandomState(0).permutation(len(points))
    points, values = (points[order] - points.mean(axis=0)), values[order]
    lag = lag or diameter(points * stretch) / 2.5 / lags
    directions = _directions(dimensions)
    classes = len(directions) * lags
    pairs, lengths, squares = (
        np.zeros(classes),
        np.zeros(classes),
        np.zeros((values.shape[1], classes)),
    )
    kept: list[list[Array]] = [[] for _ in range(classes)]
    heads = min(len(points), MOST_POINTS, max(MOST_PAIRS // len(points), 200))
    heads = len(points) if len(points) <= MOST_POINTS else heads
    for rows in chunks(heads, max(400_000 // len(points), 1)):
        feedback.step(rows.start / heads)
        offsets = points[rows.start :] - points[rows, None]
        apart = np.linalg.norm(offsets * stretch, axis=2)
        head, tail = np.nonzero(np.triu(apart <= lag * lags, 1))
        offsets = offsets[head, tail]
        bins = np.abs((offsets * stretch) @ directions.T).argmax(axis=1) * lags
        bins += np.clip(np.ceil(apart[head, tail] / lag).astype(int) - 1, 0, lags - 1)
        for index in np.flatnonzero(pairs < EXAMPLES):
            kept[index].append(offsets[bins == index])
        pairs += np.bincount(bins, minlength=classes)
        lengths += np.bincount(bins, np.linalg.norm(offsets, axis=1), classes)
        for total, column in zip(squares, values[rows.start :].T):
            total += np.bincount(bins, (column[head] - column[tail]) ** 2, classes)
    examples = np.full((classes, EXAMPLES, dimensions), np.nan)
    for index in np.flatnonzero(pairs):
        found = np.concatenate(kept[index])
        examples[index] = found[np.linspace(0, len(found) - 1, EXAMPLES).round().astype(int)]
    shape, counted = (len(directions), lags), np.where(pairs > 0, pairs, np.nan)
    true = directions / stretch
    return Experimental(
        true / np.linalg.norm(true, axis=1, keepdims=True),
        pairs.reshape(shape).astype(int),
        (lengths / counted).reshape(shape),
        (squares / (2 * counted)).reshape(-1, *shape),
        examples.reshape(*shape, EXAMPLES, dimensions),
        lag,
        float(stretch[-1]),
    )


def _directions(dimensions: int) -> Array:
    """North, north-east, east and south-east; in 3D, then those that point down."""
    level = np.array([[0, 1, 0], [1, 1, 0], [1, 0, 0], [1, -1, 0]])
    steps = np.array([0.0, 1.0, -1.0])
    vectors = (
        level[:, :2] if dimensions == 2 else np.r_[level, lattice_points([steps, steps, steps[2:]])]
    )
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)
