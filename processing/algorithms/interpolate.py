"""The algorithm `interpolate`."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ...workflows.interpolate import run
from ..algorithm import Algorithm
from ..outputs import confidence, maps
from ..parameters import grid, interpolant, kinds, points


class Interpolate(Algorithm):
    group_id = "steps"

    def name(self) -> str:
        return "interpolate"

    def displayName(self) -> str:
        return tr("2. Interpolate")

    def shortHelpString(self) -> str:
        return tr(
            "Interpolates numeric fields onto a map grid by radial basis functions, or dual "
            "kriging. By default it takes every signed distance field, and names each band "
            "for its category."
        )

    def declare(self) -> list[Any]:
        return [
            points.declare_input(),
            kinds.field(
                "FIELDS",
                tr("Fields to interpolate"),
                tr("When unset, every field whose name starts with sd_."),
                "INPUT",
                several=True,
            ),
            *grid.declare(),
            *points.declare_coordinates(),
            *interpolant.declare(three_d=False, fixed_only=True),
            maps.declare_distances("OUTPUT"),
            confidence.declare_variance(),
        ]

    execute = staticmethod(run)
