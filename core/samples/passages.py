"""The samples of holes as logs: runs of one side, hole after hole, each from its upper end."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from .grouping import SampleGroups

GAP = 2.5  # a step this many times those beside it is a gap in the log


@dataclass(frozen=True)
class Passages:
    rows: Array  # of the samples that are in holes
    points: Array
    sides: Array
    holes: Array

    @classmethod
    def of(cls, points: Array, sides: Array, groups: SampleGroups, up: Array) -> Passages:
        rows = groups.along_holes(points) if groups.are_holes else np.empty(0, int)
        rows = rows[groups.of[rows] >= 0]
        found = cls(rows, points[rows], sides[rows], groups.of[rows])
        rising = np.where(found.headings[found.holes] @ up > 0, -1, 1)
        return found.subset(np.lexsort((np.arange(len(rows)) * rising, found.holes)))

    def subset(self, kept: Array) -> Passages:
        return Passages(self.rows[kept], self.points[kept], self.sides[kept], self.holes[kept])

    @cached_property
    def headings(self) -> Array:
        """By hole, the direction from its first sample to its last."""
        ways = np.zeros((self.holes.max(initial=-1) + 1, self.points.shape[1]))
        np.add.at(ways, self.holes[1:], np.diff(self.points, axis=0) * self._same_hole[:, None])
        return ways / np.maximum(np.linalg.norm(ways, axis=1, keepdims=True), 1e-300)

    @cached_property
    def links(self) -> Array:
        """The samples that the next one follows without a gap."""
        steps = np.r_[0, self._steps, 0]
        beside = np.maximum(steps[:-2], steps[2:])
        return np.flatnonzero(self._same_hole & ((self._steps <= GAP * beside) | (beside == 0)))

    @cached_property
    def contacts(self) -> Array:
        """The links that lead to another side."""
        return self.links[self.sides[self.links] != self.sides[self.links + 1]]

    def halfway(self, links: Array) -> Array:
        return (self.points[links] + self.points[links + 1]) / 2

    def crossings(self, values: Array) -> tuple[Array, Array]:
        """The links along which the samples' values change sign, and where."""
        links = self.links[(values[self.links] > 0) != (values[self.links + 1] > 0)]
        shares = values[links] / (values[links] - values[links + 1])
        ways = self.points[links + 1] - self.points[links]
        return links, self.points[links] + shares[:, None] * ways

    @cached_property
    def run_of(self) -> Array:
        begins = np.r_[False, ~self._same_hole | (np.diff(self.sides) != 0)]
        return np.cumsum(begins)[: len(self.rows)]

    @cached_property
    def starts(self) -> Array:
        return np.flatnonzero(np.diff(self.run_of, prepend=-1))

    @cached_property
    def ends(self) -> Array:
        """The last sample of each run."""
        return np.r_[self.starts[1:], len(self.rows)][: len(self.starts)] - 1

    @cached_property
    def lengths(self) -> Array:
        """Of each run."""
        halves = (np.r_[0, self._steps] + np.r_[self._steps, 0])[: len(self.rows)] / 2
        return np.bincount(self.run_of, halves) + 1e-9

    def share_of(self, samples: Array) -> float:
        """Of all the runs, those that these samples begin."""
        return float(samples[self.starts].sum() / max(len(self.starts), 1))

    def runs_by_hole(self) -> list[Array]:
        runs = np.arange(len(self.starts))
        return np.split(runs, np.flatnonzero(np.diff(self.holes[self.starts])) + 1)

    @cached_property
    def _same_hole(self) -> Array:
        return np.diff(self.holes) == 0

    @cached_property
    def _steps(self) -> Array:
        return np.linalg.norm(np.diff(self.points, axis=0), axis=1) * self._same_hole
