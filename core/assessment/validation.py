"""Cross-validation of a whole model: every choice is made again without the left-out samples."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Array, diameter
from ..domains.model import NO_CONSTRAINTS, DomainModel
from ..errors import InputError, require_choice, require_positive
from ..estimators.local.points import LocalAnisotropy
from ..feedback import LOGGING, Feedback
from ..interpolation.kernels import KERNELS
from ..neighbours import nearest_rows, search_tree
from ..samples.cleaning import Samples
from ..samples.constraints import Constraints
from ..samples.grouping import SampleGroups, find_groups
from ..selection.cross_validation import NEVER_OUT, cross_validate
from ..translation import tr

METHODS = ("auto", "sample", "hole", "block")
MOST_FOLDS = 1000


@dataclass(frozen=True)
class Validation:
    """Labels index `names`. `margins` is the lead of the true category: negative where it lost."""

    names: list[str]
    actual: Array
    predicted: Array
    margins: Array
    nearest: Array  # the label of the nearest sample that was not left out
    by_kernel: dict[str, Array] = field(default_factory=dict)

    @property
    def accuracy(self) -> float:
        return self.accuracy_of(self.predicted)

    def accuracy_of(self, predicted: Array) -> float:
        return float(np.mean(predicted == self.actual))

    def confusion(self, predicted: Array | None = None) -> Array:
        """Counts, a row for each actual category and a column for each predicted one."""
        count = len(self.names)
        found = self.predicted if predicted is None else predicted
        return np.bincount(self.actual * count + found, minlength=count**2).reshape(count, count)


def assign_folds(
    samples: Samples,
    method: str = "auto",
    folds: int = 5,
    block_size: float | None = None,
    feedback: Feedback = LOGGING,
) -> Array:
    """The fold of each observed sample."""
    require_choice("METHOD", method, METHODS)
    require_positive("BLOCK_SIZE", block_size)
    if folds not in range(2, MOST_FOLDS + 1):
        raise InputError(tr("FOLDS must be a whole number from 2 to {most:,}.", most=MOST_FOLDS))
    if block_size and method != "block":
        feedback.warn(tr("BLOCK_SIZE has no effect unless METHOD is block."))
    points = samples.points[: samples.observed]
    method = "block" if method == "auto" and samples.mapped else method
    if method == "sample":
        numbers, said = np.arange(len(points)), tr("single samples")
    elif method == "block":
        size = block_size or diameter(points[:, :2]) / 8 or diameter(points) / 8
        numbers = np.unique(
            (points - points.min(axis=0))[:, :2] // size, axis=0, return_inverse=True
        )[1].ravel()
        said = tr("blocks {size} across", size=feedback.length(float(f"{size:.4g}")))
    elif samples.holes is not None:
        numbers, said = np.unique(samples.holes, return_inverse=True)[1], tr("whole holes")
    else:
        groups = find_groups(points, samples.hole_numbers[: samples.observed], feedback)
        if method == "hole" and not groups.are_holes:
            raise InputError(
                tr("No holes can be recognised in the samples. Set HOLE_FIELD, or another METHOD.")
            )
        numbers, said = (
            groups.of,
            tr("whole holes") if groups.are_holes else tr("samples or tight clusters"),
        )
    count = int(numbers.max()) + 1
    if count < 2:
        raise InputError(
            tr(
                "All samples are in one hole or block, so none can be left out. "
                "Set METHOD=sample, or a smaller BLOCK_SIZE."
            )
        )
    feedback.info(
        tr(
            "Leaving out {units}: {count:,} of them, in {folds} folds.",
            units=said,
            count=count,
            folds=min(folds, count),
        )
    )
    return SampleGroups(numbers, np.ones(len(points)), False).folds(points, min(folds, count))


def validate_by_folds(
    settings: DomainModel,
    samples: Samples,
    folds: Array,
    feedback: Feedback = LOGGING,
    constraints: Constraints = NO_CONSTRAINTS,
    anisotropy_points: LocalAnisotropy | None = None,
    compare_kernels: bool = False,
) -> Validation:
    """Control points and constraints stay in every fold, and are not scored."""
    kernels = _rival_kernels(constraints) if compare_kernels else []

    def predict(out: Array, rows: Array, quiet: Feedback) -> list[Array]:
        training = samples.subset(np.flatnonzero(~out))
        if len(training.names) == 1:
            only = np.full(len(rows), samples.names.index(training.names[0]))
            return [only, np.full(len(rows), np.nan), *[only] * (1 + len(kernels))]
        known = _without_contacts(constraints, samples, out) if samples.mapped else constraints
        model = settings.unfitted().fit_samples(training, quiet, known, anisotropy_points)
        return _predictions(
            model, samples.names, samples.points[rows], samples.labels[rows], kernels, quiet
        )

    every = np.r_[folds, np.full(samples.interpreted, NEVER_OUT)]
    rows, found = cross_validate(every, predict, feedback)
    in_order = [values[np.argsort(rows)] for values in found]
    return _validation(samples.names, samples.labels[: samples.observed], in_order, kernels)


def _without_contacts(constraints: Constraints, samples: Samples, out: Array) -> Constraints:
    """Those of a map would give away the samples beside them."""
    contacts = constraints.contacts
    if contacts is None:
        return constraints
    rows = np.flatnonzero(~out[nearest_rows(samples.points, contacts.points)])
    return replace(
        constraints,
        contacts=contacts.moved(rows, contacts.points[rows], contacts.vectors[rows])
        if len(rows)
        else None,
    )


def validate_against(
    model: DomainModel,
    points: Array,
    categories: Sequence[str],
    feedback: Feedback = LOGGING,
    compare_kernels: bool = False,
) -> Validation:
    """Score a fitted model on separate points. A category that it lacks counts as wrong."""
    names = [*model.samples_.names, *sorted(set(categories) - set(model.samples_.names))]
    if len(names) > len(model.samples_.names):
        feedback.warn(
            tr(
                "The model lacks these categories of the validation points: {names}.",
                names=", ".join(names[len(model.samples_.names) :]),
            )
        )
    shared = int(
        (
            search_tree(model.samples_.points).query(points)[0]
            <= 1e-8 * diameter(model.samples_.points)
        ).sum()
    )
    if shared:
        feedback.warn(
            tr(
                "{count:,} validation point(s) are also samples, which flatters the score.",
                count=shared,
            )
        )
    index = {name: label for label, name in enumerate(names)}
    actual = np.array([index[name] for name in categories])
    kernels = _rival_kernels(model.structure_) if compare_kernels else []
    found = _predictions(model, names, points, actual, kernels, feedback.without_progress())
    return _validation(names, actual, found, kernels)


def _predictions(
    model: DomainModel,
    names: list[str],
    points: Array,
    actual: Array,
    kernels: list[str],
    feedback: Feedback,
) -> list[Array]:
    """The model's labels and margins, the nearest samples' labels, and those of each kernel."""
    samples, every = model.samples_, np.arange(len(points))
    label_of = np.array([names.index(name) for name in samples.names])
    distances = np.full((len(points), len(names)), np.inf)
    distances[:, label_of] = model.distances(points, feedback)
    predicted = distances.argmin(axis=1)
    own, distances[every, actual] = distances[every, actual], np.inf
    margins = np.where(np.isfinite(own), (distances.min(axis=1) - own) / 2, np.nan)
    nearest = label_of[samples.labels[search_tree(samples.points).query(points)[1]]]
    rivals = (_with_kernel(model, kernel, feedback.quiet()) for kernel in kernels)
    return [
        predicted,
        margins,
        nearest,
        *(label_of[one.labels(points, feedback.quiet())] for one in rivals),
    ]


def _with_kernel(model: DomainModel, kernel: str, feedback: Feedback) -> DomainModel:
    """The same choices, with another kernel at its defaults."""
    settings = model.settings.overridden(kernel=kernel, variogram=None, range=None, nugget=None)
    return model.with_fits(
        [fit.settled.fit(fit.observations, settings, feedback) for fit in model.fits_]
    )


def _validation(
    names: list[str], actual: Array, found: list[Array], kernels: list[str]
) -> Validation:
    return Validation(names, actual, found[0], found[1], found[2], dict(zip(kernels, found[3:])))


def _rival_kernels(constraints: Constraints) -> list[str]:
    needs_smooth = bool({"orientations", "tangents"} & set(constraints.given()))
    return [name for name, kind in KERNELS.items() if kind.is_smooth() or not needs_smooth]
