"""The modelled domain at given points, without a grid."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ...core.arrays import Array
from ...core.neighbours import nearest_distance, search_tree
from ...core.translation import tr
from ..algorithm import Algorithm
from ..compat import POINTS, TABLES
from ..inputs.source import Source
from ..job import Job
from ..outputs import copies, styles
from ..outputs.destinations import Outputs
from ..outputs.layers import Layer, Row, fields_of
from ..parameters import grid, kinds, model, points, samples


class AssignDomains(Algorithm):
    def name(self) -> str:
        return "assigndomains"

    def displayName(self) -> str:
        return tr("Assign domains to points")

    def shortHelpString(self) -> str:
        return tr(
            "Models the samples, and tags other points, such as assays or block centres, "
            "with the domain that they lie in. The model is 3D where both layers have Z."
        )

    def declare(self) -> list[Any]:
        return [
            *samples.declare_basic(),
            kinds.source(
                "TARGETS",
                tr("Points to tag"),
                tr("A point layer, or a table with coordinate fields."),
                TABLES,
            ),
            *kinds.advanced(grid.declare_max_distance()),
            *points.declare_own_coordinates("TARGETS"),
            *model.declare_advanced(three_d=True),
            kinds.layer_output(
                "OUTPUT",
                tr("Tagged points"),
                tr("The points to tag, with the field 'domain'."),
                POINTS,
            ),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        feedback = job.feedback
        settings, max_distance = model.read_settings(job), grid.read_max_distance(job)
        rows = samples.read(job, z="optional")
        source = Source.open(job, "TARGETS")
        targets = points.read(job, source, z="optional" if rows.points.has_z else "unused")
        points.require_some(targets)
        dimensions = 3 if rows.points.has_z and targets.has_z else 2
        feedback.info(tr("The model is {dimensions}D.", dimensions=dimensions))
        inputs = model.complete(job, settings, rows, dimensions)
        fitted, clean = inputs.fit(feedback.span(0.1, 0.5)), inputs.samples
        places = targets.within(rows.frame, dimensions)
        domains = fitted.predict(places, feedback.span(0.5, 0.8)).astype(object)
        if max_distance:
            far = nearest_distance(search_tree(clean.points), places, feedback) > max_distance
            domains[far] = None
            feedback.info(
                tr(
                    "{count:,} point(s) lie beyond MAX_DISTANCE and get no domain.",
                    count=int(far.sum()),
                )
            )
        whole = not targets.from_fields and not QgsWkbTypes.isMultiType(source.wkb_type)
        coordinates, crs = targets.for_output(rows.frame)
        outputs.layer(
            "OUTPUT",
            Layer(
                copies.fields_beside(job, source, fields_of(domain=str)),
                source.wkb_type if whole else copies.point_type(coordinates),
                targets.crs if whole else crs,
                _tagged(targets, coordinates, domains, whole),
                styles.by_category(clean.names, styles.marker),
            ),
        )


def _tagged(
    targets: points.Points, coordinates: Array, domains: Array, whole: bool
) -> Iterator[Row]:
    """Every feature, with no domain if it has no location. Parts of a multipoint become rows."""
    rows = copies.rows_by_id(targets.features)
    for feature in targets.source.features(geometry=whole):
        if feature.id() not in rows:
            yield feature.geometry() if whole else None, [*feature.attributes(), None]
        for row in rows.get(feature.id(), ()):
            shape = feature.geometry() if whole else QgsGeometry(QgsPoint(*coordinates[row]))
            yield shape, [*feature.attributes(), domains[row]]
