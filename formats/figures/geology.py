"""Domains, contacts and samples on a page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry.polygon import orient

from ...core.arrays import Array
from ...core.domains.breaks import FaultLine
from ...core.domains.polygons import Boundaries
from ...core.geometry import parts
from ...core.translation import tr
from ..colours import Colours
from .furniture import Entry
from .page import INK, WHITE, Area, Box, Lines, Page, circle
from .scales import Placing

FADE, CONTACT, DASHES = 0.15, 0.2, (1.4, 0.9)


@dataclass(frozen=True)
class Geology:
    """Of a map or a section, in its own coordinates."""

    boundaries: Boundaries
    names: Sequence[str]  # by code, from 1
    far: Sequence[Any]  # polygons, ever farther from the samples
    samples: Array  # those that are drawn as dots
    categories: Sequence[str]  # of those
    control: Array  # interpreted points
    faults: Sequence[FaultLine] = ()

    @property
    def shown(self) -> set[str]:
        return {self.names[body.code - 1] for body in self.boundaries.bodies} | set(self.categories)


def draw_geology(page: Page, geology: Geology, place: Placing, colours: Colours) -> list[Entry]:
    """Returns what the legend must explain, besides the colours."""
    for code, name in enumerate(geology.names, 1):
        own = [body.polygon for body in geology.boundaries.bodies if body.code == code]
        if own:
            page.marks.append(Area(_rings(own, place), colours[name]))
    far, lines = geology.far[0], [one.line for one in geology.boundaries.contacts]
    entries = [Entry(tr("Contact"), _contact_symbol)]
    if not far.is_empty:
        for shape in (one for one in geology.far if not one.is_empty):
            page.marks.append(Area(_rings(parts(shape, "Polygon"), place), WHITE, FADE))
        guessed = [line.intersection(far) for line in lines]
        lines = [line.difference(far) for line in lines]
        page.marks.append(Lines(_lines(guessed, place), CONTACT, INK, DASHES, 0.7))
        entries.append(Entry(tr("Faded: far from any sample"), _far_symbol))
    page.marks.append(Lines(_lines(lines, place), CONTACT))
    if len(geology.samples):
        _draw_samples(page, place(geology.samples), geology.categories, colours, place.box)
        entries.append(Entry(tr("Sample"), _sample_symbol))
    if len(geology.control):
        page.marks.append(Lines(_crosses(place(geology.control)), 0.13))
        entries.append(Entry(tr("Interpreted point"), _control_symbol))
    return entries


def _draw_samples(
    page: Page, spots: Array, categories: Sequence[str], colours: Colours, box: Box
) -> None:
    radius = float(np.clip(0.12 * np.sqrt(box.width * box.height / len(spots)), 0.25, 0.8))
    # Of dots that would hide each other, one is enough.
    rows = np.unique(np.round(spots / (2 * radius)), axis=0, return_index=True)[1]
    names = np.array(categories)[rows]
    for name in np.unique(names).tolist():
        rings = [circle(spot, radius) for spot in spots[rows[names == name]]]
        page.marks += [Area(rings, colours[name]), Lines(rings, radius / 5)]


def _rings(polygons: Sequence[Any], place: Placing) -> list[Array]:
    turned = map(orient, polygons)
    return [
        place(np.asarray(ring.coords)) for one in turned for ring in (one.exterior, *one.interiors)
    ]


def _lines(shapes: Sequence[Any], place: Placing) -> list[Array]:
    return [place(np.asarray(one.coords)) for shape in shapes for one in parts(shape, "LineString")]


def _crosses(spots: Array) -> list[Array]:
    arms = 0.45 * np.array([[(-1, 0), (1, 0)], [(0, -1), (0, 1)]])
    return [spot + arm for spot in spots for arm in arms]


def _across(box: Box) -> list[Array]:
    return [np.array([(box.left, box.middle[1]), (box.right, box.middle[1])])]


def _contact_symbol(page: Page, box: Box) -> None:
    page.marks.append(Lines(_across(box), CONTACT))


def _far_symbol(page: Page, box: Box) -> None:
    page.fill(box.ring, "#9aa3ab")
    for step in range(1, 7):
        page.marks.append(Area([box.inset(box.width * step / 8, 0, 0, 0).ring], WHITE, FADE))
    page.marks.append(Lines(_across(box), CONTACT, INK, DASHES, 0.7))


def _sample_symbol(page: Page, box: Box) -> None:
    page.line(circle(box.middle, 0.8), 0.16)


def _control_symbol(page: Page, box: Box) -> None:
    page.marks.append(Lines(_crosses(np.array([box.middle])), 0.13))
