"""Younger units cut older ones: the levels of a model, and how their contests add up to fields."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..classification import margins
from ..storage import storable
from .local.points import BOUNDARIES


@storable("level")
@dataclass(frozen=True)
class Level:
    """Categories of one age, and the positions of their contests in the list of all."""

    members: list[int]
    against_older: int | None
    among_members: int | None
    seams: bool = False  # the contest among the members has one more side, for all that is older


def contest_places(levels: Sequence[Level]) -> list[tuple[int, str]]:
    """For each contest in turn, its level from 1 and which of the level's boundaries it settles."""
    return [
        (number, boundary)
        for number, level in enumerate(levels, 1)
        for boundary, contest in zip(BOUNDARIES, (level.against_older, level.among_members))
        if contest is not None
    ]


def combine(levels: Sequence[Level], results: Sequence[Array]) -> Array:
    """A field for each category, from the fields of the contests. Just one is negative anywhere."""
    if len(levels) == 1:
        return results[0]
    fields = np.empty((sum(len(level.members) for level in levels), *results[0].shape[1:]))
    younger: Any = -np.inf  # positive within what is younger
    for level in levels:
        own = (
            younger
            if level.against_older is None
            else np.maximum(younger, results[level.against_older][0])
        )
        if level.among_members is not None:
            among = margins(results[level.among_members]) / 2
            own = np.maximum(own, among[: len(level.members)])
            younger = np.maximum(younger, among[-1]) if level.seams else younger
        fields[level.members] = own
        if level.against_older is not None:
            younger = np.maximum(younger, -results[level.against_older][0])
    return fields


def own_fields(levels: Sequence[Level]) -> dict[int, tuple[int, int]]:
    """For each category, the contest and the field in it that is most its own."""
    found, last = {}, 0
    for level in levels:
        last = last if level.against_older is None else level.against_older
        for side, label in enumerate(level.members):
            found[label] = (last, 0) if level.among_members is None else (level.among_members, side)
    return found
