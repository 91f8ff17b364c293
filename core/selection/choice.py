"""The estimator that the settings ask for; by default, a blend that cross-validation weighs."""

from __future__ import annotations

from ..arrays import Array
from ..errors import InputError
from ..estimators.blend import with_term
from ..estimators.category_settings import CategorySettings
from ..estimators.estimator import Estimator, Fitted
from ..estimators.local.estimator import LocalDistance
from ..estimators.local.points import LocalAnisotropy
from ..estimators.sheets.picks import MOST_CONTRADICTED, logs_in_order
from ..estimators.sheets.stack import Stack
from ..estimators.sheets.vein import Vein
from ..estimators.sheets.veneer import Veneer
from ..estimators.signed_distance import ISOTROPIC, SignedDistance
from ..estimators.tipping import Indicators
from ..estimators.warped import Warped
from ..feedback import Feedback
from ..interpolation.anisotropy import Anisotropy
from ..interpolation.settings import Settings
from ..samples.observations import Observations
from ..translation import tr
from . import candidates
from .blending import Outcome, best_blend
from .search import Search

HOST_WEIGHT = 3.0  # how quickly minor units give way beyond the holes


def fit_best(
    observations: Observations,
    settings: CategorySettings,
    given: LocalAnisotropy | None,
    feedback: Feedback,
) -> tuple[Fitted, dict[str, Outcome]]:
    """The fit, and by kind how each candidate did."""
    own = settings.of_sides(observations)
    mode = _mode(own, settings.shared.anisotropy, given, feedback)
    if shaped := _shaped(observations, mode, feedback):
        if shaped is not ISOTROPIC and (settings.has_own_kernel or mode != "auto"):
            feedback.warn(
                tr(
                    "Beds, veins and cover find their own shape: the kernel and anisotropy "
                    "settings do not apply to them."
                )
            )
        return shaped.fit(observations, settings, feedback), {}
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
    search.may_stack = not settings.has_own_kernel
    if mode == "local":
        return _local(search, given).fit(observations, settings, fitting), {}
    if not search.trials.possible:
        only = candidates.isotropic if start is None else candidates.overall
        return only(search).fit(observations, settings, fitting), {}
    if mode == "global":
        found = candidates.by_category(search) or candidates.overall(search)
        return found.fit(observations, settings, fitting), {}
    blend, outcomes = best_blend(search, settings, searching)
    fit = blend.fit(observations, settings, fitting)
    if search.trials.groups.are_holes and not (observations.layers or isinstance(blend, Stack)):
        host = Indicators(Anisotropy.rounded(search.clear_transform()), far=True)
        fit = with_term(fit, host, HOST_WEIGHT, settings, feedback.quiet())
    return fit, outcomes


def _shaped(observations: Observations, mode: str, feedback: Feedback) -> Estimator | None:
    """For what the user has said is a vein, cover or beds, and for maps, where no trial is fair."""
    if observations.vein:
        return Vein()
    if observations.terrain:
        return Veneer(observations.terrain)
    if observations.layers and (mode == "auto" or observations.host is not None):
        logs, _, wrong = logs_in_order(observations, observations.layers, feedback)
        if (len(logs.contacts) or observations.has_traced_horizons) and logs.share_of(
            wrong
        ) <= MOST_CONTRADICTED:
            return Stack()
    return ISOTROPIC if observations.mapped and mode == "auto" else None


def _local(search: Search, given: LocalAnisotropy | None) -> Estimator:
    """Given points are laid over an unfolding only if they follow it, as its own output does."""
    found, settles = search.unfolded(), search.unfolding_settles
    if found and (
        settles if given is None else given.follows(found.warp, found.transform, settles)
    ):
        flat = LocalDistance(
            Anisotropy.rounded(found.transform), given and given.flattened(found.warp)
        )
        return Warped(found.warp, flat, flat.kind, search.observations.checksum)
    return LocalDistance(Anisotropy.rounded(search.clear_transform()), given)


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
