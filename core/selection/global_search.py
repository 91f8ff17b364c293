"""One anisotropy for the whole model: that with which left-out groups are best predicted.

The search krigs indicators rather than signed distances. Indicators do not depend on which samples
are left out, so one inverse gives the error of leaving out each group in turn (Dubrule 1983), and
the score is smooth in the anisotropy.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import combinations

import numpy as np

from .. import linalg
from ..arrays import Array
from ..feedback import Feedback
from ..interpolation import lapack
from ..interpolation.products import product, solve
from ..samples.grouping import SampleGroups
from ..threads import run_threads
from ..warps.tensors import exponential, logarithm

STRONGEST = 300  # the greatest ratio between two axes
# By dimensions: the price of each difference between two axes, in isotropic scores per group left
# out.
CAUTION = {2: 0.25, 3: 1.0}
LEVEL_DISCOUNT = 0.2  # level beds are common, and take one number where others take five
TOO_GOOD = 0.1  # a share of the isotropic error that real beds seldom get down to


class IndicatorScore:
    """The weighted squared error of kriging each group of a patch from the others."""

    def __init__(
        self,
        points: Array,
        labels: Array,
        count: int,
        groups: SampleGroups,
        folds: Array,
        moved: Array | None = None,
    ) -> None:
        """`folds` marks the fold of each sample, a column each.

        `moved` is where each sample lies while its group is left out, if that differs.
        """
        self._points = points - points.mean(axis=0)
        self._moved = None if moved is None else moved - points.mean(axis=0)
        self._indicators = np.eye(count)[labels]
        self._weights = folds * groups.weights[:, None]
        order = np.argsort(groups.of, kind="stable")[(groups.of < 0).sum() :]
        members = np.split(order, np.cumsum(np.bincount(groups.of[order]))[:-1])
        self._by_size = [
            np.array([g for g in members if len(g) == size])
            for size in sorted(set(map(len, members)))
        ]
        self.group_count, self.are_holes = len(members), groups.are_holes

    def __call__(self, transform: Array) -> Array:
        """(fold, category)"""
        from scipy.spatial.distance import cdist

        stretched = self._points @ transform.T
        apart = cdist(stretched, stretched)
        # With a constant drift, c - r is as good as -r, and is positive definite for a large c.
        matrix = 2 * apart.max() - apart
        matrix.flat[:: len(matrix) + 1] *= 1 + 1e-9
        inverse = lapack.inverse(matrix)
        totals = inverse.sum(axis=1)
        duals = (
            product(inverse, self._indicators)
            - np.outer(totals, totals @ self._indicators) / totals.sum()
        )
        if self._moved is not None:
            changes = apart - cdist(self._moved @ transform.T, stretched)
        squares = np.zeros(duals.shape)
        for rows in self._by_size:
            own = totals[rows]
            blocks = (
                inverse[rows[:, :, None], rows[:, None]]
                - own[:, :, None] * own[:, None] / totals.sum()
            )
            errors = solve(blocks, duals[rows])
            if self._moved is not None:
                columns = inverse[rows] - own[:, :, None] * totals / totals.sum()
                errors = errors - changes[rows] @ (duals - columns.swapaxes(1, 2) @ errors)
            squares[rows] = np.clip(errors, -1, 1) ** 2
        return product(self._weights.T, squares)


class Evidence:
    """The scores of all patches together. Each anisotropy that is tried is remembered.

    So the best can be picked again without the errors of one fold, at no cost.
    """

    def __init__(
        self, scores: Sequence[IndicatorScore], dimensions: int, feedback: Feedback
    ) -> None:
        self._scores, self._feedback = scores, feedback
        self.dimensions, self.group_count = dimensions, sum(score.group_count for score in scores)
        # A few scattered points line up along some direction by chance; holes do not.
        self._in_holes = any(score.are_holes for score in scores)
        self._strongest = (
            STRONGEST if self._in_holes else np.clip(self.group_count / 10, 2, STRONGEST)
        )
        self._tried: dict[bytes, Array] = {}
        self.contenders: list[Array] = []

    def error(self, log: Array, side: int | None = None, blind: int | None = None) -> float:
        """For the logarithm of a transform: of one side or all, and in all folds but `blind`."""
        self._feedback.check()
        key = log.tobytes()
        if key not in self._tried:
            self._tried[key] = np.sum([score(exponential(log)) for score in self._scores], axis=0)
        errors = self._tried[key] if side is None else self._tried[key][:, side]
        return float(errors.sum() - (0 if blind is None else errors[blind].sum()))

    def share(self, log: Array, side: int | None = None, blind: int | None = None) -> float:
        """Of the isotropic error, what is left."""
        return self.error(log, side, blind) / (self.error(np.zeros_like(log), side, blind) or 1.0)

    def cost(self, log: Array, side: int | None = None, blind: int | None = None) -> float:
        """That share, and a price for each way in which the axes differ."""
        stretches = linalg.eigvalsh(log)
        if np.ptp(stretches) > np.log(self._strongest) + 1e-9:
            return np.inf
        price = CAUTION[self.dimensions] * np.log1p(np.diff(stretches) ** 2 / 2).sum()
        if self._in_holes and abs(log[-1, -1] - stretches[-1]) + np.ptp(stretches[:-1]) < 1e-9:
            price *= LEVEL_DISCOUNT
        return self.share(log, side, blind) + price / self.group_count

    def best(self, side: int | None = None, blind: int | None = None) -> Array:
        """The logarithm of the contender that costs least."""
        return min(self.contenders, key=lambda log: self.cost(log, side, blind))


def search_anisotropy(
    evidence: Evidence,
    side: int | None = None,
    start: Array | None = None,
    normals: Sequence[Array] = (),
) -> None:
    """Add what is tried on the way to the best transform to the evidence's contenders.

    `normals` are of likely beds. A thin one shows in the score only at very nearly its attitude.
    """
    isotropic, tried = np.zeros((evidence.dimensions,) * 2), []

    def cost(log: Array) -> float:
        tried.append(log)
        return evidence.cost(log, side)

    mild, flat = _first_trials(evidence.dimensions)
    flat += [sheet(normal.tolist(), ratio) for normal in normals for ratio in (30, 150)]
    evidence.error(isotropic)  # before the threads, which all need it
    least = _descend(cost, [isotropic, *mild, *([] if start is None else [logarithm(start)])])
    count = len(tried)
    flattest = _descend(cost, flat) if min(run_threads(cost, flat)) < 1.3 * least else np.inf
    # On a regular pattern, very flat beds can match every sample by coincidence.
    coincidence = flattest < TOO_GOOD and least < 2 * TOO_GOOD
    # Sorted, as threads add them in any order.
    evidence.contenders += sorted(tried[: count if coincidence else None], key=np.ndarray.tobytes)


def _descend(cost: Callable[[Array], float], trials: list[Array]) -> float:
    """The least cost. From the best of the trials, by a pattern search with a parabolic step."""
    costs = np.array(run_threads(cost, trials))
    best, least = trials[int(np.argmin(costs))], min(costs)
    step = 0.5
    for _ in range(12):
        # Steps are taken in the frame that is already stretched, where a given step matters equally
        # every way.
        trials = [
            logarithm(exponential(sign * step * move) @ exponential(best))
            for move in _moves(best)
            for sign in (1, -1)
        ]
        costs = np.array(run_threads(cost, trials))
        ahead, behind = np.minimum(costs, least + 1).reshape(-1, 2).T
        bend = np.maximum(ahead + behind - 2 * least, np.abs(ahead - behind) / 3 + 1e-12)
        combined = np.tensordot(step * (behind - ahead) / (2 * bend), _moves(best), 1)
        trials.append(logarithm(exponential(combined) @ exponential(best)))
        costs = np.r_[costs, cost(trials[-1])]
        gain = least - costs.min()
        if gain > 0:
            best, least = trials[int(costs.argmin())], costs.min()
        if gain < 0.003:
            step /= 2
            if step < 0.2:
                break
    return least


def sheet(normal: Sequence[float], ratio: float) -> Array:
    """The logarithm of the transform for bodies `ratio` times as wide as they are thick."""
    along = np.outer(normal, normal) / np.dot(normal, normal)
    return np.log(ratio) * (along - np.eye(len(normal)) / len(normal))


def _first_trials(dimensions: int) -> tuple[list[Array], list[Array]]:
    """Mild sheets and rods of many attitudes; and level beds that are very flat."""
    if dimensions == 2:
        return [sheet([np.sin(turn), np.cos(turn)], 2.5) for turn in np.arange(6) * np.pi / 6], [
            sheet([0, 1], 15)
        ]
    level: list[list[float]] = [
        [np.sin(turn), np.cos(turn), 0] for turn in np.arange(4) * np.pi / 4
    ]
    dipping: list[list[float]] = [
        [np.sin(turn), np.cos(turn), 1.3] for turn in np.arange(8) * np.pi / 4
    ]
    mild = [sheet(normal, 3) for normal in [*level, *dipping, [0.0, 0.0, 1.0]]] + [
        sheet(axis, 1 / 3) for axis in level
    ]
    return mild, [sheet([0, 0, 1], ratio) for ratio in (15, 80)]


def _moves(log: Array) -> Array:
    """Changes of shape that keep the volume, along and between the present axes."""
    axes = linalg.eigh(log)[1].T
    shears = [np.outer(a, b) + np.outer(b, a) for a, b in combinations(axes, 2)]
    first, last = np.outer(axes[0], axes[0]), np.outer(axes[-1], axes[-1])
    stretches = [last - np.eye(len(axes)) / len(axes)] + [
        (first - np.outer(axes[1], axes[1])) / 2
    ] * (len(axes) == 3)
    return np.array([*stretches, *(shear / 2 for shear in shears)])
