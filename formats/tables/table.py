"""Reading a table file into columns of text, whatever its dialect."""

from __future__ import annotations

import os
import re
from collections import Counter
from itertools import islice
from pathlib import Path

from ...core.errors import InputError, require_choice
from ...core.feedback import LOGGING, Feedback
from ...core.memory import collector_paused, require_memory
from ...core.translation import tr
from ..names import unique_name
from ..numbers import DECIMALS, MISSING, conventions, has_ledger_minus, respelled
from .ags import ags_table, is_ags
from .decoding import decode
from .text import Row, text_rows
from .workbook import workbook_rows

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".tab", ".dat", ".gslib", ".out", ".prn", ".xyz", ".ags")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
_LOCAL_SPELLING = re.compile(r"\d[,.'’\s]\d|[\u2212\u2013\uff0b-\uff19]|^,\d")
_UNIT = re.compile(r"|[(\[].*[)\]]|m|cm|km|ft|metres|meters|feet|deg|°|%|ppm|g/t|-+", re.IGNORECASE)
_NOT_PLAIN = re.compile(r"\d[,'’\s]\d|\.\d+\.\d|[^\x00-\x7f]|^,\d|^\(|[\d ]-;?$", re.MULTILINE)
_TOTAL = re.compile(r"((grand |sub)?totals?|summe|gesamt|итого|всего|[合总總]?[计計]|합계):?", re.I)


class Table(dict[str, list[str]]):
    """Columns by name. `units` has what the file says of them in a row below its header."""

    def __init__(self, columns: dict[str, list[str]], units: dict[str, str]) -> None:
        super().__init__(columns)
        self.units = units


@collector_paused()
def read_table(
    path: str | os.PathLike[str],
    encoding: str | None = None,
    decimal: str = "auto",
    sheet: str | None = None,
    feedback: Feedback = LOGGING,
    *,
    role: str | None = None,
) -> Table:
    """Read a CSV, text, GSLIB, AGS or Excel file, whatever its dialect.

    Parameters
    ----------
    path : path
    encoding : str, optional
        Detected by default.
    decimal : {"auto", "point", "comma"}
    sheet : str, optional
        A workbook's sheet, or an AGS file's group.
    role : {"COLLARS", "SURVEYS", "INTERVALS"}, optional
        Picks an AGS file's group, in place of `sheet`.

    Returns
    -------
    dict
        Columns of text by name. Numbers are respelled with a point and no thousands.

    Examples
    --------
    >>> len(read_table(example_file("collars.csv"))["hole"])
    40
    """
    require_choice("DECIMAL", decimal, DECIMALS)
    file = Path(path)
    try:
        require_memory(
            30.0 * file.stat().st_size, tr("Save the table as a GeoPackage, or with fewer columns.")
        )
        with file.open("rb") as stream:
            zipped = stream.read(4) == b"PK\3\4"
        if zipped or file.suffix.lower() in WORKBOOK_SUFFIXES:
            rows = workbook_rows(file, sheet, feedback)
        else:
            text = decode(file.read_bytes(), file.name, encoding, feedback)
            if is_ags(text):
                return Table(*ags_table(text, file.name, sheet, role, feedback))
            rows = text_rows(text, file.name)
    except OSError as error:
        raise InputError(
            tr(
                "{name} cannot be read: {reason}. Check the path.",
                name=file.name,
                reason=error.strerror,
            )
        ) from None
    feedback.check()
    header, units, body = _header_and_body(
        [row for row in rows if any(map(str.strip, row[1]))], file.name, feedback
    )
    names: list[str] = []
    for number, cell in enumerate(header, 1):
        names.append(unique_name(" ".join(cell.split()) or f"field_{number}", names))
        if cell.strip() and names[-1] != " ".join(cell.split()):
            feedback.warn(
                tr(
                    "{name} has two columns called '{column}'. The second is read as '{renamed}'.",
                    name=file.name,
                    column=cell.strip(),
                    renamed=names[-1],
                )
            )
    columns = {}
    for index, name in enumerate(names):
        feedback.check()
        columns[name] = [cells[index].strip() if index < len(cells) else "" for _, cells in body]
    unnamed = [
        name for name, cell in zip(names, header) if not cell.strip() and not any(columns[name])
    ]
    kept = {name: cells for name, cells in columns.items() if name not in unnamed}
    return Table(_with_plain_numbers(kept, decimal, feedback), dict(zip(names, units)))


def _filled(cells: list[str]) -> int:
    return sum(map(bool, map(str.strip, cells)))


def _is_number(cell: str) -> bool:
    return bool(respelled(cell, "point") or respelled(cell, "comma"))


def _numbers_the_columns(cells: list[str]) -> bool:
    """As (1), (2), (3) do under the header of a printed table."""
    filled = list(filter(None, cells))
    return len(filled) > 1 and filled == [f"({at + 1})" for at in range(len(filled))]


def _is_total(cells: list[str], above: list[str]) -> bool:
    """A sum under the table, unless the word is a code of the row above as well."""
    return bool(_TOTAL.fullmatch(cells[0].strip())) and cells[0] != above[0]


