"""Faults: lines on the map or on sections, and points or depths in holes."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
from shapely.ops import linemerge

from ...core.arrays import Array
from ...core.errors import InputError, listing
from ...core.geometry import parts
from ...core.samples.categories import category_name, matching
from ...core.samples.cleaning import Samples
from ...core.samples.constraints import Orientations
from ...core.samples.faults import Fault
from ...core.samples.section_line import Sheet
from ...core.translation import tr
from ...formats.columns import usual_column, usual_columns
from ...formats.numbers import parse_numbers
from ..source import Source
from . import points, sections
from .placing import Placer

ROLES = ("fault", "dip", "dip_direction", "throw", "sealed_by")
COMPASS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split()  # noqa: SIM905
STEEP = 0.27  # a straight line that falls more than this is down a section, not on the ground


def read(placer: Placer, samples: Samples) -> list[Fault]:
    job, found = placer.job, list[Fault]()
    for parameter in filter(job.given, ("FAULTS", "FAULT_PICKS")):
        given = job.raw(parameter)
        if isinstance(given, (list, tuple)) and all(isinstance(one, Fault) for one in given):
            found += given
            continue
        source = job.source(parameter)
        if source.dimension > 1:
            raise InputError(tr("{name} holds polygons. Give points or lines.", name=parameter))
        columns = {role: usual_column(source.names, role, parameter) for role in ROLES}
        columns = {role: name for role, name in columns.items() if name}
        names = [str(name) for name in columns.values()]
        pieces = list(
            _lines(placer, source, names)
            if source.dimension
            else _picks(placer, source, names, samples)
        )
        job.feedback.info(
            tr(
                "{name} has {count:,} piece(s). Fields in use: {fields}.",
                name=parameter,
                count=len(pieces),
                fields=listing(names) or tr("none"),
            )
        )
        if not pieces:
            raise InputError(
                tr(
                    "{name} is empty. Check the layer, its selection and its filter.",
                    name=parameter,
                )
            )
        found += [
            _fault(placer, places, kind, dict(zip(columns, row))) for places, kind, row in pieces
        ]
    return _unnamed_picks_together(found)


def _fault(placer: Placer, places: Array, kind: str, values: dict[str, Any]) -> Fault:
    towards = category_name(values.get("dip_direction")).upper()
    values["dip_direction"] = 22.5 * COMPASS.index(towards) if towards in COMPASS else towards
    numbers = np.array([parse_numbers([values.get(role)], role)[0] for role in ROLES[1:4]])
    # A shapefile has 0 where a number was left empty.
    unknown = points.read_placeholders(placer.job).in_positions(numbers) | (
        (numbers == 0) & [True, not numbers[0], True]
    )
    if unknown.any():
        placer.job.feedback.info(
            tr("In FAULTS, a dip or a throw of 0, or a placeholder, means that it is not known.")
        )
    dip, azimuth, throw = np.where(unknown, np.nan, numbers).tolist()
    if np.isfinite(azimuth):
        way = placer.frame.from_compass(
            places[:1], Orientations.upward_normals([azimuth], [90]), placer.job.feedback
        )
        azimuth = float(np.degrees(np.arctan2(*way[0, :2])))
    if kind == "line":
        kind = "section" if not np.isfinite(dip) and _runs_down(places) else "trace"
    return Fault(
        places,
        category_name(values.get("fault")),
        kind=kind,
        dip=dip,
        dip_direction=azimuth,
        throw=throw * placer.frame.units.to_map(),
        sealed_by=category_name(values.get("sealed_by")) or None,
    )


def _runs_down(line: Array) -> bool:
    chord, falls = line[-1] - line[0], np.diff(line[:, 2])
    aside = np.abs((line - line[0])[:, :2] @ [chord[1], -chord[0]]).max()
    one_way = (falls >= 0).all() or (falls <= 0).all()
    return bool(
        one_way and abs(chord[2]) > STEEP * np.hypot(*chord[:2]) and aside <= 0.01 * chord @ chord
    )


def _lines(
    placer: Placer, source: Source, names: Sequence[str]
) -> Iterator[tuple[Array, str, list[Any]]]:
    job, in_space = placer.job, placer.dimensions == 3
    drawn_on = usual_column(source.names, "drawn_on", source.parameter)
    if drawn_on and job.given("SECTIONS") and not source.has_z:
        yield from _on_sections(placer, source, names, drawn_on)
        return
    for shape, row in source.shapes(placer.frame, names, keep_z=True):
        lines = parts(shape, "LineString")
        for line in parts(linemerge(lines), "LineString") if len(lines) > 1 else lines:
            vertices = np.asarray(line.coords)
            if in_space and vertices.shape[1] == 3 and np.nan_to_num(vertices[:, 2]).any():
                yield vertices, "line", row
            elif in_space and placer.ground and line.length:
                yield _draped(placer.ground, line), "trace", row
            else:
                yield vertices[:, :2], "trace", row


def _draped(ground: Callable[[Array], Array], line: Any) -> Array:
    """Beyond the DEM, it keeps the last height that it had."""
    vertices = np.asarray(line.coords)[:, :2]
    alongs = np.r_[0, np.cumsum(np.linalg.norm(np.diff(vertices, axis=0), axis=1))]
    at = np.union1d(alongs, (np.arange(30) + 0.5) * alongs[-1] / 30)
    places = np.column_stack([np.interp(at, alongs, axis) for axis in vertices.T])
    heights = ground(places)
    known = np.isfinite(heights)
    return np.c_[places, np.interp(at, at[known], heights[known])] if known.any() else vertices


def _on_sections(
    placer: Placer, source: Source, names: Sequence[str], drawn_on: str
) -> Iterator[tuple[Array, str, list[Any]]]:
    lines = {
        one.name: one
        for one in sections.read_lines(placer.job, placer.job.source("SECTIONS"), placer.frame)
    }
    sheet_fields = sections.SHEET_FIELDS if set(sections.SHEET_FIELDS) <= set(source.names) else ()
    for shape, (section, *row) in source.shapes(None, [drawn_on, *names, *sheet_fields]):
        if category_name(section) not in lines:
            raise InputError(
                tr(
                    "A drawn shape is on no section. Set its 'section' to one of: {names}.",
                    names=listing(lines),
                )
            )
        sheet = Sheet(*parse_numbers(row[len(names) :], source.parameter).tolist())
        for line in parts(sheet.undraw(shape), "LineString"):
            yield (
                lines[category_name(section)].place(np.asarray(line.coords)),
                "section",
                row[: len(names)],
            )


def _picks(
    placer: Placer, source: Source, names: Sequence[str], samples: Samples
) -> Iterator[tuple[Array, str, list[Any]]]:
    holes, depths = (usual_columns(source.names, role) for role in ("hole", "depth"))
    if holes and depths and not source.has_geometry and not usual_columns(source.names, "x"):
        table = source.table([*names, holes[0], depths[0]])[0]
        columns = table.columns
        places = np.array(
            [_in_hole(samples, *one) for one in zip(columns[holes[0]], table.numbers(depths[0]))]
        )
    else:
        found, places = placer.points(source, names)
        columns = {name: values.tolist() for name, values in found.columns.items()}
    for row, place in enumerate(places):
        yield place[None], "picks", [columns[name][row] for name in names]


def _in_hole(samples: Samples, hole: object, depth: float) -> Array:
    if np.isnan(depth):
        raise InputError(
            tr("A fault pick in '{hole}' has no depth. Give it one, or remove the row.", hole=hole)
        )
    found = matching(list(samples.hole_names), hole)
    if len(found) == 1 and samples.holes is not None and samples.depths is not None:
        rows = np.flatnonzero(samples.holes == found[0])
        rows = rows[np.argsort(samples.depths[rows])]
        if len(rows) and samples.depths[rows[0]] <= depth <= samples.depths[rows[-1]]:
            return np.array(
                [np.interp(depth, samples.depths[rows], axis) for axis in samples.points[rows].T]
            )
    raise InputError(
        tr(
            "A fault is picked at {depth:g} in '{hole}', but no hole of that name is logged at that "
            "depth. Correct it, or give the pick's x, y and z.",
            depth=depth,
            hole=hole,
        )
    )


def _unnamed_picks_together(faults: list[Fault]) -> list[Fault]:
    """Picks that have no name are of one fault; and of the only line, if there is just one."""
    names = {one.name for one in faults if one.kind != "picks"}
    lone = sum(one.kind != "picks" for one in faults) == 1
    if not any(one.kind == "picks" and not one.name for one in faults):
        return faults
    shared = (lone and names.pop()) or "F"
    return [
        one if one.name or not (lone or one.kind == "picks") else one.named(shared)
        for one in faults
    ]
