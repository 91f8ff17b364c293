"""Categories from a numeric field, such as ore and waste from a grade."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..errors import InputError, listing
from ..translation import tr


class Cutoffs:
    """A value that equals a cut-off belongs to the class above it."""

    def __init__(self, values: Sequence[float], names: Sequence[str] = ()) -> None:
        self.values = list(values)
        if not all(map(math.isfinite, values)) or self.values != sorted(set(values)):
            raise InputError(
                tr(
                    "CUTOFFS must be numbers that rise, such as 0.3; 1.5, not {values}.",
                    values=listing(values),
                )
            )
        if names and len(names) != len(values) + 1:
            raise InputError(
                tr(
                    "{cutoffs} cut-off(s) make {classes} classes, but CUTOFF_NAMES has {names}. "
                    "Name each class, from the lowest up.",
                    cutoffs=len(values),
                    classes=len(values) + 1,
                    names=len(names),
                )
            )
        # Scripts match on these, so they are not translated.
        between = [f"{low:g} to {high:g}" for low, high in zip(values, values[1:])]
        self.names = list(names) or [f"below {values[0]:g}", *between, f"{values[-1]:g} and above"]

    def classify(self, grades: Array) -> list[str]:
        """The name of each grade's class, or "" for NaN."""
        # 0.7 stored in single precision is 0.69999999, and still means 0.7.
        edges = np.array(self.values) - 1e-7 * np.abs(self.values)
        classes = np.searchsorted(edges, grades, side="right")
        return np.where(np.isnan(grades), "", np.array(self.names)[classes]).tolist()
