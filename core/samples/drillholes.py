"""From logged intervals to 3D samples that close in on each contact."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError, listing, require_not_negative, require_positive
from ..feedback import LOGGING, Feedback
from ..grid import round_down
from ..translation import tr
from .cleaning import MOST_SAMPLES
from .holes import Holes

TOUCHING = 1e-4  # depths this close are the same, whatever rounding did to them


@dataclass(frozen=True)
class Intervals:
    holes: Sequence[str]
    tops: Array
    bottoms: Array
    categories: Sequence[str]  # "" where not logged


@dataclass(frozen=True)
class Problem:
    row: int
    reason: str  # a fixed word for scripts
    detail: str  # a sentence for people


@dataclass
class Run:
    """Touching intervals of one category."""

    top: float
    bottom: float
    category: str
    rows: list[int]

    @property
    def length(self) -> float:
        return self.bottom - self.top


@dataclass(frozen=True)
class HoleSamples:
    holes: list[str]
    depths: Array
    categories: list[str]
    points: Array
    spacing: float
    max_spacing: float


def screen_intervals(
    holes: Holes,
    intervals: Intervals,
    min_length: float | None = None,
    feedback: Feedback = LOGGING,
) -> tuple[dict[str, list[Run]], list[Problem]]:
    """The runs of each hole, and a problem for every row that is in none."""
    require_not_negative("MIN_LENGTH", min_length)
    problems: list[Problem] = []
    rows_of: dict[str, list[int]] = defaultdict(list)
    for row in np.lexsort((intervals.bottoms, intervals.tops)).tolist():
        fault = _fault(holes, intervals, row)
        if fault:
            problems.append(Problem(row, *fault))
        else:
            rows_of[intervals.holes[row]].append(row)
    runs = {}
    for hole in sorted(rows_of):
        feedback.check()
        kept = _without_short(_runs(intervals, rows_of[hole], problems), min_length or 0, problems)
        if kept:
            runs[hole] = kept
    reasons = Counter(problem.reason for problem in problems)
    total = len(intervals.tops)
    feedback.info(
        tr(
            "{total:,} intervals: {used:,} used and {reported:,} reported.",
            total=total,
            used=total - len(problems),
            reported=len(problems),
        )
    )
    if problems:
        feedback.warn(
            tr(
                "Intervals left out, each listed in PROBLEMS: {counts}.",
                counts=listing(
                    f"{reason} ({count:,})" for reason, count in sorted(reasons.items())
                ),
            )
        )
    return runs, sorted(problems, key=lambda problem: problem.row)


def _fault(holes: Holes, intervals: Intervals, row: int) -> tuple[str, str] | None:
    hole, top, bottom = intervals.holes[row], intervals.tops[row], intervals.bottoms[row]
    if hole not in holes.paths:
        return holes.faults.get(hole) or (
            "orphaned",
            tr("The hole has no collar with coordinates."),
        )
    if not (math.isfinite(top + bottom) and min(top, bottom) >= 0):
        return "bad_depth", tr("A depth is empty, negative or not a number.")
    if bottom < top:
        return "reversed", tr("The interval ends above its start.")
    if bottom - top <= TOUCHING:
        return "zero_length", tr("The interval has no length.")
    if not intervals.categories[row]:
        return "unlogged", tr("The category is empty, ignored, or not a number to cut off.")
    return None


def _runs(intervals: Intervals, rows: list[int], problems: list[Problem]) -> list[Run]:
    runs: list[Run] = []
    for row in rows:
        run = Run(
            float(intervals.tops[row]),
            float(intervals.bottoms[row]),
            intervals.categories[row],
            [row],
        )
        if runs and run.top < runs[-1].bottom - TOUCHING:
            detail = tr(
                "It starts above {depth:g}, where an earlier interval ends.", depth=runs[-1].bottom
            )
            problems.append(Problem(row, "overlapping", detail))
        else:
            _append(runs, run, touching=bool(runs) and run.top <= runs[-1].bottom + TOUCHING)
    return runs


def _append(runs: list[Run], run: Run, touching: bool) -> None:
    if touching and runs[-1].category == run.category:
        runs[-1].bottom = run.bottom
        runs[-1].rows += run.rows
    else:
        runs.append(run)


def _without_short(runs: list[Run], min_length: float, problems: list[Problem]) -> list[Run]:
    """Drop short runs. One category on both sides closes over them; two leave a gap."""
    kept: list[Run] = []
    reach = -math.inf  # how far the hole is logged without a break since the last kept run
    for run in runs:
        touching = run.top <= reach + TOUCHING
        if run.length < min_length - TOUCHING:
            detail = tr(
                "Its run of one category is {length:g} long, under MIN_LENGTH.", length=run.length
            )
            problems.extend(Problem(row, "too_short", detail) for row in run.rows)
            reach = run.bottom if touching else -math.inf
        else:
            _append(kept, run, touching)
            reach = run.bottom
    return kept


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
    used = [row for hole in runs.values() for run in hole for row in run.rows]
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
            "{count:,} samples in {holes:,} holes, from {spacing:g} apart at contacts to at most "
            "{most:g} apart.",
            count=len(depths),
            holes=len(runs),
            spacing=spacing,
            most=max_spacing,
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
