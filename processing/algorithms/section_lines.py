"""The algorithm `sectionlines`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.section_lines import run
from ..algorithm import Algorithm
from ..outputs import sections as section_outputs
from ..parameters import groups, kinds, model, points, samples, sections


class SectionLines(Algorithm):
    group_id = "samples"

    def name(self) -> str:
        return "sectionlines"

    def displayName(self) -> str:
        return tr("Lay out section lines")

    def shortHelpString(self) -> str:
        return tr(
            "Lays out named lines from 3D samples: along the fences or corridors of holes where "
            "there are any, and else across strike, with a long section. Edit them, and give them "
            "to Model sections or Model drillholes."
        )

    def declare(self) -> list[Any]:
        return [
            *model.declare_basic(),
            *model.declare_draping(),
            *sections.declare_layout(),
            *kinds.advanced(groups.declare(), samples.declare_ignore(), model.declare_hole_field()),
            *points.declare_coordinates(),
            section_outputs.declare_lines("OUTPUT"),
        ]

    execute = staticmethod(run)
