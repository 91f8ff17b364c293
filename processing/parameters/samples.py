"""The samples: input points with a category."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.samples.cleaning import Samples, clean_samples
from ...core.translation import tr
from ..inputs.projection import Frame
from ..inputs.source import Source
from ..job import Job
from . import kinds, points


@dataclass(frozen=True)
class SampleRows:
    """The input as read, before it is cleaned."""

    points: points.Points
    field: str
    frame: Frame

    def clean(self, job: Job, dimensions: int) -> Samples:
        if dimensions == 2:
            warn_of_elevations(job, self.points)
        return clean_samples(
            self.points.within(self.frame, dimensions),
            self.points.columns[self.field],
            job.text("TARGET"),
            job.items("IGNORE"),
            job.feedback,
        )


def declare_basic() -> list[Any]:
    return [points.declare_input(), declare_category_field("INPUT")]


def declare_category_field(parent: str) -> Any:
    return kinds.field(
        "CATEGORY_FIELD",
        tr("Category field"),
        tr("The rock type, ore or waste, soil class or other category."),
        parent,
        optional=False,
    )


def declare_ignore() -> Any:
    return kinds.text(
        "IGNORE",
        tr("Codes to ignore"),
        tr("Codes that mean 'not logged', separated by commas or semicolons, such as -9, NR."),
    )


def declare_advanced() -> list[Any]:
    return [
        *kinds.advanced(
            kinds.text(
                "TARGET", tr("Target category"), tr("Model this one category against all the rest.")
            ),
            declare_ignore(),
        ),
        *points.declare_coordinates(),
    ]


def read(job: Job, z: str) -> SampleRows:
    source = Source.open(job, "INPUT")
    field = source.column(job, "CATEGORY_FIELD")
    found = points.read(job, source, [field], z)
    points.require_some(found)
    return SampleRows(found, field, Frame.choose(job, found.crs, found.coordinates))


def warn_of_elevations(job: Job, found: points.Points) -> None:
    if found.has_z and len(np.unique(found.coordinates[:, 2])) > 1:
        job.feedback.warn(
            tr(
                "The points have elevations, which a 2D model does not use. "
                "If they come from drillholes, model sections or voxels instead."
            )
        )
