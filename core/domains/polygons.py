"""Domain polygons and contact lines, assembled from contour segments."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from shapely.geometry import LineString, Polygon
from shapely.ops import linemerge
from shapely.prepared import prep

from ..arrays import Array
from ..classification import against_rest
from ..feedback import LOGGING, Feedback
from ..geometry import parts
from ..grid import Grid
from .breaks import NONE, Breaks
from .contours import Contours, trace_contours
from .thin_sheets import Nudges

END = -1


@dataclass(frozen=True)
class Body:
    """One connected piece of a domain."""

    code: int
    polygon: Any


@dataclass(frozen=True)
class Contact:
    """A line between junctions, with the codes on its left and right as it is drawn."""

    left: int
    right: int
    line: Any
    fault: str | None = None  # that it lies on


@dataclass(frozen=True)
class Boundaries:
    bodies: list[Body]
    contacts: list[Contact]

    def clipped(self, outline: Any, feedback: Feedback = LOGGING) -> Boundaries:
        """What lies within the outline."""
        prepared = prep(outline)

        def pieces(geometry: Any) -> list[Any]:
            feedback.check()
            if not prepared.intersects(geometry):
                return []
            if prepared.contains(geometry):
                return [geometry]
            return parts(geometry.intersection(outline), geometry.geom_type)

        return Boundaries(
            [Body(body.code, piece) for body in self.bodies for piece in pieces(body.polygon)],
            [
                replace(contact, line=line)
                for contact in self.contacts
                for line in _rejoin(pieces(contact.line))
            ],
        )


def trace_boundaries(
    grid: Grid,
    fields: Array,
    feedback: Feedback = LOGGING,
    nudges: Nudges | None = None,
    breaks: Breaks | None = None,
) -> Boundaries:
    """Polygons that tile the grid by the lowest field, and the contacts between them."""
    contours = trace_contours(grid, fields, nudges, breaks)
    feedback.step(0.4)
    bodies = _bodies(contours, feedback)
    feedback.step(0.7)
    return Boundaries(bodies, _contacts(contours, breaks, feedback))


def level_lines(
    grid: Grid, values: Array, level: float, feedback: Feedback = LOGGING
) -> list[Array]:
    """The vertices of each, with lower values on the left."""
    contacts = _contacts(trace_contours(grid, against_rest(values, level)), None, feedback)
    return [np.asarray(contact.line.coords) for contact in contacts]


def _bodies(contours: Contours, feedback: Feedback) -> list[Body]:
    segments = contours.segments
    start, end, node = np.concatenate([segments[:, :3], segments[:, [1, 0, 3]], contours.frame]).T
    label = contours.labels.ravel()[node].astype(np.int64)
    # A label meets a vertex once, so the two together name the next segment of its ring.
    keys = start * 256 + label
    order = np.argsort(keys)
    successor = order[np.searchsorted(keys[order], end * 256 + label)]
    region = _regions(contours, node)
    rings: dict[tuple[int, int], list[Array]] = defaultdict(list)
    for chain in _chains(successor, feedback):
        rings[int(label[chain[0]]), int(region[chain[0]])].append(contours.vertices[start[chain]])
    bodies = []
    for (index, _), members in sorted(rings.items()):
        feedback.check()
        shell, *holes = sorted(members, key=lambda ring: ring[:, 0].min())
        bodies.append(Body(index + 1, Polygon(shell, holes)))
    return bodies


def _contacts(contours: Contours, breaks: Breaks | None, feedback: Feedback) -> list[Contact]:
    labels, segments = contours.labels.ravel(), contours.segments
    flip = labels[segments[:, 2]] > labels[segments[:, 3]]
    start, end, left, right = np.where(flip[:, None], segments[:, [1, 0, 3, 2]], segments).T
    leaving = np.full(len(contours.vertices), END)
    leaving[start] = np.arange(len(start))
    leaving[contours.crossings :] = END
    # A segment is on a fault if each of its ends that crosses a side is.
    first, last = np.minimum(start, end), np.maximum(start, end)
    faults = contours.faults[first]
    faults[faults != contours.faults[np.where(last < contours.crossings, last, first)]] = NONE
    following = np.where(faults[leaving[end]] == faults, leaving[end], END)
    names = [*(one.name for one in (breaks.results if breaks else ())), None]
    contacts = [
        Contact(
            int(labels[left[chain[0]]]) + 1,
            int(labels[right[chain[0]]]) + 1,
            LineString(contours.vertices[np.append(start[chain], end[chain[-1]])]),
            names[faults[chain[0]]],
        )
        for chain in _chains(following, feedback)
    ]
    return sorted(contacts, key=lambda contact: (contact.left, contact.right))


def _chains(successor: Array, feedback: Feedback) -> Iterator[Array]:
    """Follow the links: first the open chains, from their heads, and then the loops."""
    heads = np.setdiff1d(np.arange(len(successor)), successor).tolist()
    following = successor.tolist()
    visited = bytearray(len(following) + 1)
    visited[END] = True
    for item in (*heads, *range(len(following))):
        chain = []
        while not visited[item]:
            visited[item] = True
            chain.append(item)
            item = following[item]
        if chain:
            feedback.check()
            yield np.array(chain)


def _regions(contours: Contours, nodes: Array) -> Array:
    """The connected region of each given node, found on runs of one label along the rows."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    labels = contours.labels
    begins = np.ones(labels.shape, dtype=bool)
    begins[:, 1:] = labels[:, 1:] != labels[:, :-1]
    starts = np.flatnonzero(begins)
    below = np.flatnonzero((begins[:-1] | begins[1:]) & (labels[:-1] == labels[1:]))
    links = np.concatenate([np.column_stack([below, below + labels.shape[1]]), contours.diagonals])
    first, second = np.searchsorted(starts, links.T, side="right") - 1
    graph = coo_matrix((np.ones(len(links), dtype=bool), (first, second)), (len(starts),) * 2)
    regions = connected_components(graph, directed=False)[1]
    return regions[np.searchsorted(starts, nodes, side="right") - 1]


def _rejoin(pieces: list[Any]) -> list[Any]:
    """Clipping also cuts a loop where it starts: join such pieces, in the original direction."""
    if len(pieces) < 2:
        return pieces
    first_steps = {tuple(piece.coords[:2]) for piece in pieces}
    return [
        line if tuple(line.coords[:2]) in first_steps else LineString(line.coords[::-1])
        for line in parts(linemerge(pieces), "LineString")
    ]
