"""The modelled domain at given points, without a grid."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..core.arrays import Array
from ..core.neighbours import nearest_distance, search_tree
from ..core.samples.suspicions import warn_if_far
from ..core.translation import tr
from .inputs import grid, model, points, samples
from .job import Job
from .outputs import copies
from .results import Layer, Outputs, Row, look, point_wkb


def run(job: Job, outputs: Outputs) -> None:
    feedback = job.feedback
    max_distance, source = grid.read_max_distance(job), job.source("TARGETS")
    if job.given("FITTED_MODEL"):
        inputs = model.read_fitted(job, outputs, None)
        dimensions = inputs.model.dimensions
        targets = points.read(job, source, z="needed" if dimensions == 3 else "unused")
    else:
        model.require_input(job)
        rows = samples.read(job, z="optional")
        targets = points.read(job, source, z="optional" if rows.points.has_z else "unused")
        dimensions = 3 if rows.points.has_z and targets.has_z else 2
        inputs = model.complete(job, outputs, rows, dimensions)
    points.require_some(targets)
    feedback.info(tr("The model is {dimensions}D.", dimensions=dimensions))
    fitted, clean = inputs.fit(feedback.span(0.1, 0.5)), inputs.samples
    places = targets.within(inputs.frame, dimensions)
    if not max_distance:
        warn_if_far(clean.points, places, "TARGETS", feedback)
    domains = np.array(clean.names, dtype=object)[fitted.labels(places, feedback.span(0.5, 0.8))]
    if max_distance:
        far = nearest_distance(search_tree(clean.points), places, feedback) > max_distance
        domains[far] = None
        feedback.info(
            tr(
                "{count:,} point(s) lie beyond MAX_DISTANCE and get no domain.",
                count=int(far.sum()),
            )
        )
    whole = not targets.from_fields and not source.is_multipart
    coordinates, crs = targets.for_output(inputs.frame)
    outputs.layer(
        "OUTPUT",
        Layer(
            copies.fields_beside(job, source, {"domain": str}),
            source.geometry_type if whole else copies.point_type(coordinates),
            targets.crs if whole else crs,
            _tagged(targets, coordinates, domains, whole),
            look("points", job.colours(clean.names)),
        ),
    )


def _tagged(
    targets: points.Points, coordinates: Array, domains: Array, whole: bool
) -> Iterator[Row]:
    """Every feature, with no domain if it has no location. Parts of a multipoint become rows."""
    rows = copies.rows_by_id(targets.features)
    for feature, shape, attributes in targets.source.rows(geometry=whole):
        if feature not in rows:
            yield shape if whole else None, [*attributes, None]
        for row in rows.get(feature, ()):
            yield shape if whole else point_wkb(coordinates[row]), [*attributes, domains[row]]
