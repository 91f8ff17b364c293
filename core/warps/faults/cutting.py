"""Observations without what a fault has made: contacts that lie on it, and logs that run through it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array, diameter
from ...feedback import Feedback
from ...neighbours import nearest_distance, search_tree
from ...samples.grouping import SampleGroups
from ...samples.observations import Observations
from .network import Network

# How far a fault may be from where it is drawn: the less of these shares of the samples' extent,
# and of the gap between holes.
OF_EXTENT, OF_GAP = 0.01, 0.125


def unfaulted(observations: Observations, network: Network, feedback: Feedback) -> Observations:
    """Each hole is cut in two where it crosses a fault."""
    groups = observations.sample_groups(feedback)
    pieces, doubtful = cut_holes(observations, network, feedback)
    kept = np.flatnonzero(~doubtful & ~_on_faults(observations, network))
    if len(np.unique(observations.labels[kept])) < len(np.unique(observations.labels)):
        kept = np.arange(len(pieces))
    if not groups.are_holes:
        return observations.subset(kept)
    cut = SampleGroups(pieces, groups.weights, True).subset(kept)
    return replace(observations.subset(kept), holes=cut.of, groups=cut)


def cut_holes(
    observations: Observations, network: Network, feedback: Feedback
) -> tuple[Array, Array]:
    """The piece of each sample, and whether it is unsure which side of a fault it is on.

    It is, where a log changes close to the crossing: that may be the fault itself.
    """
    groups, points = observations.sample_groups(feedback), observations.points
    pieces, doubtful = groups.of.copy(), np.zeros(len(points), dtype=bool)
    if not groups.are_holes:
        return pieces, doubtful
    order = groups.along_holes(points)
    order = order[groups.of[order] >= 0]
    holes, slack = (
        groups.of[order],
        min(OF_EXTENT * diameter(points), OF_GAP * groups.usual_gap(points)),
    )
    breaks = np.diff(holes) != 0
    joined, changes = ~breaks, np.diff(observations.labels[order, 0]) != 0
    for at in range(len(network.faults)):
        across, present = network.sides(points[order], at)
        crosses = joined & (np.diff(across > 0) != 0) & present[1:] & present[:-1]
        close = present & (np.abs(across) < slack)
        unsure = np.intersect1d(
            holes[1:][crosses], holes[1:][joined & changes & close[1:] & close[:-1]]
        )
        doubtful[order] |= close & np.isin(holes, unsure)
        breaks |= crosses
    pieces[order] = np.cumsum(np.r_[0, breaks])
    return pieces, doubtful


def _on_faults(observations: Observations, network: Network) -> Array:
    points, plain = observations.points, observations.plain_rows
    drawn, found = np.setdiff1d(np.arange(len(points)), plain), np.zeros(len(points), dtype=bool)
    if len(drawn) and len(plain):
        slack = nearest_distance(
            search_tree(points[plain]), points[drawn], limit=OF_EXTENT * diameter(points) / 2
        )
        for near in network.near(points[drawn]):
            found[drawn[near.rows[np.abs(near.across) < slack[near.rows]]]] = True
    return found
