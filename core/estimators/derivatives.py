"""Orientations and tangents, as conditions on the derivatives of fields."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

import numpy as np

from .. import linalg
from ..arrays import Array
from ..coincident import distinct_locations
from ..interpolation.kriging_model import Derivatives
from ..samples.observations import Observations


def attitude_pattern(observations: Observations, side: int) -> Hashable:
    """Equal for sides whose derivatives differ only in value, and so can share a solve."""
    return tuple(
        bool(one.signs[side]) if side in one.signs else None for one in observations.attitudes
    )


def derivatives(
    observations: Observations, sides: Sequence[int], transform: Array
) -> Derivatives | None:
    """For sides of one pattern. A known polarity sets the slope to that of a distance."""
    own = [one for one in observations.attitudes if sides[0] in one.signs]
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
        points, directions, np.pad(values, ((0, 0), (0, len(sides) * observations.with_signs)))
    )
