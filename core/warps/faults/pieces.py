"""From the pieces that the user gives to whole faults, each with a name and a surface."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ... import linalg
from ...arrays import Array, as_points
from ...errors import InputError
from ...feedback import Feedback
from ...samples.faults import Fault, first_known
from ...translation import tr
from .surfaces import FaultSurface, Picked, Traced

STRAIGHT_ON = 0.7  # the cosine of the sharpest turn at which two lines are one fault
NARROW = 0.1  # of their length: picks in a strip this narrow do not fix a plane
PLUNGING = 0.4  # the slope from which a row of picks is taken to run down the dip
Ground = Callable[[Array], Array]


@dataclass(frozen=True)
class Whole:
    name: str
    surface: FaultSurface
    trace: Array | None  # whose ends are its tips; without one, it runs through the model
    throw: float | None
    sealed_by: str | None


def whole_faults(
    pieces: Sequence[Fault],
    dimensions: int,
    ground: Ground,
    size: float,
    snap: float,
    feedback: Feedback,
) -> list[Whole]:
    """`size` is that of the model, and `snap` how far apart lines may be that are meant to meet."""
    by_name: dict[str, list[Fault]] = {}
    for piece in pieces:
        by_name.setdefault(piece.name, []).append(piece)
    unnamed = by_name.pop("", [])
    groups = [*by_name.items(), *(("", [one]) for one in unnamed if one.kind != "trace")]
    alike: dict[tuple[object, ...], list[Fault]] = {}
    for one in (one for one in unnamed if one.kind == "trace"):
        alike.setdefault((one.dip, one.dip_direction, one.throw, one.sealed_by), []).append(one)
    found: list[Whole] = []
    for name, own in (*groups, *(("", own) for own in alike.values())):
        found += _built(name, own, dimensions, ground, size, snap, feedback)
    free = (f"F{number}" for number in range(1, 2 * len(found) + 2) if f"F{number}" not in by_name)
    return [one if one.name else replace(one, name=next(free)) for one in found]


def _built(
    name: str,
    pieces: list[Fault],
    dimensions: int,
    ground: Ground,
    size: float,
    snap: float,
    feedback: Feedback,
) -> Iterator[Whole]:
    given = first_known(pieces, "throw"), first_known(pieces, "sealed_by")
    if dimensions == 2 and len(picks := [one.points for one in pieces if one.kind == "picks"]) > 1:
        pieces = [
            *(one for one in pieces if one.kind != "picks"),
            Fault(np.concatenate(picks), kind="picks"),
        ]
    lines = [
        _as_line(one, dimensions, ground)
        for one in pieces
        if one.kind == "trace" or dimensions == 2
    ]
    if any(len(line) < 2 for line in lines):
        feedback.warn(tr("A line of FAULTS has no length, and is skipped."))
    traces = _joined([line for line in lines if len(line) > 1], snap)
    deeper = [one for one in pieces if one.kind != "trace" and dimensions == 3]
    if deeper:
        trace = max(traces, key=len, default=None)
        points = np.concatenate([*map(_densified, traces), *(_below(one) for one in deeper)])
        yield Whole(name, Picked.through(_spread(name, points, pieces, size)), trace, *given)
        return
    for trace in traces:
        lean, backwards = _lean(name, trace, pieces, feedback)
        trace = trace[::-1] if backwards else trace
        yield Whole(name, Traced.through(trace, lean), trace, *given)


def _as_line(piece: Fault, dimensions: int, ground: Ground) -> Array:
    points = piece.points[:, :dimensions]
    if piece.kind == "picks":  # in 2D they lie along a line
        offsets = points - points.mean(axis=0)
        points = points[np.argsort(offsets @ linalg.svd(offsets, full_matrices=False)[2][0])]
    points = points[np.r_[True, np.diff(points[:, :2], axis=0).any(axis=1)]]
    if points.shape[1] == dimensions or len(points) < 2:
        return points
    points = _densified(points)
    return np.c_[points, ground(points)]


def _below(piece: Fault) -> Array:
    points = as_points(piece.points, 3)
    return _densified(points) if piece.kind == "section" and len(points) > 1 else points


def _densified(line: Array) -> Array:
    alongs = np.r_[0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))]
    even = np.linspace(0, alongs[-1], 25)
    at = np.union1d(alongs, even[np.abs(even[:, None] - alongs).min(axis=1) > alongs[-1] / 100])
    return np.column_stack([np.interp(at, alongs, axis) for axis in line.T])


def _joined(lines: list[Array], snap: float) -> list[Array]:
    """Lines that go on from one another, the closest first."""
    while len(lines) > 1:
        tips = np.array([line[end, :2] for line in lines for end in (0, -1)])
        ways = tips - [
            line[at, :2] for line in lines for at in (len(line) // 4 + 1, -2 - len(line) // 4)
        ]
        ways /= np.maximum(np.linalg.norm(ways, axis=1, keepdims=True), 1e-300)
        offsets, owners = tips - tips[:, None], np.arange(len(tips)) // 2
        gaps = np.linalg.norm(offsets, axis=2)
        ahead = np.einsum("ijk,ik->ij", offsets, ways) >= STRAIGHT_ON * gaps - snap / 10
        gaps[(ways @ ways.T > -STRAIGHT_ON) | ~ahead | (owners[:, None] == owners)] = np.inf
        first, second = np.unravel_index(gaps.argmin(), gaps.shape)
        if gaps[first, second] > snap:
            break
        before, after = (
            lines[first // 2][:: 1 if first % 2 else -1],
            lines[second // 2][:: -1 if second % 2 else 1],
        )
        rest = [line for at, line in enumerate(lines) if at not in (first // 2, second // 2)]
        whole = np.r_[before, after[1 if gaps[first, second] < snap / 10 else 0 :]]
        lines = [*rest, whole[:: 1 if first % 2 else -1]]
    return lines


def _heading(azimuth: float) -> Array:
    return np.array([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])


def _lean(name: str, trace: Array, pieces: list[Fault], feedback: Feedback) -> tuple[Array, bool]:
    """The step in plan for a unit of depth, and whether it is to the left of the line."""
    dip, azimuth = first_known(pieces, "dip") or 90.0, first_known(pieces, "dip_direction")
    chord = trace[-1 if (trace[-1] != trace[0]).any() else len(trace) // 2, :2] - trace[0, :2]
    right = np.array([chord[1], -chord[0]]) / np.linalg.norm(chord)
    way = right if azimuth is None else _heading(azimuth)
    if dip < 90 and trace.shape[1] == 3 and (azimuth is None or abs(way @ right) < 0.25):
        way = right
        feedback.warn(
            tr(
                "The fault '{name}' has no dip direction across its line, so it dips to the right of "
                "the line as that was drawn. Give it a dip_direction.",
                name=name,
            )
        )
    return way / np.tan(np.radians(dip)) * (dip < 90), bool(way @ right < 0)


def _spread(name: str, points: Array, pieces: list[Fault], size: float) -> Array:
    """What lies in one section or one fence of holes is continued along the strike."""
    dip, azimuth = first_known(pieces, "dip"), first_known(pieces, "dip_direction")
    offsets = points - points.mean(axis=0)
    spreads, ways = linalg.eigh(offsets[:, :2].T @ offsets[:, :2])
    lies_flat = linalg.eigvalsh(offsets.T @ offsets)
    has_trace = any(one.kind == "trace" for one in pieces)
    if spreads[0] > NARROW**2 * spreads[1] or (has_trace and lies_flat[1] > 1e-4 * lies_flat[2]):
        return points
    if azimuth is None and not spreads[1]:
        raise InputError(
            tr(
                "The fault '{name}' has one pick, which does not fix it. Add picks or its trace under "
                "the same name, or give its dip and dip_direction.",
                name=name,
            )
        )
    level = np.ptp(points[:, 2]) < PLUNGING * np.ptp(points[:, :2], axis=0).max()
    # Picks at about one level lie along the strike; others, and a drawn line, go down the dip.
    along = level and all(one.kind == "picks" for one in pieces)
    if along and lies_flat[1] > NARROW**2 * lies_flat[2]:
        return points
    towards = ways[:, 0 if along else 1] if azimuth is None else _heading(azimuth)
    steps = [np.array([-towards[1], towards[0], 0])]
    if along or np.ptp(points[:, 2]) < NARROW * np.ptp(points, axis=0).max() or len(points) == 1:
        angle = np.radians(dip or 90)
        steps.append(np.r_[towards * np.cos(angle), -np.sin(angle)])
    return np.concatenate(
        [points, *(points + way * size / 2 * step for step in steps for way in (1, -1))]
    )
