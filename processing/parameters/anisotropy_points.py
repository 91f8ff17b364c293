"""Local anisotropy as a point layer that the geologist gives."""

from __future__ import annotations

from typing import Any

from ...core.interpolation.settings import LOCAL_STARTS
from ...core.translation import tr
from ..compat import TABLES
from . import kinds


def declare() -> list[Any]:
    return kinds.advanced(
        kinds.choice(
            "LOCAL_START",
            tr("Start of local anisotropy"),
            tr("What refinement starts from when no ratios are given."),
            LOCAL_STARTS,
        ),
        kinds.source(
            "ANISOTROPY_POINTS",
            tr("Anisotropy points"),
            tr(
                "The local anisotropy of an earlier run, edited or not. It is used as it is, "
                "without refinement."
            ),
            TABLES,
            optional=True,
        ),
    )
