"""The samples: input points with a category."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.samples.cleaning import Samples, clean_samples
from ...core.translation import tr
from ...formats.columns import usual_columns, usual_hole_column
from ...formats.frame import Frame
from ..inputs.source import Source
from ..job import Job
from . import groups, kinds, points, structure


@dataclass(frozen=True)
class SampleRows:
    """The input as read, before it is cleaned."""

    points: points.Points
    field: str
    frame: Frame
    hole_field: str | None

    def clean(self, job: Job, dimensions: int) -> Samples:
        if dimensions == 2 and not job.given("USE_Z"):
            warn_of_elevations(job, self.points)
        samples = clean_samples(
            self.points.within(self.frame, dimensions),
            self.points.columns[self.field],
            job.text("TARGET"),
            job.items("IGNORE"),
            job.feedback,
            job.given("CONTROL"),
            self.points.columns[self.hole_field] if self.hole_field else None,
            job.flag("KEEP_CASE"),
            groups.read(job),
            points.read_placeholders(job),
        )
        samples = structure.add_control(job, self.frame, samples)
        samples.require_boundary()
        return samples


def declare_basic() -> list[Any]:
    category = kinds.field(
        "CATEGORY_FIELD",
        tr("Category field"),
        tr("The rock type, ore or waste, soil class or other category."),
        "INPUT",
        optional=False,
    )
    return [points.declare_input(), category]


def declare_ignore() -> Any:
    return kinds.text(
        "IGNORE",
        tr("Codes to ignore"),
        tr("Codes that mean 'not logged', separated by commas or semicolons, such as -9, NR."),
    )


def declare_keep_case() -> Any:
    return kinds.flag(
        "KEEP_CASE",
        tr("Keep categories apart that differ only in case"),
        tr("For map codes such as Qa and QA."),
        False,
    )


def declare_target() -> Any:
    return kinds.text(
        "TARGET", tr("Target category"), tr("Model this one category against all the rest.")
    )


def declare_use_z() -> Any:
    return kinds.flag(
        "USE_Z",
        tr("Work in 3D where the points have Z"),
        tr("Turn this off for a map from points that have elevations."),
        True,
    )


def declare_advanced(control: bool = True) -> list[Any]:
    return [
        *kinds.advanced(
            declare_target(),
            groups.declare(),
            declare_ignore(),
            declare_keep_case(),
        ),
        *points.declare_coordinates(),
        *(structure.declare_control() if control else ()),
    ]


def read(job: Job, z: str) -> SampleRows:
    source = Source.open(job, "INPUT")
    field = source.column(job, "CATEGORY_FIELD")
    given = source.column(job, "HOLE_FIELD") if job.given("HOLE_FIELD") else None
    usual = [name for name in usual_columns(source.names, "hole") if name != field]
    found = points.read(job, source, [field, *([given] if given else usual)], z)
    points.require_some(found)
    hole = given or usual_hole_column({name: found.columns[name] for name in usual}, job.feedback)
    return SampleRows(found, field, found.frame(job), job.record("HOLE_FIELD", hole))


def read_either(job: Job) -> tuple[SampleRows, int]:
    """The samples and their dimensions, for an algorithm that works in both."""
    use_z = job.flag("USE_Z")
    rows = read(job, "optional" if use_z else "unused")
    dimensions = 3 if use_z and rows.points.has_z and np.ptp(rows.points.coordinates[:, 2]) else 2
    if dimensions == 3:
        job.feedback.info(
            tr("The points have elevations, so the work is in 3D. For a map, turn USE_Z off.")
        )
    return rows, dimensions


def warn_of_elevations(job: Job, found: points.Points) -> None:
    if found.has_z and len(np.unique(found.coordinates[:, 2])) > 1:
        job.feedback.warn(
            tr(
                "The points have elevations, which a 2D model does not use. "
                "If they come from drillholes, model sections or voxels instead."
            )
        )
