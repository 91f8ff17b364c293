"""A whole domain model: every group of parameters that the modelling algorithms share."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from ...core.domains.model import DomainModel
from ...core.feedback import Feedback
from ...core.samples.cleaning import Samples
from ...core.samples.structure import StructuralData
from ...core.translation import tr
from ..job import Job
from . import interpolant, kinds, samples, structure


@dataclass(frozen=True)
class ModelInputs:
    job: Job
    model: DomainModel
    rows: samples.SampleRows
    samples: Samples
    structure: StructuralData

    def fit(self, feedback: Feedback) -> DomainModel:
        self.model.fit_samples(self.samples, feedback, self.structure)
        interpolant.record_fit(self.job, self.model.fits_[-1].fields.solves[0][1])
        return self.model


def declare_advanced(three_d: bool) -> list[Any]:
    return [
        *samples.declare_advanced(),
        *kinds.advanced(
            kinds.text(
                "HIERARCHY",
                tr("Hierarchy"),
                tr(
                    "Categories that cut the others, youngest first, separated by semicolons. Join "
                    "those of one age with +, as in: Cover; Dyke + Sill."
                ),
            )
        ),
        *interpolant.declare(three_d),
        *structure.declare(),
    ]


def declare_tidying() -> list[Any]:
    return kinds.advanced(
        kinds.number(
            "MIN_SIZE",
            tr("Merge bodies smaller than"),
            tr("An area, or for voxels a volume, in map units."),
        ),
        kinds.flag(
            "MERGE_UNSAMPLED",
            tr("Merge bodies that hold no sample"),
            tr("They join the neighbour with which they share most boundary."),
            False,
        ),
    )


def read_settings(job: Job) -> DomainModel:
    return DomainModel(
        min_size=job.number("MIN_SIZE"),
        merge_unsampled=job.given("MERGE_UNSAMPLED") and job.flag("MERGE_UNSAMPLED"),
        **interpolant.read(job),
    )


def read(job: Job, dimensions: int) -> ModelInputs:
    model = read_settings(job)
    return complete(
        job, model, samples.read(job, "needed" if dimensions == 3 else "unused"), dimensions
    )


def complete(
    job: Job, model: DomainModel, rows: samples.SampleRows, dimensions: int
) -> ModelInputs:
    """For an algorithm that has to see the samples before it knows its dimensions."""
    clean = rows.clean(job, dimensions)
    model.hierarchy = [
        [entry] if entry in clean.known else re.split(r"[+,]", entry)
        for entry in job.items("HIERARCHY")
    ]
    return ModelInputs(job, model, rows, clean, structure.read(job, rows.frame, clean.points))
