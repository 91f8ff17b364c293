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
_WORD = re.compile(r'"((?:[^"]|"")*)"|(\S+)')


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
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for cells in reader:
            # A quote that is never closed swallows the rows after it into one cell.
            if (
                strict
                and reader.line_num > start
                and any(
                    cell.count("\n") and cell.count(delimiter) >= max(len(cells) - 1, 2)
                    for cell in cells
                )
                and _is_unclosed(text, start, reader.line_num, delimiter)
            ):
                raise csv.Error
            yield start, cells
            start = reader.line_num + 1
    except csv.Error:
        if strict:
            raise InputError(
                tr(
                    "Line {line:,} of {name} opens a quote that is not closed. Remove or close it.",
                    line=start,
                    name=name,
                )
            ) from None


def _is_unclosed(text: str, first: int, last: int, delimiter: str) -> bool:
    lines = text.split("\n", last)[first - 1 : last]
    return "".join(lines).count('"') % 2 == 1 or len({line.count(delimiter) for line in lines}) == 1


def _delimiter(text: str) -> str:
    """The one that gives most of the first rows the same number of cells, and more than one."""
    head = "\n".join(islice((line for line in text[:300_000].split("\n") if line.strip()), 200))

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
