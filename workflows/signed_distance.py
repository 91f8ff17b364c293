"""Step 1: the signed distance of every point to every category."""

from __future__ import annotations

from itertools import chain

import numpy as np

from ..core.errors import listing
from ..core.samples.cleaning import SKIPPED
from ..core.translation import tr
from . import distance_fields
from .inputs import colours, interpolant, samples
from .job import Job
from .outputs import copies
from .results import Layer, Outputs, look, point_wkb


def run(job: Job, outputs: Outputs) -> None:
    rows, dimensions = samples.read_either(job)
    points, clean = rows.points, rows.clean(job, dimensions)
    colours.settle(job, clean.known, clean.target)
    distances = interpolant.sample_distances(job, clean, job.feedback.span(0.1, 0.6))

    earlier = [
        name
        for name in points.source.names
        if distance_fields.is_distance_field(name) or name == distance_fields.INSIDE_FIELD
    ]
    if earlier:
        job.feedback.warn(
            tr(
                "These fields are not copied, as they would pass for this run's "
                "distances: {names}.",
                names=listing(earlier),
            )
        )
    categories = [clean.names[index] for index in clean.stored_fields]
    names = distance_fields.field_names(categories, outputs.suffix("OUTPUT") or "")
    added: dict[str, type] = {distance_fields.INSIDE_FIELD: str, **dict.fromkeys(names, float)}
    used = np.flatnonzero(clean.sample_of_row != SKIPPED)
    values = [[clean.names[label], *row] for label, row in zip(clean.labels, distances.tolist())]
    if clean.interpreted:
        added["origin"] = str
        for sample, row in enumerate(values):
            row.append(clean.origin(sample))
    coordinates, crs = points.for_output(rows.frame)
    coordinates = coordinates[used]
    copied = copies.point_rows(
        points.source,
        points.features[used],
        coordinates,
        [values[sample] for sample in clean.sample_of_row[used]],
        earlier,
    )
    fields = copies.fields_beside(job, points.source, added, earlier)
    control = rows.frame.points_to(clean.points[clean.observed :], points.crs)
    control = np.pad(control, ((0, 0), (0, coordinates.shape[1] - dimensions)))
    drawn = (
        (point_wkb(place), [None] * (len(fields) - len(row)) + row)
        for place, row in zip(control.tolist(), values[clean.observed :])
    )
    style = look("points", job.colours(clean.names), distance_fields.INSIDE_FIELD)
    outputs.layer(
        "OUTPUT",
        Layer(fields, copies.point_type(coordinates), crs, chain(copied, drawn), style),
    )
