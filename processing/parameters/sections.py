"""Section lines, and the fields that say where a section is drawn."""

from __future__ import annotations

from typing import Any

from ...core.samples.section_line import LAYOUTS
from ...core.translation import tr
from ..compat import LINES
from . import kinds


def declare_lines(optional: bool = False) -> Any:
    help_text = tr("A section for each line, straight or bent, seen with its start on the left.")
    if optional:
        help_text += " " + tr("When unset, lines are laid out from the holes.")
    return kinds.source("SECTIONS", tr("Section lines"), help_text, LINES, optional=optional)


def declare_layout() -> list[Any]:
    return [
        kinds.number(
            "SECTION_AZIMUTH",
            tr("Azimuth of the sections"),
            tr(
                "In degrees from the y axis. When unset, along the fences of holes, or across strike."
            ),
        ),
        kinds.number(
            "SECTION_SPACING",
            tr("Spacing of the sections"),
            tr("When unset, up to eight sections go through the fullest rows of holes."),
        ),
        kinds.text(
            "SECTION_HOLES",
            tr("Sections through these holes"),
            tr("Commas between holes, and semicolons between sections: DH01, DH04; DH09, DH12."),
        ),
    ]


def declare_drawing() -> list[Any]:
    """How sections are placed and drawn."""
    return [
        declare_lines(optional=True),
        kinds.number(
            "WIDTH",
            tr("Section width, to either side"),
            tr(
                "How far from a line holes and samples are projected onto it. When unset, it suits "
                "the holes; for lines of your own it is a twentieth of the longest."
            ),
        ),
        declare_exaggeration(
            tr(
                "Elevations are multiplied by this. When unset, it suits the section's shape, but "
                "Model sections keeps the layers of your own lines true to scale."
            )
        ),
        *kinds.advanced(
            *declare_layout(),
            declare_name_field(),
            kinds.choice(
                "LAYOUT",
                tr("Layout of several sections"),
                tr(
                    "Overlaid keeps true coordinates, and shows one section at a time. "
                    "The others shift the sections apart, to be seen together."
                ),
                LAYOUTS,
            ),
        ),
    ]


def declare_name_field() -> Any:
    return kinds.field(
        "SECTION_FIELD",
        tr("Section name field"),
        tr("When unset, a field called 'section' or 'name', or else the feature's id."),
        "SECTIONS",
    )


def declare_exaggeration(help_text: str) -> Any:
    return kinds.number("EXAGGERATION", tr("Vertical exaggeration"), help_text)
