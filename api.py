"""The public entry points that join the core to files: variograms by path, and GeoDataFrames."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from .core.domains import model
from .core.errors import InputError, listing
from .core.feedback import LOGGING, Feedback
from .core.interpolation import interpolator
from .core.interpolation.variogram import EVERY_OTHER, variograms_from_data
from .core.translation import tr
from .formats.geodataframes import Plan, plan_of_frame
from .formats.provenance import Provenance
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


def model_plan(
    samples: Any,
    category_field: str,
    *,
    hole_field: str | None = None,
    extent: Sequence[float] | None = None,
    cell_size: float | None = None,
    mask: Any = None,
    max_distance: float | None = None,
    feedback: Feedback = LOGGING,
    **settings: Any,
) -> Plan:
    """A map from a GeoDataFrame of points, as the algorithm `modelplan` makes it.

    `extent` is (xmin, ymin, xmax, ymax) in the samples' CRS. `settings` are those of `DomainModel`.
    """
    recorded = {"category_field": category_field, "max_distance": max_distance, **settings}
    provenance = Provenance(
        "model_plan", {key.upper(): value for key, value in recorded.items() if value is not None}
    )
    return plan_of_frame(
        DomainModel(**settings),
        samples,
        category_field,
        hole_field,
        extent,
        cell_size,
        mask,
        max_distance,
        provenance,
        feedback,
    )


def _load(variogram: Any) -> Any:
    return read_variograms(variogram) if isinstance(variogram, (str, os.PathLike)) else variogram
