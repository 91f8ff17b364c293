"""Each side of a fault moves back by half its slip. A barrier also draws the two sides apart."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array, chunks
from ...feedback import LOGGING, Feedback
from ...samples.observations import Observations
from ...storage import storable
from ...threads import run_threads
from ..warp import Warp
from .cutting import unfaulted
from .network import Near, Network

SQUEEZED = 5.0  # in gaps, the ground to either side that makes room for a barrier's
TERMS = 3  # of the throw along a fault: constant, sloping and bowed


@storable("faulting")
@dataclass(frozen=True)
class Faulting(Warp):
    """Each array has a row for each fault."""

    network: Network
    throws: Array  # positive where the positive side went down; in 2D, along the line
    strike_slips: Array  # positive where that side went along the strike
    gaps: Array

    @classmethod
    def none(cls, network: Network) -> Faulting:
        count = len(network.faults)
        return cls(network, np.zeros((count, TERMS)), np.zeros(count), np.zeros(count))

    @property
    def active(self) -> Array:
        return self.throws.any(axis=1) | (self.strike_slips != 0) | (self.gaps > 0)

    def forward(self, points: Array, allowed: float = 0.0, feedback: Feedback = LOGGING) -> Array:
        moved, active = points.copy(), np.flatnonzero(self.active)

        def move(part: slice) -> None:
            for at, near in zip(active.tolist(), self.network.near(points[part], active)):
                feedback.check()
                moved[part][near.rows] += self.shifts(at, near)

        run_threads(move, chunks(len(points), 50_000))
        return moved

    def shifts(self, at: int, near: Near) -> Array:
        surface, terms = self.network.faults[at].surface, self.terms(at, near)
        opening = np.copysign(near.weight / 2, near.across) * np.minimum(4 * near.tapering, 1)
        opening *= np.maximum(1 - (near.across / (SQUEEZED * self.gaps[at] or 1)) ** 2, 0) ** 2
        amounts = [
            -terms @ self.throws[at],
            -terms[:, 0] * self.strike_slips[at],
            opening * self.gaps[at],
        ]
        return np.transpose(amounts) @ np.array([surface.down, surface.strike, surface.normal])

    def terms(self, at: int, near: Near) -> Array:
        """(point, term): the share of the slip that each point took. It levels off near the ends."""
        low, high = self.network.faults[at].span
        place = np.clip((2 * near.along - low - high) / max(high - low, 1e-9) / 0.7, -1, 1)
        share = np.copysign(near.weight / 2, near.across) * np.sin(np.pi / 2 * near.tapering)
        return share[:, None] * np.c_[np.ones(len(place)), place, place**2 - 1 / 3]

    def throws_along(self, at: int) -> Array:
        return self.terms_along(at) @ self.throws[at]

    def terms_along(self, at: int) -> Array:
        """The throw from a unit of each term, at even steps on the part that is among the samples."""
        fault = self.network.faults[at]
        along = np.linspace(*fault.span, 41)
        ones = np.ones(len(along))
        return 2 * self.terms(at, Near(ones, ones, along, fault.tapering(along), ones))

    def backward(self, points: Array) -> Array:
        """Only roughly: a place in a gap has no counterpart in the ground."""
        found = points
        for _ in range(3):
            found = found + points - self.forward(found)
        return found

    def jacobians(self, points: Array) -> Array:
        found = super().jacobians(points)
        found[np.abs(found).max(axis=(1, 2)) > 5] = np.eye(points.shape[1])  # on a fault itself
        return found

    def moved(self, observations: Observations, feedback: Feedback) -> Observations:
        found = super().moved(unfaulted(observations, self.network, feedback), feedback)
        withheld = found.withheld
        return found if withheld is None else replace(found, withheld=self.forward(withheld))
