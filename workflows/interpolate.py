"""Step 2: numeric fields, usually signed distances, interpolated onto a grid."""

from __future__ import annotations

import numpy as np

from ..core.coincident import distinct_locations
from ..core.domains.distance_map import DistanceMap
from ..core.errors import InputError
from ..core.estimators.category_settings import CategorySettings
from ..core.estimators.interpolants import Interpolants, shared_solves
from ..core.samples.categories import category_name
from ..core.translation import tr
from . import distance_fields
from .inputs import grid, points, samples
from .job import Job
from .outputs import confidence, maps
from .results import Outputs
from .source import Source


def run(job: Job, outputs: Outputs) -> None:
    feedback = job.feedback
    settings = CategorySettings.of(job.settings())
    source = job.source("INPUT")
    fields = _fields(job, source)
    helper = [name for name in source.names if name.casefold() == distance_fields.INSIDE_FIELD]
    found = points.read(job, source, [*fields, *helper], z="unused")
    points.require_some(found)
    samples.warn_of_elevations(job, found)
    values = np.column_stack([found.measurements(job, name) for name in fields])
    complete = np.isfinite(values).all(axis=1)
    if not complete.all():
        feedback.warn(
            tr("Skipped {count:,} point(s) with an empty value.", count=int((~complete).sum()))
        )
    inside_of = found.columns[helper[0]] if helper else None
    names = [distance_fields.category_of(*column, inside_of) for column in zip(fields, values.T)]

    frame = found.frame(job)
    places = found.within(frame, 2)[complete]
    distinct = distinct_locations(places)[0] if len(places) else places
    if len(distinct) < 2:
        raise InputError(tr("Fewer than two places have a value in every field. Check FIELDS."))
    cells, footprint = grid.read_plan(job, frame, distinct, len(fields))
    # A variogram made for every category also serves a run on some of the fields.
    settings.require_known(
        [
            *names,
            *(set() if inside_of is None else set(map(category_name, inside_of)) - set(names)),
        ]
    )
    solves = shared_solves([settings.for_field(name) for name in names])
    for (members, interpolator), stage in zip(solves, feedback.span(0.05, 0.4).stages(len(solves))):
        interpolator.fit(places, values[complete][:, members], stage)
    fitted = Interpolants(solves)
    for name, value in fitted.resolved().items():
        job.record(name, value)
    distances = DistanceMap(
        cells,
        fitted.on_grid(cells, feedback.span(0.4, 0.7)).astype(np.float32),
        names,
        footprint,
    )
    maps.write_distances(job, outputs, "OUTPUT", distances, frame.crs)
    if outputs.wanted("VARIANCE"):
        bands = dict(zip(names, fitted.variance(cells.centres(), feedback.span(0.7, 0.95))))
        confidence.write_map(job, outputs, "VARIANCE", cells, bands, distances.valid, frame.crs)


def _fields(job: Job, source: Source) -> list[str]:
    fields = source.several_columns(job, "FIELDS")
    fields = fields or [name for name in source.names if distance_fields.is_distance_field(name)]
    if not fields:
        raise InputError(
            tr("The input has no sd_ fields. Run Signed distances first, or set FIELDS.")
        )
    return job.record("FIELDS", fields)
