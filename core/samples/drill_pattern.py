"""The pattern of the holes in plan: fences, corridors, and the direction across strike.

Azimuths are in degrees, from 0 up to 180.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import linalg
from ..arrays import Array, diameter, group_centres
from ..neighbours import median_spacing

MOST_PLACES = 2000
# In spacings of the holes: how far those of one fence stray from it, and a strip to compare with.
ON_FENCE, BESIDE = 0.15, 0.6
CORRIDOR = 2.5  # half the width of a corridor, in spacings


def axes_of(azimuth: float) -> Array:
    """Rows: along that azimuth, and to its left."""
    east, north = math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))
    return np.array([[east, north], [-north, east]])


def azimuth_of(vector: Array) -> float:
    return math.degrees(math.atan2(vector[0], vector[1])) % 180


@dataclass(frozen=True)
class Pattern:
    points: Array
    labels: Array
    holes: Array  # of each sample, numbered from 0
    places: Array  # the middle of each hole in plan; of very many, some
    spacing: float

    @classmethod
    def of(cls, points: Array, labels: Array, holes: Array) -> Pattern:
        places = group_centres(points[:, :2], holes)
        places = places[np.random.RandomState(0).permutation(len(places))[:MOST_PLACES]]
        distinct = np.unique(np.round(places / (1e-4 * diameter(points))), axis=0)
        spacing = median_spacing(distinct) * 1e-4 if len(distinct) > 1 else 0.5
        return cls(points, labels, holes, places, spacing * diameter(points))

    def fence_azimuth(self) -> float | None:
        """Where inclined holes agree, fences run their way. Otherwise the collars must line up."""
        if (drilled := self._drilled_azimuth()) is not None:
            return drilled
        azimuths = np.arange(0, 180, 0.5)
        on, beside = np.array([self._pairs(azimuth) for azimuth in azimuths]).T
        chance = ON_FENCE / BESIDE
        clear = (on > 1.8 * chance * beside) & (on - chance * beside > 2 * np.sqrt(beside))
        if not clear.any():
            return None
        # A square grid has fences both ways, and then those across strike are wanted.
        rivals = azimuths[clear & (on >= 0.9 * on[clear].max())]
        nearest = rivals[np.cos(np.radians(2 * (rivals - self.across_strike()))).argmax()]
        turns = (rivals - nearest + 90) % 180 - 90
        return float(round(nearest + np.median(turns[np.abs(turns) < 20])) % 180)

    def across_strike(self) -> float:
        """The direction in which each category is narrowest, beside the samples as a whole."""
        total = np.cov(self.points.T)
        # Without this, beds would seem to end beside a single row of holes.
        blur = 1e-7 * np.trace(total) * np.eye(3)
        total += blur
        counts = np.bincount(self.labels)
        within = sum(
            math.sqrt(count) * (np.cov(self.points[self.labels == label].T, bias=True) + blur)
            for label, count in enumerate(counts.tolist())
            if count
        )
        sizes, axes = linalg.eigh(total)
        whitening = axes / np.sqrt(sizes)
        directions = linalg.eigh(whitening.T @ within @ whitening)[1]
        normal = whitening @ directions[:, 0]
        if np.hypot(*normal[:2]) < 0.003 * abs(normal[2]):  # level beds have no strike
            normal = linalg.eigh(total[:2, :2])[1][:, 1]
        return float(5 * round(azimuth_of(normal) / 5) % 180)

    def corridors(self) -> list[Array]:
        """The places in each narrow strip, as along a road, if such strips hold most of them."""
        found, free = [], np.ones(len(self.places), dtype=bool)
        while free.any() and (rows := self._fullest_strip(free)) is not None:
            found.append(self.places[rows])
            free[rows] = False
        return found if free.mean() < 1 / 3 else []

    def _fullest_strip(self, free: Array) -> Array | None:
        half, best = CORRIDOR * self.spacing, (np.empty(0, dtype=int), np.empty(0), np.empty(0))
        for azimuth in range(0, 180, 3):
            along, across = (self.places @ axes_of(azimuth).T).T
            ordered = np.sort(across[free])
            counts = np.searchsorted(ordered, ordered + 2 * half) - np.arange(len(ordered))
            across = np.abs(across - ordered[counts.argmax()] - 0.999 * half)
            rows = np.flatnonzero(free & (across <= half))
            rows = rows[np.argsort(along[rows])]
            rows = max(np.split(rows, np.flatnonzero(np.diff(along[rows]) > 4 * half) + 1), key=len)
            if len(rows) > len(best[0]):
                best = rows, along, across
        rows, along, across = best
        start, end = along[rows[[0, -1]]]
        flanking = (across > half) & (across < 3 * half) & (along >= start) & (along <= end)
        clear = len(rows) >= 8 and end - start > 5 * half and flanking.sum() < len(rows) / 3
        return rows if clear else None

    def _pairs(self, azimuth: float) -> list[int]:
        across = np.sort(self.places @ axes_of(azimuth)[1])
        return [
            int((np.searchsorted(across, across + share * self.spacing) - 1).sum())
            - len(across) * (len(across) - 1) // 2
            for share in (ON_FENCE, BESIDE)
        ]

    def _drilled_azimuth(self) -> float | None:
        offsets = self.points - group_centres(self.points, self.holes)[self.holes]
        runs = offsets[:, 1] + 1j * offsets[:, 0]
        lengths = np.abs(runs)
        doubled = runs**2 / np.maximum(lengths, 1e-30)  # so that opposite directions agree
        mean = doubled.sum()
        inclined = lengths.sum() > 0.15 * np.linalg.norm(offsets, axis=1).sum()
        if inclined and abs(mean) > 0.6 * lengths.sum():
            turns = np.angle(doubled / mean)
            order = np.argsort(turns)
            median = turns[order[np.searchsorted(np.cumsum(lengths[order]), lengths.sum() / 2)]]
            return float(round(math.degrees(np.angle(mean) + median) / 2) % 180)
        return None
