"""The choice between no anisotropy, one for the whole model, one for each category, and local."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..domains.contest import Contest
from ..domains.fixed_fit import fit_fixed
from ..errors import listing
from ..feedback import Feedback
from ..interpolation.anisotropy import Anisotropy
from ..interpolation.field_set import Fields
from ..interpolation.settings import Settings
from ..threads import single_threaded_blas
from ..translation import tr
from .global_search import Evidence, search_anisotropy
from .local_fit import trial_fit
from .tensors import logarithm
from .trials import Score, Trials

# Of the isotropic error in kriging the indicators, the share that an anisotropy may leave to count
# as clear evidence, and as any evidence at all. The score is less noisy than counting hits.
CLEAR, SLIGHT = 0.88, 0.95
# In standard errors, the lead that a more complex model needs. Clear evidence may trail by as much.
LEAD = 1.0
LARGE_GAIN = 0.025
MANY_UNITS = 100  # with fewer, even clear evidence must not trail
NEAR_PERFECT = 0.98  # an isotropic score that leaves too few errors to learn from
DECISIVE, PLANAR = 0.5, 30  # a share as above, and a ratio of axes
FEWEST_FOR_OWN, MOST_WITH_OWN = 25, 3  # samples of a category in the trials; categories


@dataclass(frozen=True)
class Choice:
    kind: str  # isotropic, global, by_category or local
    transforms: list[Array]  # for each fitted side; for local, the start


def with_transforms(settings: list[Settings], transforms: list[Array]) -> list[Settings]:
    changed = []
    for one, transform in zip(settings, transforms):
        found = asdict(Anisotropy.of_transform(transform)[0])
        rounded: dict[str, Any] = {
            key: float(f"{round(value, 6):.4g}") for key, value in found.items()
        }
        changed.append(replace(one, anisotropy="fixed", **rounded))
    return changed


def _outdoes(score: Score, simpler: list[Score]) -> bool:
    """Ahead of every simpler model, and ahead of isotropy either surely or by much."""
    leads = [score.lead_over(rival) for rival in simpler]
    by_much = score.accuracy - simpler[0].accuracy > LARGE_GAIN
    return min(leads) > 0.75 * LEAD and leads[0] > (1 if by_much else 1.5) * LEAD


class Chooser:
    """Deterministic: the same samples give the same choice, in any order."""

    def __init__(self, contest: Contest, settings: list[Settings], feedback: Feedback) -> None:
        self._contest, self._settings, self._feedback = contest, settings, feedback
        self.trials = Trials(contest, feedback)
        self._identity = np.eye(contest.points.shape[1])
        self._evidence = Evidence(self.trials.indicator_scores(), len(self._identity), feedback)
        if not self.trials.patches:
            feedback.info(tr("There are too few holes or samples to infer an overall anisotropy."))

    @single_threaded_blas()
    def overall(self, start: Array | None = None) -> tuple[Array, float]:
        """The best single transform, and the share of the isotropic error that it leaves."""
        if not self.trials.patches:
            return self._identity if start is None else start, 1.0
        return search_anisotropy(self._evidence, start=start)

    def local_start(self) -> Array:
        transform, share = self.overall()
        return transform if share < CLEAR else self._identity

    @single_threaded_blas()
    def choose(self, mode: str, may_be_local: bool, start: Array | None = None) -> Choice:
        count, feedback = len(self._settings), self._feedback
        transform, share = self.overall(start)
        options = {"isotropic": [self._identity] * count, "global": [transform] * count}
        if not self.trials.patches:
            return Choice("isotropic" if start is None else "global", options["global"])
        feedback.step(0.15)
        # Beds this flat and this well predicted leave anything finer little to gain, at great
        # cost.
        planar = share < DECISIVE and np.linalg.cond(transform) > PLANAR
        own = None if planar else self._by_category(transform)
        if own:
            options["by_category"] = own
        if mode == "auto" and may_be_local and not planar:
            options["local"] = options["global" if share < CLEAR else "isotropic"]
        stages = {
            "isotropic": (0.3, 0.35),
            "global": (0.35, 0.4),
            "by_category": (0.4, 0.5),
            "local": (0.5, 1),
        }
        scores = {}
        for kind, transforms in options.items():
            scores[kind] = self._score(kind, transforms, feedback.span(*stages[kind]))
            if mode == "auto" and scores["isotropic"].accuracy >= NEAR_PERFECT:
                self._report(scores, share, kind)
                return Choice(kind, transforms)
        clear = -LEAD if self._evidence.unit_count >= MANY_UNITS else 0
        lead = scores["global"].lead_over(scores["isotropic"])
        best = (
            "global"
            if mode == "global"
            or lead > (clear if share < CLEAR else LEAD if share < SLIGHT else np.inf)
            else "isotropic"
        )
        for position, kind in enumerate(scores):
            simpler = list(scores.values())[:position]
            if kind in ("by_category", "local") and _outdoes(scores[kind], simpler):
                best = kind
        self._report(scores, share, best)
        return Choice(best, options[best])

    def _by_category(self, shared: Array) -> list[Array] | None:
        if len(self._settings) < 3:
            return None
        labels = np.concatenate([patch.labels[:, 0] for patch, _ in self.trials.patches])
        counts = np.bincount(labels, minlength=len(self._settings))
        errors = self._evidence.errors(logarithm(shared))
        # Only a category that did better with something tried already is worth a search.
        promising = (counts >= FEWEST_FOR_OWN) & (
            self._evidence.least_errors() < (1 + CLEAR) / 2 * errors
        )
        own = [shared] * len(counts)
        for side in np.argsort(-counts * promising, kind="stable")[
            : min(MOST_WITH_OWN, promising.sum())
        ].tolist():
            found, _ = search_anisotropy(self._evidence, side, shared)
            if self._evidence.errors(logarithm(found))[side] < CLEAR * errors[side]:
                own[side] = found
        return own if any(one is not shared for one in own) else None

    def _score(self, kind: str, transforms: list[Array], feedback: Feedback) -> Score:
        # A trial asks which anisotropy is right, so it does not need the user's solver.
        settings = [
            replace(one, solver="auto", neighbours=None)
            for one in with_transforms(self._settings, transforms)
        ]
        quiet = feedback.quiet()

        def fit(training: Contest, sides: list[int]) -> Fields:
            own = [settings[sides[side]] for side in training.fitted_sides]
            return (
                trial_fit(training, own, quiet)
                if kind == "local"
                else fit_fixed(training, own, quiet, inferred=True)
            )

        return self.trials.score(fit, feedback)

    def _report(self, scores: dict[str, Score], share: float, best: str) -> None:
        names = {
            "isotropic": tr("isotropic"),
            "global": tr("global"),
            "by_category": tr("global by category"),
            "local": tr("local"),
        }
        count = int(np.count_nonzero(scores[best].weights))
        left_out = (
            tr("{count:,} whole holes", count=count)
            if self.trials.units.are_holes
            else tr("{count:,} samples or tight clusters", count=count)
        )
        self._feedback.info(
            tr(
                "Cross-validation, leaving out {units}, scores: {scores}. A global anisotropy "
                "leaves {share:.0%} of the indicators' isotropic error. Chosen: {best}.",
                units=left_out,
                scores=listing(
                    f"{names[kind]} {score.accuracy:.1%}" for kind, score in scores.items()
                ),
                share=share,
                best=names[best],
            )
        )
