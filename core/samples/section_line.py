"""A vertical section along a line, and the sheet on which it is drawn."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.affinity import affine_transform

from ..arrays import Array
from ..errors import InputError
from ..geometry import parts
from ..grid import Grid
from ..translation import tr

LAYOUTS = ("overlaid", "stacked", "side_by_side")


class SectionLine:
    """Section coordinates are (distance along the line, elevation).

    A line that was laid out from the holes says how far to either side they belong to it, and why
    it is there.
    """

    def __init__(
        self, name: str, vertices: Array, width: float | None = None, kind: str = ""
    ) -> None:
        steps = np.diff(vertices, axis=0)
        lengths = np.linalg.norm(steps, axis=1)
        real = lengths > 0
        if not real.any():
            raise InputError(
                tr("The line of section '{name}' has no length. Redraw it.", name=name)
            )
        self.name, self.width, self.kind = name, width, kind
        self.starts = vertices[:-1][real]
        self.headings = steps[real] / lengths[real, None]
        self.bends = np.r_[0, np.cumsum(lengths[real])]  # with both ends
        self.length = float(self.bends[-1])

    @classmethod
    def of_shape(cls, name: str, shape: Any) -> SectionLine:
        """Parts that touch are joined, in whatever order. The longest gives the direction."""
        pieces = [np.asarray(piece.coords)[:, :2] for piece in parts(shape, "LineString")]
        lengths = [np.linalg.norm(np.diff(piece, axis=0), axis=1).sum() for piece in pieces]
        vertices = pieces.pop(int(np.argmax(lengths))) if pieces else None
        while pieces and vertices is not None:
            vertices = _extended(vertices, pieces, 1e-6 * sum(lengths))
        if vertices is None:
            raise InputError(
                tr(
                    "Section '{name}' is not one continuous line. Redraw it, or split it "
                    "into single parts.",
                    name=name,
                )
            )
        return cls(name, vertices)

    @property
    def vertices(self) -> Array:
        return self.plan_position(self.bends)

    @property
    def azimuths(self) -> Array:
        """Of each leg, in degrees."""
        return np.degrees(np.arctan2(*self.headings.T)).round(6) % 360

    def legs(self) -> Iterator[tuple[float, float]]:
        return zip(self.bends[:-1], self.bends[1:])

    def leg_at(self, distances: Array) -> Array:
        return np.searchsorted(self.bends[1:-1], distances)

    def within(self, points: Array, width: float) -> tuple[Array, Array]:
        """The rows of the points within `width` of the line, and their section coordinates."""
        along, offset = self.project(points)
        near = np.flatnonzero(np.abs(offset) <= width)
        return near, np.column_stack([along[near], points[near, 2]])

    def plan_position(self, distances: Array) -> Array:
        """x and y. Beyond its ends the line goes straight on."""
        leg = self.leg_at(distances)
        return self.starts[leg] + (distances - self.bends[leg])[:, None] * self.headings[leg]

    def place(self, on_section: Array) -> Array:
        """From section coordinates to x, y and z."""
        return np.column_stack([self.plan_position(on_section[:, 0]), on_section[:, 1]])

    def project(self, points: Array) -> tuple[Array, Array]:
        """For each point, the distance along the line, and that from it (positive on the right)."""
        along, offset = np.zeros(len(points)), np.full(len(points), np.inf)
        for leg, (begin, end) in enumerate(self.legs()):
            east, north = self.headings[leg]
            ahead, right = ((points[:, :2] - self.starts[leg]) @ [[east, north], [north, -east]]).T
            within = np.clip(ahead, 0, end - begin)
            apart = np.hypot(ahead - within, right)
            nearer = apart < np.abs(offset)
            past_an_end = ((ahead < 0) & (leg == 0)) | ((ahead > 0) & (end == self.length))
            along[nearer] = (begin + np.where(past_an_end, ahead, within))[nearer]
            offset[nearer] = np.copysign(apart, right)[nearer]
        return along, offset


def _extended(vertices: Array, pieces: list[Array], tolerance: float) -> Array | None:
    """With one of the pieces, taken from the list, joined to an end; None if none touches."""
    for index, piece in enumerate(pieces):
        for way in (piece, piece[::-1]):
            for first, second in ((vertices, way), (way, vertices)):
                if math.dist(first[-1], second[0]) <= tolerance:
                    del pieces[index]
                    return np.concatenate([first, second[1:]])
    return None


@dataclass(frozen=True)
class Sheet:
    """Drawn at x = distance + x_offset, y = elevation * exaggeration + y_offset."""

    exaggeration: float = 1.0
    x_offset: float = 0.0
    y_offset: float = 0.0

    def draw(self, geometry: Any) -> Any:
        return affine_transform(
            geometry, [1, 0, 0, self.exaggeration, self.x_offset, self.y_offset]
        )

    def undraw(self, geometry: Any) -> Any:
        shrink = 1 / self.exaggeration
        return affine_transform(
            geometry, [1, 0, 0, shrink, -self.x_offset, -self.y_offset * shrink]
        )

    def draw_points(self, points: Array) -> Array:
        return points * [1, self.exaggeration] + [self.x_offset, self.y_offset]

    def draw_grid(self, grid: Grid) -> Grid:
        lower, upper = self.draw_points(np.array([grid.lower, grid.upper]))
        return Grid(lower, upper, grid.shape)


def lay_out(grids: Sequence[Grid], layout: str, exaggerations: Sequence[float]) -> list[Sheet]:
    """A sheet for each section. The first always keeps its true coordinates."""
    width = 1.1 * max(grid.upper[0] for grid in grids)
    spans = np.array([(grid.lower[1], grid.upper[1]) for grid in grids])
    height = 1.2 * np.ptp(spans * np.array(exaggerations)[:, None])
    across, down = {"overlaid": (0, 0), "stacked": (0, height), "side_by_side": (width, 0)}[layout]
    return [
        Sheet(exaggeration, float(index * math.ceil(across)), float(-index * math.ceil(down)))
        for index, exaggeration in enumerate(exaggerations)
    ]
