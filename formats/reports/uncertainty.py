"""The uncertainty report."""

from __future__ import annotations

import numpy as np

from ...core.assessment.probabilities import brier_score, reliability
from ...core.assessment.uncertainty import ENVELOPES, Uncertainty
from ...core.lengths import LengthUnit
from ...core.translation import tr
from .page import ACCENT, INK, WARM, Page, percent

MOST_PLOTTED = 20


def uncertainty_page(result: Uncertainty, unit: LengthUnit) -> Page:
    page, samples, jackknife = Page(tr("Uncertainty")), result.model.samples_, result.jackknife
    page.heading(tr("Areas") if result.grid.dimensions == 2 else tr("Volumes"))
    page.paragraph(
        tr(
            "From {count:,} realizations, in {unit}. P10 is the low case: one realization "
            "in ten is smaller. Petroleum reporting calls that P90. Inner and outer are the "
            "extremes of the band, and best is the model itself.",
            count=len(result.volumes),
            unit=unit.power(result.grid.dimensions),
        )
    )
    sizes = np.column_stack(
        [*result.percentiles(), *map(result.envelope_sizes, ENVELOPES)]
    ).tolist()
    page.table(
        [tr("Category"), "P10", "P50", "P90", tr("Inner"), tr("Best"), tr("Outer")],
        ([samples.names[label], *sizes[label]] for label in samples.stored_fields),
    )
    for label in samples.stored_fields[:MOST_PLOTTED]:
        page.paragraph(
            tr(
                "{name}: the realizations, with P10, P50 and P90 dashed and the model in red.",
                name=samples.names[label],
            )
        )
        with page.figure(samples.names[label], 8, 1.7) as figure:
            plot = figure.subplots()
            plot.hist(result.volumes[:, label], 20, color=ACCENT)
            for size in sizes[label][:3]:
                plot.axvline(size, color=INK, linestyle="--", linewidth=1)
            plot.axvline(sizes[label][4], color=WARM)

    page.heading(tr("The band"))
    page.paragraph(
        tr(
            "C is {band:.4g} {unit}. With {units:,} holes or clusters left out in turn, {missed} of "
            "their samples fall beyond the band on the wrong side. The plot shows that share, "
            "in per cent, against C.",
            band=result.band,
            unit=unit.symbol,
            units=jackknife.groups,
            missed=percent(jackknife.missed(result.band)),
        )
    )
    with page.figure(tr("The band"), 8, 2.6) as figure:
        plot, bands = figure.subplots(), jackknife.trial_bands()
        plot.semilogx(bands, [100 * jackknife.missed(band) for band in bands], color=ACCENT)
        plot.axvline(max(result.band, bands[0]), color=WARM)
        plot.set_ylim(bottom=0)

    page.heading(tr("Probabilities"))
    left_out = result.left_out_probabilities()
    page.paragraph(
        tr(
            "On the left-out samples the Brier score is {brier:.3f}; 0 is perfect. The plot shows "
            "how often a category was there (up) against its probability (across).",
            brier=brier_score(left_out, jackknife.actual),
        )
    )
    said, happened, counts = np.array(reliability(left_out, jackknife.actual, jackknife.weights)).T
    with page.figure(tr("Probabilities"), 4, 4) as figure:
        plot = figure.subplots()
        plot.plot([0, 1], [0, 1], color=INK, linewidth=1)
        plot.scatter(said, happened, 15 + 150 * np.sqrt(counts / counts.max()), ACCENT)
    page.paragraph(
        tr(
            "These figures cover doubt about where boundaries lie between the samples. They do "
            "not cover logging errors, bodies that no sample found, or the choice of extent."
        )
    )
    return page
