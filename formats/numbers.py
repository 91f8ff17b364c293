"""Numbers from table columns, which often arrive as text."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.arrays import Array
from ..core.errors import InputError
from ..core.translation import tr


def parse_numbers(values: Sequence[Any] | Array, column: str, lenient: bool = False) -> Array:
    """Floats, with NaN for empty cells and, if `lenient`, for text that is no number."""
    numbers = np.full(len(values), math.nan)
    for row, value in enumerate(values):
        if value is None or not str(value).strip():
            continue
        try:
            numbers[row] = float(value)
        except (TypeError, ValueError):
            if lenient:
                continue
            raise InputError(
                tr(
                    "Row {row:,} of the field '{column}' holds '{value}', which is not a number. "
                    "Correct it, or leave it empty.",
                    row=row + 1,
                    column=column,
                    value=value,
                )
            ) from None
    return numbers
