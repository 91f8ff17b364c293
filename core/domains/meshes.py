"""Closed surfaces of domains, by marching cubes on one slab after another."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..classification import margins
from ..feedback import LOGGING, Feedback
from ..grid import Grid
from .voxels import Slab

# Values keep this share of a cell's distance away from 0, so that no vertex falls on a node.
CLEARANCE = 1e-3


@dataclass(frozen=True)
class Mesh:
    """Triangles wind anticlockwise seen from outside."""

    vertices: Array
    faces: Array

    @property
    def volume(self) -> float:
        a, b, c = (self.vertices - self.vertices[0])[self.faces.T]
        return float(np.einsum("ij,ij", a, np.cross(b, c))) / 6

    @property
    def area(self) -> float:
        a, b, c = self.vertices[self.faces.T]
        return float(np.linalg.norm(np.cross(b - a, c - a), axis=1).sum()) / 2


class SurfaceBuilder:
    """Builds the surface where a field is zero, around where it is negative.

    The lattice is the voxel centres, then a layer on the grid's faces with the same values, then
    one in the same place that is outside. So a body that reaches a face is capped exactly on it.
    """

    def __init__(self, grid: Grid, axis: int, step: float) -> None:
        """`step` is about how much the field changes from one voxel to the next."""
        self._grid = grid
        self._axes = [axis, *(index for index in (2, 1, 0) if index != axis)]
        self._step = np.float32(step)
        self._last_layer: Array | None = None
        self._vertices: list[Array] = []
        self._faces: list[Array] = []

    def add(self, slices: slice, field: Array) -> None:
        from skimage.measure import marching_cubes

        floor = CLEARANCE * self._step
        field = np.where(field < 0, np.minimum(field, -floor), np.maximum(field, floor))
        ends = (int(slices.start == 0), int(slices.stop == self._grid.shape[self._axes[0]]))
        padding = (ends, (1, 1), (1, 1))
        volume = np.pad(np.pad(field, padding, mode="edge"), padding, constant_values=self._step)
        first = 0
        if self._last_layer is not None:
            volume, first = np.concatenate([self._last_layer, volume]), slices.start + 1
        self._last_layer = volume[-1:].copy()
        inside = volume < 0
        if not inside.any():
            return
        spans = [np.flatnonzero(inside.any(axis=others)) for others in ((1, 2), (0, 2), (0, 1))]
        window = tuple(slice(max(span[0] - 1, 0), span[-1] + 2) for span in spans)
        vertices, faces, _, _ = marching_cubes(volume[window], 0.0)
        self._faces.append(faces.astype(np.int64) + sum(map(len, self._vertices)))
        self._vertices.append(
            vertices + np.array([first + window[0].start, window[1].start, window[2].start], float)
        )

    def finish(self) -> Mesh | None:
        if not self._vertices:
            return None
        grid = self._grid
        counts = np.array([grid.shape[axis] for axis in self._axes])
        lattice = np.clip(np.concatenate(self._vertices), 1, counts + 2)
        # Vertices on one lattice edge or node are the same, whichever slab they came from.
        halves = (np.floor(lattice) + np.ceil(lattice)).astype(np.int64)
        keys = np.ravel_multi_index(tuple(halves.T), tuple(2 * counts + 6))
        _, kept, welded = np.unique(keys, return_index=True, return_inverse=True)
        faces = welded[np.concatenate(self._faces)]
        faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
        vertices = np.empty((len(kept), 3))
        for column, axis in zip(lattice[kept].T, self._axes):
            positions = np.r_[grid.lower[axis], grid.axes[axis], grid.upper[axis]]
            vertices[:, axis] = np.interp(column, np.arange(len(positions)) + 1, positions)
        mesh = Mesh(vertices, faces)
        return mesh if mesh.volume > 0 else Mesh(vertices, faces[:, ::-1])


class DomainSurfaces:
    """A surface for each category: where its field and the lowest of the others are equal."""

    def __init__(self, grid: Grid, axis: int, count: int, transform: Array) -> None:
        stretch = np.linalg.norm(transform, axis=0)
        step = float((stretch * grid.cell_size).max())
        self._builders = [SurfaceBuilder(grid, axis, step) for _ in range(count)]
        # Steep enough that a limit takes over only within a voxel or so of it.
        self._limit_slope = np.float32(2 * step / min(grid.cell_size))

    def add(self, slab: Slab, feedback: Feedback = LOGGING) -> None:
        for margin, builder in zip(margins(slab.fields), self._builders):
            feedback.check()
            if slab.outside is not None:
                margin = np.maximum(margin, self._limit_slope * slab.outside)
            builder.add(slab.slices, margin)

    def finish(self, feedback: Feedback = LOGGING) -> dict[int, Mesh]:
        """By code, for the categories that have a voxel."""
        meshes = {}
        for code, builder in enumerate(self._builders, 1):
            feedback.check()
            mesh = builder.finish()
            if mesh:
                meshes[code] = mesh
        return meshes
