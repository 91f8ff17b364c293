"""The algorithm `validate`."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.assessment.validation import (
    METHODS,
)
from ...core.translation import tr
from ...workflows.validate import run
from ..algorithm import Algorithm
from ..compat import POINTS, TABLES
from ..parameters import kinds, model, points, samples


class Validate(Algorithm):
    group_id = "assess"

    def name(self) -> str:
        return "validate"

    def displayName(self) -> str:
        return tr("Validate")

    def shortHelpString(self) -> str:
        return tr(
            "Predicts samples that the model has not seen, and reports how often it is right. "
            "Distances and anisotropy are worked out again for every fold, so nothing leaks. "
            "Use the same settings as for the model."
        )

    def declare(self) -> list[Any]:
        return [
            *model.declare_basic(),
            *model.declare_draping(),
            kinds.choice(
                "METHOD",
                tr("What to leave out"),
                tr(
                    "Auto leaves out whole holes where there are any, and else samples with "
                    "their tight clusters. Blocks test how the model extrapolates."
                ),
                METHODS,
            ),
            kinds.source(
                "VALIDATION",
                tr("Separate validation points"),
                tr("Score the model on these instead of leaving samples out."),
                TABLES,
                optional=True,
            ),
            *kinds.advanced(
                kinds.field(
                    "VALIDATION_FIELD",
                    tr("Category field of the validation points"),
                    tr("When unset, one named like the samples' category field, or 'domain'."),
                    "VALIDATION",
                ),
                kinds.integer(
                    "FOLDS", tr("Folds"), tr("More leave out less at a time, and take longer."), 5
                ),
                kinds.number(
                    "BLOCK_SIZE", tr("Block size"), tr("In plan. Chosen from the data when unset.")
                ),
                kinds.flag(
                    "COMPARE_KERNELS",
                    tr("Compare kernels in the report"),
                    tr("Turn this off to save time on large data."),
                    True,
                ),
                samples.declare_use_z(),
            ),
            *points.declare_own_coordinates("VALIDATION"),
            *model.declare_advanced(three_d=True),
            kinds.layer_output(
                "OUTPUT",
                tr("Validated points"),
                tr(
                    "Each point with its predicted domain, and the margin by which its "
                    "own won (positive) or lost."
                ),
                POINTS,
            ),
            kinds.report_output(),
            QgsProcessingOutputNumber("ACCURACY", tr("Share predicted right, from 0 to 1")),
            model.declare_saved(),
        ]

    execute = staticmethod(run)
