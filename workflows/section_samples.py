"""From polygons or points drawn on sections to 3D samples."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.arrays import Array
from ..core.errors import InputError, listing, require_positive
from ..core.geometry import parts
from ..core.samples.categories import category_name, sorted_names
from ..core.samples.drawings import default_spacing, sample_polygons
from ..core.samples.section_line import SectionLine, Sheet
from ..core.translation import tr
from ..formats.coordinates import Coordinates
from ..formats.frame import Frame
from ..formats.names import unique_name
from ..formats.numbers import parse_numbers
from ..formats.units import Units, unit_column
from .inputs import colours, groups, points, sections
from .job import Job
from .results import Layer, Outputs, Row, look, point_wkb
from .source import Source

Drawing = list[tuple[Any, str]]  # shapes in true section coordinates, with their categories


def run(job: Job, outputs: Outputs) -> None:
    source = job.source("INPUT")
    frame, lines = _read_lines(job, source)
    field = job.category_field = source.require_column(job, "CATEGORY_FIELD", "domain")
    drawings = _read_drawings(job, source, field, lines)
    spacing = _spacing(job, drawings)
    rows: list[Row] = []
    unit = unit_column(frame.units, frame.has_crs)
    for count, (name, drawing) in enumerate(drawings.items()):
        job.feedback.step(0.8 * count / len(drawings))
        on_section, categories = _sample(job, drawing, spacing)
        along, length = on_section[:, 0], lines[name].length
        if ((along < -length / 2) | (along > 1.5 * length)).any():
            job.feedback.warn(
                tr(
                    "Shapes of section '{name}' lie far beyond the ends of its line. "
                    "Check that x is the distance along the line.",
                    name=name,
                )
            )
        rows += [
            (point_wkb(point), [name, category, *unit.values()])
            for point, category in zip(lines[name].place(on_section).tolist(), categories)
        ]
    job.feedback.info(
        tr(
            "{count:,} samples on {sections:,} section(s).",
            count=len(rows),
            sections=len(drawings),
        )
    )
    field = unique_name(field, ["section"])
    names = sorted_names({row[1][1] for row in rows})
    colours.settle(job, names)
    style = look("points", job.colours(names), field)
    fields = dict.fromkeys(("section", field, *unit), str)
    outputs.layer("OUTPUT", Layer(fields, "PointZ", frame.crs, rows, style))


def _read_lines(job: Job, drawn: Source) -> tuple[Frame, dict[str, SectionLine]]:
    source = job.source("SECTIONS")
    lines = [line for shape, _ in source.shapes(None, []) for line in parts(shape, "LineString")]
    vertices = [vertex for line in lines for vertex in line.coords]
    if not vertices:
        raise InputError(
            tr("SECTIONS has no lines. Check the layer, its selection and its filter.")
        )
    crs = points.read_crs(job, source, from_fields=False)
    frame = job.choose_frame(crs, Coordinates("SECTIONS", np.array(vertices)))
    if sections.CRS_FIELD in drawn.names:
        recorded = drawn.table([sections.CRS_FIELD])[0].columns[sections.CRS_FIELD]
        for crs in map(frame.library.create, filter(None, dict.fromkeys(recorded))):
            facts = frame.library.facts(crs)
            if facts and facts.unit:
                source_crs = frame.source_crs if frame.library.facts(frame.source_crs) else crs
                frame = Frame(frame.library, crs, source_crs, Units(facts.unit, facts.unit))
                job.use_unit(facts.unit)
    return frame, {line.name: line for line in sections.read_lines(job, source, frame)}


def _read_drawings(
    job: Job, source: Source, field: str, lines: dict[str, SectionLine]
) -> dict[str, Drawing]:
    on_field = source.find_column(job, "DRAWN_ON_FIELD", "drawn_on")
    if on_field is None and len(lines) > 1:
        on_field = source.require_column(job, "DRAWN_ON_FIELD", "section")
    recorded = (
        list(sections.SHEET_FIELDS) if set(sections.SHEET_FIELDS) <= set(source.names) else []
    )
    grouped, gathered = defaultdict(list), groups.read(job)
    unnamed = 0
    for shape, (category, section, *sheet) in source.shapes(
        None, [field, on_field or field, *recorded]
    ):
        name = category_name(section) if on_field else ""
        if category_name(category):
            grouped[name or (next(iter(lines)) if len(lines) == 1 else "")].append(
                (shape, gathered.name(category_name(category)), sheet)
            )
        else:
            unnamed += 1
    if unnamed:
        job.feedback.warn(tr("Skipped {count:,} shape(s) with an empty category.", count=unnamed))
    if not grouped:
        raise InputError(
            tr("INPUT has no shapes with a category. Check the layer and CATEGORY_FIELD.")
        )
    unknown = [f"'{name}'" for name in grouped if name not in lines]
    if unknown:
        raise InputError(
            tr(
                "Shapes are drawn on {unknown}, but the section lines are: {names}. "
                "Correct the names, or set SECTION_FIELD.",
                unknown=listing(unknown),
                names=listing(lines),
            )
        )
    drawings = {}
    for name, members in grouped.items():
        drawn_on = _sheet(job, name, [member[2] for member in members])
        drawings[name] = [(drawn_on.undraw(shape), category) for shape, category, _ in members]
    return drawings


def _sheet(job: Job, name: str, recorded: Sequence[list[Any]]) -> Sheet:
    """Shapes added by hand record nothing, and share the sheet of the others on their section."""
    numbers = (parse_numbers(values, sections.SHEET_FIELDS[0]) for values in recorded if values)
    sheets = {Sheet(*values.tolist()) for values in numbers if np.isfinite(values).all()}
    if len(sheets) > 1:
        raise InputError(
            tr(
                "Shapes of section '{name}' disagree on their exaggeration or offsets. "
                "Clear those fields on the shapes that were copied in.",
                name=name,
            )
        )
    given = sections.read_exaggeration(job)
    sheet = next(iter(sheets), Sheet(given))
    require_positive("EXAGGERATION", sheet.exaggeration)
    if job.given("EXAGGERATION") and given != sheet.exaggeration:
        job.feedback.warn(
            tr("The shapes record their own exaggeration, which is used instead of EXAGGERATION.")
        )
    return sheet


def _spacing(job: Job, drawings: dict[str, Drawing]) -> float:
    spacing = job.number("SPACING")
    require_positive("SPACING", spacing)
    polygons = [
        [p for shape, _ in drawing for p in parts(shape, "Polygon")]
        for drawing in drawings.values()
    ]
    if spacing is None and any(polygons):
        spacing = job.record(
            "SPACING", float(f"{max(default_spacing(some) for some in polygons if some):.2g}")
        )
        job.feedback.info(
            tr("Samples are {spacing} apart along contacts.", spacing=job.feedback.length(spacing))
        )
    return spacing or 1.0


def _sample(job: Job, drawing: Drawing, spacing: float) -> tuple[Array, list[str]]:
    if any(parts(shape, "LineString") and not shape.area for shape, _ in drawing):
        raise InputError(
            tr("INPUT holds lines, or polygons without area. Draw polygons or points.")
        )
    spots = [(point.coords[0], name) for shape, name in drawing for point in parts(shape, "Point")]
    areas = [(polygon, name) for shape, name in drawing for polygon in parts(shape, "Polygon")]
    places, names = np.reshape([spot for spot, _ in spots], (-1, 2)), [name for _, name in spots]
    if areas:
        polygons, categories = zip(*areas)
        background = job.text("BACKGROUND")
        found, found_names = sample_polygons(
            polygons, categories, spacing, background, job.feedback
        )
        places, names = np.concatenate([places, found]), names + found_names
    return places, names
