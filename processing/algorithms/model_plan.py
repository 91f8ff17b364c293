"""The algorithm `modelplan`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.model_plan import run
from ..algorithm import Algorithm
from ..outputs import anisotropy, confidence, maps
from ..parameters import figure, grid, model


class ModelPlan(Algorithm):
    def name(self) -> str:
        return "modelplan"

    def displayName(self) -> str:
        return tr("Model a map")

    def shortHelpString(self) -> str:
        return tr(
            "Draws a geological map from points that carry a category. Pick the layer and "
            "its category field; everything else is chosen from the data and stated in the "
            "log. The polygons fill the map without gaps or overlaps."
        )

    def declare(self) -> list[Any]:
        return [
            *model.declare_basic(),
            *grid.declare(),
            *model.declare_advanced(three_d=False),
            *model.declare_tidying(),
            *figure.declare(),
            figure.declare_output(),
            maps.declare_distances("DISTANCES"),
            maps.declare_categories("CATEGORIES"),
            *maps.declare_boundaries("DOMAINS"),
            confidence.declare_variance(),
            confidence.declare_nearest(),
            *anisotropy.declare(),
            model.declare_saved(),
            model.declare_throws(),
        ]

    execute = staticmethod(run)
