"""The colour of each category, shared by every output."""

from __future__ import annotations

import colorsys

Colour = tuple[int, int, int]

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


def category_colour(code: int) -> Colour:
    """Red, green and blue from 0 to 255, for a code from 1 up."""
    if code <= len(_PALETTE):
        red, green, blue = bytes.fromhex(_PALETTE[code - 1])
        return red, green, blue
    shares = colorsys.hls_to_rgb(code * _GOLDEN_TURN % 1, 0.42 + 0.14 * (code % 3), 0.55)
    red, green, blue = (round(255 * share) for share in shares)
    return red, green, blue
