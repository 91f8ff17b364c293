"""Interpolation of one or more numeric fields by radial basis functions, or dual kriging."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, as_points
from ..coincident import distinct_locations, mean_values
from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..grid import Grid
from ..memory import require_grid_memory
from ..spread import Spread
from ..storage import storable
from ..threads import single_threaded_blas
from ..translation import tr
from .drift import drift_name
from .global_solver import KrigingSystem
from .kriging_model import Derivatives
from .local_solver import MovingNeighbourhood
from .settings import Settings
from .solvers import choose_solver, solve
from .targets import Lattice, Scatter

# Between the samples, a field this many times their largest value is an artefact of the kernel.
MOST_OVERSHOOT = 3
FEW_TARGETS = 2000  # for so few, the fast sum gains little
MOST_FOR_EXACT_VARIANCE = 2000  # samples; each target costs the square of their count


@storable(
    "interpolator",
    "_field_shape",
    "_origin",
    "_points",
    "_model",
    "_derivatives",
    "_offset",
    "_values",
    "_field",
    "solver_",
    "allowed_error_",
    "range_",
    "nugget_",
    "drift_",
)
class Interpolator(Settings):
    """Fitting and evaluation. `api.Interpolator` adds variogram files, and has the manual."""

    @single_threaded_blas()
    def fit(
        self,
        coordinates: ArrayLike,
        values: ArrayLike,
        feedback: Feedback = LOGGING,
        derivatives: Derivatives | None = None,
    ) -> Interpolator:
        """Fit `values`: one for each point, or a row a point and a column a field."""
        if self.anisotropy not in ("auto", "fixed"):
            raise InputError(
                tr(
                    "ANISOTROPY={mode} is inferred from categories. To interpolate "
                    "values, give fixed angles and ratios.",
                    mode=self.anisotropy,
                )
            )
        points = as_points(coordinates)
        given = _as_values(values, len(points))
        points, columns = _merge_repeats(points, given.reshape(len(points), -1), feedback)
        feedback.check()
        self._field_shape = given.shape[1:]
        self.solver_ = choose_solver(self.solver, points, columns.shape[1])
        self.allowed_error_ = self.tolerance * np.ptp(columns, axis=0)
        # Work around the data's own centre, so that UTM-sized coordinates lose no precision.
        self._origin = (points.min(axis=0) + points.max(axis=0)) / 2
        self._points = points - self._origin
        self._model = self.kriging_model(self._points, feedback)
        self._derivatives = derivatives and replace(
            derivatives, points=derivatives.points - self._origin
        )
        simple = self._model.degree < 0 and self.mean is not None
        if simple and np.size(self.mean) not in (1, columns.shape[1]):
            raise InputError(tr("MEAN must be one number, or one for each field."))
        self._offset = np.broadcast_to(self.mean if simple else 0.0, columns.shape[1:])
        self._values = columns - self._offset
        self._solve(feedback)
        if self._model.kernel.default_nugget and self._overshoots():
            if self.nugget is None and not self._model.nugget and not self.variogram:
                self._model = replace(self._model, nugget=self.default_nugget(feedback))
                self._solve(feedback)
            else:
                feedback.warn(
                    tr(
                        "The field swings far beyond the sample values. Use a shorter "
                        "RANGE, a larger NUGGET or the linear kernel."
                    )
                )
        self._report(feedback)
        return self

    @single_threaded_blas()
    def predict(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """Values at scattered points, shaped like the values that were fitted."""
        targets = as_points(points, self.dimensions) - self._origin
        if len(targets) <= FEW_TARGETS:
            return self.predict_exactly(points, feedback)
        values = self._field.evaluate(Scatter.of(targets), self.allowed_error_, feedback)
        return (values.T + self._offset).reshape(len(targets), *self._field_shape)

    @single_threaded_blas()
    def predict_exactly(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """As `predict`, by the plain dense sum."""
        targets = as_points(points, self.dimensions) - self._origin
        if not len(targets):
            return np.empty((0, *self._field_shape))
        values = self._field.exact(targets, feedback) + self._offset
        return values.reshape(len(targets), *self._field_shape)

    @single_threaded_blas()
    def evaluate(self, grid: Grid, feedback: Feedback = LOGGING) -> Array:
        """Values at the cell centres, as (field, [z,] y, x)."""
        as_points([grid.lower], self.dimensions)
        require_grid_memory(grid, len(self._offset))
        lattice = Lattice([axis - origin for axis, origin in zip(grid.axes, self._origin)])
        values = self._field.evaluate(lattice, self.allowed_error_, feedback)
        if self._offset.any():
            values += self._offset.reshape(-1, *[1] * grid.dimensions)
        return values

    @single_threaded_blas()
    def variance(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """The kriging variance at each point, nugget included. It is the same for every field."""
        targets = as_points(points, self.dimensions) - self._origin
        few = len(self._points) <= MOST_FOR_EXACT_VARIANCE and self.solver_ != "local"
        if few or self.solver == "global":
            system = KrigingSystem(self._points, self._model, self._derivatives)
            system.solve(self._values, feedback.without_progress())
            return self._sill * system.variance(targets, feedback)
        if self.solver_ != "local":
            feedback.info(
                tr(
                    "For so many samples, the variance comes from each place's neighbours, "
                    "and is slightly high. SOLVER=global gives the exact one."
                )
            )
        nearby = MovingNeighbourhood(self._points, self._values, self._model, self.neighbours)
        return self._sill * nearby.variance(targets, feedback)

    @property
    def dimensions(self) -> int:
        if not hasattr(self, "_field"):
            raise InputError(tr("The model has not been fitted. Call fit() first."))
        return len(self._origin)

    @property
    def _sill(self) -> float:
        return self.variogram.main.sill if self.variogram else self.sill

    def _solve(self, feedback: Feedback) -> None:
        self._field = solve(
            self.solver_,
            self._points,
            self._values,
            self._model,
            feedback,
            self._derivatives,
            self.neighbours,
        )

    def _overshoots(self) -> bool:
        largest = np.abs(self._field.exact(Spread(self._points).between)).max(axis=0)
        return bool((largest > MOST_OVERSHOOT * np.abs(self._values).max(axis=0)).any())

    def _report(self, feedback: Feedback) -> None:
        model = self._model
        self.range_ = model.kernel.range if model.kernel.has_range else None
        self.nugget_ = (model.nugget + self._field.added_nugget) * self._sill
        self.drift_ = drift_name(model.degree)
        if self._field.drift_is_reduced:
            feedback.warn(
                tr(
                    "The samples are too few, or too nearly on a line or plane, to fix "
                    "every term of the drift. The other terms are left out."
                )
            )
        if self._field.added_nugget:
            feedback.warn(
                tr(
                    "Samples lie too close together for an exact {kernel} fit, so the nugget was "
                    "raised to {nugget:.3g}. If the result overshoots, use the linear kernel, "
                    "a shorter RANGE or a larger NUGGET.",
                    kernel=model.kernel.name,
                    nugget=self.nugget_,
                )
            )


def _as_values(values: ArrayLike, count: int) -> Array:
    try:
        array = np.asarray(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise InputError(tr("Values must be numbers: {error}.", error=error)) from error
    if count == 0:
        raise InputError(tr("There are no points to interpolate. Give at least two."))
    if array.ndim not in (1, 2) or len(array) != count or array.size == 0:
        raise InputError(
            tr(
                "There are {count:,} points, but the values have the shape {shape}. "
                "Give a row of values for each point.",
                count=count,
                shape=array.shape,
            )
        )
    if not np.isfinite(array).all():
        raise InputError(tr("Some values are NaN or infinite. Remove those points."))
    return array


def _merge_repeats(points: Array, values: Array, feedback: Feedback) -> tuple[Array, Array]:
    locations, location = distinct_locations(points)
    if len(locations) < 2:
        raise InputError(tr("All points lie in one place. Give at least two different locations."))
    means, disputed = mean_values(location, values)
    if len(locations) < len(points):
        feedback.info(tr("Merged {count:,} repeated point(s).", count=len(points) - len(locations)))
    if disputed.any():
        feedback.warn(
            tr(
                "Coincident points disagree on their values at {count:,} location(s). "
                "Their mean is used.",
                count=int(disputed.sum()),
            )
        )
    return locations, means
