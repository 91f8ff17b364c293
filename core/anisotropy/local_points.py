"""Anisotropy as points, which a geologist can edit and give back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .. import linalg
from ..arrays import Array, as_points
from ..errors import InputError, require_choice
from ..interpolation.anisotropy import Anisotropy
from ..translation import tr
from .unfolding.warp import Unfolding

BOUNDARIES = ("older", "within")
ROUGHLY, EXACTLY = 5.0, 0.5  # degrees


@dataclass(frozen=True)
class LocalAnisotropy:
    """An anisotropy at each of some points.

    `levels` ties each to a level of a hierarchy, from 1, and `boundaries` to its boundary with
    "older" units or those "within" it; 0 and "" mean all. Without `boundaries`, as in version 1
    of the layer, `levels` counts those boundaries one after the other.
    """

    points: Array
    anisotropies: Sequence[Anisotropy]
    levels: Sequence[int] | None = None
    boundaries: Sequence[str] | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "points", as_points(self.points))
        if len(self.anisotropies) != len(self.points):
            raise InputError(tr("Local anisotropy needs one anisotropy for each point."))
        for boundary in set(self.boundaries or ()) - {""}:
            require_choice(tr("A boundary"), boundary, BOUNDARIES)

    @classmethod
    def of_transforms(cls, points: Array, transforms: Array) -> LocalAnisotropy:
        return cls(points, [Anisotropy.of_transform(transform)[0] for transform in transforms])

    def transforms(self, dimensions: int) -> Array:
        return np.array([one.transform(dimensions) for one in self.anisotropies])

    def of_contest(self, number: int, level: int, boundary: str) -> LocalAnisotropy | None:
        levels = np.zeros(len(self.points)) if self.levels is None else np.asarray(self.levels)
        if self.boundaries is None:
            own = np.isin(levels, (0, number))
        else:
            own = np.isin(levels, (0, level)) & np.isin(self.boundaries, ("", boundary))
        rows = np.flatnonzero(own).tolist()
        return (
            LocalAnisotropy(self.points[rows], [self.anisotropies[row] for row in rows])
            if len(rows)
            else None
        )

    def flattened(self, unfolding: Unfolding) -> LocalAnisotropy:
        points = as_points(self.points, len(unfolding.origin))
        inverses = linalg.inv(unfolding.jacobians(points))
        return self.of_transforms(
            unfolding.flat(points), self.transforms(points.shape[1]) @ inverses
        )

    def folded(self, unfolding: Unfolding) -> LocalAnisotropy:
        points = unfolding.folded(self.points)
        return self.of_transforms(
            points, self.transforms(points.shape[1]) @ unfolding.jacobians(points)
        )

    def follows(self, unfolding: Unfolding, transform: Array, roughly: bool) -> bool:
        """Whether the points are many, and most have the attitude of the unfolded beds there."""
        if len(self.points) < len(unfolding.horizon.picks) / 2:
            return False
        points = as_points(self.points, len(transform))
        own, theirs = (
            linalg.svd(transforms)[2][:, 0]
            for transforms in (
                self.transforms(len(transform)),
                transform @ unfolding.jacobians(points),
            )
        )
        cosines = np.abs(np.einsum("ij,ij->i", own, theirs))
        return bool(np.median(cosines) > np.cos(np.radians(ROUGHLY if roughly else EXACTLY)))
