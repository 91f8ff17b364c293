"""The samples: input points with a category."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Array
from ...core.samples.cleaning import Samples, clean_samples
from ...core.samples.code_groups import NO_GROUPS, CodeGroups
from ...core.samples.logs import HoleLog
from ...core.translation import tr
from ...formats.columns import not_categories, usual_columns, usual_hole_column
from ...formats.coordinates import Coordinates
from ...formats.drillholes.site import Site
from ...formats.frame import Frame
from ...formats.input_table import InputTable
from ...formats.names import unique_name
from ..job import Job
from ..source import TableSource
from . import constraints, geological_map, groups, points

DEPTH_FIELD = "depth"


@dataclass(frozen=True)
class SampleRows:
    """The input as read, before it is cleaned."""

    points: points.Points
    field: str
    frame: Frame
    hole_field: str | None
    logs: Sequence[HoleLog] = ()  # where the rows come from drillhole tables, already grouped
    map: geological_map.GeologicalMap | None = None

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
        code_groups = groups.read(job) if code_groups is None else code_groups
        samples = clean_samples(
            coordinates,
            categories,
            job.text("TARGET"),
            () if self.logs else job.items("IGNORE"),
            job.feedback,
            job.given("CONTROL"),
            holes,
            job.flag("KEEP_CASE"),
            NO_GROUPS if self.logs else code_groups,
            points.read_placeholders(job),
        )
        samples = replace(samples, groups=code_groups, logs=self.logs)
        samples = self.map.marked(samples) if self.map else samples
        samples = constraints.add_control(job, self.frame, samples.with_depths(self.depths))
        samples.require_boundary()
        return samples


def read(job: Job, z: str, frame: Frame | None = None) -> SampleRows:
    """`frame` is that of a fitted model, which the samples are added to."""
    source = job.source("INPUT")
    field = job.category_field = (
        source.category_column(job, "CATEGORY_FIELD")
        if frame
        else source.require_column(job, "CATEGORY_FIELD", "category")
    )
    if source.dimension == 2:
        drawn = geological_map.read(job, source, field, z, frame)
        columns = {field: np.array(drawn.categories, dtype=object)}
        placed = _as_points(job, drawn.places, columns, drawn.frame)
        return SampleRows(placed, field, drawn.frame, None, map=drawn)
    given = source.column(job, "HOLE_FIELD") if job.given("HOLE_FIELD") else None
    usual = [name for name in usual_columns(source.names, "hole") if name != field]
    depth = [DEPTH_FIELD] * (DEPTH_FIELD in source.names and z != "unused")
    found = points.read(job, source, [field, *([given] if given else usual), *depth], z)
    points.require_some(found)
    _require_categories(found, field, given)
    named = {name: found.columns[name] for name in usual}
    hole = given or usual_hole_column(named, job.feedback, fewest=1 if frame else 2)
    return SampleRows(found, field, frame or found.frame(job), job.record("HOLE_FIELD", hole))


def _require_categories(found: points.Points, field: str, hole_field: str | None) -> None:
    names, headers = found.source.names, list(found.given.headers.values())
    others = [name for name in names if name not in (field, *headers)]
    many = len(set(found.columns[field].tolist())) > 3
    if many and field in (hole_field, *headers, *usual_columns(names, "hole", "x", "y", "z")):
        raise not_categories(field, others)


def rows_of(job: Job, samples: Samples, frame: Frame, field: str) -> SampleRows:
    """A fitted model's samples, as the layer that outputs copy their fields from."""
    columns = {field: np.array(samples.names, dtype=object)[samples.labels[: samples.observed]]}
    if samples.hole_names:
        columns = {unique_name("hole", [field]): samples.hole_of_each().astype(object), **columns}
    found = _as_points(job, samples.points[: samples.observed], columns, frame)
    return SampleRows(found, field, frame, None)


def rows_of_site(job: Job, site: Site) -> SampleRows:
    made, field = site.samples, site.category_field(["hole", DEPTH_FIELD])
    values = {"hole": made.holes, DEPTH_FIELD: made.depths, field: made.categories}
    columns = {name: np.array(column, dtype=object) for name, column in values.items()}
    found = _as_points(job, made.points, columns, site.frame)
    return SampleRows(found, field, site.frame, "hole", site.logs())


def _as_points(job: Job, places: Array, columns: dict[str, Array], frame: Frame) -> points.Points:
    table = InputTable("INPUT", {name: values.tolist() for name, values in columns.items()})
    return points.Points(
        TableSource(table, None, frame.crs, job.feedback),
        frame.crs,
        Coordinates("INPUT", places),
        np.arange(1, len(places) + 1),
        columns,
        None,
        frame.units.map,
    )


def read_either(job: Job) -> tuple[SampleRows, int]:
    """The samples and their dimensions, for an algorithm that works in both."""
    use_z = job.flag("USE_Z")
    rows = read(job, "optional" if use_z else "unused")
    dimensions = (
        3
        if use_z and rows.points.has_z and (rows.map or np.ptp(rows.points.coordinates[:, 2]))
        else 2
    )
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
