"""Warnings of likely mistakes in samples that are valid in themselves."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..arrays import Array, diameter
from ..errors import listing
from ..feedback import Feedback
from ..translation import tr

_SENTINEL = re.compile(r"-9+|-1|9999+|-9+\.9+")
_FRACTION = re.compile(r"-?\d*\.\d+(e-?\d+)?")
STRAY = 30  # times farther from the middle than all the rest


def position_text(point: Array) -> str:
    return "(" + ", ".join(f"{value:.10g}" for value in point) + ")"


def warn_of_odd_categories(names: Sequence[str], samples: int, feedback: Feedback) -> None:
    for name in filter(_SENTINEL.fullmatch, names):
        # Beside just 0 or 1, -1 is a class of its own.
        if name != "-1" or len(names) > 3:
            feedback.warn(
                tr(
                    "'{name}' is modelled as a category. If it means 'not logged', add it to "
                    "IGNORE.",
                    name=name,
                )
            )
    fractions = sum(bool(_FRACTION.fullmatch(name)) for name in names)
    if (len(names) > 5 and 2 * fractions > len(names)) or (
        len(names) > 20 and 2 * len(names) > samples
    ):
        feedback.warn(
            tr(
                "The category field looks like measurements or identifiers ({names}). Pick a field "
                "of classes, or make classes with cut-offs.",
                names=listing(names, 4),
            )
        )


def warn_of_strays(points: Array, feedback: Feedback) -> None:
    plan = points[:, :2]
    apart = np.linalg.norm(plan - np.median(plan, axis=0), axis=1)
    few = max(len(points) // 20, 1)
    bulk = np.partition(apart, -few - 1)[-few - 1] if len(points) > 4 else 0
    strays = points[apart > STRAY * bulk]
    if bulk and len(strays):
        feedback.warn(
            tr(
                "{count:,} stray point(s) lie far from all the others, and blow up the extent: "
                "{places}. "
                "Correct or remove them, or set EXTENT.",
                count=len(strays),
                places=listing(map(position_text, strays[:4]), 3),
            )
        )


def warn_if_far(samples: Array, points: Array, name: str, feedback: Feedback) -> None:
    """Of points that are farther from the model's samples than those are across."""
    beyond = np.maximum(samples.min(axis=0) - points, points - samples.max(axis=0)).max(axis=1)
    if (far := beyond > diameter(samples)).any():
        feedback.warn(
            tr(
                "{count:,} point(s) of {name} lie up to {most} from the model's samples. Check "
                "their coordinates and CRS.",
                count=int(far.sum()),
                name=name,
                most=feedback.length(round(float(beyond.max()))),
            )
        )
