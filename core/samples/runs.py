"""From logged intervals to runs of one category, with a report of each row that is not used whole."""

from __future__ import annotations

import math
from bisect import bisect_left, insort
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import listing, require_not_negative
from ..feedback import LOGGING, Feedback
from ..translation import tr
from .holes import Holes

TOUCHING = 1e-4  # depths this close are the same, whatever rounding did to them
TRIMMED = "trimmed"  # the one reason whose row is still used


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


def screen_intervals(
    holes: Holes,
    intervals: Intervals,
    min_length: float | None = None,
    feedback: Feedback = LOGGING,
) -> tuple[dict[str, list[Run]], list[Problem]]:
    """The runs of each hole, and a problem for every row that is in none or was trimmed."""
    require_not_negative("MIN_LENGTH", min_length)
    problems: list[Problem] = []
    rows_of: dict[str, list[Run]] = defaultdict(list)
    for hole, run in _in_order(holes, intervals):
        row = run.rows[0]
        fault = _fault(holes, hole, run)
        if fault:
            problems.append(Problem(row, *fault))
        else:
            rows_of[hole].append(run)
    runs = {}
    for hole in sorted(rows_of):
        feedback.check()
        joined = _joined(_without_overlaps(rows_of[hole], problems, feedback))
        kept = _without_short(joined, min_length or 0, problems, feedback)
        if kept:
            runs[hole] = kept
    # A row that was split may have lost one piece and kept another.
    used = used_rows(runs)
    latest = {one.row: replace(one, reason=TRIMMED) if one.row in used else one for one in problems}
    problems = [latest[row] for row in sorted(latest)]
    _report(intervals, len(used), problems, feedback)
    holes.names.warn_of_lookalikes(sorted({intervals.holes[one.row] for one in problems}))
    return runs, problems


def _in_order(holes: Holes, intervals: Intervals) -> Iterator[tuple[str, Run]]:
    """Each row, down each hole. In a hole with nothing amiss, the rows of a run come as one."""
    names, owners = _numbered(intervals.holes)
    categories, kinds = _numbered(intervals.categories)
    order = np.lexsort((intervals.bottoms, intervals.tops, owners))
    owners, kinds, tops, bottoms = (
        one[order] for one in (owners, kinds, intervals.tops, intervals.bottoms)
    )
    with np.errstate(invalid="ignore"):
        sound = (tops >= 0) & (bottoms - tops > TOUCHING) & np.isfinite(bottoms)
        gaps, same = tops[1:] - bottoms[:-1], np.diff(owners) == 0
        sound[1:] &= ~same | (gaps >= -TOUCHING)
        tidy = np.array([name in holes.paths for name in names], dtype=bool)
        tidy[owners[~sound]] = False
        logged = np.array([bool(name) for name in categories], dtype=bool)
        joins = (
            same & (gaps <= TOUCHING) & (np.diff(kinds) == 0) & (tidy[owners] & logged[kinds])[1:]
        )
    edges, rows = np.flatnonzero(np.r_[True, ~joins, True]).tolist(), order.tolist()
    for start, stop in zip(edges, edges[1:]) if rows else ():
        run = Run(
            float(tops[start]), float(bottoms[stop - 1]), categories[kinds[start]], rows[start:stop]
        )
        yield names[owners[start]], run


def _numbered(words: Sequence[str]) -> tuple[list[str], Array]:
    numbers = {word: at for at, word in enumerate(dict.fromkeys(words))}
    return list(numbers), np.fromiter(map(numbers.__getitem__, words), np.int64, len(words))


def used_rows(runs: dict[str, list[Run]]) -> set[int]:
    return set().union(*(run.rows for hole in runs.values() for run in hole))


def _report(intervals: Intervals, used: int, problems: list[Problem], feedback: Feedback) -> None:
    feedback.info(
        tr(
            "{total:,} intervals: {used:,} used and {reported:,} left out.",
            total=len(intervals.tops),
            used=used,
            reported=len(intervals.tops) - used,
        )
    )
    reasons = Counter(problem.reason for problem in problems)
    if reasons.pop(TRIMMED, 0):
        trimmed = [intervals.holes[one.row] for one in problems if one.reason == TRIMMED]
        feedback.warn(
            tr(
                "{count:,} interval(s) overlap others and are trimmed, each listed in PROBLEMS, "
                "in: {holes}.",
                count=len(trimmed),
                holes=listing(dict.fromkeys(trimmed)),
            )
        )
    if reasons:
        feedback.warn(
            tr(
                "Intervals left out, each listed in PROBLEMS: {counts}.",
                counts=listing(
                    f"{reason} ({count:,})" for reason, count in sorted(reasons.items())
                ),
            )
        )


