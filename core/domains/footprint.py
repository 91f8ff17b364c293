"""The part of a grid that is modelled, both as cells and as an outline."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry import MultiPolygon, box
from shapely.ops import unary_union

from ..arrays import Array, count_up
from ..classification import against_rest
from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..geometry import parts
from ..grid import Grid
from ..neighbours import nearest_distance, search_tree
from ..translation import tr
from .polygons import trace_boundaries


@dataclass(frozen=True)
class Footprint:
    """`cells` is true exactly where the cell's centre lies within `outline`."""

    cells: Array
    outline: Any

    @classmethod
    def of_outline(cls, grid: Grid, outline: Any) -> Footprint:
        outline = MultiPolygon(
            parts(outline.intersection(box(*grid.lower, *grid.upper)), "Polygon")
        )
        return cls(cells_within(grid, outline), outline)

    @classmethod
    def of_cells(cls, grid: Grid, cells: Array) -> Footprint:
        """Follow the cell edges, for a raster that says no more than which cells have data."""
        xs, ys = (
            np.linspace(*edges) for edges in zip(grid.lower, grid.upper, np.add(grid.shape, 1))
        )
        rows, columns = np.nonzero(np.diff(cells, axis=1, prepend=False, append=False))
        runs = zip(rows[::2], columns[::2], columns[1::2])
        return cls(cells, unary_union([box(xs[a], ys[j], xs[b], ys[j + 1]) for j, a, b in runs]))


def outline_below_zero(grid: Grid, field: Array) -> Any:
    bodies = trace_boundaries(grid, against_rest(field)).bodies
    return MultiPolygon([body.polygon for body in bodies if body.code == 1])


def excess_distance(
    samples: Array, places: Array, max_distance: float, cell: float, feedback: Feedback
) -> Array:
    """The distance to the nearest sample less `max_distance`: negative within reach."""
    limit = max_distance + 2 * cell
    return nearest_distance(search_tree(samples), places, feedback, limit) - max_distance


def common_footprint(grid: Grid, outlines: Sequence[Any]) -> Footprint | None:
    """What lies within every outline; None stands for the whole grid."""
    if not outlines:
        return None
    shared = outlines[0]
    for outline in outlines[1:]:
        shared = MultiPolygon(parts(shared.intersection(outline), "Polygon"))
    return Footprint.of_outline(grid, shared)


def plan_footprint(
    grid: Grid,
    samples: Array,
    mask: Any = None,
    max_distance: float | None = None,
    feedback: Feedback = LOGGING,
) -> Footprint | None:
    outlines = [] if mask is None else [mask]
    if max_distance is not None:
        excess = excess_distance(
            samples, grid.centres(), max_distance, max(grid.cell_size), feedback
        )
        outlines.append(outline_below_zero(grid, excess.reshape(grid.array_shape)))
    footprint = common_footprint(grid, outlines)
    if footprint is not None and not footprint.cells.any():
        raise InputError(
            tr(
                "MASK and MAX_DISTANCE leave no cell of the grid. Check that the mask overlaps the "
                "samples and EXTENT, or use a larger MAX_DISTANCE or a smaller CELL_SIZE."
            )
        )
    return footprint


def cells_within(grid: Grid, outline: Any) -> Array:
    """Which cell centres lie within the polygons, as (y, x), by the even-odd rule along rows."""
    xs, ys = grid.axes[:2]
    flips = np.zeros((len(ys), len(xs) + 1), dtype=np.uint8)
    for polygon in parts(outline, "Polygon"):
        for ring in (polygon.exterior, *polygon.interiors):
            x, y = np.asarray(ring.coords).T[:2]
            first_row: Any = np.searchsorted(ys, y)
            edge, offset = count_up(np.abs(np.diff(first_row)))
            row = np.minimum(first_row[:-1], first_row[1:])[edge] + offset
            share = (ys[row] - y[edge]) / np.diff(y)[edge]
            np.bitwise_xor.at(
                flips, (row, np.searchsorted(xs, x[edge] + share * np.diff(x)[edge])), 1
            )
    return np.bitwise_xor.accumulate(flips[:, :-1], axis=1).astype(bool)
