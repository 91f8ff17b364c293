"""The page of a map."""

from __future__ import annotations

import numpy as np

from ...core.grid import Grid
from ...core.translation import tr
from .furniture import (
    NORMAL,
    SMALL,
    Style,
    arrange,
    draw_legend,
    draw_north_arrow,
    draw_title_block,
    new_page,
)
from .geology import Geology, draw_geology
from .page import INK, Lines, Page, Text
from .scales import Placing, number, round_scale, ticks
from .structures import draw_faults


class MapPage:
    """Made before the model is fitted, so that a scale that cannot fit is refused at once."""

    def __init__(self, style: Style, grid: Grid, title: str = "") -> None:
        self._style, self._grid, self._title = style, grid, title
        size = np.subtract(grid.upper, grid.lower).tolist()
        self._panels, least = arrange(style, size, (16, 8, 16, 14), False)
        self._scale = round_scale(least, style.unit, style.scale)

    def page(self, geology: Geology) -> Page:
        style, grid, panels = self._style, self._grid, self._panels
        millimetres = 1000 * style.unit.metres / self._scale
        place = Placing.centred(grid.lower, grid.upper, (millimetres,) * 2, panels.drawing)
        page = new_page(style, panels, "")
        symbols = draw_geology(page, geology, place, style.colours)
        symbols += draw_faults(page, geology.faults, place, False)
        _draw_axes(page, grid, place, style.unit.symbol)
        draw_north_arrow(page, place.box.right + 8, place.box.top, 11)
        draw_legend(page, panels.legend, style, geology.shown, symbols)
        note = tr("Modelled from {count:,} samples.", count=len(geology.samples))
        if self._title:
            note = tr("Dots are where holes pass through this map.")
        notes = [note] * bool(len(geology.samples))
        title = self._title or tr("Geological map")
        draw_title_block(page, panels.title, style, title, notes, self._scale, "")
        return page


def _draw_axes(page: Page, grid: Grid, place: Placing, unit: str) -> None:
    box, rules = place.box, []
    room = page.length(number(np.abs([grid.lower, grid.upper]).max(), 0), SMALL) + 18
    east, north = (
        ticks(low, high, room / place.millimetres[0]).tolist()
        for low, high in zip(grid.lower, grid.upper)
    )
    for value, x in zip(east, map(place.x, east)):
        rules.append(np.array([(x, box.top), (x, box.bottom)]))
        page.line([(x, box.bottom), (x, box.bottom + 1.5)])
        page.write(Text(x, box.bottom + 3.6, number(value), SMALL, 0.5))
    for value, y in zip(north, map(place.y, north)):
        rules.append(np.array([(box.left, y), (box.right, y)]))
        page.line([(box.left, y), (box.left - 1.5, y)])
        label = Text(box.left - 3.6, y, number(value), SMALL, 0.5, upright=True)
        if page.is_free(page.box(label)):
            page.write(label)
    page.marks.append(Lines(rules, 0.1, INK, (), 0.18))
    page.line([*box.ring, box.ring[1]], 0.3)
    x, y = box.middle
    page.write(Text(x, box.bottom + 8, tr("East ({unit})", unit=unit), NORMAL, 0.5))
    page.write(Text(box.left - 8, y, tr("North ({unit})", unit=unit), NORMAL, 0.5, upright=True))
