"""For faults across which no contacts were matched: whether samples on one side predict the other."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .. import linalg
from ..arrays import Array
from ..feedback import Feedback
from ..interpolation.likelihood import Restricted
from ..samples.observations import Observations
from ..warps.faults.network import Near
from ..warps.faults.warp import Faulting

GAP = 1.5  # in gaps between samples, how far a barrier draws its sides apart
MOST_NEAR = {False: 150, True: 400}  # samples; more if they are in holes
BESIDE = 3.0  # in gaps between samples, how far from a fault they are scored
FARTHEST, SLIPS = 0.3, 12  # of a fault's length, the greatest slip that is tried; and steps to it
SLIP_GAINS = 6.0  # in squared errors of indicators; and it must do better than a barrier
FLATNESS = 10.0  # that is tried for holes


def with_barriers(
    observations: Observations, faulting: Faulting, slipping: bool, feedback: Feedback
) -> Faulting:
    """A fault is judged on its own samples, and three times as much on how the faults do on average."""
    some, groups = observations.thinned(feedback)
    rows = some.plain_rows[groups.of[some.plain_rows] >= 0]
    points, labels, holes = some.points[rows], some.labels[rows, 0], groups.of[rows]
    spacing, moved = groups.usual_gap(some.points), faulting.forward(points)
    idle = np.flatnonzero(~faulting.active)
    gaps, throws, gains = np.zeros(len(faulting.gaps)), faulting.throws.copy(), {}
    for at, near in zip(idle.tolist(), faulting.network.near(points, idle)):
        feedback.check()
        fault = faulting.network.faults[at]
        length = float(np.ptp(fault.span))
        beyond = np.maximum(np.abs(near.along - np.mean(fault.span)) - length / 2, 0)
        away = np.hypot(near.across, beyond)
        if (
            not (near.weight * (near.across > 0)).any()
            or not (near.weight * (near.across < 0)).any()
        ):
            continue
        test = _Test(moved, labels, holes, near, away, spacing, groups.are_holes)
        gaps[at] = min(GAP * spacing, fault.reach / 2)
        tried = replace(Faulting.none(faulting.network), gaps=gaps)
        plain, parted = test.error(None, at), test.error(tried, at)
        gains[at] = plain - parted
        if slipping:
            tried = Faulting.none(faulting.network)
            errors = {}
            for slip in np.arange(-SLIPS, SLIPS + 1) * FARTHEST * length / SLIPS:
                tried.throws[at, 0] = slip
                errors[slip] = test.error(tried, at)
            best = min(errors, key=errors.__getitem__)
            if errors[best] < min(parted - 1, plain - SLIP_GAINS):
                throws[at, 0] = best
    usual = float(np.mean(list(gains.values()))) if gains else 0.0
    for at, gain in gains.items():
        gaps[at] *= gain + 3 * usual > 0 and not throws[at, 0]
    return replace(faulting, throws=throws, gaps=gaps)


class _Test:
    """Kriges the indicators of each hole or cluster beside one fault from the others."""

    def __init__(
        self,
        points: Array,
        labels: Array,
        holes: Array,
        near: Near,
        away: Array,
        spacing: float,
        in_holes: bool,
    ) -> None:
        from scipy.spatial.distance import cdist

        closest = np.argsort(away, kind="stable")[: MOST_NEAR[in_holes]]
        scored = near.rows[closest[: max(int((away < BESIDE * spacing).sum()), 10)]]
        # Those beyond its tips are not moved, but help to predict the others.
        apart = cdist(points[scored[:: len(scored) // 30 + 1]], points).min(axis=0)
        apart[scored] = 0
        rows = np.sort(
            np.argsort(apart, kind="stable")[: min(3 * len(scored), MOST_NEAR[in_holes] * 4 // 3)]
        )
        within = np.isin(near.rows, rows)
        self._near = Near(
            np.searchsorted(rows, near.rows[within]), *(one[within] for one in near[1:])
        )
        self._points, self._scored = points[rows] / spacing, np.isin(rows, scored)
        self._indicators = (labels[rows, None] == np.unique(labels[rows])).astype(float)
        self._holes, self._spacing = holes[rows], spacing
        self._stretch = np.ones(points.shape[1])
        if in_holes:
            isotropic = self.error(None, 0)
            self._stretch[-1] = FLATNESS
            self._stretch[-1] = FLATNESS if self.error(None, 0) < isotropic else 1

    def error(self, faulting: Faulting | None, at: int) -> float:
        from scipy.spatial.distance import cdist

        points, count = self._points.copy(), len(self._points)
        if len(np.unique(self._holes)) < 3:
            return 0.0
        if faulting:
            points[self._near.rows] += faulting.shifts(at, self._near) / self._spacing
        matrix = 0.1 * np.eye(count) - cdist(points * self._stretch, points * self._stretch)
        precision = Restricted(matrix, np.full((count, 1), count**-0.5)).precision()
        weights = precision @ self._indicators
        errors = weights / np.diag(precision)[:, None]
        numbers, sizes = np.unique(self._holes, return_counts=True)
        for rows in (np.flatnonzero(self._holes == hole) for hole in numbers[sizes > 1]):
            errors[rows] = linalg.solve(precision[np.ix_(rows, rows)], weights[rows])
        return float((errors[self._scored] ** 2).sum())
