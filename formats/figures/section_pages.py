"""A page for each section."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.arrays import Array
from ...core.domains.section_view import SectionView
from ...core.samples.section_line import SectionLine
from ...core.translation import tr
from . import holes
from .furniture import (
    NORMAL,
    SMALL,
    Entry,
    Panels,
    Style,
    arrange,
    draw_legend,
    draw_north_arrow,
    draw_title_block,
    new_page,
)
from .geology import Geology, draw_geology
from .labels import compass, end_names, section_title, spread
from .page import ACCENT, GREY, INK, Area, Box, Lines, Page, Text, circle
from .scales import Placing, number, round_scale, ticks
from .structures import draw_dips, draw_faults

GROUND, CROSSING = 0.45, (3.0, 0.8, 0.5, 0.8)


class SectionPages:
    """Made before the model is fitted, so that a scale that cannot fit is refused at once."""

    def __init__(self, style: Style, sets: Sequence[Sequence[SectionView]], collars: Array) -> None:
        """The sections of a set share one scale."""
        self._style, self._collars = style, collars
        self._lines = [view.line for views in sets for view in views]
        self._plans: dict[SectionLine, tuple[Panels, float, float]] = {}
        for views in sets:
            sizes = [
                np.subtract(one.extent.upper, one.extent.lower) * (1, one.exaggeration)
                for one in views
            ]
            above = max(holes.headroom(view, style.printer) for view in views)
            margins = (21, 15 + above, 17, 17)
            panels, least = arrange(style, np.max(sizes, axis=0), margins, True)
            plan = panels, round_scale(least, style.unit, style.scale), above
            self._plans.update(dict.fromkeys((view.line for view in views), plan))

    def page(self, view: SectionView, geology: Geology) -> tuple[Page, int]:
        """The page, and the count of holes that it has no room to name."""
        style, (panels, scale, above) = self._style, self._plans[view.line]
        millimetres = 1000 * style.unit.metres / scale * np.array([1, view.exaggeration])
        place = Placing.centred(view.extent.lower, view.extent.upper, millimetres, panels.drawing)
        frame = place.box.inset(0, -above, 0, 0)
        page = new_page(style, panels, view.line.name)
        symbols = draw_geology(page, geology, place, style.colours)
        _draw_axes(page, view, place, frame, style.unit.symbol)
        if ground := view.ground_lines():
            page.marks.append(Lines([place(line) for line in ground], GROUND))
            symbols.insert(0, Entry(tr("Ground"), _ground_symbol))
        symbols += _draw_landmarks(page, view, place, frame)
        symbols += draw_dips(page, view, place)
        symbols += holes.draw_logs(page, view, place, style.colours)
        unnamed = holes.draw_labels(page, view, place, frame)
        symbols += draw_faults(page, geology.faults, place, True)
        logged = {one.category for hole in view.holes for one in hole.stretches if one.category}
        draw_legend(page, panels.legend, style, geology.shown | logged, symbols)
        _draw_locator(page, panels.locator, view, self._lines, self._collars)
        stretched = (
            tr("No vertical exaggeration")
            if view.exaggeration == 1
            else tr("Vertical exaggeration × {times}", times=number(view.exaggeration))
        )
        heading, notes = section_title(view.line.name), _notes(view, style.unit.symbol)
        draw_title_block(page, panels.title, style, heading, notes, scale, stretched)
        return page, unnamed


def _notes(view: SectionView, unit: str) -> list[str]:
    start, end = view.line.vertices[[0, -1]]
    looking = compass(math.degrees(math.atan2(*(end - start))) - 90)
    notes = [
        tr(
            "Looking {direction}. Data within {width} {unit} of the line is projected onto it.",
            direction=looking,
            width=number(view.width),
            unit=unit,
        )
    ]
    key = tr("Holes: name (distance and side off the line), and end depth, in {unit}.", unit=unit)
    return notes + [key] * bool(view.holes)


def _draw_axes(page: Page, view: SectionView, place: Placing, frame: Box, unit: str) -> None:
    across, up = place.millimetres
    low, high = view.extent.lower[1], view.extent.upper[1] + (place.box.top - frame.top - 2) / up
    levels, widest = ticks(low, high, 14 / up), 0.0
    rules = [np.array([(frame.left, y), (frame.right, y)]) for y in map(place.y, levels)]
    page.marks.append(
        Lines([one for one in rules if one[0, 1] > place.box.top], 0.1, INK, (), 0.18)
    )
    for level in levels.tolist():
        y, widest = place.y(level), max(widest, page.length(number(level), SMALL))
        for edge, outward in ((frame.left, -1), (frame.right, 1)):
            page.line([(edge, y), (edge + 1.5 * outward, y)])
            page.write(Text(edge + 2.3 * outward, y, number(level), SMALL, (1 - outward) / 2))
    heading = tr("Elevation ({unit})", unit=unit)
    page.write(Text(frame.left - widest - 6, frame.middle[1], heading, NORMAL, 0.5, upright=True))

    decimals = 0 if view.line.length > 20 else 1
    room = page.length(number(np.abs(view.line.vertices).max(), decimals), SMALL) + 9
    distances = ticks(0, view.line.length, room / across)
    for distance in distances.tolist():
        page.line([(place.x(distance), frame.bottom), (place.x(distance), frame.bottom + 1.5)])
    rows = {
        tr("Distance ({unit})", unit=unit): [number(one) for one in distances],
        **{
            name: [number(one, decimals) for one in values]
            for name, values in zip((tr("East"), tr("North")), view.line.plan_position(distances).T)
        },
    }
    for row, (name, values) in enumerate(rows.items()):
        y, colour = frame.bottom + 3.8 + 3.4 * row, GREY if row else INK
        for distance, value in zip(distances.tolist(), values):
            page.write(Text(place.x(distance), y, value, SMALL, 0.5, colour=colour))
        end = frame.left - (room - 9) / 2 - 1.5
        page.write(page.fitted(Text(end, y, name, SMALL, 1, colour=colour), end - frame.left + 20))
    page.line([*frame.ring, frame.ring[1]], 0.3)


def _draw_landmarks(page: Page, view: SectionView, place: Placing, frame: Box) -> list[Entry]:
    """Along the top: the ends, the bends, and where other sections cross."""
    line, y = view.line, frame.top - 8
    bearings = (line.azimuths[0] + 180, line.azimuths[-1])
    for x, name, bearing in zip((frame.left, frame.right), end_names(line.name), bearings):
        page.write(Text(x, y, name or compass(bearing), 5.5, 0.5, bold=True))
        if name:
            page.write(Text(x, y + 5.3, compass(bearing), NORMAL, 0.5))
    turns = np.abs((np.diff(line.azimuths) + 180) % 360 - 180)
    sharpest = [bend for bend in np.argsort(-turns)[:20].tolist() if turns[bend] >= 2]
    marks = [(at, name, True) for at, name in view.crossings]
    marks += [
        (line.bends[bend + 1], f"{line.azimuths[bend + 1]:03.0f}°", False) for bend in sharpest
    ]
    marks.sort()
    if not marks:
        return []
    lengths = np.array([min(page.length(text, NORMAL), 25) + 1.5 for _, text, _ in marks])
    shrink = min((frame.width - 12) / lengths.sum(), 1)
    spots = np.array([place.x(at) for at, _, _ in marks])
    middles = spread(spots, shrink * lengths, frame.left + 6, frame.right - 6)
    for x, middle, room, (_, text, crosses) in zip(spots, middles, shrink * lengths, marks):
        colour = ACCENT if crosses else INK
        upright = np.array([(x, place.box.top), (x, frame.bottom)])
        page.marks.append(Lines([upright], 0.15, colour, CROSSING if crosses else (), 0.75))
        page.line([(x, frame.top + 1.5), (x, frame.top - 1), (middle, frame.top - 3)], 0.18, colour)
        if shrink > 0.6:
            label = Text(float(middle), frame.top - 5, text, NORMAL * shrink, 0.5, colour=colour)
            page.write(page.fitted(label, room - 1.4 * shrink))
    return [Entry(tr("Another section crosses"), _crossing_symbol)] * bool(view.crossings) + [
        Entry(tr("Bend, with the new azimuth"), _bend_symbol)
    ] * bool(sharpest)


def _draw_locator(
    page: Page, box: Box, view: SectionView, lines: Sequence[SectionLine], collars: Array
) -> None:
    everything = np.concatenate([collars, *(line.vertices for line in lines)])
    lower, upper, room = everything.min(axis=0), everything.max(axis=0), box.inset(7, 6, 9, 6)
    scale = 1 / max((upper - lower) / (room.width, room.height))
    place = Placing.centred(lower, upper, (scale, scale), room)
    spots = np.unique(np.round(place(collars) * 3) / 3, axis=0)
    radius = 0.4 if len(spots) < 150 else 0.25
    page.marks.append(Area([circle(spot, radius) for spot in spots], "#8c8c8c"))
    page.marks.append(Lines([place(line.vertices) for line in lines], 0.13, GREY))
    page.line(place(view.line.vertices), 0.6, ACCENT)
    draw_north_arrow(page, box.right - 4, box.top + 2, 5)
    for line in [view.line, *(one for one in lines if one is not view.line)]:
        own, (start, end) = line is view.line, end_names(line.name)
        ends = place(line.vertices[[0, -1]]) + 2.6 * line.headings[[0, -1]] * [(-1, 1), (1, -1)]
        for (x, y), name in zip(ends.tolist(), (start or line.name, end * own)):
            text = Text(
                x, y, name, 2.6 if own else 1.9, 0.5, bold=own, colour=ACCENT if own else GREY
            )
            text = page.fitted(text, 16)
            half = page.box(text).width / 2 + 0.5
            text = text._replace(x=min(max(x, box.left + half), box.right - half))
            if name and page.is_free(page.box(text)):
                page.write(text)


def _ground_symbol(page: Page, box: Box) -> None:
    page.line([(box.left, box.middle[1]), (box.right, box.middle[1])], GROUND)


def _crossing_symbol(page: Page, box: Box) -> None:
    across = np.array([(box.left, box.middle[1]), (box.right, box.middle[1])])
    page.marks.append(Lines([across], 0.15, ACCENT, CROSSING))


def _bend_symbol(page: Page, box: Box) -> None:
    page.line([(box.middle[0], box.top), (box.middle[0], box.bottom)], 0.15)
