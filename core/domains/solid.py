"""A 3D model within its box and limits, in the frame of its grid."""

from __future__ import annotations

from itertools import product

import numpy as np

from ..arrays import Array
from ..classification import lowest
from ..feedback import Feedback
from ..grid import Grid
from .model import DomainModel
from .voxels import Limits, fields_on, slabs


class Solid:
    """Values have a row for each domain's field, and a last row that is negative within the limits."""

    def __init__(self, model: DomainModel, grid: Grid, limits: Limits, feedback: Feedback) -> None:
        self.model, self.grid, self.limits = model, grid, limits
        self.count = len(model.categories_)
        self.noise = max(fit.fields.allowed_error for fit in model.fits_) / 10
        self._merged = None
        if model.tidying:
            every = slabs(model, grid, 2, limits, feedback.without_progress())
            self._merged = np.concatenate([slab.codes() for slab in every])

    @property
    def samples(self) -> Array:
        return self.limits.turn.to_grid(self.model.samples_.points)

    def at(self, points: Array, feedback: Feedback) -> Array:
        quiet = feedback.quiet()
        fields = self.model.distances(self.limits.turn.to_map(points), quiet).T
        return self._values(fields, self.limits.outside_at(points, quiet), points)

    def on(self, nodes: Grid, feedback: Feedback) -> Array:
        """At the centres of its cells, as (row, z, y, x)."""
        fields = fields_on(self.model, nodes, self.limits.turn, feedback)
        values = self._values(
            fields.reshape(self.count, -1),
            self.limits.outside_on(nodes, feedback).ravel(),
            None if self._merged is None else nodes.centres(),
        )
        return values.reshape(-1, *nodes.array_shape)

    def _values(self, fields: Array, outside: Array, points: Array | None) -> Array:
        values = np.empty((self.count + 1, len(outside)), dtype=np.float32)
        values[:-1], values[-1] = fields, outside
        if self._merged is not None and points is not None:
            self._without_merged_bodies(values[:-1], points, self._merged)
        return values

    def _without_merged_bodies(self, fields: Array, points: Array, codes: Array) -> None:
        """A domain holds only beside a voxel that has kept it."""
        grid, every = self.grid, np.arange(len(points))
        cells = np.floor((points - grid.lower) / grid.cell_size - 0.5).astype(int)
        near = np.zeros((self.count + 1, len(points)), dtype=bool)
        for corner in product((0, 1), repeat=3):
            at = np.clip(cells + corner, 0, np.subtract(grid.shape, 1))
            near[codes[tuple(at.T[::-1])], every] = True
        gone = ~near[lowest(fields) + 1, every] & near[1:].any(axis=0)
        own, kept = fields[:, gone], near[1:, gone]
        best = np.where(kept, own, np.inf).min(axis=0)
        fields[:, gone] = np.where(kept, own, best + np.abs(own - best))
