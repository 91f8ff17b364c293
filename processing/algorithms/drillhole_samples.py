"""From collar, survey and interval tables to 3D samples."""

from __future__ import annotations

import math
from collections import Counter
from typing import Any

from qgis.core import QgsGeometry, QgsPoint, QgsProcessingOutputNumber

from ...core.errors import InputError
from ...core.samples.categories import category_name, sorted_names
from ...core.samples.drillholes import sample_runs, screen_intervals
from ...core.translation import tr
from ...formats.names import unique_name
from ..algorithm import Algorithm
from ..compat import POINTS, TABLES, WkbType, new_field
from ..job import Job
from ..outputs import styles
from ..outputs.destinations import Outputs
from ..outputs.layers import Layer, fields_of
from ..parameters import drillholes, kinds


class DrillholeSamples(Algorithm):
    group_id = "samples"

    def name(self) -> str:
        return "drillholesamples"

    def displayName(self) -> str:
        return tr("Samples from drillholes")

    def shortHelpString(self) -> str:
        return tr(
            "Desurveys holes by minimum curvature and turns their logged intervals into 3D "
            "samples, close together at each contact and sparse in between. Every interval "
            "is either used or listed as a problem."
        )

    def declare(self) -> list[Any]:
        return [
            *drillholes.declare_tables(),
            *kinds.advanced(
                kinds.number(
                    "MIN_LENGTH",
                    tr("Ignore runs shorter than"),
                    tr("Touching intervals of one category count together."),
                ),
                kinds.number(
                    "SPACING",
                    tr("Sample spacing at contacts"),
                    tr(
                        "Between the two samples that flank a contact. Chosen from the "
                        "data when unset."
                    ),
                ),
                kinds.number(
                    "MAX_SPACING",
                    tr("Greatest sample spacing"),
                    tr("Inside long intervals. Chosen from the data when unset."),
                ),
            ),
            *drillholes.declare_columns(),
            kinds.layer_output(
                "OUTPUT",
                tr("Drillhole samples"),
                tr("3D points with their hole, depth and category."),
                POINTS,
            ),
            kinds.layer_output(
                "PROBLEMS", tr("Problems"), tr("Each interval that was not used, and why."), TABLES
            ),
            QgsProcessingOutputNumber("ROWS_USED", tr("Intervals used")),
            QgsProcessingOutputNumber("ROWS_REPORTED", tr("Intervals reported")),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        feedback = job.feedback
        holes, frame = drillholes.read_holes(job)
        intervals, field, logged = drillholes.read_intervals(job, holes)
        runs, problems = screen_intervals(holes, intervals, job.number("MIN_LENGTH"), feedback)
        if not problems and not runs:
            raise InputError(
                tr("INTERVALS has no rows. Check the table, its selection and its filter.")
            )
        if not runs:
            commonest = Counter(problem.detail for problem in problems).most_common(1)[0][0]
            raise InputError(
                tr(
                    "No interval can be used. The commonest reason: {reason} Check that "
                    "the tables and fields are the right ones.",
                    reason=commonest,
                )
            )
        found = sample_runs(
            holes,
            intervals,
            runs,
            job.number("SPACING"),
            job.number("MAX_SPACING"),
            feedback.span(0.3, 0.6),
        )
        job.record("SPACING", found.spacing)
        job.record("MAX_SPACING", found.max_spacing)

        field = unique_name(field, ["hole", "depth"])
        rows = (
            (QgsGeometry(QgsPoint(*point)), list(values))
            for point, *values in zip(
                found.points.tolist(), found.holes, found.depths.tolist(), found.categories
            )
        )
        fields = [*fields_of(hole=str, depth=float), new_field(field, str)]
        style = styles.by_category(sorted_names(set(found.categories)), styles.marker, field)
        outputs.layer("OUTPUT", Layer(fields, WkbType.PointZ, frame.crs, rows, style))
        reported = (
            (
                None,
                [
                    problem.row + 1,
                    intervals.holes[problem.row],
                    *(
                        float(d[problem.row]) if math.isfinite(d[problem.row]) else None
                        for d in (intervals.tops, intervals.bottoms)
                    ),
                    category_name(logged[problem.row]),
                    problem.reason,
                    problem.detail,
                ],
            )
            for problem in problems
        )
        fields = fields_of(
            row=int, hole=str, depth_from=float, depth_to=float, value=str, reason=str, detail=str
        )
        outputs.layer("PROBLEMS", Layer(fields, WkbType.NoGeometry, None, reported))
        outputs.value("ROWS_USED", len(logged) - len(problems))
        outputs.value("ROWS_REPORTED", len(problems))
