"""What makes a section's layers readable: its holes, and its frame with axes and labels."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from shapely.geometry import LineString, MultiLineString

from ...core.arrays import Array
from ...core.domains.breaks import FaultLine
from ...core.domains.faults import sense_label
from ...core.domains.section_view import SectionView
from ...core.geometry import parts
from ...formats.figures import labels
from ...formats.figures.scales import number, ticks

TRACE_FIELDS: dict[str, type] = {
    "hole": str,
    "depth_from": float,
    "depth_to": float,
    "domain": str,
    "off_line": float,
}
FRAME_FIELDS: dict[str, type] = {"kind": str, "label": str}
HEADROOM, TICK, HATCH = 0.09, 0.008, 0.008  # as shares of the section's size
Shape = tuple[Array, list[Any]]  # vertices in section coordinates, and values


def traces(view: SectionView) -> Iterator[Shape]:
    """A stretch that was not logged has no domain."""
    for hole in view.holes:
        for one in hole.stretches:
            yield (
                one.vertices,
                [hole.name, round(one.top, 6), round(one.base, 6), one.category, hole.offset],
            )


def faults(lines: Sequence[FaultLine]) -> Iterator[Shape]:
    for fault, vertices in lines:
        upward = vertices[:: 1 if vertices[-1, 1] > vertices[0, 1] else -1]
        yield upward, ["fault", f"{fault.name} ({sense_label(fault.sense)})"]


def frame(view: SectionView, far: Any, exaggeration: float, unit: str) -> Iterator[Shape]:
    """A line's label belongs at its last vertex."""
    line, (left, low), (right, top) = view.line, view.extent.lower, view.extent.upper
    size = max(right, (top - low) * exaggeration)
    high, across, up = top + HEADROOM * size / exaggeration, TICK * size, TICK * size / exaggeration

    def shape(kind: str, label: str | None, *vertices: Any) -> Shape:
        return np.array(vertices, dtype=float), [kind, label]

    corners = (left, low), (right, low), (right, high), (left, high), (left, low)
    yield shape("border", None, *corners)
    title = labels.section_title(line.name)
    title += f" (× {number(exaggeration)})" * (exaggeration != 1)
    yield shape("title", title, (right / 2, high + 4 * up), (right / 2, high + 5 * up))
    for level in ticks(low, high, size / 25 / exaggeration).tolist():
        yield shape("elevation", f"{number(level)} {unit}", (right, level), (left - across, level))
    distances = ticks(0, right, size / 10)
    for distance, (x, y) in zip(distances.tolist(), line.plan_position(distances).tolist()):
        label = f"{number(distance)} {unit}\n{number(x, 0)}\n{number(y, 0)}"
        yield shape("distance", label, (distance, low), (distance, low - up))
    bearings = line.azimuths[0] + 180, line.azimuths[-1]
    for x, name, bearing in zip((left, right), labels.end_names(line.name), bearings):
        yield shape("end", f"{name}\n{labels.compass(bearing)}".strip(), (x, high), (x, high + up))
    for distance, azimuth in zip(line.bends[1:-1], line.azimuths[1:]):
        yield shape("bend", f"{azimuth:03.0f}°", (distance, low), (distance, high))
    for distance, name in view.crossings:
        yield shape("crossing", name, (distance, low), (distance, high))
    for vertices in view.ground_lines():
        yield shape("ground", None, *vertices)
    for dip in view.dips:
        yield shape(
            "dip",
            f"{abs(dip.angle):.0f}°",
            dip.point + 2 * across * dip.heading(exaggeration),
            dip.point,
        )
    for hole in view.holes:
        name = f"{hole.name} {labels.offset_text(hole, view.width)}".strip()
        yield shape("hole", name, hole.top, hole.top + np.array([0, up]))
        if hole.shows_end:
            yield shape(
                "depth", labels.depth_text(hole), hole.toe, hole.toe - np.array([0, up / 4])
            )
    run = (top - low) * exaggeration
    strokes = [LineString([(x, low), (x + run, top)]) for x in np.arange(-run, right, HATCH * size)]
    for stroke in parts(MultiLineString(strokes).intersection(far), "LineString"):
        yield shape("far", None, *stroke.coords)
