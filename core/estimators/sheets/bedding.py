"""What is known of the shape of some beds, and the choices with which it is modelled."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...interpolation.kernels import Kernel, Multiquadric
from ...samples.observations import Attitude
from ...storage import storable
from ...thinning import coarse_to_fine


@dataclass(frozen=True)
class Evidence:
    points: Array
    horizons: Array
    holes: Array  # negative for a pick that is in none
    ways: Array  # across a map's contact, from the older side to the younger; zero for other picks
    attitudes: Sequence[Attitude] = ()
    facings: Sequence[float] = ()  # 1 where an attitude's normal points to younger beds, or -1 or 0
    offsets: Array | None = None  # (pick, term): the rise that a unit of a fault's slip gives it

    def subset(self, rows: Array) -> Evidence:
        points, horizons, holes = self.points[rows], self.horizons[rows], self.holes[rows]
        offsets = None if self.offsets is None else self.offsets[rows]
        return replace(
            self,
            offsets=offsets,
            points=points,
            horizons=horizons,
            holes=holes,
            ways=self.ways[rows],
        )

    def thinned(self, up: Array, most: int) -> Evidence:
        """Every hole gives one pick before any gives two, and every horizon keeps a few."""
        some = self
        if len(self.points) > most:
            order = coarse_to_fine(self.points - 0.95 * np.outer(self.points @ up, up))
            firsts = (order[self.horizons[order] == one][:3] for one in np.unique(self.horizons))
            some = self.subset(np.unique(np.concatenate([order[:most], *firsts])))
        if len(self.attitudes) > most // 3:
            kept = coarse_to_fine(self.sites)[: most // 3]
            attitudes, facings = zip(*((self.attitudes[at], self.facings[at]) for at in kept))
            some = replace(some, attitudes=attitudes, facings=facings)
        return some

    @property
    def sites(self) -> Array:
        return np.reshape([one.point for one in self.attitudes], (-1, self.points.shape[1]))

    @property
    def younging(self) -> Array:
        """Normals, where it is known which way they face."""
        known = [
            facing * one.normal
            for one, facing in zip(self.attitudes, self.facings)
            if facing and one.normal is not None
        ]
        return np.reshape(known, (-1, self.points.shape[1]))


@storable("bedding")
@dataclass(frozen=True)
class Bedding:
    """The choices behind a guide.

    Where `axes` ignore the direction `up`, each bed is a copy of the next, shifted that way. Else
    beds keep their true thickness, and may be overturned.
    """

    origin: Array
    up: Array
    axes: Array  # from an offset to a place along the beds
    spacing: float
    kernel: Kernel = Multiquadric(1.0)  # noqa: RUF009
    deviation: float = 0.1  # of each horizon from the shared shape
    noise: float = 1e-3  # of the dips
    faulting: float = 1.0  # the variance of the slips

    def places(self, points: Array) -> Array:
        return (points - self.origin) @ self.axes.T

    @property
    def is_solid(self) -> bool:
        return bool(np.abs(self.axes @ self.up).max() * self.spacing > 1e-6)
