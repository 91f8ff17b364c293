"""From collar, survey and interval tables to 3D samples."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsLineString, QgsPoint, QgsProcessingOutputNumber

from ...core.samples.categories import sorted_names
from ...core.translation import tr
from ...formats.drillholes.site import CODE_FIELDS, PROBLEM_FIELDS, TRACE_FIELDS, Site
from ...formats.units import unit_column
from ..algorithm import Algorithm
from ..compat import LINES, POINTS, TABLES, WkbType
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
            "is either used or listed as a problem. An AGS file, or one table that holds "
            "everything, is given as both the collars and the intervals."
        )

    def declare(self) -> list[Any]:
        return [
            *drillholes.declare(),
            kinds.layer_output(
                "OUTPUT",
                tr("Drillhole samples"),
                tr("3D points with their hole, depth and category."),
                POINTS,
            ),
            kinds.layer_output(
                "PROBLEMS",
                tr("Problems"),
                tr("Each interval that was trimmed or not used, and why."),
                TABLES,
            ),
            kinds.layer_output(
                "CODES",
                tr("Codes"),
                tr(
                    "Each code with its length and holes. Fill in 'group', and give it as the groups."
                ),
                TABLES,
            ),
            kinds.layer_output(
                "TRACES",
                tr("Drillhole traces"),
                tr("A 3D line for each logged run of one category."),
                LINES,
                False,
            ),
            QgsProcessingOutputNumber("ROWS_USED", tr("Intervals used")),
            QgsProcessingOutputNumber("ROWS_REPORTED", tr("Intervals reported")),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        site = drillholes.read(job)
        names = sorted_names(set(site.samples.categories))
        outputs.layer("OUTPUT", _samples(site, names))
        outputs.layer("TRACES", _traces(site, names))
        for name, fields, rows in (
            ("PROBLEMS", PROBLEM_FIELDS, site.problem_rows()),
            ("CODES", CODE_FIELDS, map(list, site.codes)),
        ):
            table = ((None, row) for row in rows)
            outputs.layer(
                name, Layer(fields_of(**fields), WkbType.NoGeometry, None, table, power=1)
            )
        outputs.value("ROWS_USED", site.rows_used)
        outputs.value("ROWS_REPORTED", len(site.problems))


def _samples(site: Site, names: list[str]) -> Layer:
    found, unit = site.samples, unit_column(site.frame.units, site.frame.crs.isValid())
    field = site.category_field(["hole", "depth", *unit])
    rows = (
        (QgsGeometry(QgsPoint(*point)), [*values, *unit.values()])
        for point, *values in zip(
            found.points.tolist(), found.holes, found.depths.tolist(), found.categories
        )
    )
    fields = fields_of(hole=str, depth=float, **dict.fromkeys([field, *unit], str))
    style = styles.by_category(names, styles.marker, field)
    return Layer(fields, WkbType.PointZ, site.frame.crs, rows, style)


def _traces(site: Site, names: list[str]) -> Layer:
    field = site.category_field(TRACE_FIELDS)
    rows = ((QgsGeometry(QgsLineString(*line.T.tolist())), row) for line, row in site.traces())
    fields = fields_of(**TRACE_FIELDS, **{field: str})
    style = styles.by_category(names, styles.trace, field)
    return Layer(fields, WkbType.LineStringZ, site.frame.crs, rows, style, power=1)
