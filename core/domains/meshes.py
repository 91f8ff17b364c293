"""A mesh of triangles, and the shell of one field by marching cubes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..grid import Grid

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


def shell_by_marching_cubes(grid: Grid, field: Array, step: float) -> Mesh | None:
    """The lattice is the voxel centres, then a layer on the grid's faces with the same values, then
    one in the same place that is outside. So a body that reaches a face is capped exactly on it."""
    from skimage.measure import marching_cubes

    if not (field < 0).any():
        return None
    floor = np.float32(CLEARANCE * step)
    field = np.where(field < 0, np.minimum(field, -floor), np.maximum(field, floor))
    volume = np.pad(np.pad(field, 1, mode="edge"), 1, constant_values=step)
    lattice, faces, _, _ = marching_cubes(volume, 0.0)
    counts = np.array(grid.array_shape)
    lattice = np.clip(lattice.astype(float), 1, counts + 2)
    # Vertices on one lattice edge or node are the same.
    halves = (np.floor(lattice) + np.ceil(lattice)).astype(np.int64)
    keys = np.ravel_multi_index(tuple(halves.T), tuple(2 * counts + 6))
    _, kept, welded = np.unique(keys, return_index=True, return_inverse=True)
    faces = welded[faces]
    faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
    vertices = np.column_stack(
        [
            np.interp(column, np.arange(len(centres) + 2) + 1, np.r_[low, centres, high])
            for column, low, centres, high in zip(
                lattice[kept].T[::-1], grid.lower, grid.axes, grid.upper
            )
        ]
    )
    mesh = Mesh(vertices, faces)
    return mesh if mesh.volume > 0 else Mesh(vertices, faces[:, ::-1])
