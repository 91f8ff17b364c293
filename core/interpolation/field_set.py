"""Several fields, each fitted by one of a few interpolators, and evaluated as one."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..grid import Grid
from .interpolator import Interpolator


class Fields(Protocol):
    """Fitted fields. Every result has the fields along its first axis."""

    @property
    def allowed_error(self) -> float: ...

    def on_grid(self, grid: Grid, feedback: Feedback) -> Array: ...

    def at_points(self, points: Array, exactly: bool, feedback: Feedback) -> Array: ...

    def variance(self, points: Array, feedback: Feedback) -> Array: ...


@dataclass(frozen=True)
class FieldSet:
    solves: Sequence[tuple[list[int], Interpolator]]

    @property
    def allowed_error(self) -> float:
        return max(float(interpolator.allowed_error_.max()) for _, interpolator in self.solves)

    def on_grid(self, grid: Grid, feedback: Feedback) -> Array:
        return self._gather(lambda one, stage: one.evaluate(grid, stage), feedback)

    def at_points(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        predict = Interpolator.predict_exactly if exactly else Interpolator.predict
        return self._gather(lambda one, stage: predict(one, points, stage).T, feedback)

    def variance(self, points: Array, feedback: Feedback) -> Array:
        return self._gather(lambda one, stage: one.variance(points, stage)[None], feedback)

    def _gather(
        self, compute: Callable[[Interpolator, Feedback], Array], feedback: Feedback
    ) -> Array:
        count = sum(len(members) for members, _ in self.solves)
        result = np.empty(0)
        for (members, interpolator), stage in zip(self.solves, feedback.stages(len(self.solves))):
            values = compute(interpolator, stage)
            if len(values) == count:
                return values
            if len(result) != count:
                result = np.empty((count, *values.shape[1:]))
            result[members] = values
        return result
