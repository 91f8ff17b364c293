"""AGS 3 and AGS 4, the exchange formats of ground investigation: many tables in one text file."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...core.errors import InputError, listing
from ...core.feedback import Feedback
from ...core.translation import tr

_GROUPS_OF = {"COLLARS": ("LOCA", "HOLE"), "SURVEYS": ("HORN",), "INTERVALS": ("GEOL",)}
_START = re.compile(r'\s*"(GROUP"\s*,|\*\*)')


@dataclass
class Group:
    headings: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)


def is_ags(text: str) -> bool:
    return bool(_START.match(text))


def ags_table(
    text: str, name: str, group: str | None, role: str | None, feedback: Feedback
) -> tuple[dict[str, list[str]], dict[str, str]]:
    """The columns that are not empty, and their units. Most files have no surveys."""
    groups = _groups(text, name)
    wanted = (group.upper(),) if group else _GROUPS_OF.get(role or "", ())
    found = next((one for one in wanted if one in groups), None)
    if found is None and role == "SURVEYS" and not group:
        return {}, {}
    if found is None:
        raise InputError(
            tr(
                "{name} is an AGS file with the groups {groups}. Name the one to read, as in "
                "{name}|layername=GEOL.",
                name=name,
                groups=listing(groups, 40),
            )
        )
    feedback.info(tr("The group {group} of {name} is read.", group=found, name=name))
    own = groups[found]
    columns = {
        heading: [cell.strip() for cell in cells]
        for heading, cells in zip(own.headings, zip(*own.rows))
        if any(cells)
    }
    return columns, dict(zip(own.headings, own.units))


def _groups(text: str, name: str) -> dict[str, Group]:
    groups: dict[str, Group] = {}
    group = Group()
    for number, kind, cells in (_version_3 if text.lstrip().startswith('"**') else _version_4)(
        text
    ):
        if kind == "GROUP":
            group = groups[cells[0]] = Group()
        elif kind == "HEADING":
            group.headings += cells
        elif kind == "UNIT":
            group.units += cells
        elif kind in ("DATA", "CONT"):
            if any(cells[len(group.headings) :]) or (kind == "CONT" and not group.rows):
                raise InputError(
                    tr(
                        "Line {line:,} of {name} does not fit the headings of its AGS group. "
                        "Correct it, or export the file again.",
                        line=number,
                        name=name,
                    )
                )
            cells += [""] * (len(group.headings) - len(cells))
            if kind == "CONT":
                group.rows[-1] = [start + rest for start, rest in zip(group.rows[-1], cells)]
            else:
                group.rows.append(cells)
    return groups


def _lines(text: str) -> Iterator[tuple[int, list[str], bool]]:
    """Line by line, so that a stray quote in a description cannot swallow the rows after it."""
    for number, line in enumerate(re.split(r"\r\n|\r|\n", text), 1):
        line = line.strip()
        goes_on, line = line.endswith(","), line.rstrip(",")
        if len(line) > 1 and line[0] == line[-1] == '"' and '", "' not in line:
            cells = _quoted_cells(line)
        else:
            cells = next(csv.reader([line], skipinitialspace=True), [])
        if any(cells):
            yield number, cells, goes_on


def _quoted_cells(line: str) -> list[str]:
    try:
        return next(csv.reader([line], strict=True))
    except csv.Error:  # such as the inch mark in 6" casing, which should have been doubled
        return line[1:-1].split('","')


def _version_4(text: str) -> Iterator[tuple[int, str, list[str]]]:
    for number, (kind, *cells), _ in _lines(text):
        yield number, kind.upper(), cells or [""]


def _version_3(text: str) -> Iterator[tuple[int, str, list[str]]]:
    """In the terms of version 4. Headings and units wrap; long rows go on after <CONT>."""
    units_go_on = False
    for number, cells, goes_on in _lines(text):
        first, in_units = cells[0], units_go_on or cells[0] == "<UNITS>"
        if first.startswith("**"):
            yield number, "GROUP", [first.lstrip("*?")]
        elif first.startswith("*"):
            yield number, "HEADING", [cell.lstrip("*?") for cell in cells]
        elif in_units:
            yield number, "UNIT", cells if units_go_on else ["", *cells[1:]]
        elif first == "<CONT>":
            yield number, "CONT", ["", *cells[1:]]
        else:
            yield number, "DATA", cells
        units_go_on = in_units and goes_on
