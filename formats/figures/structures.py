"""Dips and faults on a page."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Array
from ...core.domains.breaks import FaultLine
from ...core.domains.faults import sense_label
from ...core.domains.section_view import SectionView
from ...core.translation import tr
from .furniture import NORMAL, SMALL, Entry
from .page import INK, Area, Box, Lines, Page, Text, circle
from .scales import Placing

TICK, ARROW, FAULT = 4.0, 7.0, 0.55  # mm
DASHES = (2.0, 1.0)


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


def draw_faults(
    page: Page, faults: Sequence[FaultLine], place: Placing, section: bool
) -> list[Entry]:
    """Each is named, and has half arrows where it slipped within the page."""
    for fault, vertices in faults:
        line = place(vertices)
        page.marks.append(Lines([line], FAULT, INK, DASHES if fault.sense == "none" else ()))
        along = np.r_[0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))]
        if along[-1] < 2 * ARROW:
            continue
        shares = np.array([0.5, 0.3, 0.7, 0.15, 0.85]) * along[-1]
        spots, ahead = (
            np.column_stack([np.interp(at, along, axis) for axis in line.T])
            for at in (shares, shares + 1)
        )
        ways = (ahead - spots) / np.linalg.norm(ahead - spots, axis=1, keepdims=True)
        # The page's y runs down, so this is the right of the line as the reader sees it.
        rights = ways[:, ::-1] * (-1, 1)
        sense = np.sign(fault.throw * ways[0, 1]) if section else -np.sign(fault.strike_slip)
        for side in (1, -1) if sense else ():
            middle, way, out = (
                spots[0] + side * 1.3 * rights[0],
                side * sense * ways[0],
                side * rights[0],
            )
            tip = middle + ARROW / 2 * way
            page.line([middle - ARROW / 2 * way, tip, tip - 2 * way + 1.1 * out], 0.3)
        told = fault.sense not in ("none", "barrier", "vertical")
        text = f"{fault.name} ({sense_label(fault.sense)})" if section and told else fault.name
        for spot, right in zip(spots[1:], rights[1:]):
            x, y = (
                spot + 2.5 * right * np.copysign(1, right[0] if section else -right[1])
            ).tolist()
            label = Text(x, y, text, NORMAL, 0 if x > spot[0] else 1, bold=True)
            if page.is_free(page.box(label)):
                page.write(label)
                break
    moved = {one.fault.sense != "none" for one in faults}
    entries = {
        True: Entry(tr("Fault"), _fault_symbol),
        False: Entry(tr("Fault with no offset found"), _idle_symbol),
    }
    return [entry for kind, entry in entries.items() if kind in moved]


def _fault_symbol(page: Page, box: Box, dashes: tuple[float, ...] = ()) -> None:
    across = np.array([(box.left, box.middle[1]), (box.right, box.middle[1])])
    page.marks.append(Lines([across], FAULT, INK, dashes))


def _idle_symbol(page: Page, box: Box) -> None:
    _fault_symbol(page, box, DASHES)
