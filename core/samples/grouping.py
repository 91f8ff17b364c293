"""Groups of samples that must be left out together in cross-validation: whole holes, or tight clusters."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, chunks, diameter, group_centres
from ..feedback import LOGGING, Feedback
from ..neighbours import nearest_several, search_tree
from ..spread import Spread
from ..storage import storable
from ..thinning import coarse_to_fine
from .cleaning import INTERPRETED, UNKNOWN_HOLE

IN_LINE = 0.97  # the cosine within which neighbours count as being along a hole
CLUSTER = 0.4  # a cluster's radius, as a share of the gaps between samples
FEWEST_HOLES = 3
GAP_FOLDS = 7
MOST_INTERLEAVED = 20_000


@storable("sample_groups")
@dataclass(frozen=True)
class SampleGroups:
    """`of` numbers each sample's group from 0; it is INTERPRETED where never left out."""

    of: Array
    weights: Array  # the ground that each sample stands for, so that dense sampling counts no more
    are_holes: bool

    @property
    def count(self) -> int:
        return int(self.of.max()) + 1

    def subset(self, rows: Array) -> SampleGroups:
        of = self.of[rows]
        of[of >= 0] = np.unique(of[of >= 0], return_inverse=True)[1]
        return SampleGroups(of, self.weights[rows], self.are_holes)

    def along_holes(self, points: Array) -> Array:
        """An order of the samples that runs through one hole after another."""
        return _along_holes(points, self.of + 1)

    def usual_gap(self, points: Array) -> float:
        """The median distance from a sample to the nearest of another hole or cluster."""
        gaps = []
        for fold in range(min(GAP_FOLDS, self.count)):
            out = (self.of >= 0) & (self.of % GAP_FOLDS == fold)
            if not out.all():
                probes = points[out][:: out.sum() // 200 + 1]
                gaps += search_tree(points[~out]).query(probes)[0].tolist()
        return float(np.median(gaps)) if gaps else diameter(points)

    def folds(self, points: Array, count: int) -> Array:
        """A fold for each sample. Groups that are next to each other go to different folds."""
        observed = self.of >= 0
        if self.count > MOST_INTERLEAVED:  # among so many, chance spreads them well enough
            return np.where(
                observed,
                np.random.RandomState(0).permutation(self.count)[self.of] % count,
                INTERPRETED,
            )
        centres = group_centres(points[observed], self.of[observed])
        fold = np.full(self.count, -1)
        near = (
            search_tree(centres).query(centres, min(count, self.count))[1].reshape(self.count, -1)
        )
        used = np.zeros(count)
        for group in np.random.RandomState(0).permutation(self.count):
            taken = fold[near[group]]
            fold[group] = np.argmin(
                np.bincount(taken[taken >= 0], minlength=count) + used / (used.max() + 1)
            )
            used[fold[group]] += 1
        return np.where(observed, fold[self.of], INTERPRETED)


def find_groups(points: Array, holes: Array, feedback: Feedback = LOGGING) -> SampleGroups:
    """`holes` is as `Samples.hole_numbers`. Where none are given, they are recognised from the geometry."""
    observed = holes != INTERPRETED
    places, numbers = points[observed], holes[observed]
    if (numbers == UNKNOWN_HOLE).any():
        numbers = recognise_holes(places, feedback)
    numbers = np.unique(numbers, return_inverse=True)[1]
    sizes = np.bincount(numbers)
    are_holes = len(sizes) >= FEWEST_HOLES and np.mean(sizes[numbers] >= 3) > 0.6
    if are_holes:
        weights = _lengths(places, numbers)
    else:
        numbers = _clusters(places, feedback)
        weights = 1 / np.bincount(numbers)[numbers]
    of, all_weights = np.full(len(points), INTERPRETED), np.zeros(len(points))
    of[observed], all_weights[observed] = numbers, weights / weights.mean()
    return SampleGroups(of, all_weights, bool(are_holes))


def recognise_holes(points: Array, feedback: Feedback = LOGGING) -> Array:
    """Number the chains of samples that lie in line. A sample in none gets a number of its own."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    count, tree = len(points), search_tree(points)
    if count < 9:
        return np.arange(count)
    near, headings = np.empty((count, 8), dtype=np.int32), np.zeros(points.shape, dtype=np.float32)
    along = np.empty(near.shape, dtype=bool)
    for rows in chunks(count, 50_000):
        feedback.check()
        distances, found = (part[:, 1:] for part in nearest_several(tree, points[rows], 9))
        offsets = (points[found] - points[rows, None]) / distances[..., None]
        near[rows], headings[rows] = found, offsets[:, 0]
        in_line = np.abs(np.einsum("ijk,ik->ij", offsets, offsets[:, 0])) > IN_LINE
        along[rows] = in_line & (in_line[:, :2].all(axis=1) & (in_line.sum(axis=1) >= 3))[:, None]
    first, column = np.nonzero(along)
    second = near[first, column]
    # Both ends must agree on the direction, or holes would join where they cross.
    agree = np.abs(np.einsum("ij,ij->i", headings[first], headings[second])) > IN_LINE
    graph = coo_matrix(
        (np.ones(agree.sum(), dtype=bool), (first[agree], second[agree])), (count, count)
    )
    chains = connected_components(graph, directed=False)[1]
    sizes = np.bincount(chains)[chains]
    if np.mean(sizes >= 5) < 0.6:
        return np.arange(count)
    # A stray beside a hole must not stay behind to give that hole away.
    strays, members = np.flatnonzero(sizes < 3), np.flatnonzero(sizes >= 3)
    if len(strays):
        chains[strays] = chains[members[search_tree(points[members]).query(points[strays])[1]]]
    return chains


def _along_holes(points: Array, holes: Array) -> Array:
    offsets = points - group_centres(points, holes)[holes]
    longest = np.array([np.bincount(holes, axis**2) for axis in offsets.T]).argmax(axis=0)
    return np.lexsort((offsets[np.arange(len(points)), longest[holes]], holes))


def _lengths(points: Array, holes: Array) -> Array:
    """Half the way to the sample above, plus half that to the one below."""
    order = _along_holes(points, holes)
    steps = np.linalg.norm(np.diff(points[order], axis=0), axis=1) * (np.diff(holes[order]) == 0)
    steps = np.minimum(
        steps, 3 * np.percentile(steps[steps > 0], 90)
    )  # a gap in the log is not ground seen
    above, below = np.r_[0, steps], np.r_[steps, 0]
    lengths = np.empty(len(points))
    lengths[order] = (above + below) / np.maximum((above > 0).astype(int) + (below > 0), 1)
    return np.where(lengths > 0, lengths, np.median(lengths[lengths > 0]))


def _clusters(points: Array, feedback: Feedback) -> Array:
    """Evenly spread samples each take those that are close to them and not yet taken."""
    if len(points) < 3:
        return np.arange(len(points))
    tree = search_tree(points)
    # A void in the data is no reason to call all the rest a cluster.
    radius = CLUSTER * min(
        Spread(points).gap,
        2 * np.percentile(tree.query(points[:: len(points) // 5000 + 1], 2)[0][:, 1], 90),
    )
    leader = np.full(len(points), -1)
    for rows in np.array_split(coarse_to_fine(points), len(points) // 20_000 + 1):
        feedback.check()
        for row, close in zip(rows.tolist(), tree.query_ball_point(points[rows], radius)):
            if leader[row] < 0:
                leader[[other for other in close if leader[other] < 0]] = row
    return np.unique(leader, return_inverse=True)[1]
