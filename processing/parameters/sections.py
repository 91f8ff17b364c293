"""Section lines, and the fields that say where a section is drawn."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ..compat import LINES
from . import kinds


def declare_lines() -> Any:
    return kinds.source(
        "SECTIONS",
        tr("Section lines"),
        tr("A section for each line, straight or bent, seen with its start on the left."),
        LINES,
    )


def declare_name_field() -> Any:
    return kinds.field(
        "SECTION_FIELD",
        tr("Section name field"),
        tr("When unset, a field called 'section' or 'name', or else the feature's id."),
        "SECTIONS",
    )


def declare_exaggeration(help_text: str) -> Any:
    return kinds.number("EXAGGERATION", tr("Vertical exaggeration"), help_text)
