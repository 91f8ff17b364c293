"""Any estimator, at work in the ground that a warp makes simpler."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array, chunks
from ..feedback import Feedback
from ..grid import Grid
from ..samples.observations import Observations
from ..storage import storable
from ..warps.warp import Warp
from .category_settings import CategorySettings
from .estimator import Estimator, Fields, Fitted, Simulation
from .local.points import LocalAnisotropy

TOLERANCE_SHARE = 0.1  # of the fields' allowed error, what the warp may add
MOST_AT_ONCE = 2_000_000  # cells


@storable("warped")
@dataclass(frozen=True)
class Warped(Estimator):
    warp: Warp
    inner: Estimator
    kind: str
    learnt_from: int | None = None  # the checksum of the observations behind the warp

    def fit(
        self, observations: Observations, settings: CategorySettings, feedback: Feedback
    ) -> Fitted:
        warp: Warp | None = self.warp
        if observations.withheld is not None:
            warp = self.warp.without(observations.withheld)
        elif observations.checksum != self.learnt_from:
            warp = self.warp.relearnt(observations, feedback)
        if warp is None:
            return self.inner.fit(observations, settings, feedback)
        warp.report(feedback)
        inner = self.inner.fit(warp.moved(observations, feedback), settings, feedback)
        return unwarped(inner, warp, observations, self.kind)


def unwarped(inner: Fitted, warp: Warp, observations: Observations, kind: str) -> Fitted:
    """A fit to the moved observations, as it is in the real ground."""
    settled = Warped(warp, inner.settled, kind, observations.checksum)
    fields = WarpedFields(inner.fields, warp)
    return _FittedWarped(observations, fields, inner.settings, inner.transform, settled, inner)


@storable("warped_fields")
@dataclass(frozen=True)
class WarpedFields:
    """Fields that were fitted after the warp, as they are in the real ground."""

    inner: Fields
    warp: Warp

    @property
    def allowed_error(self) -> float:
        return (1 + TOLERANCE_SHARE) * self.inner.allowed_error

    def on_grid(self, grid: Grid, feedback: Feedback) -> Array:
        *others, last = grid.axes
        layers = list(chunks(len(last), max(MOST_AT_ONCE * len(last) // grid.size, 1)))
        values = np.empty(0)
        for part, stage in zip(layers, feedback.stages(len(layers))):
            axes = [*others, last[part]]
            places = self.warp.forward_lattice(axes, self._slack, stage.without_progress())
            found = self.inner.at_points(places, False, stage)
            if not part.start:
                values = np.empty((len(found), *grid.array_shape))
            values[:, part] = found.reshape(values[:, part].shape)
        return values

    def at_points(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        return self.inner.at_points(self.forward(points, exactly, feedback), exactly, feedback)

    def variance(self, points: Array, feedback: Feedback) -> Array:
        return self.inner.variance(self.forward(points, True, feedback), feedback)

    def forward(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        return self.warp.forward(points, 0 if exactly else self._slack, feedback.without_progress())

    @property
    def _slack(self) -> float:
        # A distance changes by about as much as the point that it is measured from moves.
        return TOLERANCE_SHARE * self.inner.allowed_error / 2


@storable("fitted_warped")
@dataclass(frozen=True)
class _FittedWarped(Fitted):
    fields: WarpedFields
    inner: Fitted

    def measured(self, points: Array, feedback: Feedback) -> Array:
        return self.inner.measured(self.fields.forward(points, False, feedback), feedback)

    def anisotropy_points(self, places: Array | None = None) -> LocalAnisotropy:
        warp = self.fields.warp
        places = warp.landmarks() if places is None else places
        found = self.inner.anisotropy_points(None if places is None else warp.forward(places))
        return found.folded(warp)

    def rounds(self, feedback: Feedback) -> Iterator[tuple[int, Fields]]:
        for refitted, fields in self.inner.rounds(feedback):
            yield refitted, WarpedFields(fields, self.fields.warp)

    def simulation(
        self, points: Array, count: int, random: Any, feedback: Feedback
    ) -> Simulation | None:
        moved = self.fields.forward(points, False, feedback)
        return self.inner.simulation(moved, count, random, feedback)

    def resolved(self) -> dict[str, Any]:
        return self.inner.resolved()
