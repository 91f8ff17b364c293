"""Fit once, for every other workflow to use."""

from __future__ import annotations

from ..core.domains.honouring import report_shrunk
from .inputs import model
from .job import Job
from .outputs import anisotropy
from .results import Outputs


def run(job: Job, outputs: Outputs) -> None:
    outputs.require_suffix("OUTPUT", (".idm",))
    inputs = model.read(job, outputs)
    fitted = inputs.fit(job.feedback.span(0.05, 0.95), saved_as="OUTPUT")
    report_shrunk(fitted, job.feedback)
    anisotropy.write(job, outputs, fitted, inputs.frame.crs)
