"""Cover that is known only from a map: thin at its edge, and thicker inward."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...feedback import Feedback
from ...grid import Grid
from ...interpolation.interpolator import Interpolator
from ...samples.observations import Observations
from ...samples.signed_distance import signed_distances
from ...samples.terrain import Terrain
from ...storage import storable
from ..category_settings import CategorySettings
from ..estimator import Estimator, Fitted
from .pods import Pods

SLOPE = 0.2  # of its base, under the ground at its edge
THICKEST = 0.03  # of the map's relief


@storable("veneer")
@dataclass(frozen=True)
class Veneer(Estimator):
    terrain: Terrain
    kind: str = "cover"

    def fit(
        self, observations: Observations, settings: CategorySettings, feedback: Feedback
    ) -> Fitted:
        points, terrain = observations.points, self.terrain
        thickest = max(THICKEST * float(np.ptp(terrain.heights)), terrain.step / 2)
        rows = terrain(points) - points[:, 2] < thickest + terrain.step
        plan, labels = points[rows, :2], observations.labels[rows]
        outline = Interpolator(anisotropy="fixed").fit(
            plan, signed_distances(plan, labels, np.eye(2), feedback, [0])[:, 0], feedback.quiet()
        )
        bare = _VeneerFields(outline, terrain, thickest, None, False)
        pods = Pods.of(observations, lambda at: bare.sides(at, True, feedback), np.eye(3), feedback)
        fields = _VeneerFields(outline, terrain, thickest, pods, observations.with_signs)
        return Fitted(observations, fields, settings.of_sides(observations), np.eye(3), self)


@storable("veneer_fields")
@dataclass(frozen=True)
class _VeneerFields:
    outline: Interpolator  # the signed distance on the map
    terrain: Terrain
    thickest: float
    pods: Pods | None
    with_signs: bool

    @property
    def allowed_error(self) -> float:
        return float(self.outline.allowed_error_.max())

    def sides(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        places, at = np.unique(points[:, 0] + 1j * points[:, 1], return_inverse=True)
        predict = self.outline.predict_exactly if exactly else self.outline.predict
        outside = predict(np.c_[places.real, places.imag], feedback)[at]
        thickness = self.thickest * np.tanh(-SLOPE * outside / self.thickest)
        field = np.maximum(SLOPE * outside, self.terrain(points) - thickness - points[:, 2])
        return np.array([field, -field])

    def at_points(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        fields = self.sides(points, exactly, feedback)
        if self.pods and len(points):
            self.pods.impose(fields, points, feedback)
        signs = np.tanh(2 * fields[:1] / self.thickest)
        return np.r_[fields[:1], signs] if self.with_signs else fields[:1]

    def on_grid(self, grid: Grid, feedback: Feedback) -> Array:
        return self.at_points(grid.centres(), False, feedback).reshape(-1, *grid.array_shape)

    def variance(self, points: Array, feedback: Feedback) -> Array:
        return self.outline.variance(points[:, :2], feedback)[None]
