"""Rows of cells from delimited text or a GSLIB file."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from ...core.errors import InputError
from ...core.translation import tr

Row = tuple[int, list[str]]  # its line number, and its cells
DELIMITERS = ("\t", ";", "|", ",", " ")  # a comma may be decimal, so the others go first on a tie
_WORD = re.compile(r'"([^"]*(?:""[^"]*)*)"|(\S+)')
_QUOTED = re.compile(r'(?<![^\s;|,])"[^"\n]*"(?![^\s;|,])')


def text_rows(text: str, name: str) -> list[Row]:
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    hint = re.match(r'"?sep=(.)"?[^\n]*\n', text)  # Excel's way to name the delimiter
    if hint:
        return list(_split("\n" + text[hint.end() :], hint[1], name))
    return _gslib(text) or list(_split(text, _delimiter(text), name))


def _split(text: str, delimiter: str, name: str, strict: bool = True) -> Iterator[Row]:
    if delimiter == " ":
        for number, line in enumerate(text.split("\n"), 1):
            yield (
                number,
                [quoted.replace('""', '"') or bare for quoted, bare in _WORD.findall(line)],
            )
        return
    start = 1
    for end, cells in _records(text, delimiter):
        # A quote that is never closed swallows the rows after it into one cell.
        if (
            strict
            and end > start
            and any(
                cell.count("\n") and cell.count(delimiter) >= max(len(cells) - 1, 2)
                for cell in cells
            )
            and _is_unclosed(text, start, end, delimiter)
        ):
            raise InputError(
                tr(
                    "Line {line:,} of {name} opens a quote that is not closed. Remove or close it.",
                    line=start,
                    name=name,
                )
            )
        yield start, cells
        start = end + 1


def _records(text: str, delimiter: str) -> Iterator[Row]:
    """Each with the number of its last line."""
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    done = 0
    try:
        for cells in reader:
            done = reader.line_num
            yield done, cells
    except csv.Error:
        # A cell is over csv's limit, which is shared by all of QGIS and so not ours to raise.
        yield from _long_records(text.split("\n", done)[-1], delimiter, done)


def _long_records(text: str, delimiter: str, line: int) -> Iterator[Row]:
    """As csv splits them, but slower and with cells of any length."""
    mark = re.escape(delimiter)
    cells: list[str] = []
    for match in re.finditer(rf' *(?:"([^"]*(?:""[^"]*)*)"?)?([^{mark}\n]*)({mark}|\n|\Z)', text):
        quoted, bare, end = match.groups("")
        if not match[0] and not cells:
            return
        cells.append(quoted.replace('""', '"') + bare)
        line += quoted.count("\n")
        if end != delimiter:
            line += 1
            yield line, cells
            cells = []


def _is_unclosed(text: str, first: int, last: int, delimiter: str) -> bool:
    lines = text.split("\n", last)[first - 1 : last]
    return "".join(lines).count('"') % 2 == 1 or len({line.count(delimiter) for line in lines}) == 1


def _delimiter(text: str) -> str:
    """The one that gives most of the first rows the same number of cells, and more than one."""
    lines = (match[0] for match in re.finditer(r".+", text) if not match[0].isspace())
    first = list(islice(lines, 200))
    # Whole lines only, and fewer where they are long.
    head = "\n".join(first if sum(map(len, first)) < 1_000_000 else first[:10])
    head = _QUOTED.sub("text", head)  # what is inside quotes speaks for no delimiter

    def evenness(delimiter: str) -> float:
        widths = Counter(len(cells) for _, cells in _split(head, delimiter, "", strict=False))
        rows = max((count for width, count in widths.items() if width > 1), default=0)
        share = rows / max(sum(widths.values()), 1)
        # Spaces are also found inside cells, so any other delimiter that fits fairly well is meant.
        return share / 2 if delimiter == " " else round(share, 1)

    return max(DELIMITERS, key=evenness)


def _gslib(text: str) -> list[Row] | None:
    """A title, the count of columns, a line for each name, then numbers between spaces."""
    lines = text.split("\n")
    words = lines[1].split() if len(lines) > 2 else []
    if not words or not words[0].isdecimal() or not 1 < int(words[0]) < len(lines) - 2:
        return None
    start = 2 + int(words[0])
    if any(re.fullmatch(r"[-+\d.,;\s]*", line) for line in lines[2:start]):
        return None
    body = [(number, line.split()) for number, line in enumerate(lines[start:], start + 1)]
    first = next((cells for _, cells in body if cells), [])
    if len(first) != start - 2 or not all(re.fullmatch(r"[-+\d.eE]+", cell) for cell in first):
        return None
    return [(3, [line.strip() for line in lines[2:start]]), *body]
