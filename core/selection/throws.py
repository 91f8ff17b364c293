"""The slip of each fault, from the contacts that can be followed across it."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

import numpy as np

from ..arrays import Array
from ..estimators.sheets.bedding import Bedding, Evidence
from ..estimators.sheets.guide import MOST_JUDGED, MOST_SOLVED, Guide, likeliest_bedding
from ..estimators.sheets.guide_system import GuideSystem
from ..estimators.sheets.picks import Layered, logs_in_order
from ..estimators.sheets.stack import stack_evidence
from ..feedback import Feedback
from ..samples.observations import Observations
from ..warps.faults.network import Network
from ..warps.faults.warp import TERMS, Faulting

FEWEST_PICKS = 4
DOUBTFUL = 0.4  # in gaps between holes: a pick this near to a fault may be on its other side
CLEAR = (2.0, 2.5, 2.5)  # in standard errors, for each term to count
SIZES = (1.0, 0.5, 0.5)  # of the terms, as they usually are
ROUNDS = 3
STRIKE_PRICE = 8.0  # in log likelihood: it must do far better than any throw
STEEP = 75  # degrees; a gentler fault is taken to have moved down or up its dip
FARTHEST = 0.3  # of a fault's length, the greatest strike slip that is tried
MOST_SCANNED = 8  # faults


def matched(
    observations: Observations, network: Network, feedback: Feedback
) -> tuple[Faulting, Array] | None:
    """The slips, and the standard error of each throw. None where there are no contacts to match.

    The holes must be cut at the faults.
    """
    found = _contacts(observations, network, feedback)
    if found is None:
        return None
    matcher = _Matcher(*found, network, feedback)
    faulting = Faulting.none(network)
    bedding = matcher.bedding(faulting)
    if observations.dimensions == 3 and not observations.mapped:
        faulting, bedding = matcher.with_strike_slips(faulting, bedding)
    return matcher.with_throws(faulting, bedding)


def _contacts(
    observations: Observations, network: Network, feedback: Feedback
) -> tuple[Evidence, Array] | None:
    """Each pair of sides is a horizon, in the holes that show it once."""
    logs, up, _ = logs_in_order(observations, observations.layers, feedback)
    if observations.mapped and not (observations.is_ordered and observations.dimensions == 3):
        return None
    if observations.is_ordered and observations.has_traced_horizons and not len(logs.rows):
        evidence = stack_evidence(
            observations, Layered.of(observations, logs, observations.layers, None)
        )
        return (evidence, up) if len(evidence.points) >= FEWEST_PICKS else None
    links, count = logs.contacts, len(observations.names)
    kinds = logs.sides[links] * count + logs.sides[links + 1]
    _, seen, times = np.unique(
        logs.holes[links] * count**2 + kinds, return_index=True, return_counts=True
    )
    seen = seen[times == 1]
    if len(seen) < FEWEST_PICKS:
        return None
    clear, slack = (
        np.ones(len(seen), dtype=bool),
        DOUBTFUL * observations.sample_groups(feedback).usual_gap(observations.points),
    )
    for near in network.near(logs.halfway(links[seen])):
        clear[near.rows[np.abs(near.across) < slack]] = False
    seen = seen[clear] if clear.mean() > 0.5 else seen
    seen = seen[np.bincount(kinds[seen], minlength=count**2)[kinds[seen]] > 1]
    if len(seen) < FEWEST_PICKS:
        return None
    points, attitudes = logs.halfway(links[seen]), observations.attitudes
    picks = points, kinds[seen], logs.holes[links[seen]], 0 * points
    return Evidence(*picks, attitudes, [0.0] * len(attitudes)), up


class _Matcher:
    def __init__(self, evidence: Evidence, up: Array, network: Network, feedback: Feedback) -> None:
        self._up, self._feedback, self._network = up, feedback, network
        self._every = evidence.thinned(up, MOST_SOLVED)
        self._some = self._every.thinned(up, MOST_JUDGED)
        self._near = {id(one): list(network.near(one.points)) for one in (self._every, self._some)}
        self._straddled = np.array(
            [
                min((one.across > 0) @ one.weight, (one.across < 0) @ one.weight)
                for one in self._near[id(self._every)]
            ]
        )

    def bedding(self, faulting: Faulting) -> Bedding:
        return likeliest_bedding(self._restored(self._some, faulting), self._up, self._feedback)

    def with_strike_slips(self, faulting: Faulting, bedding: Bedding) -> tuple[Faulting, Bedding]:
        """Only folded or turning beds tell one from a throw."""
        for at in np.argsort(-self._straddled, kind="stable")[:MOST_SCANNED].tolist():
            if self._straddled[at] <= 2 * FEWEST_PICKS:
                break
            if self._network.faults[at].surface.dip < STEEP:
                continue
            tried, gain = self._scanned(faulting, bedding, at)
            if gain > STRIKE_PRICE:
                smoother = self.bedding(tried)
                tried = self._scanned(tried, smoother, at)[0]
                gain = self._cost(faulting, bedding) - self._cost(tried, smoother)
                if gain > STRIKE_PRICE:
                    faulting, bedding = tried, smoother
        return faulting, bedding

    def _scanned(self, faulting: Faulting, bedding: Bedding, at: int) -> tuple[Faulting, float]:
        """With the likeliest strike slip of one fault, and what that gains over none."""
        own = np.arange(len(faulting.gaps)) == at
        free = np.where(own[:, None], np.eye(TERMS)[0], 1)

        def slipped(slip: float) -> Faulting:
            return replace(faulting, strike_slips=np.where(own, slip, faulting.strike_slips))

        cost = cache(lambda slip: self._cost(slipped(slip), bedding, free))
        best, step = 0.0, FARTHEST * float(np.ptp(self._network.faults[at].span)) / 6
        for count in (6, 1, 1, 1, 1):
            best, step = (
                min((best + step * np.arange(-count, count + 1)).tolist(), key=cost),
                step / 2,
            )
        return slipped(best), cost(0.0) - cost(best)

    def _cost(self, faulting: Faulting, bedding: Bedding, free: Array | None = None) -> float:
        self._feedback.check()
        return GuideSystem(self._restored(self._some, faulting, free), bedding).unlikelihood()

    def with_throws(self, faulting: Faulting, bedding: Bedding) -> tuple[Faulting, Array]:
        """Terms that the picks cannot tell from nothing are dropped, and the rest found again."""
        free, errors = (
            np.outer(self._straddled > 0, np.ones(TERMS)),
            np.zeros(faulting.throws.shape),
        )
        slopes = None
        for turn in range(ROUNDS):
            self._feedback.check()
            evidence = self._restored(self._every, faulting, free, slopes)
            found, spread = (
                one.reshape(-1, TERMS) * SIZES for one in GuideSystem(evidence, bedding).slips()
            )
            errors = np.where(free, spread, errors)
            clear = np.abs(found) > CLEAR * spread
            free = free * clear
            free[:, 0] = clear.any(axis=1)
            faulting = replace(faulting, throws=found * free)
            if turn == ROUNDS - 1 or not free.any():
                break
            restored = self._restored(self._every, faulting, 0 * free)
            slopes = Guide.of(restored, bedding).slopes(restored.points, 1.0, self._feedback)
            bedding = replace(bedding, faulting=3 * bedding.faulting)
        # The greatest throw is reported, and is less sure than the mean one.
        at_greatest = [
            faulting.terms_along(at)[np.abs(faulting.throws_along(at)).argmax()]
            for at in range(len(errors))
        ]
        return faulting, np.linalg.norm(errors * at_greatest, axis=1)

    def _restored(
        self,
        evidence: Evidence,
        faulting: Faulting,
        free: Array | None = None,
        slopes: Array | None = None,
    ) -> Evidence:
        """Moved back by the slips, but with the rise that the `free` terms gave, to be found again."""
        points = evidence.points.copy()
        offsets = np.zeros((len(points), *faulting.throws.shape))
        slopes = np.broadcast_to(self._up, points.shape) if slopes is None else slopes
        for at, near in enumerate(self._near[id(evidence)]):
            points[near.rows] += faulting.shifts(at, near)
            rises = slopes[near.rows] @ self._network.faults[at].surface.down
            offsets[near.rows, at] = (
                faulting.terms(at, near) * rises[:, None] * (1 if free is None else free[at])
            )
        points += np.outer(offsets.reshape(len(points), -1) @ faulting.throws.ravel(), self._up)
        attitudes = [
            replace(one, point=moved)
            for one, moved in zip(evidence.attitudes, faulting.forward(evidence.sites))
        ]
        return replace(
            evidence,
            points=points,
            attitudes=attitudes,
            offsets=(offsets * SIZES).reshape(len(points), -1),
        )
