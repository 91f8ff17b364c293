"""The table that gathers logged codes into groups."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.samples.code_groups import NO_GROUPS, CodeGroups
from ...formats.code_tables import groups_in
from ..job import Job


def read(job: Job) -> CodeGroups:
    if not job.given("GROUPS"):
        return NO_GROUPS
    if isinstance(job.raw("GROUPS"), Mapping):
        return CodeGroups(job.raw("GROUPS"))
    source = job.source("GROUPS")
    return groups_in(source.table(source.names)[0], job.feedback)
