"""The parameters for the outputs of the anisotropy that a model ended up with."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ..compat import POINTS, TABLES
from ..parameters import kinds


def declare() -> list[Any]:
    return [
        kinds.layer_output(
            "LOCAL_ANISOTROPY",
            tr("Local anisotropy"),
            tr(
                "Points with the angles and ratios in use. Edit them and give them back "
                "as the anisotropy points."
            ),
            POINTS,
            False,
        ),
        kinds.layer_output(
            "ROUNDS",
            tr("Rounds of refinement"),
            tr("For each round and domain: cells changed, bodies and shape measure."),
            TABLES,
            False,
        ),
    ]
