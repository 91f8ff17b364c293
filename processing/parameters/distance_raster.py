"""A distance raster as input."""

from __future__ import annotations

from typing import Any

from ...core.domains.distance_map import DistanceMap
from ...core.errors import InputError
from ...core.translation import tr
from ...formats.map_rasters import read_distances
from ..inputs.projection import crs_facts, stated_crs
from ..job import Job
from . import kinds


def declare() -> Any:
    return kinds.raster(
        "INPUT",
        tr("Distances"),
        tr("A raster with a band for each category, named by its description; negative inside."),
    )


def open_raster(job: Job, name: str) -> Any:
    layer = job.algorithm.parameterAsRasterLayer(job.parameters, name, job.context)
    if layer is None or layer.providerType() != "gdal":
        raise InputError(
            tr(
                "{name} cannot be opened as a raster file. Check the path, or save "
                "the layer as a GeoTIFF.",
                name=name,
            )
        )
    job.record(name, layer.name())
    return layer


def read(job: Job, level: float = 0.0) -> tuple[DistanceMap, Any]:
    """The distances and their CRS."""
    layer = open_raster(job, "INPUT")
    facts = crs_facts(layer.crs())
    if facts and facts.unit:
        job.use_unit(facts.unit)
    return read_distances(layer.source(), job.feedback, level), stated_crs(layer.crs())
