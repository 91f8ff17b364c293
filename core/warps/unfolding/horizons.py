"""Horizons that can be followed from hole to hole: the top, middle or base of a unit."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ... import linalg
from ...arrays import Array, count_up, group_centres
from ...samples.grouping import SampleGroups
from ...samples.observations import Observations
from ...storage import storable
from ...thinning import coarse_to_fine

MOST_HOLES, MOST_SIDES = 600, 6
FEWEST_PICKS = {2: 5, 3: 9}  # by dimensions
PARALLEL = 0.9  # the mean squared cosine between the holes and their common direction
UPRIGHT = 0.98  # a direction this close to an axis is taken as that axis, which grids share


@storable("horizon")
@dataclass(frozen=True)
class Horizon:
    """One pick in each of some holes. The last row of `frame` is the direction across the beds."""

    side: int
    name: str | None  # of the side's category
    rule: int  # which of the picks that a log offers
    frame: Array
    picks: Array
    anchors: Array  # a sample of each pick's hole
    holes: Array

    def subset(self, rows: Array) -> Horizon:
        return replace(
            self, picks=self.picks[rows], anchors=self.anchors[rows], holes=self.holes[rows]
        )


def flattest_normals(found: list[Horizon]) -> list[Array]:
    """Of the plane through the horizon that lies closest to one, if there is any."""
    flattest = sorted(
        found, key=lambda one: np.std(one.picks @ _normal(one.picks)) / len(one.picks)
    )
    return [_normal(one.picks) for one in flattest[:1]]


def horizons(observations: Observations, groups: SampleGroups) -> Iterator[Horizon]:
    """Of the sides whose contacts most holes cross."""
    if not groups.are_holes:
        return
    rows = _spread_holes(observations.points, groups)
    points, labels = observations.points[rows], observations.labels[rows, 0]
    holes = np.unique(groups.of[rows], return_inverse=True)[1]
    counts = np.zeros((holes.max() + 1, len(observations.names)))
    np.add.at(counts, (holes, labels), 1)
    crossed = ((counts > 0) & (counts < counts.sum(axis=1, keepdims=True))).sum(axis=0)
    heading, fewest, seen = _common_heading(points, holes), FEWEST_PICKS[points.shape[1]], set()
    for side in np.argsort(-crossed, kind="stable")[:MOST_SIDES].tolist():
        if crossed[side] < fewest:
            return
        inside = labels == side
        across = _normal(_centres(points[inside], holes[inside])) if heading is None else heading
        for horizon in picked(observations, groups, side, _frame(across)):
            if len(horizon.picks) >= fewest and horizon.picks.tobytes() not in seen:
                seen.add(horizon.picks.tobytes())
                yield horizon


def picked(
    observations: Observations, groups: SampleGroups, side: int, frame: Array
) -> Iterator[Horizon]:
    """The horizon of one side by each rule."""
    rows = _spread_holes(observations.points, groups)
    numbers, holes = np.unique(groups.of[rows], return_inverse=True)
    order = np.lexsort((observations.points[rows] @ frame[-1], holes))
    rows, name = rows[order], observations.names[side]
    inside = observations.labels[rows, 0] == side
    logs = _Logs(observations.points[rows], holes[order], inside, groups.weights[rows])
    for rule, picks in enumerate(logs.picks()):
        horizon = Horizon(side, name, rule, frame, picks, logs.first_samples, numbers)
        yield horizon.subset(np.flatnonzero(np.isfinite(picks[:, 0])))


class _Logs:
    """A row a hole, of the length of each sample: positive in the unit and negative outside it."""

    def __init__(self, points: Array, holes: Array, inside: Array, lengths: Array) -> None:
        self._points, self._sizes = points, np.bincount(holes)
        self._starts = np.cumsum(self._sizes) - self._sizes
        self.first_samples = points[self._starts]
        self._lengths = np.zeros((len(self._sizes), self._sizes.max()))
        self._lengths[count_up(self._sizes)] = np.where(inside, lengths, -lengths)

    def picks(self) -> Iterator[Array]:
        """A row a hole, which is NaN where the hole does not show that horizon."""
        for first, end in (self._best_intercept(), self._outermost()):
            base, top = self._contact(first), self._contact(end)
            yield from ((base + top) / 2, top, base)

    def _best_intercept(self) -> tuple[Array, Array]:
        """The stretch where the unit most outweighs the rest, which strays and partings leave alone."""
        totals = np.pad(self._lengths.cumsum(axis=1), ((0, 0), (1, 0)))
        end = (totals - np.minimum.accumulate(totals, axis=1)).argmax(axis=1)
        before = np.arange(totals.shape[1]) <= end[:, None]
        return np.where(before, totals, np.inf).argmin(axis=1), end

    def _outermost(self) -> tuple[Array, Array]:
        inside = self._lengths > 0
        end = inside.shape[1] - inside[:, ::-1].argmax(axis=1)
        return inside.argmax(axis=1), end * inside.any(axis=1)

    def _contact(self, position: Array) -> Array:
        """Halfway between the sample at `position` and the one before it."""
        shown = (position > 0) & (position < self._sizes)
        rows = self._starts + position * shown
        return np.where(shown[:, None], (self._points[rows] + self._points[rows - 1]) / 2, np.nan)


def _spread_holes(points: Array, groups: SampleGroups) -> Array:
    """The rows of at most MOST_HOLES holes."""
    rows = np.flatnonzero(groups.of >= 0)
    if groups.count > MOST_HOLES:
        kept = coarse_to_fine(_centres(points[rows], groups.of[rows]))[:MOST_HOLES]
        rows = rows[np.isin(groups.of[rows], kept)]
    return rows


def _centres(points: Array, holes: Array) -> Array:
    return group_centres(points, np.unique(holes, return_inverse=True)[1])


def _common_heading(points: Array, holes: Array) -> Array | None:
    offsets = points - _centres(points, holes)[holes]
    strengths, axes = linalg.eigh(offsets.T @ offsets)
    return axes[:, -1] if strengths[-1] > PARALLEL * strengths.sum() else None


def _normal(points: Array) -> Array:
    return linalg.eigh(np.cov(points.T))[1][:, 0]


def _frame(across: Array) -> Array:
    nearest = int(np.abs(across).argmax())
    if abs(across[nearest]) > UPRIGHT:
        return np.roll(np.eye(len(across)), -1 - nearest, axis=0)
    return linalg.svd(across[None] * np.sign(across[nearest]))[2][::-1]
