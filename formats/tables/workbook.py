"""Rows of cells from an Excel workbook.

GDAL would make one type of each column and so turn hole 007 into 7, and plain Python may lack it.
"""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from xml.parsers import expat

from ...core.errors import InputError, listing
from ...core.feedback import Feedback
from ...core.translation import tr
from .merged_cells import Span, unmerge
from .text import Row

MOST_UNPACKED = 2_000_000_000
Handler = Callable[[str, dict[str, str], str], None]


def workbook_rows(path: Path, sheet: str | None, feedback: Feedback) -> list[Row]:
    """Of the named sheet, or else of the first one that has a table."""
    try:
        with zipfile.ZipFile(path) as book:
            if sum(member.file_size for member in book.infolist()) > MOST_UNPACKED:
                raise InputError(
                    tr("{name} is too large to unpack. Save the sheet as CSV.", name=path.name)
                )
            sheets, strings = _sheets(book), _shared_strings(book)
            if sheet is not None and sheet not in sheets:
                raise InputError(
                    tr(
                        "{name} has no sheet '{sheet}'. Use one of: {sheets}.",
                        name=path.name,
                        sheet=sheet,
                        sheets=listing(sheets),
                    )
                )
            for title in [sheet] if sheet is not None else sheets:
                rows = _rows(book, sheets[title], strings, feedback)
                if sum(len(cells) > 1 for _, cells in rows) > 1:
                    if len(sheets) > 1 and sheet is None:
                        feedback.warn(
                            tr(
                                "{name} has several sheets, of which '{sheet}' is read. For "
                                "another, "
                                "add |layername= and its name to the path.",
                                name=path.name,
                                sheet=title,
                            )
                        )
                    return rows
    except InputError:
        raise
    except (
        zipfile.BadZipFile,
        zlib.error,
        expat.ExpatError,
        LookupError,
        ValueError,
        RuntimeError,
    ):
        raise InputError(
            tr(
                "{name} cannot be read as an Excel workbook. Save it again as .xlsx, "
                "without a password, or as CSV.",
                name=path.name,
            )
        ) from None
    return []


def _walk(book: zipfile.ZipFile, member: str, closed: Handler) -> None:
    """Call closed(tag, attributes, text) as each element ends."""
    stack: list[tuple[dict[str, str], list[str]]] = []

    def end(tag: str) -> None:
        attributes, text = stack.pop()
        closed(tag.rpartition(":")[2], attributes, "".join(text))

    def refuse(*_: object) -> None:
        raise expat.ExpatError  # a workbook has no DTD, and entities could expand without end

    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda _, attributes: stack.append((attributes, []))
    parser.CharacterDataHandler = lambda text: stack[-1][1].append(text)
    parser.EndElementHandler, parser.StartDoctypeDeclHandler = end, refuse
    with book.open(member) as stream:
        parser.ParseFile(stream)


def _sheets(book: zipfile.ZipFile) -> dict[str, str]:
    targets, sheets = {}, {}

    def note(tag: str, attributes: dict[str, str], _: str) -> None:
        if tag == "Relationship":
            target = attributes["Target"]
            targets[attributes["Id"]] = target[1:] if target.startswith("/") else f"xl/{target}"
        elif tag == "sheet" and attributes.get("state", "visible") == "visible":
            sheets[_unescaped(attributes["name"])] = targets[
                next(v for k, v in attributes.items() if k.endswith(":id"))
            ]

    _walk(book, "xl/_rels/workbook.xml.rels", note)
    _walk(book, "xl/workbook.xml", note)
    return sheets


def _shared_strings(book: zipfile.ZipFile) -> list[str]:
    strings, pieces = [], []

    def note(tag: str, _: dict[str, str], text: str) -> None:
        if tag == "t":
            pieces.append(text)
        elif tag == "rPh":
            pieces.pop()  # a reading aid, not part of the text
        elif tag == "si":
            strings.append(_unescaped("".join(pieces)))
            pieces.clear()

    if "xl/sharedStrings.xml" in book.namelist():
        _walk(book, "xl/sharedStrings.xml", note)
    return strings


def _unescaped(text: str) -> str:
    """Excel spells what XML cannot hold as _x000D_, in UTF-16, and a real _x as _x005F_x."""
    if "_x" not in text:
        return text
    text = re.sub(r"_x([0-9A-Fa-f]{4})_", lambda match: chr(int(match[1], 16)), text)
    text = text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
    return re.sub(r"\r+\n?", "\n", text).replace("\0", "")


def _column(reference: str) -> int:
    """From 0, of a cell such as AB12; -1 if there is no letter."""
    column = 0
    for letter in re.sub(r"[^A-Z]", "", reference.upper())[:3]:
        column = 26 * column + ord(letter) - 64
    return column - 1


def _cell_text(value: str, kind: str, strings: list[str]) -> str:
    if kind == "s":
        return strings[int(value)]
    if kind != "n":
        return _unescaped(value)
    # A number cell is spelled so that it cannot be taken for one with thousands.
    text = f"{float(value):.15g}"
    return f"{text}0" if re.fullmatch(r"-?\d+\.\d{3}", text) else text


def _rows(book: zipfile.ZipFile, member: str, strings: list[str], feedback: Feedback) -> list[Row]:
    rows: list[Row] = []
    cells: list[str] = []
    pieces: list[str] = []
    spans: list[Span] = []

    def note(tag: str, attributes: dict[str, str], text: str) -> None:
        if tag in ("v", "t"):
            pieces.append(text)
        elif tag == "rPh":
            pieces.pop()
        elif tag == "c" and any(pieces):
            cells.extend([""] * (_column(attributes.get("r", "")) - len(cells)))
            cells.append(_cell_text("".join(pieces), attributes.get("t", "n"), strings))
            pieces.clear()
        elif tag == "row":
            feedback.check()
            rows.append((int(attributes.get("r", rows[-1][0] + 1 if rows else 1)), cells.copy()))
            cells.clear()
        elif tag == "mergeCell":
            corners = re.findall(r"([A-Za-z]+)\$?(\d+)", attributes["ref"])
            (left, top), (right, bottom) = corners[0], corners[-1]
            spans.append(Span(int(top), int(bottom), _column(left), _column(right)))

    _walk(book, member, note)
    unmerge(rows, spans)
    return rows
