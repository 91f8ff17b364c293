"""Holes on a section's page: their logs, names, offsets and end depths."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import LineString

from ...core.arrays import Array
from ...core.domains.section_view import HoleView, SectionView
from ...core.geometry import points_along
from ...core.translation import tr
from ..colours import Colours
from .furniture import SMALL, Entry
from .labels import depth_text, offset_text, spread
from .page import GREY, INK, WHITE, Box, Lines, Page, Printer, Text
from .scales import Placing

TINY, PITCH = 1.6, 1.25  # the least size of a name, and the room that it takes in such sizes
MOST_HEADROOM = 36.0


def label_of(hole: HoleView, view: SectionView) -> str:
    return f"{hole.name} {offset_text(hole, view.width)}".strip()


def headroom(view: SectionView, printer: Printer) -> float:
    """The height that the names take above the ground."""
    longest = max((printer.width(label_of(hole, view), False) for hole in view.holes), default=0)
    crowded = len(view.holes) > 12
    return min(SMALL * longest + (17 if crowded else 8), MOST_HEADROOM)


def draw_logs(page: Page, view: SectionView, place: Placing, colours: Colours) -> list[Entry]:
    """The farthest hole first, so that the nearest is on top."""
    if not view.holes:
        return []
    thickness = float(np.clip(0.22 * place.box.width / len(view.holes), 0.7, 1.5))
    for hole in sorted(view.holes, key=lambda one: -abs(one.offset)):
        lines = [place(stretch.vertices) for stretch in hole.stretches]
        logged = [(line, one.category) for line, one in zip(lines, hole.stretches) if one.category]
        page.marks.append(Lines(lines, 0.2))
        page.marks.append(Lines([line for line, _ in logged], thickness + 0.5))
        for name in dict.fromkeys(name for _, name in logged):
            own = [line for line, category in logged if category == name]
            page.marks.append(Lines(own, thickness, colours[name]))
        for shown, line in ((hole.shows_collar, lines[0][::-1]), (hole.shows_end, lines[-1])):
            if shown:
                heading = line[-1] - line[0]
                across = heading[::-1] * (1, -1) / (np.linalg.norm(heading) or 1)
                page.line(line[-1] + np.outer((-1, 1), across) * (thickness / 2 + 0.45), 0.25)
    return [Entry(tr("Hole, with its log"), _log_symbol)]


def draw_labels(page: Page, view: SectionView, place: Placing, frame: Box) -> int:
    """Returns how many holes there was no room to name."""
    holes = sorted(view.holes, key=lambda one: abs(one.offset))
    named = holes[: int((frame.width - 2) / (TINY * PITCH))]
    named.sort(key=lambda one: one.top[0])
    paths = _paths(view, place)
    labels = []
    for hole in named:
        label = label_of(hole, view)
        if hole.shows_end and not _write_at_toe(
            page, depth_text(hole), place(hole.toe), paths, frame
        ):
            label = f"{label} · {depth_text(hole)}"
        labels.append(label)
    holes_named = [(hole, label) for hole, label in zip(named, labels) if label]
    if holes_named:
        _write_names(page, view, place, frame, *zip(*holes_named))
    return len(holes) - len(named)


def _paths(view: SectionView, place: Placing) -> Array:
    """Points along every hole, for labels to keep off."""
    lines = (place(np.concatenate([one.vertices for one in hole.stretches])) for hole in view.holes)
    return np.concatenate(
        [np.empty((0, 2)), *(points_along(LineString(one), 1)[0] for one in lines)]
    )


def _write_at_toe(page: Page, words: str, toe: Array, paths: Array, frame: Box) -> bool:
    x, y = toe.tolist()
    for text in (
        Text(x, y + 2.2, words, 1.9, 0.5),
        Text(x + 1.6, y + 0.5, words, 1.9),
        Text(x - 1.6, y + 0.5, words, 1.9, 1),
        Text(x, y + 1.2, words, 1.8, 1, upright=True),
    ):
        box = page.box(text)
        wide = box.inset(-0.7, -0.2, -0.7, -0.2)
        on_a_hole = ((paths > wide[:2]) & (paths < wide[2:])).all(axis=1).any()
        within = box.left > frame.left and box.right < frame.right and box.bottom < frame.bottom
        if within and not on_a_hole and page.is_free(wide):
            page.write(text)
            return True
    return False


def _write_names(
    page: Page,
    view: SectionView,
    place: Placing,
    frame: Box,
    holes: Sequence[HoleView],
    labels: Sequence[str],
) -> None:
    """Level if there is room. Else upright, each over its hole or, where they crowd, in one row."""
    tops = place(np.array([hole.top for hole in holes]))
    low, high = frame.left + 1, frame.right - 1
    lengths = np.array([page.length(label, SMALL) for label in labels])
    size, sizes = SMALL, lengths + 2
    level = (
        sizes.sum() < high - low
        and np.abs(spread(tops[:, 0], sizes, low, high) - tops[:, 0]).max() < 2
    )
    if not level:
        size = min(SMALL, (high - low) / len(holes) / PITCH)
        sizes = np.full(len(holes), size * PITCH)
    middles = spread(tops[:, 0], sizes, low, high)
    shifts = np.abs(middles - tops[:, 0])
    skyline = _skyline(view, place)
    # Names that push each other aside share a row, so that their leaders cannot cross.
    apart = np.diff(middles) > (sizes[1:] + sizes[:-1]) / 2 + 1e-6
    for rows in np.split(np.arange(len(holes)), np.flatnonzero(apart) + 1):
        edges = np.r_[
            middles[rows] - sizes[rows] / 2, middles[rows] + sizes[rows] / 2, tops[rows, 0]
        ]
        left, right = edges.min(), edges.max()
        under = skyline[(skyline[:, 0] > left - 1) & (skyline[:, 0] < right + 1), 1]
        knee = min(under.min(initial=np.inf), tops[rows, 1].min()) - 1
        base = knee - float(np.clip(shifts[rows].max() / 2, 1.5, 7))
        for row in rows.tolist():
            (x, y), middle = tops[row], float(middles[row])
            leader = np.array([(x, y), (x, knee), (middle, base)])
            page.marks.append(Lines([leader], 0.1, GREY, () if y - knee < 12 else (0.5, 0.5)))
            if level:
                page.write(Text(middle, base - 1.6, labels[row], size, 0.5))
            else:
                text = Text(middle, base - 0.5, labels[row], size, upright=True)
                page.write(page.fitted(text, base - 1.5 - frame.top))


def _skyline(view: SectionView, place: Placing) -> Array:
    """Points on the top of all that is drawn."""
    along = np.linspace(0, view.line.length, 600)
    heights = np.full(len(along), view.extent.upper[1])
    if view.ground is not None:
        heights = np.fmin(heights, np.interp(along, *view.ground.T))
    return place(np.vstack([np.c_[along, heights], *(hole.top for hole in view.holes)]))


def _log_symbol(page: Page, box: Box) -> None:
    y = box.middle[1]
    for start, width, colour in (
        (box.left, 1.5, INK),
        (box.left, 1.15, WHITE),
        (box.middle[0], 1.15, GREY),
    ):
        page.line([(start, y), (box.right, y)], width, colour)
