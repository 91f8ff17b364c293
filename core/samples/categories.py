"""Category names: their text, their order and their codes."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from numbers import Integral, Real

import numpy as np

from ..arrays import Array
from ..errors import InputError, listing
from ..feedback import LOGGING, Feedback
from ..translation import tr

MOST_CATEGORIES = 255
EMPTY = -1
_WHOLE = re.compile(r"-?(0|[1-9]\d*)\.0+")
# Invisible characters go, and the full-width letters of East Asian keyboards become plain ones.
_PLAINER = {
    **dict.fromkeys(map(ord, "\u200b\ufeff\u00ad")),
    **{code + 0xFEE0: code for code in range(0x21, 0x7F)},
}


def category_name(value: object) -> str:
    """The text of a category: trimmed, 1.0 and "1.0" as "1", and "" for a missing value."""
    if value is None:
        return ""
    if isinstance(value, Real) and not isinstance(value, Integral):
        number = float(value)
        if math.isnan(number):
            return ""
        return str(int(number)) if number.is_integer() else str(value)
    # pandas is not a dependency, so its missing value is known by name.
    if type(value).__name__ == "NAType":
        return ""
    text = " ".join(unicodedata.normalize("NFC", str(value)).translate(_PLAINER).split())
    return text.partition(".")[0] if _WHOLE.fullmatch(text) else text


def sorted_names(names: Iterable[str]) -> list[str]:
    """By value where every name is a number, so that 2 comes before 10; else as text."""
    ordered = sorted(names)
    try:
        if all(math.isfinite(float(name)) for name in ordered):
            ordered.sort(key=float)
    except ValueError:
        pass
    return ordered


def rest_name(target: str) -> str:
    """The name of all that is not the target. Scripts match on it, so it is not translated."""
    return f"not {target}"


def as_column(values: Iterable[object]) -> list[object]:
    """A plain list, also from an array or a table with a single column."""
    if not hasattr(values, "shape"):
        return list(values)
    array = np.asarray(values, dtype=None if isinstance(values, np.ndarray) else object)
    if array.size != len(array):
        raise InputError(
            tr("Categories must be a single column, not of the shape {shape}.", shape=array.shape)
        )
    return list(array.ravel().tolist())


def encode(
    values: Iterable[object], keep_case: bool = True, feedback: Feedback = LOGGING
) -> tuple[list[str], Array]:
    """The sorted names, and each value's index into them, or EMPTY."""
    seen: dict[object, int] = {}
    listed = as_column(values)
    order = np.fromiter((seen.setdefault(value, len(seen)) for value in listed), dtype=np.int64)
    texts = [category_name(value) for value in seen]
    spellings: dict[str, Counter[str]] = defaultdict(Counter)
    for text, count in zip(texts, np.bincount(order).tolist()):
        spellings[text if keep_case else text.casefold()][text] += count
    for key, counts in spellings.items():
        if len(counts) > 1:
            commonest = min((-count, text) for text, count in counts.items())[1]
            texts = [commonest if text.casefold() == key else text for text in texts]
            feedback.warn(
                tr(
                    "{spellings} are taken as one category, '{name}'. To keep them apart, set "
                    "KEEP_CASE.",
                    spellings=listing(f"'{text}'" for text in sorted(counts)),
                    name=commonest,
                )
            )
    names = sorted_names(set(texts) - {""})
    index = {name: position for position, name in enumerate(names)}
    return names, np.array([index.get(text, EMPTY) for text in texts], dtype=np.int64)[order]


def matching(names: Sequence[str], wanted: object) -> list[int]:
    """Indices of the names that `wanted` stands for: itself, else in any case or as the same number."""
    text = category_name(wanted)
    if text in names:
        return [names.index(text)]
    return [
        index
        for index, name in enumerate(names)
        if name.casefold() == text.casefold() or _same_number(name, text)
    ]


def _same_number(first: str, second: str) -> bool:
    try:
        return float(first) == float(second)
    except ValueError:
        return False


def require_few_enough(names: Sequence[str]) -> None:
    if len(names) > MOST_CATEGORIES:
        raise InputError(
            tr(
                "There are {count:,} categories ({names}); the limit is {most}. "
                "Pick a field of classes, not of measurements or identifiers, or gather the codes "
                "with GROUPS: the CODES output of Samples from drillholes is a table to fill in.",
                count=len(names),
                names=listing(names, 4),
                most=MOST_CATEGORIES,
            )
        )
