"""A vein: a middle surface through its intercepts, and half its thickness to either side."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...feedback import Feedback
from ...samples.observations import Observations
from ...samples.passages import Passages
from ...storage import storable
from ...threads import single_threaded_blas
from ...translation import tr
from ..category_settings import CategorySettings
from ..estimator import Estimator, Fitted
from .bedding import Bedding, Evidence
from .fields import fitted_sheets
from .guide import Guide, likeliest_bedding
from .picks import across_sheets
from .relief import AT_LEAST, AT_MOST, EXACTLY, Conditions, Relief, relief_through

VEIN = 0  # its side
ALONG = (
    2.0  # two intercepts of a hole are one sheet if this many times farther along it than across
)


@dataclass(frozen=True)
class Intercepts:
    logs: Passages
    runs: Array

    @classmethod
    def of(cls, observations: Observations, feedback: Feedback) -> Intercepts:
        groups, up = observations.sample_groups(feedback), np.eye(observations.dimensions)[-1]
        logs = Passages.of(observations.points, observations.labels[:, 0], groups, up)
        return cls(logs, np.flatnonzero(logs.sides[logs.starts] == VEIN))

    @property
    def holes(self) -> Array:
        return self.logs.holes[self.logs.starts[self.runs]]

    @property
    def walled(self) -> Array:
        """(end, intercept): whether the log goes on into other rock there."""
        ends = [self.logs.starts[self.runs] - 1, self.logs.ends[self.runs]]
        return np.isin(ends, self.logs.contacts)

    @property
    def ends(self) -> Array:
        """(end, intercept, axis): the walls, or else the last samples."""
        first, last, points = (
            self.logs.starts[self.runs],
            self.logs.ends[self.runs],
            self.logs.points,
        )
        before, after = self.walled
        return (
            np.array([points[first] + points[first - before], points[last] + points[last + after]])
            / 2
        )

    @property
    def middles(self) -> Array:
        """Where a hole ends in the vein, that is taken to be at least as long as is usual."""
        (top, toe), (before, after) = self.ends, self.walled
        lengths = np.linalg.norm(toe - top, axis=1)
        usual = np.median(lengths[before & after]) if (before & after).any() else 0
        shifts = np.maximum(usual - lengths, 0) / 2 * (before * 1 - after)
        return (top + toe) / 2 + shifts[:, None] * self.logs.headings[self.holes]

    @property
    def repeated(self) -> Array:
        return np.bincount(self.holes)[self.holes] > 1

    def best_of_each_hole(self, costs: Array) -> Array:
        order = np.argsort(costs, kind="stable")
        return order[np.unique(self.holes[order], return_index=True)[1]]


@storable("vein")
@dataclass(frozen=True)
class Vein(Estimator):
    bedding: Bedding | None = None
    kind: str = "vein"

    @single_threaded_blas()
    def fit(
        self, observations: Observations, settings: CategorySettings, feedback: Feedback
    ) -> Fitted:
        every = Intercepts.of(observations, feedback)
        loose = ~np.isin(np.arange(len(observations.points)), every.logs.rows)
        inside = (observations.labels == VEIN).all(axis=1)
        own = observations.points[loose & (observations.labels == VEIN).any(axis=1)]
        kept = self._in_the_sheet(observations, every, own, feedback)
        evidence = _evidence(observations, kept, own)
        guide = Guide.of(evidence, self._bedding(evidence, kept.logs, feedback))
        places = guide.bedding.places
        # Loose samples lie anywhere across the vein, so its middle only follows them smoothly.
        picks = evidence.points[: max(len(kept.runs), 1)]
        levels = guide.heights(picks, feedback) if len(kept.runs) else [0.0]
        strays = np.isin(every.logs.run_of, np.setdiff1d(every.runs, kept.runs))
        offsets = guide.heights(own, feedback)
        scale = float(np.median(every.logs.lengths[kept.runs])) if len(kept.runs) else 0.0
        scale = scale or float(np.abs(offsets).max(initial=0)) or guide.bedding.spacing / 100
        middle = relief_through(
            Conditions.of((places(picks), np.array(levels), EXACTLY, evidence.holes[: len(picks)])),
            scale,
            feedback,
        )
        bounding = ~np.isin(np.arange(len(inside)), every.logs.rows[strays])
        half = _half_thickness(observations, kept, bounding, guide, middle, scale / 2, feedback)
        _report(observations.names[VEIN], guide.bedding.up, feedback)
        settled = replace(self, bedding=guide.bedding)
        return fitted_sheets(
            observations, settings, guide, [middle, half], _Walls(), settled, feedback
        )

    def _bedding(self, evidence: Evidence, logs: Passages, feedback: Feedback) -> Bedding:
        if self.bedding:
            return self.bedding
        # Without holes to say otherwise, a vein is likelier steep than flat.
        steep = np.diag([1, 1, 0.1][: evidence.points.shape[1]])
        likely = logs.headings.T @ logs.headings if len(logs.rows) else steep
        up = across_sheets(evidence.points, evidence.horizons, likely, evidence.attitudes)
        return likeliest_bedding(evidence, up, feedback)

    def _in_the_sheet(
        self, observations: Observations, every: Intercepts, own: Array, feedback: Feedback
    ) -> Intercepts:
        """Of a hole's intercepts, that nearest the surface through the other holes, or the longest."""
        if not every.repeated.any():
            return every
        chosen = every.best_of_each_hole(-every.logs.lengths[every.runs])
        single = np.flatnonzero(~every.repeated)
        sure = replace(every, runs=every.runs[single if len(single) > len(chosen) / 2 else chosen])
        evidence = _evidence(observations, sure, own)
        guide = Guide.of(evidence, self._bedding(evidence, every.logs, feedback))
        misses = np.abs(guide.heights(every.middles, feedback))
        chosen = every.best_of_each_hole(misses - every.logs.lengths[every.runs] / 2)
        ways = (
            every.middles - every.middles[chosen[np.searchsorted(every.holes[chosen], every.holes)]]
        )
        across = np.abs(ways @ guide.bedding.up)
        return replace(
            every, runs=every.runs[np.linalg.norm(ways, axis=1) >= (1 + ALONG**2) ** 0.5 * across]
        )


