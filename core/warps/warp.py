"""What every change of coordinates can do."""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np

from ..arrays import Array, lattice_points
from ..feedback import LOGGING, Feedback
from ..samples.observations import Observations


class Warp(ABC):
    """A subclass gives `forward` and `backward`. The rest suits a warp that learns nothing."""

    @abstractmethod
    def forward(self, points: Array, allowed: float = 0.0, feedback: Feedback = LOGGING) -> Array:
        """From the real ground to the simpler one. A point may be misplaced by `allowed`."""

    @abstractmethod
    def backward(self, points: Array) -> Array: ...

    @property
    def short_step(self) -> float:
        """A length over which the warp is as good as linear."""
        return 1e-2

    def jacobians(self, points: Array) -> Array:
        """At each point, the matrix that takes a short offset forward."""
        columns = [
            (self.forward(points + step) - self.forward(points - step)) / (2 * self.short_step)
            for step in self.short_step * np.eye(points.shape[1])
        ]
        return np.stack(columns, axis=-1)

    def forward_lattice(self, axes: list[Array], allowed: float, feedback: Feedback) -> Array:
        return self.forward(lattice_points(axes), allowed, feedback)

    def moved(self, observations: Observations, feedback: Feedback) -> Observations:
        quiet = feedback.without_progress()
        return observations.moved(lambda points: self.forward(points, 0.0, quiet), self.jacobians)

    def landmarks(self) -> Array | None:
        """Places in the real ground that show what the warp does."""
        return None

    def without(self, withheld: Array) -> Warp | None:
        """Without what it learnt from these samples; None if too little is left."""
        return self

    def relearnt(self, observations: Observations, feedback: Feedback) -> Warp | None:
        """With the same choices, from other observations."""
        return self

    def report(self, feedback: Feedback) -> None:  # noqa: B027
        """Tell the user what it does."""
