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
    flat, size_unit = result.grid.dimensions == 2, unit.power(result.grid.dimensions)
    size_axis = (
        tr("Area ({unit})", unit=size_unit) if flat else tr("Volume ({unit})", unit=size_unit)
    )
    page.heading(tr("Areas") if flat else tr("Volumes"))
    page.paragraph(
        tr(
            "From {count:,} realizations, in {unit}. P10 is the low case: one realization "
            "in ten is smaller. Petroleum reporting calls that P90. Inner and outer are the "
            "extremes of the band, and best is the model itself.",
            count=len(result.volumes),
            unit=size_unit,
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
        with page.figure(samples.names[label], 8, 1.7, size_axis, tr("Realizations")) as figure:
            plot = figure.subplots()
            plot.xaxis.set_major_formatter(lambda size, _: f"{size:,.10g}")
            plot.locator_params("x", nbins=6)
            plot.hist(result.volumes[:, label], 20, color=ACCENT)
            for size in sizes[label][:3]:
                plot.axvline(size, color=INK, linestyle="--", linewidth=1)
            plot.axvline(sizes[label][4], color=WARM)

    page.heading(tr("The band"))
    page.paragraph(
        tr(
            "C is {band:.4g} {unit}. With {units:,} holes or clusters left out in turn, {missed} of "
            "their samples fall beyond the band on the wrong side.",
            band=result.band,
            unit=unit.symbol,
            units=jackknife.groups,
            missed=percent(jackknife.missed(result.band)),
        )
    )
    axes = tr("Half width of the band, C ({unit})", unit=unit.symbol), tr("Samples missed (%)")
    with page.figure(tr("The band"), 8, 2.6, *axes) as figure:
        plot, bands = figure.subplots(), jackknife.trial_bands()
        plot.semilogx(bands, [100 * jackknife.missed(band) for band in bands], color=ACCENT)
        plot.axvline(max(result.band, bands[0]), color=WARM)
        plot.set_ylim(bottom=0)

    page.heading(tr("Probabilities"))
    left_out = result.left_out_probabilities()
    page.paragraph(
        tr(
            "On the left-out samples the Brier score is {brier:.3f}; 0 is perfect.",
            brier=brier_score(left_out, jackknife.actual),
        )
    )
    said, happened, counts = np.array(reliability(left_out, jackknife.actual, jackknife.weights)).T
    axes = tr("Probability given (%)"), tr("How often it was there (%)")
    with page.figure(tr("Probabilities"), 4, 4, *axes) as figure:
        plot = figure.subplots()
        plot.plot([0, 100], [0, 100], color=INK, linewidth=1)
        plot.scatter(100 * said, 100 * happened, 15 + 150 * np.sqrt(counts / counts.max()), ACCENT)
    page.paragraph(
        tr(
            "These figures cover doubt about where boundaries lie between the samples. They do "
            "not cover logging errors, bodies that no sample found, or the choice of extent."
        )
    )
    return page
