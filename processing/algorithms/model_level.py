"""The algorithm `modellevel`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.model_level import run
from ..algorithm import Algorithm
from ..outputs import maps
from ..parameters import figure, grid, kinds, model, vertical


class ModelLevel(Algorithm):
    def name(self) -> str:
        return "modellevel"

    def displayName(self) -> str:
        return tr("Map a level, outcrop or bedrock")

    def shortHelpString(self) -> str:
        return tr(
            "Draws a map of a 3D model. With an elevation it is a mine level, and with units to strip "
            "it is a bedrock map. With neither, it is the outcrop that the model predicts."
        )

    def declare(self) -> list[Any]:
        return [
            *model.declare_basic(),
            kinds.number(
                "ELEVATION",
                tr("Elevation"),
                tr("Of a level. What is above the ground stays blank."),
            ),
            kinds.number("DEPTH", tr("Depth below the ground"), tr("Instead of an elevation.")),
            kinds.text(
                "STRIP",
                tr("Units to strip"),
                tr("Separated by semicolons. The map shows the first other unit beneath them."),
            ),
            vertical.declare_topography(),
            *kinds.advanced(vertical.declare_topography_unit()),
            *grid.declare(),
            *model.declare_advanced(three_d=True),
            *model.declare_tidying(),
            *figure.declare(),
            figure.declare_output(),
            maps.declare_distances("DISTANCES", by_default=False),
            maps.declare_categories("CATEGORIES"),
            *maps.declare_boundaries("DOMAINS"),
            model.declare_saved(),
            model.declare_conflicts(),
        ]

    execute = staticmethod(run)
