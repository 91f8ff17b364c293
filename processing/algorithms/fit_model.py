"""The algorithm `fitmodel`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.fit_model import run
from ..algorithm import Algorithm
from ..outputs import anisotropy
from ..parameters import model, samples


class FitModel(Algorithm):
    def name(self) -> str:
        return "fitmodel"

    def displayName(self) -> str:
        return tr("Fit a model")

    def shortHelpString(self) -> str:
        return tr(
            "Fits the samples once and saves the model, so that maps, sections, voxels and volumes "
            "need neither the settings nor the wait again. Given a fitted model and new holes or "
            "control, it refits quickly with the choices already made."
        )

    def declare(self) -> list[Any]:
        return [
            *model.declare_basic(),
            *model.declare_draping(),
            samples.declare_use_z(),
            *model.declare_advanced(three_d=True),
            *model.declare_tidying(),
            model.declare_saved("OUTPUT", by_default=True),
            model.declare_conflicts(),
            model.declare_throws(),
            *anisotropy.declare(),
        ]

    execute = staticmethod(run)
