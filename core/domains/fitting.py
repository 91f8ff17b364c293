"""Fitting a contest: settling its anisotropy as the settings ask, then its fields."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from functools import partial

import numpy as np

from .. import linalg
from ..anisotropy.choice import Choice, Chooser, with_transforms
from ..anisotropy.local_fields import LocalFields
from ..anisotropy.local_fit import (
    MOST_REFINED,
    Refinement,
    fit_local,
    local_anisotropy,
    trial_fit,
)
from ..anisotropy.local_points import LocalAnisotropy
from ..anisotropy.unfolding.warp import Unfolding, flattened, folded_back
from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..interpolation.field_set import Fields
from ..interpolation.field_settings import FieldSettings, shared_solves
from ..interpolation.settings import Settings
from ..translation import tr
from .contest import Contest
from .fixed_fit import fit_fixed
from .shrinkage import Shares

RESTORED = 0.5  # of the ground that a simpler model lacks


@dataclass(frozen=True)
class Fit:
    contest: Contest
    flat_fields: Fields  # after the unfolding, if there is one
    kind: str  # fixed, isotropic, global, by_category, unfolded or local
    settings: list[Settings]  # of each fitted side, with the anisotropy that was settled on
    refinement: Refinement | None = None
    unfolding: Unfolding | None = None

    @property
    def fields(self) -> Fields:
        return folded_back(self.flat_fields, self.unfolding)

    @property
    def transform(self) -> Array:
        """How the first field measures distance; for local anisotropy, at its steepest."""
        transform = self.settings[0].given_anisotropy().transform(self.contest.points.shape[1])
        return (
            transform
            if self.kind in ("fixed", "local")
            else transform / linalg.largest_stretch(transform)
        )

    def measured(self, points: Array, feedback: Feedback) -> Array:
        """The points, moved so that plain distances between them are the model's own."""
        if self.unfolding:
            allowed = self.flat_fields.allowed_error
            points = points - self.unfolding.shifts(points, allowed, feedback.without_progress())
        return points @ self.transform.T

    def shares(self, feedback: Feedback) -> Shares:
        contest, quiet = self.contest, feedback.quiet()
        plain = contest.plain_rows
        return Shares.of(
            contest.points[plain],
            contest.labels[plain, 0],
            len(contest.names),
            lambda places: contest.winners(self.fields.at_points(places, False, quiet)),
        )

    def local_anisotropy(self) -> LocalAnisotropy:
        """A single point if it is the same everywhere; if unfolded, one at each pick."""
        if isinstance(self.flat_fields, LocalFields):
            found = local_anisotropy(self.flat_fields)
        else:
            points = (
                self.unfolding.flat(self.unfolding.horizon.picks)
                if self.unfolding
                else self.contest.points.mean(axis=0, keepdims=True)
            )
            found = LocalAnisotropy(points, [self.settings[0].given_anisotropy()] * len(points))
        return found.folded(self.unfolding) if self.unfolding else found


def fit_contest(
    contest: Contest, settings: FieldSettings, given: LocalAnisotropy | None, feedback: Feedback
) -> Fit:
    own = [settings.for_field(contest.names[side]) for side in contest.fitted_sides]
    mode = _mode(own, settings.shared.anisotropy, given, feedback)
    if mode == "fixed":
        return Fit(contest, fit_fixed(contest, own, feedback), mode, own)
    obstacle = _obstacle_to_local(contest, own)
    if mode == "local" and obstacle:
        raise InputError(
            tr(
                "Local anisotropy cannot be combined with {obstacle}. Set ANISOTROPY=global, "
                "or do without.",
                obstacle=obstacle,
            )
        )
    dimensions = contest.points.shape[1]
    start = own[0].given_anisotropy().transform(dimensions) if own[0].has_ratios else None
    if start is not None:
        feedback.info(tr("The given angles and ratios are the starting point."))
    elif own[0].azimuth or own[0].dip or own[0].plunge:
        feedback.warn(
            tr("The angles have no effect without RATIO_MINOR or, in 3D, RATIO_VERTICAL.")
        )
    chooser = Chooser(contest, own, feedback.span(0, 0.5))
    if mode != "local":
        choice = chooser.choose(mode, not obstacle, start)
    elif start is None and own[0].local_start == "inferred":
        choice = chooser.local_start(given)
    else:
        choice = Choice(mode, [np.eye(dimensions) if start is None else start] * len(own))

    def fit(choice: Choice, stage: Feedback) -> Fit:
        return _fit_choice(contest, chooser.trials.thinned, own, choice, given, stage)

    if not choice.runner_up:
        return fit(choice, feedback.span(0.5, 1))
    return _unless_shrunk(
        fit(choice, feedback.span(0.5, 0.6)),
        partial(fit, choice.runner_up, feedback.span(0.6, 1)),
        feedback,
    )


