"""Step 4: polygons and contacts from the distances."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ..algorithm import Algorithm
from ..job import Job
from ..outputs import maps
from ..outputs.destinations import Outputs
from ..parameters import distance_raster, kinds


class Boundary(Algorithm):
    group_id = "steps"

    def name(self) -> str:
        return "boundary"

    def displayName(self) -> str:
        return tr("4. Boundaries")

    def shortHelpString(self) -> str:
        return tr(
            "Traces smooth domain polygons and their contacts from a distance raster. "
            "A contact runs where two distances are equal and lowest."
        )

    def declare(self) -> list[Any]:
        return [
            distance_raster.declare(),
            kinds.number(
                "LEVEL",
                tr("Level"),
                tr(
                    "0 gives polygons that fill the map. Any other level outlines each "
                    "domain where its own distance is below it: negative shrinks the "
                    "domains and positive grows them."
                ),
                0,
            ),
            *maps.declare_boundaries("OUTPUT"),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        level = job.number("LEVEL") or 0.0
        distances, crs = distance_raster.read(job, level)
        if level and len(distances.names) > 1:
            job.feedback.info(
                tr(
                    "At a LEVEL other than 0 each domain is outlined on its own, "
                    "so polygons may overlap or leave gaps."
                )
            )
        maps.write_boundaries(outputs, "OUTPUT", distances, crs, job.feedback.span(0.3, 0.9), level)
