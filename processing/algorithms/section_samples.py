"""The algorithm `sectionsamples`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.section_samples import run
from ..algorithm import Algorithm
from ..compat import POINTS, POLYGONS
from ..parameters import groups, kinds, points, sections


class SectionSamples(Algorithm):
    group_id = "samples"

    def name(self) -> str:
        return "sectionsamples"

    def displayName(self) -> str:
        return tr("Samples from drawn sections")

    def shortHelpString(self) -> str:
        return tr(
            "Turns polygons or points drawn as (distance along the line, elevation) into 3D "
            "samples, so that a stack of interpreted sections can become a voxel model. "
            "The domains of Model sections go back in as they are, edited or not."
        )

    def declare(self) -> list[Any]:
        return [
            sections.declare_lines(),
            kinds.source(
                "INPUT",
                tr("Drawn polygons or points"),
                tr("In section coordinates, each with the name of its section."),
                POLYGONS,
                POINTS,
            ),
            kinds.field(
                "CATEGORY_FIELD",
                tr("Category field"),
                tr("When unset, the field 'domain'."),
                "INPUT",
            ),
            *kinds.advanced(
                sections.declare_name_field(),
                groups.declare(),
                groups.declare_colours(),
                points.declare_crs(),
                points.declare_map_unit(),
                *points.declare_dialect(),
                kinds.field(
                    "DRAWN_ON_FIELD",
                    tr("Field that names each shape's section"),
                    tr("When unset, a field called 'section'. Not needed for a single line."),
                    "INPUT",
                ),
                sections.declare_exaggeration(
                    tr("With which the shapes were drawn, unless they record it themselves.")
                ),
                kinds.number(
                    "SPACING",
                    tr("Sample spacing along contacts"),
                    tr("Chosen from the drawings when unset."),
                ),
                kinds.text(
                    "BACKGROUND",
                    tr("Category of undrawn areas"),
                    tr("Such as waste, where only the ore was outlined."),
                ),
            ),
            kinds.layer_output(
                "OUTPUT",
                tr("Section samples"),
                tr("3D points with their section and category."),
                POINTS,
            ),
        ]

    execute = staticmethod(run)
