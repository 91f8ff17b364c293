"""Numbers from table columns, which often arrive as text, in any locale's spelling."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ..core.arrays import Array
from ..core.errors import InputError
from ..core.translation import tr

DECIMALS = ("auto", "point", "comma")
MISSING = {"", "-", "na", "n/a", "#n/a", "nan", "null", "none", "nd", "n.a."}
_GROUPING = " '’\u00a0\u202f\u2009"
_SPELLINGS = {
    decimal: re.compile(
        rf"([<>]?\s*[+-]?)([1-9]\d{{0,2}}(?:[{group}{_GROUPING}]\d{{3}})+|\d*)(?:[{mark}](\d*))?([eE][+-]?\d+)?"
    )
    for decimal, mark, group in (("point", ".", ","), ("comma", ",", "."))
}
# Typeset minus signs, and the full-width digits and signs of East Asian keyboards.
_PLAINER = {0x2212: "-", 0x2013: "-", **{code + 0xFEE0: chr(code) for code in range(0x21, 0x3F)}}
_LEDGER_MINUS = re.compile(r"\(\s*([\d.,][^()]*)\)|([\d.,].*)-")


def _plain(text: str) -> str:
    return (text if text.isascii() else text.translate(_PLAINER)).strip()


def has_ledger_minus(text: str) -> bool:
    """Whether it is a negative number as accounts write it: (12.5) or 12.5-."""
    return bool(_LEDGER_MINUS.fullmatch(_plain(text))) and any(
        respelled(text, one) for one in _SPELLINGS
    )


def respelled(text: str, decimal: str) -> str | None:
    """A number in that convention as Python spells it, keeping a leading < or >; else None."""
    text = _plain(text)
    ledger = _LEDGER_MINUS.fullmatch(text)
    signed = f"-{ledger[1] or ledger[2]}" if ledger else text
    match = _SPELLINGS[decimal].fullmatch(signed.rstrip())
    if not match or not (match[2] or match[3]):
        return None
    fraction = "" if match[3] is None else f".{match[3]}"
    return match[1] + re.sub(r"\D", "", match[2]) + fraction + (match[4] or "")


def conventions(cells: Iterable[str]) -> set[str]:
    """Those that some cell can only be read in. 1,234 and 1.234 speak for neither."""
    found = set()
    for cell in cells:
        if "," in cell or "." in cell or not cell.isascii():
            possible = [decimal for decimal in _SPELLINGS if respelled(cell, decimal)]
            if len(possible) == 1:
                found.add(possible[0])
    return found


def parse_numbers(values: Sequence[Any] | Array, column: str, lenient: bool = False) -> Array:
    """Floats, with NaN for empty cells and, if `lenient`, for text that is no number."""
    try:
        numbers = np.array(values, dtype=float)
        plain = not any(isinstance(value, str) and "_" in value for value in values)
    except (TypeError, ValueError):
        plain = False
    if not plain:
        numbers = _parse_text(
            ["" if value is None else str(value).strip() for value in values], column, lenient
        )
    if np.isinf(numbers).any():
        raise InputError(
            tr(
                "Row {row:,} of the field '{column}' is infinite. Correct it, or leave it empty.",
                row=int(np.isinf(numbers).argmax()) + 1,
                column=column,
            )
        )
    return numbers


def _parse_text(cells: list[str], column: str, lenient: bool) -> Array:
    found = conventions(cells)
    numbers = np.full(len(cells), math.nan)
    for row, cell in enumerate(cells):
        if cell.casefold() in MISSING:
            continue
        readings = {respelled(cell, decimal) for decimal in found or _SPELLINGS} - {None}
        if len(readings) > 1 and "," not in cell and "comma" not in found:
            readings = {respelled(cell, "point")}
        if len(readings) > 1:
            raise InputError(
                tr(
                    "Row {row:,} of the field '{column}' holds '{value}', whose separator could "
                    "mark "
                    "decimals or thousands. Set DECIMAL, or save the numbers without thousands "
                    "separators and with a decimal point.",
                    row=row + 1,
                    column=column,
                    value=cell,
                )
            )
        text = readings.pop() if readings else None
        if text and text[0] not in "<>":
            numbers[row] = float(text)
        elif not lenient:
            raise InputError(
                tr(
                    "Row {row:,} of the field '{column}' holds '{value}', which is not a number. "
                    "Correct it, or leave it empty.",
                    row=row + 1,
                    column=column,
                    value=cell,
                )
            )
    return numbers
