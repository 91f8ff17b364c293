"""A whole domain model: every group of parameters that the modelling algorithms share."""

from __future__ import annotations

import re
from dataclasses import astuple, dataclass
from typing import Any

from ...core.anisotropy.local_points import LocalAnisotropy
from ...core.domains.model import DomainModel
from ...core.feedback import Feedback
from ...core.interpolation.field_set import FieldSet
from ...core.samples.cleaning import Samples
from ...core.samples.structure import StructuralData
from ...core.translation import tr
from ..job import Job
from . import anisotropy_points, interpolant, kinds, samples, structure


@dataclass(frozen=True)
class ModelInputs:
    job: Job
    model: DomainModel
    rows: samples.SampleRows
    samples: Samples
    structure: StructuralData
    anisotropy_points: LocalAnisotropy | None

    def fit(self, feedback: Feedback) -> DomainModel:
        self.model.fit_samples(self.samples, feedback, self.structure, self.anisotropy_points)
        fit = self.model.fits_[-1]
        if isinstance(fit.flat_fields, FieldSet):
            interpolant.record_fit(self.job, fit.flat_fields.solves[0][1])
        used = [
            list(dict.fromkeys(astuple(one.given_anisotropy()) for one in fit.settings))
            for fit in self.model.fits_
        ]
        self.job.record(
            "ANISOTROPY_USED", {"kind": self.model.anisotropy_, "angles_and_ratios": used}
        )
        return self.model


def declare_advanced(three_d: bool) -> list[Any]:
    return [
        *samples.declare_advanced(),
        *kinds.advanced(
            kinds.field(
                "HOLE_FIELD",
                tr("Hole field"),
                tr(
                    "Holes are left out whole in cross-validation. When unset, a field with a usual "
                    "name; without one, holes are recognised from the geometry."
                ),
                "INPUT",
            )
        ),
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
        *anisotropy_points.declare(),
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


def read_either(job: Job) -> ModelInputs:
    """In 3D where the samples have elevations, and else in 2D."""
    return complete(job, read_settings(job), *samples.read_either(job))


def complete(
    job: Job, model: DomainModel, rows: samples.SampleRows, dimensions: int
) -> ModelInputs:
    """For an algorithm that has to see the samples before it knows its dimensions."""
    clean = rows.clean(job, dimensions)
    model.hierarchy = [
        [entry] if entry in clean.known else re.split(r"[+,]", entry)
        for entry in job.items("HIERARCHY")
    ]
    return ModelInputs(
        job,
        model,
        rows,
        clean,
        structure.read(job, rows.frame, clean.points),
        anisotropy_points.read(job, rows.frame, dimensions),
    )
