"""A map of a 3D model: at an elevation, along the ground, or under the units that are stripped."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, filled
from ..feedback import Feedback
from ..grid import Grid, values_at
from .columns import drilled_columns
from .model import DomainModel
from .solid import Solid
from .surfaces.solids import FEWEST_FOR_SHEETS, FEWEST_LEVELS
from .voxels import Limits, fine_plan

COLUMNS = 200  # across the map, down which the base of what is stripped is found
BENEATH = 1e-3  # of the model's height: the map lies this far under that base


@dataclass(frozen=True)
class Level:
    """A surface, which a model is cut along as it is along a section."""

    grid: Grid
    heights: Array  # (y, x)

    def place(self, places: Array) -> Array:
        return np.c_[places, values_at(self.grid, self.heights, places)]

    def within(self, points: Array, width: float) -> tuple[Array, Array]:
        """The rows of the points that are near it, and their places on the map."""
        rows = np.flatnonzero(np.abs(self.rises(points)) <= width)
        return rows, points[rows, :2]

    def rises(self, points: Array) -> Array:
        return points[:, 2] - self.place(points[:, :2])[:, 2]


def stripped(
    model: DomainModel, start: Level, removed: Sequence[int], floor: float, feedback: Feedback
) -> tuple[Level, Array]:
    """Down from `start` to the first domain that is not removed; and where that is above the floor."""
    plan, ceiling = start.grid, float(start.heights.max())
    levels = FEWEST_FOR_SHEETS if model.has_sheets else FEWEST_LEVELS
    shape = [*np.minimum(plan.shape, COLUMNS).tolist(), levels]
    box, step = (
        Grid((*plan.lower, floor), (*plan.upper, ceiling), shape),
        BENEATH * (ceiling - floor),
    )
    ground = start.place(fine_plan(box).centres())[:, 2]
    solid = Solid(model, box, Limits(box, model.samples_.points, fine_ground=ground), feedback)
    tops = np.fmax.reduce(np.delete(drilled_columns(solid, box, feedback).tops, removed, axis=0))
    coarse, places = Grid(plan.lower, plan.upper, shape[:2]), plan.centres()
    depths = start.place(coarse.centres())[:, 2].reshape(tops.shape) - tops
    depths = values_at(coarse, np.nan_to_num(filled(depths)), places).reshape(plan.array_shape)
    reached = values_at(coarse, np.isfinite(tops) * 1.0, places).reshape(plan.array_shape)
    return Level(plan, start.heights - depths - np.clip(depths, 0, step)), reached - 0.5
