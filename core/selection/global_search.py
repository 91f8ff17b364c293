"""One anisotropy for the whole model: that with which left-out groups are best predicted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations

import numpy as np

from .. import linalg
from ..arrays import Array
from ..feedback import Feedback
from ..threads import run_threads
from ..warps.tensors import exponential, logarithm
from .indicator_score import IndicatorScore

STRONGEST = 300  # the greatest ratio between two axes
# By dimensions: the price of each difference between two axes, in isotropic scores per group left
# out.
CAUTION = {2: 0.25, 3: 1.0}
LEVEL_DISCOUNT = 0.2  # level beds are common, and take one number where others take five
TOO_GOOD = 0.1  # a share of the isotropic error that real beds seldom get down to
SCREENING, FINALISTS = 2, 5  # patches on which first guesses are tried, and how many then meet all
MOST_STEPS, LONGEST_STEP, SMALL_GAIN = 12, 1.0, 0.002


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
        self._tried: dict[tuple[bytes, int], Array] = {}
        self.contenders: list[Array] = []

    def error(
        self,
        log: Array,
        side: int | None = None,
        blind: int | None = None,
        patches: int | None = None,
    ) -> float:
        """For the logarithm of a transform: of one side or all, and in all folds but `blind`."""
        keys = [(log.tobytes(), at) for at in range(len(self._scores))[:patches]]

        def score(key: tuple[bytes, int]) -> None:
            self._feedback.check()
            self._tried[key] = self._scores[key[1]](exponential(log))

        run_threads(score, (key for key in keys if key not in self._tried))
        errors = np.sum([self._tried[key] for key in keys], axis=0)
        errors = errors if side is None else errors[:, side]
        return float(errors.sum() - (0 if blind is None else errors[blind].sum()))

    def share(
        self,
        log: Array,
        side: int | None = None,
        blind: int | None = None,
        patches: int | None = None,
    ) -> float:
        """Of the isotropic error, what is left."""
        whole = self.error(np.zeros_like(log), side, blind, patches)
        return self.error(log, side, blind, patches) / (whole or 1.0)

    def cost(
        self,
        log: Array,
        side: int | None = None,
        blind: int | None = None,
        patches: int | None = None,
    ) -> float:
        """That share, and a price for each way in which the axes differ."""
        stretches = linalg.eigvalsh(log)
        if np.ptp(stretches) > np.log(self._strongest) + 1e-9:
            return np.inf
        level = self._in_holes and abs(log[-1, -1] - stretches[-1]) + np.ptp(stretches[:-1]) < 1e-9
        return self.share(log, side, blind, patches) + self._price(log) * (
            LEVEL_DISCOUNT if level else 1
        )

    def slopes(self, log: Array, moves: Array, side: int | None) -> tuple[float, Array]:
        """The cost at the full price, and its slope along each move."""
        self._feedback.check()
        found = run_threads(lambda score: score.with_slope(exponential(log), side), self._scores)
        self._tried.update({(log.tobytes(), at): one[0] for at, one in enumerate(found)})
        slope = sum(one[1] for one in found) / (self.error(np.zeros_like(log), side) or 1.0)
        prices = [self._price(_stepped(log, 1e-4 * move)) - self._price(log) for move in moves]
        return self.share(log, side) + self._price(log), np.tensordot(
            moves, slope
        ) + 1e4 * np.array(prices)

    def allowed(self, log: Array) -> Array:
        """No stronger than the samples can show."""
        return log / max(np.ptp(linalg.eigvalsh(log)) / np.log(self._strongest), 1)

    def _price(self, log: Array) -> float:
        differences = np.diff(linalg.eigvalsh(log))
        return float(
            CAUTION[self.dimensions] * np.log1p(differences**2 / 2).sum() / self.group_count
        )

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

    def finalists(trials: list[Array]) -> list[Array]:
        """The best first."""
        costs = run_threads(lambda log: evidence.cost(log, side, None, SCREENING), trials)
        kept = [trials[at] for at in np.argsort(costs, kind="stable")[:FINALISTS]]
        tried.extend(kept)
        return [kept[at] for at in np.argsort(run_threads(cost, kept), kind="stable")]

    def descended(log: Array) -> float:
        tried.extend(_descent(evidence, side, evidence.allowed(log)))
        return min(map(cost, tried[count:]))

    cost, count = partial(evidence.cost, side=side), 0
    mild, flat = _first_trials(evidence.dimensions)
    flat += [sheet(normal.tolist(), ratio) for normal in normals for ratio in (30, 150)]
    evidence.error(isotropic)  # before the threads, which all need it
    least = descended(
        finalists([isotropic, *mild, *([] if start is None else [logarithm(start)])])[0]
    )
    count, best = len(tried), finalists(flat)[0]
    flattest = descended(best) if cost(best) < 1.3 * least else np.inf
    # On a regular pattern, very flat beds can match every sample by coincidence.
    coincidence = flattest < TOO_GOOD and least < 2 * TOO_GOOD
    evidence.contenders += [isotropic, *tried[: count if coincidence else None]]


def _descent(evidence: Evidence, side: int | None, best: Array) -> Iterator[Array]:
    """All that is tried on the way down, by quasi-Newton steps (BFGS)."""
    moves, idle, shrink = _moves(best), 0, 1.0
    least, slopes = evidence.slopes(best, moves, side)
    same = np.eye(len(moves))
    bends = same * 0.7 * LONGEST_STEP / (np.linalg.norm(slopes) + 1e-9)
    for _ in range(MOST_STEPS):
        step = -bends @ slopes
        step *= shrink / max(np.linalg.norm(step) / LONGEST_STEP, 1)
        trial = evidence.allowed(_stepped(best, np.tensordot(step, moves, 1)))
        cost, new = evidence.slopes(trial, moves, side)
        yield trial
        if (curve := (new - slopes) @ step) > 1e-12:
            turn = same - np.outer(step, new - slopes) / curve
            bends = turn @ bends @ turn.T + np.outer(step, step) / curve
        idle = idle + 1 if abs(least - cost) < SMALL_GAIN else 0
        if cost < least:
            best, least, slopes, shrink = trial, cost, new, 1.0
        else:
            shrink /= 2
        if idle == 2 or shrink < 0.2:
            return


def _stepped(log: Array, step: Array) -> Array:
    """In the frame that is already stretched, where a given step matters equally every way."""
    return logarithm(exponential(step) @ exponential(log))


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
    return mild, [sheet([0, 0, 1], ratio) for ratio in (7, 15, 35, 80, 200)]


def _moves(log: Array) -> Array:
    """Changes of shape that keep the volume, along and between the present axes."""
    axes = linalg.eigh(log)[1].T
    shears = [np.outer(a, b) + np.outer(b, a) for a, b in combinations(axes, 2)]
    first, last = np.outer(axes[0], axes[0]), np.outer(axes[-1], axes[-1])
    stretches = [last - np.eye(len(axes)) / len(axes)] + [
        (first - np.outer(axes[1], axes[1])) / 2
    ] * (len(axes) == 3)
    return np.array([*stretches, *(shear / 2 for shear in shears)])
