"""From groups of categories to contests: the observations that each estimator is fitted to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..coincident import distinct_locations
from ..errors import InputError
from ..feedback import Feedback
from ..neighbours import nearest_distance, nearest_rows, search_tree
from ..samples.categories import rest_name
from ..samples.cleaning import INTERPRETED, Samples
from ..samples.constraints import Constraints, Located
from ..samples.observations import ABSENT, Attitude, Observations
from ..translation import tr
from .category_settings import require_category
from .hierarchy import Level
from .succession import Group


def arrange(
    samples: Samples,
    groups: list[Group],
    units: Sequence[str],
    structure: Constraints,
    feedback: Feedback,
) -> tuple[list[Level], list[Observations]]:
    """Each group meets all that is older; its own members then share what it won."""
    order = [samples.names.index(name) for name in units if name in samples.names]
    builder = _ContestBuilder(samples, structure, order, feedback)
    levels = []
    contests: list[Observations] = []

    def added(contest: Observations) -> int:
        contests.append(contest)
        return len(contests) - 1

    for age, (members, kind) in enumerate(groups):
        older = [label for group in groups[age + 1 :] for label in group.members]
        # Without a sequence, orientations that name no domain belong to the oldest boundary.
        oldest = not order and (not older or (age == len(groups) - 2 and len(older) == 1))
        labels, against, among = sorted(members), None, None
        sides, layers = [[label] for label in labels], [labels.index(one) for one in members]
        if kind == "seams" and older:
            among = added(builder.bedded([*sides, older], layers, False, members))
            levels.append(Level(labels, None, among, True))
            continue
        if older and (apart := _one_after_the_other(order, members, older)):
            against = added(builder.bedded([labels, older], apart, True, members))
        elif older:
            shape = {
                "vein": kind == "vein",
                "terrain": samples.terrain if kind == "cover" else None,
            }
            against = added(
                builder.contest([labels, older], True, oldest and len(labels) == 1, **shape)
            )
        if len(members) > 1 and kind in ("beds", "seams"):
            among = added(builder.bedded(sides, layers, False, members))
        elif len(members) > 1:
            among = added(builder.contest(sides, False, oldest))
        levels.append(Level(labels, against, among))
    return levels, contests


def _one_after_the_other(order: list[int], members: list[int], older: list[int]) -> list[int]:
    """The order of two groups of beds that meet at an unconformity; else empty."""
    sides = [int(label in older) for label in order if label in members or label in older]
    whole = len(sides) == len(members) + len(older)
    return [sides[0], sides[-1]] if whole and np.abs(np.diff(sides)).sum() == 1 else []


class _ContestBuilder:
    def __init__(
        self, samples: Samples, structure: Constraints, layered: list[int], feedback: Feedback
    ) -> None:
        self._samples, self._layered, self._feedback = samples, layered, feedback
        self._data = structure.given()
        self._labels = {kind: self._resolve(kind, one) for kind, one in self._data.items()}

    def contest(
        self, sides: list[list[int]], mirrored: bool, takes_unnamed: bool, **shape: Any
    ) -> Observations:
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
        return Observations(
            names, points, labels, holes, attitudes, mirrored, mapped=samples.mapped, **shape
        )

    def bedded(
        self, sides: list[list[int]], layers: list[int], mirrored: bool, beds: list[int]
    ) -> Observations:
        """Conformable: a dip in any of the `beds`, or nearest to one, holds for every side."""
        samples, host = self._samples, len(sides) - 1 if len(layers) < len(sides) else None
        found = self.contest(sides, mirrored, False, layers=layers, host=host)
        rows, attitudes = np.isin(samples.labels, self._layered), []
        rank_of = {label: rank for rank, side in enumerate(layers) for label in sides[side]}
        for kind in ("orientations", "tangents"):
            if data := self._data.get(kind):
                owners = samples.labels[rows][nearest_rows(samples.points[rows], data.points)]
                # Beds in space are upright unless they are marked otherwise.
                usual = float(kind == "orientations" and samples.points.shape[1] == 3)
                for one, owner, labels, polarity in zip(
                    data.attitudes(), owners, self._labels[kind], data.polarity
                ):
                    if set(labels or [owner]) <= set(beds):
                        rank, facing = rank_of[(labels or [owner])[0]], polarity or usual
                        signs = {
                            side: facing * (2.0 * (at - rank) - 1) for at, side in enumerate(layers)
                        }
                        attitudes.append(replace(one, signs=signs))
        return replace(found, attitudes=attitudes)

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
            for one, polarity, labels in zip(data.attitudes(), data.polarity, self._labels[kind]):
                named = side_of[labels].tolist() if labels else []
                if polarity and not named and not self._layered:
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
                yield replace(one, signs=signs)
