"""The algorithm `indicatormodel`."""

from __future__ import annotations

from typing import Any

from ...core.assessment.indicator import SPREAD
from ...core.translation import tr
from ...workflows.indicator_model import run
from ..algorithm import Algorithm
from ..compat import POLYGONS
from ..parameters import kinds, model, samples, voxel_grid


class ModelIndicator(Algorithm):
    def name(self) -> str:
        return "indicatormodel"

    def displayName(self) -> str:
        return tr("Model an indicator")

    def shortHelpString(self) -> str:
        return tr(
            "Interpolates 1 for the target and 0 for the rest, and cuts it where the body is as "
            "large as in a nearest-neighbour model, which is taken as unbiased. Higher and "
            "lower cuts give a pessimistic and an optimistic body."
        )

    def declare(self) -> list[Any]:
        shared = [
            one
            for one in model.declare_advanced(three_d=True)
            if one.name() not in ("TARGET", "HIERARCHY", "SEQUENCE", "VEINS")
        ]
        return [
            *model.declare_basic(),
            samples.declare_target(),
            *voxel_grid.declare(),
            *kinds.advanced(
                kinds.number(
                    "SPREAD",
                    tr("Spread of the cuts"),
                    tr("How far the pessimistic and optimistic cuts lie from the best one."),
                    SPREAD,
                ),
                samples.declare_use_z(),
            ),
            *shared,
            kinds.raster_output(
                "INDICATOR",
                tr("Indicator"),
                tr("Near 1 inside the target; in 3D, a band for each level."),
            ),
            kinds.layer_output(
                "DOMAINS",
                tr("Domains"),
                tr("The pessimistic, best and optimistic body. In 3D they are shells."),
                POLYGONS,
            ),
            model.declare_saved(),
        ]

    execute = staticmethod(run)
