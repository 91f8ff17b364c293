"""What the geologist knows beyond the samples: orientations, tangents, contacts and control."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import Array, diameter
from ...core.errors import InputError
from ...core.geometry import parts, points_along
from ...core.samples.categories import category_name
from ...core.samples.cleaning import Samples
from ...core.samples.constraints import Constraints, Contacts, Located, Orientations, Tangents
from ...core.samples.control import points_in_polygon, warn_of_covered, with_control
from ...core.samples.desurvey import directions
from ...core.translation import tr
from ...formats.columns import usual_column
from ...formats.frame import Frame
from ..job import Job
from ..source import Source
from . import faults, vertical
from .placing import Placer, shapes_of

LINE_STEPS = 100  # lines are followed in steps of this share of the data's size
_POLARITIES = {
    **dict.fromkeys(("1", "+1", "up", "upright", "normal"), 1),
    **dict.fromkeys(("-1", "down", "overturned", "inverted"), -1),
    **dict.fromkeys(("", "0", "unknown"), 0),
}


def add_control(job: Job, frame: Frame, samples: Samples) -> Samples:
    if not job.given("CONTROL"):
        return samples
    source, dimensions = job.source("CONTROL"), samples.points.shape[1]
    field = source.category_column(job, "CONTROL_FIELD")
    if source.dimension == 0:
        given, placed = Placer(job, frame, dimensions, None).points(source, [field])
        return with_control(samples, placed, given.columns[field], job.feedback)
    spacing = diameter(samples.points) / 50
    found, names, polygons = [], [], []
    for shape, (name,) in shapes_of(source, frame, [field], dimensions):
        polygons += [(polygon, name) for polygon in parts(shape, "Polygon")]
        for places in (
            *(points_in_polygon(polygon, spacing) for polygon in parts(shape, "Polygon")),
            *(points_along(line, spacing)[0] for line in parts(shape, "LineString")),
        ):
            found.append(places)
            names += [name] * len(places)
    warn_of_covered(samples, polygons, spacing, job.feedback)
    return with_control(samples, np.concatenate(found), names, job.feedback)


def read(job: Job, frame: Frame, samples: Samples) -> Constraints:
    step, dimensions = diameter(samples.points) / LINE_STEPS, samples.points.shape[1]
    given = (
        any(map(job.given, ("ORIENTATIONS", "TANGENTS", "KNOWN_CONTACTS", "FAULTS", "FAULT_PICKS")))
        and dimensions == 3
    )
    placer = Placer(
        job, frame, dimensions, vertical.draping(job, frame, samples) if given else None
    )
    readers: dict[str, Callable[[], Any]] = {
        "ORIENTATIONS": lambda: _orientations(placer),
        "TANGENTS": lambda: _tangents(placer, step),
        "KNOWN_CONTACTS": lambda: _contacts(placer, step),
    }
    # From Python, each may also be given ready-made.
    found: list[Any] = [
        job.raw(name) if isinstance(job.raw(name), (Located, type(None))) else reader()
        for name, reader in readers.items()
    ]
    data = Constraints(*found)
    if data.given():
        counts = [
            0 if one is None else len(one.points)
            for one in (data.orientations, data.tangents, data.contacts)
        ]
        job.feedback.info(
            tr(
                "{orientations:,} orientation(s), {tangents:,} tangent(s) and {contacts:,} "
                "contact point(s).",
                **dict(zip(vars(data), counts)),
            )
        )
    return replace(data, faults=faults.read(placer, samples))


def _orientations(placer: Placer) -> Orientations:
    job, frame, dimensions = placer.job, placer.frame, placer.dimensions
    source = job.source("ORIENTATIONS")
    if job.given("STRIKE_FIELD") and job.given("DIP_DIRECTION_FIELD"):
        raise InputError(tr("Set STRIKE_FIELD or DIP_DIRECTION_FIELD, not both."))
    towards = (
        None
        if job.given("STRIKE_FIELD")
        else source.find_column(job, "DIP_DIRECTION_FIELD", "dip_direction")
    )
    bearing = towards or source.require_column(job, "STRIKE_FIELD", "strike")
    find_dip = source.require_column if dimensions == 3 else source.find_column
    dip = find_dip(job, "ORIENTATION_DIP_FIELD", "dip")
    polarity = source.find_column(job, "POLARITY_FIELD", "polarity")
    domain = _domain_column(job, source, "ORIENTATION_DOMAIN_FIELD")
    found, places = placer.points(source, [n for n in (bearing, dip, polarity, domain) if n])
    columns = found.columns
    bearings = found.measurements(job, bearing, (0, 360)) + (0 if towards else 90)
    dips = found.measurements(job, dip, (0, 90)) if dip else np.full(len(places), 90.0)
    if ((dips < 0) | (dips > 90)).any():
        raise InputError(
            tr(
                "The dips of ORIENTATIONS must be from 0 to 90. Mark overturned beds "
                "with a polarity of -1."
            )
        )
    # On a map only the strike shows, and a level bed has none.
    bearings[dips == 0] = 0 if dimensions == 3 else np.nan
    usable = _usable(job, source, np.isfinite(bearings + dips))
    normals = Orientations.upward_normals(bearings[usable], dips[usable])[:, :dimensions]
    normals = frame.from_compass(places[usable], normals, job.feedback)
    signs = [_polarity(value) for value in columns[polarity][usable]] if polarity else 0
    return Orientations(
        places[usable], normals, _domains(columns[domain][usable]) if domain else None, signs
    )


def _tangents(placer: Placer, step: float) -> Tangents:
    job, frame, dimensions = placer.job, placer.frame, placer.dimensions
    source = job.source("TANGENTS")
    domain = _domain_column(job, source, "TANGENT_DOMAIN_FIELD")
    named = [domain] if domain else []
    if source.dimension > 0:
        places, vectors, values = placer.along_lines(source, named, 4 * step)
        return Tangents(places, vectors, _domains([row[0] for row in values]) if domain else None)
    trend, plunge = (usual_column(source.names, role, "TANGENTS") for role in ("trend", "plunge"))
    if trend is None or (plunge is None and dimensions == 3):
        raise InputError(
            tr("TANGENTS must be lines, or points with the fields trend and, in 3D, plunge.")
        )
    found, places = placer.points(source, [*named, trend, *([plunge] if plunge else [])])
    columns = found.columns
    trends = found.measurements(job, trend, (0, 360))
    plunges = (
        found.measurements(job, plunge, (-90, 90)) if plunge and dimensions == 3 else 0 * trends
    )
    usable = _usable(job, source, np.isfinite(trends + plunges))
    vectors = directions(trends[usable], plunges[usable])[:, :dimensions]
    vectors = frame.from_compass(places[usable], vectors, job.feedback)
    return Tangents(places[usable], vectors, _domains(columns[domain][usable]) if domain else None)


def _contacts(placer: Placer, step: float) -> Contacts:
    job = placer.job
    source = job.source("KNOWN_CONTACTS")
    sides = [usual_column(source.names, role, "CONTACT_FIELDS") for role in ("left", "right")]
    fields = source.several_columns(job, "CONTACT_FIELDS") or [
        name for name in sides if name and all(sides)
    ]
    fields = fields or [source.require_column(job, "CONTACT_FIELDS", "domain")]
    if source.dimension > 0:
        places, _, values = placer.along_lines(source, fields, step)
    else:
        found, places = placer.points(source, fields)
        values = list(zip(*(found.columns[name] for name in fields)))
    return Contacts(places, _domains([row[0] for row in values]) if len(fields) == 1 else values)


def _domain_column(job: Job, source: Source, parameter: str) -> str | None:
    shared = job.category_field
    return (
        shared
        if shared in source.names and not job.given(parameter)
        else source.find_column(job, parameter, "domain")
    )


def _usable(job: Job, source: Source, usable: Array) -> Array:
    if not usable.all():
        job.feedback.warn(
            tr(
                "Skipped {count:,} row(s) of {name} without a direction.",
                count=int((~usable).sum()),
                name=source.parameter,
            )
        )
    return usable


def _domains(values: Sequence[Any] | Array) -> list[tuple[str, ...]]:
    return [tuple(category_name(value).split(";")) for value in values]


def _polarity(value: object) -> int:
    text = category_name(value).casefold().removesuffix(".0")
    if text not in _POLARITIES:
        raise InputError(
            tr(
                "A polarity is '{value}'. Use 1 or upright, -1 or overturned, or leave it empty.",
                value=value,
            )
        )
    return _POLARITIES[text]
