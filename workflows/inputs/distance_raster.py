"""A distance raster as input."""

from __future__ import annotations

from typing import Any

from ...core.domains.distance_map import DistanceMap
from ...formats.map_rasters import read_colours, read_distances
from ..job import Job


def read(job: Job, level: float = 0.0) -> tuple[DistanceMap, Any]:
    """The distances and their CRS."""
    source, crs = job.raster("INPUT")
    facts = job.library.facts(crs)
    if facts and facts.unit:
        job.use_unit(facts.unit)
    distances = read_distances(source, job.feedback, level)
    job.provenance.colours = read_colours(source)
    return distances, crs
