"""What the geologist knows beyond the samples: orientations, tangents, contacts and control."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Array, diameter
from ...core.errors import InputError
from ...core.geometry import parts, points_along
from ...core.samples.categories import category_name
from ...core.samples.cleaning import Samples
from ...core.samples.control import points_in_polygon, with_control
from ...core.samples.desurvey import directions
from ...core.samples.structure import Contacts, Orientations, StructuralData, Tangents
from ...core.translation import tr
from ...formats.columns import usual_column
from ...formats.frame import Frame
from ..compat import TABLES
from ..inputs.source import Source
from ..job import Job
from . import kinds, points

LINE_STEPS = 100  # lines are followed in steps of this share of the data's size
_POLARITIES = {
    **dict.fromkeys(("1", "+1", "up", "upright", "normal"), 1),
    **dict.fromkeys(("-1", "down", "overturned", "inverted"), -1),
    **dict.fromkeys(("", "0", "unknown"), 0),
}


def declare_control() -> list[Any]:
    return kinds.advanced(
        kinds.source(
            "CONTROL",
            tr("Control points or polygons"),
            tr(
                "Where you say which domain is there. They join the samples, marked as interpreted."
            ),
            TABLES,
            optional=True,
        ),
        kinds.field(
            "CONTROL_FIELD",
            tr("Category field of the control"),
            tr("When unset, one named like the samples' category field, or 'domain'."),
            "CONTROL",
        ),
    )


def declare() -> list[Any]:
    usual = tr("Usual names are recognised when this is unset.")
    belongs = tr("The domains that each belongs to, separated by semicolons. Empty means all.")
    return kinds.advanced(
        kinds.source(
            "ORIENTATIONS",
            tr("Orientations"),
            tr(
                "Points with a dip and a dip direction or strike. They need a smooth "
                "kernel, such as cubic."
            ),
            TABLES,
            optional=True,
        ),
        kinds.field("ORIENTATION_DIP_FIELD", tr("Dip field"), usual, "ORIENTATIONS"),
        kinds.field("DIP_DIRECTION_FIELD", tr("Dip direction field"), usual, "ORIENTATIONS"),
        kinds.field(
            "STRIKE_FIELD",
            tr("Strike field"),
            tr("Instead of the dip direction. The plane dips to the right of its strike."),
            "ORIENTATIONS",
        ),
        kinds.field(
            "POLARITY_FIELD",
            tr("Polarity field"),
            tr(
                "1 where the first domain named lies beneath the plane, -1 where it lies "
                "above, and empty where that is not known."
            ),
            "ORIENTATIONS",
        ),
        kinds.field(
            "ORIENTATION_DOMAIN_FIELD",
            tr("Domain field of the orientations"),
            belongs,
            "ORIENTATIONS",
        ),
        kinds.source(
            "TANGENTS",
            tr("Tangents"),
            tr("Lines that boundaries run along, or points with the fields trend and plunge."),
            TABLES,
            optional=True,
        ),
        kinds.field(
            "TANGENT_DOMAIN_FIELD", tr("Domain field of the tangents"), belongs, "TANGENTS"
        ),
        kinds.source(
            "KNOWN_CONTACTS",
            tr("Known contacts"),
            tr("Points or lines where two domains meet."),
            TABLES,
            optional=True,
        ),
        kinds.field(
            "CONTACT_FIELDS",
            tr("Domain fields of the contacts"),
            tr(
                "Two fields, or one with both names separated by a semicolon. When unset, "
                "'left' and 'right', or 'domain'."
            ),
            "KNOWN_CONTACTS",
            several=True,
        ),
    )


def add_control(job: Job, frame: Frame, samples: Samples) -> Samples:
    if not job.given("CONTROL"):
        return samples
    source, dimensions = Source.open(job, "CONTROL"), samples.points.shape[1]
    field = source.category_column(job, "CONTROL_FIELD")
    if source.dimension == 0:
        given = _points(job, source, [field], dimensions)
        return with_control(
            samples, given.within(frame, dimensions), given.columns[field], job.feedback
        )
    spacing = diameter(samples.points) / 50
    found, names = [], []
    for shape, (name,) in _shapes(source, frame, [field], dimensions):
        for places in (
            *(points_in_polygon(polygon, spacing) for polygon in parts(shape, "Polygon")),
            *(points_along(line, spacing)[0] for line in parts(shape, "LineString")),
        ):
            found.append(places)
            names += [name] * len(places)
    return with_control(samples, np.concatenate(found), names, job.feedback)


def read(job: Job, frame: Frame, samples: Array) -> StructuralData:
    step, dimensions = diameter(samples) / LINE_STEPS, samples.shape[1]
    data = StructuralData(
        _orientations(job, frame, dimensions) if job.given("ORIENTATIONS") else None,
        _tangents(job, frame, dimensions, step) if job.given("TANGENTS") else None,
        _contacts(job, frame, dimensions, step) if job.given("KNOWN_CONTACTS") else None,
    )
    if data.given():
        counts = [0 if one is None else len(one.points) for one in vars(data).values()]
        job.feedback.info(
            tr(
                "{orientations:,} orientation(s), {tangents:,} tangent(s) and {contacts:,} "
                "contact point(s).",
                **dict(zip(vars(data), counts)),
            )
        )
    return data


def _orientations(job: Job, frame: Frame, dimensions: int) -> Orientations:
    source = Source.open(job, "ORIENTATIONS")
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
    found = _points(job, source, [n for n in (bearing, dip, polarity, domain) if n], dimensions)
    places, columns = found.within(frame, dimensions), found.columns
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


def _tangents(job: Job, frame: Frame, dimensions: int, step: float) -> Tangents:
    source = Source.open(job, "TANGENTS")
    domain = _domain_column(job, source, "TANGENT_DOMAIN_FIELD")
    named = [domain] if domain else []
    if source.dimension > 0:
        places, vectors, values = _along_lines(source, frame, named, dimensions, 4 * step)
        return Tangents(places, vectors, _domains([row[0] for row in values]) if domain else None)
    trend, plunge = (usual_column(source.names, role, "TANGENTS") for role in ("trend", "plunge"))
    if trend is None or (plunge is None and dimensions == 3):
        raise InputError(
            tr("TANGENTS must be lines, or points with the fields trend and, in 3D, plunge.")
        )
    found = _points(job, source, [*named, trend, *([plunge] if plunge else [])], dimensions)
    places, columns = found.within(frame, dimensions), found.columns
    trends = found.measurements(job, trend, (0, 360))
    plunges = (
        found.measurements(job, plunge, (-90, 90)) if plunge and dimensions == 3 else 0 * trends
    )
    usable = _usable(job, source, np.isfinite(trends + plunges))
    vectors = directions(trends[usable], plunges[usable])[:, :dimensions]
    vectors = frame.from_compass(places[usable], vectors, job.feedback)
    return Tangents(places[usable], vectors, _domains(columns[domain][usable]) if domain else None)


def _contacts(job: Job, frame: Frame, dimensions: int, step: float) -> Contacts:
    source = Source.open(job, "KNOWN_CONTACTS")
    sides = [usual_column(source.names, role, "CONTACT_FIELDS") for role in ("left", "right")]
    fields = source.several_columns(job, "CONTACT_FIELDS") or [
        name for name in sides if name and all(sides)
    ]
    fields = fields or [source.require_column(job, "CONTACT_FIELDS", "domain")]
    if source.dimension > 0:
        places, _, values = _along_lines(source, frame, fields, dimensions, step)
    else:
        found = _points(job, source, fields, dimensions)
        places = found.within(frame, dimensions)
        values = list(zip(*(found.columns[name] for name in fields)))
    return Contacts(places, _domains([row[0] for row in values]) if len(fields) == 1 else values)


def _domain_column(job: Job, source: Source, parameter: str) -> str | None:
    shared = job.text("CATEGORY_FIELD")
    return (
        shared
        if shared in source.names and not job.given(parameter)
        else source.find_column(job, parameter, "domain")
    )


def _points(job: Job, source: Source, columns: Sequence[str], dimensions: int) -> points.Points:
    found = points.read(job, source, columns, "needed" if dimensions == 3 else "unused")
    points.require_some(found)
    return found


def _shapes(
    source: Source, frame: Frame, columns: Sequence[str], dimensions: int
) -> list[tuple[Any, list[Any]]]:
    shapes = source.shapes(frame, columns, keep_z=dimensions == 3)
    if not shapes:
        raise InputError(
            tr(
                "{name} is empty. Check the layer, its selection and its filter.",
                name=source.parameter,
            )
        )
    if dimensions == 3 and not all(shape.has_z for shape, _ in shapes):
        raise InputError(
            tr(
                "{name} has no elevations. Give it Z values, for example by draping "
                "it on the topography.",
                name=source.parameter,
            )
        )
    return shapes


def _along_lines(
    source: Source, frame: Frame, columns: Sequence[str], dimensions: int, step: float
) -> tuple[Array, Array, list[Any]]:
    if source.dimension > 1:
        raise InputError(tr("{name} holds polygons. Give points or lines.", name=source.parameter))
    places, vectors, values = [], [], []
    for shape, row in _shapes(source, frame, columns, dimensions):
        found, headings = points_along(shape, step)
        places.append(found)
        vectors.append(headings)
        values += [tuple(row)] * len(found)
    return np.concatenate(places), np.concatenate(vectors), values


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
