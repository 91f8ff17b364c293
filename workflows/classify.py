"""Step 3: the category of each cell."""

from __future__ import annotations

from .inputs import distance_raster
from .job import Job
from .outputs import maps
from .results import Outputs


def run(job: Job, outputs: Outputs) -> None:
    distances, crs = distance_raster.read(job)
    job.feedback.step(0.5)
    outputs.keep("distances", distances)
    maps.write_categories(job, outputs, "OUTPUT", distances, crs)
