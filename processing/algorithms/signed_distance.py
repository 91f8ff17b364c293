"""Step 1: the signed distance of every point to every category."""

from __future__ import annotations

from typing import Any

import numpy as np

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
            *kinds.advanced(
                kinds.flag(
                    "USE_Z",
                    tr("Measure in 3D where the points have Z"),
                    tr("Turn this off to make a map from points that have elevations."),
                    True,
                )
            ),
            *interpolant.declare_anisotropy(three_d=True),
            kinds.layer_output(
                "OUTPUT",
                tr("Signed distances"),
                tr("The points, with a field sd_<category> for each category."),
                POINTS,
            ),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        model = interpolant.read_model(job)
        use_z = job.flag("USE_Z")
        rows = samples.read(job, z="optional" if use_z else "unused")
        points = rows.points
        dimensions = 3 if use_z and points.has_z else 2
        if dimensions == 3:
            job.feedback.info(tr("Distances are measured in 3D. For a map, turn USE_Z off."))
        clean = rows.clean(job, dimensions)
        interpolator = model.interpolator
        interpolator.fixed_anisotropy().report(interpolator.anisotropy, dimensions, job.feedback)
        distances = model.sample_distances(clean, job.feedback.span(0.1, 0.6))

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
        sample = clean.sample_of_row[used]
        values = [
            [clean.names[label], *row]
            for label, row in zip(
                clean.labels[sample], distances[sample][:, clean.stored_fields].tolist()
            )
        ]
        coordinates = points.coordinates[used]
        outputs.layer(
            "OUTPUT",
            Layer(
                copies.fields_beside(job, points.source, added, earlier),
                copies.point_type(coordinates),
                points.crs,
                copies.point_rows(
                    points.source, points.features[used], coordinates, values, earlier
                ),
                styles.by_category(clean.names, styles.marker, distance_fields.INSIDE_FIELD),
            ),
        )
