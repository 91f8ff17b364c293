"""The algorithm `modelsections`."""

from __future__ import annotations

from typing import Any

from ...core.domains.sections import (
    METHODS,
)
from ...core.samples.section_line import LAYOUTS
from ...core.translation import tr
from ...workflows.model_sections import run
from ..algorithm import Algorithm
from ..outputs import anisotropy
from ..outputs import sections as section_outputs
from ..parameters import grid, kinds, model, sections, vertical


class ModelSections(Algorithm):
    def name(self) -> str:
        return "modelsections"

    def displayName(self) -> str:
        return tr("Model sections")

    def shortHelpString(self) -> str:
        return tr(
            "Draws a vertical section along each line, from 3D samples. The outputs have no "
            "CRS: x is the distance along the line and y the elevation. View them in a "
            "project of their own, or zoom to the layer."
        )

    def declare(self) -> list[Any]:
        return [
            *model.declare_basic(),
            sections.declare_lines(),
            vertical.declare_topography(),
            sections.declare_exaggeration(tr("Elevations are multiplied by this. 1 when unset.")),
            kinds.choice(
                "LAYOUT",
                tr("Layout of several sections"),
                tr(
                    "Overlaid keeps true coordinates, and shows one section at a time. "
                    "The others shift the sections apart, to be seen together."
                ),
                LAYOUTS,
            ),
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
                kinds.number(
                    "WIDTH",
                    tr("Width"),
                    tr(
                        "How far to either side of a line samples are projected onto it. "
                        "When unset, a twentieth of the longest line."
                    ),
                ),
                sections.declare_name_field(),
                grid.declare_cell_size(),
            ),
            *vertical.declare_range(),
            *kinds.advanced(grid.declare_mask(), grid.declare_max_distance()),
            *model.declare_advanced(three_d=True),
            *model.declare_tidying(),
            *section_outputs.declare(),
            *anisotropy.declare(),
            model.declare_saved(),
        ]

    execute = staticmethod(run)
