"""What every way of modelling takes and gives."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, ClassVar, Protocol

from ..arrays import Array
from ..feedback import Feedback
from ..grid import Grid
from ..interpolation.settings import Settings
from ..samples.observations import Observations
from ..storage import storable
from .category_settings import CategorySettings
from .local.points import LocalAnisotropy


class Fields(Protocol):
    """Values anywhere in space. Every result has one field after another along its first axis."""

    @property
    def allowed_error(self) -> float: ...

    def on_grid(self, grid: Grid, feedback: Feedback) -> Array: ...

    def at_points(self, points: Array, exactly: bool, feedback: Feedback) -> Array: ...

    def variance(self, points: Array, feedback: Feedback) -> Array: ...


class Simulation(Protocol):
    """Realizations at some points."""

    doubtful: Array  # which of the points may change sides

    def winners(self, batch: slice, part: Array) -> Array:
        """The side at (realization, point)."""


class Estimator(ABC):
    """Holds choices, not data or the user's settings, so it can be fitted to any samples."""

    kind: str  # a fixed word, for scripts

    @abstractmethod
    def fit(
        self, observations: Observations, settings: CategorySettings, feedback: Feedback
    ) -> Fitted: ...


@storable("fitted")
@dataclass(frozen=True)
class Fitted:
    observations: Observations
    fields: Fields
    settings: list[Settings]  # of each fitted side, with the anisotropy that was settled on
    transform: Array  # how the first field measures distance
    settled: Estimator  # the same choices, for other samples

    @property
    def kind(self) -> str:
        return self.settled.kind

    is_quick_on_grids: ClassVar[bool] = (
        False  # a whole grid costs less than its cells near contacts
    )

    def measured(self, points: Array, feedback: Feedback) -> Array:
        """The points, moved so that plain distances between them are the model's own."""
        return points @ self.transform.T

    def anisotropy_points(self, places: Array | None = None) -> LocalAnisotropy:
        """Where it is the same everywhere, it is given at `places`, or else at the centre."""
        if places is None:
            places = self.observations.points.mean(axis=0, keepdims=True)
        return LocalAnisotropy(places, [self.settings[0].given_anisotropy()] * len(places))

    def rounds(self, feedback: Feedback) -> Iterator[tuple[int, Fields]]:
        """For each round of a refinement: how many parts it refitted, and the fields after it."""
        return iter(())

    def simulation(
        self, points: Array, count: int, random: Any, feedback: Feedback
    ) -> Simulation | None:
        """Realizations of its own, where cutting the band would not do."""
        return None

    def resolved(self) -> dict[str, Any]:
        """The settings that were left open, as they came out."""
        return {}
