"""Paper, and round scales, exaggerations and ticks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.lengths import FOOT, LengthUnit
from ...core.translation import tr
from .page import Box

PAPERS = {  # in millimetres, on their side
    "A3": (420.0, 297.0),
    "A4": (297.0, 210.0),
    "A2": (594.0, 420.0),
    "A1": (841.0, 594.0),
    "A0": (1189.0, 841.0),
    "letter": (279.4, 215.9),
    "tabloid": (431.8, 279.4),
}
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 8)
_FEET_TO_THE_INCH = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
_EXAGGERATIONS, _STEPS = (1, 2, 3, 4, 5, 8), (1, 2, 5)
LONGEST = 2.0  # times its height, beyond which a section is exaggerated


def _series(value: float, steps: Sequence[float]) -> list[float]:
    power = math.floor(math.log10(value))
    return [float(f"{step}e{power + more}") for more in (-1, 0, 1) for step in steps]


def round_up(value: float, steps: Sequence[float] = _STEPS) -> float:
    return min(one for one in _series(value, steps) if one >= value * (1 - 1e-9))


def usual_exaggeration(length: float, height: float) -> float:
    wanted = max(length / height / LONGEST, 1)
    return max(one for one in _series(wanted, _EXAGGERATIONS) if one <= wanted)


def ticks(low: float, high: float, least_step: float) -> Array:
    step = round_up(least_step)
    return step * np.arange(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)


def number(value: float, decimals: int = 6) -> str:
    """Thousands are set apart by a space, which no country reads as a decimal mark."""
    text = f"{round(value, decimals) + 0.0:,.{decimals}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return text.replace(",", " " if abs(value) >= 1e4 else "").replace("-", "−")


def least_scale(size: Sequence[float], room: Box, unit: LengthUnit) -> float:
    return 1000 * unit.metres * max(size[0] / room.width, size[1] / room.height)


def round_scale(least: float, unit: LengthUnit, given: float | None) -> float:
    in_feet = unit.is_like(FOOT)
    fitting = 12 * round_up(least / 12, _FEET_TO_THE_INCH) if in_feet else round_up(least, _SCALES)
    if given and given < least:
        raise InputError(
            tr(
                "At a SCALE of 1:{given:g} the figure does not fit on the paper. Use {fitting:.0f}, "
                "a larger PAPER, or leave SCALE unset.",
                given=given,
                fitting=math.ceil(fitting),
            )
        )
    return given or fitting


@dataclass(frozen=True)
class Placing:
    """From coordinates with y up to the page."""

    origin: Array  # the coordinates of the box's bottom left
    millimetres: Array  # to a unit, across and up
    box: Box

    @classmethod
    def centred(
        cls, lower: Sequence[float], upper: Sequence[float], millimetres: Sequence[float], room: Box
    ) -> Placing:
        half, (x, y) = np.subtract(upper, lower) * millimetres / 2, room.middle
        box = Box(x - half[0], y - half[1], x + half[0], y + half[1])
        return cls(np.array(lower), np.array(millimetres), box)

    def __call__(self, points: Array) -> Array:
        moved = (np.asarray(points)[..., :2] - self.origin) * self.millimetres * (1, -1)
        return moved + np.array([self.box.left, self.box.bottom])

    def x(self, value: float) -> float:
        return float(self.box.left + (value - self.origin[0]) * self.millimetres[0])

    def y(self, value: float) -> float:
        return float(self.box.bottom - (value - self.origin[1]) * self.millimetres[1])
