"""Numbers that stand for "no value", such as -9999.

Most could also be real: a deep hole passes an elevation of -999.25. So where a column can hold such
a number, it counts as a placeholder only if it stands apart from all the others.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..storage import storable
from ..translation import tr

_NINES = [10.0**digits - 1 for digits in range(3, 10)]
USUAL = np.array(
    [-(nines + end) for nines in _NINES for end in (0, 0.25, 0.9, 0.99, 0.999, 0.9999)]
    + [-32767, -32768, -(2**31), 1 - 2**31]
)
# These are ordinary values too, so they must stand farther apart.
DOUBTFUL = np.array(
    [-99, -99.9, -99.99, 32767, 65535]
    + [nines + end for nines in _NINES[1:] for end in (0, 0.9, 0.99)]
)
# These count only where the column cannot hold them, as in a dip of 999 or a grade of -9.
_IF_IMPOSSIBLE = np.array([-9, 99, 999, 999.25, 999.9, 999.99])
HUGE = 1e20  # the extremes of floating point, and GSLIB's 1e21
CLIFF = 50.0  # a height of 0 this far from every other one was never measured


def _among(values: Array, codes: Array) -> Array:
    """Also after rounding to single precision."""
    return np.isin(np.clip(values, -HUGE, HUGE).astype(np.float32), codes.astype(np.float32))


def _stands_apart(value: float, others: Array, least: float) -> bool:
    """Whether it lies beyond the others, by more than `least` and than any gap among them."""
    gap = max(others.min() - value, value - others.max())
    return bool(gap > least and gap > np.diff(np.sort(others)).max(initial=0))


@storable("placeholders")
@dataclass(frozen=True)
class Placeholders:
    """`listed` are the user's own. Unless `usual`, no others are looked for."""

    listed: tuple[float, ...] = ()
    usual: bool = True

    @classmethod
    def of(cls, nulls: Iterable[object] | float | str | None) -> Placeholders:
        """From NULLS: numbers, and perhaps the word "none"."""
        items = [nulls] if isinstance(nulls, (str, int, float)) else nulls
        texts = [str(item).strip().casefold() for item in (() if items is None else items)]
        try:
            listed = tuple(float(text) for text in texts if text != "none")
        except ValueError:
            raise InputError(
                tr("NULLS must be numbers, such as -1; 9998, or the word none.")
            ) from None
        return cls(listed, "none" not in texts)

    def certain(self, values: Array) -> Array:
        """Those that need no context."""
        found = np.isin(values, self.listed)
        return found | _among(values, USUAL) | (np.abs(values) >= HUGE) if self.usual else found

    def in_measurements(
        self, values: Array, low: float = -math.inf, high: float = math.inf
    ) -> Array:
        """In depths, angles or grades, which can only lie from `low` to `high`."""
        impossible = (values < low) | (values > high)
        codes = _among(values, np.r_[DOUBTFUL, _IF_IMPOSSIBLE])
        return self.certain(values) | self.in_positions(values) | (impossible & codes & self.usual)

    def in_positions(self, values: Array) -> Array:
        """In a coordinate, or in the cells of a DEM."""
        found = np.isin(values, self.listed)
        if not self.usual:
            return found
        found |= np.abs(values) >= HUGE
        usual, doubtful = _among(values, USUAL), _among(values, DOUBTFUL)
        others = values[np.isfinite(values) & ~(found | usual | doubtful)]
        if not len(others):
            return found | usual
        for suspects, share in ((usual, 0.1), (doubtful, 0.5)):
            for code in np.unique(values[suspects]):
                if _stands_apart(code, others, share * abs(code)):
                    found |= values == code
        return found

    def in_heights(self, values: Array) -> Array:
        """In heights of the ground, where a lone 0, -1 or 999 is a placeholder too."""
        found = self.in_positions(values)
        suspects = _among(values, np.array([0, -1, 999, 999.9, 999.99])) & self.usual
        others = values[np.isfinite(values) & ~found & ~suspects]
        for code in np.unique(values[suspects]) if len(others) else ():
            if _stands_apart(code, others, max(CLIFF, code / 2)):
                found |= values == code
        return found

    def in_points(self, points: Array, degrees: bool = False) -> Array:
        """The rows that have one among their coordinates."""
        found = np.any([self.in_positions(column) for column in points.T], axis=0)
        if self.usual:
            rest = np.where(found[:, None], np.nan, points)
            found |= _at_the_origin(rest[:, :2], 1.0 if degrees else 1000.0)
            if points.shape[1] == 3:
                found |= _beneath_a_placeholder(rest[:, 2])
        return np.asarray(found)


def _at_the_origin(plan: Array, least: float) -> Array:
    """An x or y of 0 (or of 1 or -1), far from a site that is small beside that distance."""
    zero = np.isin(plan, (0, 1, -1))
    others = plan[np.isfinite(plan).all(axis=1) & ~zero.any(axis=1)]
    if not (zero.any() and len(others)):
        return np.zeros(len(plan), dtype=bool)
    far = np.abs(others).min(axis=0) > max(3 * np.ptp(others, axis=0).max(), least)
    # One other point shows no site, unless it is as far off as projected coordinates are.
    far &= len(np.unique(others, axis=0)) > 1 or np.abs(others).max() > 10 * least
    return np.asarray((zero & far).any(axis=1))


def _beneath_a_placeholder(heights: Array) -> Array:
    """The samples of holes that were desurveyed from a collar at -9999 or the like."""
    for code in (*np.negative(_NINES), -32767):
        below, above = heights[heights <= code], heights[heights > code]
        if len(below) and len(above):
            starts_there = code - below.max() <= np.ptp(above)
            if starts_there and above.min() - code > max(np.ptp(above), -0.1 * code):
                return heights <= code
    return np.zeros(len(heights), dtype=bool)


USUAL_PLACEHOLDERS = Placeholders()
