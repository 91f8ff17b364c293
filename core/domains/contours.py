"""Where the lowest field changes: marching squares for any number of categories.

Nodes are the cell centres, plus a frame of nodes on the raster's edge. Each node has the label of
its lowest field. A side between two labels is crossed where their fields are equal, and the
crossings of a square are joined inside that square. So segments never cross, and each node lies
in a region of its own label, whatever the fields are.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .. import linalg
from ..arrays import Array
from ..classification import lowest
from ..grid import Grid
from .breaks import NONE, Breaks
from .thin_sheets import Nudges

# Vertices keep this share of a cell away from the nodes, so a tie at a node cannot pinch a ring.
CLEARANCE = 1e-4


@dataclass(frozen=True)
class Contours:
    """Directed segments between shared vertices. Nodes are flat indices into `labels`."""

    labels: Array
    vertices: Array
    crossings: int  # the first vertices lie on sides; the rest are junctions and corners
    segments: Array  # rows of: start vertex, end vertex, node on the left, node on the right
    frame: Array  # the raster's edge, anticlockwise: start vertex, end vertex, node on the left
    diagonals: Array  # pairs of nodes that are joined across a square
    faults: Array  # for each crossing, the fault that it lies on, or NONE


def trace_contours(
    grid: Grid, fields: Array, nudges: Nudges | None = None, breaks: Breaks | None = None
) -> Contours:
    if nudges is None:
        return _Tracer(grid, fields, False, breaks).contours()
    moved = nudges.mover(grid)
    if breaks:
        place = breaks.place
        breaks = replace(breaks, place=lambda points: place(moved(points)))
    traced = _Tracer(grid, nudges.applied(fields), True, breaks).contours()
    return replace(traced, vertices=moved(traced.vertices))


def _extend_to_edges(fields: Array) -> Array:
    """Add the values half a cell beyond the outer centres, on the line through the last two."""
    extended = np.pad(fields, ((0, 0), (1, 1), (1, 1)), mode="edge")
    for view in (extended, extended.swapaxes(1, 2)):
        if view.shape[1] > 3:
            view[:, 0] += (view[:, 1] - view[:, 2]) / 2
            view[:, -1] += (view[:, -2] - view[:, -3]) / 2
    return extended


class _Tracer:
    def __init__(self, grid: Grid, fields: Array, has_sheets: bool, breaks: Breaks | None) -> None:
        self.has_sheets, self.breaks = has_sheets, breaks
        self.xs, self.ys = (
            np.concatenate([[low], axis, [high]])
            for low, axis, high in zip(grid.lower, grid.axes, grid.upper)
        )
        self.width = len(self.xs)
        extended = _extend_to_edges(fields)
        self.label_grid = lowest(extended)
        self.labels = self.label_grid.ravel()
        self.fields = extended.reshape(len(fields), -1)
        # A side's key is twice its first node, plus one if it runs north rather than east.
        self.crossed = np.zeros((*self.label_grid.shape, 2), dtype=bool)
        self.crossed[:, :-1, 0] = self.label_grid[:, :-1] != self.label_grid[:, 1:]
        self.crossed[:-1, :, 1] = self.label_grid[:-1] != self.label_grid[1:]
        self.keys = np.flatnonzero(self.crossed)

    def contours(self) -> Contours:
        crossings, faults = self._crossings()
        east, north = self.crossed[..., 0], self.crossed[..., 1]
        row, column = np.nonzero(east[:-1, :-1] | east[1:, :-1] | north[:-1, :-1])
        # Corners run anticlockwise from the south-west; side s leads from corner s to the next.
        corners = (row * self.width + column)[:, None] + [0, 1, self.width + 1, self.width]
        labels = self.labels[corners]
        cut = labels != np.roll(labels, -1, axis=1)
        sides = self._vertex_between(corners, np.roll(corners, -1, axis=1))
        count = cut.sum(axis=1)
        on = np.where(cut, faults[np.where(cut, sides, 0)], NONE)
        # Where a contact meets a fault there is a corner, even between the same two domains.
        cornered = (cut & (on != on.max(axis=1, initial=NONE)[:, None])).any(axis=1)
        plain = (count == 2) & ~cornered
        saddle = (count == 4) & (labels[:, :2] == labels[:, 2:]).any(axis=1)
        meeting = ~plain & ~saddle

        first, second = np.nonzero(cut[plain])[1].reshape(-1, 2).T
        segments = [_segments(corners[plain], sides[plain], first, second)]

        joined = self._joined_corner(corners[saddle])
        for start in (joined, joined + 2):
            segments.append(_segments(corners[saddle], sides[saddle], start, (start + 1) % 4))
        diagonals = np.take_along_axis(corners[saddle], joined[:, None] + [0, 2], axis=1)

        junctions = self._junctions(corners[meeting], cut[meeting], sides[meeting], crossings)
        if self.breaks and len(faulted := np.flatnonzero((on[meeting] != NONE).any(axis=1))):
            own = np.flatnonzero(meeting)[faulted]
            ends = crossings[np.where(cut[own], sides[own], 0)]
            junctions[faulted] = self._on_fault(self.breaks, corners[own], cut[own], on[own], ends)
        square, side = np.nonzero(cut[meeting])
        spokes = _segments(corners[meeting][square], sides[meeting][square], side, side)
        spokes[:, 1] = len(crossings) + square
        frame, frame_corners = self._frame(len(crossings) + len(junctions))
        vertices = np.concatenate([crossings, junctions, frame_corners])
        all_segments = np.concatenate([*segments, spokes])
        return Contours(
            self.label_grid, vertices, len(crossings), all_segments, frame, diagonals, faults
        )

    def _position(self, nodes: Array) -> Array:
        return np.stack([self.xs[nodes % self.width], self.ys[nodes // self.width]], axis=-1)

    def _gap(self, first: Array, second: Array, nodes: Array) -> Array:
        return self.fields[first, nodes].astype(float) - self.fields[second, nodes]

    def _vertex_between(self, first: Array, second: Array) -> Array:
        """The vertex on the side between neighbouring nodes; meaningless if it is not crossed."""
        keys = 2 * np.minimum(first, second) + (np.abs(first - second) > 1)
        return np.searchsorted(self.keys, keys)

    def _crossings(self) -> tuple[Array, Array]:
        start = self.keys // 2
        end = start + np.where(self.keys % 2, self.width, 1)
        pair = self.labels[start], self.labels[end]
        before, after = self._gap(*pair, start), self._gap(*pair, end)
        share, faults = before / (before - after), np.full(len(start), NONE)
        origin, target = self._position(start), self._position(end)
        if self.breaks and len(start):
            faults, exact = self.breaks.on_steps(origin, target)
            share = np.where(faults == NONE, share, exact)
        return origin + np.clip(share, CLEARANCE, 1 - CLEARANCE)[:, None] * (
            target - origin
        ), faults

    def _on_fault(
        self, breaks: Breaks, corners: Array, cut: Array, on: Array, crossings: Array
    ) -> Array:
        """The point of the fault, within the square, that is nearest to the other crossings."""
        low, high = self._position(corners[:, 0]), self._position(corners[:, 2])
        faults, others = on.max(axis=1), cut & (on != on.max(axis=1, keepdims=True))
        others |= cut & ~others.any(axis=1, keepdims=True)
        aims = (crossings * others[..., None]).sum(axis=1) / others.sum(axis=1, keepdims=True)
        starts = crossings[np.arange(len(on)), on.argmax(axis=1)]
        ways = breaks.onto(aims, faults, float((high - low).min()) / 100) - starts
        room = np.abs(np.where(ways > 0, high, low) - starts) / np.maximum(np.abs(ways), 1e-300)
        found = starts + ways * np.minimum(0.95 * room.min(axis=1, keepdims=True), 1)
        return np.clip(found, low + CLEARANCE * (high - low), high - CLEARANCE * (high - low))

    def _joined_corner(self, corners: Array) -> Array:
        """0 or 1: the corner that is joined to the opposite one. The centre settles a contest,
        but among sheets the thinner wins: its field is the shallower nearby."""
        labels = self.labels[corners]
        even, odd = (labels[:, :2] == labels[:, 2:]).T
        if self.has_sheets:
            steps = (np.arange(-1, 3)[:, None] * self.width + np.arange(-1, 3)).ravel()
            around = np.clip(corners[:, :1] + steps, 0, len(self.labels) - 1)
            gaps = self._gap(labels[:, :1], labels[:, 1:2], around)
            even_wins = gaps.max(axis=1) + gaps.min(axis=1) >= 0
        else:
            even_wins = self._gap(labels[:, :1], labels[:, 1:2], corners).sum(axis=1) <= 0
        return np.where(even & (~odd | even_wins), 0, 1)

    def _junctions(self, corners: Array, cut: Array, sides: Array, crossings: Array) -> Array:
        """Where three fields, taken as planes, are equal; else the middle of the crossings."""
        low, high = self._position(corners[:, 0]), self._position(corners[:, 2])
        on_sides = crossings[np.where(cut, sides, 0)] - low[:, None]
        share = (on_sides * cut[..., None]).sum(axis=1) / cut.sum(axis=1)[:, None] / (high - low)
        three = np.flatnonzero(cut.sum(axis=1) == 3)
        trio = self.labels[corners[three]][cut[three]].reshape(-1, 3)
        gaps = np.stack([self._gap(trio[:, :1], trio[:, [k]], corners[three]) for k in (1, 2)], 1)
        slopes = gaps @ np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) / 2
        sound = np.abs(linalg.det(slopes)) > 1e-6 * (slopes**2).sum(axis=(1, 2))
        offsets = linalg.solve(slopes[sound], gaps[sound].mean(axis=2, keepdims=True))
        share[three[sound]] = 0.5 - offsets[..., 0]
        return low + np.clip(share, 10 * CLEARANCE, 1 - 10 * CLEARANCE) * (high - low)

    def _frame(self, first_vertex: int) -> tuple[Array, Array]:
        """The segments along the raster's edge, and its corners as new vertices."""
        width, size = self.width, self.labels.size
        edges = [
            np.arange(width - 1),
            np.arange(width - 1, size - 1, width),
            np.arange(size - 1, size - width, -1),
            np.arange(size - width, 0, -width),
        ]
        nodes = np.concatenate(edges)
        following = np.roll(nodes, -1)
        corners = np.cumsum([0, *map(len, edges[:3])])
        changes = np.flatnonzero(self.labels[nodes] != self.labels[following])
        order = np.argsort(np.concatenate([corners, changes + 0.5]))
        crossings = self._vertex_between(nodes[changes], following[changes])
        starts = np.concatenate([first_vertex + np.arange(4), crossings])[order]
        inside = np.concatenate([nodes[corners], following[changes]])[order]
        return np.column_stack([starts, np.roll(starts, -1), inside]), self._position(
            nodes[corners]
        )


def _segments(corners: Array, sides: Array, start: Array, end: Array) -> Array:
    """For each square, the segment from its side `start` to its side `end`."""
    rows = np.arange(len(corners))
    left, right = corners[rows, start], corners[rows, (start + 1) % 4]
    return np.column_stack([sides[rows, start], sides[rows, end], left, right])
