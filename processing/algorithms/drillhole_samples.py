"""The algorithm `drillholesamples`."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.translation import tr
from ...workflows.drillhole_samples import run
from ..algorithm import Algorithm
from ..compat import LINES, POINTS, TABLES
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

    execute = staticmethod(run)
