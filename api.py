"""The public classes: those of the core, which also take a variogram as the path of its file."""

from __future__ import annotations

import os
from typing import Any

from .core.domains import model
from .core.errors import InputError, listing
from .core.interpolation import interpolator
from .core.interpolation.variogram import EVERY_OTHER, variograms_from_data
from .core.translation import tr
from .formats.variograms import read_variograms


class DomainModel(model.DomainModel):
    __doc__ = model.DomainModel.__doc__

    def __init__(self, *, variogram: Any = None, **settings: Any) -> None:
        super().__init__(variogram=_load(variogram), **settings)


class Interpolator(interpolator.Interpolator):
    __doc__ = interpolator.Interpolator.__doc__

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
