"""The outputs of a map: distances, categories, domains and contacts."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.domains.distance_map import DistanceMap
from ...core.feedback import Feedback
from ...formats import map_rasters
from ...formats.features import BODY_FIELDS, body_values, contact_fields, contact_values
from ..job import Job
from ..results import Layer, Outputs, look


def write_distances(
    job: Job, outputs: Outputs, name: str, distances: DistanceMap, crs: Any
) -> None:
    outputs.keep("distances", distances)
    if outputs.wanted(name):
        shown = (
            distances.fields[0] if distances.valid is None else distances.fields[0][distances.valid]
        )
        # Scaled to the inside, which is usually the smaller range and would otherwise look white.
        reach = float(max(-shown.min(), np.abs(shown).max() / 2)) or 1.0
        path = outputs.path(name, look("distance_raster", reach))
        map_rasters.write_distances(
            path, distances, job.library.wkt(crs), job.provenance.tags(), job.feedback
        )


def write_categories(
    job: Job, outputs: Outputs, name: str, distances: DistanceMap, crs: Any
) -> None:
    if outputs.wanted(name):
        path = outputs.path(name, look("category_raster", job.colours(distances.categories)))
        map_rasters.write_categories(path, distances, job.library.wkt(crs), job.provenance.tags())


def write_boundaries(
    job: Job,
    outputs: Outputs,
    domains: str,
    distances: DistanceMap,
    crs: Any,
    feedback: Feedback,
    level: float = 0.0,
) -> None:
    if not outputs.wanted(domains, "CONTACTS"):
        return
    traced, names = distances.boundaries(level, feedback), distances.categories
    bodies = ((body.polygon.wkb, body_values(body, names)) for body in traced.bodies)
    style = look("by_category", job.colours(names))
    outputs.layer(domains, Layer(BODY_FIELDS, "Polygon", crs, bodies, style, 2))
    faulted = distances.breaks is not None
    lines = (
        (contact.line.wkb, contact_values(contact, names, faulted)) for contact in traced.contacts
    )
    fields = contact_fields(faulted)
    outputs.layer("CONTACTS", Layer(fields, "LineString", crs, lines, look("contacts"), 1))
