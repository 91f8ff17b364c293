"""Interpolation of one or more numeric fields by radial basis functions, or dual kriging."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, as_points
from ..errors import (
    InputError,
    require_choice,
    require_finite,
    require_not_negative,
    require_positive,
)
from ..feedback import LOGGING, Feedback
from ..grid import Grid
from ..memory import require_grid_memory
from ..samples.coincident import distinct_locations, mean_values
from ..threads import single_threaded_blas
from ..translation import tr
from .anisotropy import ANISOTROPY_MODES, Anisotropy
from .drift import DRIFT_DEGREES
from .global_solver import KrigingModel
from .kernels import KERNELS, Kernel
from .solvers import SOLVERS, choose_solver, solve
from .spread import Spread
from .targets import Lattice, Scatter

# Between the samples, a field this many times their largest value is an artefact of the kernel.
MOST_OVERSHOOT = 3
FEW_TARGETS = 2000  # for so few, the fast sum gains little


@dataclass(eq=False)
class Interpolator:
    """s(u) = sill * sum_i w_i phi(|u - u_i|) + drift(u), exact at the samples without a nugget.

    With a covariance for phi this is dual kriging: ordinary with a constant drift, and simple,
    around `mean`, with none (Sanchez & Deutsch 2022). A setting left at None comes from the data;
    after `fit`, `range_`, `nugget_` and `drift_` hold what was used.

    Values are within `tolerance` times the range of each field's samples of the plain dense sum.
    """

    kernel: str = "linear"
    range: float | None = None
    sill: float = 1.0
    nugget: float | None = None
    drift: str = "constant"
    mean: float | None = None
    anisotropy: str = "auto"
    azimuth: float = 0.0
    dip: float = 0.0
    plunge: float = 0.0
    ratio_minor: float = 1.0
    ratio_vertical: float = 1.0
    solver: str = "auto"
    tolerance: float = 1e-4

    def __post_init__(self) -> None:
        require_choice("KERNEL", self.kernel, KERNELS)
        require_choice("DRIFT", self.drift, DRIFT_DEGREES)
        require_choice("ANISOTROPY", self.anisotropy, ANISOTROPY_MODES)
        require_positive("RANGE", self.range)
        require_positive("SILL", self.sill)
        require_not_negative("NUGGET", self.nugget)
        require_choice("SOLVER", self.solver, SOLVERS)
        require_not_negative("TOLERANCE", self.tolerance)
        require_finite("MEAN", self.mean)
        self.fixed_anisotropy()

    def fixed_anisotropy(self) -> Anisotropy:
        return Anisotropy(
            self.azimuth, self.dip, self.plunge, self.ratio_minor, self.ratio_vertical
        )

    @single_threaded_blas()
    def fit(
        self, coordinates: ArrayLike, values: ArrayLike, feedback: Feedback = LOGGING
    ) -> Interpolator:
        """Fit `values`: one for each point, or a row a point and a column a field."""
        points = as_points(coordinates)
        given = _as_values(values, len(points))
        points, columns = _merge_repeats(points, given.reshape(len(points), -1), feedback)
        feedback.check()
        self._field_shape = given.shape[1:]
        self.solver_ = choose_solver(self.solver, points, columns.shape[1])
        self.allowed_error_ = self.tolerance * np.ptp(columns, axis=0)
        # Work around the data's own centre, so that UTM-sized coordinates lose no precision.
        self._origin = (points.min(axis=0) + points.max(axis=0)) / 2
        points = points - self._origin
        anisotropy = self.fixed_anisotropy()
        anisotropy.report(self.anisotropy, points.shape[1], feedback)
        transform = anisotropy.transform(points.shape[1])
        kernel = self._choose_kernel(Spread(points @ transform.T), feedback)
        degree = self._choose_drift(kernel, feedback)
        model = KrigingModel(kernel, transform, degree, self.nugget_ / self.sill)
        self._field = solve(self.solver_, points, columns - self._mean, model, feedback)
        if kernel.default_nugget and self._overshoots(points, columns):
            if self.nugget is None and not self.nugget_:
                self._use_default_nugget(type(kernel), feedback)
                model = replace(model, nugget=kernel.default_nugget)
                self._field = solve(self.solver_, points, columns - self._mean, model, feedback)
            else:
                feedback.warn(
                    tr(
                        "The field swings far beyond the sample values. Use a shorter "
                        "RANGE, a larger NUGGET or the linear kernel."
                    )
                )
        self._report_remedies(feedback)
        return self

    @single_threaded_blas()
    def predict(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """Values at scattered points, shaped like the values that were fitted."""
        targets = as_points(points, self.dimensions) - self._origin
        if len(targets) <= FEW_TARGETS:
            return self.predict_exactly(points, feedback)
        values = self._field.evaluate(Scatter.of(targets), self.allowed_error_, feedback)
        return (values.T + self._mean).reshape(len(targets), *self._field_shape)

    @single_threaded_blas()
    def predict_exactly(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """As `predict`, by the plain dense sum."""
        targets = as_points(points, self.dimensions) - self._origin
        if not len(targets):
            return np.empty((0, *self._field_shape))
        return (self._field.exact(targets, feedback) + self._mean).reshape(
            len(targets), *self._field_shape
        )

    @single_threaded_blas()
    def evaluate(self, grid: Grid, feedback: Feedback = LOGGING) -> Array:
        """Values at the cell centres, as (field, [z,] y, x)."""
        as_points([grid.lower], self.dimensions)
        require_grid_memory(grid, len(self.allowed_error_))
        lattice = Lattice([axis - origin for axis, origin in zip(grid.axes, self._origin)])
        values = self._field.evaluate(lattice, self.allowed_error_, feedback)
        if self._mean:
            values += self._mean
        return values

    @property
    def dimensions(self) -> int:
        if not hasattr(self, "_field"):
            raise InputError(tr("The model has not been fitted. Call fit() first."))
        return len(self._origin)

    def _choose_kernel(self, spread: Spread, feedback: Feedback) -> Kernel:
        kind = KERNELS[self.kernel]
        suited = kind.default_range(spread)
        self.range_ = None if suited is None else self.range or suited
        self.nugget_ = self.nugget or 0.0
        if self.range_ is None:
            if self.range is not None:
                feedback.warn(tr("RANGE has no effect on the {kernel} kernel.", kernel=self.kernel))
            feedback.info(tr("Kernel: {kernel}, which needs no range.", kernel=self.kernel))
        elif self.range is None:
            feedback.info(
                tr(
                    "Kernel: {kernel}, with a range of {range:.6g} chosen from the data.",
                    kernel=self.kernel,
                    range=self.range_,
                )
            )
        else:
            feedback.info(
                tr(
                    "Kernel: {kernel}, with a range of {range:.6g}.",
                    kernel=self.kernel,
                    range=self.range_,
                )
            )
        if self.nugget is None and self.range is None and kind.default_nugget:
            self._use_default_nugget(kind, feedback)
        if self.sill != 1 and not self.nugget:
            feedback.info(tr("SILL changes the result only through its ratio to a given NUGGET."))
        return kind(self.range_ or 1.0)

    def _use_default_nugget(self, kind: type[Kernel], feedback: Feedback) -> None:
        self.nugget_ = kind.default_nugget * self.sill
        feedback.info(
            tr(
                "A nugget of {nugget:g} keeps this kernel from overshooting between "
                "close samples. Set NUGGET to override it.",
                nugget=self.nugget_,
            )
        )

    def _overshoots(self, points: Array, values: Array) -> bool:
        largest = np.abs(self._field.exact(Spread(points).between)).max(axis=0)
        return bool((largest > MOST_OVERSHOOT * np.abs(values - self._mean).max(axis=0)).any())

    def _choose_drift(self, kernel: Kernel, feedback: Feedback) -> int:
        degree = max(DRIFT_DEGREES[self.drift], kernel.least_degree)
        self.drift_ = next(name for name, value in DRIFT_DEGREES.items() if value == degree)
        if self.drift_ != self.drift:
            # Raising the default is routine; overruling a request for none is not.
            say = feedback.warn if self.drift == "none" else feedback.info
            say(
                tr(
                    "The {kernel} kernel needs at least a {drift} drift, so that is used.",
                    kernel=self.kernel,
                    drift=self.drift_,
                )
            )
        self._mean = (self.mean or 0.0) if degree < 0 else 0.0
        if degree < 0:
            feedback.info(tr("Simple kriging around a mean of {mean:g}.", mean=self._mean))
            return degree
        feedback.info(tr("Drift: {drift}.", drift=self.drift_))
        if self.mean is not None:
            feedback.warn(
                tr(
                    "MEAN has no effect with a drift. For simple kriging, set DRIFT=none "
                    "with a kernel that levels off, such as spherical."
                )
            )
        return degree

    def _report_remedies(self, feedback: Feedback) -> None:
        if self._field.basis.is_reduced:
            feedback.warn(
                tr(
                    "The samples are too few, or too nearly on a line or plane, to fix "
                    "every term of the drift. The other terms are left out."
                )
            )
        if self._field.added_nugget:
            self.nugget_ += self._field.added_nugget * self.sill
            feedback.warn(
                tr(
                    "Samples lie too close together for an exact {kernel} fit, so the nugget was "
                    "raised to {nugget:.3g}. If the result overshoots, use the linear kernel, "
                    "a shorter RANGE or a larger NUGGET.",
                    kernel=self.kernel,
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
