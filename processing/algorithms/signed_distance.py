"""The algorithm `signeddistance`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.signed_distance import run
from ..algorithm import Algorithm
from ..compat import POINTS
from ..parameters import interpolant, kinds, samples


class SignedDistance(Algorithm):
    group_id = "steps"

    def name(self) -> str:
        return "signeddistance"

    def displayName(self) -> str:
        return tr("1. Signed distances")

    def shortHelpString(self) -> str:
        return tr(
            "Gives every point, for each category, the distance to the nearest point on the "
            "other side of that category's boundary: negative inside, positive outside. "
            "Use the same anisotropy here as in the interpolation that follows."
        )

    def declare(self) -> list[Any]:
        return [
            *samples.declare_basic(),
            *samples.declare_advanced(),
            *kinds.advanced(samples.declare_use_z()),
            *interpolant.declare_anisotropy(three_d=True, fixed_only=True),
            *interpolant.declare_by_category(),
            kinds.layer_output(
                "OUTPUT",
                tr("Signed distances"),
                tr("The points, with a field sd_<category> for each category."),
                POINTS,
            ),
        ]

    execute = staticmethod(run)
