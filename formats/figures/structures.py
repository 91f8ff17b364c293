"""Dips on a page."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.domains.section_view import SectionView
from ...core.translation import tr
from .furniture import SMALL, Entry
from .page import INK, Area, Box, Page, Text, circle
from .scales import Placing

TICK = 4.0  # mm


def draw_dips(page: Page, view: SectionView, place: Placing) -> list[Entry]:
    for dip in view.dips:
        spot = place(dip.point[None])[0]
        way = dip.heading(view.exaggeration) * (1, -view.exaggeration)
        _tadpole(page, spot, TICK * way)
        label = Text(float(spot[0]), float(spot[1]) - 2.2, f"{abs(dip.angle):.0f}°", SMALL, 0.5)
        if page.is_free(page.box(label)):
            page.write(label)
    return [Entry(tr("Apparent dip"), _dip_symbol)] * bool(view.dips)


def _tadpole(page: Page, spot: Array, tail: Array) -> None:
    page.marks.append(Area([circle(spot, 0.45)], INK))
    page.line([spot, spot + tail], 0.35)


def _dip_symbol(page: Page, box: Box) -> None:
    _tadpole(page, np.array([box.left + 1, box.top + 0.6]), np.array([3.4, 2.0]))
