"""The public interpolator, which also reads variogram files."""

from __future__ import annotations

import os
from typing import Any

from ..core.errors import InputError, listing
from ..core.interpolation import interpolator
from ..core.interpolation.variogram import EVERY_OTHER, variograms_from_data
from ..core.translation import tr
from ..formats.variograms import read_variograms


class Interpolator(interpolator.Interpolator):
    """Numeric fields by radial basis functions, or dual kriging (Sanchez & Deutsch 2022).

    s(u) = sill * sum_i w_i phi(|u - u_i|) + drift(u), which is exact at the samples without a nugget.

    Parameters
    ----------
    kernel : str or Kernel
        linear, gaussian, exponential, spherical, multiquadric, inverse_multiquadric, thin_plate,
        cubic, or one of your own.
    range : float, optional
        The practical range. Chosen from the data by default.
    sill, nugget : float
    drift : {"constant", "none", "linear", "quadratic"}
        Constant is ordinary kriging, and none is simple kriging around `mean`.
    mean : float or array, optional
    azimuth, dip, plunge, ratio_minor, ratio_vertical : float
        As for `Anisotropy`.
    solver : {"auto", "global", "partitioned", "local"}
    tolerance : float
        The greatest error in evaluating, as a share of each field's range.
    neighbours : int, optional
        For the local solver.
    variogram : Variogram, dict or path, optional
        In place of the kernel and anisotropy.

    Attributes
    ----------
    range_, nugget_, drift_, solver_
        What was used.

    Examples
    --------
    >>> Interpolator().fit([(0, 0), (4, 0)], [1, 3]).predict([(1, 0)]).round(6).tolist()
    [1.5]
    """

    def __post_init__(self) -> None:
        if self.variogram is not None:
            models = variograms_from_data(_load(self.variogram))
            if len(models) > 1 and EVERY_OTHER not in models:
                raise InputError(
                    tr(
                        "The variogram has a model for each of {names}. Give one, as in "
                        "read_variograms(path)[name].",
                        names=listing(models),
                    )
                )
            self.variogram = models.get(EVERY_OTHER) or next(iter(models.values()))
            if self.variogram.mean is not None:
                self.drift, self.mean = "none", self.variogram.mean
        super().__post_init__()


def _load(variogram: Any) -> Any:
    return read_variograms(variogram) if isinstance(variogram, (str, os.PathLike)) else variogram
