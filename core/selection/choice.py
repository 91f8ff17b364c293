"""The choice of an estimator, as the settings ask and as cross-validation bears out."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..arrays import Array
from ..errors import InputError, listing
from ..estimators.category_settings import CategorySettings
from ..estimators.estimator import Estimator, Fitted
from ..estimators.local.estimator import LocalDistance
from ..estimators.local.points import LocalAnisotropy
from ..estimators.signed_distance import SignedDistance
from ..estimators.warped import Warped
from ..feedback import Feedback
from ..interpolation.anisotropy import Anisotropy
from ..interpolation.settings import Settings
from ..samples.observations import Observations
from ..threads import single_threaded_blas
from ..translation import tr
from . import candidates
from .bulk import intercept_over_spacing
from .search import CLEAR, SLIGHT, Search
from .shrinkage import Shares
from .trials import Score

# In standard errors, the lead that a more complex model needs. Clear evidence may trail by as much.
LEAD = 1.0
LARGE_GAIN = 0.025
MANY_GROUPS = 100  # holes or clusters; with fewer, even clear evidence must not trail
# Bodies whose intercepts are this share of the holes' spacing are bulky. Up to FEW_HOLES holes they
# need a lead of BULKY_LEAD standard errors (by dimensions), and less with more.
BULKY, BULKY_LEAD, FEW_HOLES = 0.5, {2: 2.0, 3: 3.0}, 25
# By dimensions: a search on random bodies removes the error of up to this many holes by chance.
CHANCE = {2: 3.2, 3: 8.0}
RESTORED = 0.5  # of the ground that a simpler model lacks, what a local one must bring back


def fit_best(
    observations: Observations,
    settings: CategorySettings,
    given: LocalAnisotropy | None,
    feedback: Feedback,
) -> tuple[Fitted, dict[str, float]]:
    """The fit, and by kind the share of left-out samples that each candidate got right."""
    own = settings.of_sides(observations)
    mode = _mode(own, settings.shared.anisotropy, given, feedback)
    if mode == "fixed":
        return SignedDistance().fit(observations, settings, feedback), {}
    may_bend = all(one.solver in ("auto", "partitioned") for one in own)
    if mode == "local" and not may_bend:
        raise InputError(
            tr("Local anisotropy has its own solver. Set SOLVER=auto, or ANISOTROPY=global.")
        )
    start = _start(settings.common(observations), observations.dimensions, feedback)
    searching, fitting = feedback.span(0, 0.5), feedback.span(0.5, 1)
    if mode == "local" and (start is not None or own[0].local_start == "isotropic"):
        begin = Anisotropy() if start is None else Anisotropy.rounded(start)
        return LocalDistance(begin, given).fit(observations, settings, fitting), {}
    observations = observations.grouped(searching)
    search = Search(observations, start, may_bend and mode != "global", searching)
    if mode == "local":
        return _local(search, given).fit(observations, settings, fitting), {}
    if not search.trials.patches:
        only = candidates.isotropic if start is None else candidates.overall
        return only(search).fit(observations, settings, fitting), {}
    with single_threaded_blas():
        options, scores = _tried(search, settings, mode, searching)
        best, runner_up = _judged(search, scores, mode)
    _report(search, scores, best, feedback)
    fit = options[best].fit(observations, settings, fitting.span(0, 0.2 if runner_up else 1))
    if runner_up:
        fit = _unless_shrunk(fit, options["local"], settings, fitting.span(0.2, 1))
    return fit, {kind: score.accuracy for kind, score in scores.items()}


def _tried(
    search: Search, settings: CategorySettings, mode: str, feedback: Feedback
) -> tuple[dict[str, Estimator], dict[str, Score]]:
    options = {one.kind: one for make in candidates.CANDIDATES if (one := make(search))}
    # A trial asks which anisotropy is right, so it does not need the user's solver.
    settings, scores = settings.overridden(solver="auto", neighbours=None), {}
    for (kind, option), stage in zip(options.items(), feedback.span(0.3, 1).stages(len(options))):
        scores[kind] = search.trials.score(option, settings, stage)
        if mode == "auto" and "unfolded" not in options and scores["isotropic"].is_near_perfect:
            break
    return options, scores


def _judged(search: Search, scores: dict[str, Score], mode: str) -> tuple[str, bool]:
    """The best kind, and whether local anisotropy scored higher, though not by enough."""
    if len(scores) == 1:
        return "isotropic", False
    plain, share, least = scores["isotropic"], search.overall[1], _least_lead(search)
    clear = -LEAD if search.evidence.group_count >= MANY_GROUPS else 0
    needed = clear if share < CLEAR else LEAD if share < SLIGHT else np.inf
    leads = scores["global"].lead_over(plain) > max(needed, least)
    best = "global" if mode == "global" or leads else "isotropic"
    for position, kind in list(enumerate(scores))[2:]:
        if _outdoes(scores[kind], list(scores.values())[:position], least):
            best = kind
    local = scores.get("local")
    return best, bool(
        local and local.accuracy > scores[best].accuracy and local.lead_over(plain) > least
    )


def _outdoes(score: Score, simpler: list[Score], least: float) -> bool:
    """Ahead of every simpler model, and ahead of isotropy either surely or by much."""
    leads = [score.lead_over(rival) for rival in simpler]
    by_much = score.accuracy - simpler[0].accuracy > LARGE_GAIN
    return min(leads) > 0.75 * LEAD and leads[0] > max((1 if by_much else 1.5) * LEAD, least)


def _least_lead(search: Search) -> float:
    """Bulky bodies in a few holes line up by chance, and gain little from being flattened."""
    observations, groups = search.observations, search.trials.groups
    if (
        not groups.are_holes
        or groups.count >= MANY_GROUPS
        or (1 - search.overall[1]) * groups.count > CHANCE[observations.dimensions]
        or intercept_over_spacing(observations.points, observations.labels[:, 0], groups) < BULKY
    ):
        return -np.inf
    return BULKY_LEAD[observations.dimensions] * min(1.0, (FEW_HOLES / groups.count) ** 0.5)


def _local(search: Search, given: LocalAnisotropy | None) -> Estimator:
    """Given points are laid over an unfolding only if they follow it, as its own output does."""
    found, settles = search.unfolded, search.unfolding_settles
    if found and (
        settles if given is None else given.follows(found.unfolding, found.transform, settles)
    ):
        flat = LocalDistance(
            Anisotropy.rounded(found.transform), given and given.flattened(found.unfolding)
        )
        return Warped(found.unfolding, flat, flat.kind, search.observations.checksum)
    return LocalDistance(Anisotropy.rounded(search.clear_transform), given)


def _unless_shrunk(
    simple: Fitted, rival: Estimator, settings: CategorySettings, feedback: Feedback
) -> Fitted:
    """Hits alone cannot tell the two apart, so the local model wins if it restores lost ground."""
    shares = Shares.of_fit(simple, feedback)
    if not len(shares.shrunk):
        return simple
    feedback.info(tr("That model shrinks a domain, so local anisotropy is tried as well."))
    with suppress(InputError):  # too large for the memory
        local = rival.fit(simple.observations, settings, feedback)
        if Shares.of_fit(local, feedback).lacking.sum() < (1 - RESTORED) * shares.lacking.sum():
            feedback.info(tr("It restores much of the lost ground, and is used instead."))
            return local
    feedback.info(tr("It does not mend that, so the first model stands."))
    return simple


def _start(settings: Settings, dimensions: int, feedback: Feedback) -> Array | None:
    if settings.has_ratios:
        feedback.info(tr("The given angles and ratios are the starting point."))
        return settings.given_anisotropy().transform(dimensions)
    if settings.azimuth or settings.dip or settings.plunge:
        feedback.warn(
            tr("The angles have no effect without RATIO_MINOR or, in 3D, RATIO_VERTICAL.")
        )
    return None


def _mode(own: list[Settings], mode: str, given: LocalAnisotropy | None, feedback: Feedback) -> str:
    if any(one.anisotropy != mode for one in own):
        raise InputError(
            tr(
                "ANISOTROPY is one setting for all categories. Give a category its own "
                "angles and ratios instead."
            )
        )
    if mode != "local" and own[0].local_start != Settings.local_start:
        feedback.warn(tr("LOCAL_START has no effect unless ANISOTROPY is local."))
    if given is not None:
        if mode not in ("auto", "local"):
            raise InputError(tr("ANISOTROPY_POINTS needs ANISOTROPY=local or auto."))
        mode = "local"
    if any(one.variogram for one in own):
        if mode in ("global", "local"):
            raise InputError(
                tr("VARIOGRAM brings its own anisotropy. Clear it, or set ANISOTROPY=fixed.")
            )
        return "fixed"
    if mode == "auto" and any(one.has_ratios for one in own):
        return "fixed"
    return mode


def _report(search: Search, scores: dict[str, Score], best: str, feedback: Feedback) -> None:
    count, label = int(np.count_nonzero(scores[best].weights)), candidates.kind_label
    feedback.info(
        tr(
            "Cross-validation, leaving out {units}, scores: {scores}. A global anisotropy "
            "leaves {share:.0%} of the indicators' isotropic error. Chosen: {best}.",
            units=tr("{count:,} whole holes", count=count)
            if search.trials.groups.are_holes
            else tr("{count:,} samples or tight clusters", count=count),
            scores=listing(f"{label(kind)} {score.accuracy:.1%}" for kind, score in scores.items()),
            share=search.overall[1],
            best=label(best),
        )
    )
