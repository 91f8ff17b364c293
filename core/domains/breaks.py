"""Faults on a map or a section: where they break its contacts, and their own lines."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..warps.faults.network import Network
from .faults import FaultResult

NONE = -1
HALVINGS, BESIDE = 30, 1e-3  # the latter as a share of a step: how far to look to either side


class FaultLine(NamedTuple):
    fault: FaultResult
    vertices: Array  # the fault's positive side is on their right


@dataclass(frozen=True)
class Breaks:
    network: Network
    results: Sequence[FaultResult]
    place: Callable[[Array], Array]  # from the plane to the model
    labels: Callable[[Array], Array]  # at points of the model

    def on_steps(self, starts: Array, ends: Array) -> tuple[Array, Array]:
        """For each step, the fault at which the domain changes or NONE, and how far along it that is."""
        faults, shares = np.full(len(starts), NONE), np.zeros(len(starts))
        ends_placed, found = self.place(np.r_[starts, ends]), []
        for at in (at for at, one in enumerate(self.results) if one.sense != "none"):
            across, present = (one.reshape(2, -1) for one in self.network.sides(ends_placed, at))
            behind = np.signbit(across)  # as the warp has it, for a node that is on the fault
            rows = np.flatnonzero((behind[0] != behind[1]) & present.any(axis=0))
            low, size = np.zeros(len(rows)), 1.0
            for _ in range(HALVINGS if len(rows) else 0):
                size /= 2
                middle = self._across(
                    starts[rows] + (low + size)[:, None] * (ends - starts)[rows], at
                )
                low += size * (np.signbit(middle) == behind[0, rows])
            found.append(np.c_[rows, np.full(len(rows), at), low])
        if len(table := np.concatenate([np.empty((0, 3)), *found])):
            rows = table[:, 0].astype(int)
            before, after = (
                self.labels(
                    self.place(starts[rows] + (table[:, 2:] + step) * (ends - starts)[rows])
                )
                for step in (-BESIDE, BESIDE)
            )
            faults[rows[before != after]], shares[rows[before != after]] = table[
                before != after, 1:
            ].T
        return faults, shares

    def onto(self, points: Array, faults: Array, step: float) -> Array:
        """The nearest point of each fault. Over `step` they are as good as straight."""
        points = points.copy()
        for at in np.unique(faults).tolist():
            for _ in range(3):
                own = points[faults == at]
                across = self._across(own, at)
                slopes = (
                    np.transpose([self._across(own + way, at) - across for way in step * np.eye(2)])
                    / step
                )
                points[faults == at] -= (
                    slopes * (across / np.maximum((slopes**2).sum(axis=1), 1e-12))[:, None]
                )
        return points

    def lines(
        self,
        centres: Array,
        trace: Callable[[Array], list[Array]],
        codes_at: Callable[[Array], Array],
    ) -> Iterator[FaultLine]:
        """`trace` gives the zero lines of values at `centres`, with what is negative on their left."""
        placed = self.place(centres)
        for at, fault in enumerate(self.results):
            across, present = self.network.sides(placed, at, True)
            if not (present & (across > 0)).any() or not (present & (across < 0)).any():
                continue
            for line in trace(across):
                shown = self.network.sides(self.place(line), at, True)[1] & np.isin(
                    codes_at(line) - 1, fault.cuts
                )
                edges = np.flatnonzero(np.diff(np.r_[0, shown, 0])).reshape(-1, 2)
                yield from (
                    FaultLine(fault, line[start:stop]) for start, stop in edges if stop - start > 1
                )

    def _across(self, points: Array, at: int) -> Array:
        return self.network.faults[at].surface.locate(self.place(points))[0]
