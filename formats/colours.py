"""The colour of each category, shared by every output."""

from __future__ import annotations

import colorsys
import re
from collections.abc import Iterable, Mapping
from itertools import count

Colours = dict[str, str]  # by category, as #rrggbb
REST = "#dcdcdc"  # of everything but the target

# Map tints that differ in lightness as well as hue.
_PALETTE = (
    "e8b04a",
    "5b9bd0",
    "6fb06a",
    "d4655a",
    "a283c4",
    "f2e17c",
    "58bfb6",
    "a67750",
    "eda3c0",
    "9aa3ab",
    "bcd36b",
    "41629e",
)
_GOLDEN_TURN = 0.381966


def category_colour(code: int) -> str:
    """The usual colour for a code from 1 up."""
    if code <= len(_PALETTE):
        return f"#{_PALETTE[code - 1]}"
    shares = colorsys.hls_to_rgb(code * _GOLDEN_TURN % 1, 0.42 + 0.14 * (code % 3), 0.55)
    return "#" + bytes(round(255 * share) for share in shares).hex()


def colours_of(names: Iterable[str], chosen: Mapping[str, str]) -> Colours:
    """In the order of the names. One without a chosen colour gets a usual one that is still free."""
    taken, found = set(chosen.values()), {}
    for code, name in enumerate(names, 1):
        free = (tint for tint in map(category_colour, count(code)) if tint not in taken)
        found[name] = chosen.get(name) or next(free)
        taken.add(found[name])
    return found


def channels(colour: str) -> tuple[int, ...]:
    """Red, green and blue from 0 to 255."""
    return tuple(bytes.fromhex(colour[1:]))


def parse_colour(value: object) -> str | None:
    """From #rrggbb, #rgb, or red, green and blue from 0 to 255. Any opacity is left off."""
    text = str(value).strip().casefold()
    if found := re.fullmatch(r"#?([\da-f]{6})([\da-f]{2})?|#([\da-f]{3})", text):
        return "#" + (found[1] or "".join(2 * digit for digit in found[3]))
    numbers = re.split(r"[\s,;]+", re.sub(r"^(rgba?)?\(|\)$", "", text).strip())
    if len(numbers) in (3, 4) and all(one.isdecimal() and int(one) < 256 for one in numbers[:3]):
        return "#" + bytes(map(int, numbers[:3])).hex()
    return None
