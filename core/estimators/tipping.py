"""Terms that tip a blend of signed distances one way or the other, and are nothing on the samples."""

from __future__ import annotations

from dataclasses import asdict, dataclass

import numpy as np

from .. import linalg
from ..arrays import Array
from ..feedback import Feedback
from ..grid import Grid
from ..interpolation.anisotropy import Anisotropy
from ..interpolation.interpolator import Interpolator
from ..interpolation.kernels import Kernel
from ..samples.observations import Observations
from ..storage import storable
from .category_settings import CategorySettings
from .estimator import Estimator, Fitted
from .remoteness import Among, Between, Beyond, Remoteness


@storable("rough_kernel")
class Rough(Kernel):
    """-r^(1/8): most of the variance is at short range, as with a nugget, but at every scale."""

    name = "rough"
    sign = -1
    least_degree = 0

    def shape(self, squared: Array) -> Array:
        for _ in range(4):
            np.sqrt(squared, out=squared)
        return squared


@storable("indicators")
@dataclass(frozen=True)
class Indicators(Estimator):
    """-1 inside and 1 outside, kriged: it favours what is common around a place.

    It acts between the holes, or if `far`, only beyond them, where it hands the ground to the host.
    """

    anisotropy: Anisotropy
    far: bool = False
    kind: str = "indicators"

    def fit(
        self, observations: Observations, settings: CategorySettings, feedback: Feedback
    ) -> Fitted:
        # Samples that crowd about a contact would count as so many votes.
        observations = observations.grouped(feedback)
        some = observations.thinned(feedback)[0]
        values = 1.0 - (some.labels[:, :, None] == np.array(some.fitted_sides)).sum(axis=1)
        kriged = Interpolator(
            kernel=Rough(),
            anisotropy="fixed",
            tolerance=settings.shared.tolerance,
            **asdict(self.anisotropy),
        ).fit(some.points, values, feedback.quiet())
        transform = self.anisotropy.transform(observations.dimensions)
        transform = transform / linalg.largest_stretch(transform)
        factor = (Beyond if self.far else Between).of(observations, transform, feedback)
        return Fitted(observations, _IndicatorFields(kriged, factor), [], transform, self)


@storable("indicator_fields")
@dataclass(frozen=True)
class _IndicatorFields:
    kriged: Interpolator
    factor: Remoteness

    @property
    def allowed_error(self) -> float:
        return float(self.kriged.allowed_error_.max()) * self.factor.length

    def on_grid(self, grid: Grid, feedback: Feedback) -> Array:
        factor = self.factor(grid.centres(), feedback).reshape(grid.array_shape)
        if not factor.any():
            return np.zeros((len(self.kriged.allowed_error_), *grid.array_shape))
        values = self.kriged.evaluate(grid, feedback)
        values *= factor
        return values

    def at_points(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        factor = self.factor(points, feedback)
        rows, values = factor > 0, np.zeros((len(self.kriged.allowed_error_), len(points)))
        predict = self.kriged.predict_exactly if exactly else self.kriged.predict
        if rows.any():
            values[:, rows] = predict(points[rows], feedback).T * factor[rows]
        return values

    def variance(self, points: Array, feedback: Feedback) -> Array:
        return self.kriged.variance(points, feedback)[None]


@storable("offsets")
@dataclass(frozen=True)
class Offsets(Estimator):
    """Grows or shrinks each side by a fixed amount between the holes."""

    amounts: dict[str | int, float]  # by the side's name, or its position if it has none
    transform: Array
    kind: str = "offsets"

    def fit(
        self, observations: Observations, settings: CategorySettings, feedback: Feedback
    ) -> Fitted:
        amounts = np.array(
            [self.amounts.get(name or side, 0.0) for side, name in enumerate(observations.names)]
        )
        if observations.mirrored:
            amounts = (amounts[:1] - amounts[1]) / 2
        fields = _OffsetFields(amounts, Among.of(observations, self.transform, feedback))
        return Fitted(observations, fields, [], self.transform, self)


@storable("offset_fields")
@dataclass(frozen=True)
class _OffsetFields:
    amounts: Array
    factor: Remoteness

    @property
    def allowed_error(self) -> float:
        return 0.0

    def on_grid(self, grid: Grid, feedback: Feedback) -> Array:
        return self.at_points(grid.centres(), True, feedback).reshape(-1, *grid.array_shape)

    def at_points(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        return np.outer(self.amounts / self.factor.length, self.factor(points, feedback))

    def variance(self, points: Array, feedback: Feedback) -> Array:
        return np.zeros((1, len(points)))
