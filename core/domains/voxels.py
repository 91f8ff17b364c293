"""A 3D model on a grid, a slab at a time, so that memory does not grow with all the voxels."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from shapely.geometry import box

from ..arrays import Array, even_chunks, lattice_points
from ..classification import category_codes
from ..feedback import LOGGING, Feedback
from ..geometry import parts
from ..grid import Grid, values_at
from ..memory import require_grid_memory
from ..neighbours import nearest_distance, search_tree
from ..turn import UNTURNED, Turn
from .bodies import impose_codes
from .footprint import cells_within
from .model import DomainModel
from .near_contacts import near_contacts

# The axis (x, y, z as 0, 1, 2) at right angles to each kind of slice.
SLICE_AXES = {"plan": 2, "east_west": 1, "north_south": 0}
SLAB_VALUES = 12_000_000
FINE = 256  # cells across at least, of the limits that volumes are measured within


@dataclass(frozen=True)
class Slab:
    """Arrays have the slices first; the other two axes keep their order from (z, y, x)."""

    slices: slice
    fields: Array  # (category, slice, row, column)
    outside: Array | None  # a distance that is negative where the model applies

    @cached_property
    def valid(self) -> Array | None:
        return None if self.outside is None else self.outside < 0

    def codes(self) -> Array:
        return category_codes(self.fields, self.valid)


class Limits:
    """The ground, a mask in plan and a greatest distance from the samples."""

    def __init__(
        self,
        grid: Grid,
        samples: Array,
        ground: Array | None = None,
        mask: Any = None,
        max_distance: float | None = None,
        fine_ground: Array | None = None,
        turn: Turn = UNTURNED,
    ) -> None:
        """`ground` is (y, x), and NaN where it is not known. `fine_ground` is on `fine_plan`.

        All are in the grid's frame, which `turn` takes to the map.
        """
        self.turn = turn
        self._grid, self._outline, self._fine_ground = grid, mask, fine_ground
        self._ground = (
            None
            if ground is None
            else np.where(np.isnan(ground), 2 * grid.upper[2] - grid.lower[2], ground)
        )
        self._mask = None if mask is None else _distance_outside(slice_grid(grid, 2), mask)
        self._max_distance = max_distance
        self._tree = search_tree(samples) if max_distance else None

    def outside(self, window: tuple[slice, ...], feedback: Feedback) -> Array | None:
        """For the (z, y, x) window of the grid, how far each voxel is beyond a limit."""
        part = self._grid.window(window)
        distances = []
        if self._ground is not None:
            distances.append(part.axes[2][:, None, None] - self._ground[window[1:]])
        if self._mask is not None:
            distances.append(self._mask[window[1:]])
        if self._max_distance:
            limit = self._max_distance + 2 * max(part.cell_size)
            nearest = nearest_distance(self._tree, part.centres(), feedback, limit)
            distances.append(nearest.reshape(part.array_shape) - self._max_distance)
        if not distances:
            return None
        farthest = np.full(part.array_shape, -np.inf, dtype=np.float32)
        for distance in distances:
            np.maximum(farthest, distance, out=farthest)
        return farthest

    def outside_at(self, points: Array, feedback: Feedback) -> Array:
        """As `outside`, at any points, and whatever the size of the voxels."""
        return self._outside(points[:, :2], points[:, 2], lambda: points, feedback)

    def outside_on(self, nodes: Grid, feedback: Feedback) -> Array:
        """As `outside_at`, at the centres of another grid, with a row a level."""
        places, levels = lattice_points(nodes.axes[:2]), nodes.axes[2][:, None]
        return self._outside(places, levels, nodes.centres, feedback)

    def ground_at(self, places: Array) -> Array:
        """NaN where it is not known."""
        if self._fine_ground is None:
            return np.full(len(places), np.nan)
        return self._between_cells(self._fine_ground, places)

    def _between_cells(self, values: Array, places: Array) -> Array:
        return values_at(fine_plan(self._grid), values, places)

    def _outside(
        self, places: Array, heights: Array, points: Callable[[], Array], feedback: Feedback
    ) -> Array:
        far = math.dist(self._grid.lower, self._grid.upper)
        found = np.full(np.broadcast(places[:, 0], heights).shape, -far)
        if self._fine_ground is not None:
            ground = np.nan_to_num(self._fine_ground, nan=self._grid.upper[2] + far / FINE)
            np.maximum(found, heights - self._between_cells(ground, places), out=found)
        if self._outline is not None:
            np.maximum(found, self._between_cells(self._fine_mask, places), out=found)
        if self._max_distance:
            limit = self._max_distance + far / 8
            beyond = nearest_distance(self._tree, points(), feedback, limit) - self._max_distance
            np.maximum(found, beyond.reshape(found.shape), out=found)
        return found

    @cached_property
    def _fine_mask(self) -> Array:
        return _distance_outside(fine_plan(self._grid), self._outline)


def fine_plan(grid: Grid) -> Grid:
    return Grid(grid.lower[:2], grid.upper[:2], np.maximum(grid.shape[:2], FINE).tolist())


def slabs(
    model: DomainModel,
    grid: Grid,
    axis: int,
    limits: Limits,
    feedback: Feedback = LOGGING,
    everywhere: bool = False,
) -> Iterator[Slab]:
    """The model across `axis`, in ascending order. With `everywhere`, all of its fields are exact."""
    if not model.tidying:
        yield from _untidied_slabs(model, grid, axis, limits, feedback, everywhere)
        return
    # Bodies reach across slabs, so a first pass has to see them whole.
    codes = np.concatenate(
        [
            slab.codes()
            for slab in _untidied_slabs(
                model, grid, axis, limits, feedback.span(0, 0.5), everywhere
            )
        ]
    )
    samples = model.samples_
    codes = model.tidying.apply(
        grid,
        np.moveaxis(codes, 0, 2 - axis),
        limits.turn.to_grid(samples.points),
        samples.labels,
        feedback,
    )
    for slab in _untidied_slabs(model, grid, axis, limits, feedback.span(0.5, 1), everywhere):
        impose_codes(slab.fields, np.moveaxis(codes, 2 - axis, 0)[slab.slices])
        yield slab


def _untidied_slabs(
    model: DomainModel, grid: Grid, axis: int, limits: Limits, feedback: Feedback, everywhere: bool
) -> Iterator[Slab]:
    count = grid.shape[axis]
    for slices in _slab_slices(grid, axis, len(model.samples_.names)):
        stage = feedback.span(slices.start / count, slices.stop / count)
        window = _window(axis, slices)
        fields = fields_on(model, grid.window(window), limits.turn, stage, everywhere).astype(
            np.float32
        )
        outside = limits.outside(window, stage)
        yield Slab(
            slices,
            np.moveaxis(fields, 3 - axis, 1),
            None if outside is None else np.moveaxis(outside, 2 - axis, 0),
        )


def fields_on(
    model: DomainModel, grid: Grid, turn: Turn, feedback: Feedback, everywhere: bool = False
) -> Array:
    """Unless `everywhere`, they need only be good enough to place the contacts."""

    def at(points: Array) -> Array:
        return model.distances(turn.to_map(points), feedback.without_progress()).T

    if not turn and (everywhere or all(fit.is_quick_on_grids for fit in model.fits_)):
        return model.untidied(grid, feedback)
    feedback.step(0)
    if everywhere:
        return at(grid.centres()).reshape(-1, *grid.array_shape)
    return near_contacts(at, grid, turn.to_grid(model.samples_.points), model.samples_.labels)


def slab_centres(grid: Grid, axis: int, slab: Slab) -> Array:
    """The voxel centres of a slab, a row each, in the order of its flattened arrays."""
    part = grid.window(_window(axis, slab.slices))
    return np.moveaxis(part.centres().reshape(*part.array_shape, 3), 2 - axis, 0).reshape(-1, 3)


def require_voxel_memory(grid: Grid, axis: int, fields: int, whole_bodies: bool) -> None:
    """A byte a voxel for the codes, more to find bodies, and one slab with its working copies."""
    first = next(_slab_slices(grid, axis, fields))
    require_grid_memory(
        grid.window(_window(axis, first)), fields, more=(22.0 if whole_bodies else 2.0) * grid.size
    )


def _slab_slices(grid: Grid, axis: int, fields: int) -> Iterator[slice]:
    count = grid.shape[axis]
    return even_chunks(count, SLAB_VALUES * count // (grid.size * fields))


def _window(axis: int, slices: slice) -> tuple[slice, ...]:
    return tuple(slices if index == axis else slice(None) for index in (2, 1, 0))


def slice_grid(grid: Grid, axis: int) -> Grid:
    """The 2D grid of one slice: (x, y), (x, z) or (y, z)."""
    lower, upper, shape = (
        np.delete(v, axis).tolist() for v in (grid.lower, grid.upper, grid.shape)
    )
    return Grid(lower, upper, shape)


def _distance_outside(plan: Grid, mask: Any) -> Array:
    """The signed distance to the mask's outline, accurate near it, as (y, x)."""
    cell = min(plan.cell_size)
    near = box(*plan.lower, *plan.upper).buffer(2 * cell)
    rim = []
    for line in parts(mask.boundary.intersection(near), "LineString"):
        vertices = np.asarray(line.coords)
        along = np.r_[0, np.cumsum(np.linalg.norm(np.diff(vertices, axis=0), axis=1))]
        stations = np.arange(0, along[-1], cell / 8)
        rim.append(np.column_stack([np.interp(stations, along, column) for column in vertices.T]))
    distance = np.full(plan.size, np.inf)
    if rim:
        distance = nearest_distance(
            search_tree(np.concatenate(rim)), plan.centres(), limit=2 * cell
        )
        distance[distance >= 2 * cell] = np.inf
    distance = np.clip(distance, 1e-6 * cell, math.dist(plan.lower, plan.upper)).reshape(
        plan.array_shape
    )
    return np.where(cells_within(plan, mask), -distance, distance)
