"""The algorithm `uncertainty`."""

from __future__ import annotations

from typing import Any

from ...core.assessment.uncertainty import MISCLASSIFIED
from ...core.translation import tr
from ...workflows.uncertainty import run
from ..algorithm import Algorithm
from ..compat import POLYGONS, TABLES
from ..parameters import kinds, model, samples, voxel_grid


class AssessUncertainty(Algorithm):
    group_id = "assess"

    def name(self) -> str:
        return "uncertainty"

    def displayName(self) -> str:
        return tr("Uncertainty")

    def shortHelpString(self) -> str:
        return tr(
            "Puts an error bar on a model. It calibrates a band of doubt around the boundaries "
            "on left-out holes, and gives envelopes, probabilities and the range of each "
            "domain's area or volume. P10 is the low case."
        )

    def declare(self) -> list[Any]:
        return [
            *model.declare_basic(),
            kinds.integer(
                "REALIZATIONS", tr("Realizations"), tr("How many alternative models to draw."), 100
            ),
            *voxel_grid.declare(),
            *kinds.advanced(
                kinds.integer(
                    "SEED", tr("Seed"), tr("The same seed gives the same realizations."), 0
                ),
                kinds.number(
                    "BAND",
                    tr("Band parameter C"),
                    tr("In map units. Calibrated on left-out holes when unset."),
                ),
                kinds.number(
                    "MISCLASSIFIED",
                    tr("Share allowed beyond the band"),
                    tr("Of left-out samples, when C is calibrated."),
                    MISCLASSIFIED,
                ),
                samples.declare_use_z(),
            ),
            *model.declare_advanced(three_d=True),
            kinds.raster_output(
                "PROBABILITIES",
                tr("Probabilities"),
                tr("A band for each category; in 3D, for each category and level."),
            ),
            kinds.raster_output(
                "ENTROPY",
                tr("Entropy"),
                tr("From 0 (certain) to 1. High values show where a new sample would help most."),
            ),
            kinds.layer_output(
                "ENVELOPES",
                tr("Envelopes"),
                tr("The inner, best and outer outline of each domain. In 3D they are shells."),
                POLYGONS,
            ),
            kinds.layer_output(
                "VOLUMES",
                tr("Volumes"),
                tr("P10, P50 and P90 of each domain's area or volume."),
                TABLES,
            ),
            kinds.folder_output(
                "REALIZATION_RASTERS",
                tr("Realization rasters"),
                tr("A folder with a category raster for each realization."),
            ),
            kinds.report_output(),
            model.declare_saved(),
        ]

    execute = staticmethod(run)
