"""Geometric anisotropy: the rotation and stretch after which distance is the same every way."""

from __future__ import annotations

import math
from dataclasses import astuple, dataclass

import numpy as np

from .. import linalg
from ..arrays import Array
from ..errors import InputError, require_finite
from ..feedback import Feedback
from ..storage import storable
from ..translation import tr

ANISOTROPY_MODES = ("auto", "fixed", "global", "local")
RATIO_LIMITS = (1e-6, 1e6)


@storable("anisotropy")
@dataclass(frozen=True)
class Anisotropy:
    """The directions and lengths of an ellipse or ellipsoid.

    Parameters
    ----------
    azimuth : float
        Of the major axis, in degrees clockwise from north.
    dip : float
        Of that axis, positive down.
    plunge : float
        About that axis; positive lowers the right-hand side.
    ratio_minor, ratio_vertical : float
        The other axes over the major one.

    Examples
    --------
    >>> abs(Anisotropy(azimuth=0, ratio_minor=0.5).transform(2) @ [1, 0]).max().item()
    2.0
    """

    azimuth: float = 0.0
    dip: float = 0.0
    plunge: float = 0.0
    ratio_minor: float = 1.0
    ratio_vertical: float = 1.0

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            require_finite(name.upper(), value)
            if name.startswith("ratio") and not RATIO_LIMITS[0] <= value <= RATIO_LIMITS[1]:
                raise InputError(
                    tr(
                        "{name} must be between {low:g} and {high:g}, not {value:g}. "
                        "Use 1 for no anisotropy.",
                        name=name.upper(),
                        low=RATIO_LIMITS[0],
                        high=RATIO_LIMITS[1],
                        value=value,
                    )
                )

    @classmethod
    def of_transform(cls, transform: Array) -> tuple[Anisotropy, float]:
        """The anisotropy that measures as `transform` does, and the latter's least stretch."""
        _, stretches, axes = linalg.svd(transform, full_matrices=False)
        stretches, axes = stretches[::-1], axes[::-1]
        ratios = np.maximum(np.round(stretches[0] / stretches[1:], 12), RATIO_LIMITS[0]).tolist()
        least = float(stretches[0])
        if min(ratios) == 1:
            return cls(), least
        if len(axes) == 2:
            return cls(math.degrees(math.atan2(*axes[0])) % 180, ratio_minor=ratios[0]), least
        major = -axes[0] if axes[0, 2] > 0 else axes[0]
        azimuth, dip = math.atan2(*major[:2]), math.atan2(-major[2], math.hypot(*major[:2]))
        left = np.array([-math.cos(azimuth), math.sin(azimuth), 0])
        plunge = math.degrees(math.atan2(axes[1] @ np.cross(major, left), axes[1] @ left))
        return cls(
            math.degrees(azimuth) % 360, math.degrees(dip), (plunge + 90) % 180 - 90, *ratios
        ), least

    def is_isotropic(self, dimensions: int) -> bool:
        return self.ratio_minor == 1 and (dimensions == 2 or self.ratio_vertical == 1)

    @classmethod
    def rounded(cls, transform: Array) -> Anisotropy:
        """Of an inferred transform, to the four digits that the log shows."""
        found = astuple(cls.of_transform(transform)[0])
        return cls(*(float(f"{round(value, 6) + 0.0:.4g}") for value in found))

    def transform(self, dimensions: int) -> Array:
        """The matrix T for which |T h| is the anisotropic length of the offset h."""
        if self.is_isotropic(dimensions):
            return np.eye(dimensions)
        azimuth, dip, plunge = np.radians([self.azimuth, self.dip, self.plunge])
        ahead = np.array([math.sin(azimuth), math.cos(azimuth), 0])
        left = np.array([-math.cos(azimuth), math.sin(azimuth), 0])
        if dimensions == 2:
            return np.array([ahead[:2], left[:2] / self.ratio_minor])
        major = math.cos(dip) * ahead - [0, 0, math.sin(dip)]
        up = np.cross(major, left)
        minor = math.cos(plunge) * left + math.sin(plunge) * up
        return np.array(
            [major, minor / self.ratio_minor, np.cross(major, minor) / self.ratio_vertical]
        )

    def report(self, mode: str, dimensions: int, feedback: Feedback) -> None:
        """Log the anisotropy in use, and any part of it that has no effect."""
        if dimensions == 2 and (self.dip or self.plunge or self.ratio_vertical != 1):
            feedback.warn(tr("DIP, PLUNGE and RATIO_VERTICAL have no effect on a 2D model."))
        if self.is_isotropic(dimensions):
            if self.azimuth or (dimensions == 3 and (self.dip or self.plunge)):
                feedback.warn(
                    tr(
                        "The angles have no effect while the ratios are 1. "
                        "Set RATIO_MINOR or, in 3D, RATIO_VERTICAL."
                    )
                )
            if mode != "local":  # there it is only the start
                feedback.info(tr("Anisotropy: none (isotropic)."))
            return
        if mode == "auto":
            feedback.info(tr("Ratios were given, so ANISOTROPY=auto uses them as fixed."))
        if dimensions == 2:
            feedback.info(
                tr(
                    "Anisotropy: azimuth {azimuth:g}, minor ratio {ratio_minor:g}.",
                    azimuth=self.azimuth,
                    ratio_minor=self.ratio_minor,
                )
            )
        else:
            feedback.info(
                tr(
                    "Anisotropy: azimuth {azimuth:g}, dip {dip:g}, plunge {plunge:g}, "
                    "minor ratio {ratio_minor:g}, vertical ratio {ratio_vertical:g}.",
                    **vars(self),
                )
            )
