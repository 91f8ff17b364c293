"""Younger units cut older ones: from samples and an order to contests, and from those to fields."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import linalg
from ..arrays import Array
from ..classification import margins
from ..coincident import distinct_locations
from ..errors import InputError
from ..feedback import Feedback
from ..neighbours import nearest_distance, search_tree
from ..samples.categories import rest_name
from ..samples.cleaning import INTERPRETED, Samples
from ..samples.constraints import Constraints, Located
from ..samples.observations import ABSENT, Attitude, Observations
from ..storage import storable
from ..translation import tr
from .category_settings import require_category
from .local.points import BOUNDARIES


@storable("level")
@dataclass(frozen=True)
class Level:
    """Categories of one age, and the positions of their contests in the list of all."""

    members: list[int]
    against_older: int | None
    among_members: int | None


def age_groups(samples: Samples, hierarchy: Sequence[Any]) -> list[list[int]]:
    """Labels by age, youngest first. What the hierarchy does not name is oldest."""
    if samples.target is not None:
        if hierarchy:
            raise InputError(tr("TARGET and HIERARCHY cannot be used together. Clear one of them."))
        return [[samples.names.index(name)] for name in (samples.target, rest_name(samples.target))]
    groups, seen = [], set()
    for entry in hierarchy:
        names = [
            require_category("HIERARCHY", name, samples.known)
            for name in (entry if isinstance(entry, (list, tuple, set)) else [entry])
        ]
        for name in names:
            if name in seen:
                raise InputError(tr("HIERARCHY names '{name}' twice. Keep one.", name=name))
            seen.add(name)
        groups.append([label for label, name in enumerate(samples.names) if name in names])
    groups.append([label for label, name in enumerate(samples.names) if name not in seen])
    return [group for group in groups if group]


def arrange(
    samples: Samples, groups: list[list[int]], structure: Constraints, feedback: Feedback
) -> tuple[list[Level], list[Observations]]:
    """Each group meets all that is older; its own members then share what it won."""
    builder = _ContestBuilder(samples, structure, feedback)
    levels = []
    contests: list[Observations] = []
    for age, members in enumerate(groups):
        older = [label for group in groups[age + 1 :] for label in group]
        against = among = None
        if older:
            against = len(contests)
            last = age == len(groups) - 2 and len(older) == 1
            contests.append(
                builder.contest(
                    [members, older], mirrored=True, takes_unnamed=last and len(members) == 1
                )
            )
        if len(members) > 1:
            among = len(contests)
            oldest = not older or (age == len(groups) - 2 and len(older) == 1)
            contests.append(
                builder.contest(
                    [[label] for label in members], mirrored=False, takes_unnamed=oldest
                )
            )
        levels.append(Level(members, against, among))
    return levels, contests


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
            own = np.maximum(own, margins(results[level.among_members]) / 2)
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


class _ContestBuilder:
    def __init__(self, samples: Samples, structure: Constraints, feedback: Feedback) -> None:
        self._samples, self._feedback = samples, feedback
        self._data = structure.given()
        self._labels = {kind: self._resolve(kind, one) for kind, one in self._data.items()}

    def contest(self, sides: list[list[int]], mirrored: bool, takes_unnamed: bool) -> Observations:
        samples = self._samples
        side_of = np.full(len(samples.names) + 1, ABSENT)  # the last entry serves ABSENT itself
        for side, members in enumerate(sides):
            side_of[members] = side
        rows = side_of[samples.labels] != ABSENT
        points, holes = samples.points[rows], samples.hole_numbers[rows]
        labels = np.repeat(side_of[samples.labels[rows], None], 2, axis=1)
        if "contacts" in self._data:
            places, pairs = self._contacts(side_of, points)
            points, labels = np.concatenate([points, places]), np.concatenate([labels, pairs])
            holes = np.r_[holes, np.full(len(places), INTERPRETED)]
        names = [samples.names[side[0]] if len(side) == 1 else None for side in sides]
        attitudes = list(self._attitudes(side_of, sides, mirrored, takes_unnamed))
        return Observations(names, points, labels, holes, attitudes, mirrored)

    def _resolve(self, kind: str, data: Located) -> list[list[int]]:
        samples = self._samples
        if data.points.shape[1] != samples.points.shape[1]:
            raise InputError(
                tr(
                    "The model is {model}D but the points are {points}D. Give both the same axes.",
                    model=samples.points.shape[1],
                    points=data.points.shape[1],
                )
            )
        label_of = {}
        for given in {name for names in data.domains for name in names}:
            name = (
                given
                if given in samples.names
                else require_category(kind.upper(), samples.grouped(given), samples.known)
            )
            if samples.target not in (None, name):
                name = rest_name(str(samples.target))
            label_of[given] = samples.names.index(name) if name in samples.names else ABSENT
        return [[label_of[name] for name in names] for names in data.domains]

    def _contacts(self, side_of: Array, samples: Array) -> tuple[Array, Array]:
        pairs = side_of[np.array(self._labels["contacts"])]
        # Where only one of its domains takes part, a contact still shows that this one is there.
        pairs = np.where(pairs == ABSENT, pairs[:, ::-1], pairs)
        rows = np.flatnonzero(pairs[:, 0] != ABSENT)
        points = self._data["contacts"].points
        if len(rows):
            rows = rows[np.unique(distinct_locations(points[rows])[1], return_index=True)[1]]
            apart = (
                nearest_distance(search_tree(samples), points[rows])
                > 1e-8 * np.ptp(samples, axis=0).max()
            )
            if not apart.all():
                self._feedback.warn(
                    tr(
                        "{count:,} contact point(s) lie on a sample, which is used instead.",
                        count=int((~apart).sum()),
                    )
                )
            rows = rows[apart]
        return points[rows], pairs[rows]

    def _attitudes(
        self, side_of: Array, sides: list[list[int]], mirrored: bool, takes_unnamed: bool
    ) -> Iterator[Attitude]:
        for kind in ("orientations", "tangents"):
            if kind not in self._data:
                continue
            data = self._data[kind]
            for point, vector, polarity, labels in zip(
                data.points, data.vectors, data.polarity, self._labels[kind]
            ):
                named = side_of[labels].tolist() if labels else []
                if polarity and not named:
                    self._feedback.warn(
                        tr(
                            "A polarity needs the domain that it faces out of. "
                            "Orientations that name none are used without theirs."
                        )
                    )
                if ABSENT in named or (not named and not takes_unnamed):
                    continue
                # Something within the younger or the older group says nothing of the cut between
                # them.
                if (
                    mirrored
                    and named
                    and (
                        (len(named) > 1 and len(set(named)) == 1)
                        or (0 not in named and not takes_unnamed)
                        or (0 not in named and self._samples.target is not None)
                    )
                ):
                    continue
                signs = dict.fromkeys(named or range(len(sides)), -polarity if named else 0.0)
                if named:
                    signs[named[0]] = polarity
                if len(sides) == 2 and len(signs) == 1:
                    signs[1 - named[0]] = -polarity
                if kind == "tangents":
                    yield Attitude(point, vector[None], None, signs)
                else:
                    yield Attitude(point, linalg.svd(vector[None])[2][1:], vector, signs)
