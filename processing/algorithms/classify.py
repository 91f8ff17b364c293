"""The algorithm `classify`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.classify import run
from ..algorithm import Algorithm
from ..outputs import maps
from ..parameters import distance_raster


class Classify(Algorithm):
    group_id = "steps"

    def name(self) -> str:
        return "classify"

    def displayName(self) -> str:
        return tr("3. Classify")

    def shortHelpString(self) -> str:
        return tr(
            "Gives each cell the category whose distance is lowest. A raster with one band "
            "is split at zero, into that category and the rest."
        )

    def declare(self) -> list[Any]:
        return [distance_raster.declare(), maps.declare_categories("OUTPUT")]

    execute = staticmethod(run)
