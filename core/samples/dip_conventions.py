"""Which way is down in a table of hole directions."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import listing
from ..feedback import Feedback
from ..translation import tr

DIP_SIGNS = ("auto", "down_positive", "down_negative", "from_vertical")
STEEP = 45.0  # inclinations count from the vertical if most holes start below this many degrees
LEVEL = 15.0  # a table whose holes are all flatter than this may count from the vertical


@dataclass(frozen=True)
class DipEvidence:
    """An entry for each hole of one table; angles are as the table has them."""

    names: list[str]
    aimed: bool  # some azimuth is not 0
    first: Array  # the angle nearest the collar
    last: Array
    lengths: Array
    headroom: Array  # how far the collar is below the highest one
    named_inclination: bool


def below_horizontal(angles: Array, convention: str) -> Array:
    if convention == "from_vertical":
        return 90 - angles
    return angles if convention == "down_positive" else -angles


def likeliest_convention(holes: DipEvidence) -> str:
    """The one that sends least drilling above the highest collar, then most of it down."""
    unsigned = min(holes.first.min(), holes.last.min()) >= 0
    inclinations = np.median(holes.first) < STEEP or np.mean(holes.first > 90) > 0.05
    all_zero = not (holes.first.any() or holes.last.any() or holes.aimed)
    if all_zero or (holes.named_inclination and unsigned and inclinations):
        return "from_vertical"

    def unlikeliness(convention: str) -> tuple[float, float]:
        sines = np.sin(np.radians(below_horizontal(np.c_[holes.first, holes.last], convention)))
        rises = -holes.lengths * sines.mean(axis=1)
        return np.maximum(rises - holes.headroom, 0).sum(), rises.sum()

    return min(("down_negative", "down_positive"), key=unlikeliness)


def report_convention(
    table: str, convention: str, holes: DipEvidence, guessed: bool, feedback: Feedback
) -> None:
    dips = below_horizontal(holes.last, convention)
    counts = {"table": table, "down": int((dips > 0).sum()), "up": int((dips < 0).sum())}
    message = {
        "down_positive": tr(
            "Positive dips are taken as down in {table}: {down:,} hole(s) go down and {up:,} up. "
            "If that is wrong, set DIP_SIGN.",
            **counts,
        ),
        "down_negative": tr(
            "Negative dips are taken as down in {table}: {down:,} hole(s) go down and {up:,} up. "
            "If that is wrong, set DIP_SIGN.",
            **counts,
        ),
        "from_vertical": tr(
            "Angles count from the vertical in {table}, so 0 is straight down: {down:,} hole(s) "
            "go down and {up:,} up. If that is wrong, set DIP_SIGN.",
            **counts,
        ),
    }[convention]
    rising = [name for name, dip in zip(holes.names, dips) if dip < 0]
    if rising:
        message += " " + tr("Those that go up: {holes}.", holes=listing(rising))
    level = np.abs(dips).max() < LEVEL
    if level:
        message += " " + tr(
            "Every hole is nearly level; if 0 means straight down, use from_vertical."
        )
    doubtful = rising or level or convention == "from_vertical" or holes.named_inclination
    (feedback.warn if guessed and doubtful else feedback.info)(message)
