"""The algorithm `assigndomains`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.assign_domains import run
from ..algorithm import Algorithm
from ..compat import POINTS, TABLES
from ..parameters import grid, kinds, model, points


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
            *model.declare_basic(),
            *model.declare_draping(),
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
            model.declare_saved(),
        ]

    execute = staticmethod(run)
