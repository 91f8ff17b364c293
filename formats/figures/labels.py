"""Words for sections and holes, and how labels keep clear of each other."""

from __future__ import annotations

import re

import numpy as np

from ...core.arrays import Array
from ...core.domains.section_view import HoleView
from ...core.translation import tr
from .scales import number


def compass(azimuth: float, points: int = 16) -> str:
    names = tr("N,NNE,NE,ENE,E,ESE,SE,SSE,S,SSW,SW,WSW,W,WNW,NW,NNW").split(",")
    return names[round(azimuth * points / 360) % points * (16 // points)]


def end_names(name: str) -> tuple[str, str]:
    """A and A prime for a section called A, A-A' or the like; nothing for one such as 100N."""
    found = re.fullmatch(r"([A-Z]{1,2})(\s*[-–]\s*\1['′’])?", name)
    return (found[1], f"{found[1]}′") if found else ("", "")


def section_title(name: str) -> str:
    start, end = end_names(name)
    return tr("Section {name}", name=f"{start}–{end}" if start else name)


def offset_text(hole: HoleView, width: float) -> str:
    """Empty for a hole that is as good as on the line."""
    distance = round(abs(hole.offset), 0 if width >= 5 else 1)
    return f"({number(distance)} {compass(hole.side, 8)})" if distance else ""


def depth_text(hole: HoleView) -> str:
    return number(hole.length, 1)


def spread(wanted: Array, sizes: Array, low: float, high: float) -> Array:
    """The middles nearest to the wanted ones, which ascend, at which nothing overlaps."""
    packed = np.cumsum(sizes) - sizes / 2
    # Less its place when all are packed tight, each may be no farther left than the one before.
    blocks: list[tuple[float, int]] = []
    for total in (wanted - packed).tolist():
        count = 1
        while blocks and blocks[-1][0] / blocks[-1][1] > total / count:
            before, more = blocks.pop()
            total, count = total + before, count + more
        blocks.append((total, count))
    shifts = np.array([total / count for total, count in blocks for _ in range(count)])
    return np.clip(shifts, low, high - sizes.sum()) + packed
