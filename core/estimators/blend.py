"""A weighted sum of several estimators' fields. It honours whatever each of them does."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..grid import Grid
from ..samples.observations import Observations
from ..storage import storable
from .category_settings import CategorySettings
from .estimator import Estimator, Fields, Fitted
from .local.points import LocalAnisotropy

Weighted = Sequence[tuple[float, Estimator]]


@storable("blend")
@dataclass(frozen=True)
class Blend(Estimator):
    """The first member leads: it names the model, and says how distances are measured.

    The members' weights add up to one. The `tipping` terms are nothing on the samples.
    """

    members: Weighted
    tipping: Weighted = ()

    @property
    def kind(self) -> str:  # type: ignore[override]
        return self.members[0][1].kind

    def fit(
        self, observations: Observations, settings: CategorySettings, feedback: Feedback
    ) -> Fitted:
        count, terms = len(self.members), [*self.members, *self.tipping]
        unsigned, fits = replace(observations, with_signs=False), []
        for index, ((_, one), stage) in enumerate(zip(terms, feedback.stages(len(terms)))):
            given = observations if index < count else unsigned
            fits.append(one.fit(given, settings, stage.quiet() if index else stage))
        return _blended([(weight, fit) for (weight, _), fit in zip(terms, fits)], count)


def with_term(
    fit: Fitted, term: Estimator, weight: float, settings: CategorySettings, feedback: Feedback
) -> Fitted:
    """The fit, and a tipping term."""
    return _blended([(1.0, fit), (weight, term.fit(fit.observations, settings, feedback))], 1)


def _blended(fits: list[tuple[float, Fitted]], members: int) -> Fitted:
    lead, settled = fits[0][1], [(weight, fit.settled) for weight, fit in fits]
    return _FittedBlend(
        lead.observations,
        _BlendedFields([(weight, fit.fields) for weight, fit in fits]),
        lead.settings,
        lead.transform,
        Blend(settled[:members], settled[members:]),
        lead,
    )


@storable("blended_fields")
@dataclass(frozen=True)
class _BlendedFields:
    terms: Sequence[tuple[float, Fields]]

    @property
    def allowed_error(self) -> float:
        return sum(weight * fields.allowed_error for weight, fields in self.terms)

    def on_grid(self, grid: Grid, feedback: Feedback) -> Array:
        return self._sum(lambda one, stage: one.on_grid(grid, stage), feedback)

    def at_points(self, points: Array, exactly: bool, feedback: Feedback) -> Array:
        return self._sum(lambda one, stage: one.at_points(points, exactly, stage), feedback)

    def variance(self, points: Array, feedback: Feedback) -> Array:
        return self.terms[0][1].variance(points, feedback)

    def _sum(self, compute: Callable[[Fields, Feedback], Array], feedback: Feedback) -> Array:
        total = np.empty(0)
        for (weight, fields), stage in zip(self.terms, feedback.stages(len(self.terms))):
            values = compute(fields, stage)
            values *= weight
            if len(total):
                total[: len(values)] += values  # a tipping term has no signs
            else:
                total = values
        return total


@storable("fitted_blend")
@dataclass(frozen=True)
class _FittedBlend(Fitted):
    lead: Fitted

    def measured(self, points: Array, feedback: Feedback) -> Array:
        return self.lead.measured(points, feedback)

    def anisotropy_points(self, places: Array | None = None) -> LocalAnisotropy:
        return self.lead.anisotropy_points(places)

    def rounds(self, feedback: Feedback) -> Iterator[tuple[int, Fields]]:
        return self.lead.rounds(feedback)

    def resolved(self) -> dict[str, Any]:
        return self.lead.resolved()
