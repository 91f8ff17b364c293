"""Step 2: numeric fields, usually signed distances, interpolated onto a grid."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.domains.distance_map import DistanceMap
from ...core.errors import InputError
from ...core.interpolation.interpolator import Interpolator
from ...core.samples.coincident import distinct_locations
from ...core.translation import tr
from ...formats.columns import named_column
from ...formats.numbers import parse_numbers
from .. import distance_fields
from ..algorithm import Algorithm
from ..inputs.projection import Frame
from ..inputs.source import Source
from ..job import Job
from ..outputs import maps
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
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        feedback = job.feedback
        interpolator = Interpolator(**interpolant.read(job))
        source = Source.open(job, "INPUT")
        fields = _fields(job, source)
        helper = [name for name in source.names if name.casefold() == distance_fields.INSIDE_FIELD]
        found = points.read(job, source, [*fields, *helper], z="unused")
        points.require_some(found)
        samples.warn_of_elevations(job, found)
        values = np.column_stack([parse_numbers(found.columns[name], name) for name in fields])
        complete = np.isfinite(values).all(axis=1)
        if not complete.all():
            feedback.warn(
                tr("Skipped {count:,} point(s) with an empty value.", count=int((~complete).sum()))
            )
        inside_of = found.columns[helper[0]] if helper else None
        names = [
            distance_fields.category_of(*column, inside_of) for column in zip(fields, values.T)
        ]

        frame = Frame.choose(job, found.crs, found.coordinates)
        places = found.within(frame, 2)[complete]
        distinct = distinct_locations(places)[0] if len(places) else places
        if len(distinct) < 2:
            raise InputError(tr("Fewer than two places have a value in every field. Check FIELDS."))
        cells, footprint = grid.read_plan(job, frame, distinct, len(fields))
        interpolator.fit(places, values[complete], feedback.span(0.05, 0.4))
        interpolant.record_fit(job, interpolator)
        surfaces = interpolator.evaluate(cells, feedback.span(0.4, 0.9)).astype(np.float32)
        distances = DistanceMap(cells, surfaces, names, footprint)
        maps.write_distances(job, outputs, "OUTPUT", distances, frame.crs)


def _fields(job: Job, source: Source) -> list[str]:
    whole = job.raw("FIELDS")
    named = [whole] if whole in source.names else job.items("FIELDS")
    fields = [named_column(source.names, name, "FIELDS") for name in named]
    fields = fields or [name for name in source.names if distance_fields.is_distance_field(name)]
    if not fields:
        raise InputError(
            tr("The input has no sd_ fields. Run Signed distances first, or set FIELDS.")
        )
    return job.record("FIELDS", list(dict.fromkeys(fields)))