def _fault(holes: Holes, hole: str, run: Run) -> tuple[str, str] | None:
    if hole not in holes.paths:
        like = holes.names.lookalike(hole)
        return holes.faults.get(hole) or (
            "orphaned",
            tr("The hole has no collar, though '{name}' is almost the same name.", name=like)
            if like
            else tr("The hole has no collar with coordinates."),
        )
    if not (math.isfinite(run.length) and min(run.top, run.bottom) >= 0):
        return "bad_depth", tr("A depth is empty, negative or not a number.")
    if run.length < 0:
        return "reversed", tr("The interval ends above its start.")
    if run.length <= TOUCHING:
        return "zero_length", tr("The interval has no length.")
    if not run.category:
        return "unlogged", tr("The category is empty, ignored, or not a number to cut off.")
    return None


def _without_overlaps(rows: list[Run], problems: list[Problem], feedback: Feedback) -> list[Run]:
    """Each interval takes the depths that are still free, in the order in which they end.

    So one within another wins, as a dyke does, and of two that overlap the lower is trimmed. One
    that is half covered from above is likelier a stray than the log itself, and goes last.
    """
    if all(below.top >= above.bottom - TOUCHING for above, below in zip(rows, rows[1:])):
        return rows
    taken: list[tuple[float, float, int]] = []  # top, bottom and position in rows
    strays: list[int] = []

    def take(index: int, may_wait: bool) -> None:
        run, free, reach = rows[index], [], rows[index].top
        start = max(bisect_left(taken, (run.top,)) - 1, 0)
        for top, bottom, _ in taken[start : bisect_left(taken, (run.bottom,))]:
            if may_wait and top < run.top and bottom - run.top >= run.length / 2:
                strays.append(index)
                return
            free.append((reach, top))
            reach = max(reach, bottom)
        free = [(top, end) for top, end in (*free, (reach, run.bottom)) if end - top > TOUCHING]
        lost = run.length - sum(end - top for top, end in free)
        if not free:
            problems.append(
                Problem(run.rows[0], "overlapping", tr("Other intervals cover all of it."))
            )
        elif lost > TOUCHING:
            detail = tr(
                "Other intervals cover {length} of it. The rest is used.",
                length=feedback.length(round(lost, 4)),
            )
            problems.append(Problem(run.rows[0], TRIMMED, detail))
        for top, end in free:
            insort(taken, (top, end, index))

    for index in sorted(range(len(rows)), key=lambda at: (rows[at].bottom, -rows[at].top)):
        take(index, may_wait=True)
    for index in strays:
        take(index, may_wait=False)
    return [Run(top, end, rows[at].category, [*rows[at].rows]) for top, end, at in taken]


def _joined(pieces: list[Run]) -> list[Run]:
    runs: list[Run] = []
    for run in pieces:
        _append(runs, run, touching=bool(runs) and run.top <= runs[-1].bottom + TOUCHING)
    return runs


def _append(runs: list[Run], run: Run, touching: bool) -> None:
    if touching and runs[-1].category == run.category:
        runs[-1].bottom = run.bottom
        runs[-1].rows += run.rows
    else:
        runs.append(run)


def _without_short(
    runs: list[Run], min_length: float, problems: list[Problem], feedback: Feedback
) -> list[Run]:
    """Drop short runs. One category on both sides closes over them; two leave a gap."""
    kept: list[Run] = []
    reach = -math.inf  # how far the hole is logged without a break since the last kept run
    for run in runs:
        touching = run.top <= reach + TOUCHING
        if run.length < min_length - TOUCHING:
            detail = tr(
                "Its run of one category is {length} long, under MIN_LENGTH.",
                length=feedback.length(run.length),
            )
            problems.extend(Problem(row, "too_short", detail) for row in run.rows)
            reach = run.bottom if touching else -math.inf
        else:
            _append(kept, run, touching)
            reach = run.bottom
    return kept
