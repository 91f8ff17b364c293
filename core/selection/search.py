"""What the samples suggest: an overall anisotropy, one for each category, and surfaces to flatten."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .. import linalg
from ..arrays import Array
from ..estimators.sheets.stack import Stack
from ..feedback import Feedback
from ..samples.observations import Observations
from ..samples.passages import Passages
from ..samples.stratigraphy import UNRANKED, are_interbedded, order_in_logs, out_of_order, ranks_of
from ..translation import tr
from ..warps.tensors import exponential
from ..warps.unfolding.horizons import Horizon, flattest_normals, horizons
from .global_search import Evidence, search_anisotropy
from .trials import Trials
from .warp_search import Flattening, search_depth, search_unfolding

# These only save time: they say what is worth a trial. Each is a share of the error in kriging the
# indicators of left-out holes.
CLEAR = 0.88  # what a more complex shape may leave of a simpler one's
SETTLES = 0.5  # what flat beds may leave, for nothing finer to be tried
MOST_STRAYS = 0.1  # of the runs in the logs, those that their order may leave out
PLANAR = 30  # the ratio of axes from which beds count as flat
FEWEST_FOR_OWN, MOST_WITH_OWN = 25, 3  # samples of a category; categories


class Search:
    """Deterministic: the same samples give the same findings, in any order.

    Where a method takes `blind`, it chooses without the errors of that fold, which may then score
    the choice.
    """

    def __init__(
        self, observations: Observations, start: Array | None, may_bend: bool, feedback: Feedback
    ) -> None:
        self.observations, self.may_bend = observations, may_bend
        self.may_stack = True
        self._start, self._feedback = start, feedback
        self.trials = Trials(observations, feedback)
        self._evidence = Evidence(self.trials.indicator_scores(), observations.dimensions, feedback)
        self._found: dict[int | None, Array] = {}
        if not self.trials.possible:
            feedback.info(tr("There are too few holes or samples to infer an overall anisotropy."))
            return
        search_anisotropy(self._evidence, None, start, flattest_normals(self._horizons))

    def overall(self, blind: int | None = None) -> Array:
        """The best single transform."""
        if not self.trials.possible:
            return np.eye(self.observations.dimensions) if self._start is None else self._start
        return exponential(self._best(blind))

    @property
    def share(self) -> float:
        """Of the isotropic error, what the overall transform leaves."""
        return self._evidence.share(self._best(None)) if self.trials.possible else 1.0

    def clear_transform(self, blind: int | None = None) -> Array:
        """The overall one where its evidence is clear, and else none."""
        return self.overall(blind) if self.share < CLEAR else np.eye(self.observations.dimensions)

    def unfolded(self, blind: int | None = None) -> Flattening | None:
        """The best unfolding, if it does better than the overall transform."""
        return self._least(self._unfoldings, self._overall_error, blind)

    def below_ground(self, blind: int | None = None) -> Flattening | None:
        """The best flatness along the ground, if it does clearly better than isotropy."""
        return self._least(self._depths, CLEAR * self._overall_error / (self.share or 1), blind)

    @property
    def unfolding_settles(self) -> bool:
        found = self.unfolded()
        return found is not None and found.error() < SETTLES * self._overall_error

    @property
    def settled(self) -> bool:
        """The beds are so well predicted that anything finer has little to gain, at great cost."""
        flat = self.share < SETTLES and linalg.cond(self.overall()) > PLANAR
        return self.unfolding_settles or flat

    @cached_property
    def stack(self) -> Stack | None:
        """Where nearly all of the logs are in one order."""
        observations, names = self.observations, self.observations.names
        if observations.layers or observations.mirrored or observations.attitudes:
            return None
        up = np.eye(observations.dimensions)[-1]
        logs = Passages.of(observations.points, observations.labels[:, 0], self.trials.groups, up)
        order = order_in_logs(logs, len(names))
        if not (order and self.may_bend and self.may_stack):
            return None
        ranks, sides = ranks_of(order, len(names)), logs.sides[logs.starts]
        others = np.bincount(sides, ranks[sides] == UNRANKED)
        host = int(others.argmax()) if are_interbedded(logs, ranks) else None
        strays = out_of_order(logs, ranks, up) | ((ranks[sides] == UNRANKED) & (sides != host))
        if strays.mean() > MOST_STRAYS:
            return None
        stack = Stack([str(names[side]) for side in order], None if host is None else names[host])
        return stack.with_bedding(observations, self._feedback)

    def by_category(self) -> dict[int, Array]:
        """The transform of each side that is clearly better off with its own."""
        several = len(self.observations.fitted_sides) > 2 and not self.observations.layers
        if not self.trials.possible or not several or self.settled:
            return {}
        evidence, shared, own = self._evidence, self._best(None), {}
        counts = np.bincount(self.trials.left_out().labels)
        # Only a category that did better with something tried already is worth a search.
        promising = [
            side
            for side in np.argsort(-counts, kind="stable").tolist()
            if counts[side] >= FEWEST_FOR_OWN
            and evidence.error(evidence.best(side), side)
            < (1 + CLEAR) / 2 * evidence.error(shared, side)
        ]
        for side in promising[:MOST_WITH_OWN]:
            search_anisotropy(evidence, side, exponential(shared))
            if evidence.error(found := evidence.best(side), side) < CLEAR * evidence.error(
                shared, side
            ):
                own[side] = exponential(found)
        return own

    def _best(self, blind: int | None) -> Array:
        if blind not in self._found:
            self._found[blind] = self._evidence.best(None, blind)
        return self._found[blind]

    @staticmethod
    def _least(tried: list[Flattening], to_beat: float, blind: int | None) -> Flattening | None:
        if not any(one.error() < to_beat for one in tried):
            return None
        return min(tried, key=lambda one: one.error(blind))

    @cached_property
    def _unfoldings(self) -> list[Flattening]:
        if not (self.trials.possible and self.may_bend):
            return []
        return search_unfolding(self._horizons, self.trials, self._feedback)

    @cached_property
    def _depths(self) -> list[Flattening]:
        return search_depth(self.observations, self.trials, self._feedback) if self.may_bend else []

    @cached_property
    def _horizons(self) -> list[Horizon]:
        return list(horizons(*self.observations.thinned(self._feedback)))

    @property
    def _overall_error(self) -> float:
        return self._evidence.error(self._best(None)) if self.trials.possible else 0.0
