"""Step 2: numeric fields, usually signed distances, interpolated onto a grid."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.domains.distance_map import DistanceMap
from ...core.errors import InputError
from ...core.interpolation.field_set import FieldSet
from ...core.interpolation.field_settings import FieldSettings, shared_solves
from ...core.samples.categories import category_name
from ...core.samples.coincident import distinct_locations
from ...core.translation import tr
from .. import distance_fields
from ..algorithm import Algorithm
from ..inputs.source import Source
from ..job import Job
from ..outputs import confidence, maps
from ..outputs.destinations import Outputs
from ..parameters import grid, interpolant, kinds, points, samples


class Interpolate(Algorithm):
    group_id = "steps"

    def name(self) -> str:
        return "interpolate"

    def displayName(self) -> str:
        return tr("2. Interpolate")

    def shortHelpString(self) -> str:
        return tr(
            "Interpolates numeric fields onto a map grid by radial basis functions, or dual "
            "kriging. By default it takes every signed distance field, and names each band "
            "for its category."
        )

    def declare(self) -> list[Any]:
        return [
            points.declare_input(),
            kinds.field(
                "FIELDS",
                tr("Fields to interpolate"),
                tr("When unset, every field whose name starts with sd_."),
                "INPUT",
                several=True,
            ),
            *grid.declare(),
            *points.declare_coordinates(),
            *interpolant.declare(three_d=False, fixed_only=True),
            maps.declare_distances("OUTPUT"),
            confidence.declare_variance(),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        feedback = job.feedback
        settings = FieldSettings.of(interpolant.read(job))
        source = Source.open(job, "INPUT")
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
        names = [
            distance_fields.category_of(*column, inside_of) for column in zip(fields, values.T)
        ]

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
        for (members, interpolator), stage in zip(
            solves, feedback.span(0.05, 0.4).stages(len(solves))
        ):
            interpolator.fit(places, values[complete][:, members], stage)
        interpolant.record_fit(job, solves[0][1])
        fitted = FieldSet(solves)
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
