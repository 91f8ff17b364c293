"""Cross-validation of a whole model: every choice is made again without the left-out samples."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..anisotropy.local_points import LocalAnisotropy
from ..arrays import Array, diameter
from ..domains.fitting import refit
from ..domains.model import NO_STRUCTURE, DomainModel
from ..errors import InputError, require_choice, require_positive
from ..feedback import LOGGING, Feedback
from ..interpolation.kernels import KERNELS
from ..neighbours import search_tree
from ..samples.cleaning import INTERPRETED, Samples
from ..samples.grouping import Units, find_units
from ..samples.structure import StructuralData
from ..translation import tr

METHODS = ("auto", "sample", "hole", "block")
MOST_FOLDS = 1000


@dataclass
class Validation:
    """Labels index `names`. `margins` is the lead of the true category: negative where it lost."""

    names: list[str]
    actual: Array
    predicted: Array
    margins: Array
    nearest: Array  # the label of the nearest sample that was not left out
    by_kernel: dict[str, Array] = field(default_factory=dict)

    @classmethod
    def empty(cls, names: list[str], actual: Array) -> Validation:
        return cls(
            names,
            actual,
            np.zeros_like(actual),
            np.full(len(actual), np.nan),
            np.zeros_like(actual),
        )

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

    def score(
        self, model: DomainModel, rows: Array, points: Array, compare: bool, feedback: Feedback
    ) -> None:
        """Fill in some rows from a model that has not seen them."""
        samples = model.samples_
        label_of = np.array([self.names.index(name) for name in samples.names])
        distances = np.full((len(rows), len(self.names)), np.inf)
        distances[:, label_of] = model.distances(points, feedback.without_progress())
        self.predicted[rows] = distances.argmin(axis=1)
        every, actual = np.arange(len(rows)), self.actual[rows]
        own, distances[every, actual] = distances[every, actual], np.inf
        self.margins[rows] = np.where(np.isfinite(own), (distances.min(axis=1) - own) / 2, np.nan)
        self.nearest[rows] = label_of[samples.labels[search_tree(samples.points).query(points)[1]]]
        for kernel in _rival_kernels(model) if compare else ():
            rival = model.with_fits(
                [refit(fit, fit.contest, feedback.quiet(), kernel=kernel) for fit in model.fits_]
            )
            found = self.by_kernel.setdefault(kernel, np.zeros_like(self.actual))
            found[rows] = label_of[rival.labels(points, feedback.quiet())]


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
        units = find_units(points, samples.units[: samples.observed], feedback)
        if method == "hole" and not units.are_holes:
            raise InputError(
                tr("No holes can be recognised in the samples. Set HOLE_FIELD, or another METHOD.")
            )
        numbers, said = (
            units.of,
            tr("whole holes") if units.are_holes else tr("samples or tight clusters"),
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
    return Units(numbers, np.ones(len(points)), False).folds(points, min(folds, count))


def cross_validate(
    settings: DomainModel,
    samples: Samples,
    folds: Array,
    feedback: Feedback = LOGGING,
    structure: StructuralData = NO_STRUCTURE,
    anisotropy_points: LocalAnisotropy | None = None,
    compare_kernels: bool = False,
) -> Validation:
    """Control points and structural data stay in every fold, and are not scored."""
    result = Validation.empty(samples.names, samples.labels[: samples.observed])
    every = np.r_[folds, np.full(samples.interpreted, INTERPRETED)]
    numbers = np.unique(folds)
    lone = []
    for fold, stage in zip(numbers, feedback.stages(len(numbers))):
        rows, training = (
            np.flatnonzero(every == fold),
            samples.subset(np.flatnonzero(every != fold)),
        )
        if len(training.names) == 1:
            lone.append((rows, samples.names.index(training.names[0])))
            continue
        model = settings.unfitted().fit_samples(
            training, stage.quiet(), structure, anisotropy_points
        )
        result.score(model, rows, samples.points[rows], compare_kernels, stage)
        stage.step(1)
    for rows, label in lone:
        for predicted in (result.predicted, result.nearest, *result.by_kernel.values()):
            predicted[rows] = label
    return result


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
    result = Validation.empty(names, np.array([index[name] for name in categories]))
    result.score(model, np.arange(len(points)), points, compare_kernels, feedback)
    return result


def _rival_kernels(model: DomainModel) -> list[str]:
    needs_smooth = bool({"orientations", "tangents"} & set(model.structure_.given()))
    return [name for name, kind in KERNELS.items() if kind.is_smooth() or not needs_smooth]
