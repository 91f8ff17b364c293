"""The samples: input points with a category."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.samples.cleaning import Samples, clean_samples
from ...core.samples.code_groups import CodeGroups
from ...core.translation import tr
from ...formats.columns import usual_columns, usual_hole_column
from ...formats.coordinates import Coordinates
from ...formats.frame import Frame
from ...formats.input_table import InputTable
from ...formats.names import unique_name
from ..job import Job
from ..source import TableSource
from . import constraints, groups, points

DEPTH_FIELD = "depth"


@dataclass(frozen=True)
class SampleRows:
    """The input as read, before it is cleaned."""

    points: points.Points
    field: str
    frame: Frame
    hole_field: str | None

    @property
    def depths(self) -> Array | None:
        """Along the holes, as `drillholesamples` writes them. Text there is no depth."""
        if DEPTH_FIELD not in self.points.columns:
            return None
        try:
            return np.array(self.points.columns[DEPTH_FIELD], dtype=float)
        except (TypeError, ValueError):
            return None

    def columns(self, dimensions: int) -> tuple[Array, Array, Array | None]:
        """Coordinates in the model's frame, categories, and any hole names."""
        columns = self.points.columns
        holes = columns[self.hole_field] if self.hole_field else None
        return self.points.within(self.frame, dimensions), columns[self.field], holes

    def clean(self, job: Job, dimensions: int, code_groups: CodeGroups | None = None) -> Samples:
        if dimensions == 2 and not job.given("USE_Z"):
            warn_of_elevations(job, self.points)
        coordinates, categories, holes = self.columns(dimensions)
        samples = clean_samples(
            coordinates,
            categories,
            job.text("TARGET"),
            job.items("IGNORE"),
            job.feedback,
            job.given("CONTROL"),
            holes,
            job.flag("KEEP_CASE"),
            groups.read(job) if code_groups is None else code_groups,
            points.read_placeholders(job),
        )
        samples = constraints.add_control(job, self.frame, samples.with_depths(self.depths))
        samples.require_boundary()
        return samples


def read(job: Job, z: str, frame: Frame | None = None) -> SampleRows:
    """`frame` is that of a fitted model, which the samples are added to."""
    source = job.source("INPUT")
    field = job.category_field = (source.category_column if frame else source.column)(
        job, "CATEGORY_FIELD"
    )
    given = source.column(job, "HOLE_FIELD") if job.given("HOLE_FIELD") else None
    usual = [name for name in usual_columns(source.names, "hole") if name != field]
    depth = [DEPTH_FIELD] * (DEPTH_FIELD in source.names and z != "unused")
    found = points.read(job, source, [field, *([given] if given else usual), *depth], z)
    points.require_some(found)
    named = {name: found.columns[name] for name in usual}
    hole = given or usual_hole_column(named, job.feedback, fewest=1 if frame else 2)
    return SampleRows(found, field, frame or found.frame(job), job.record("HOLE_FIELD", hole))


def rows_of(job: Job, samples: Samples, frame: Frame, field: str) -> SampleRows:
    """A fitted model's samples, as the layer that outputs copy their fields from."""
    columns = {field: np.array(samples.names, dtype=object)[samples.labels[: samples.observed]]}
    if samples.hole_names:
        columns = {unique_name("hole", [field]): samples.hole_of_each().astype(object), **columns}
    table = InputTable("INPUT", {name: values.tolist() for name, values in columns.items()})
    found = points.Points(
        TableSource(table, None, frame.crs, job.feedback),
        frame.crs,
        Coordinates("INPUT", samples.points[: samples.observed]),
        np.arange(1, samples.observed + 1),
        columns,
        None,
        frame.units.map,
    )
    return SampleRows(found, field, frame, None)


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
