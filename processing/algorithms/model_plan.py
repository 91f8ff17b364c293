"""From categorised points to a map, in one step."""

from __future__ import annotations

from typing import Any

from ...core.domains.honouring import report_honoured, report_shrunk
from ...core.translation import tr
from ..algorithm import Algorithm
from ..job import Job
from ..outputs import anisotropy, confidence, maps
from ..outputs.destinations import Outputs
from ..parameters import grid, model, samples


class ModelPlan(Algorithm):
    def name(self) -> str:
        return "modelplan"

    def displayName(self) -> str:
        return tr("Model a map")

    def shortHelpString(self) -> str:
        return tr(
            "Draws a geological map from points that carry a category. Pick the layer and "
            "its category field; everything else is chosen from the data and stated in the "
            "log. The polygons fill the map without gaps or overlaps."
        )

    def declare(self) -> list[Any]:
        return [
            *samples.declare_basic(),
            *grid.declare(),
            *model.declare_advanced(three_d=False),
            *model.declare_tidying(),
            maps.declare_distances("DISTANCES"),
            maps.declare_categories("CATEGORIES"),
            *maps.declare_boundaries("DOMAINS"),
            confidence.declare_variance(),
            confidence.declare_nearest(),
            *anisotropy.declare(),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        feedback = job.feedback
        inputs = model.read(job, 2)
        frame, clean, crs = inputs.rows.frame, inputs.samples, inputs.rows.frame.crs
        cells, footprint = grid.read_plan(job, frame, clean.points, len(clean.names))
        fitted = inputs.fit(feedback.span(0.05, 0.4))
        distances = fitted.distance_map(cells, footprint, feedback.span(0.4, 0.7))
        report_honoured(fitted, cells, distances.codes(), feedback)
        report_shrunk(fitted, feedback)
        for name in filter(outputs.wanted, ("NEAREST", "VARIANCE")):
            bands = confidence.bands_of(fitted, name, cells.centres(), feedback.span(0.7, 0.85))
            confidence.write_map(job, outputs, name, cells, bands, distances.valid, crs)
        maps.write_distances(job, outputs, "DISTANCES", distances, crs)
        maps.write_categories(job, outputs, "CATEGORIES", distances, crs)
        maps.write_boundaries(outputs, "DOMAINS", distances, crs, feedback.span(0.85, 0.98))
        anisotropy.write(job, outputs, fitted, crs)
