"""The parameters for the outputs of a map."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ..compat import LINES, POLYGONS
from ..parameters import kinds


def declare_distances(name: str, by_default: bool = True) -> Any:
    return kinds.raster_output(
        name,
        tr("Distances"),
        tr("A band for each category: its signed distance, negative inside."),
        by_default,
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
