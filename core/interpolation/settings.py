"""The settings of an interpolant, and the kriging model that they give for some samples."""

from __future__ import annotations

from dataclasses import asdict, dataclass, fields, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import (
    InputError,
    listing,
    require_choice,
    require_finite,
    require_not_negative,
    require_positive,
)
from ..feedback import Feedback
from ..spread import Spread
from ..storage import storable
from ..translation import tr
from .anisotropy import ANISOTROPY_MODES, Anisotropy
from .drift import DRIFT_DEGREES, drift_name
from .kernels import KERNELS, Kernel
from .kriging_model import KrigingModel
from .local_solver import MOST_NEIGHBOURS
from .solvers import SOLVERS
from .variogram import Variogram

LOCAL_STARTS = ("inferred", "isotropic")


@storable("settings")
@dataclass(eq=False)
class Settings:
    """Named as in Processing, in lower case. What is left at None comes from the data."""

    kernel: str | Kernel = "linear"
    range: float | None = None
    sill: float = 1.0
    nugget: float | None = None
    drift: str = "constant"
    mean: Any = None  # one number, or one for each field
    anisotropy: str = "auto"
    azimuth: float = 0.0
    dip: float = 0.0
    plunge: float = 0.0
    ratio_minor: float | None = None
    ratio_vertical: float | None = None
    solver: str = "auto"
    tolerance: float = 1e-4
    neighbours: int | None = None
    variogram: Variogram | None = None
    local_start: str = "inferred"

    def __post_init__(self) -> None:
        if isinstance(self.kernel, type) and issubclass(self.kernel, Kernel):
            self.kernel = self.kernel()
        if not isinstance(self.kernel, Kernel):
            require_choice("KERNEL", self.kernel, KERNELS)
        require_choice("DRIFT", self.drift, DRIFT_DEGREES)
        require_choice("ANISOTROPY", self.anisotropy, ANISOTROPY_MODES)
        require_choice("SOLVER", self.solver, SOLVERS)
        require_choice("LOCAL_START", self.local_start, LOCAL_STARTS)
        require_positive("RANGE", self.range)
        require_positive("SILL", self.sill)
        require_not_negative("NUGGET", self.nugget)
        require_not_negative("TOLERANCE", self.tolerance)
        for name in ("range", "sill"):
            if not 1e-12 <= (getattr(self, name) or 1) <= 1e15:
                raise InputError(
                    tr(
                        "{name} is too far from any usable size. Leave it unset for the default.",
                        name=name.upper(),
                    )
                )
        for mean in self.mean if hasattr(self.mean, "__len__") else [self.mean]:
            require_finite("MEAN", mean)
        if self.neighbours is not None and self.neighbours not in range(2, MOST_NEIGHBOURS + 1):
            raise InputError(
                tr("NEIGHBOURS must be a whole number from 2 to {most:,}.", most=MOST_NEIGHBOURS)
            )
        self.given_anisotropy()

    def keywords(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(Settings)}

    @property
    def has_ratios(self) -> bool:
        return self.ratio_minor is not None or self.ratio_vertical is not None

    def given_anisotropy(self) -> Anisotropy:
        if self.variogram:
            return self.variogram.main.anisotropy
        ratios = (
            1.0 if ratio is None else ratio for ratio in (self.ratio_minor, self.ratio_vertical)
        )
        return Anisotropy(self.azimuth, self.dip, self.plunge, *ratios)

    def with_anisotropy(self, anisotropy: Anisotropy) -> Settings:
        return replace(self, anisotropy="fixed", **asdict(anisotropy))

    @property
    def _kernel_class(self) -> type[Kernel]:
        return type(self.kernel) if isinstance(self.kernel, Kernel) else KERNELS[self.kernel]

    def in_plane(self, plane: Array) -> Settings:
        """The same settings in 2D: the 3D anisotropy as it appears in a plane, given as two columns."""
        if self.variogram:
            return replace(self, variogram=self.variogram.in_plane(plane))
        if not self.has_ratios:
            return self
        anisotropy, stretch = Anisotropy.of_transform(self.given_anisotropy().transform(3) @ plane)
        return replace(self, **asdict(anisotropy), range=self.range and self.range / stretch)

    def kriging_model(self, points: Array, feedback: Feedback) -> KrigingModel:
        """Settle what was left open, and log all of it."""
        dimensions = points.shape[1]
        if self.neighbours and self.solver != "local":
            feedback.warn(tr("NEIGHBOURS has no effect unless SOLVER is local."))
        if self.variogram:
            plain = Settings()
            overruled = ("kernel", "range", "sill", "nugget", *asdict(Anisotropy()))
            if any(getattr(self, name) != getattr(plain, name) for name in overruled):
                feedback.warn(
                    tr(
                        "Where VARIOGRAM has a model, it overrules the kernel and anisotropy "
                        "settings."
                    )
                )
            feedback.info(
                tr(
                    "Variogram: a nugget of {nugget:g}, plus {types}.",
                    nugget=self.variogram.nugget,
                    types=", ".join(one.type for one in self.variogram.structures),
                )
            )
            return self.variogram.kriging_model(dimensions, self._degree(-1, feedback))
        anisotropy = self.given_anisotropy()
        anisotropy.report(self.anisotropy, dimensions, feedback)
        transform, kind = anisotropy.transform(dimensions), self._kernel_class
        if isinstance(self.kernel, Kernel):
            kernel = replace(self.kernel, range=self.range) if self.range else self.kernel
        else:
            kernel = kind(self._range(kind.default_range(Spread(points @ transform.T)), feedback))
        nugget = (self.nugget or 0.0) / self.sill
        if self.nugget is None and self.range is None and kind.default_nugget:
            nugget = self.default_nugget(feedback)
        if self.sill != 1 and not self.nugget:
            feedback.info(
                tr("SILL changes the estimates only through its ratio to a given NUGGET.")
            )
        return KrigingModel(kernel, transform, self._degree(kind.least_degree, feedback), nugget)

    @property
    def has_nugget(self) -> bool:
        """Whether one is asked for, or comes with the kernel."""
        if self.variogram:
            return bool(self.variogram.nugget)
        return bool(self._kernel_class.default_nugget if self.nugget is None else self.nugget)

    def default_nugget(self, feedback: Feedback) -> float:
        """As a share of the sill."""
        share = self._kernel_class.default_nugget
        feedback.info(
            tr(
                "A nugget of {nugget:g} keeps this kernel from overshooting between "
                "close samples. Set NUGGET to override it.",
                nugget=share * self.sill,
            )
        )
        return share

    def _range(self, suited: float | None, feedback: Feedback) -> float:
        if suited is None:
            if self.range is not None:
                feedback.warn(tr("RANGE has no effect on the {kernel} kernel.", kernel=self.kernel))
            feedback.info(tr("Kernel: {kernel}, which needs no range.", kernel=self.kernel))
            return 1.0
        if self.range is None:
            feedback.info(
                tr(
                    "Kernel: {kernel}, with a range of {range} chosen from the data.",
                    kernel=self.kernel,
                    range=feedback.length(suited),
                )
            )
            return suited
        feedback.info(
            tr(
                "Kernel: {kernel}, with a range of {range}.",
                kernel=self.kernel,
                range=feedback.length(self.range),
            )
        )
        return self.range

    def _degree(self, least: int, feedback: Feedback) -> int:
        degree = max(DRIFT_DEGREES[self.drift], least)
        if degree != DRIFT_DEGREES[self.drift]:
            # Raising the default is routine; overruling a request for none is not.
            say = feedback.warn if self.drift == "none" else feedback.info
            say(
                tr(
                    "The {kernel} kernel needs at least a {drift} drift, so that is used.",
                    kernel=self._kernel_class.name,
                    drift=drift_name(degree),
                )
            )
        if degree < 0:
            means = np.atleast_1d(0 if self.mean is None else self.mean)
            feedback.info(
                tr("Simple kriging around a mean of {mean}.", mean=listing(f"{m:g}" for m in means))
            )
            return degree
        feedback.info(tr("Drift: {drift}.", drift=drift_name(degree)))
        if self.mean is not None:
            feedback.warn(
                tr(
                    "MEAN has no effect with a drift. For simple kriging, set DRIFT=none "
                    "with a kernel that levels off, such as spherical."
                )
            )
        return degree
