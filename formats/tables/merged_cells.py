"""What a workbook's merged cells mean for its rows."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from typing import NamedTuple

from ..numbers import respelled
from .text import Row

_UNIT = re.compile(
    r"[(\[（][^()\[\]]+[)\]）]$|(?<=[ ,_])(?:m|ft|metres|meters|feet)$", re.IGNORECASE
)


class Span(NamedTuple):
    top: int  # line numbers
    bottom: int
    left: int  # positions in a row
    right: int


def unmerge(rows: list[Row], spans: list[Span]) -> None:
    """A value holds for every row that it spans, but only in its first column.

    So a title across the table stays one cell. A row with nothing of its own stays empty.
    """
    lines = [line for line, _ in rows]
    merged = []
    for span in spans:
        at = bisect_left(lines, span.top)
        if lines[at : at + 1] == [span.top] and span.left < len(rows[at][1]):
            covered = [cells for _, cells in rows[at : bisect_right(lines, span.bottom)]]
            merged.append((span, rows[at][1][span.left], covered))
    for span, value, covered in merged:
        for cells in covered:  # some programs keep values that the merge hides
            cells[span.left : span.right + 1] = [""] * len(cells[span.left : span.right + 1])
        for cells in covered[:1]:
            cells[span.left] = value
    for span, value, covered in merged:
        for cells in covered[1:]:
            if any(map(str.strip, cells)):
                cells.extend([""] * (span.left + 1 - len(cells)))
                cells[span.left] = value
    _name_groups(
        rows, [(span, value.strip()) for span, value, _ in merged if span.right > span.left]
    )


def _name_groups(rows: list[Row], groups: list[tuple[Span, str]]) -> None:
    """Under a heading such as Depth (ft), From becomes From (ft).

    A name that the header has twice takes its whole heading.
    """
    above_data: dict[int, list[str]] = {}
    for line, cells in rows:
        if sum(bool(respelled(cell, "point") or respelled(cell, "comma")) for cell in cells) > 1:
            break
        above_data[line] = cells
    else:
        return
    counts = {line: Counter(cells) for line, cells in above_data.items()}
    for span, heading in groups:
        names = above_data.get(span.bottom + 1, [])
        columns = [at for at in range(span.left, min(span.right + 1, len(names))) if names[at]]
        if not heading or not 1 < len(columns) < sum(map(bool, names)):
            continue  # a title
        unit = _UNIT.search(heading)
        for at in columns:
            name = names[at].strip()
            if counts[span.bottom + 1][names[at]] > 1 and not _UNIT.fullmatch(f" {name}", 1):
                names[at] = f"{heading[: unit.start()] if unit else heading} {name}"
            if unit and not _UNIT.search(f" {name}"):
                names[at] += f" {unit[0]}"
