"""The table that gathers logged codes into groups."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ..compat import TABLES
from . import kinds


def declare() -> Any:
    return kinds.source(
        "GROUPS",
        tr("Groups of codes"),
        tr(
            "A table with the fields code and group, such as the codes of Samples from drillholes "
            "once filled in. Each code is modelled as its group."
        ),
        TABLES,
        optional=True,
    )
