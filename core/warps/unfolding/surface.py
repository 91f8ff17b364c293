"""A smooth surface through the picks of a horizon, as a height over a plane.

Its smoothness, its nugget and the direction of its fold axes are those of greatest restricted
likelihood, which needs no tuning and is steady even on a dozen picks.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...feedback import Feedback
from ...interpolation.drift import DriftBasis
from ...interpolation.expansion import Expansion
from ...interpolation.global_solver import solve_global
from ...interpolation.kernels import Cubic, Linear, Multiquadric, ThinPlate
from ...interpolation.kriging_model import KrigingModel
from ...interpolation.likelihood import Restricted
from ...storage import storable

# Lengths are in spacings between the picks. The least nugget keeps twinned holes solvable.
KERNELS = (ThinPlate(), Cubic(), Linear(), Multiquadric(2.0), Multiquadric(4.0))
NUGGETS = (0.03, 1e-5, 0.001, 0.3, 3.0)
ELONGATIONS = (2.0, 4.0)
ELONGATION_PRICE = 4.0  # in log likelihood, for its two numbers
MOST_JUDGED = 200  # picks; the likelihood is that of the most central
STRAY = 4.0  # in robust standard deviations of the left-out errors


@storable("horizon_surface", "expansion")
@dataclass(frozen=True)
class Surface:
    places: Array
    heights: Array
    model: KrigingModel

    @classmethod
    def through(cls, places: Array, heights: Array) -> Surface:
        """With a middling smoothness. `places` should be centred."""
        count, dimensions = places.shape
        spacing = 3.5 * np.linalg.norm(places.std(axis=0)) / count ** (1 / dimensions)
        model = KrigingModel(KERNELS[0], np.eye(dimensions) / (spacing or 1), 1, NUGGETS[0])
        return cls(places, heights, model)

    def subset(self, rows: Array) -> Surface:
        return Surface(self.places[rows], self.heights[rows], self.model)

    @cached_property
    def expansion(self) -> Expansion:
        return solve_global(self.places, self.heights[:, None], self.model)

    def left_out_errors(self) -> Array:
        """Each height less that of the surface through the others (Dubrule 1983)."""
        precision = self._precision
        # A pick that alone fixes the tilt cannot be predicted, and counts as no error.
        return precision @ self.heights / np.maximum(np.diag(precision), 1e-6)

    @cached_property
    def relief(self) -> float:
        """The mean distance of the heights from the best plane."""
        plane = DriftBasis(self.places, 1)(self.places)
        return float(np.abs(self.heights - plane @ (plane.T @ self.heights)).mean())

    def share_of_plane_error(self) -> float:
        """The left-out error, over that of the best plane."""
        rounding = 1e-6 * np.abs(self.places).max() + 1e-300
        return float((np.abs(self.left_out_errors()).mean() + rounding) / (self.relief + rounding))

    def conforming(self) -> Array:
        """All but the worst strays, such as picks of another bed. Those make their neighbours err too."""
        errors = np.abs(self.left_out_errors())
        scores = errors * np.sqrt(np.abs(np.diag(self._precision)))
        limit = max(STRAY * 1.48 * np.median(scores), scores.max() / 1.5)
        return (scores <= limit) | (errors < self.relief / 2)

    def likeliest(self, feedback: Feedback) -> Surface:
        central = np.argsort(np.linalg.norm(self.places, axis=1), kind="stable")[:MOST_JUDGED]
        places, heights = self.places[central], self.heights[central]

        def unlikelihood(model: KrigingModel) -> float:
            feedback.check()
            return Surface(places, heights, model)._unlikelihood()

        def smoothest(transform: Array) -> KrigingModel:
            models = (
                KrigingModel(kernel, transform, 1, nugget)
                for kernel in KERNELS
                for nugget in NUGGETS
            )
            return min(models, key=unlikelihood)

        best = smoothest(self.model.transform)
        if places.shape[1] == 2:
            elongated = (
                replace(best, transform=_elongation(turn, ratio) @ best.transform)
                for turn in np.arange(12) * np.pi / 12
                for ratio in ELONGATIONS
            )
            rival = smoothest(min(elongated, key=unlikelihood).transform)
            if unlikelihood(rival) + ELONGATION_PRICE < unlikelihood(best):
                best = rival
        return replace(self, model=best)

    def _unlikelihood(self) -> float:
        return self._system().unlikelihood(self.heights)

    @cached_property
    def _precision(self) -> Array:
        return self._system().precision()

    def _system(self) -> Restricted:
        places = self.places @ self.model.transform.T
        matrix = self.model.covariances(places, places) + self.model.nugget * np.eye(len(places))
        return Restricted(matrix, DriftBasis(places, 1)(places))


def _elongation(turn: float, ratio: float) -> Array:
    cosine, sine = np.cos(turn), np.sin(turn)
    return np.array([[cosine, sine], [-sine, cosine]]) * np.sqrt([[1 / ratio], [ratio]])
