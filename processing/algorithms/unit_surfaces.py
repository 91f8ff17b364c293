"""The algorithm `unitsurfaces`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.unit_surfaces import MEASURES, run
from ..algorithm import Algorithm
from ..compat import LINES
from ..parameters import kinds, model, voxel_grid


class UnitSurfaces(Algorithm):
    def name(self) -> str:
        return "unitsurfaces"

    def displayName(self) -> str:
        return tr("Tops, bases and thickness")

    def shortHelpString(self) -> str:
        return tr(
            "Maps the top, base and vertical thickness of each unit of a 3D model: depth to bedrock, "
            "an isopach, or the layers of a groundwater model. Each raster has a band for each unit, "
            "with no data where the unit is absent. Where a unit repeats, the top is its highest, "
            "the base its lowest, and the thickness the sum."
        )

    def declare(self) -> list[Any]:
        bands = tr("A band for each unit, named for it.")
        return [
            *model.declare_basic(),
            kinds.choice(
                "MEASURE",
                tr("Tops and bases as"),
                tr("Elevations, or depths below the ground."),
                MEASURES,
            ),
            kinds.number(
                "CONTOUR_INTERVAL",
                tr("Contour interval"),
                tr("When unset, a round one that suits each surface."),
            ),
            *voxel_grid.declare(),
            *model.declare_advanced(three_d=True),
            *model.declare_tidying(),
            kinds.raster_output("TOPS", tr("Tops"), bands),
            kinds.raster_output("BASES", tr("Bases"), bands),
            kinds.raster_output("THICKNESS", tr("Thickness"), bands),
            kinds.layer_output(
                "CONTOURS",
                tr("Contours"),
                tr("Of the top, base and thickness of each unit. Tick others in the legend."),
                LINES,
            ),
            model.declare_saved(),
            model.declare_conflicts(),
        ]

    execute = staticmethod(run)
