"""Connected bodies on a grid of codes, and the merging of those that are unwanted."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np

from ..arrays import Array
from ..classification import NO_DATA, lowest
from ..errors import require_not_negative
from ..feedback import LOGGING, Feedback
from ..grid import Grid
from ..storage import storable
from ..translation import tr


def label_bodies(codes: Array, feedback: Feedback = LOGGING) -> tuple[Array, Array]:
    """A number from 1 for each body, and the code of each number. Corners count as touching."""
    from scipy.ndimage import label

    bodies, body_codes = np.zeros(codes.shape, dtype=np.int32), [NO_DATA]
    for code in np.flatnonzero(np.bincount(codes.ravel())[1:]) + 1:
        feedback.check()
        numbers, count = label(codes == code, np.ones((3,) * codes.ndim))
        np.add(numbers, len(body_codes) - 1, out=bodies, where=numbers > 0)
        body_codes += [int(code)] * count
    return bodies, np.array(body_codes, dtype=codes.dtype)


@storable("tidying")
@dataclass(frozen=True)
class Tidying:
    """Which bodies give way to their neighbours."""

    min_size: float | None = None  # an area or a volume
    merge_unsampled: bool = False

    def __post_init__(self) -> None:
        require_not_negative("MIN_SIZE", self.min_size)

    def __bool__(self) -> bool:
        return bool(self.min_size or self.merge_unsampled)

    def apply(
        self, grid: Grid, codes: Array, points: Array, labels: Array, feedback: Feedback = LOGGING
    ) -> Array:
        """New codes: each unwanted body joins the wanted one with which it shares most boundary."""
        bodies, body_codes = label_bodies(codes, feedback)
        sizes = np.bincount(bodies.ravel(), minlength=len(body_codes)) * np.prod(grid.cell_size)
        unwanted = sizes < (self.min_size or 0)
        if self.merge_unsampled:
            unwanted |= ~_sampled(grid, bodies, body_codes, points, labels)
        unwanted[0] = False
        first, second, shared = _borders(bodies, len(body_codes))
        merged = 0
        while True:  # a body within an unwanted one waits for that to be settled
            ready = np.flatnonzero(unwanted[first] & ~unwanted[second])
            if not len(ready):
                break
            ready = ready[np.argsort(shared[ready], kind="stable")][::-1]
            ready = ready[np.unique(first[ready], return_index=True)[1]]
            body_codes[first[ready]], unwanted[first[ready]] = body_codes[second[ready]], False
            merged += len(ready)
        feedback.info(
            tr("Merged {count:,} small or unsampled bodies into their neighbours.", count=merged)
        )
        if unwanted.any():
            feedback.warn(
                tr(
                    "{count:,} small or unsampled bodies have no other neighbour, and stay.",
                    count=int(unwanted.sum()),
                )
            )
        return body_codes[bodies]


def impose_codes(fields: Array, codes: Array) -> None:
    """Swap values in place so that each cell's lowest field is that of its code."""
    winners = lowest(fields)
    cells = np.nonzero((codes != winners + 1) & (codes != NO_DATA))
    old, new = (winners[cells], *cells), (codes[cells] - 1, *cells)
    fields[new], fields[old] = np.nextafter(fields[old], -np.inf), fields[new]


def _sampled(grid: Grid, bodies: Array, body_codes: Array, points: Array, labels: Array) -> Array:
    """A sample beside a body of its own category counts too, as cells may be coarser than samples."""
    inside, cells = grid.locate(points)
    sampled = np.zeros(len(body_codes), dtype=bool)
    for steps in product((-1, 0, 1), repeat=bodies.ndim):
        found = bodies[
            tuple(
                np.clip(index + step, 0, n - 1)
                for index, step, n in zip(cells, steps, bodies.shape)
            )
        ]
        sampled[found[body_codes[found] == labels[inside] + 1]] = True
    return sampled


def _borders(bodies: Array, count: int) -> tuple[Array, Array, Array]:
    """Each pair of neighbouring bodies, both ways round, and how many cell faces they share."""
    keys = []
    for axis in range(bodies.ndim):
        along = np.moveaxis(bodies, axis, 0)
        meets = (along[1:] != along[:-1]) & (along[1:] > 0) & (along[:-1] > 0)
        first, second = along[1:][meets].astype(np.int64), along[:-1][meets].astype(np.int64)
        keys += [first * count + second, second * count + first]
    pairs, shared = np.unique(np.concatenate(keys), return_counts=True)
    return pairs // count, pairs % count, shared
