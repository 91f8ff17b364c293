"""The domain at each node of a 3D lattice, and every contact on the edges between the nodes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, even_chunks
from ..feedback import Feedback
from ..grid import Grid
from . import voxels
from .halving import Crossings, Survey, find_crossings
from .solid import Solid


@dataclass(frozen=True)
class Lattice:
    positions: Sequence[Array]  # of the nodes along x, y and z
    labels: Array  # (z, y, x)
    outside: int  # the label beyond the limits
    crossings: (
        Crossings  # in order; a step is its axis times the count of nodes, plus its first node
    )

    @property
    def shape(self) -> tuple[int, ...]:
        return self.labels.shape[::-1]

    @property
    def strides(self) -> Array:
        return np.cumprod([1, *self.shape[:2]], dtype=np.int64)

    def indices(self, nodes: Array) -> Array:
        """Along x, y and z, a row a node."""
        return nodes[:, None] // self.strides % self.shape

    def place(self, indices: Array) -> Array:
        """The points at these indices, which need not be whole."""
        return np.column_stack(
            [np.interp(at, np.arange(len(own)), own) for at, own in zip(indices.T, self.positions)]
        )


def surveyed(solid: Solid, nodes: Grid, axes: Sequence[int], feedback: Feedback) -> Lattice:
    """The nodes are the centres of a grid's cells. Only edges along `axes` are searched."""
    labels, levels = np.empty(nodes.array_shape, dtype=np.uint8), nodes.shape[2]
    area, found, done = nodes.size // levels, [], 0
    values = np.empty((solid.count + 1, 0, *nodes.array_shape[1:]), dtype=np.float32)
    for part in even_chunks(levels, voxels.SLAB_VALUES // (area * len(values))):
        stage = feedback.span(part.start / levels, part.stop / levels)
        # Levels are handed on, as a second evaluation could differ within its tolerance.
        first, last = max(part.start - 1, 0), min(part.stop + 2, levels)
        values = values[:, values.shape[1] - (done - first) :]
        if done < last:
            window = nodes.window((slice(done, last), slice(None), slice(None)))
            values = np.concatenate([values, solid.on(window, stage.span(0, 0.5))], axis=1)
        survey, done = Survey(values), last
        labels[first:last], steps, around = survey.labels, [], []
        for axis in axes:
            starts, own = survey.steps(2 - axis)
            starts += first * area
            kept = (starts >= part.start * area) & (starts < part.stop * area)
            steps.append(axis * nodes.size + starts[kept])
            around.append(own[..., kept])
        found.append(
            _halved(solid, nodes, np.concatenate(steps), np.dstack(around), stage.span(0.5, 1))
        )
    columns = [np.concatenate(column) for column in zip(*found)]
    order = np.argsort(columns[0], kind="stable")
    return Lattice(nodes.axes, labels, solid.count, Crossings(*(one[order] for one in columns)))


def _halved(
    solid: Solid, nodes: Grid, steps: Array, around: Array, feedback: Feedback
) -> Crossings:
    def look(rows: Array, shares: Array) -> Array:
        axes, starts = np.divmod(steps[rows], nodes.size)
        cells = np.transpose(np.unravel_index(starts, nodes.array_shape)[::-1]) + 0.5
        cells[np.arange(len(rows)), axes] += shares
        return solid.at(nodes.lower + cells * nodes.cell_size, feedback)

    found = find_crossings(around, look, solid.noise, feedback)
    return found._replace(steps=steps[found.steps])


def lattice_of_field(grid: Grid, field: Array, feedback: Feedback) -> Lattice:
    """Label 0 is where a field on the grid is negative. Its outer values reach the grid's faces."""
    padded = np.pad(field, 1, mode="edge")
    survey = Survey(np.array([padded, np.full_like(padded, -1e-30), np.full_like(padded, -1)]))
    starts, around = zip(*(survey.steps(axis) for axis in (2, 1, 0)))
    steps = np.concatenate([axis * padded.size + np.sort(own) for axis, own in enumerate(starts)])
    ordered = np.dstack([own[..., np.argsort(at)] for at, own in zip(starts, around)])
    found = find_crossings(ordered, np.add, 0.0, feedback, 0)
    positions = [np.r_[low, own, high] for low, own, high in zip(grid.lower, grid.axes, grid.upper)]
    return Lattice(positions, survey.labels, 1, found._replace(steps=steps[found.steps]))
