"""The lines in which the contacts meet each square of a lattice.

An edge may hold any number of crossings. Going round a square, a run of one label between two of
another is cut off by an arc, until none is left. The crossings that remain meet in a junction.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, group_centres
from ..lattice import Lattice

MERGED, CORNERED = 1.0, 2.0  # how early such a run is cut off
DEEPEST_TONGUE = 0.4  # of a cell


class Vertices:
    """In the indices of the lattice."""

    def __init__(self, first: Array) -> None:
        self._parts = [first]

    def add(self, points: Array) -> Array:
        self._parts.append(points)
        return np.arange(len(points)) + sum(map(len, self._parts[:-1]))

    def all(self) -> Array:
        self._parts = [np.concatenate(self._parts)]
        return self._parts[0]


class Rim(NamedTuple):
    """The crossings round each square, anticlockwise. Run i lies after crossing i."""

    squares: Array  # by their first node
    places: Array  # from 0 to 4
    vertices: Array
    labels: Array  # of the runs


class Arcs(NamedTuple):
    """Seen from where the squares' axis points."""

    starts: Array
    ends: Array
    lefts: Array  # the runs that they border
    rights: Array


class Squares(NamedTuple):
    axis: int  # at right angles to them
    rim: Rim
    arcs: Arcs
    joins: Array  # pairs of runs that are one region
    junctions: Array


def traced_squares(lattice: Lattice, axis: int, vertices: Vertices) -> Squares:
    rim = _rim(lattice, axis)
    following = _following(rim.squares)
    sides = np.floor(rim.places)
    # The commoner label is cut off first, so that a sheet stays whole; and of its runs the longer.
    counts = np.bincount(lattice.labels.ravel(), minlength=lattice.outside + 1)
    ranks = (counts[rim.labels] + (rim.places[following] - rim.places) % 4 / 4) / (counts.max() + 1)
    cornered = (sides[following] != sides) | (following < np.arange(len(sides)))
    # Cutting off a run beside a thin one carries that across the square.
    beside_thin = ~cornered[following]
    beside_thin[following] |= ~cornered
    ranks += CORNERED * cornered * (1 + beside_thin)
    left, cuts, spokes = np.arange(len(sides)), [np.empty((3, 0), int)], [np.empty((2, 0), int)]
    while len(left):
        after, squares = _following(rim.squares[left]), rim.squares[left]
        before = np.empty_like(after)
        before[after] = np.arange(len(after))
        labels = rim.labels[left]
        keen = np.where(labels[before] == labels[after], ranks[left], -1)
        firsts = np.flatnonzero(np.r_[True, np.diff(squares) != 0])
        owner = np.cumsum(np.r_[0, np.diff(squares) != 0])
        best = np.maximum.reduceat(keen, firsts)[owner]
        chosen = np.flatnonzero((keen == best) & (best >= 0))
        chosen = chosen[np.diff(owner[chosen], prepend=-1) != 0]
        # The run before goes on as the one after, unless that was the last arc.
        cuts.append(left[np.array([before[chosen], chosen, after[chosen]])])
        ranks[left[before[chosen]]] = MERGED
        spokes.append(np.array([left[before[best < 0]], left[best < 0]]))
        kept = best >= 0
        kept[chosen] = kept[after[chosen]] = False
        left = left[kept]
    outer, run, end = np.hstack(cuts)
    chords = _bent(Arcs(rim.vertices[run], rim.vertices[end], outer, run), end, rim, axis, vertices)
    earlier, run = np.hstack(spokes)
    junction = np.unique(rim.squares[run], return_inverse=True)[1]
    junctions = vertices.add(group_centres(vertices.all()[rim.vertices[run]], junction))
    arcs = zip(chords, (rim.vertices[run], junctions[junction], earlier, run))
    return Squares(axis, rim, Arcs(*map(np.concatenate, arcs)), np.array([outer, end]), junctions)


def _rim(lattice: Lattice, axis: int) -> Rim:
    crossings, strides, parts = lattice.crossings, lattice.strides, []
    along, nodes = np.divmod(crossings.steps, lattice.labels.size)
    u, v = (axis + 1) % 3, (axis + 2) % 3
    for side, (own, other) in enumerate([(u, v), (v, u)] * 2):
        rows, back = np.flatnonzero(along == own), side in (1, 2)
        index = nodes[rows] // strides[other] % lattice.shape[other] - back
        rows = rows[(index >= 0) & (index < lattice.shape[other] - 1)]
        rows = rows if side < 2 else rows[::-1]
        shares = crossings.shares[rows] if side < 2 else 1 - crossings.shares[rows]
        labels = (crossings.after if side < 2 else crossings.before)[rows]
        parts.append((nodes[rows] - back * strides[other], side + shares, rows, labels))
    columns = [np.concatenate(column) for column in zip(*parts)]
    order = np.argsort(columns[0], kind="stable")
    return Rim(*(column[order] for column in columns))


def _following(squares: Array) -> Array:
    """The next in each square, and after its last its first."""
    found, starts = np.arange(1, len(squares) + 1), np.flatnonzero(np.diff(squares, prepend=-1))
    found[np.r_[starts[1:], len(squares)][: len(starts)] - 1] = starts
    return found


def _bent(arcs: Arcs, ends: Array, rim: Rim, axis: int, vertices: Vertices) -> Arcs:
    """An arc that starts and ends on one edge is a tongue, and needs a tip within the square."""
    first, last = rim.places[arcs.rights], rim.places[ends]
    tongues = np.flatnonzero(np.floor(first) == np.floor(last))
    inward = np.eye(3)[[(axis + 2) % 3, (axis + 1) % 3] * 2] * [[1], [-1], [-1], [1]]
    depths = DEEPEST_TONGUE * np.sqrt(np.abs(last - first)[tongues, None])
    middles = (vertices.all()[arcs.starts[tongues]] + vertices.all()[arcs.ends[tongues]]) / 2
    tips = vertices.add(middles + depths * inward[first[tongues].astype(int)])
    shortened = arcs.ends.copy()
    shortened[tongues] = tips
    second = (tips, *(one[tongues] for one in arcs[1:]))
    return Arcs(*map(np.concatenate, zip(arcs._replace(ends=shortened), second)))
