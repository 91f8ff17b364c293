"""Beds in order: one horizon, and thicknesses stacked above and below it.

A thickness that comes out negative counts as none, so beds pinch out and never cross.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...errors import listing
from ...feedback import Feedback
from ...neighbours import nearest_rows
from ...samples.observations import Observations
from ...samples.suspicions import position_text
from ...storage import storable
from ...threads import single_threaded_blas
from ...translation import tr
from ..category_settings import CategorySettings
from ..estimator import Estimator, Fitted
from ..signed_distance import ISOTROPIC
from .bedding import Bedding, Evidence
from .fields import fitted_sheets, shared_places
from .guide import Guide, likeliest_bedding
from .picks import Layered, logs_in_order
from .relief import AT_LEAST, AT_MOST, EXACTLY, Conditions, Relief, relief_through

MISFIT = 25  # degrees


@storable("stack")
@dataclass(frozen=True)
class Stack(Estimator):
    """In the order of the observations, unless it names `units` of its own."""

    units: Sequence[str] = ()
    host: str | None = None
    bedding: Bedding | None = None
    kind: str = "sequence"

    @single_threaded_blas()
    def fit(
        self, observations: Observations, settings: CategorySettings, feedback: Feedback
    ) -> Fitted:
        data, up = self._layered(observations, feedback)
        if data is None:
            return replace(ISOTROPIC.fit(observations, settings, feedback), settled=self)
        evidence = stack_evidence(observations, data)
        guide = Guide.of(evidence, self.bedding or likeliest_bedding(evidence, up, feedback))
        if not self.bedding and not len(data.logs.rows) and _is_inverted(guide, evidence):
            guide = Guide.of(evidence, replace(guide.bedding, up=-up))
        if self.units:
            feedback.info(tr("The logs show this order: {units}.", units="; ".join(self.units)))
        elif guide.bedding.up[-1] == -1:
            feedback.warn(
                tr(
                    "The SEQUENCE is upside down here: its first units lie lowest. Unless the beds "
                    "are overturned, list the youngest first."
                )
            )
        _warn_of_dips(guide, evidence, feedback)
        reference, reliefs = _Builder(data, guide, feedback).reliefs()
        shape = _Layering(data.layers, reference, len(observations.names))
        settled = replace(self, bedding=guide.bedding)
        return fitted_sheets(observations, settings, guide, reliefs, shape, settled, feedback)

    @single_threaded_blas()
    def with_bedding(self, observations: Observations, feedback: Feedback) -> Stack:
        """So that the folds of a trial need not each search for it."""
        data, up = self._layered(observations, feedback)
        found = (
            likeliest_bedding(stack_evidence(observations, data), up, feedback) if data else None
        )
        return replace(self, bedding=found)

    def _layered(
        self, observations: Observations, feedback: Feedback
    ) -> tuple[Layered | None, Array]:
        """None if no contact is seen, as may be when holes are left out."""
        order, host = self._sides(observations)
        logs, up, wrong = logs_in_order(observations, order, feedback)
        if not order:
            return None, up
        known = np.isin(logs.sides, [*order, *([] if host is None else [host])])
        data = Layered.of(observations, logs.subset(known & ~wrong), order, host)
        return data if (data.sides < 0).any() else None, up

    def _sides(self, observations: Observations) -> tuple[list[int], int | None]:
        if not self.units:
            return list(observations.layers), observations.host
        names = observations.names
        order = [names.index(name) for name in self.units if name in names]
        return order, names.index(self.host) if self.host in names else None


def stack_evidence(observations: Observations, data: Layered) -> Evidence:
    picks = data.sides < 0
    # On a map, a contact that skips units is more often a fault than bedding.
    plain = picks & ((data.last - data.first == 1) | (data.holes >= 0))
    picks = plain if plain.any() else picks
    youngest, oldest = data.layers[0], data.layers[-1]
    facings = [
        np.sign(one.signs.get(oldest, 0) - one.signs.get(youngest, 0))
        for one in observations.attitudes
    ]
    points, ways = data.points[picks], np.zeros(data.points[picks].shape)
    for horizon in np.unique(data.first[picks]) if observations.mapped else ():
        own = data.first[picks] == horizon
        for sign, side in ((1, data.last <= horizon), (-1, data.first > horizon)):
            if len(samples := data.points[side & (data.sides >= 0)]):
                ways[own] += sign * (samples[nearest_rows(samples, points[own])] - points[own])
    return Evidence(
        points, data.first[picks], data.holes[picks], ways, observations.attitudes, facings
    )


def _warn_of_dips(guide: Guide, evidence: Evidence, feedback: Feedback) -> None:
    if not evidence.attitudes:
        return
    slopes = guide.slopes(evidence.sites, 0.05, feedback)
    sines = [
        np.linalg.norm(one.tangents @ slope) / np.linalg.norm(slope)
        for one, slope in zip(evidence.attitudes, slopes)
    ]
    odd = evidence.sites[np.greater(sines, np.sin(np.radians(MISFIT)))]
    if len(odd):
        feedback.warn(
            tr(
                "{count:,} dip(s) differ from the modelled beds by over {angle}°, as the contacts "
                "around them disagree: {places}. Check them, and whether a fault is missing.",
                count=len(odd),
                angle=MISFIT,
                places=listing(map(position_text, odd[:6]), 5),
            )
        )


def _is_inverted(guide: Guide, evidence: Evidence) -> bool:
    return not len(evidence.younging) and np.diff(list(guide.levels.values())).sum() > 0


@storable("layering")
@dataclass(frozen=True)
class _Layering:
    """A profile is the level of the `reference` horizon, then the thickness of each inner layer."""

    layers: Array
    reference: int
    count: int  # of sides

    def fields(self, heights: Array, profile: Array) -> Array:
        depths = np.cumsum(np.maximum(profile[1:], 0), axis=0)
        depths = np.r_[np.zeros_like(profile[:1]), depths]
        over = heights - (profile[0] + depths[self.reference]) + depths  # above each horizon
        far = np.abs(over).max(axis=0) + 1
        fields = np.repeat(far[None], self.count, axis=0)
        for layer, side in enumerate(self.layers):
            if 0 < layer < len(over):
                own = np.maximum(over[layer - 1], -over[layer]) - np.minimum(profile[layer], 0) / 2
            else:
                own = over[-1] if layer else -over[0]
            np.minimum(fields[side], own, out=fields[side])
        return fields


class _Builder:
    def __init__(self, data: Layered, guide: Guide, feedback: Feedback) -> None:
        self._feedback, self._bedding = feedback, guide.bedding
        self._sites, self._at = shared_places(guide.bedding.places(data.points))
        self._places = self._sites[self._at]
        across = (data.points - guide.bedding.origin) @ guide.bedding.up
        self._heights = across - self._at_samples(guide.relief)
        self._scale = float(np.ptp(self._heights)) / len(data.layers) or 1.0
        self._data = data.without_strays(self._heights, self._places)

    def reliefs(self) -> tuple[int, list[Relief]]:
        """The horizon that has most picks, its level, and the thickness of each inner layer."""
        data, heights = self._data, self._heights
        horizons = range(len(data.layers) - 1)
        reference = max(horizons, key=self._picked_between_neighbours)
        picks, placed = data.picks_of(reference), data.first <= data.last
        level = self._through(
            heights,
            (picks, EXACTLY),
            (placed & ~picks & (data.last <= reference), AT_MOST),
            (placed & ~picks & (data.first > reference), AT_LEAST),
        )
        below = self._at_samples(level) - heights
        upward = list(self._thicknesses(data.upside_down(), horizons[-1] - reference, -below))
        return reference, [level, *upward[::-1], *self._thicknesses(data, reference, below)]

    def _picked_between_neighbours(self, horizon: int) -> tuple[int, int]:
        picks = self._data.picks_of(horizon)
        return int((picks & (self._data.last - self._data.first == 1)).sum()), int(picks.sum())

    def _thicknesses(self, data: Layered, horizon: int, room: Array) -> Iterator[Relief]:
        """Of the layers under a horizon. `room` is how far each point lies under the last one."""
        logs, is_pick = data.logs, data.sides < 0
        for layer in range(horizon + 1, len(data.layers) - 1):
            self._feedback.check()
            own, deeper = data.sides == data.layers[layer], data.last > layer
            picks = data.picks_of(layer)
            present = picks & (data.first == layer)
            reached = (room > 0) & (data.first <= data.last) & ~picks
            links, places = logs.crossings(room[: len(logs.rows)])
            missing = ~own[links + (room[links + 1] > 0)]
            relief = self._through(
                np.maximum(room, 0),
                (present, EXACTLY),
                (picks & ~present, AT_MOST),
                (reached & ~deeper & ~is_pick, AT_LEAST),
                (reached & deeper & (~own | (data.first > layer)), AT_MOST),
                absent=(self._bedding.places(places[missing]), logs.holes[links[missing]]),
            )
            room = room - np.maximum(self._at_samples(relief), 0)
            yield relief

    def _through(
        self, values: Array, *kinds: tuple[Array, int], absent: tuple[Array, Array] | None = None
    ) -> Relief:
        holes, picks = self._data.holes, kinds[0][0]
        given = [(self._places[rows], values[rows], sense, holes[rows]) for rows, sense in kinds]
        if absent is None:
            return relief_through(Conditions.of(*given), self._scale, self._feedback)
        given.append((absent[0], np.zeros(len(absent[0])), AT_MOST, absent[1]))
        scale = (float(values[picks].mean()) if picks.any() else 0) or self._scale
        conditions = Conditions.of(*given)
        if not len(conditions.values):  # nothing reaches the layer
            conditions = Conditions.of((self._places[:1], np.array([scale]), EXACTLY, holes[:1]))
        return relief_through(conditions, scale, self._feedback)

    def _at_samples(self, relief: Relief) -> Array:
        return relief(self._sites, self._feedback.without_progress(), False)[self._at]
