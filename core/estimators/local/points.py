"""Anisotropy as points, which a geologist can edit and give back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ... import linalg
from ...arrays import Array, as_points
from ...errors import InputError, require_choice
from ...interpolation.anisotropy import Anisotropy
from ...storage import storable
from ...translation import tr
from ...warps.warp import Warp

BOUNDARIES = ("older", "within")
ROUGHLY, EXACTLY = 5.0, 0.5  # degrees


@storable("local_anisotropy")
@dataclass(frozen=True)
class LocalAnisotropy:
    """An anisotropy at each of some points.

    Parameters
    ----------
    points : array
    anisotropies : sequence of Anisotropy
    levels : sequence of int, optional
        The level of a hierarchy that each is for, from 1; 0 means all.
    boundaries : sequence of str, optional
        That level's boundary with "older" units, or those "within" it; empty means both. Without
        this, as in version 1 of the layer, `levels` counts those boundaries one after the other.

    Examples
    --------
    >>> points, rocks = [(0, 0), (0, 9), (9, 0), (9, 9)], ["a", "a", "b", "b"]
    >>> given = LocalAnisotropy([(5, 5)], [Anisotropy(20, ratio_minor=0.5)])
    >>> DomainModel().fit(points, rocks, anisotropy_points=given).anisotropy_
    'local'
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
        return self.of_level(number) if self.boundaries is None else self.of_level(level, boundary)

    def of_level(self, level: int, boundary: str | None = None) -> LocalAnisotropy | None:
        own = np.isin(
            np.zeros(len(self.points)) if self.levels is None else self.levels, (0, level)
        )
        if boundary and self.boundaries is not None:
            own &= np.isin(self.boundaries, ("", boundary))
        rows = np.flatnonzero(own).tolist()
        return (
            LocalAnisotropy(self.points[rows], [self.anisotropies[row] for row in rows])
            if len(rows)
            else None
        )

    def flattened(self, unfolding: Warp) -> LocalAnisotropy:
        inverses = linalg.inv(unfolding.jacobians(self.points))
        transforms = self.transforms(self.points.shape[1]) @ inverses
        return self.of_transforms(unfolding.forward(self.points), transforms)

    def folded(self, unfolding: Warp) -> LocalAnisotropy:
        points = unfolding.backward(self.points)
        return self.of_transforms(
            points, self.transforms(points.shape[1]) @ unfolding.jacobians(points)
        )

    def follows(self, unfolding: Warp, transform: Array, roughly: bool) -> bool:
        """Whether the points are many, and most have the attitude of the unfolded beds there."""
        landmarks = unfolding.landmarks()
        if landmarks is None or len(self.points) < len(landmarks) / 2:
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
