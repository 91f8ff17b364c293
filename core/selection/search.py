"""What the samples suggest: an overall anisotropy, one for each category, and an unfolding."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .. import linalg
from ..arrays import Array
from ..feedback import Feedback
from ..samples.observations import Observations
from ..threads import single_threaded_blas
from ..translation import tr
from ..warps.tensors import logarithm
from ..warps.unfolding.horizons import Horizon, flattest_normals, horizons
from .global_search import Evidence, search_anisotropy
from .trials import Trials
from .unfolding_search import Unfolded, search_unfolding

# Each is a share of the error in kriging the indicators, which is less noisy than counting hits.
# Of the isotropic error, what an anisotropy may leave to count as clear evidence, or as any.
CLEAR, SLIGHT = 0.88, 0.95
DECISIVE, PLANAR = 0.5, 30  # such a share, and a ratio of axes, that together mean flat beds
# Of the global anisotropy's error, what unfolding may leave to be worth a trial, and to leave
# nothing else worth one.
UNFOLDING_HELPS, UNFOLDING_SETTLES = 0.95, 0.55
FEWEST_FOR_OWN, MOST_WITH_OWN = 25, 3  # samples of a category in the trials; categories


class Search:
    """Deterministic: the same samples give the same findings, in any order."""

    def __init__(
        self, observations: Observations, start: Array | None, may_bend: bool, feedback: Feedback
    ) -> None:
        self.observations, self.may_bend = observations, may_bend
        self._start, self._feedback = start, feedback
        self.trials = Trials(observations, feedback)
        self.evidence = Evidence(self.trials.indicator_scores(), observations.dimensions, feedback)
        if not self.trials.patches:
            feedback.info(tr("There are too few holes or samples to infer an overall anisotropy."))

    @cached_property
    def overall(self) -> tuple[Array, float]:
        """The best single transform, and the share of the isotropic error that it leaves."""
        if not self.trials.patches:
            return np.eye(self.observations.dimensions) if self._start is None else self._start, 1.0
        with single_threaded_blas():
            normals = flattest_normals(self._horizons)
            return search_anisotropy(self.evidence, None, self._start, normals)

    @property
    def clear_transform(self) -> Array:
        """The overall one where its evidence is clear, and else none."""
        transform, share = self.overall
        return transform if share < CLEAR else np.eye(len(transform))

    @cached_property
    def unfolded(self) -> Unfolded | None:
        """The best unfolding, if it helps."""
        if not (self.trials.patches and self.may_bend):
            return None
        with single_threaded_blas():
            to_beat = UNFOLDING_HELPS * self._overall_error
            return search_unfolding(self._horizons, self.trials, to_beat, self._feedback)

    @property
    def unfolding_settles(self) -> bool:
        found = self.unfolded
        return found is not None and found.error < UNFOLDING_SETTLES * self._overall_error

    @property
    def settled(self) -> bool:
        """The beds are so well predicted that anything finer has little to gain, at great cost."""
        transform, share = self.overall
        return self.unfolding_settles or (share < DECISIVE and linalg.cond(transform) > PLANAR)

    def by_category(self) -> dict[int, Array]:
        """The transform of each side that is clearly better off with its own."""
        shared, count = self.overall[0], len(self.observations.fitted_sides)
        if count < 3:
            return {}
        labels = np.concatenate([patch.labels[:, 0] for patch, _ in self.trials.patches])
        counts, errors = (
            np.bincount(labels, minlength=count),
            self.evidence.errors(logarithm(shared)),
        )
        # Only a category that did better with something tried already is worth a search.
        promising = (counts >= FEWEST_FOR_OWN) & (
            self.evidence.least_errors() < (1 + CLEAR) / 2 * errors
        )
        commonest = np.argsort(-counts * promising, kind="stable")
        own = {}
        for side in commonest[: min(MOST_WITH_OWN, promising.sum())].tolist():
            found, _ = search_anisotropy(self.evidence, side, shared)
            if self.evidence.errors(logarithm(found))[side] < CLEAR * errors[side]:
                own[side] = found
        return own

    @cached_property
    def _horizons(self) -> list[Horizon]:
        return list(horizons(*self.observations.thinned(self._feedback)))

    @property
    def _overall_error(self) -> float:
        return float(self.evidence.errors(logarithm(self.overall[0])).sum())
