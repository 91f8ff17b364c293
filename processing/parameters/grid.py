"""Where to model, and how finely."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterExtent

from ...core.translation import tr
from ..compat import POLYGONS
from . import kinds


def declare_cell_size() -> Any:
    return kinds.number(
        "CELL_SIZE",
        tr("Cell size"),
        tr("In map units (metres for a layer in degrees). Chosen from the data when unset."),
    )


def declare_extent() -> Any:
    return kinds.described(
        QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
        tr("When unset, that of the mask, or else of the samples with a margin."),
    )


def declare_mask() -> Any:
    return kinds.source(
        "MASK", tr("Mask"), tr("Model only within these polygons."), POLYGONS, optional=True
    )


def declare_max_distance() -> Any:
    return kinds.number(
        "MAX_DISTANCE",
        tr("Maximum distance from a sample"),
        tr("Places farther than this from every sample get no domain."),
    )


def declare() -> list[Any]:
    return [
        declare_cell_size(),
        *kinds.advanced(declare_extent(), declare_mask(), declare_max_distance()),
    ]
