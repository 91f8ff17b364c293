"""The algorithm `boundary`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.boundary import run
from ..algorithm import Algorithm
from ..outputs import maps
from ..parameters import distance_raster, kinds


class Boundary(Algorithm):
    group_id = "steps"

    def name(self) -> str:
        return "boundary"

    def displayName(self) -> str:
        return tr("4. Boundaries")

    def shortHelpString(self) -> str:
        return tr(
            "Traces smooth domain polygons and their contacts from a distance raster. "
            "A contact runs where two distances are equal and lowest."
        )

    def declare(self) -> list[Any]:
        return [
            distance_raster.declare(),
            kinds.number(
                "LEVEL",
                tr("Level"),
                tr(
                    "0 gives polygons that fill the map. Any other level outlines each "
                    "domain where its own distance is below it: negative shrinks the "
                    "domains and positive grows them."
                ),
                0,
            ),
            *maps.declare_boundaries("OUTPUT"),
        ]

    execute = staticmethod(run)
