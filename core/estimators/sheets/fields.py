"""From a guide and the reliefs of some sheets to a field for each side, and to realizations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np

from ...arrays import Array, chunks, lattice_points
from ...classification import lowest
from ...feedback import LOGGING, Feedback
from ...grid import Grid
from ...interpolation.anisotropy import Anisotropy
from ...interpolation.products import product
from ...neighbours import nearest_distance, search_tree
from ...samples.observations import Observations
from ...storage import storable
from ..category_settings import CategorySettings
from ..estimator import Estimator, Fitted, Simulation
from ..local.points import LocalAnisotropy
from .guide import Guide
from .pods import Pods
from .relief import Relief

FLATNESS = 4.0  # a step along the beds counts for this many times less than one across them
AT_ONCE = 250_000  # points
WAVES = 48
SHARED = 0.15  # of an error's variance, what is the same everywhere
REACH = 0.6  # the errors' correlation length, in spacings of the picks


class Shape(Protocol):
    def fields(self, heights: Array, profile: Array) -> Array:
        """A distance for each side, from the guide's heights and a row for each relief."""


@storable("sheet_fields")
@dataclass(frozen=True)
class SheetFields:
    guide: Guide
    reliefs: Sequence[Relief]  # a level, then thicknesses
    shape: Shape
    count: int  # of the sides that are fitted
    pods: Pods | None = None
    signs_from: Array | None = None  # the samples, if signs are wanted too

    @property
    def allowed_error(self) -> float:
        return sum(one.allowed for one in (self.guide.relief, *self.reliefs))

    def on_grid(self, grid: Grid, feedback: Feedback) -> Array:
        *plan, levels = grid.axes
        if self.guide.bedding.axes[:, -1].any():
            return self.at_points(grid.centres(), False, feedback).reshape(-1, *grid.array_shape)
        floor = lattice_points([*plan, levels[:1]])
        columns = self._columns(self.guide.bedding.places(floor), False, feedback)
        found = []
        for part in chunks(len(levels), AT_ONCE // len(floor)):
            feedback.step(part.stop / len(levels))
            points = lattice_points([*plan, levels[part]])
            tiled = np.tile(columns, part.stop - part.start)
            found.append(self._finished(points, tiled, feedback))
        return np.hstack(found).reshape(-1, *grid.array_shape)

    def at_points(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        parts = [points[part] for part in chunks(len(points), AT_ONCE)] or [points]
        return np.hstack(
            [self._finished(one, self.columns(one, exactly, feedback), feedback) for one in parts]
        )

    def variance(self, points: Array, feedback: Feedback) -> Array:
        doubt = self.reliefs[0].doubt(self.guide.bedding.places(points), feedback)
        return np.tile(doubt**2, (self.count * (1 + (self.signs_from is not None)), 1))

    def columns(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        """A row for the guide's relief, then one for each of the others."""
        places, at = shared_places(self.guide.bedding.places(points))
        return self._columns(places, exactly, feedback)[:, at]

    def heights(self, points: Array, columns: Array) -> Array:
        return (points - self.guide.bedding.origin) @ self.guide.bedding.up - columns[0]

    def _columns(self, places: Array, exactly: bool, feedback: Feedback) -> Array:
        quiet = feedback.without_progress()
        return np.array([one(places, quiet, exactly) for one in (self.guide.relief, *self.reliefs)])

    def _finished(self, points: Array, columns: Array, feedback: Feedback) -> Array:
        fields = self.shape.fields(self.heights(points, columns), columns[1:])
        if self.pods and len(points):
            self.pods.impose(fields, points, feedback)
        fields = fields[: self.count]
        if self.signs_from is None:
            return fields
        flat = flattening(self.guide.bedding.up)
        apart = nearest_distance(search_tree(self.signs_from @ flat), points @ flat, feedback)
        return np.r_[fields, fields / np.maximum(np.abs(fields) + apart, 1e-300)]


def shared_places(places: Array) -> tuple[Array, Array]:
    """Points under one another are worked out once."""
    if places.shape[1] > 2:
        return places, np.arange(len(places))
    distinct, at = np.unique(places[:, 0] + 1j * places[:, 1], return_inverse=True)
    return np.c_[distinct.real, distinct.imag], at


def flattening(up: Array) -> Array:
    return np.eye(len(up)) / FLATNESS + (1 - 1 / FLATNESS) * np.outer(up, up)


def fitted_sheets(
    observations: Observations,
    settings: CategorySettings,
    guide: Guide,
    reliefs: Sequence[Relief],
    shape: Shape,
    settled: Estimator,
    feedback: Feedback,
) -> FittedSheets:
    level, *thicknesses = reliefs
    reliefs = [replace(level, error=max(level.error, guide.relief.error)), *thicknesses]
    every = SheetFields(guide, reliefs, shape, len(observations.names))
    flat = flattening(guide.bedding.up)
    pods = Pods.of(observations, lambda at: every.at_points(at, True, feedback), flat, feedback)
    fields = replace(
        every,
        count=len(observations.fitted_sides),
        pods=pods,
        signs_from=observations.points if observations.with_signs else None,
    )
    own = [one.with_anisotropy(Anisotropy.rounded(flat)) for one in settings.of_sides(observations)]
    return FittedSheets(observations, fields, own, flat, settled)


@storable("fitted_sheets")
@dataclass(frozen=True)
class FittedSheets(Fitted):
    fields: SheetFields
    is_quick_on_grids = True

    def measured(self, points: Array, feedback: Feedback) -> Array:
        guide = self.fields.guide
        if guide.bedding.is_solid:
            return points
        places, at = shared_places(guide.bedding.places(points))
        shifts = guide.relief(places, feedback.without_progress(), False)[at]
        return (points - np.outer(shifts, guide.bedding.up)) @ self.transform

    def anisotropy_points(self, places: Array | None = None) -> LocalAnisotropy:
        """By default, where the reference horizon is known."""
        guide, quiet = self.fields.guide, LOGGING.quiet()
        if places is None:
            points = self.observations.points
            columns = self.fields.columns(points, False, quiet)
            cells = np.floor(guide.bedding.places(points)).astype(int)
            order = np.argsort(
                np.abs(self.fields.heights(points, columns) - columns[1]), kind="stable"
            )
            places = points[order[np.unique(cells[order], axis=0, return_index=True)[1]]]
        slopes = guide.slopes(places, 0.1, quiet)
        normals = slopes / np.linalg.norm(slopes, axis=1, keepdims=True)
        return LocalAnisotropy.of_transforms(places, np.array([flattening(one) for one in normals]))

    def simulation(
        self, points: Array, count: int, random: Any, feedback: Feedback
    ) -> Simulation | None:
        return _Perturbed(self.fields, points, count, random, feedback)


class _Perturbed:
    """Realizations in which the level and each thickness err, so that the beds stay in order."""

    def __init__(
        self, fields: SheetFields, points: Array, count: int, random: Any, feedback: Feedback
    ) -> None:
        places, self._at = shared_places(fields.guide.bedding.places(points))
        columns = fields.columns(points, False, feedback)
        self._shape, self._places = fields.shape, places.astype(np.float32)
        self._heights = fields.heights(points, columns).astype(np.float32)
        self._profile = columns[1:].astype(np.float32)
        self._doubts = np.array([one.doubt(places, feedback) for one in fields.reliefs], np.float32)
        frequencies = random.normal(size=(WAVES, places.shape[1])) / REACH
        self._frequencies = (frequencies / fields.reliefs[0].spacing).astype(np.float32)
        amplitudes = random.normal(size=(len(fields.reliefs), count, 2 * WAVES + 1))
        amplitudes *= np.sqrt(np.r_[np.full(2 * WAVES, (1 - SHARED) / WAVES), SHARED])
        self._amplitudes = amplitudes.astype(np.float32)
        every = self._shape.fields(self._heights, self._profile)
        self._own = lowest(every)
        leaders = np.partition(every, 1, axis=0)
        reach = 2.5 * np.linalg.norm(self._doubts, axis=0)[self._at]
        self.doubtful = leaders[1] - leaders[0] < 2 * reach
        if fields.pods:
            fields.pods.impose(every, points, feedback)
        self._in_pod, self._own = lowest(every) != self._own, lowest(every)

    def winners(self, batch: slice, part: Array) -> Array:
        at = self._at[part]
        phases = product(self._frequencies, self._places[at].T)
        waves = np.r_[np.cos(phases), np.sin(phases), np.ones((1, len(at)), np.float32)]
        profile = product(self._amplitudes[:, batch], waves)
        profile *= self._doubts[:, None, at]
        profile += self._profile[:, None, part]
        found = lowest(self._shape.fields(self._heights[part], profile))
        return np.where(self._in_pod[part], self._own[part], found)
