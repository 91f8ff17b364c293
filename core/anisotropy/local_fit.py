"""Fitting a contest with local anisotropy."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .. import linalg
from ..arrays import Array, as_points
from ..domains.contest import Contest
from ..feedback import Feedback
from ..interpolation.settings import Settings
from ..interpolation.thinning import coarse_to_fine
from ..memory import require_memory
from ..translation import tr
from .local_fields import LocalFields
from .local_points import LocalAnisotropy
from .refinement import informed_parts, part_size, refine
from .tensors import blend_transforms

# Above this many samples, the anisotropy is refined on a subset and then given to all of them.
MOST_REFINED = 5000
MOST_PARTS, MOST_TRIAL_PARTS = 400, 80
TRIAL_ROUNDS = 2


@dataclass(frozen=True)
class Refinement:
    """The fields that were refined, and their transforms in every round."""

    fields: LocalFields
    history: list[Array]


def trial_fit(contest: Contest, settings: list[Settings], feedback: Feedback) -> LocalFields:
    fields = _unfitted(contest, settings, MOST_TRIAL_PARTS, feedback)
    refine(fields, feedback, TRIAL_ROUNDS, outlying=False)
    return fields


def fit_local(
    contest: Contest,
    thinned: Contest,
    settings: list[Settings],
    given: LocalAnisotropy | None,
    feedback: Feedback,
) -> tuple[LocalFields, Refinement | None]:
    """`settings` hold the anisotropy to start from. With `given`, nothing is refined."""
    require_memory(
        len(contest.points) * (900.0 + 130.0 * len(settings)), tr("Set ANISOTROPY=global.")
    )
    large = len(contest.points) > MOST_REFINED
    if large:
        # The rarer a side, the earlier its samples come, so that none is thinned away.
        order = coarse_to_fine(
            thinned.points @ settings[0].given_anisotropy().transform(contest.points.shape[1]).T
        )
        rank = np.argsort(order).astype(float)
        for side in range(len(contest.names)):
            rows = order[thinned.labels[order, 0] == side]
            rank[rows] = np.minimum(rank[rows], np.arange(len(rows)) * 2 * len(contest.names))
        thinned = thinned.subset(np.sort(np.argsort(rank, kind="stable")[: 3 * MOST_REFINED]))
    fields = _unfitted(
        thinned if large else contest, settings, MOST_PARTS * (3 if large else 1), feedback
    )
    refinement = None
    if given is None:
        refinement = Refinement(fields, refine(fields, feedback.span(0, 0.6 if large else 1)))
        feedback.info(
            tr(
                "Local anisotropy: {rounds} round(s) of refinement in {parts:,} parts.",
                rounds=len(refinement.history) - 1,
                parts=len(fields.centres),
            )
        )
        if not large:
            return fields, refinement
        given = local_anisotropy(fields)
    else:
        feedback.info(
            tr("Local anisotropy: taken from {count:,} given point(s).", count=len(given.points))
        )
    if large:
        fields = _unfitted(contest, settings, 0, feedback.quiet(), fields.size)
    dimensions = contest.points.shape[1]
    relative = given.transforms(dimensions) @ linalg.inv(fields.base)
    places = fields.stretched(as_points(given.points, dimensions))
    fields.refit(blend_transforms(places, relative, fields.centres), feedback.span(0.6, 1))
    return fields, refinement


def local_anisotropy(fields: LocalFields) -> LocalAnisotropy:
    """At the centre of each part that has samples near it."""
    informed = informed_parts(fields)
    return LocalAnisotropy.of_transforms(
        fields.unstretched(fields.centres[informed]), fields.transforms[informed] @ fields.base
    )


def _unfitted(
    contest: Contest,
    settings: list[Settings],
    most_parts: int,
    feedback: Feedback,
    size: float | None = None,
) -> LocalFields:
    first = settings[0]
    model = replace(first, anisotropy="local").kriging_model(
        contest.points - contest.points.mean(axis=0), feedback
    )
    if first.nugget is None and model.kernel.default_nugget and not model.nugget:
        model = replace(model, nugget=first.default_nugget(feedback))
    means = contest.extended(np.array([one.mean or 0.0 for one in settings])) * (model.degree < 0)
    dense = size is not None
    if contest.points.shape[1] == 3:  # each part there is a large system, and has many neighbours
        most_parts = min(most_parts, max(len(contest.points) // 8, 8))
    size = size or part_size(contest.points @ model.transform.T, most_parts)
    return LocalFields(contest, model, means, first, size, dense, feedback)
