"""What an estimator is fitted to: sides that compete for space, and all that is known of them.

Without a hierarchy there is one such contest, and each category is a side.
"""

from __future__ import annotations

import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .. import linalg
from ..arrays import Array
from ..feedback import LOGGING, Feedback
from ..storage import storable
from .grouping import SampleGroups, find_groups
from .hole_thinning import thinned_rows
from .signed_distance import ordered_distances, signed_distances
from .terrain import Terrain

ABSENT = -1


@storable("attitude")
@dataclass(frozen=True)
class Attitude:
    """A point where boundaries run along `tangents`: one for a line, or all those of a plane."""

    point: Array
    tangents: Array
    normal: Array | None
    signs: dict[
        int, float
    ]  # by side: 1 if its field rises along the normal, -1 if it falls, 0 if unknown

    def moved(self, point: Array, jacobian: Array) -> Attitude:
        if self.normal is None:
            tangents = self.tangents @ jacobian.T
            return Attitude(point, tangents / np.linalg.norm(tangents), None, self.signs)
        normal = linalg.solve(jacobian.T, self.normal)
        normal /= np.linalg.norm(normal)
        return Attitude(point, linalg.svd(normal[None])[2][1:], normal, self.signs)


@storable("observations")
@dataclass(frozen=True)
class Observations:
    names: list[str | None]  # of each side's category; None for a group or the rest
    points: Array
    labels: Array  # two columns, which differ for a known contact
    holes: Array  # the hole of each point; negative where it is interpreted
    attitudes: Sequence[Attitude] = ()
    mirrored: bool = False  # two sides, of which only the first is fitted
    with_signs: bool = False  # also interpolate the sign of each distance, as further fields
    withheld: Array | None = None  # in cross-validation, the places of the samples left out
    groups: SampleGroups | None = None  # once they have been found
    layers: Sequence[int] = ()  # the sides that are beds in order, youngest first
    host: int | None = None  # the side that lies between those, if they are seams
    vein: bool = False  # the first side is one
    mapped: bool = False  # the samples were taken from the polygons of a map
    terrain: Terrain | None = None  # the ground, where the first side is mapped cover

    @property
    def dimensions(self) -> int:
        return int(self.points.shape[1])

    @cached_property
    def checksum(self) -> int:
        return zlib.crc32(self.labels.astype(np.int64).tobytes(), zlib.crc32(self.points.tobytes()))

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

    @property
    def has_traced_horizons(self) -> bool:
        """Whether there are known contacts in 3D, which can carry a stack of beds without holes."""
        return self.dimensions == 3 and len(self.plain_rows) < len(self.points)

    @property
    def is_ordered(self) -> bool:
        return len(self.layers) == len(self.names)

    def columns(self, sides: list[int]) -> list[int]:
        """The fields of some sides: their distances, then any signs."""
        return sides + [len(self.fitted_sides) + side for side in sides] * self.with_signs

    def extended(self, distances: Array) -> Array:
        """Distances along the last axis, followed by their signs if those are fitted too."""
        return (
            np.concatenate([distances, np.sign(distances)], axis=-1)
            if self.with_signs
            else distances
        )

    def distances(
        self,
        transform: Array,
        sides: Sequence[int],
        feedback: Feedback = LOGGING,
        apart: Array | None = None,
    ) -> Array:
        if self.is_ordered and not self.mirrored:
            every = signed_distances(
                self.points, self.labels, transform, feedback, self.layers, apart
            )
            return self.extended(ordered_distances(every)[:, np.argsort(self.layers)[list(sides)]])
        return self.extended(
            signed_distances(self.points, self.labels, transform, feedback, sides, apart)
        )

    def winners(self, values: Array) -> Array:
        """The side at each place, from the fields there."""
        return (values[0] >= 0).astype(int) if self.mirrored else values.argmin(axis=0)

    def subset(self, rows: Array) -> Observations:
        points, labels, holes = self.points[rows], self.labels[rows], self.holes[rows]
        return replace(self, points=points, labels=labels, holes=holes, groups=None)

    def without(self, out: Array) -> Observations:
        """For cross-validation. `out` is a mask."""
        return replace(self.subset(np.flatnonzero(~out)), withheld=self.points[out])

    def moved(
        self, forward: Callable[[Array], Array], jacobians: Callable[[Array], Array]
    ) -> Observations:
        """In other coordinates. Orientations and tangents turn with the ground around them."""
        attitudes = []
        if self.attitudes:
            sites = np.array([one.point for one in self.attitudes])
            attitudes = list(map(Attitude.moved, self.attitudes, forward(sites), jacobians(sites)))
        return replace(self, points=forward(self.points), attitudes=attitudes)

    def sample_groups(self, feedback: Feedback) -> SampleGroups:
        return self.groups or find_groups(self.points, self.holes, feedback)

    def grouped(self, feedback: Feedback) -> Observations:
        return replace(self, groups=self.sample_groups(feedback))

    def thinned(self, feedback: Feedback) -> tuple[Observations, SampleGroups]:
        rows, groups = thinned_rows(self.points, self.labels[:, 0], self.sample_groups(feedback))
        return self.subset(rows), groups

    def compacted(self) -> tuple[Observations, list[int]]:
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
            self,
            names=names,
            labels=np.searchsorted(sides, self.labels),
            attitudes=attitudes,
            layers=[sides.index(side) for side in self.layers if side in sides],
            host=sides.index(self.host) if self.host in sides else None,
        ), sides