def _find_header(rows: list[Row], name: str) -> tuple[int, set[int]]:
    """The position of the header, and those of any rows of units below it.

    The data begins where the columns that are mostly numbers hold no words. Of the rows above
    that, the header is the last that is full and has the fewest numbers; the rest is a title.
    """
    head = [[cell.strip() for cell in cells] for _, cells in rows[:200]]
    widths = Counter(map(_filled, head))
    usual = max(widths, key=lambda width: (widths[width], width))
    numeric = [
        column
        for column in range(max(map(len, head)))
        if 2 * sum(column < len(cells) and _is_number(cells[column]) for cells in head)
        >= max(widths[usual] - 1, 1)
    ]
    own = [[cells[column] for column in numeric if column < len(cells)] for cells in head]
    start = next(
        (
            at
            for at, cells in enumerate(own)
            if 2 * _filled(head[at]) > usual
            and any(map(_is_number, cells))
            and not _numbers_the_columns(head[at])
            and all(_is_number(cell) or cell.casefold() in MISSING for cell in cells)
        ),
        None,
    )
    if start == 0:
        raise InputError(
            tr(
                "{name} has no header: line {line:,} holds numbers. Add a row of column names "
                "above it.",
                name=name,
                line=rows[0][0],
            )
        )
    if start is None:
        return next(at for at, cells in enumerate(head) if _filled(cells) >= usual), set()

    def is_units(at: int) -> bool:
        # A name that is merged down over the row of units comes twice.
        new = [cell for cell in own[at] if cell not in own[at - 1] or _UNIT.fullmatch(cell)]
        return bool(new) and all(map(_UNIT.fullmatch, new))

    units = set(filter(is_units, range(1, start)))

    def likeness(at: int) -> tuple[bool, int, bool, int]:
        cells = head[at]
        return (
            _filled(cells) >= usual,
            -sum(map(_is_number, cells)),
            len(cells) == len(head[start]),
            at,
        )

    return max(set(range(start)) - units, key=likeness), units


def _header_and_body(
    rows: list[Row], name: str, feedback: Feedback
) -> tuple[list[str], list[str], list[Row]]:
    if not rows:
        raise InputError(tr("{name} is empty. Give a table with a header row.", name=name))
    at, units = _find_header(rows, name)
    header, body = rows[at][1], []
    if at:
        feedback.info(
            tr(
                "The header of {name} is on line {line:,}; what is above it is skipped.",
                name=name,
                line=rows[at][0],
            )
        )
    header = [header[0].lstrip("#/ "), *header[1:]]
    for position, (line, cells) in enumerate(rows[at + 1 :], at + 1):
        note = (
            (len(cells) == 1 or position >= len(rows) - 3)
            and _filled(cells) == 1
            and len(header) > 2
            and not _is_number(cells[0])
        )
        note |= position >= len(rows) - 3 and _is_total(cells, rows[position - 1][1])
        if position in units or note or cells == rows[at][1] or cells[0].startswith("# "):
            feedback.warn(
                tr(
                    "Line {line:,} of {name} is not a row of data, and is skipped: {text}",
                    line=line,
                    name=name,
                    text=" ".join(filter(None, cells))[:60],
                )
            )
        elif len(cells) > len(header) and any(map(str.strip, cells[len(header) :])):
            raise InputError(
                tr(
                    "Line {line:,} of {name} has {count} values, and the header {expected}. Put "
                    "quotes "
                    "around values that hold the delimiter.",
                    line=line,
                    name=name,
                    count=len(cells),
                    expected=len(header),
                )
            )
        else:
            body.append((line, cells))
    return header, next((rows[below][1] for below in sorted(units) if below > at), []), body


def _with_plain_numbers(
    columns: dict[str, list[str]], decimal: str, feedback: Feedback
) -> dict[str, list[str]]:
    """A column that cannot tell its own convention takes the table's. If that is unknown too, it
    stays as it is, to be refused if it is used."""
    numeric = {}
    for name, cells in columns.items():
        some = list(islice(filter(None, cells), 300))
        if 2 * sum(map(_is_number, some)) > len(some):
            numeric[name] = cells
    first = [cell for cells in numeric.values() for cell in cells[:300]]
    dotted = next((cell for cell in first if "." in cell and respelled(cell, "comma")), None)
    if decimal == "auto" and dotted and not conventions(first):
        feedback.warn(
            tr(
                "The point in numbers such as {value} is read as a decimal point. If it marks "
                "thousands, set DECIMAL=comma.",
                value=dotted,
            )
        )
    if decimal != "comma" and not any(
        _NOT_PLAIN.search("\n".join(cells).replace("\n", ";\n")) for cells in numeric.values()
    ):
        return columns
    own = {
        name: conventions(set(cells)) if decimal == "auto" else {decimal}
        for name, cells in numeric.items()
    }
    shared = set().union(*own.values())
    for name, cells in numeric.items():
        found = own[name] or shared
        if len(found) == 1:
            (convention,) = found
            columns[name] = _respelled_column(name, cells, convention, feedback)
    return columns


def _respelled_column(name: str, cells: list[str], decimal: str, feedback: Feedback) -> list[str]:
    """Among whole numbers, (1) and 1- may be codes, and stay until they are used as numbers."""
    negatives = list(filter(has_ledger_minus, cells))
    measured = bool(negatives) and any(re.search(r"[.,，．]\d|\d[\s'’]\d", cell) for cell in cells)
    if measured:
        feedback.warn(
            tr(
                "In the field '{column}', numbers such as {value} are read as negative.",
                column=name,
                value=negatives[0],
            )
        )
    ledger = set(negatives)
    local = (measured if cell in ledger else _LOCAL_SPELLING.search(cell) for cell in cells)
    return [(due and respelled(cell, decimal)) or cell for cell, due in zip(cells, local)]
