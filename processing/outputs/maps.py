"""The outputs of a map: distances, categories, domains and contacts."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.domains.distance_map import DistanceMap
from ...core.feedback import Feedback
from ...core.translation import tr
from ...formats import map_rasters
from ...formats.features import BODY_FIELDS, CONTACT_FIELDS, body_values, contact_values
from ..compat import FULL_WKT, LINES, POLYGONS, WkbType
from ..job import Job
from ..parameters import kinds
from . import styles
from .destinations import Outputs
from .layers import Layer, fields_of


def declare_distances(name: str) -> Any:
    return kinds.raster_output(
        name, tr("Distances"), tr("A band for each category: its signed distance, negative inside.")
    )


def declare_categories(name: str) -> Any:
    return kinds.raster_output(
        name, tr("Categories"), tr("Codes from 1, in sorted order of the names; 0 is no data.")
    )


def declare_boundaries(domains: str) -> list[Any]:
    return [
        kinds.layer_output(
            domains,
            tr("Domains"),
            tr("A polygon for each body, with its domain, code and area."),
            POLYGONS,
        ),
        kinds.layer_output(
            "CONTACTS",
            tr("Contacts"),
            tr("Each boundary once, with the domain on its left and right."),
            LINES,
        ),
    ]


def crs_text(crs: Any) -> str:
    return str(crs.toWkt(FULL_WKT)) if crs.isValid() else ""


def write_distances(
    job: Job, outputs: Outputs, name: str, distances: DistanceMap, crs: Any
) -> None:
    if outputs.wanted(name):
        shown = (
            distances.fields[0] if distances.valid is None else distances.fields[0][distances.valid]
        )
        # Scaled to the inside, which is usually the smaller range and would otherwise look white.
        reach = float(max(-shown.min(), np.abs(shown).max() / 2)) or 1.0
        path = outputs.path(name, styles.distance_raster(reach))
        map_rasters.write_distances(
            path, distances, crs_text(crs), job.provenance.tags(), job.feedback
        )


def write_categories(
    job: Job, outputs: Outputs, name: str, distances: DistanceMap, crs: Any
) -> None:
    if outputs.wanted(name):
        path = outputs.path(name, styles.category_raster(distances.categories))
        map_rasters.write_categories(path, distances, crs_text(crs), job.provenance.tags())


def write_boundaries(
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
    style = styles.by_category(names)
    outputs.layer(domains, Layer(fields_of(**BODY_FIELDS), WkbType.Polygon, crs, bodies, style, 2))
    lines = ((contact.line.wkb, contact_values(contact, names)) for contact in traced.contacts)
    fields = fields_of(**CONTACT_FIELDS)
    outputs.layer("CONTACTS", Layer(fields, WkbType.LineString, crs, lines, styles.contacts, 1))
