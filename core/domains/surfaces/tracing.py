"""From the contacts on a lattice's edges to triangles, closed on the faces of its box.

The arcs on a cube's six squares form loops, or networks where domains meet. Each is spanned from
one point. Neighbouring cubes share their arcs, so there are no gaps, whatever the fields are.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ... import linalg
from ...arrays import Array, group_centres
from ...feedback import Feedback
from ..lattice import Lattice
from .interfaces import Interfaces, components, dots, in_use, units
from .squares import Squares, Vertices, traced_squares

CLEARANCE, APART = 1e-3, 1e-5  # of a cell: from a vertex to a node, and to the next vertex
HOLD = 0.02  # how firmly a junction keeps to its first place, beside each plane that it is drawn to
Triangles = tuple[Array, Array]  # their vertices; and the labels before and behind them


def traced(lattice: Lattice, feedback: Feedback) -> Interfaces:
    """Beyond the box, each of its sides has a label above `lattice.outside`."""
    lattice = _spaced(lattice)
    axes, nodes = np.divmod(lattice.crossings.steps, lattice.labels.size)
    vertices = Vertices(
        lattice.indices(nodes) + np.eye(3)[axes] * lattice.crossings.shares[:, None]
    )
    squares = []
    for axis in range(3):
        feedback.step(axis / 6)
        squares.append(traced_squares(lattice, axis, vertices))
    (faces, sides), meeting = _spans(lattice, squares, vertices)
    feedback.step(0.7)
    _sharpen(Interfaces(vertices.all(), faces, sides, np.empty(0)), meeting)
    faces, sides = map(np.concatenate, zip((faces, sides), *_caps(lattice, squares, vertices)))
    feedback.step(0.9)
    backward = sides[:, 0] < sides[:, 1]
    faces[backward], sides[backward] = faces[backward, ::-1], sides[backward, ::-1]
    points = lattice.place(vertices.all())
    rooms = _rooms(lattice, Interfaces(points, faces, sides, np.empty(0)))
    used, faces = in_use(faces, len(points))
    return Interfaces(points[used], faces, sides, rooms[used])


def _spaced(lattice: Lattice) -> Lattice:
    steps, shares = lattice.crossings[:2]
    firsts, counts = np.unique(steps, return_index=True, return_counts=True)[1:]
    ranks = np.arange(len(steps)) - np.repeat(firsts, counts)
    room = 1 + APART * np.repeat(counts - 1, counts)
    shares = (np.clip(shares, CLEARANCE, 1 - CLEARANCE) + APART * ranks) / room
    return replace(lattice, crossings=lattice.crossings._replace(shares=shares))


def _spans(
    lattice: Lattice, every: Sequence[Squares], vertices: Vertices
) -> tuple[Triangles, Array]:
    """And the vertices at which three labels meet."""
    parts = []
    for axis, rim, arcs, _, _ in every:
        cells = lattice.indices(rim.squares[arcs.rights])
        sides = np.c_[rim.labels[arcs.lefts], rim.labels[arcs.rights]].astype(np.int16)
        for below, ends in ((1, np.c_[arcs[:2]]), (0, np.c_[arcs[1::-1]])):
            cubes = cells - below * np.eye(3, dtype=int)[axis]
            rows = (cubes[:, axis] >= 0) & (cubes[:, axis] < lattice.shape[axis] - 1)
            # The cubes at one vertex differ in the evenness of their indices.
            parts.append((8 * ends[rows] + (cubes[rows] % 2 @ [1, 2, 4])[:, None], sides[rows]))
    ends, sides = map(np.concatenate, zip(*parts))
    used, links = in_use(ends, 8 * len(vertices.all()))
    loops, members = components(int(used.sum()), *links.T), np.flatnonzero(used) // 8
    sizes, junctions = np.bincount(loops), np.concatenate([one.junctions for one in every])
    hubs = np.empty(len(sizes), dtype=np.int64)
    hubs[loops[::-1]] = members[::-1]
    centred = (sizes > 4) | (np.bincount(loops, members >= len(lattice.crossings.steps)) > 0)
    hubs[centred] = vertices.add(group_centres(vertices.all()[members], loops)[centred])
    meeting = np.unique(loops[np.isin(members, junctions)])
    faces = np.c_[ends // 8, hubs[loops[links[:, 0]]]]
    whole = (faces[:, :2] != faces[:, 2:]).all(axis=1)
    return (faces[whole], sides[whole]), np.r_[junctions, hubs[meeting]]


def _sharpen(found: Interfaces, meeting: Array) -> None:
    """Move each of these vertices, within its square or cube, to where the surfaces around it meet."""
    points, rank = found.vertices, np.full(len(found.vertices), -1)
    rank[meeting] = np.arange(len(meeting))
    touching = rank[found.faces].max(axis=1) >= 0
    upright = np.where(found.sides[:, :1] > found.sides[:, 1:], 1, -1) * ~touching[:, None]
    normals = units(found.at_vertices(found.areas() * upright))
    corners = found.faces[touching]
    own, other = rank[corners[:, [0, 0, 1, 1, 2, 2]]], corners[:, [1, 2, 0, 2, 0, 1]]
    own, other = own[own >= 0], other[own >= 0]
    planes, pulls = np.tile(HOLD * np.eye(3), (len(meeting), 1, 1)), np.zeros((len(meeting), 3))
    start, ways = points[meeting], normals[other]
    np.add.at(planes, own, ways[:, :, None] * ways[:, None])
    np.add.at(pulls, own, ways * dots(ways, points[other] - start[own])[:, None])
    fixed = start == np.floor(start)
    planes += 1e9 * fixed[:, None] * np.eye(3)
    moved = start + linalg.solve(planes, pulls[..., None])[..., 0]
    inside = np.clip(moved, np.floor(start) + 20 * CLEARANCE, np.floor(start) + 1 - 20 * CLEARANCE)
    points[meeting] = np.where(fixed, start, inside)


def _caps(lattice: Lattice, every: Sequence[Squares], vertices: Vertices) -> Iterator[Triangles]:
    on_box = np.ones(lattice.labels.shape, dtype=bool)
    on_box[1:-1, 1:-1, 1:-1] = False
    nodes = np.flatnonzero(on_box)
    numbers, indices = vertices.add(lattice.indices(nodes).astype(float)), lattice.indices(nodes)
    for squares in every:
        axis, last = squares.axis, np.subtract(lattice.shape, 1)
        u, v = lattice.strides[[(axis + 1) % 3, (axis + 2) % 3]]
        whole = np.delete(indices < last, axis, axis=1).all(axis=1)
        for upper in (0, 1):
            firsts = nodes[whole & (indices[:, axis] == upper * last[axis])]
            corners = numbers[np.searchsorted(nodes, firsts[:, None] + [0, u, u + v, v])]
            plain = ~np.isin(firsts, squares.rim.squares)
            faces, labels = _regions(squares, firsts[~plain], corners[~plain], vertices)
            faces = np.r_[faces, corners[plain][:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)]
            labels = np.r_[labels, np.repeat(lattice.labels.ravel()[firsts[plain]], 2)]
            sides = np.c_[np.full(len(labels), lattice.outside + 1 + 2 * axis + upper), labels]
            kept = labels != lattice.outside
            yield faces[kept, :: 1 if upper else -1], sides[kept].astype(np.int16)


def _regions(
    squares: Squares, firsts: Array, corners: Array, vertices: Vertices
) -> tuple[Array, Array]:
    """Triangles that fill some squares that contacts cross, and the label of each."""
    _, rim, arcs, joins, _ = squares
    rows = np.flatnonzero(np.isin(rim.squares, firsts))
    owners = np.r_[rim.squares[rows], np.repeat(firsts, 4)]
    order = np.lexsort((np.r_[rim.places[rows], np.tile(np.arange(4), len(firsts))], owners))
    around = np.r_[rim.vertices[rows], corners.ravel()][order]
    runs = np.r_[rows, np.full(corners.size, -1)][order]
    starts = np.searchsorted(owners[order], firsts)
    runs[starts] = np.searchsorted(rim.squares, firsts, "right") - 1
    runs = runs[np.maximum.accumulate(np.where(runs >= 0, np.arange(len(runs)), 0))]
    following = np.arange(1, len(runs) + 1)
    following[np.r_[starts[1:], len(runs)][: len(starts)] - 1] = starts
    begin, end, left, right = (one[np.isin(arcs.rights, rows)] for one in arcs)
    edges = np.c_[np.r_[around, begin, end], np.r_[around[following], end, begin]]
    runs = np.r_[runs, left, right]
    joined = np.searchsorted(rows, joins[:, np.isin(joins[0], rows)])
    regions = components(len(rows), *joined)[np.searchsorted(rows, runs)]
    centres = vertices.add(group_centres(vertices.all()[edges[:, 0]], regions))
    return np.c_[edges, centres[regions]], rim.labels[runs]


def _rooms(lattice: Lattice, found: Interfaces) -> Array:
    """As far as the lines of the lattice that cross a surface squarely show them."""
    axes, nodes = np.divmod(lattice.crossings.steps, lattice.labels.size)
    rows, rooms = np.arange(len(axes)), np.full(len(found.vertices), np.inf)
    lines = lattice.crossings.steps - lattice.indices(nodes)[rows, axes] * lattice.strides[axes]
    order = np.argsort(lines, kind="stable")
    gaps = np.where(np.diff(lines[order]), np.inf, np.diff(found.vertices[order, axes[order]]))
    rooms[order] = np.minimum(np.r_[np.inf, gaps], np.r_[gaps, np.inf])[: len(order)]
    inner = found.sides[:, :1] <= lattice.outside
    squareness = np.abs(units(found.at_vertices(found.areas() * inner))[rows, axes])
    rooms[rows] = np.where(squareness > 0.5, rooms[rows] * np.maximum(squareness, 0.5), np.inf)
    return rooms
