"""The algorithm `modeldrillholes`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.model_drillholes import run
from ..algorithm import Algorithm
from ..outputs import holes, voxels
from ..outputs import sections as section_outputs
from ..parameters import (
    constraints,
    drillholes,
    figure,
    grid,
    kinds,
    model,
    samples,
    sections,
    vertical,
)


class ModelDrillholes(Algorithm):
    def name(self) -> str:
        return "modeldrillholes"

    def displayName(self) -> str:
        return tr("Model drillholes")

    def shortHelpString(self) -> str:
        return tr(
            "From collars, surveys and intervals to a 3D model, a set of sections, their figure as a "
            "PDF, surfaces and volumes. Pick the tables and the category field; everything else is "
            "chosen from the data and stated in the log."
        )

    def declare(self) -> list[Any]:
        return [
            *drillholes.declare(tr("A DEM in any CRS. What lies above it is removed.")),
            *sections.declare_drawing(),
            voxels.declare_densities(),
            *figure.declare(),
            *kinds.advanced(samples.declare_target(), *grid.declare()),
            *(one for one in vertical.declare_range() if one.name() != "TOPOGRAPHY_UNIT"),
            *voxels.declare_settings(),
            *constraints.declare_control(),
            *model.declare_geology(three_d=True),
            *model.declare_tidying(),
            *section_outputs.declare_layers(),
            holes.declare_traces("TRACES_3D", by_default=True),
            *voxels.declare_solids(surfaces_by_default=True),
            voxels.declare_blocks(),
            *holes.declare_tables(codes_by_default=False),
            model.declare_saved(by_default=True),
            model.declare_conflicts(),
            model.declare_throws(),
            *holes.declare_counts(),
        ]

    execute = staticmethod(run)
