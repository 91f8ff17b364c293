"""Fitting the fields of a contest."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Array
from ..errors import listing
from ..feedback import Feedback
from ..interpolation.field_set import FieldSet
from ..interpolation.field_settings import FieldSettings, shared_solves
from ..interpolation.settings import Settings
from ..translation import tr
from .contest import Contest


@dataclass(frozen=True)
class Fit:
    fields: FieldSet
    transform: Array  # the anisotropy of its first field, or overall


def fit_contest(contest: Contest, settings: FieldSettings, feedback: Feedback) -> Fit:
    own = [settings.for_field(contest.names[side]) for side in contest.fitted_sides]
    return fit_fixed(contest, own, feedback)


def fit_fixed(contest: Contest, settings: list[Settings], feedback: Feedback) -> Fit:
    """Each side with the anisotropy that its settings give."""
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
        distances = contest.distances(transform, sides, stage.span(0, 0.2))
        interpolator.fit(
            contest.points, distances, stage.span(0.2, 1), contest.derivatives(sides, transform)
        )
    return Fit(FieldSet(solves), settings[0].given_anisotropy().transform(dimensions))
