"""What the samples say of each layer of a stack. Horizon k is the base of layer k."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array, group_centres
from ...feedback import Feedback
from ...neighbours import nearest_several, search_tree
from ...samples.observations import Attitude, Observations
from ...samples.passages import Passages
from ...samples.stratigraphy import UNRANKED, out_of_order, ranks_of

LEVEL = 0.65  # the cosine of a dip up to which thicknesses are taken upright
MOST_PLIES = 4
NEAR_HOLES = 8  # that a drawn sample is compared with
MOST_CONTRADICTED = 0.2  # of the runs in the logs; with more, the beds are no simple stack


def across_sheets(
    points: Array, sheets: Array, likely: Array, attitudes: Sequence[Attitude]
) -> Array:
    """The direction in which each sheet's points scatter least.

    Where they leave that open, as along one fence of holes, the tensor `likely` settles it.
    """
    from scipy.linalg import eigh

    offsets = points - group_centres(points, sheets)[sheets] if len(points) else points
    scatter = offsets.T @ offsets
    scatter /= np.trace(scatter) or 1
    if attitudes:
        tangents = np.concatenate([one.tangents for one in attitudes])
        scatter += tangents.T @ tangents / len(tangents)
    found = eigh(likely, scatter + 3e-3 * np.eye(len(scatter)))[1][:, -1]
    return found / np.linalg.norm(found) * np.sign(found[np.abs(found).argmax()])


def logs_in_order(
    observations: Observations, order: Sequence[int], feedback: Feedback
) -> tuple[Passages, Array, Array]:
    """The logs, the direction of younger beds, and which of the logs' samples are out of order."""
    upright, count = np.eye(observations.dimensions)[-1], len(observations.names)
    given = observations.points, observations.labels[:, 0], observations.sample_groups(feedback)
    logs, ranks = Passages.of(*given, upright), ranks_of(order, count)
    contacts = logs.contacts
    kinds = np.sort([logs.sides[contacts], logs.sides[contacts + 1]], axis=0)
    drawn = observations.labels[:, 0] != observations.labels[:, 1]
    kinds = np.c_[kinds, np.sort(observations.labels[drawn], axis=1).T]
    up = across_sheets(
        np.r_[logs.halfway(contacts), observations.points[drawn]],
        kinds[0] * count + kinds[1],
        logs.headings.T @ logs.headings + np.outer(upright, upright) * (not len(contacts)),
        observations.attitudes,
    )
    up = upright if abs(up[-1]) > LEVEL else up
    ranked = logs.starts[ranks[logs.sides[logs.starts]] != UNRANKED]
    older = np.sign(np.diff(ranks[logs.sides[ranked]])) * (np.diff(logs.holes[ranked]) == 0)
    if older @ np.sign(np.diff(logs.points[ranked] @ up)) > 0:
        up = -up
    logs = Passages.of(*given, up)
    return logs, up, out_of_order(logs, ranks, up)[logs.run_of]


