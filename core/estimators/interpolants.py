"""Several fields, each fitted by one of a few interpolators, and evaluated as one."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..grid import Grid
from ..interpolation.interpolator import Interpolator
from ..interpolation.settings import Settings
from ..storage import storable


@storable("interpolants")
@dataclass(frozen=True)
class Interpolants:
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

    def resolved(self) -> dict[str, Any]:
        """What was chosen from the data, as far as one choice serves every field."""
        used = [
            {"RANGE": one.range_, "NUGGET": one.nugget_, "DRIFT": one.drift_, "SOLVER": one.solver_}
            for _, one in self.solves
        ]
        return {
            key: value for key, value in used[0].items() if all(one[key] == value for one in used)
        }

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


def shared_solves(
    settings: Sequence[Settings], kinds: Sequence[Hashable] = ()
) -> list[tuple[list[int], Interpolator]]:
    """Fields that differ at most in their mean, and are of one kind, share an interpolator."""
    groups: dict[Hashable, list[int]] = {}
    for index, one in enumerate(settings):
        key = (*{**one.keywords(), "mean": None}.values(), kinds[index] if kinds else None)
        groups.setdefault(key, []).append(index)
    solves = []
    for members in groups.values():
        means = [settings[index].mean for index in members]
        mean = means[0] if len(set(means)) == 1 else np.array([one or 0.0 for one in means])
        solves.append((members, Interpolator(**{**settings[members[0]].keywords(), "mean": mean})))
    return solves
