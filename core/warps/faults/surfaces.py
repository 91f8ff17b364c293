"""The shape of one fault. A place has a distance across it, and one along its strike.

The first is positive in the hanging wall, or to the right of a vertical fault.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ... import linalg
from ...arrays import Array, count_up
from ...feedback import LOGGING
from ...interpolation.expansion import Expansion
from ...interpolation.global_solver import solve_global
from ...interpolation.kernels import ThinPlate
from ...interpolation.kriging_model import KrigingModel
from ...neighbours import search_tree
from ...storage import storable
from ...thinning import coarse_to_fine

MOST_PICKS = 150


@dataclass(frozen=True)
class FaultSurface(ABC):
    origin: Array
    strike: Array  # level, and of length 1; the positive side is on its right
    down: Array  # the step along the fault for one unit of throw; in 2D, the strike

    @abstractmethod
    def locate(self, points: Array) -> tuple[Array, Array]:
        """The distances across and along."""

    @abstractmethod
    def lattice(self, alongs: Array, levels: Array) -> Array:
        """Points on a 3D fault, as (level, distance along, axis); roughly at those elevations."""

    @property
    def normal(self) -> Array:
        """Level, and towards the positive side."""
        return np.r_[self.strike[1], -self.strike[0], 0][: len(self.strike)]

    @property
    def dip(self) -> float:
        return float(np.degrees(np.arctan2(1, self.down @ self.normal)))


@storable("traced_fault")
@dataclass(frozen=True)
class Traced(FaultSurface):
    """A line, swept down its dip."""

    line: Array  # as (along the strike, to its right), at the level of the origin

    @classmethod
    def through(cls, points: Array, lean: Array) -> Traced:
        """`lean` is the step in plan for each unit of depth."""
        origin, down = points.mean(axis=0), np.r_[lean, -1][: points.shape[1]]
        flat = _slid(points - origin, down)
        chord = flat[-1] - flat[0]
        chord = chord if chord.any() else flat[len(flat) // 2] - flat[0]
        strike = np.r_[chord / np.linalg.norm(chord), 0][: points.shape[1]]
        line = flat @ np.array([strike[:2], [strike[1], -strike[0]]]).T
        return cls(origin, strike, down if len(down) == 3 else strike, line)

    @property
    def ends(self) -> tuple[float, float]:
        return float(self._alongs[0]), float(self._alongs[-1])

    def locate(self, points: Array) -> tuple[Array, Array]:
        flat = _slid(points - self.origin, self.down)
        along, right = flat @ self.strike[:2], flat @ self.normal[:2]
        if self._runs_one_way:
            return right - _continued(along, *self.line.T), along
        return self._by_nearest(np.c_[along, right])

    def lattice(self, alongs: Array, levels: Array) -> Array:
        flat = np.column_stack([_continued(alongs, self._alongs, axis) for axis in self.line.T])
        level = self.origin + flat @ np.array([self.strike, self.normal])
        return level + (self.origin[2] - levels)[:, None, None] * self.down

    @cached_property
    def _runs_one_way(self) -> bool:
        return bool((np.diff(self.line[:, 0]) > 0).all())

    @cached_property
    def _alongs(self) -> Array:
        if self._runs_one_way:
            return self.line[:, 0]
        return np.r_[0, np.cumsum(np.linalg.norm(np.diff(self.line, axis=0), axis=1))]

    @cached_property
    def _dense(self) -> tuple[Array, Array, Any]:
        steps = np.diff(self._alongs)
        legs, places = count_up(counts := np.ceil(steps / steps.sum() * 200).astype(int))
        alongs = np.r_[self._alongs[legs] + steps[legs] * places / counts[legs], self._alongs[-1]]
        vertices = np.column_stack([np.interp(alongs, self._alongs, axis) for axis in self.line.T])
        return alongs, vertices, search_tree(vertices)

    def _by_nearest(self, flat: Array) -> tuple[Array, Array]:
        """For a line that hooks back, or closes."""
        alongs, vertices, tree = self._dense
        at = np.clip(tree.query(flat)[1], 1, len(vertices) - 2) if len(flat) else np.empty(0, int)
        offsets, ways = flat - vertices[at], np.diff(vertices, axis=0) / np.diff(alongs)[:, None]
        onward = (offsets * (ways[at - 1] + ways[at])).sum(axis=1) > 0
        way = ways[at - 1 + onward]
        across = offsets[:, 1] * way[:, 0] - offsets[:, 0] * way[:, 1]
        ahead = (offsets * way).sum(axis=1)
        return np.copysign(
            np.hypot(across, np.maximum(np.abs(ahead) - alongs[-1] / 200, 0)), across
        ), alongs[at] + ahead


def _slid(offsets: Array, down: Array) -> Array:
    return offsets if offsets.shape[1] == 2 else offsets[:, :2] + offsets[:, 2:] * down[:2]


def _continued(at: Array, alongs: Array, values: Array) -> Array:
    """Beyond its ends, a line keeps the heading of its last tenth."""
    span = alongs[-1] - alongs[0]
    inner = np.interp(alongs[[0, -1]] + np.array([span, -span]) / 10, alongs, values)
    far = values[[0, -1]] + 1e4 * (values[[0, -1]] - inner)
    return np.interp(
        at,
        np.r_[alongs[0] - 1e3 * span, alongs, alongs[-1] + 1e3 * span],
        np.r_[far[0], values, far[1]],
    )


@storable("picked_fault")
@dataclass(frozen=True)
class Picked(FaultSurface):
    """A spline through points in space, over their plane."""

    axes: Array  # the strike, the way down the dip, and the normal
    heights: Expansion

    @classmethod
    def through(cls, points: Array) -> Picked:
        points = np.unique(points, axis=0)
        points = points[coarse_to_fine(points)[:MOST_PICKS]]
        origin = points.mean(axis=0)
        _, spread, principal = linalg.svd(points - origin, full_matrices=False)
        normal = principal[2] * (1 if principal[2, 2] >= 0 else -1)
        towards = np.r_[normal[:2], 0] if np.hypot(*normal[:2]) > 1e-6 else np.eye(3)[0]
        towards /= np.linalg.norm(towards)
        strike = np.array([-towards[1], towards[0], 0])
        axes = np.array([strike, np.cross(strike, normal), normal])
        axes[1] *= -1 if axes[1, 2] > 0 else 1
        placed = (points - origin) @ axes.T
        model = KrigingModel(ThinPlate(), np.eye(2) / spread[0], 1, 1e-9)
        heights = solve_global(placed[:, :2], placed[:, 2:], model, LOGGING.quiet())
        return cls(origin, strike, axes[1] / max(-axes[1, 2], 0.1), axes, heights)

    def locate(self, points: Array) -> tuple[Array, Array]:
        placed = (points - self.origin) @ self.axes.T
        return placed[:, 2] - self.heights.exact(placed[:, :2])[:, 0], placed[:, 0]

    def lattice(self, alongs: Array, levels: Array) -> Array:
        downs = (self.origin[2] - levels) * np.linalg.norm(self.down)
        flat = np.stack(np.broadcast_arrays(alongs, downs[:, None]), axis=-1).reshape(-1, 2)
        placed = np.c_[flat, self.heights.exact(flat)] @ self.axes + self.origin
        return placed.reshape(len(levels), len(alongs), 3)
