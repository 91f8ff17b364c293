"""Step 4: polygons and contacts from the distances."""

from __future__ import annotations

from ..core.translation import tr
from .inputs import distance_raster
from .job import Job
from .outputs import maps
from .results import Outputs


def run(job: Job, outputs: Outputs) -> None:
    level = job.number("LEVEL") or 0.0
    distances, crs = distance_raster.read(job, level)
    if level and len(distances.names) > 1:
        job.feedback.info(
            tr(
                "At a LEVEL other than 0 each domain is outlined on its own, "
                "so polygons may overlap or leave gaps."
            )
        )
    maps.write_boundaries(
        job, outputs, "OUTPUT", distances, crs, job.feedback.span(0.3, 0.9), level
    )
