"""The tables that gather logged codes into groups, and give categories their colours."""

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


def declare_colours() -> Any:
    return kinds.source(
        "COLOURS",
        tr("Colours"),
        tr(
            "A table of categories with a field colour, such as #e8b04a, or with red, green and blue. "
            "When unset, a layer that is styled by category gives its own."
        ),
        TABLES,
        optional=True,
    )
