"""One flat problem: sides that compete for space, with all that is known about their boundaries.

A model without a hierarchy is a single contest, in which each category is a side.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from .. import linalg
from ..arrays import Array
from ..feedback import LOGGING, Feedback
from ..interpolation.kriging_model import Derivatives
from ..samples.coincident import distinct_locations
from ..samples.signed_distance import signed_distances

ABSENT = -1


@dataclass(frozen=True)
class Attitude:
    """At a point, boundaries run along `tangents`; `signs` has, by side, how its field crosses them."""

    point: Array
    tangents: Array
    normal: Array | None
    signs: dict[int, float]  # 1 where the field rises along the normal, -1 falls, 0 unknown


@dataclass(frozen=True)
class Contest:
    names: list[str | None]  # of each side's category; None for a group or the rest
    points: Array
    labels: Array  # two columns, which differ for a known contact
    units: Array  # the hole of each point; negative where it is interpreted
    attitudes: Sequence[Attitude] = ()
    mirrored: bool = False  # two sides, of which only the first is fitted
    with_signs: bool = False  # also interpolate the sign of each distance, as further fields

    @property
    def fitted_sides(self) -> list[int]:
        return [0] if self.mirrored else list(range(len(self.names)))

    @property
    def field_count(self) -> int:
        return len(self.fitted_sides) * (1 + self.with_signs)

    @property
    def plain_rows(self) -> Array:
        """The samples that lie within one side, not on a known contact."""
        return np.flatnonzero(self.labels[:, 0] == self.labels[:, 1])

    def extended(self, distances: Array) -> Array:
        """Distances along the last axis, followed by their signs if those are fitted too."""
        return (
            np.concatenate([distances, np.sign(distances)], axis=-1)
            if self.with_signs
            else distances
        )

    def distances(
        self, transform: Array, sides: Sequence[int], feedback: Feedback = LOGGING
    ) -> Array:
        return self.extended(signed_distances(self.points, self.labels, transform, feedback, sides))

    def winners(self, values: Array) -> Array:
        """The side at each place, from the fields there."""
        return (values[0] >= 0).astype(int) if self.mirrored else values.argmin(axis=0)

    def subset(self, rows: Array) -> Contest:
        return replace(
            self, points=self.points[rows], labels=self.labels[rows], units=self.units[rows]
        )

    def compacted(self) -> tuple[Contest, list[int]]:
        """Without the sides that have no sample left, and which sides those are that remain."""
        sides = np.unique(self.labels).tolist()
        attitudes = [
            replace(
                one,
                signs={
                    sides.index(side): sign for side, sign in one.signs.items() if side in sides
                },
            )
            for one in self.attitudes
        ]
        names = [self.names[side] for side in sides]
        return replace(
            self, names=names, labels=np.searchsorted(sides, self.labels), attitudes=attitudes
        ), sides

    def attitude_pattern(self, side: int) -> Hashable:
        """Equal for sides whose derivatives differ only in sign, and so can share a solve."""
        return tuple(abs(one.signs[side]) if side in one.signs else None for one in self.attitudes)

    def derivatives(self, sides: Sequence[int], transform: Array) -> Derivatives | None:
        """For sides of one pattern. A known polarity sets the slope to that of a distance."""
        own = [one for one in self.attitudes if sides[0] in one.signs]
        if not own:
            return None
        places, place = distinct_locations(np.array([one.point for one in own]))
        rows = []
        for index, members in enumerate(
            np.split(np.argsort(place, kind="stable"), np.cumsum(np.bincount(place))[:-1])
        ):
            here = [own[member] for member in members]
            # Measurements in one place are averaged: together they could only flatten the field.
            _, strength, axes = linalg.svd(np.concatenate([one.tangents for one in here]))
            count = min(int((strength > 0.3 * strength[0]).sum()), len(axes) - 1)
            rows += [(places[index], axis, np.zeros(len(sides))) for axis in axes[:count]]
            slopes = [
                np.sign(one.normal @ axes[-1]) * np.array([one.signs[side] for side in sides])
                for one in here
                if one.normal is not None and one.signs[sides[0]]
            ]
            if slopes:
                steepness = 1 / np.linalg.norm(linalg.solve(transform.T, axes[-1]))
                rows.append((places[index], axes[-1], steepness * np.mean(slopes, axis=0)))
        points, directions, values = (np.array(column) for column in zip(*rows))
        return Derivatives(
            points, directions, np.pad(values, ((0, 0), (0, len(sides) * self.with_signs)))
        )
