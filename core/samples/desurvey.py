"""The path of a drillhole, by minimum curvature: a circular arc between each two stations."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, count_up


def directions(azimuths: Array, dips: Array) -> Array:
    """Unit vectors (east, north, up) from degrees clockwise from north and below the horizontal."""
    azimuth, dip = np.radians(azimuths), np.radians(dips)
    return np.column_stack(
        [np.cos(dip) * np.sin(azimuth), np.cos(dip) * np.cos(azimuth), -np.sin(dip)]
    )


class HolePath:
    """Straight above the first station and below the last. Station depths must increase."""

    def __init__(self, collar: Array, depths: Array, tangents: Array) -> None:
        if depths[0] > 0:
            depths, tangents = np.r_[0, depths], np.r_[tangents[:1], tangents]
        self._depths, self._tangents = depths, tangents
        self._next_tangents = np.r_[tangents[1:], tangents[-1:]]
        self._lengths = np.r_[np.diff(depths), np.inf]
        chords = np.linalg.norm(self._next_tangents - tangents, axis=1)
        self.doglegs = 2 * np.arcsin(np.minimum(chords / 2, 1))
        legs = self._advance(np.arange(len(depths) - 1), self._lengths[:-1])
        self._stations = collar + np.r_[np.zeros((1, 3)), np.cumsum(legs, axis=0)]

    def at(self, depths: Array) -> Array:
        """Positions at depths from 0, measured along the hole."""
        station = np.searchsorted(self._depths, depths, side="right") - 1
        return self._stations[station] + self._advance(station, depths - self._depths[station])

    def bends(self, top: float, bottom: float) -> Array:
        """Depths between which straight lines follow the path to within a degree."""
        steps = np.ceil(self.doglegs[:-1] / np.radians(2)).astype(int) + 1
        leg, step = count_up(steps)
        depths = np.r_[self._depths[leg] + self._lengths[leg] * step / steps[leg], self._depths[-1]]
        return np.r_[top, depths[(depths > top) & (depths < bottom)], bottom]

    def depths_at(self, elevations: Array) -> Array:
        """Where a hole that goes down passes the elevations; 0 above it, and NaN if never."""
        depths = self.bends(0, self._depths[-1] + 1)
        heights = np.minimum.accumulate(self.at(depths)[:, 2])
        sinking = -self._tangents[-1, 2]
        beyond = depths[-1] + (heights[-1] - elevations) / (sinking if sinking > 0.01 else np.nan)
        within = np.interp(-elevations, -heights, depths)
        return np.where(elevations < heights[-1], beyond, within)

    def _advance(self, station: Array, along: Array) -> Array:
        """The chord of an arc points the way that the hole does half way along it."""
        dogleg, share = self.doglegs[station], along / self._lengths[station]
        # sinc keeps the interpolation between the two directions exact as the dogleg goes to 0.
        before, after = (
            part * np.sinc(part * dogleg / np.pi) / np.sinc(dogleg / np.pi)
            for part in (1 - share / 2, share / 2)
        )
        middle = (
            before[:, None] * self._tangents[station]
            + after[:, None] * self._next_tangents[station]
        )
        return (along * np.sinc(share * dogleg / (2 * np.pi)))[:, None] * middle


class WedgePath(HolePath):
    """The parent's path down to the first station, and its own from there."""

    def __init__(self, parent: HolePath, depths: Array, tangents: Array) -> None:
        super().__init__(np.zeros(3), depths, tangents)
        self._parent, self._kickoff = parent, depths[0]
        self._stations += parent.at(depths[:1]) - super().at(depths[:1])

    def at(self, depths: Array) -> Array:
        above = depths < self._kickoff
        return np.where(above[:, None], self._parent.at(depths), super().at(depths))

    def bends(self, top: float, bottom: float) -> Array:
        shared = self._parent.bends(top, bottom)
        return np.union1d(shared[shared < self._kickoff], super().bends(top, bottom))
