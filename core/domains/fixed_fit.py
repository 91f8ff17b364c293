"""Fitting the fields of a contest, each with a fixed anisotropy."""

from __future__ import annotations

import numpy as np

from .. import linalg
from ..errors import listing
from ..feedback import Feedback
from ..interpolation.field_set import FieldSet
from ..interpolation.field_settings import shared_solves
from ..interpolation.settings import Settings
from ..translation import tr
from .contest import Contest


def fit_fixed(
    contest: Contest, settings: list[Settings], feedback: Feedback, inferred: bool = False
) -> FieldSet:
    """An `inferred` anisotropy keeps distances true across the structure, not along it.

    Otherwise a category that is found to be flat would have far steeper fields than the others.
    """
    dimensions = contest.points.shape[1]
    solves = shared_solves(
        settings, [contest.attitude_pattern(side) for side in contest.fitted_sides]
    )
    for (sides, interpolator), stage in zip(solves, feedback.stages(len(solves))):
        if len(solves) > 1:
            feedback.info(
                tr("Fitting {names}:", names=listing(contest.names[side] for side in sides))
            )
        transform = interpolator.given_anisotropy().transform(dimensions)
        if inferred:
            transform = transform / linalg.largest_stretch(transform)
        distances = contest.distances(transform, sides, stage.span(0, 0.2))
        if contest.with_signs and interpolator.mean is not None:
            interpolator.mean = contest.extended(np.broadcast_to(interpolator.mean, len(sides)))
        interpolator.fit(
            contest.points, distances, stage.span(0.2, 1), contest.derivatives(sides, transform)
        )
    count = len(settings)
    return FieldSet(
        [
            (sides + [count + side for side in sides] * contest.with_signs, one)
            for sides, one in solves
        ]
    )
