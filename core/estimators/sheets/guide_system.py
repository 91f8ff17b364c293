"""The kriging system of a guide, and how likely it makes the picks and dips."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ... import linalg
from ...arrays import Array
from ...interpolation.kernels import kernel_matrix
from ...interpolation.kriging_model import KrigingModel
from ...interpolation.likelihood import Restricted
from ...interpolation.products import product
from .bedding import Bedding, Evidence
from .relief import TOLERANCE, Relief, plain_sum

NARROW = 0.1  # picks in a strip this narrow say nothing of the tilt across it
STEP, OWN_RANGE = 0.01, 3.0  # in spacings: over which a slope is taken, and a horizon deviates
GENTLE = 0.02  # a slope that a DEM cannot tell from none


class GuideSystem:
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

    def varied(self, bedding: Bedding) -> GuideSystem:
        """With another bedding. It shares what that leaves as it is."""
        other = GuideSystem(self._evidence, bedding)
        if bedding.axes is self._bedding.axes:
            other._tilts, other._drift = self._tilts, self._drift
            other._within_horizons = self._within_horizons
            if bedding.kernel is self._bedding.kernel:
                other._between_rows = self._between_rows
        return other

    def unlikelihood(self) -> float:
        rank = int(self._bedding.axes.any(axis=1).sum())
        if self._bedding.kernel.least_degree > 0 and self._tilts.shape[1] < rank:
            return np.inf
        return self._thicknesses[1] + self._restricted.log_determinant / 2

    def solve(self) -> tuple[Relief, dict[int, float]]:
        """The shared shape, and the level of each horizon."""
        thicknesses, count = self._thicknesses[0], self._count
        weights, by_centre, trend = (one @ np.r_[1, thicknesses] for one in self._solutions)
        model = KrigingModel(self._bedding.kernel, np.eye(self._centres.shape[1]), 0, 0.0)
        relief = Relief(
            [plain_sum(model, self._centres, by_centre, float(trend[0]))],
            self._tilts @ trend[1:],
            TOLERANCE * float(np.ptp(self._values[:count])),
            self._centres[:count],
            self._left_out_error(self._restricted.precision(), weights),
        )
        return relief, dict(
            zip(self._horizons.tolist(), np.r_[0, -np.cumsum(thicknesses)].tolist())
        )

    def slips(self) -> tuple[Array, Array]:
        """The expected value of each term of the faults, and its standard error."""
        offsets = np.asarray(self._evidence.offsets)
        terms = np.pad(offsets, ((0, len(self._values) - self._count), (0, 0)))
        mixture, prior = np.r_[1, self._thicknesses[0]], self._bedding.faulting
        weights = self._solutions[0] @ mixture
        sill = max(float(self._columns @ mixture @ weights), 1e-300) / max(
            self._restricted.freedom - len(mixture), 1
        )
        # The levels are unknown too, and could take the place of an offset.
        links, levels = self._restricted.weights(terms), self._columns[:, 1:]
        shared = levels.T @ links
        taken = (
            shared * linalg.lstsq(levels.T @ self._solutions[0][:, 1:], shared, rcond=1e-9)[0]
            if len(shared)
            else shared
        )
        known = (terms * links).sum(axis=0) - taken.sum(axis=0)
        return prior * terms.T @ weights, np.sqrt(
            sill * prior * np.maximum(1 - prior * known, 1e-9)
        )

    @cached_property
    def _columns(self) -> Array:
        """The values, then what a unit of each thickness adds to them."""
        below = np.zeros((len(self._values), len(self._horizons) - 1))
        below[: self._count] = self._horizon_of[:, None] > np.arange(below.shape[1])
        return np.c_[self._values, below]

    @cached_property
    def _solutions(self) -> tuple[Array, Array, Array]:
        """For each column: the weights of the rows, those of the centres, and the drift's terms."""
        weights, (drift, mixing) = self._restricted.weights(self._columns), self._drift
        pairs = weights[self._count :] / (2 * STEP)
        trend = mixing @ (drift.T @ (self._columns - product(self._matrix, weights)))
        return weights, np.r_[weights[: self._count], pairs, -pairs], trend

    @cached_property
    def _thicknesses(self) -> tuple[Array, float]:
        """The likeliest, and their part of the unlikelihood."""
        misfits, freedom = self._columns.T @ self._solutions[0], self._restricted.freedom
        among = misfits[1:, 1:] + 1e-9 * (np.trace(misfits[1:, 1:]) + 1e-9) * np.eye(
            len(misfits) - 1
        )
        if self._evidence.ways.any():
            return _cutting_the_ground(misfits, freedom, self._rises(), self._bedding.spacing)
        found = np.r_[1, -linalg.solve(among, misfits[1:, 0]) if len(among) else []]
        misfit = max(float(found @ misfits @ found), 1e-14 * abs(misfits[0, 0]), 1e-300)
        spread = np.log(np.abs(linalg.eigvalsh(among))).sum() if len(among) else 0
        return found[1:], float(max(freedom - len(among), 0) * np.log(misfit) + spread) / 2

    def _rises(self) -> Array:
        """For each column, how steeply the ground climbs through the beds at each mapped contact."""
        rows, (_, by_centre, trend) = self._evidence.ways.any(axis=1), self._solutions
        points, ways, bedding = (
            self._evidence.points[rows],
            self._evidence.ways[rows],
            self._bedding,
        )
        ahead, behind = (bedding.places(points + half * ways) for half in (0.5, -0.5))
        links = kernel_matrix(bedding.kernel, behind, self._centres)
        links -= kernel_matrix(bedding.kernel, ahead, self._centres)
        rises = product(links, by_centre) + (behind - ahead) @ self._tilts @ trend[1:]
        rises[:, 0] += ways @ bedding.up
        return rises / np.linalg.norm(ways, axis=1, keepdims=True)

    @cached_property
    def _restricted(self) -> Restricted:
        return Restricted(self._matrix, self._drift[0])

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

    @cached_property
    def _between_rows(self) -> Array:
        matrix = kernel_matrix(self._bedding.kernel, self._centres, self._centres)
        return np.ascontiguousarray(self._rows(self._rows(matrix).T))

    @cached_property
    def _within_horizons(self) -> Array:
        """The covariance of each horizon's deviation from the shared shape."""
        from scipy.spatial.distance import cdist

        apart = cdist(self._centres[: self._count], self._centres[: self._count])
        alike = self._horizon_of[:, None] == self._horizon_of
        return OWN_RANGE * np.exp(-apart / OWN_RANGE) * alike + 0.01 * np.eye(self._count)

    @cached_property
    def _matrix(self) -> Array:
        bedding, count, matrix = self._bedding, self._count, self._between_rows.copy()
        matrix[:count, :count] += bedding.deviation * self._within_horizons
        if (offsets := self._evidence.offsets) is not None:
            matrix[:count, :count] += bedding.faulting * product(offsets, offsets.T)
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
        """An orthonormal basis, and the way from its coefficients to a constant and tilts."""
        terms = self._rows(np.c_[np.ones(len(self._centres)), self._centres @ self._tilts])
        basis, strengths, mixing = linalg.svd(terms, full_matrices=False)
        known = strengths > 1e-6 * strengths[0]
        return basis[:, known], mixing[known].T / strengths[known]


def _cutting_the_ground(
    misfits: Array, freedom: int, rises: Array, spacing: float
) -> tuple[Array, float]:
    """Thicknesses from a map, whose every pick lies on the ground.

    Beds of no thickness that follow the ground would fit those perfectly. But a contact is as likely
    to be met at a place as the beds cut the ground steeply there (Rice's formula).
    """
    from scipy.optimize import minimize

    def cost(scaled: Array) -> tuple[float, Array]:
        found = np.r_[1, spacing * scaled]
        misfit, steep = (
            abs(float(found @ misfits @ found)) + 1e-9 * abs(misfits[0, 0]) + 1e-30,
            rises @ found,
        )
        rounded = np.hypot(steep, 2 * GENTLE)
        slope = freedom * misfits @ found / misfit - rises.T @ (1 / rounded)
        return freedom / 2 * np.log(misfit) - np.log(steep + rounded).sum(), spacing * slope[1:]

    start = np.full(len(misfits) - 1, 0.2)
    if not len(start):
        return start, cost(start)[0]
    found = minimize(
        cost, start, jac=True, method="L-BFGS-B", bounds=[(0, 20)] * len(start), tol=1e-6
    )
    return spacing * found.x, float(found.fun)
