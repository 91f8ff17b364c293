"""The estimator of local anisotropy: refined from a start, or taken from given points."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from ... import linalg
from ...arrays import Array, as_points
from ...feedback import Feedback
from ...interpolation.anisotropy import Anisotropy
from ...memory import require_memory
from ...samples.observations import Observations
from ...storage import storable
from ...thinning import coarse_to_fine
from ...translation import tr
from ...warps.tensors import blend_transforms
from ..category_settings import CategorySettings
from ..estimator import Estimator, Fields, Fitted
from .fields import LocalFields
from .points import LocalAnisotropy
from .refinement import informed_parts, part_size, refine

# Above this many samples, the anisotropy is refined on a subset and then given to all of them.
MOST_REFINED = 5000
MOST_PARTS, MOST_TRIAL_PARTS = 400, 80
TRIAL_ROUNDS = 2


@storable("local_distance")
@dataclass(frozen=True)
class LocalDistance(Estimator):
    """A category with angles and ratios of its own keeps them; the others follow the structure."""

    start: Anisotropy
    points: LocalAnisotropy | None = None  # with these, nothing is refined
    learnt: bool = False  # the points came from refinement, not from the user
    size: float | None = None  # of the parts, once it is settled
    kind: str = "local"

    def fit(
        self, observations: Observations, settings: CategorySettings, feedback: Feedback
    ) -> Fitted:
        fixed = settings.sides_with_own_ratios(observations)
        own = [
            one if side in fixed else one.with_anisotropy(self.start)
            for side, one in enumerate(settings.of_sides(observations))
        ]
        base = self.start.transform(observations.dimensions)
        count = len(observations.points)
        require_memory(count * (900.0 + 130.0 * len(own)), tr("Set ANISOTROPY=global."))

        def unfitted(some: Observations, size: float, dense: bool = False) -> LocalFields:
            return LocalFields(some, own, fixed, base, size, dense, feedback)

        large, points, refinement = count > MOST_REFINED, self.points, None
        # In cross-validation, what the withheld samples taught must be learnt again without them.
        if observations.withheld is not None and not large and (points is None or self.learnt):
            fields = unfitted(observations, _part_size(observations, base, MOST_TRIAL_PARTS))
            refine(fields, feedback, TRIAL_ROUNDS, outlying=False)
            fields.pin(feedback)
            return _FittedLocal(observations, fields, own, base, self, None)
        subset = _subset(observations, base, feedback) if large and not self.size else observations
        size = self.size or _part_size(subset, base, MOST_PARTS * (3 if large else 1))
        if points is None:
            fields = unfitted(subset, size)
            refinement = fields, refine(fields, feedback.span(0, 0.6 if large else 1))
            points = _points_of(fields)
            feedback.info(
                tr(
                    "Local anisotropy: {rounds} round(s) of refinement in {parts:,} parts.",
                    rounds=len(refinement[1]) - 1,
                    parts=len(fields.centres),
                )
            )
        else:
            feedback.info(
                tr(
                    "Local anisotropy: taken from {count:,} given point(s).",
                    count=len(points.points),
                )
            )
        if large or refinement is None:
            fields = unfitted(observations, size, large)
            relative = points.transforms(len(base)) @ linalg.inv(base)
            places = fields.stretched(as_points(points.points, len(base)))
            fields.refit(blend_transforms(places, relative, fields.centres), feedback.span(0.6, 1))
        fields.pin(feedback)
        settled = replace(self, points=points, learnt=self.learnt or bool(refinement), size=size)
        return _FittedLocal(observations, fields, own, base, settled, refinement)


@storable("fitted_local")
@dataclass(frozen=True)
class _FittedLocal(Fitted):
    fields: LocalFields
    refinement: tuple[LocalFields, list[Array]] | None  # with the transforms of every round

    def anisotropy_points(self, places: Array | None = None) -> LocalAnisotropy:
        return _points_of(self.fields)

    def rounds(self, feedback: Feedback) -> Iterator[tuple[int, Fields]]:
        if self.refinement:
            fields, history = copy(self.refinement[0]), self.refinement[1]
            fields.forget_parts()
            for transforms, stage in zip(history, feedback.stages(len(history))):
                yield fields.refit(transforms, stage), fields


def _points_of(fields: LocalFields) -> LocalAnisotropy:
    """At the centre of each part that has samples near it."""
    informed = informed_parts(fields)
    return LocalAnisotropy.of_transforms(
        fields.unstretched(fields.centres[informed]), fields.transforms[informed] @ fields.base
    )


def _part_size(observations: Observations, base: Array, most_parts: int) -> float:
    if observations.dimensions == 3:  # each part there is a large system, with many neighbours
        most_parts = min(most_parts, max(len(observations.points) // 8, 8))
    return part_size(observations.points @ base.T, most_parts)


def _subset(observations: Observations, base: Array, feedback: Feedback) -> Observations:
    """Evenly spread. The rarer a side, the earlier its samples come, so that none is lost."""
    thinned = observations.thinned(feedback)[0]
    order, count = coarse_to_fine(thinned.points @ base.T), len(observations.names)
    rank = np.argsort(order).astype(float)
    for side in range(count):
        rows = order[thinned.labels[order, 0] == side]
        rank[rows] = np.minimum(rank[rows], np.arange(len(rows)) * 2 * count)
    return thinned.subset(np.sort(np.argsort(rank, kind="stable")[: 3 * MOST_REFINED]))
