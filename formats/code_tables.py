"""The tables that give codes their groups, and categories their colours."""

from __future__ import annotations

from typing import Any

from ..core.errors import InputError, listing
from ..core.feedback import Feedback
from ..core.samples.categories import category_name
from ..core.samples.code_groups import CodeGroups
from ..core.translation import tr
from .colours import Colours, parse_colour
from .columns import simplified, usual_columns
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


def colours_in(table: InputTable, category_field: str | None) -> Colours:
    """The names are in the samples' category field, or one with a usual name, or else the first."""
    tints = usual_columns(table.names, "colour")[:1]
    tints = tints or [
        name for role in ("red", "green", "blue") for name in usual_columns(table.names, role)[:1]
    ]
    others = [name for name in table.names if name not in tints and name != "fid"]
    if len(tints) not in (1, 3) or not others:
        raise InputError(
            tr(
                "COLOURS needs a field of categories, and one called colour or three called red, "
                "green and blue. It has: {fields}. Rename them.",
                fields=listing(table.names, 30),
            )
        )
    usual = [name for name in others if name == category_field] + usual_columns(others, "category")
    found = {}
    for name, *values in zip(*(table.columns[one] for one in ([*usual, *others][0], *tints))):
        text = " ".join(map(category_name, values)).strip()
        if not text:
            continue
        colour = parse_colour(text)
        if colour is None:
            raise InputError(
                tr(
                    "In COLOURS, '{name}' has the colour '{value}'. Write it as #e8b04a, or as "
                    "232,176,74.",
                    name=category_name(name),
                    value=text,
                )
            )
        found[category_name(_unguarded(name))] = colour
    return found


def _unguarded(value: Any) -> Any:
    """Without the apostrophe that a CSV of ours puts before what looks like a formula."""
    guarded = isinstance(value, str) and value[:1] == "'" and spreadsheet_text(value[1:]) == value
    return value[1:] if guarded else value
