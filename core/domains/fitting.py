"""Fitting a contest: settling its anisotropy as the settings ask, then its fields."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace

import numpy as np

from ..anisotropy.choice import Chooser, with_transforms
from ..anisotropy.local_fields import LocalFields
from ..anisotropy.local_fit import (
    MOST_REFINED,
    LocalAnisotropy,
    Refinement,
    fit_local,
    local_anisotropy,
    trial_fit,
)
from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..interpolation.field_set import Fields
from ..interpolation.field_settings import FieldSettings, shared_solves
from ..interpolation.settings import Settings
from ..translation import tr
from .contest import Contest
from .fixed_fit import fit_fixed


@dataclass(frozen=True)
class Fit:
    contest: Contest
    fields: Fields
    kind: str  # fixed, isotropic, global, by_category or local
    settings: list[Settings]  # of each fitted side, with the anisotropy that was settled on
    refinement: Refinement | None = None

    @property
    def transform(self) -> Array:
        """How the first field measures distance; for local anisotropy, at its steepest."""
        transform = self.settings[0].given_anisotropy().transform(self.contest.points.shape[1])
        return (
            transform
            if self.kind in ("fixed", "local")
            else transform / np.linalg.norm(transform, 2)
        )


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
    if mode == "local":
        if start is None:
            start = (
                np.eye(dimensions) if own[0].local_start == "isotropic" else chooser.local_start()
            )
        kind, transforms = mode, [start] * len(own)
    else:
        choice = chooser.choose(mode, not obstacle, start)
        kind, transforms = choice.kind, choice.transforms
    own, stage = with_transforms(own, transforms), feedback.span(0.5, 1)
    if kind != "local":
        return Fit(contest, fit_fixed(contest, own, stage, inferred=True), kind, own)
    fields, refinement = fit_local(contest, chooser.trials.thinned, own, given, stage)
    return Fit(contest, fields, kind, own, refinement)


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
    fields: Fields
    if fit.kind != "local" or not isinstance(fit.fields, LocalFields):
        fields = fit_fixed(contest, own, feedback, inferred=fit.kind != "fixed")
    elif refine_again and len(contest.points) <= MOST_REFINED:
        fields = trial_fit(contest, own, feedback)
    else:
        fields = fit_local(contest, contest, own, local_anisotropy(fit.fields), feedback)[0]
    return Fit(contest, fields, fit.kind, own)


def isotropic(fit: Fit) -> Fit:
    """What to `refit` for a model without the inferred anisotropy. Its fields are still the old ones."""
    identity = np.eye(fit.contest.points.shape[1])
    settings = with_transforms(fit.settings, [identity] * len(fit.settings))
    return fit if fit.kind == "fixed" else replace(fit, kind="isotropic", settings=settings)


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
