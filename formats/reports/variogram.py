"""The variogram report."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.assessment.experimental_variogram import Experimental
from ...core.interpolation.variogram import Variogram
from ...core.lengths import LengthUnit
from ...core.translation import tr
from .page import ACCENT, WARM, Page


def variogram_page(
    experimental: Experimental,
    variograms: Mapping[str, Variogram],
    unit: LengthUnit,
    of_indicators: bool,
) -> Page:
    page = Page(tr("Variograms"))
    page.paragraph(
        tr(
            "Dots are the experimental variogram, larger for more pairs. The line is the "
            "model, averaged over the same spread of directions. "
            "Each plot is headed by its azimuth and, in 3D, dip."
        )
    )
    axes = (
        tr("Distance ({unit})", unit=unit.symbol),
        tr("Semivariance") + ("" if of_indicators else f" ({unit.power(2)})"),
    )
    three_d = experimental.directions.shape[1] == 3
    shown = np.flatnonzero(experimental.pairs.any(axis=1)).tolist()
    for field, (name, variogram) in enumerate(variograms.items()):
        page.heading(name)
        header = [
            tr("Structure"),
            tr("Sill"),
            tr("Range ({unit})", unit=unit.symbol),
            tr("Trend of the long axis"),
            tr("Width over length"),
        ]
        rows: list[list[object]] = [[tr("Nugget"), variogram.nugget]]
        for one in variogram.structures:
            angles = one.anisotropy
            rows.append([one.type, one.sill, one.range, angles.azimuth, angles.ratio_minor])
            rows[-1] += [angles.dip, angles.plunge, angles.ratio_vertical] * three_d
        page.table(
            header
            + [
                tr("Plunge of the long axis"),
                tr("Roll about the long axis"),
                tr("Thickness over length"),
            ]
            * three_d,
            rows,
        )
        lines = math.ceil(len(shown) / 4)
        with page.figure(name, 9.5, 2.3 * lines, *axes) as figure:
            plots = figure.subplots(lines, 4, sharey=True, squeeze=False).ravel()
            for plot, direction in zip(plots, shown):
                _draw(plot, experimental, field, direction, variogram)
            for plot in plots[len(shown) :]:
                plot.set_axis_off()
            plots[0].set_ylim(bottom=0)
    return page


def _draw(
    plot: Any, experimental: Experimental, field: int, direction: int, variogram: Variogram
) -> None:
    used = experimental.pairs[direction] > 0
    distances = experimental.distances[direction][used]
    sizes = 6 + 50 * experimental.pairs[direction][used] / experimental.pairs.max()
    plot.scatter(distances, experimental.semivariances[field, direction][used], sizes, ACCENT)
    modelled = variogram(experimental.examples[direction][used]).mean(axis=1)
    plot.plot([0, *distances], [variogram.nugget, *modelled], color=WARM)
    plot.set_xlim(left=0)
    plot.set_title(_heading(experimental.directions[direction]), fontsize=10)


def _heading(direction: Array) -> str:
    azimuth = f"{math.degrees(math.atan2(*direction[:2])) % 360:03.0f}°"
    return (
        azimuth
        if len(direction) == 2
        else f"{azimuth} / {abs(math.degrees(math.asin(direction[2]))):.3g}°"
    )
