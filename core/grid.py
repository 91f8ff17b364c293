"""Regular grids of cells, and the choice of one that suits the samples."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .arrays import Array, lattice_points
from .errors import InputError, require_positive
from .neighbours import median_spacing
from .translation import tr

MARGIN = 0.1
MOST_CELLS = 2_000_000_000
MOST_COLUMNS = 20_000  # that close drilling may ask for, before the cell size is rounded


@dataclass(frozen=True)
class Grid:
    """A regular grid of cells, in 2D or 3D.

    Values on it are indexed ([z,] y, x), with every axis ascending.

    Parameters
    ----------
    lower, upper : sequence of float
        The outer edges along x, y[, z].
    shape : sequence of int
        The count of cells along x, y[, z].

    Examples
    --------
    >>> Grid((0, 0), (40, 10), (2, 1)).centres().tolist()
    [[10.0, 5.0], [30.0, 5.0]]
    """

    lower: Sequence[float]
    upper: Sequence[float]
    shape: Sequence[int]

    def __post_init__(self) -> None:
        if not len(self.lower) == len(self.upper) == len(self.shape) in (2, 3):
            raise InputError(tr("A grid's lower, upper and shape need 2 numbers each, or 3 each."))
        if not all(-math.inf < low < high < math.inf for low, high in zip(self.lower, self.upper)):
            raise InputError(
                tr(
                    "A grid's upper edges {upper} must be finite and above the lower, {lower}.",
                    upper=self.upper,
                    lower=self.lower,
                )
            )
        if not all(count >= 1 and float(count).is_integer() for count in self.shape):
            raise InputError(
                tr("A grid's shape must be whole numbers from 1 up, not {shape}.", shape=self.shape)
            )
        object.__setattr__(self, "lower", tuple(float(edge) for edge in self.lower))
        object.__setattr__(self, "upper", tuple(float(edge) for edge in self.upper))
        object.__setattr__(self, "shape", tuple(int(count) for count in self.shape))

    @property
    def dimensions(self) -> int:
        return len(self.shape)

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    @property
    def array_shape(self) -> tuple[int, ...]:
        return tuple(reversed(self.shape))

    @property
    def cell_size(self) -> tuple[float, ...]:
        return tuple((high - low) / n for low, high, n in zip(self.lower, self.upper, self.shape))

    @property
    def axes(self) -> tuple[Array, ...]:
        """Positions of the cell centres along x, y[, z]."""
        return tuple(
            low + (np.arange(count) + 0.5) * size
            for low, count, size in zip(self.lower, self.shape, self.cell_size)
        )

    def centres(self) -> Array:
        """Cell centres, a row each, in the order of a flattened array of values."""
        return lattice_points(self.axes)

    def window(self, slices: Sequence[slice]) -> Grid:
        """The part of the grid that these slices of its array of values cover."""
        spans = [range(count)[part] for count, part in zip(self.shape, reversed(slices))]
        lower, upper = (
            np.add(
                self.lower, np.multiply([getattr(span, end) for span in spans], self.cell_size)
            ).tolist()
            for end in ("start", "stop")
        )
        return Grid(lower, upper, [len(span) for span in spans])

    def locate(self, points: Array) -> tuple[Array, tuple[Array, ...]]:
        """Which points are on the grid, and the array index of the cell of each of those."""
        inside: Any = ((points >= self.lower) & (points <= self.upper)).all(axis=1)
        cells = ((points[inside] - self.lower) / self.cell_size).astype(int)
        return inside, tuple(np.minimum(cells, np.subtract(self.shape, 1)).T[::-1])


def values_at(grid: Grid, values: Array, points: Array) -> Array:
    """Linear between the centres of the cells, and level beyond the outer ones."""
    from scipy.ndimage import map_coordinates

    cells = ((points - grid.lower) / grid.cell_size - 0.5).T[::-1]
    return map_coordinates(values.reshape(grid.array_shape), cells, float, 1, mode="nearest")


def round_down(size: float) -> float:
    """The largest of 1, 2, 2.5 and 5 times a power of ten that is at most `size`."""
    size *= 1 + 1e-9
    power = math.floor(math.log10(size))
    steps = (float(f"{step}e{power}") for step in (1, 2, 2.5, 5))
    return max(step for step in steps if step <= size)


def covering_grid(
    lower: Sequence[float], upper: Sequence[float], sizes: Sequence[float], aligned: Sequence[bool]
) -> Grid:
    """The fewest cells of the given sizes that cover a box.

    An aligned axis has its cell edges on multiples of the size; any other starts at `lower`.
    """
    spans = [(high - low) / size for low, high, size in zip(lower, upper, sizes)]
    cells = math.prod(max(span, 1) for span in spans)
    if cells > MOST_CELLS:
        raise InputError(
            tr(
                "The grid would have {cells:.3g} cells; the limit is {most:,}. "
                "Use a larger CELL_SIZE or a smaller EXTENT.",
                cells=cells,
                most=MOST_CELLS,
            )
        )
    starts = [
        math.floor(low / size + 1e-6) * size if align else low
        for low, size, align in zip(lower, sizes, aligned)
    ]
    shape = [
        max(math.ceil((high - start) / size - 1e-6), 1)
        for start, high, size in zip(starts, upper, sizes)
    ]
    return Grid(starts, [start + n * size for start, n, size in zip(starts, shape, sizes)], shape)


def padded_bounds(points: Array, max_distance: float | None) -> tuple[list[float], list[float]]:
    """The map extent of the points, with room for the domains at its edge."""
    plan = points[:, :2]
    margin = (
        max_distance or MARGIN * np.ptp(plan, axis=0).max() or MARGIN * np.ptp(points, axis=0).max()
    )
    return list(plan.min(axis=0) - margin), list(plan.max(axis=0) + margin)


def plan_grid(
    points: Array,
    extent: tuple[Sequence[float], Sequence[float]] | None = None,
    cell_size: float | None = None,
    max_distance: float | None = None,
) -> Grid:
    """A map grid. By default 500 cells across or more, up to about 2,000 for dense samples."""
    require_positive("CELL_SIZE", cell_size)
    lower, upper = extent or padded_bounds(points, max_distance)
    if cell_size is None:
        across = max(high - low for low, high in zip(lower, upper))
        cell_size = round_down(np.clip(median_spacing(points) / 2, across / 1000, across / 500))
    return covering_grid(lower, upper, [cell_size] * 2, [extent is None] * 2)


def vertical_range(
    points: Array, z_min: float | None, z_max: float | None, ground: Array | None = None
) -> tuple[float, float]:
    """The given limits, else the samples' elevations with a margin, up to the ground if known."""
    heights = points[:, 2]
    margin = MARGIN / 2 * (np.ptp(heights) or np.ptp(points, axis=0).max())
    low = heights.min() - margin if z_min is None else z_min
    high = heights.max() + margin
    if ground is not None:  # where it has gaps, the samples there must not be cut off
        high = max(np.nanmax(ground), high) if np.isnan(ground).any() else ground.max()
    high = high if z_max is None else z_max
    if high <= low:
        raise InputError(
            tr(
                "The top of the model ({high:g}) is not above its base ({low:g}). "
                "Check Z_MIN, Z_MAX and the units of TOPOGRAPHY.",
                high=high,
                low=low,
            )
        )
    return float(low), float(high)


def block_plan(
    points: Array,
    extent: tuple[Sequence[float], Sequence[float]] | None = None,
    cell_size: float | None = None,
    max_distance: float | None = None,
    hole_gap: float = math.inf,
) -> Grid:
    """The plan of a voxel grid: by default 100 cells across or more, and two between the holes."""
    lower, upper = extent or padded_bounds(points, max_distance)
    if cell_size is None:
        sides = np.subtract(upper, lower)
        finest = math.sqrt(sides.prod() / MOST_COLUMNS)
        cell_size = round_down(min(sides.max() / 100, max(hole_gap / 2, finest)))
    return plan_grid(points, extent, cell_size, max_distance)


def with_levels(plan: Grid, low: float, high: float, height: float, aligned: bool) -> Grid:
    sizes = [*plan.cell_size, height]
    return covering_grid([*plan.lower, low], [*plan.upper, high], sizes, [False, False, aligned])
