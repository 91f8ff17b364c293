"""What is drawn on a section or the map, as the inputs of a refit."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from shapely import wkb
from shapely.geometry import LineString, MultiLineString, MultiPolygon

from ..core.domains.dragging import swept_ground
from ..core.domains.sections import in_space
from ..core.errors import InputError
from ..core.geometry import made_valid, parts, with_vertices
from ..core.samples.section_line import SectionLine, Sheet
from ..core.translation import tr
from ..formats.saved_models import load_model
from ..processing.compat import plain_value
from ..processing.outputs.runs import Run
from .drawings import CONTACTS, CONTROL, FAULTS, FIELDS, SHAPES, add_shape, memory_layer
from .results import Result

# A shape that is true to scale, the section that it is on if any, and its domains.
Drawn = tuple[Any, Any, list[str]]


def drawn_inputs(result: Result, run: Run) -> dict[str, Any]:
    """By parameter, a layer of what is drawn, where it lies in the model."""
    drawn = {kind: list(_read(result.layer(kind), run, kind)) for kind in FIELDS}
    if drawn[CONTACTS] and Path(run.model).is_file():
        model = load_model(run.model)
        drawn[CONTROL] += [one for contact in drawn[CONTACTS] for one in _swept(model, *contact)]
    layers = {}
    for name, kind in (("CONTROL", CONTROL), ("KNOWN_CONTACTS", CONTACTS), ("FAULTS", FAULTS)):
        if drawn[kind]:
            shape = f"Multi{SHAPES[kind]}{'Z' * bool(run.lines)}"
            layers[name] = memory_layer(shape, dict.fromkeys(FIELDS[kind], "string"), run.crs, name)
        for flat, line, values in drawn[kind]:
            for one in [flat] if line is None else _in_space(flat, line, run.z_factor):
                add_shape(layers[name], one, values)
    return layers


def _read(layer: Any, run: Run, kind: str) -> Iterator[Drawn]:
    if layer is None:
        return
    if layer.isEditable() and not layer.commitChanges(False):
        raise InputError(
            tr(
                "The edits of '{layer}' cannot be saved: {reason} Save or discard them.",
                layer=layer.name(),
                reason=" ".join(layer.commitErrors()),
            )
        )
    for feature in (one for one in layer.getFeatures() if not one.geometry().isEmpty()):
        values = [plain_value(feature[name]) for name in FIELDS[kind]]
        if kind != FAULTS and (not all(values) or len(set(values)) < len(values)):
            raise InputError(
                tr(
                    "A shape of '{layer}' lacks a domain, or has the same on both sides. Set it in "
                    "the attribute table.",
                    layer=layer.name(),
                )
            )
        flat = wkb.loads(bytes(feature.geometry().constGet().segmentize().asWkb()))
        if not run.lines:
            yield flat, None, values
            continue
        section = _section(run, plain_value(feature["section"]))
        line = SectionLine(section["name"], np.array(section["vertices"]))
        yield Sheet(*section["sheet"]).undraw(flat), line, values


def _section(run: Run, name: str) -> dict[str, Any]:
    by_name = {one["name"]: one for one in run.lines}
    if name not in by_name:
        raise InputError(
            tr(
                "A drawn shape is on no section. Set its 'section' to one of: {names}.",
                names=", ".join(by_name),
            )
        )
    return by_name[name]


def _swept(model: Any, contact: Any, line: Any, pair: list[str]) -> Iterator[Drawn]:
    def predict(points: Any) -> Any:
        return model.predict(points if line is None else line.place(points))

    for piece in parts(contact, "LineString"):
        for name, polygon in swept_ground(predict, piece, pair):
            yield MultiPolygon([polygon]), line, [name]


def _in_space(flat: Any, line: SectionLine, z_factor: float) -> list[Any]:
    """A line is followed closely where the section bends."""
    polygons = parts(made_valid(flat), "Polygon") if flat.area else []
    shapes = [in_space(line, one) for one in polygons]
    for piece in parts(flat, "LineString"):
        steps = np.linspace(0, piece.length, 100 if len(line.bends) > 2 else 0)
        vertices = [piece.interpolate(step).coords[0] for step in steps] or piece.coords
        shapes.append(MultiLineString([LineString(line.place(np.array(vertices)))]))
    return [with_vertices(one, lambda points: points / (1, 1, z_factor)) for one in shapes]
