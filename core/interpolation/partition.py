"""A partition of unity: overlapping boxes with smooth weights (Martin & Boisvert 2017)."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..storage import storable
from ..threads import map_threads
from .targets import Scatter, Targets

DEEPEST = 120
BATCH = 16  # boxes that a thread takes at a time


@storable("box")
@dataclass(frozen=True)
class Box:
    """Its weight is positive strictly between `lower` and `upper`, which may be infinite."""

    centre: Array
    half: Array  # of the grown box
    lower: Array
    upper: Array
    members: Array  # the points within it

    def weight(self, targets: Targets) -> Array:
        """3 t^2 - 2 t^3, where t is the product of a parabola along each axis."""
        t: Any = 1.0
        for axis, positions in enumerate(targets.coordinates):
            # Towards an open side the parabola stays at its peak, which keeps the weight smooth.
            offset = (positions - self.centre[axis]) / self.half[axis]
            if self.lower[axis] == -np.inf:
                offset = np.maximum(offset, 0)
            if self.upper[axis] == np.inf:
                offset = np.minimum(offset, 0)
            t = t * (1 - offset * offset)
        return t * t * (3 - 2 * t)


@storable("partition_node")
@dataclass
class _Node:
    lower: Array
    upper: Array
    children: list[_Node] = field(default_factory=list)
    box: int = -1


@storable("partition", "boxes", "_root")
class Partition:
    """Space is halved along its longest side until a grown box holds at most `most` points."""

    def __init__(
        self,
        points: Array,
        most: int,
        growth: float,
        feedback: Feedback,
        too_coarse: Callable[[Array, float], bool] = lambda centre, longest: False,
        size: float | None = None,
    ) -> None:
        """`growth` 0.5 makes a box half as long again. The outermost boxes reach to infinity.

        `too_coarse` can ask for more halving; with `size`, halving arrives at cubes of that side.
        """
        self.boxes: list[Box] = []
        self._most, self._growth, self._feedback = most, growth, feedback
        self._too_coarse = too_coarse
        # With a margin, far places get boxes of their own, not slivers stretched out from the data.
        lengths = np.ptp(points, axis=0)
        lengths = lengths + lengths.max() / 2
        if size:
            lengths = size * (1 - 1e-9) * 2 ** np.ceil(np.log2(lengths / size))
        middle = (points.min(axis=0) + points.max(axis=0)) / 2
        self._bounds = middle - lengths / 2, middle + lengths / 2
        self._root = self._split(*self._bounds, Scatter.of(points), 0)

    def blend(
        self,
        targets: Targets,
        count: int,
        local: Callable[[int, Targets], Array],
        feedback: Feedback,
    ) -> Array:
        """The weighted mean of `local(box, targets in it)`, which gives (count, *shape)."""

        def weigh(batch: list[tuple[int, Targets]]) -> list[tuple[int, Targets, Array, Array]]:
            weighed = []
            for index, inside in batch:
                feedback.check()
                weight = self.boxes[index].weight(inside)
                values = local(index, inside)
                values *= weight
                weighed.append((index, inside, weight, values))
            return weighed

        total, weights = np.zeros((count, *targets.shape)), np.zeros(targets.shape)
        run = map_threads if targets.size > 100 * len(self.boxes) else map
        for batch in run(weigh, _batches(self._cover(self._root, targets))):
            for _, inside, weight, values in batch:
                weights[inside.where] += weight
                total[(slice(None), *inside.where)] += values
            feedback.step(batch[-1][0] / len(self.boxes))
        total /= weights
        return total

    def _split(self, lower: Array, upper: Array, points: Scatter, depth: int) -> _Node:
        self._feedback.check()
        fine = points.size <= self._most and not self._too_coarse(
            (lower + upper) / 2, (upper - lower).max()
        )
        if fine or depth == DEEPEST:
            self.boxes.append(Box(*self._grown(lower, upper), points.rows))
            return _Node(self.boxes[-1].lower, self.boxes[-1].upper, box=len(self.boxes) - 1)
        axis = int((upper - lower).argmax())
        middle = np.where(np.arange(len(lower)) == axis, (lower + upper) / 2, np.nan)
        children = []
        for ends in ((lower, np.fmin(upper, middle)), (np.fmax(lower, middle), upper)):
            _, _, low, high = self._grown(*ends)
            children.append(
                self._split(*ends, points.between(axis, low[axis], high[axis]), depth + 1)
            )
        first, second = children
        return _Node(
            np.minimum(first.lower, second.lower), np.maximum(first.upper, second.upper), children
        )

    def _grown(self, lower: Array, upper: Array) -> tuple[Array, Array, Array, Array]:
        centre, half = (lower + upper) / 2, (upper - lower) / 2 * (1 + self._growth)
        low = np.where(lower == self._bounds[0], -np.inf, centre - half)
        return centre, half, low, np.where(upper == self._bounds[1], np.inf, centre + half)

    def _cover(self, node: _Node, targets: Targets) -> Iterator[tuple[int, Targets]]:
        if not node.children:
            yield node.box, targets
        for child in node.children:
            inside = targets
            for axis in np.flatnonzero(
                (child.lower > node.lower) | (child.upper < node.upper)
            ).tolist():
                inside = inside.between(axis, child.lower[axis], child.upper[axis])
            if inside.size:
                yield from self._cover(child, inside)


def _batches(pieces: Iterator[tuple[int, Targets]]) -> Iterator[list[tuple[int, Targets]]]:
    batch: list[tuple[int, Targets]] = []
    for piece in pieces:
        batch.append(piece)
        if len(batch) == BATCH or sum(inside.size for _, inside in batch) > 50_000:
            yield batch
            batch = []
    if batch:
        yield batch
