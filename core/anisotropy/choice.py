"""The choice of anisotropy: none, global, by category, unfolded or local."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from .. import linalg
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
from .bulk import intercept_over_spacing
from .global_search import Evidence, search_anisotropy
from .local_fit import trial_fit
from .local_points import LocalAnisotropy
from .tensors import logarithm
from .trials import Score, Trials
from .unfolding.horizons import Horizon, flattest_normals, horizons
from .unfolding.search import Unfolded, search_unfolding
from .unfolding.warp import Unfolding, flattened, folded_back

# Of the isotropic error in kriging the indicators, the share that an anisotropy may leave to count
# as clear evidence, and as any evidence at all. The score is less noisy than counting hits.
CLEAR, SLIGHT = 0.88, 0.95
# In standard errors, the lead that a more complex model needs. Clear evidence may trail by as much.
LEAD = 1.0
LARGE_GAIN = 0.025
MANY_UNITS = 100  # with fewer, even clear evidence must not trail
# Bodies with intercepts of this share of the holes' spacing need a lead of so many standard errors
# (by dimensions) up to so many holes, and less with more.
BULKY, BULKY_LEAD, FEW_HOLES = 0.5, {2: 2.0, 3: 3.0}, 25
# By dimensions, the most holes' worth of the indicators' error that a search removes by chance.
CHANCE = {2: 3.2, 3: 8.0}
DECISIVE, PLANAR = 0.5, 30  # a share as above, and a ratio of axes
# Of the error of the best global anisotropy, the share that unfolding may leave to be worth a
# trial, and to leave nothing else worth one.
UNFOLDING_HELPS, UNFOLDING_SETTLES = 0.95, 0.55
FEWEST_FOR_OWN, MOST_WITH_OWN = 25, 3  # samples of a category in the trials; categories
STAGES = {
    "isotropic": (0.3, 0.35),
    "global": (0.35, 0.4),
    "by_category": (0.4, 0.5),
    "unfolded": (0.5, 0.55),
    "local": (0.55, 1),
}


@dataclass(frozen=True)
class Choice:
    kind: str  # isotropic, global, by_category, unfolded or local
    transforms: list[Array]  # for each fitted side; for local, the start
    unfolding: Unfolding | None = None  # what the transforms come after
    runner_up: Choice | None = None  # scored higher, but not by enough


def with_transforms(settings: list[Settings], transforms: list[Array]) -> list[Settings]:
    changed = []
    for one, transform in zip(settings, transforms):
        found = asdict(Anisotropy.of_transform(transform)[0])
        rounded: dict[str, Any] = {
            key: float(f"{round(value, 6):.4g}") for key, value in found.items()
        }
        changed.append(replace(one, anisotropy="fixed", **rounded))
    return changed


def _outdoes(score: Score, simpler: list[Score], least: float) -> bool:
    """Ahead of every simpler model, and ahead of isotropy either surely or by much."""
    leads = [score.lead_over(rival) for rival in simpler]
    by_much = score.accuracy - simpler[0].accuracy > LARGE_GAIN
    return min(leads) > 0.75 * LEAD and leads[0] > max((1 if by_much else 1.5) * LEAD, least)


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
        return search_anisotropy(self._evidence, None, start, flattest_normals(self._horizons))

    @cached_property
    def _horizons(self) -> list[Horizon]:
        return list(horizons(self.trials.thinned, self.trials.thinned_units))

    @cached_property
    def _unfolded(self) -> tuple[Unfolded | None, bool]:
        """The best unfolding if it helps, and whether it settles the matter."""
        if not self.trials.patches:
            return None, False
        error = self._evidence.errors(logarithm(self.overall()[0])).sum()
        with single_threaded_blas():
            found = search_unfolding(
                self._horizons, self.trials, UNFOLDING_HELPS * error, self._feedback
            )
        return found, found is not None and found.error < UNFOLDING_SETTLES * error

    def local_start(self, given: LocalAnisotropy | None) -> Choice:
        """Given points are laid over an unfolding only if they follow it, as its own output does."""
        count, (found, settles) = len(self._settings), self._unfolded
        if found and (
            settles if given is None else given.follows(found.unfolding, found.transform, settles)
        ):
            return Choice("local", [found.transform] * count, found.unfolding)
        transform, share = self.overall()
        return Choice("local", [transform if share < CLEAR else self._identity] * count)

    @single_threaded_blas()
    def choose(self, mode: str, may_be_local: bool, start: Array | None = None) -> Choice:
        feedback = self._feedback
        transform, share = self.overall(start)
        if not self.trials.patches:
            kind = "isotropic" if start is None else "global"
            return Choice(kind, [transform] * len(self._settings))
        feedback.step(0.15)
        options = self._options(transform, share, mode == "auto" and may_be_local)
        scores = {}
        for kind, option in options.items():
            scores[kind] = self._score(option, feedback.span(*STAGES[kind]))
            if mode == "auto" and "unfolded" not in options and scores["isotropic"].is_near_perfect:
                self._report(scores, share, kind)
                return option
        clear = -LEAD if self._evidence.unit_count >= MANY_UNITS else 0
        lead = scores["global"].lead_over(scores["isotropic"])
        needed = clear if share < CLEAR else LEAD if share < SLIGHT else np.inf
        least = self._least_lead(share)
        best = "global" if mode == "global" or lead > max(needed, least) else "isotropic"
        for position, kind in enumerate(scores):
            simpler = list(scores.values())[:position]
            if kind not in ("isotropic", "global") and _outdoes(scores[kind], simpler, least):
                best = kind
        self._report(scores, share, best)
        local = scores.get("local")
        if (
            local
            and local.accuracy > scores[best].accuracy
            and local.lead_over(scores["isotropic"]) > least
        ):
            return replace(options[best], runner_up=options["local"])
        return options[best]

    def _least_lead(self, share: float) -> float:
        """Bulky bodies in a few holes line up by chance, and gain little from being flattened."""
        contest, units = self._contest, self.trials.units
        if not units.are_holes or units.count >= MANY_UNITS:
            return -np.inf
        dimensions = len(self._identity)
        if (1 - share) * units.count > CHANCE[dimensions]:
            return -np.inf
        if intercept_over_spacing(contest.points, contest.labels[:, 0], units) < BULKY:
            return -np.inf
        return BULKY_LEAD[dimensions] * min(1.0, (FEW_HOLES / units.count) ** 0.5)

    def _options(self, transform: Array, share: float, may_bend: bool) -> dict[str, Choice]:
        """By kind, the simplest first."""
        count = len(self._settings)
        options = [
            Choice("isotropic", [self._identity] * count),
            Choice("global", [transform] * count),
        ]
        found, settles = self._unfolded if may_bend else (None, False)
        # Beds this flat and this well predicted leave anything finer little to gain, at great
        # cost.
        settles |= share < DECISIVE and linalg.cond(transform) > PLANAR
        own = None if settles else self._by_category(transform)
        if own:
            options.append(Choice("by_category", own))
        if found:
            options.append(Choice("unfolded", [found.transform] * count, found.unfolding))
        if may_bend and not settles:
            options.append(Choice("local", options[int(share < CLEAR)].transforms))
        return {option.kind: option for option in options}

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

    def _score(self, option: Choice, feedback: Feedback) -> Score:
        # A trial asks which anisotropy is right, so it does not need the user's solver.
        settings = [
            replace(one, solver="auto", neighbours=None)
            for one in with_transforms(self._settings, option.transforms)
        ]
        quiet, whole = feedback.quiet(), option.unfolding

        def fit(training: Contest, sides: list[int], left_out: Array) -> Fields:
            own = [settings[sides[side]] for side in training.fitted_sides]
            if option.kind == "local":
                return trial_fit(training, own, quiet)
            unfolding = whole and whole.keeping(~whole.picked_among(left_out))
            fields = fit_fixed(flattened(training, unfolding, quiet), own, quiet, inferred=True)
            return folded_back(fields, unfolding)

        return self.trials.score(fit, feedback)

    def _report(self, scores: dict[str, Score], share: float, best: str) -> None:
        names = {
            "isotropic": tr("isotropic"),
            "global": tr("global"),
            "by_category": tr("global by category"),
            "unfolded": tr("unfolded"),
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
