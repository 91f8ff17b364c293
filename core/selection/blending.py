"""Try every candidate on left-out holes, and blend those that help."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import listing
from ..estimators.blend import Blend
from ..estimators.category_settings import CategorySettings
from ..estimators.estimator import Estimator
from ..feedback import Feedback
from ..translation import tr
from . import candidates
from .search import Search
from .weights import blend_weights

MANY = 7  # categories


class Outcome(NamedTuple):
    accuracy: float
    share: float


def best_blend(
    search: Search, settings: CategorySettings, feedback: Feedback
) -> tuple[Estimator, dict[str, Outcome]]:
    trials, options = search.trials, {}
    # A trial asks which shape is right, so it does not need the user's solver.
    settings = settings.overridden(solver="auto", neighbours=None)

    def tried(
        makers: Sequence[candidates.Candidate], span: Feedback, few: Sequence[int] = ()
    ) -> dict[str, Array]:
        found = {}
        for make, stage in zip(makers, span.stages(len(makers))):
            if option := make(search, None):
                options[option.kind] = option
                of_fold = [make(search, fold) or option for fold in range(trials.fold_count)]
                found[option.kind] = trials.fields(of_fold, settings, stage, few)
        return found

    left_out = trials.left_out()
    fields = tried(candidates.CANDIDATES, feedback.span(0.3, 0.5))
    tipping = tried(candidates.TIPPING, feedback.span(0.5, 0.6))
    fields.update(tipping)
    parts = quick = blend_weights(fields, tipping, left_out)
    accuracies = {kind: left_out.accuracy(values) for kind, values in fields.items()}
    folds, usual, slow = trials.folds_in_use(), next(iter(fields)), dict[str, Array]()
    # A slow candidate that earns no share on the first folds is not tried on the rest.
    steps = [own.tolist() for own in np.array_split(folds, 2)[::-1] if len(own)]
    for done, (some, stage) in enumerate(zip(steps, feedback.span(0.6, 1).stages(len(steps))), 1):
        for kind, values in tried(candidates.SLOW, stage, some).items():
            slow.setdefault(kind, np.empty(fields[usual].shape))
            slow[kind][:, np.isin(left_out.rows, trials.left_out(some).rows)] = values
        if not slow:
            break
        few = trials.left_out([fold for own in steps[:done] for fold in own])
        shared = np.isin(left_out.rows, few.rows)
        rivals = {kind: {**fields, **slow}[kind][:, shared] for kind in (usual, *quick, *slow)}
        again = blend_weights(rivals, tipping, few)
        # Scored on fewer holes, so it is put on the same footing through its lead over isotropy.
        shift = accuracies[usual] - few.accuracy(rivals[usual])
        accuracies.update({kind: min(few.accuracy(rivals[kind]) + shift, 1) for kind in slow})
        parts = again if any(kind in again for kind in slow) else quick
        if parts is quick:
            break
    outcomes = {
        kind: Outcome(accuracy, parts[kind].share if kind in parts else 0.0)
        for kind, accuracy in accuracies.items()
    }
    _report(outcomes, left_out.groups, trials.groups.are_holes, feedback)
    if max(accuracies.values()) < 0.5 and left_out.labels.max() >= MANY:
        feedback.warn(
            tr(
                "Under half of the left-out samples come out right. With so many categories, "
                "GROUPS that join similar codes usually give a far better model."
            )
        )
    members = [(part.weight, options[kind]) for kind, part in parts.items() if kind not in tipping]
    terms = [(part.weight, options[kind]) for kind, part in parts.items() if kind in tipping]
    return members[0][1] if len(parts) == 1 else Blend(members, terms), outcomes


def _report(outcomes: dict[str, Outcome], count: int, in_holes: bool, feedback: Feedback) -> None:
    label = candidates.kind_label
    used = sorted((one for one in outcomes.items() if one[1].share), key=lambda one: -one[1].share)
    feedback.info(
        tr(
            "Cross-validation, leaving out {units} in turns, scores: {scores}. The mixture that "
            "predicts them best is: {blend}. The settings below are those of its main part.",
            units=tr("{count:,} whole holes", count=count)
            if in_holes
            else tr("{count:,} samples or tight clusters", count=count),
            scores=listing(f"{label(kind)} {one.accuracy:.1%}" for kind, one in outcomes.items()),
            blend=listing(f"{one.share:.0%} {label(kind)}" for kind, one in used),
        )
    )
