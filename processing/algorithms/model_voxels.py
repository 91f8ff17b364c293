"""The algorithm `modelvoxels`."""

from __future__ import annotations

from typing import Any

from ...core.domains.voxels import SLICE_AXES
from ...core.translation import tr
from ...workflows.model_voxels import run
from ..algorithm import Algorithm
from ..outputs import anisotropy, voxels
from ..parameters import kinds, model, voxel_grid


class ModelVoxels(Algorithm):
    def name(self) -> str:
        return "modelvoxels"

    def displayName(self) -> str:
        return tr("Model voxels")

    def shortHelpString(self) -> str:
        return tr(
            "Builds a 3D model from samples with elevations: slices to page through, a block "
            "model, closed surfaces and volumes. The category slices load at the middle band; "
            "pick another in the layer's symbology."
        )

    def declare(self) -> list[Any]:
        return [
            *model.declare_basic(),
            *voxel_grid.declare(),
            *kinds.advanced(
                kinds.choice(
                    "SLICES",
                    tr("Slices"),
                    tr("What each band of the rasters is: a plan level, or a vertical section."),
                    SLICE_AXES,
                ),
                voxels.declare_densities(),
            ),
            *voxels.declare_settings(),
            *model.declare_advanced(three_d=True),
            *model.declare_tidying(),
            *voxels.declare(),
            *anisotropy.declare(),
            model.declare_saved(),
            model.declare_conflicts(),
            model.declare_throws(),
        ]

    execute = staticmethod(run)