@dataclass(frozen=True)
class Layered:
    """The samples of the logs come first, then the others, then the picks."""

    layers: Array  # the side of each
    logs: Passages
    points: Array
    sides: Array  # negative for a pick
    first: Array  # the highest layer that a sample may be in; or that above a pick
    last: Array
    holes: Array

    @classmethod
    def of(
        cls, observations: Observations, logs: Passages, order: Sequence[int], host: int | None
    ) -> Layered:
        count, labels = len(observations.names), observations.labels
        ranks = ranks_of(order, count)
        layers = np.array(order) if host is None else _interleaved(logs, ranks, host)
        holds = layers == np.arange(count)[:, None]
        highest, lowest = holds.argmax(axis=1), len(layers) - 1 - holds[:, ::-1].argmax(axis=1)
        first, last = highest[logs.sides], lowest[logs.sides]
        links = logs.contacts
        if host is not None:
            first, last = _correlated(logs, ranks, highest, lowest)
            links = links[last[links] < first[links + 1]]
        loose = (observations.holes < 0) | (not len(logs.rows))
        loose &= ~np.isin(np.arange(len(labels)), logs.rows) & holds.any(axis=1)[labels].all(axis=1)
        drawn = loose & (labels[:, 0] != labels[:, 1]) & (host is None)
        # A drawn contact with the host may be a roof or a floor, so it only shows the seam.
        sides = np.where(labels[:, 0] == host, labels[:, 1], labels[:, 0])[loose & ~drawn]
        pairs = np.sort(np.r_[np.c_[last[links], first[links + 1]], highest[labels[drawn]]], axis=1)
        points = observations.points
        return cls(
            layers,
            logs,
            np.r_[logs.points, points[loose & ~drawn], logs.halfway(links), points[drawn]],
            np.r_[logs.sides, sides, np.full(len(pairs), -1)],
            np.r_[first, highest[sides], pairs[:, 0]],
            np.r_[last, lowest[sides], pairs[:, 1]],
            np.r_[logs.holes, np.full(len(sides), -1), logs.holes[links], np.full(drawn.sum(), -1)],
        )

    def picks_of(self, horizon: int) -> Array:
        return (self.sides < 0) & (self.first <= horizon) & (horizon < self.last)

    def upside_down(self) -> Layered:
        end = len(self.layers) - 1
        return replace(self, layers=self.layers[::-1], first=end - self.last, last=end - self.first)

    def without_strays(self, heights: Array, places: Array) -> Layered:
        """Drawn samples that are out of order with the logs are left to pods, and bend no bed."""
        strays = self._over_younger(heights, places)
        strays |= self.upside_down()._over_younger(-heights, places)
        return replace(
            self, first=np.where(strays, 0, self.first), last=np.where(strays, -1, self.last)
        )

    def _over_younger(self, heights: Array, places: Array) -> Array:
        """The drawn samples under which, within 45°, a hole logs a younger layer."""
        logged = np.flatnonzero((self.first <= self.last)[: len(self.logs.rows)])
        logged = logged[np.argsort(heights[logged])]
        drawn, found = (self.holes < 0) & (self.sides >= 0), np.zeros(len(heights), dtype=bool)
        for layer in np.unique(self.first[drawn]):
            own = np.flatnonzero(drawn & (self.first == layer))
            younger = logged[self.last[logged] < layer]
            lowest = younger[np.unique(self.holes[younger], return_index=True)[1]]
            if len(lowest):
                tree, count = search_tree(places[lowest]), min(NEAR_HOLES, len(lowest))
                near = lowest[nearest_several(tree, places[own], count)[1].reshape(-1, count)]
                apart = np.linalg.norm(self.points[own, None] - self.points[near], axis=2)
                found[own] = (heights[own, None] - heights[near] > apart / np.sqrt(2)).any(axis=1)
        return found


def _interleaved(logs: Passages, ranks: Array, host: int) -> Array:
    """The host lies around every seam. A seam has as many plies as any hole shows."""
    counts = np.zeros((logs.holes.max(initial=0) + 1, len(ranks)), dtype=int)
    np.add.at(counts, (logs.holes[logs.starts], logs.sides[logs.starts]), 1)
    order = np.argsort(ranks)[(ranks == UNRANKED).sum() :]
    plies = np.repeat(order, np.clip(counts.max(axis=0), 1, MOST_PLIES)[order])
    return np.r_[np.c_[np.full(len(plies), host), plies].ravel(), host]


def _correlated(logs: Passages, ranks: Array, highest: Array, lowest: Array) -> tuple[Array, Array]:
    """A seam's last run takes all the plies that are left, and the host whatever lies between."""
    sides = logs.sides[logs.starts]
    first, last = highest[sides], lowest[sides]
    for runs in logs.runs_by_hole():
        seams = runs[ranks[sides[runs]] != UNRANKED]
        if (np.diff(ranks[sides[seams]]) < 0).any():
            continue
        for above, below in zip(seams, seams[1:]):
            if sides[above] == sides[below]:
                last[above], first[below] = first[above], min(first[above] + 2, last[below])
        for run in np.setdiff1d(runs, seams):
            first[run] = last[run - 1] + 1 if run > runs[0] else first[run]
            last[run] = first[run + 1] - 1 if run < runs[-1] else last[run]
        # A parting too many is taken as seam, and is left to a pod.
        extra = runs[first[runs] > last[runs]]
        first[extra], last[extra] = 0, -1
    return first[logs.run_of], last[logs.run_of]
