"""Experimental variograms, and a model fitted to them."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.assessment.experimental_variogram import experimental_variogram
from ...core.assessment.variogram_fit import fit_variogram
from ...core.packages import require_package
from ...core.translation import tr
from ...formats.reports.variogram import variogram_page
from ...formats.variograms import write_variograms
from ..algorithm import Algorithm
from ..job import Job
from ..outputs.destinations import Outputs
from ..parameters import interpolant, kinds, samples


class FitVariogram(Algorithm):
    group_id = "assess"

    def name(self) -> str:
        return "variogram"

    def displayName(self) -> str:
        return tr("Fit variograms")

    def shortHelpString(self) -> str:
        return tr(
            "Computes directional variograms for each category and fits a model to them. "
            "Check the fit in the report, edit the model file if you disagree, and give it "
            "to any modelling algorithm as its variogram."
        )

    def declare(self) -> list[Any]:
        return [
            *samples.declare_basic(),
            kinds.choice(
                "VARIABLE",
                tr("Variable"),
                tr(
                    "Signed distances, or indicators (1 inside, 0 outside), which often "
                    "show the anisotropy more clearly."
                ),
                ("signed_distance", "indicator"),
            ),
            *kinds.advanced(
                kinds.number(
                    "LAG",
                    tr("Lag"),
                    tr("The width of a distance class. Chosen from the data when unset."),
                ),
                kinds.integer("LAGS", tr("Number of lags"), tr("How many distance classes."), 12),
                kinds.integer(
                    "STRUCTURES",
                    tr("Most nested structures"),
                    tr("From 1 to 3. Another is added only if it clearly improves the fit."),
                    2,
                ),
                samples.declare_use_z(),
            ),
            *samples.declare_advanced(control=False),
            *interpolant.declare_anisotropy(three_d=True, fixed_only=True),
            kinds.file_output(
                "MODEL",
                tr("Variogram model"),
                tr("A small text file that you can edit."),
                tr("JSON (*.json)"),
                True,
            ),
            kinds.report_output(),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        feedback = job.feedback
        if outputs.wanted("REPORT"):
            require_package("matplotlib", "REPORT")
        rows, dimensions = samples.read_either(job)
        clean = rows.clean(job, dimensions)
        indicators = job.choice("VARIABLE") == "indicator"
        if indicators:
            values = (clean.labels[:, None] == np.array(clean.stored_fields)).astype(float)
            if job.given("RATIO_MINOR") or job.given("RATIO_VERTICAL"):
                feedback.warn(tr("The anisotropy settings have no effect on indicators."))
        else:
            values = interpolant.sample_distances(job, clean, feedback.span(0, 0.1))
        found = experimental_variogram(
            clean.points, values, job.number("LAG"), job.integer("LAGS"), feedback.span(0.1, 0.4)
        )
        feedback.info(
            tr(
                "{pairs:,} pairs, in classes {lag} wide.",
                pairs=int(found.pairs.sum()),
                lag=feedback.length(job.record("LAG", found.lag)),
            )
        )
        variograms = {}
        for field, index in enumerate(clean.stored_fields):
            feedback.step(0.4 + 0.5 * field / values.shape[1])
            variograms[clean.names[index]] = fit_variogram(
                found, field, job.integer("STRUCTURES"), feedback, with_nugget=indicators
            )
        if outputs.wanted("MODEL"):
            write_variograms(outputs.path("MODEL"), variograms, dimensions, job.provenance)
        if outputs.wanted("REPORT"):
            variogram_page(found, variograms).write(outputs.path("REPORT"), job.provenance)
