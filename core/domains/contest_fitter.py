"""The fit of one contest after another, with its faults and without what contradicts its order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..estimators.blend import Blend
from ..estimators.category_settings import CategorySettings
from ..estimators.estimator import Estimator, Fitted
from ..estimators.hierarchy import Level
from ..estimators.local.points import LocalAnisotropy
from ..estimators.warped import Warped, unwarped
from ..feedback import Feedback
from ..samples.cleaning import Samples
from ..samples.constraints import Constraints
from ..samples.observations import Observations
from ..selection.blending import Outcome
from ..selection.choice import fit_best
from ..selection.faulting import found_faulting
from ..translation import tr
from ..warps.faults.network import Network
from ..warps.faults.warp import Faulting
from .conflicts import Conflict, beside_faults, screened
from .faults import FaultResult, fault_results, faults_that_may_cut, report_faults


class ContestFitter:
    def __init__(
        self,
        settings: CategorySettings,
        samples: Samples,
        constraints: Constraints,
        levels: Sequence[Level],
        feedback: Feedback,
    ) -> None:
        self._settings, self._samples, self._levels, self._feedback = (
            settings,
            samples,
            levels,
            feedback,
        )
        self.conflicts: list[Conflict] = []
        self._faultings: list[tuple[Faulting, Array]] = []
        network = Network.of(constraints.faults, samples, feedback) if constraints.faults else None
        self.network = network if network and network.faults else None
        if samples.points.shape[1] == 2 and any(one.throw or one.dip for one in constraints.faults):
            feedback.info(tr("On a map, the dips and throws of FAULTS have no effect."))

    def fit(
        self,
        contest: Observations,
        index: int,
        settled: Estimator | None,
        given: LocalAnisotropy | None,
        feedback: Feedback,
    ) -> tuple[Fitted, dict[str, Outcome]]:
        """Unless its estimator is `settled`, it chooses one. Throws are always found afresh."""
        real, conflicts = screened(contest, self.network, self._samples, self._feedback)
        self.conflicts += conflicts
        faulting = self._faulting(real, index, feedback)
        moved = faulting.moved(real, feedback) if faulting else real
        scores: dict[str, Outcome] = {}
        if settled:
            fit = _unfaulted(settled).fit(moved, self._settings, feedback)
        else:
            fit, scores = fit_best(moved, self._settings, given, feedback)
        if faulting:
            fit = unwarped(fit, faulting, real, fit.kind)
            self.conflicts += beside_faults(fit, faulting.network, self._samples, self._feedback)
        return fit, scores

    def faults(self) -> list[FaultResult]:
        if not self.network:
            return []
        results = fault_results(self._faultings, self._levels, self._samples.points.shape[1])
        report_faults(results, self._feedback)
        return results

    def _faulting(
        self, observations: Observations, index: int, feedback: Feedback
    ) -> Faulting | None:
        if not self.network:
            return None
        cutting = faults_that_may_cut(self.network, self._levels, self._samples)
        cover = (
            self._samples.terrain
            and not (observations.layers or observations.vein)
            and len(self._levels) > 1
        )
        if cover or not cutting[index].any():
            found = Faulting.none(self.network), np.full(cutting.shape[1], np.nan)
        else:
            found = found_faulting(
                observations, self.network, cutting[index], index == len(cutting) - 1, feedback
            )
        self._faultings.append(found)
        return found[0] if found[0].active.any() else None


def _unfaulted(estimator: Estimator) -> Estimator:
    if isinstance(estimator, Blend):
        return replace(
            estimator, members=[(weight, _unfaulted(one)) for weight, one in estimator.members]
        )
    faulted = isinstance(estimator, Warped) and isinstance(estimator.warp, Faulting)
    return estimator.inner if faulted else estimator  # type: ignore[attr-defined]