def _report(name: str | None, normal: Array, feedback: Feedback) -> None:
    feedback.info(
        tr("The vein '{name}' cuts all that HIERARCHY does not put before it.", name=name)
    )
    if len(normal) == 3:
        east, north, up = normal * np.copysign(1, normal[2])
        feedback.info(
            tr(
                "On the whole, '{name}' dips at {dip:.0f}° towards {azimuth:03.0f}°.",
                name=name,
                dip=np.degrees(np.arccos(min(up, 1))),
                azimuth=np.degrees(np.arctan2(east, north)) % 360,
            )
        )


def _evidence(observations: Observations, intercepts: Intercepts, loose: Array) -> Evidence:
    holes, attitudes = np.r_[intercepts.holes, np.full(len(loose), -1)], observations.attitudes
    points = np.r_[intercepts.middles, loose]
    return Evidence(
        points, np.zeros(len(holes), int), holes, 0 * points, attitudes, [0.0] * len(attitudes)
    )


def _half_thickness(
    observations: Observations,
    intercepts: Intercepts,
    bounding: Array,
    guide: Guide,
    middle: Relief,
    scale: float,
    feedback: Feedback,
) -> Relief:
    logs, places, points = intercepts.logs, guide.bedding.places, observations.points

    def offsets(at: Array) -> Array:
        return guide.heights(at, feedback) - middle(places(at), feedback)

    holes, away = np.full(len(points), -1), offsets(points)
    holes[logs.rows] = logs.holes
    walls, touches = intercepts.ends[intercepts.walled], (observations.labels == VEIN).sum(axis=1)
    links, crossings = logs.crossings(away[logs.rows])
    missed = (logs.sides[links] != VEIN) & (logs.sides[links + 1] != VEIN)
    conditions = Conditions.of(
        (
            places(walls),
            np.abs(offsets(walls)),
            EXACTLY,
            np.tile(intercepts.holes, (2, 1))[intercepts.walled],
        ),
        (places(crossings[missed]), np.zeros(missed.sum()), AT_MOST, logs.holes[links[missed]]),
        *(
            (places(points[rows]), np.abs(away[rows]), sense, holes[rows])
            for count, sense in enumerate((AT_MOST, EXACTLY, AT_LEAST))
            for rows in [bounding & (touches == count)]
        ),
    )
    return relief_through(conditions, scale, feedback)


@storable("walls")
@dataclass(frozen=True)
class _Walls:
    def fields(self, heights: Array, profile: Array) -> Array:
        outside = np.abs(heights - profile[0]) - profile[1]
        return np.array([outside, -outside])
