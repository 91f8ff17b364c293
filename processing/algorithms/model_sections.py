"""The algorithm `modelsections`."""

from __future__ import annotations

from typing import Any

from ...core.domains.sections import METHODS
from ...core.translation import tr
from ...workflows.model_sections import run
from ..algorithm import Algorithm
from ..outputs import anisotropy
from ..outputs import sections as section_outputs
from ..parameters import figure, grid, kinds, model, sections, vertical


class ModelSections(Algorithm):
    def name(self) -> str:
        return "modelsections"

    def displayName(self) -> str:
        return tr("Model sections")

    def shortHelpString(self) -> str:
        return tr(
            "Draws vertical sections from 3D samples, as layers and as a figure for a report. "
            "Without lines of your own, they are laid out from the holes. The layers have no CRS: "
            "x is the distance along the line and y the elevation."
        )

    def declare(self) -> list[Any]:
        return [
            *model.declare_basic(),
            vertical.declare_topography(),
            *sections.declare_drawing(),
            *kinds.advanced(
                kinds.choice(
                    "METHOD",
                    tr("Method"),
                    tr(
                        "Slice cuts one 3D model, so sections agree where they cross. Project "
                        "models each in 2D from the samples within the width."
                    ),
                    METHODS,
                ),
                grid.declare_cell_size(),
            ),
            *figure.declare(),
            *vertical.declare_range(),
            *kinds.advanced(grid.declare_mask(), grid.declare_max_distance()),
            *model.declare_advanced(three_d=True),
            *model.declare_tidying(),
            *section_outputs.declare_layers(),
            *section_outputs.declare_details(),
            *anisotropy.declare(),
            model.declare_saved(),
            model.declare_conflicts(),
            model.declare_throws(),
        ]

    execute = staticmethod(run)
