"""The algorithm `drillholesamples`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.drillhole_samples import run
from ..algorithm import Algorithm
from ..compat import POINTS
from ..outputs import holes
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
            *drillholes.declare(
                tr(
                    "A DEM in any CRS. Collars are checked against it, and those without an "
                    "elevation take its height."
                )
            ),
            kinds.layer_output(
                "OUTPUT",
                tr("Drillhole samples"),
                tr("3D points with their hole, depth and category."),
                POINTS,
            ),
            *holes.declare_tables(),
            holes.declare_traces("TRACES", by_default=False),
            *holes.declare_counts(),
        ]

    execute = staticmethod(run)
