"""From categorised points to a map, in one step."""

from __future__ import annotations

from typing import Any

from ...core.domains.honouring import report_honoured
from ...core.translation import tr
from ..algorithm import Algorithm
from ..job import Job
from ..outputs import maps
from ..outputs.destinations import Outputs
from ..parameters import grid, interpolant, samples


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
            *samples.declare_advanced(),
            *interpolant.declare(three_d=False),
            maps.declare_distances("DISTANCES"),
            maps.declare_categories("CATEGORIES"),
            *maps.declare_boundaries("DOMAINS"),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        feedback = job.feedback
        model = interpolant.read_model(job)
        rows = samples.read(job, z="unused")
        clean = rows.clean(job, 2)
        cells, footprint = grid.read_plan(job, rows.frame, clean.points, len(clean.names))
        model.fit_samples(clean, feedback.span(0.05, 0.4))
        interpolant.record_fit(job, model.interpolator)
        distances = model.distance_map(cells, footprint, feedback.span(0.4, 0.8))
        report_honoured(model, cells, distances.codes(), feedback)
        crs = rows.frame.crs
        maps.write_distances(job, outputs, "DISTANCES", distances, crs)
        maps.write_categories(job, outputs, "CATEGORIES", distances, crs)
        maps.write_boundaries(outputs, "DOMAINS", distances, crs, feedback.span(0.85, 0.98))
