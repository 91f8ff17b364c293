"""How far a fitted model can be trusted: its band, probabilities and range of volumes on a grid."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, as_points
from ..classification import margins
from ..domains.model import DomainModel
from ..errors import InputError, require_choice, require_not_negative
from ..estimators.signed_distance import ISOTROPIC
from ..feedback import LOGGING, Feedback
from ..grid import Grid
from ..memory import require_grid_memory
from ..translation import tr
from .band import BandModel, Jackknife
from .probabilities import Calibration, first_weight
from .realizations import Realizations, require_sensible

ENVELOPES = ("inner", "best", "outer")
MISCLASSIFIED = 0.025
FEW_GROUPS = 10
NOT_INFERRED = ("fixed", "isotropic", "vein", "cover")


def require_uncertainty_memory(grid: Grid, categories: int) -> None:
    require_grid_memory(grid, 3 * categories)


class _Opinion(NamedTuple):
    model: BandModel
    jackknife: Jackknife
    calibration: Calibration
    weight: float

    def left_out(self) -> Array:
        return self.calibration(self.jackknife.values)


class Uncertainty:
    """How far a fitted model can be trusted. Arrays are shaped as by `DomainModel.evaluate`.

    Parameters
    ----------
    model : DomainModel
    grid : Grid
    realizations, seed : int
    band : float, optional
        C. By default the smallest with which at most the share `misclassified` of left-out
        samples falls beyond the band on the wrong side.
    valid : array of bool, optional
        The cells that count.
    count_exactly : bool
        Otherwise a large band is counted on a sample of its cells.

    Attributes
    ----------
    band : float
    volumes : array of shape (realization, category)

    Examples
    --------
    >>> points, rocks = read_samples(example_file("outcrops.csv"), "rock")
    >>> grid = Grid((500_000, 5_200_000), (503_000, 5_202_000), (30, 20))
    >>> Uncertainty(DomainModel(anisotropy="fixed").fit(points, rocks), grid).percentiles().shape
    (3, 5)
    """

    def __init__(
        self,
        model: DomainModel,
        grid: Grid,
        realizations: int = 100,
        seed: int = 0,
        band: float | None = None,
        misclassified: float = MISCLASSIFIED,
        valid: Array | None = None,
        feedback: Feedback = LOGGING,
        count_exactly: bool = False,
    ) -> None:
        require_not_negative("BAND", band)
        if not 0 < misclassified < 0.5:
            raise InputError(tr("MISCLASSIFIED is a share, and must be between 0 and 0.5."))
        require_uncertainty_memory(grid, len(model.categories_))
        self.model, self.grid, self._feedback = model, grid, feedback
        self.valid = np.ones(grid.array_shape, dtype=bool) if valid is None else valid
        self._banded = BandModel(
            model, [fit.settled for fit in model.fits_], feedback.span(0, 0.15)
        )
        self.jackknife = self._banded.jackknife(feedback.span(0.15, 0.6))
        self.band = self.jackknife.smallest_band(misclassified) if band is None else band
        feedback.info(
            tr(
                "Band: C = {band}. Beyond it, {missed:.1%} of left-out samples are on "
                "the wrong side.",
                band=feedback.length(float(f"{self.band:.4g}")),
                missed=self.jackknife.missed(self.band),
            )
        )
        if self.jackknife.groups < FEW_GROUPS:
            feedback.warn(
                tr(
                    "Only {count} holes or samples could be left out, so the calibration is rough.",
                    count=self.jackknife.groups,
                )
            )
        self._values = self._banded.on_grid(grid, feedback.span(0.6, 0.85))
        self._widened = self._values.widened(self.band)
        inside = self.valid.ravel()
        require_sensible(realizations, seed)
        centres, random = grid.centres()[inside], np.random.RandomState([seed, 1])
        self._realizations = Realizations(
            model.levels_,
            [fields[:, inside] for fields in self._values.by_contest(1, self.band)],
            [fit.measured(centres, feedback) for fit in model.fits_],
            np.median(self.jackknife.values.nearest_by_contest, axis=1).tolist(),
            self.band,
            realizations,
            seed,
            [fit.simulation(centres, realizations, random, feedback) for fit in model.fits_],
        )
        self._cell = math.prod(grid.cell_size)
        self.volumes = self._cell * self._realizations.cell_counts(
            feedback.span(0.85, 1), count_exactly
        )

    @cached_property
    def _opinions(self) -> list[_Opinion]:
        """An anisotropy that was inferred may be wrong, so an isotropic model has a say as well."""
        own = _Opinion(self._banded, self.jackknife, Calibration.of(self.jackknife), 1.0)
        if all(fit.kind in NOT_INFERRED for fit in self.model.fits_):
            return [own]
        quiet = self._feedback.quiet()
        plain = [fit.settled if fit.kind in NOT_INFERRED else ISOTROPIC for fit in self.model.fits_]
        banded = BandModel(self.model, plain, quiet)
        jackknife = banded.jackknife(quiet)
        other = _Opinion(banded, jackknife, Calibration.of(jackknife), 0.0)
        weight = first_weight(own.left_out(), other.left_out(), jackknife)
        return (
            [own._replace(weight=weight), other._replace(weight=1 - weight)]
            if weight < 1
            else [own]
        )

    def percentiles(self) -> Array:
        """P10, P50 and P90 of each category's area or volume. P10 is the low one."""
        return np.percentile(self.volumes, (10, 50, 90), axis=0)

    def probabilities(self) -> Array:
        own, *others = self._opinions
        total = own.weight * own.calibration(self._values)
        for other in others:
            total += other.weight * other.calibration(
                other.model.on_grid(self.grid, self._feedback.quiet())
            )
        return total.reshape(-1, *self.grid.array_shape)

    def probabilities_at(self, points: ArrayLike) -> Array:
        """A row a point and a column a category."""
        places, quiet = as_points(points, self.grid.dimensions), self._feedback.quiet()
        return np.sum(
            [
                one.weight * one.calibration(one.model.at_points(places, quiet))
                for one in self._opinions
            ],
            axis=0,
        ).T

    def left_out_probabilities(self) -> Array:
        """(category, sample), for the samples of `jackknife`."""
        return np.sum([one.weight * one.left_out() for one in self._opinions], axis=0)

    def envelope(self, which: str) -> Array:
        """For each category, a field that is negative within its inner, best or outer envelope."""
        which = str(which).strip().casefold()
        require_choice(tr("An envelope"), which, ENVELOPES)
        best = margins(self._values.widened(0)) / 2
        if which != "best":
            # Where the band does not straddle the model's own boundary, it is stretched to it.
            edge = margins(self._widened) / 2
            best = (
                np.maximum(best, edge + self.band)
                if which == "inner"
                else np.minimum(best, edge - self.band)
            )
        return best.reshape(-1, *self.grid.array_shape)

    def envelope_sizes(self, which: str) -> Array:
        return self._cell * (self.envelope(which)[:, self.valid] < 0).sum(axis=1)

    def realizations(self, feedback: Feedback = LOGGING) -> Iterator[Array]:
        """The codes of each realization: from 1, and 0 where not valid."""
        for labels in self._realizations.each(feedback):
            codes = np.zeros(self.grid.array_shape, dtype=np.uint8)
            codes[self.valid] = labels + 1
            yield codes
