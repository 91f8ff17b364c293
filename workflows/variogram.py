"""Experimental variograms, and a model fitted to them."""

from __future__ import annotations

import numpy as np

from ..core.assessment.experimental_variogram import experimental_variogram
from ..core.assessment.variogram_fit import fit_variogram
from ..core.packages import require_package
from ..core.translation import tr
from ..formats.reports.variogram import variogram_page
from ..formats.variograms import write_variograms
from .inputs import interpolant, samples
from .job import Job
from .results import Outputs

VARIABLES = ("signed_distance", "indicator")


def run(job: Job, outputs: Outputs) -> None:
    feedback = job.feedback
    if outputs.wanted("REPORT"):
        require_package("matplotlib", "REPORT")
    rows, dimensions = samples.read_either(job)
    clean = rows.clean(job, dimensions)
    indicators = job.choice("VARIABLE", VARIABLES) == "indicator"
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
    outputs.keep("variograms", variograms)
    if outputs.wanted("MODEL"):
        write_variograms(outputs.path("MODEL"), variograms, dimensions, job.provenance)
    if outputs.wanted("REPORT"):
        page = variogram_page(found, variograms, rows.frame.units.map, indicators)
        page.write(outputs.path("REPORT"), job.provenance, job.label)
