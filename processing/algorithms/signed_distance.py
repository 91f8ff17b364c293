"""Step 1: the signed distance of every point to every category."""

from __future__ import annotations

from itertools import chain
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPoint

from ...core.errors import listing
from ...core.samples.cleaning import SKIPPED
from ...core.translation import tr
from .. import distance_fields
from ..algorithm import Algorithm
from ..compat import POINTS, new_field
from ..job import Job
from ..outputs import copies, styles
from ..outputs.destinations import Outputs
from ..outputs.layers import Layer
from ..parameters import interpolant, kinds, samples


class SignedDistance(Algorithm):
    group_id = "steps"

    def name(self) -> str:
        return "signeddistance"

    def displayName(self) -> str:
        return tr("1. Signed distances")

    def shortHelpString(self) -> str:
        return tr(
            "Gives every point, for each category, the distance to the nearest point on the "
            "other side of that category's boundary: negative inside, positive outside. "
            "Use the same anisotropy here as in the interpolation that follows."
        )

    def declare(self) -> list[Any]:
        return [
            *samples.declare_basic(),
            *samples.declare_advanced(),
            *kinds.advanced(samples.declare_use_z()),
            *interpolant.declare_anisotropy(three_d=True, fixed_only=True),
            *interpolant.declare_by_category(),
            kinds.layer_output(
                "OUTPUT",
                tr("Signed distances"),
                tr("The points, with a field sd_<category> for each category."),
                POINTS,
            ),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        rows, dimensions = samples.read_either(job)
        points, clean = rows.points, rows.clean(job, dimensions)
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
        names = distance_fields.field_names(categories, outputs.suffix("OUTPUT"))
        added = [
            new_field(distance_fields.INSIDE_FIELD, str),
            *(new_field(n, float) for n in names),
        ]
        used = np.flatnonzero(clean.sample_of_row != SKIPPED)
        values = [
            [clean.names[label], *row] for label, row in zip(clean.labels, distances.tolist())
        ]
        if clean.interpreted:
            added.append(new_field("origin", str))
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
            (QgsGeometry(QgsPoint(*place)), [None] * (len(fields) - len(row)) + row)
            for place, row in zip(control.tolist(), values[clean.observed :])
        )
        style = styles.by_category(clean.names, styles.marker, distance_fields.INSIDE_FIELD)
        outputs.layer(
            "OUTPUT",
            Layer(fields, copies.point_type(coordinates), crs, chain(copied, drawn), style),
        )
