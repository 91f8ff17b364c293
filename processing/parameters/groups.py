"""The table that gathers logged codes into groups."""

from __future__ import annotations

from typing import Any

from ...core.samples.code_groups import NO_GROUPS, CodeGroups
from ...core.translation import tr
from ...formats.code_tables import groups_in
from ..compat import TABLES
from ..inputs.source import Source
from ..job import Job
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


def read(job: Job) -> CodeGroups:
    if not job.given("GROUPS"):
        return NO_GROUPS
    source = Source.open(job, "GROUPS")
    return groups_in(source.table(source.names)[0], job.feedback)
