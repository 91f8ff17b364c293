"""The validation report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.assessment.proportions import Proportion
from ...core.assessment.validation import Validation
from ...core.lengths import LengthUnit
from ...core.translation import tr
from .page import ACCENT, INK, WARM, Page, percent


def balloon_warning(proportion: Proportion) -> str:
    return tr(
        "'{name}' has ballooned: it takes {modelled:.1%} of the model, and {nearest:.1%} of a "
        "nearest-neighbour model. Limit it with MAX_DISTANCE, a mask or control points.",
        name=proportion.name,
        modelled=proportion.modelled,
        nearest=proportion.nearest,
    )


def validation_page(
    result: Validation,
    proportions: Sequence[Proportion],
    how: str,
    warnings: Sequence[str],
    unit: LengthUnit,
) -> Page:
    page = Page(tr("Validation"))
    page.paragraph(
        tr(
            "{accuracy} of {count:,} points were predicted right. Taking the category of the "
            "nearest sample gets {nearest}, and always guessing the commonest {commonest}.",
            accuracy=percent(result.accuracy),
            count=len(result.actual),
            nearest=percent(result.accuracy_of(result.nearest)),
            commonest=percent(np.bincount(result.actual).max() / len(result.actual)),
        )
    )
    page.paragraph(how)
    for warning in warnings:
        page.warning(warning)

    page.heading(tr("Scores by category"))
    confusion, baseline = result.confusion(), result.confusion(result.nearest)
    right, actual, predicted = np.diag(confusion), confusion.sum(axis=1), confusion.sum(axis=0)
    with np.errstate(invalid="ignore"):
        shares = (
            right / actual,
            right / predicted,
            right / (actual + predicted - right),
            np.diag(baseline) / actual,
        )
    page.table(
        [
            tr("Category"),
            tr("Points"),
            tr("Found (recall)"),
            tr("Right when predicted (precision)"),
            tr("Overlap (IoU)"),
            tr("Found by nearest neighbour"),
        ],
        (
            [name, count, *map(percent, values)]
            for name, count, *values in zip(result.names, actual.tolist(), *shares)
        ),
    )
    page.heading(tr("Confusion matrix"))
    page.paragraph(tr("A row for each logged category, and a column for each predicted one."))
    page.table(
        ["", *result.names], ([name, *row] for name, row in zip(result.names, confusion.tolist()))
    )

    page.heading(tr("Margins"))
    page.paragraph(
        tr(
            "How far each point lies inside its own domain (blue) or outside it (red), when "
            "the model has not seen it. Errors far from zero deserve a look at the log."
        )
    )
    margins = result.margins[np.isfinite(result.margins)]
    axes = tr("Distance inside its own domain ({unit})", unit=unit.symbol), tr("Points")
    with page.figure(tr("Margins"), 8, 2.6, *axes) as figure:
        plot = figure.subplots()
        step = (np.ptp(np.r_[margins, 0]) or 1) / 40
        edges = (
            np.arange(np.floor(margins.min(initial=0) / step), margins.max(initial=0) / step + 2)
            * step
        )
        plot.hist(
            [margins[margins < 0], margins[margins >= 0]], edges, color=[WARM, ACCENT], stacked=True
        )
        plot.axvline(0, color=INK, linewidth=1)

    page.heading(tr("Proportions and shapes"))
    page.paragraph(
        tr(
            "Over the samples' extent with a margin. The shape measure is a body's surface "
            "over that of a ball of equal size: near 1 means blobs."
        )
    )
    page.table(
        [
            tr("Category"),
            tr("Modelled"),
            tr("Nearest neighbour"),
            tr("Bodies"),
            tr("Shape measure"),
        ],
        (
            [
                one.name,
                percent(one.modelled),
                percent(one.nearest),
                one.shape.bodies,
                round(one.shape.measure, 2),
            ]
            for one in proportions
        ),
    )
    if result.by_kernel:
        page.heading(tr("Kernels compared"))
        page.paragraph(
            tr(
                "Each with its default range and the same anisotropy. Differences under about "
                "{error} may be chance.",
                error=percent(
                    float(np.sqrt(result.accuracy * (1 - result.accuracy) / len(result.actual)))
                ),
            )
        )
        page.table(
            [tr("Kernel"), tr("Right")],
            (
                [kernel, percent(result.accuracy_of(found))]
                for kernel, found in result.by_kernel.items()
            ),
        )
    return page
