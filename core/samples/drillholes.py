"""From runs of one category to 3D samples that close in on each contact."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError, require_positive
from ..feedback import LOGGING, Feedback
from ..grid import round_down
from ..translation import tr
from .cleaning import MOST_SAMPLES
from .holes import Holes
from .runs import TOUCHING, Intervals, Run, used_rows


@dataclass(frozen=True)
class HoleSamples:
    holes: list[str]
    depths: Array
    categories: list[str]
    points: Array
    spacing: float
    max_spacing: float


def sample_runs(
    holes: Holes,
    intervals: Intervals,
    runs: dict[str, list[Run]],
    spacing: float | None = None,
    max_spacing: float | None = None,
    feedback: Feedback = LOGGING,
) -> HoleSamples:
    """Two samples `spacing` apart flank each contact; gaps then double, up to `max_spacing`."""
    require_positive("SPACING", spacing)
    require_positive("MAX_SPACING", max_spacing)
    logged = np.array([sum(run.length for run in hole) for hole in runs.values()])
    used = list(used_rows(runs))
    interval = np.median(intervals.bottoms[used] - intervals.tops[used])
    spacing = spacing or round_down(
        min(interval / 2, np.median(logged) / 100, max_spacing or math.inf)
    )
    max_spacing = max_spacing or max(spacing, round_down(np.median(logged) / 10))
    if max_spacing < spacing:
        raise InputError(tr("MAX_SPACING is less than SPACING. Raise it, or leave it unset."))
    if logged.sum() / max_spacing > MOST_SAMPLES:
        raise InputError(
            tr(
                "This would make more than {most:,} samples. Use a larger spacing.",
                most=MOST_SAMPLES,
            )
        )
    names, categories, depths, points = [], [], [], []
    for count, (hole, members) in enumerate(runs.items()):
        feedback.step(count / len(runs))
        along = []
        for run, found in zip(members, _sample_depths(members, spacing, max_spacing)):
            along += found
            categories += [run.category] * len(found)
        names += [hole] * len(along)
        depths += along
        points.append(holes.paths[hole].at(np.array(along)))
    feedback.info(
        tr(
            "{count:,} samples in {holes:,} holes, from {spacing} apart at contacts to at most "
            "{most} apart.",
            count=len(depths),
            holes=len(runs),
            spacing=feedback.length(spacing),
            most=feedback.length(max_spacing),
        )
    )
    return HoleSamples(
        names, np.array(depths), categories, np.concatenate(points), spacing, max_spacing
    )


def _sample_depths(runs: list[Run], spacing: float, max_spacing: float) -> Iterator[list[float]]:
    insets = [min(spacing / 2, run.length / 4) for run in runs]
    meets = [False, *(b.top - a.bottom <= TOUCHING for a, b in zip(runs, runs[1:])), False]
    for index, run in enumerate(runs):
        above, below = meets[index], meets[index + 1]
        # Both sides of a contact take the same inset, which puts the zero level on it.
        top = run.top + min(insets[index - above : index + 1])
        bottom = run.bottom - min(insets[index : index + 1 + below])
        near_contacts = []
        gap = min(2 * spacing if above or below else math.inf, max_spacing)
        while gap < max_spacing and bottom - top > (1 + above + below) * gap:
            near_contacts += [top] * above + [bottom] * below
            top, bottom = top + gap * above, bottom - gap * below
            gap = min(2 * gap, max_spacing)
        steps = math.ceil((bottom - top) / gap)
        yield sorted(
            near_contacts + [top + (bottom - top) * step / steps for step in range(steps + 1)]
        )
