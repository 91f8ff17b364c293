"""What stands around a section or a map: the border, legend, title block and scale bar."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ...core.lengths import FOOT, LengthUnit
from ...core.translation import tr
from ...core.version import VERSION
from ..colours import Colours
from .page import GREY, INK, WHITE, Box, Page, Printer, Text
from .scales import least_scale, number, round_up

MARGIN = 10.0
SMALL, NORMAL = 2.1, 2.5  # sizes of text


class Entry(NamedTuple):
    label: str
    draw: Callable[[Page, Box], None]


@dataclass(frozen=True)
class Style:
    """What all the pages of a figure share."""

    printer: Printer
    paper: tuple[float, float]
    scale: float | None
    title: str
    colours: Colours  # in the order of the legend
    unit: LengthUnit
    crs: str  # its name, or empty


class Panels(NamedTuple):
    drawing: Box
    locator: Box
    legend: Box
    title: Box


def arrange(
    style: Style, size: Sequence[float], margins: Sequence[float], with_locator: bool
) -> tuple[Panels, float]:
    """The panels go below the drawing or beside it, whichever allows the larger scale."""
    left, top, right, bottom = Box(0, 0, *style.paper).shrunk(MARGIN)
    small = style.paper[0] < 400
    level, edge = bottom - (38 if small else 46), right - (68 if small else 84)
    first, second = left + with_locator * (46 if small else 66), right - (84 if small else 104)
    upper, lower = top + with_locator * (50 if small else 74), bottom - (40 if small else 46)
    below = Panels(
        Box(left, top, right, level),
        Box(left, level, first, bottom),
        Box(first, level, second, bottom),
        Box(second, level, right, bottom),
    )
    beside = Panels(
        Box(left, top, edge, bottom),
        Box(edge, top, right, upper),
        Box(edge, upper, right, lower),
        Box(edge, lower, right, bottom),
    )
    rooms = [one._replace(drawing=one.drawing.inset(*margins)) for one in (below, beside)]
    scales = [least_scale(size, one.drawing, style.unit) for one in rooms]
    return rooms[scales.index(min(scales))], min(scales)


def new_page(style: Style, panels: Panels, name: str) -> Page:
    page = Page(*style.paper, style.printer, name)
    for box in panels[1:]:
        page.line(box.ring, 0.25)
    ring = Box(0, 0, *style.paper).shrunk(MARGIN).ring
    page.line([*ring, ring[1]], 0.5)
    return page


def draw_legend(
    page: Page, box: Box, style: Style, shown: Collection[str], symbols: Sequence[Entry]
) -> None:
    inner = box.inset(4, 9, 2, 2.5)
    page.write(Text(inner.left, box.top + 5, tr("Legend"), 3, bold=True))
    units = [
        Entry(name, partial(_swatch, colour))
        for name, colour in style.colours.items()
        if name in shown
    ]
    for step in (5.0, 4.4, 3.8, 3.2, 2.7, 2.2):
        size, rows = min(NORMAL, 0.72 * step), int(inner.height / step)
        columns = _columns(units, symbols, rows)
        widths = [
            2.2 * step + 1 + min(max(page.length(one.label, size) for one in column), 55)
            for column in columns
        ]
        if sum(widths) <= inner.width:
            break
    else:  # the longest names are cut short
        widths = [inner.width / len(columns)] * len(columns)
    left = inner.left
    for column, width in zip(columns, widths):
        for row, entry in enumerate(column):
            top = inner.top + row * step
            entry.draw(page, Box(left, top + 0.14 * step, left + 1.4 * step, top + 0.86 * step))
            label = Text(left + 1.8 * step, top + step / 2, entry.label, size)
            page.write(page.fitted(label, width - 1.8 * step - 1))
        left += width + min((inner.width - sum(widths)) / len(columns), 6)


def _columns(units: list[Entry], symbols: Sequence[Entry], rows: int) -> list[list[Entry]]:
    """Units in columns of even length, and then the symbols."""
    if len(units) + len(symbols) <= rows:
        return [[*units, *symbols]]
    columns = []
    for entries in filter(None, (units, list(symbols))):
        length = math.ceil(len(entries) / math.ceil(len(entries) / rows))
        columns += [entries[start : start + length] for start in range(0, len(entries), length)]
    return columns


def _swatch(colour: str, page: Page, box: Box) -> None:
    page.fill(box.ring, colour, 0.15)


def draw_title_block(
    page: Page, box: Box, style: Style, heading: str, notes: Sequence[str], scale: float, more: str
) -> None:
    """`more` follows the scale."""
    inner = box.inset(4, 2, 4, 2)
    stated = tr("Scale 1:{scale}", scale=number(scale))
    if style.unit.is_like(FOOT) and not scale % 12:
        stated += " " + tr("(1 in = {feet} ft)", feet=number(scale / 12))
    lines = [
        *([(style.title, 3.4, False)] if style.title else []),
        (heading, 5.2, True),
        *((note, NORMAL, False) for note in [*notes, ". ".join(filter(None, [stated, more]))]),
    ]
    squeeze = min((inner.height - 12) / sum(1.55 * size for _, size, _ in lines), 1)
    y = inner.top
    for text, size, bold in lines:
        step = 1.55 * size * squeeze
        written = Text(inner.left, y + step / 2, text, min(size, step / 1.25), bold=bold)
        page.write(page.fitted(written, inner.width))
        y += step
    _draw_scale_bar(page, inner.left + 1, inner.bottom - 6, 0.75 * inner.width, scale, style.unit)
    credit = " · ".join(filter(None, [style.crs, f"Implicit Domains {VERSION}"]))
    page.write(
        page.fitted(Text(inner.left, inner.bottom - 1, credit, 1.9, colour=GREY), inner.width)
    )


def _draw_scale_bar(
    page: Page, left: float, y: float, room: float, scale: float, unit: LengthUnit
) -> None:
    millimetres = 1000 * unit.metres / scale
    step = round_up(room / 6 / millimetres)
    count = int(room / (step * millimetres))
    for part in range(count + 1):
        x = left + part * step * millimetres
        if part < count:
            page.fill(Box(x, y, x + step * millimetres, y + 1.3).ring, (INK, WHITE)[part % 2], 0.15)
        page.write(Text(x, y - 2, number(part * step), SMALL, 0.5))
    page.write(Text(x + 1.5, y + 0.7, unit.symbol, SMALL))


def draw_north_arrow(page: Page, x: float, top: float, height: float) -> None:
    base, half = top + 3 + height, height / 4
    page.write(Text(x, top + 1.2, tr("N"), NORMAL, 0.5, bold=True))
    page.fill([(x, top + 3), (x - half, base), (x, base - half)], INK, 0.12)
    page.fill([(x, top + 3), (x + half, base), (x, base - half)], WHITE, 0.12)
