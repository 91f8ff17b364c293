"""Signed distances, interpolated under one anisotropy for each side."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .. import linalg
from ..errors import listing
from ..feedback import Feedback
from ..interpolation.anisotropy import Anisotropy
from ..samples.observations import Observations
from ..storage import storable
from ..translation import tr
from .category_settings import CategorySettings
from .derivatives import attitude_pattern, derivatives
from .estimator import Estimator, Fitted
from .interpolants import Interpolants, shared_solves


@storable("signed_distance")
@dataclass(frozen=True)
class SignedDistance(Estimator):
    """With the anisotropy of the settings, unless one was `inferred`.

    An inferred one keeps distances true across the structure, not along it. Otherwise a category
    that is found to be flat would have far steeper fields than the others.
    """

    kind: str = "fixed"
    inferred: Anisotropy | None = None
    own: Mapping[str | None, Anisotropy] = field(default_factory=dict)  # where a category differs

    def fit(
        self, observations: Observations, settings: CategorySettings, feedback: Feedback
    ) -> Fitted:
        names, sides = observations.names, observations.fitted_sides
        own = settings.of_sides(observations)
        if self.inferred is not None:
            own = [
                one.with_anisotropy(self.own.get(name, self.inferred))
                for one, name in zip(own, names)
            ]
        solves = shared_solves(own, [attitude_pattern(observations, side) for side in sides])
        transforms = []
        for (members, interpolator), stage in zip(solves, feedback.stages(len(solves))):
            if len(solves) > 1:
                feedback.info(tr("Fitting {names}:", names=listing(names[at] for at in members)))
            transform = interpolator.given_anisotropy().transform(observations.dimensions)
            if self.inferred is not None:
                transform = transform / linalg.largest_stretch(transform)
            transforms.append(transform)
            distances = observations.distances(transform, members, stage.span(0, 0.2))
            if observations.with_signs and interpolator.mean is not None:
                means = np.broadcast_to(interpolator.mean, len(members))
                interpolator.mean = observations.extended(means)
            slopes = derivatives(observations, members, transform)
            interpolator.fit(observations.points, distances, stage.span(0.2, 1), slopes)
        fields = Interpolants([(observations.columns(members), one) for members, one in solves])
        return _FittedDistances(observations, fields, own, transforms[0], self)


@storable("fitted_distances")
@dataclass(frozen=True)
class _FittedDistances(Fitted):
    fields: Interpolants
    is_quick_on_grids = True

    def resolved(self) -> dict[str, Any]:
        return self.fields.resolved()


ISOTROPIC = SignedDistance("isotropic", Anisotropy())
