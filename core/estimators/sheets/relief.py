"""One number at each place along the beds, such as a thickness: through picks, and within bounds.

Places are in units of the usual spacing of the picks.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array
from ...coincident import distinct_locations
from ...feedback import Feedback
from ...interpolation import lapack
from ...interpolation.drift import DriftBasis
from ...interpolation.expansion import Expansion
from ...interpolation.kernels import Linear, Multiquadric
from ...interpolation.kriging_model import KrigingModel, Term
from ...interpolation.likelihood import Restricted
from ...interpolation.solvers import choose_solver, solve
from ...interpolation.targets import Scatter
from ...neighbours import nearest_distance, search_tree
from ...storage import storable
from ...thinning import coarse_to_fine

EXACTLY, AT_LEAST, AT_MOST = 0, 1, -1
ROUGHNESS = 0.3
MOST_SOLVED = 1500  # conditions; any others are met by a rough correction
ROUNDS, SWEEPS = 5, 8
TOLERANCE = 1e-5  # of the values' size
MANY = 20_000  # places, from which the fast sum pays


@storable("relief")
@dataclass(frozen=True)
class Relief:
    parts: Sequence[Any]  # fitted fields, which add up
    tilt: Array
    allowed: float
    sites: Array  # where it is known
    error: float  # the usual one, at a site that is left out

    def __call__(self, places: Array, feedback: Feedback, exactly: bool = True) -> Array:
        values = places @ self.tilt
        # Along a curve there are few picks, and the fast sum starts at a plane.
        plainly = exactly or len(places) < MANY or not np.ptp(places, axis=0).all()
        for part in self.parts if len(places) else ():
            if plainly:
                values += part.exact(places, feedback)[:, 0]
            else:
                values += part.evaluate(Scatter.of(places), np.array([self.allowed]), feedback)[0]
        return values

    def doubt(self, places: Array, feedback: Feedback) -> Array:
        """The standard deviation of its error."""
        distances = nearest_distance(search_tree(self.sites), places, feedback)
        return self.error * np.minimum(distances / self.spacing, 3) ** 0.75

    @property
    def spacing(self) -> float:
        gaps = search_tree(self.sites).query(self.sites, 2)[0][:, 1]
        return float(np.clip(np.median(gaps), 0.5, 3))


@dataclass(frozen=True)
class Conditions:
    places: Array
    values: Array
    senses: Array
    holes: Array  # negative for what is in none

    @classmethod
    def of(cls, *kinds: tuple[Array, Array, int, Array]) -> Conditions:
        """Each kind is places, values, their sense and their holes."""
        return cls(
            np.concatenate([kind[0] for kind in kinds]),
            np.concatenate([kind[1] for kind in kinds]),
            np.concatenate([np.full(len(kind[1]), kind[2]) for kind in kinds]),
            np.concatenate([kind[3] for kind in kinds]),
        )

    def subset(self, rows: Array) -> Conditions:
        return Conditions(self.places[rows], self.values[rows], self.senses[rows], self.holes[rows])

    def merged(self) -> Conditions:
        """One for each place: the mean of its picks, or else its tightest bound or the mean of two."""
        places, at = distinct_locations(self.places)
        low, high = np.full(len(places), -np.inf), np.full(len(places), np.inf)
        np.maximum.at(low, at[self.senses > 0], self.values[self.senses > 0])
        np.minimum.at(high, at[self.senses < 0], self.values[self.senses < 0])
        picks, totals = (np.bincount(at, one * (self.senses == 0)) for one in (1, self.values))
        senses = np.where(picks > 0, EXACTLY, np.isfinite(low) * 1 - np.isfinite(high))
        ends = np.nan_to_num([low, high], posinf=0, neginf=0).sum(axis=0) / (2 - np.abs(senses))
        holes = np.zeros(len(places), dtype=int)
        holes[at] = self.holes
        return Conditions(
            places, np.where(picks > 0, totals / np.maximum(picks, 1), ends), senses, holes
        )

    def worst(self, excesses: Array, rows: Array) -> Array:
        """Of these rows, one for each sense in each hole, or else in each small cell."""
        cells = np.floor(2 * self.places[rows]).astype(int) * (self.holes[rows, None] < 0)
        keys = np.c_[self.holes[rows], self.senses[rows], cells]
        order = np.argsort(-excesses[rows], kind="stable")
        return rows[order[np.unique(keys[order], axis=0, return_index=True)[1]]]


def relief_through(conditions: Conditions, scale: float, feedback: Feedback) -> Relief:
    """A bound counts where it may bite. `scale` is the size of values that nothing fixes."""
    given = conditions.merged()
    exact = given.senses == EXACTLY
    used = exact.copy()
    if not used.any():
        used[given.worst(given.senses * given.values, np.arange(len(used)))] = True
    relief = _solved(given.subset(used), scale, feedback)
    unpicked = (given.holes >= 0) & ~np.isin(given.holes, given.holes[exact])
    for turn in range(ROUNDS):
        excesses = given.senses * (given.values - relief(given.places, feedback, False))
        # A hole without a pick says something even where its bound is only nearly reached.
        slack = 3 * max(relief.error, 0.1 * scale) * unpicked * (turn == 0)
        rows = np.flatnonzero(~used & (excesses > -slack))
        if not len(rows):
            break
        used[given.worst(excesses, rows)] = True
        relief = _solved(given.subset(used), scale, feedback)
    return relief


def plain_sum(model: KrigingModel, centres: Array, weights: Array, constant: float) -> Expansion:
    coefficient = np.array([[constant * len(centres) ** 0.5]])
    return Expansion(model, centres, weights[:, None], DriftBasis(centres, 0), coefficient)


def _solved(given: Conditions, scale: float, feedback: Feedback) -> Relief:
    feedback.check()
    count, dimensions = given.places.shape
    spread = coarse_to_fine(given.places) if count > MOST_SOLVED else np.arange(count)
    some = given.subset(spread[:MOST_SOLVED])
    picked = some.senses == EXACTLY
    model = _smooth(dimensions)
    matrix = model.covariances(some.places, some.places)
    inverse = Restricted(matrix, np.full((len(matrix), 1), len(matrix) ** -0.5)).precision()
    values = some.values if picked.all() else _expected(some, inverse, model, scale)
    weights = inverse @ values
    parts: list[Any] = [
        plain_sum(model, some.places, weights, float(np.mean(values - matrix @ weights)))
    ]
    if count > MOST_SOLVED:
        misses = given.values - parts[0].exact(given.places, feedback)[:, 0]
        misses = np.where(given.senses * misses < 0, 0, misses * (1 + 0.1 * np.abs(given.senses)))
        rough, solver = _rough(dimensions), choose_solver("auto", given.places, 1)
        parts.append(solve(solver, given.places, misses[:, None], rough, feedback, None, None))
    errors = weights / np.maximum(np.diag(inverse), 1e-12)
    error = float(np.sqrt(np.mean(errors**2))) if len(errors) > 2 else scale / 4
    allowed = TOLERANCE * max(float(np.abs(values).max()), scale)
    return Relief(parts, np.zeros(dimensions), allowed, given.places, error)


def _smooth(dimensions: int) -> KrigingModel:
    """It levels off beyond the picks, and its rough part lets close picks differ."""
    same = np.eye(dimensions)
    return KrigingModel(Multiquadric(1.0), same, 0, 0.0, (Term(Linear(), same, ROUGHNESS),))


def _rough(dimensions: int) -> KrigingModel:
    return KrigingModel(Linear(), np.eye(dimensions), 0, 0.0)


def _expected(given: Conditions, inverse: Array, model: KrigingModel, scale: float) -> Array:
    """The mean value at each bound, of all the fields that keep to them (Minka's 2001 method).

    So a bed thins out somewhere between the holes that have it and those that do not.
    """
    from scipy.special import log_ndtr

    free, values = given.senses != EXACTLY, given.values.copy()
    senses, limits, among = given.senses[free], given.values[free], inverse[np.ix_(free, free)]
    pull = -inverse[np.ix_(free, ~free)] @ values[~free]

    def posterior(sill: float, tight: Array, shifts: Array) -> tuple[Array, Array]:
        covariance = lapack.inverse(among / sill + np.diag(tight + scale**-2 / 4))
        return covariance @ (pull / sill + shifts + limits * scale**-2 / 4), np.diag(covariance)

    at_one = float(-np.diff(model.at_offsets(np.eye(len(model.transform))[:1] * [[0], [1]]))[0])
    sill, tight, shifts = (0.05 * scale) ** 2 / at_one, np.zeros(len(limits)), np.zeros(len(limits))
    start = posterior(sill, tight, shifts)[0]
    values[free] = np.where(senses * (start - limits) < 0, limits, start)
    known = len(values) - int((values[free] != limits).sum())
    sill = max(sill, values @ inverse @ values / max(known - 1, 1))
    for _ in range(SWEEPS):
        means, variances = posterior(sill, tight, shifts)
        spare = 1 / np.maximum(1 / variances - tight, 1e-9 / variances)
        centres = spare * (means / variances - shifts)
        scores = np.maximum(senses * (centres - limits) / np.sqrt(spare), -30)
        hazards = np.exp(-(scores**2) / 2 - log_ndtr(scores)) / np.sqrt(2 * np.pi)
        cut_means = limits + senses * np.sqrt(spare) * (scores + hazards)
        cut_variances = spare * np.maximum(1 - hazards * (hazards + scores), 1e-3)
        tight += 0.7 * (1 / cut_variances - 1 / spare - tight)
        shifts += 0.7 * (cut_means / cut_variances - centres / spare - shifts)
    means = posterior(sill, tight, shifts)[0]
    values[free] = limits + senses * np.maximum(senses * (means - limits), 1e-3 * scale)
    return values
