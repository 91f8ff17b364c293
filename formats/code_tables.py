"""The table of codes and their groups."""

from __future__ import annotations

from typing import Any

from ..core.errors import InputError, listing
from ..core.feedback import Feedback
from ..core.samples.code_groups import CodeGroups
from ..core.translation import tr
from .columns import simplified
from .input_table import InputTable
from .names import spreadsheet_text


def groups_in(table: InputTable, feedback: Feedback) -> CodeGroups:
    named = {simplified(name): name for name in table.names}
    if not {"code", "group"} <= set(named):
        raise InputError(
            tr(
                "GROUPS needs the fields code and group, but has: {fields}. Rename them.",
                fields=listing(table.names, 30),
            )
        )
    groups = CodeGroups(
        zip(*(map(_unguarded, table.columns[named[name]]) for name in ("code", "group")))
    )
    if not groups:
        feedback.warn(tr("No row of GROUPS has a group, so every code stays as it is."))
    return groups


def _unguarded(value: Any) -> Any:
    """Without the apostrophe that a CSV of ours puts before what looks like a formula."""
    guarded = isinstance(value, str) and value[:1] == "'" and spreadsheet_text(value[1:]) == value
    return value[1:] if guarded else value
