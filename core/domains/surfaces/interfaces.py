"""Triangles that each part two labels."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ..meshes import Mesh

SMOOTH = 0.8  # the cosine of the sharpest bend that is taken as a curve


@dataclass(frozen=True)
class Interfaces:
    vertices: Array
    faces: Array
    sides: Array  # a row a face: the label that it faces, then the lower one behind it
    rooms: Array  # at each vertex, how far off the next surface is

    def mesh_of(self, label: int) -> Mesh | None:
        front, back = (self.sides == label).T
        faces = np.r_[self.faces[back], self.faces[front, ::-1]]
        if not len(faces):
            return None
        used, faces = in_use(faces, len(self.vertices))
        return Mesh(self.vertices[used], faces)

    def pairs(self) -> Array:
        """A number for each face, the same for those between the same labels."""
        return self.sides[:, 0].astype(np.int64) * 512 + self.sides[:, 1]

    def regular(self) -> Array:
        """Which vertices lie between just two labels."""
        pairs, own = self.pairs()[:, None], np.zeros(len(self.vertices), dtype=np.int64)
        own[self.faces] = pairs
        found = np.ones(len(own), dtype=bool)
        found[self.faces[own[self.faces] != pairs]] = False
        return found

    def at_vertices(self, values: Array) -> Array:
        """The sums over the faces at each vertex, of values with a row a face."""
        return np.column_stack(
            [
                sum(np.bincount(corner, own, len(self.vertices)) for corner in self.faces.T)
                for own in np.atleast_2d(values.T)
            ]
        )

    def areas(self) -> Array:
        """Of each face, as a vector along its normal."""
        return area_vectors(self.vertices, self.faces)

    def bulges(self) -> Array:
        """The volume between each flat face and the curve through its corners."""
        areas = self.areas()
        normals, regular = units(self.at_vertices(areas)), self.regular()
        gaps, smooth = np.zeros(len(areas)), regular[self.faces].all(axis=1)
        for first, second in zip(self.faces.T, np.roll(self.faces, 1, axis=1).T):
            turn = normals[second] - normals[first]
            gaps += dots(turn, self.vertices[second] - self.vertices[first]) / 24
            smooth &= dots(turn, turn) < 2 * (1 - SMOOTH)
        return smooth * gaps * lengths(areas)

    def raised(self, volumes: Array, most: Array) -> Interfaces:
        """Each regular vertex moves forward, by up to `most`, to sweep a volume."""
        areas = self.at_vertices(self.areas()) / 3
        sizes = np.maximum(lengths(areas), 1e-300)
        heights = np.clip(volumes / sizes, -most, most) * self.regular()
        return replace(self, vertices=self.vertices + areas * (heights / sizes)[:, None])


def in_use(faces: Array, count: int) -> tuple[Array, Array]:
    """Which of the vertices some faces use, and the faces by the numbers among those."""
    used = np.zeros(count, dtype=bool)
    used[faces] = True
    return used, (np.cumsum(used) - 1)[faces]


def area_vectors(vertices: Array, faces: Array) -> Array:
    first, second, third = (vertices.take(corner, axis=0) for corner in faces.T)
    return np.cross(second - first, third - first) / 2


def dots(first: Array, second: Array) -> Array:
    return np.einsum("ij,ij->i", first, second)


def lengths(vectors: Array) -> Array:
    return np.sqrt(dots(vectors, vectors))


def units(vectors: Array) -> Array:
    return vectors / np.maximum(lengths(vectors), 1e-300)[:, None]


def components(count: int, first: Array, second: Array) -> Array:
    """For each of `count` nodes, the number of the piece that these links join it to."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    if not count:
        return np.zeros(0, dtype=np.int64)
    graph = coo_matrix((np.ones(len(first), dtype=bool), (first, second)), (count, count))
    return connected_components(graph, directed=False)[1].astype(np.int64)
