"""The algorithm `variogram`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.variogram import VARIABLES, run
from ..algorithm import Algorithm
from ..parameters import interpolant, kinds, samples


class FitVariogram(Algorithm):
    group_id = "assess"

    def name(self) -> str:
        return "variogram"

    def displayName(self) -> str:
        return tr("Fit variograms")

    def shortHelpString(self) -> str:
        return tr(
            "Computes directional variograms for each category and fits a model to them. "
            "Check the fit in the report, edit the model file if you disagree, and give it "
            "to any modelling algorithm as its variogram."
        )

    def declare(self) -> list[Any]:
        return [
            *samples.declare_basic(),
            kinds.choice(
                "VARIABLE",
                tr("Variable"),
                tr(
                    "Signed distances, or indicators (1 inside, 0 outside), which often "
                    "show the anisotropy more clearly."
                ),
                VARIABLES,
            ),
            *kinds.advanced(
                kinds.number(
                    "LAG",
                    tr("Lag"),
                    tr("The width of a distance class. Chosen from the data when unset."),
                ),
                kinds.integer("LAGS", tr("Number of lags"), tr("How many distance classes."), 12),
                kinds.integer(
                    "STRUCTURES",
                    tr("Most nested structures"),
                    tr("From 1 to 3. Another is added only if it clearly improves the fit."),
                    2,
                ),
                samples.declare_use_z(),
            ),
            *samples.declare_advanced(control=False, colours=False),
            *interpolant.declare_anisotropy(three_d=True, fixed_only=True),
            kinds.file_output(
                "MODEL",
                tr("Variogram model"),
                tr("A small text file that you can edit."),
                tr("JSON (*.json)"),
                True,
            ),
            kinds.report_output(),
        ]

    execute = staticmethod(run)
