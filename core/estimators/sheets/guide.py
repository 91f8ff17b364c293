"""The shape that all the beds share: a height across them, which is nearly level on each horizon.

It is one potential field through every horizon and dip (Lajaunie, Courrioux & Manuel 1997). Its
smoothness and its fold axis are those of greatest restricted likelihood.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ... import linalg
from ...arrays import Array
from ...feedback import Feedback
from ...interpolation import likelihood
from ...interpolation.kernels import Cubic, Kernel, Multiquadric, ThinPlate, kernel_matrix
from ...interpolation.kriging_model import KrigingModel
from ...interpolation.products import product
from ...samples.observations import Attitude
from ...storage import storable
from ...thinning import coarse_to_fine
from .relief import TOLERANCE, Relief, plain_sum

KERNELS = (Multiquadric(1.0), Multiquadric(2.0), Multiquadric(5.0), ThinPlate(), Cubic())
DEVIATIONS = (0.1, 10.0, 1.0, 1e-2, 1e-3, 1e-4, 1e-5)
NOISES = (1e-3, 1e-6, 1e-4, 1e-2, 0.1, 1.0, 10.0)
ELONGATIONS = (2.0, 4.0, 8.0)
ELONGATION_PRICE = 4.0  # in log likelihood, for its two numbers
MOST_JUDGED, MOST_SOLVED = 300, 1500  # picks; and a third as many dips
FEWEST_JUDGED = 5
NARROW = 0.1  # picks in a strip this narrow say nothing of the tilt across it
STEP = 0.01  # in spacings, over which a slope is taken


@dataclass(frozen=True)
class Evidence:
    points: Array
    horizons: Array
    holes: Array  # negative for a pick that is in none
    attitudes: Sequence[Attitude] = ()
    facings: Sequence[float] = ()  # 1 where an attitude's normal points to younger beds, or -1 or 0

    def subset(self, rows: Array) -> Evidence:
        points, horizons, holes = self.points[rows], self.horizons[rows], self.holes[rows]
        return replace(self, points=points, horizons=horizons, holes=holes)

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
    kernel: Kernel = KERNELS[0]
    deviation: float = DEVIATIONS[0]  # of each horizon from the shared shape
    noise: float = NOISES[0]  # of the dips

    def places(self, points: Array) -> Array:
        return (points - self.origin) @ self.axes.T

    @property
    def is_solid(self) -> bool:
        return bool(np.abs(self.axes @ self.up).max() * self.spacing > 1e-6)


@storable("guide")
@dataclass(frozen=True)
class Guide:
    bedding: Bedding
    relief: Relief
    levels: dict[int, float]  # by horizon

    @classmethod
    def of(cls, evidence: Evidence, bedding: Bedding) -> Guide:
        return _System(evidence.thinned(bedding.up, MOST_SOLVED), bedding).solve()

    def heights(self, points: Array, feedback: Feedback) -> Array:
        own = self.bedding
        return (points - own.origin) @ own.up - self.relief(own.places(points), feedback)


def likeliest_bedding(evidence: Evidence, up: Array, feedback: Feedback) -> Bedding:
    some, along = evidence.thinned(up, MOST_JUDGED), linalg.svd(up[None])[2][1:]
    origin, everything = some.points.mean(axis=0), np.r_[some.points, some.sites]
    distinct = len(np.unique(some.holes[some.holes >= 0])) + int((some.holes < 0).sum())
    spread = float(np.linalg.norm((everything @ along.T).std(axis=0)))
    spacing = 3.5 * spread / distinct ** (1 / len(along)) or 1.0
    flat = np.r_[along, np.zeros((2 - len(along), len(up)))]
    turns = np.arange(12 * (len(along) - 1)) * np.pi / 12
    shifted = Bedding(origin, up, flat / spacing, spacing)
    if len(some.points) + len(some.attitudes) < FEWEST_JUDGED:
        return shifted
    found = [_likeliest(some, shifted, np.c_[np.cos(turns), np.sin(turns)], feedback)]
    if len(normals := some.younging) > 1:
        fold_axis = linalg.eigh(normals.T @ normals)[1].T[: len(up) - 2]
        solid = replace(shifted, axes=np.eye(len(up)) / spacing)
        found = found * bool((normals @ up > 0).all()) + [
            _likeliest(some, solid, fold_axis, feedback)
        ]
    return (
        found[0] if len(found) == 1 else min(found, key=lambda one: _scatter(some, one, feedback))
    )


def _likeliest(evidence: Evidence, start: Bedding, axes: Array, feedback: Feedback) -> Bedding:
    def best(options: Iterable[Bedding]) -> tuple[float, Bedding]:
        feedback.check()
        scored = ((_System(evidence, one).unlikelihood(), one) for one in options)
        return min(scored, key=lambda pair: pair[0])

    def smoothest(one: Bedding) -> tuple[float, Bedding]:
        score = np.inf
        for _ in range(1 + bool(evidence.attitudes)):
            score, one = best(
                replace(one, kernel=kernel, deviation=share)
                for kernel in KERNELS
                for share in DEVIATIONS
            )
            if evidence.attitudes:
                score, one = best(replace(one, noise=noise) for noise in NOISES)
        return score, one

    def elongated(axis: Array, ratio: float) -> Bedding:
        squeeze = np.eye(len(axis)) - (1 - 1 / ratio) * np.outer(axis, axis)
        return replace(plain, axes=ratio**0.5 * squeeze @ plain.axes)

    score, plain = smoothest(start)
    if not len(axes):
        return plain
    axis = min(axes, key=lambda one: best([elongated(one, ELONGATIONS[0])])[0])
    rival_score, rival = smoothest(best(elongated(axis, ratio) for ratio in ELONGATIONS)[1])
    return rival if rival_score + ELONGATION_PRICE < score else plain


def _scatter(evidence: Evidence, bedding: Bedding, feedback: Feedback) -> float:
    """How far from level each horizon comes out, when its own picks are left out."""
    total = 0.0
    for horizon in np.unique(evidence.horizons):
        own = evidence.horizons == horizon
        others = np.union1d(np.flatnonzero(~own), np.flatnonzero(own)[:1])
        heights = Guide.of(evidence.subset(others), bedding).heights(evidence.points[own], feedback)
        total += float(np.abs(heights - np.median(heights)).sum())
    return total


class _System:
    """Its rows are the picks, then slopes, each of which is a difference between two places."""

    def __init__(self, evidence: Evidence, bedding: Bedding) -> None:
        self._evidence, self._bedding = evidence, bedding
        sites, ways, rises = [], [], []
        for one, facing in zip(evidence.attitudes, evidence.facings):
            across = [(one.normal, facing)] * bool(bedding.is_solid and facing)
            for way, rise in (*((tangent, 0.0) for tangent in one.tangents), *across):
                sites.append(one.point)
                ways.append(way)
                rises.append(rise)
        shape = (-1, len(bedding.up))
        steps, self._count = bedding.spacing * np.array(ways).reshape(shape), len(evidence.points)
        ahead, behind = (np.reshape(sites, shape) + sign * STEP * steps for sign in (1, -1))
        self._centres = bedding.places(np.r_[evidence.points, ahead, behind])
        self._values = np.r_[
            (evidence.points - bedding.origin) @ bedding.up,
            steps @ bedding.up - bedding.spacing * np.array(rises),
        ]
        self._horizons, self._horizon_of = np.unique(evidence.horizons, return_inverse=True)

    def unlikelihood(self) -> float:
        rank = int(self._bedding.axes.any(axis=1).sum())
        if self._bedding.kernel.least_degree > 0 and self._tilts.shape[1] < rank:
            return np.inf
        return likelihood.unlikelihood(self._matrix(), self._drift[0], self._values)

    def solve(self) -> Guide:
        matrix, (drift, mixing), count = self._matrix(), self._drift, self._count
        inverse = likelihood.precision(matrix.copy(), drift)
        weights = inverse @ self._values
        levels, tilts = np.split(
            mixing @ (drift.T @ (self._values - matrix @ weights)), [len(self._horizons)]
        )
        pairs, same = weights[count:] / (2 * STEP), np.eye(self._centres.shape[1])
        model = KrigingModel(self._bedding.kernel, same, 0, 0.0)
        relief = Relief(
            [plain_sum(model, self._centres, np.r_[weights[:count], pairs, -pairs], 0.0)],
            self._tilts @ tilts,
            TOLERANCE * float(np.ptp(self._values[:count])),
            self._centres[:count],
            self._left_out_error(inverse, weights),
        )
        return Guide(self._bedding, relief, dict(zip(self._horizons.tolist(), levels.tolist())))

    def _left_out_error(self, inverse: Array, weights: Array) -> float:
        holes = self._evidence.holes
        cells = np.floor(self._centres[: self._count] / 2).astype(int) * (holes[:, None] < 0)
        groups = np.unique(np.c_[holes, cells], axis=0, return_inverse=True)[1].ravel()
        floor = 1e-6 * np.diag(inverse).mean() + 1e-300
        errors = [
            linalg.solve(inverse[np.ix_(rows, rows)] + floor * np.eye(len(rows)), weights[rows])
            for rows in (np.flatnonzero(groups == group) for group in range(groups.max() + 1))
        ]
        return float(1.25 * np.abs(np.concatenate(errors)).mean())

    def _rows(self, by_centre: Array) -> Array:
        ahead, behind = np.split(by_centre[self._count :], 2)
        return np.r_[by_centre[: self._count], (ahead - behind) / (2 * STEP)]

    def _matrix(self) -> Array:
        from scipy.spatial.distance import cdist

        bedding, count = self._bedding, self._count
        matrix = kernel_matrix(bedding.kernel, self._centres, self._centres)
        matrix = np.ascontiguousarray(self._rows(self._rows(matrix).T))
        apart = cdist(self._centres[:count], self._centres[:count])
        alike = self._horizon_of[:, None] == self._horizon_of
        matrix[:count, :count] -= bedding.deviation * (apart * alike - 0.01 * np.eye(count))
        slopes = np.arange(count, len(matrix))
        matrix[slopes, slopes] += bedding.noise
        return matrix

    @cached_property
    def _tilts(self) -> Array:
        """The directions in which the beds may tilt, a column each."""
        if self._evidence.attitudes:
            return np.eye(self._centres.shape[1])[:, self._bedding.axes.any(axis=1)]
        points = self._evidence.points - self._evidence.points.mean(axis=0)
        along = points - np.outer(points @ self._bedding.up, self._bedding.up)
        spreads, ways = linalg.eigh(along.T @ along)
        wide = ways[:, spreads > max(NARROW**2 * spreads[-1], 1e-12)]
        return linalg.qr(self._bedding.axes @ wide)[0] if wide.size else self._bedding.axes @ wide

    @cached_property
    def _drift(self) -> tuple[Array, Array]:
        """An orthonormal basis, and the way from its coefficients to levels and tilts."""
        levels = np.zeros((len(self._values), len(self._horizons)))
        levels[np.arange(self._count), self._horizon_of] = 1
        terms = np.c_[levels, self._rows(product(self._centres, self._tilts))]
        basis, strengths, mixing = linalg.svd(terms, full_matrices=False)
        known = strengths > 1e-6 * strengths[0]
        return basis[:, known], mixing[known].T / strengths[known]
