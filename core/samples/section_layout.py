"""Section lines, laid out from the holes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import linalg
from ..arrays import Array, diameter
from ..errors import InputError
from ..translation import tr
from .drill_pattern import CORRIDOR, Pattern, axes_of, azimuth_of
from .section_line import SectionLine

MOST_CHOSEN, MOST_SPACED = 8, 500
LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"  # I and O would pass for numbers


class Course(NamedTuple):
    """A line that has no name yet."""

    vertices: Array
    width: float  # to either side
    kind: str  # fence, cross, long, corridor or holes


def named(courses: Sequence[Course]) -> list[SectionLine]:
    """A to Z, then AA."""

    def letters(number: int) -> str:
        rounds, letter = divmod(number, len(LETTERS))
        return (letters(rounds - 1) if rounds else "") + LETTERS[letter]

    return [SectionLine(letters(number), *course) for number, course in enumerate(courses)]


def automatic(pattern: Pattern) -> list[Course]:
    """Along fences or corridors, or else across strike. Parallel lines get a long section too."""
    azimuth = pattern.fence_azimuth()
    if azimuth is None and (corridors := pattern.corridors()):
        return [_along_corridor(pattern, places) for places in corridors]
    fenced = azimuth is not None
    azimuth = pattern.across_strike() if azimuth is None else azimuth
    courses = _through_rows(pattern, azimuth, fenced)
    return courses + ([_long_section(pattern, azimuth, courses)] if len(courses) > 1 else [])


def parallel(pattern: Pattern, azimuth: float | None, spacing: float | None) -> list[Course]:
    """What is not given is chosen. Spaced lines are in step with the fullest row of holes."""
    fences = pattern.fence_azimuth()
    if azimuth is None:
        azimuth = pattern.across_strike() if fences is None else fences
    if spacing is None:
        fenced = fences is not None and abs((azimuth - fences + 90) % 180 - 90) < 3
        return _through_rows(pattern, azimuth, fenced)
    axes = axes_of(azimuth)
    along, across = (pattern.points[:, :2] @ axes.T).T
    start = _rows(pattern, azimuth, math.inf)[0][0]
    first, last = (round((edge - start) / spacing) for edge in (across.min(), across.max()))
    if last - first >= MOST_SPACED:
        raise InputError(
            tr(
                "SECTION_SPACING would give {count:,} sections; the limit is {most:,}. Raise it.",
                count=last - first + 1,
                most=MOST_SPACED,
            )
        )
    ends = _with_margin(pattern, along)
    return [
        Course(
            np.array([(end, start + step * spacing) for end in ends]) @ axes, spacing / 2, "cross"
        )
        for step in range(first, last + 1)
    ]


def through_holes(pattern: Pattern, holes: Sequence[int]) -> Course:
    """From the middle of one hole to that of the next, and on past the first and last."""
    own = [pattern.points[pattern.holes == hole] for hole in holes]
    line = SectionLine("", np.array([points[:, :2].mean(axis=0) for points in own]))
    along, off = line.project(np.concatenate(own))
    start, end = _with_margin(pattern, along)
    vertices = line.plan_position(np.r_[start, line.bends[1:-1], end])
    return Course(
        vertices, float(f"{max(1.1 * np.abs(off).max(), pattern.spacing / 4):.2g}"), "holes"
    )


def _rows(pattern: Pattern, azimuth: float, apart: float) -> list[tuple[float, int]]:
    """The offset of each row of holes and how many it has, the fullest first."""
    across, rows = np.sort(pattern.places @ axes_of(azimuth)[1]), []
    reach = 0.3 * (apart if math.isfinite(apart) else pattern.spacing)
    first, last = (np.searchsorted(across, across + side * reach) for side in (-1, 1))
    counts = np.maximum(last - first, 1)
    while counts.any():
        best = counts.argmax()
        rows.append(
            (float(np.median(across[first[best] : first[best] + counts[best]])), int(counts[best]))
        )
        counts[np.abs(across - rows[-1][0]) < apart] = counts[best] = 0
    return rows


def _through_rows(pattern: Pattern, azimuth: float, fenced: bool) -> list[Course]:
    axes = axes_of(azimuth)
    extent = np.ptp(np.percentile(pattern.places @ axes[1], (5, 95)))
    apart = 0.7 * pattern.spacing if fenced else max(extent / 6, pattern.spacing)
    offsets, counts = np.array(sorted(_rows(pattern, azimuth, apart))).T
    width = np.median(np.diff(offsets)) / 2 if len(offsets) > 1 else max(apart, extent)
    if not fenced:  # then the farther holes would crowd the section, and not match it
        width = min(width, max(1.5 * pattern.spacing, width / 3))
    width = float(f"{width:.2g}")
    full = counts >= min(max(0.2 * counts.max(), 2), counts.max())
    offsets, counts = offsets[full], counts[full]
    along, across = (pattern.points[:, :2] @ axes.T).T
    courses = []
    for rows in np.array_split(np.arange(len(offsets)), min(len(offsets), MOST_CHOSEN)):
        offset = offsets[rows[counts[rows].argmax()]]
        apart_from_line = np.abs(across - offset)
        ends = _with_margin(pattern, along[apart_from_line <= max(width, apart_from_line.min())])
        vertices = np.array([(end, offset) for end in ends]) @ axes
        courses.append(Course(vertices, width, "fence" if fenced else "cross"))
    return courses


def _long_section(pattern: Pattern, azimuth: float, courses: Sequence[Course]) -> Course:
    """Through the middle of what is not the commonest category, from one section to the next."""
    axes, width = axes_of(azimuth), courses[0].width
    along, across = (pattern.points[:, :2] @ axes.T).T
    offsets = np.array([course.vertices[0] @ axes[1] for course in courses])
    minor = pattern.labels != np.bincount(pattern.labels).argmax()
    middles, counts = [], []
    for offset in offsets:
        near = np.abs(across - offset) <= max(width, np.abs(across - offset).min())
        middles.append(np.median(along[near & minor if (near & minor).any() else near]))
        counts.append((near & minor).sum() + 1)
    mean = np.average(np.c_[middles, offsets], axis=0, weights=counts)
    rise, run = np.sqrt(counts) * (np.c_[middles, offsets] - mean).T
    turn = np.clip(10 * round(math.degrees(math.atan(rise @ run / (run @ run))) / 10), -30, 30)
    own = axes_of((azimuth - 90 + turn) % 180)
    # Moved onto the fullest line of holes nearby.
    sideways, wanted = pattern.places @ own[1], mean @ axes @ own[1]
    fullness = np.exp(-(((sideways[:, None] - sideways) / width) ** 2) * 4).sum(axis=0)
    offset = sideways[(fullness / (1 + ((sideways - wanted) / (3 * width)) ** 2)).argmax()]
    # It crosses all the others.
    crossings = (offsets - offset * (own[1] @ axes[1])) / (own[0] @ axes[1])
    on_own = pattern.points[:, :2] @ own.T
    ends = _with_margin(
        pattern, np.r_[crossings, on_own[np.abs(on_own[:, 1] - offset) <= width, 0]]
    )
    return Course(np.array([(end, offset) for end in ends]) @ own, width, "long")


def _along_corridor(pattern: Pattern, places: Array) -> Course:
    axes = axes_of(round(azimuth_of(linalg.eigh(np.cov(places.T))[1][:, 1])) % 180)
    along, across = (places @ axes.T).T
    vertices = np.array([(end, np.median(across)) for end in _with_margin(pattern, along)]) @ axes
    return Course(vertices, float(f"{CORRIDOR * pattern.spacing:.2g}"), "corridor")


def _with_margin(pattern: Pattern, along: Array) -> tuple[float, float]:
    """A line is never much shorter than the holes are deep, or apart."""
    least = max(0.8 * np.ptp(pattern.points[:, 2]), 2 * pattern.spacing)
    least = min(least, diameter(pattern.points))
    margin = max(0.06 * np.ptp(along), (least - np.ptp(along)) / 2)
    return float(along.min() - margin), float(along.max() + margin)