def _unless_shrunk(simple: Fit, fit_rival: Callable[[], Fit], feedback: Feedback) -> Fit:
    """Hits alone cannot tell the two apart, so the local model wins if it restores lost ground."""
    shares = simple.shares(feedback)
    if not len(shares.shrunk):
        return simple
    feedback.info(tr("That model shrinks a domain, so local anisotropy is tried as well."))
    with suppress(InputError):  # too large for the memory
        local = fit_rival()
        if local.shares(feedback).lacking.sum() < (1 - RESTORED) * shares.lacking.sum():
            feedback.info(tr("It restores much of the lost ground, and is used instead."))
            return local
    feedback.info(tr("It does not mend that, so the first model stands."))
    return simple


def _fit_choice(
    contest: Contest,
    thinned: Contest,
    settings: list[Settings],
    choice: Choice,
    given: LocalAnisotropy | None,
    feedback: Feedback,
) -> Fit:
    own, unfolding = with_transforms(settings, choice.transforms), choice.unfolding
    if unfolding:
        feedback.info(
            tr(
                "The beds are unfolded along a surface through {name}, picked in {count:,} holes. "
                "The angles and ratios below are those of the unfolded beds.",
                name=contest.names[unfolding.horizon.side] or tr("a group of categories"),
                count=len(unfolding.horizon.picks),
            )
        )
        given = given and given.flattened(unfolding)
    flat = flattened(contest, unfolding, feedback)
    if choice.kind != "local":
        fixed = fit_fixed(flat, own, feedback, inferred=True)
        return Fit(contest, fixed, choice.kind, own, None, unfolding)
    thinned = flattened(thinned, unfolding, feedback)
    fields, refinement = fit_local(flat, thinned, own, given, feedback)
    return Fit(contest, fields, choice.kind, own, refinement, unfolding)


def refit(
    fit: Fit,
    contest: Contest,
    feedback: Feedback,
    kernel: str | None = None,
    refine_again: bool = False,
) -> Fit:
    """The same anisotropy for other samples of the same sides, or for another kernel at its defaults."""
    own = fit.settings
    if kernel:
        own = [
            replace(
                one,
                **asdict(one.given_anisotropy()),
                variogram=None,
                kernel=kernel,
                range=None,
                nugget=None,
            )
            for one in own
        ]
    unfolding = fit.unfolding and fit.unfolding.keeping(fit.unfolding.picked_among(contest.points))
    flat = flattened(contest, unfolding, feedback)
    fields: Fields
    if fit.kind != "local" or not isinstance(fit.flat_fields, LocalFields):
        fields = fit_fixed(flat, own, feedback, inferred=fit.kind != "fixed")
    elif refine_again and len(contest.points) <= MOST_REFINED:
        fields = trial_fit(flat, own, feedback)
    else:
        fields = fit_local(flat, flat, own, local_anisotropy(fit.flat_fields), feedback)[0]
    return Fit(contest, fields, fit.kind, own, None, unfolding)


def isotropic(fit: Fit) -> Fit:
    """What to `refit` for a model without the inferred anisotropy. Its fields are still the old ones."""
    identity = np.eye(fit.contest.points.shape[1])
    settings = with_transforms(fit.settings, [identity] * len(fit.settings))
    if fit.kind == "fixed":
        return fit
    return replace(fit, kind="isotropic", settings=settings, unfolding=None)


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


def _obstacle_to_local(contest: Contest, own: list[Settings]) -> str | None:
    if contest.attitudes:
        return tr("orientations or tangents")
    if len(shared_solves([replace(one, anisotropy="fixed") for one in own])) > 1:
        return tr("settings by category")
    if own[0].solver in ("global", "local"):
        return f"SOLVER={own[0].solver}"
    return None
