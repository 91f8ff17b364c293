"""Fewer triangles: in ever larger blocks, the vertices of each flat patch or straight junction merge.

A merge is undone if it would fold a triangle over or make a domain touch itself. Last, the
vertices move to give back the volume that merging swept.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array, diameter, group_centres
from ...feedback import Feedback
from ...neighbours import search_tree
from .interfaces import Interfaces, area_vectors, components, dots, in_use, lengths, units

UPRIGHT = 0.5  # the cosine of the most that one merge may tilt a triangle
GROWTH = 2.0  # of the blocks


def simplified(
    found: Interfaces, tolerance: float, cell: float, samples: Array, feedback: Feedback
) -> Interfaces:
    """Surfaces move by less than `tolerance`, and still less beside a sample or another surface."""
    if not tolerance or not len(found.faces):
        return found
    origin = found.vertices.min(axis=0)
    found = replace(found, vertices=found.vertices - origin)
    merger = _Merger(found, _allowed(found, tolerance / 2, cell, samples - origin))
    count = int(np.log(max(diameter(found.vertices) / cell, 1)) / np.log(GROWTH))
    for level in range(count):
        feedback.step(1 - 0.5**level)
        merger.merge(cell * GROWTH ** (level + 1), cell / 2, feedback)
    light = merger.result()
    return replace(light, vertices=light.vertices + origin)


def _allowed(found: Interfaces, most: float, cell: float, samples: Array) -> Array:
    allowed = np.minimum(found.rooms / 4, most)
    distances, nearest = search_tree(found.vertices).query(samples, distance_upper_bound=cell)
    samples, nearest = samples[np.isfinite(distances)], nearest[np.isfinite(distances)]
    normals = units(found.at_vertices(found.areas()))[nearest]
    np.minimum.at(allowed, nearest, np.abs(dots(normals, samples - found.vertices[nearest])) / 2)
    return allowed


class _Merger:
    def __init__(self, found: Interfaces, allowed: Array) -> None:
        self._found, self._allowed = found, allowed
        self._regular = found.regular()
        self._kinds = _kinds(found, self._regular)
        areas = found.areas()
        sizes, normals = lengths(areas), units(areas)
        planes = np.c_[normals, -dots(normals, found.vertices[found.faces[:, 0]])]
        rows, columns = np.triu_indices(4)
        squares = planes[:, rows] * planes[:, columns] * np.where(rows == columns, 1, 2)
        # For each vertex: its area, its swept volume, and the terms of its squared distance (Garland
        # & Heckbert 1997) from the triangles that it stands for.
        self._sums = found.at_vertices(np.c_[sizes, 0 * sizes, squares * sizes[:, None]])

    def result(self) -> Interfaces:
        return self._found.raised(-self._sums[:, 1], self._allowed)

    def merge(self, size: float, shift: float, feedback: Feedback) -> None:
        found, count = self._found, len(self._allowed)
        groups = self._patches(np.floor((found.vertices + shift) / size).astype(np.int64))
        centres = group_centres(found.vertices * self._sums[:, :1], groups)
        centres /= np.maximum(group_centres(self._sums[:, :1], groups), 1e-300)
        rows, columns = np.triu_indices(4)
        places = np.c_[centres, np.ones(len(centres))]
        errors = dots(self._sums[:, 2:], (places[:, rows] * places[:, columns])[groups])
        merged = np.bincount(groups) > 1
        merged[groups[errors >= self._allowed**2 * self._sums[:, 0]]] = False
        points = np.r_[found.vertices, centres]
        self._undo_faults(groups, merged, points, feedback)
        targets = np.where(merged[groups], count + groups, np.arange(count))
        self._sweep(points[targets])
        faces = targets[found.faces]
        whole = _are_whole(faces)
        used, faces = in_use(faces[whole], len(points))
        self._sums = np.column_stack([np.bincount(targets, one, len(used)) for one in self._sums.T])
        allowed, first = np.full(len(used), np.inf), np.zeros(len(used), dtype=np.int64)
        np.minimum.at(allowed, targets, self._allowed)
        first[targets] = np.arange(count)
        self._sums, self._allowed, first = self._sums[used], allowed[used], first[used]
        self._kinds, self._regular = self._kinds[first], self._regular[first]
        self._found = Interfaces(points[used], faces, found.sides[whole], found.rooms[first])

    def _patches(self, blocks: Array) -> Array:
        faces, keys = self._found.faces, blocks @ [1, 1 << 20, 1 << 40]
        first, second = faces.ravel(), np.roll(faces, 1, axis=1).ravel()
        rows = np.flatnonzero(keys[first] == keys[second])
        rows = rows[self._kinds[first[rows]] == self._kinds[second[rows]]]
        regular = self._regular[first[rows]]
        # Vertices of a junction join only along it, where an edge has faces of two kinds.
        lines, rows = rows[~regular], rows[regular & (first[rows] < second[rows])]
        edges = np.minimum(first, second)[lines] * len(keys) + np.maximum(first, second)[lines]
        order = np.argsort(edges, kind="stable")
        mixed = (np.diff(edges[order]) == 0) & (
            np.diff(self._found.pairs()[lines[order] // 3]) != 0
        )
        rows = np.r_[rows, lines[order[1:][mixed]]]
        return components(len(keys), first[rows], second[rows])

    def _undo_faults(self, groups: Array, merged: Array, points: Array, feedback: Feedback) -> None:
        count, owners = len(groups), groups[self._found.faces]
        between = (owners != owners[:, :1]).any(axis=1) & merged[owners].any(axis=1)
        old, sides, owners = self._found.faces[between], self._found.sides[between], owners[between]
        normals, sizes = units(area_vectors(points, old)), np.bincount(groups)
        rows = np.arange(len(old))
        while len(rows):
            feedback.check()
            new = np.where(merged[owners[rows]], count + owners[rows], old[rows])
            moved = _are_whole(new) & (new >= count).any(axis=1)
            rows, areas = rows[moved], area_vectors(points, new[moved])
            folded = owners[rows[dots(areas, normals[rows]) <= UPRIGHT * lengths(areas)]]
            least = np.where(merged[folded], sizes[folded], count + 1).argmin(axis=1)
            undone = np.zeros(len(merged), dtype=bool)
            undone[folded[np.arange(len(folded)), least]] = True
            if not len(folded):
                new = np.where(merged[owners], count + owners, old)
                touching = _on_repeated_edges(new, sides, count, len(points))
                undone[touching[touching >= count] - count] = True
            merged &= ~undone
            rows = np.flatnonzero(undone[owners].any(axis=1))

    def _sweep(self, moved: Array) -> None:
        """Simpson's rule is exact for the volume that a moving triangle sweeps."""
        found, shifts = self._found, moved - self._found.vertices
        faces = found.faces[(lengths(shifts) > 0)[found.faces].any(axis=1)]
        areas = sum(
            weight * area_vectors(found.vertices + share * shifts, faces)
            for share, weight in ((0, 1), (0.5, 4), (1, 1))
        )
        swept = dots(np.asarray(areas), np.add.reduce(shifts[faces.T])) / 18
        takes = self._regular[faces]
        shares = takes * (swept / np.maximum(takes.sum(axis=1), 1))[:, None]
        self._sums[:, 1] += np.bincount(faces.ravel(), shares.ravel(), len(moved))


def _kinds(found: Interfaces, regular: Array) -> Array:
    """A number for each vertex, the same for those at which the same labels meet; 0 for just two."""
    rows, corners = np.nonzero(~regular[found.faces])
    met = np.unique(found.faces[rows, corners, None] * 512 + found.sides[rows])
    marks = np.random.default_rng(0).integers(1, 1 << 40, 512)
    return np.bincount(met // 512, marks[met % 512], len(regular))


def _are_whole(faces: Array) -> Array:
    first, second, third = faces.T
    return (first != second) & (second != third) & (third != first)


def _on_repeated_edges(faces: Array, sides: Array, first_new: int, count: int) -> Array:
    """The ends of the new edges that one label's surface would pass twice."""
    whole = _are_whole(faces)
    starts, ends = faces[whole].ravel(), np.roll(faces[whole], 1, axis=1).ravel()
    new = np.flatnonzero(np.maximum(starts, ends) >= first_new)
    starts, ends, (front, back) = starts[new], ends[new], sides[whole][new // 3].T
    keys = np.sort(
        np.r_[(starts * count + ends) * 512 + front, (ends * count + starts) * 512 + back]
    )
    return np.concatenate(np.divmod(keys[1:][np.diff(keys) == 0] // 512, count))
