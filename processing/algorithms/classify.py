"""Step 3: the category of each cell."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ..algorithm import Algorithm
from ..job import Job
from ..outputs import maps
from ..outputs.destinations import Outputs
from ..parameters import distance_raster


class Classify(Algorithm):
    group_id = "steps"

    def name(self) -> str:
        return "classify"

    def displayName(self) -> str:
        return tr("3. Classify")

    def shortHelpString(self) -> str:
        return tr(
            "Gives each cell the category whose distance is lowest. A raster with one band "
            "is split at zero, into that category and the rest."
        )

    def declare(self) -> list[Any]:
        return [distance_raster.declare(), maps.declare_categories("OUTPUT")]

    def execute(self, job: Job, outputs: Outputs) -> None:
        distances, crs = distance_raster.read(job)
        job.feedback.step(0.5)
        maps.write_categories(job, outputs, "OUTPUT", distances, crs)
