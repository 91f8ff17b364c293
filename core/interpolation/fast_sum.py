"""Sums of kernels at many targets, for far less than samples x targets.

Seen from a box of targets, far samples add up to a smooth function. It is computed at a few
Chebyshev nodes and handed down as the box is halved, so only near samples are summed at each
target. Each far sum is tested against the true one where interpolation is at its worst. One that
fails is left to the smaller boxes, so a hard case costs time and not accuracy.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from .. import linalg
from ..arrays import Array, count_up, lattice_points
from ..feedback import Feedback
from ..threads import run_threads
from .box_tree import Boxes, LatticeBoxes, ScatterBoxes
from .chebyshev import resample, resampler
from .direct_sum import direct_sum, sample_terms, single_precision_suffices, target_terms
from .kernels import Kernel
from .targets import Lattice, Scatter, Targets

# By dimensions:
ORDERS = {2: 12, 3: 8}  # nodes along each axis
LEAF_SIZES = {2: 4096, 3: 8000}  # targets that cost less than halving their box again
# A sample is far once it is this many half-widths from the box; the second is the fallback.
SEPARATIONS = (1.0, 2.0)
# Shares of the allowed error. The rest is a margin for what the tests at a few points miss.
FAR_SHARE, ROUNDING_SHARE = 0.5, 0.2
TASK = 4_000_000  # kernel values that a thread takes at a time


class FastSum:
    """Adds sum_i w_i phi(|T u - c_i|) to a result, within `allowed` for each column of weights."""

    def __init__(
        self,
        kernel: Kernel,
        transform: Array,
        centres: Array,
        weights: Array,
        allowed: Array,
        feedback: Feedback,
    ) -> None:
        self._kernel, self._transform, self._centres = kernel, transform, centres
        self._weights = kernel.sign * weights
        self._allowed = np.maximum(allowed, 1e-150)
        self._load = (np.abs(weights) / self._allowed).max(axis=1)
        self._feedback = feedback
        self._order = ORDERS[len(transform)]

    def add_plainly(self, result: Array, targets: Targets) -> None:
        """Every sample at every target, which is quickest for a small job."""
        middle = targets.bounds.mean(axis=0)
        columns = target_terms(self._transform @ (targets.points() - middle).T)
        rows = sample_terms(self._centres - self._transform @ middle)
        farthest = np.sqrt(rows[:, -1].max(keepdims=True)) + math.sqrt(columns[-2].max())
        single = bool(
            single_precision_suffices(self._kernel, farthest, self._load.sum() / ROUNDING_SHARE)[0]
        )
        sums = direct_sum(self._kernel, rows, columns, self._weights.T, single, self._feedback)
        result += sums.reshape(result.shape)

    def add_by_tree(self, result: Array, targets: Targets) -> None:
        """`result` is (field, *targets.shape)."""
        stretch, leaf_size = (
            np.linalg.norm(self._transform, axis=0),
            LEAF_SIZES[len(self._transform)],
        )
        self._boxes: Boxes = (
            LatticeBoxes(targets, stretch, leaf_size, self._order)
            if isinstance(targets, Lattice)
            else ScatterBoxes(targets, stretch)
        )
        boxes = self._boxes
        # Each pair is a box and a sample that is not yet in that box's far values; sorted by box.
        self._box, self._sample = (
            np.zeros(len(self._centres), dtype=np.int64),
            np.arange(len(self._centres)),
        )
        self._nodes = boxes.nodes(self._order)
        self._far = np.zeros((1, len(result), *(len(axis) for axis in reversed(self._nodes))))
        self._budget = np.full(1, FAR_SHARE)
        while True:
            self._absorb_far()
            near = np.bincount(self._box, minlength=len(boxes.sizes))
            cheap = (boxes.sizes * (near + 8) <= 50_000) | (boxes.sizes <= leaf_size)
            done = cheap | ~boxes.split_axes().any()
            if done.any() and isinstance(boxes, LatticeBoxes):
                self._finish_cells(result, boxes, np.flatnonzero(done))
            elif done.any() and isinstance(boxes, ScatterBoxes):
                self._finish_points(
                    result, boxes, np.flatnonzero(done), np.asarray(targets.coordinates)
                )
            self._feedback.step(1 - boxes.sizes[~done].sum() / targets.size)
            if done.all():
                return
            self._descend(np.flatnonzero(~done), near)

    def _descend(self, kept: Array, near: Array) -> None:
        parent, corner, shifts = self._boxes.split(kept)
        nodes = self._boxes.nodes(self._order)
        far = np.empty((len(parent), *self._far.shape[1:]))
        for index, shift in enumerate(shifts):
            moved = [axis + by for axis, by in zip(nodes, shift)]
            far[corner == index] = resample(self._far[parent[corner == index]], self._nodes, moved)
        self._nodes, self._far, self._budget = nodes, far, self._budget[parent]
        self._box, position = count_up(near[parent])
        self._sample = self._sample[(np.cumsum(near) - near)[parent][self._box] + position]

    def _absorb_far(self) -> None:
        boxes, nodes = self._boxes, self._nodes
        edges = self._transform * boxes.width / 2  # half of each edge, as a column
        nearest, farthest = _reach(self._offsets(slice(None)), edges)
        clearance = np.hypot(nearest, self._kernel.softness) / (
            np.linalg.norm(edges, axis=0).max() or 1
        )
        probes = boxes.probes(self._order)
        places = np.concatenate([lattice_points(nodes), lattice_points(probes)])
        columns = target_terms(self._transform @ places.T)
        count = self._far[0, 0].size
        pending = nearest < self._kernel.support
        unsettled = boxes.sizes > 2 * len(places)
        # Where a kernel ends within a box, probes can miss the error, so it is bounded outright.
        kinked = pending & (farthest > self._kernel.support) & (self._kernel.end_bend > 0)
        each = self._kernel.end_bend * 0.4 * (edges**2).sum() / self._order**2
        kink_errors = each * np.bincount(
            self._box[kinked], self._load[self._sample[kinked]], len(boxes.sizes)
        )
        for attempt, separation in enumerate(SEPARATIONS):
            far = pending & unsettled[self._box] & (clearance >= separation)
            far &= ~kinked | (kink_errors <= self._budget / 4)[self._box] & (attempt == 0)
            tried = np.unique(self._box[far])
            if not len(tried):
                break
            sums = self._sums_at(columns, tried, far)
            values = sums[..., :count].reshape(len(tried), *self._far.shape[1:])
            missed = (
                resample(values, nodes, probes).reshape(*sums.shape[:2], -1) - sums[..., count:]
            )
            error = (np.abs(missed).max(axis=2) / self._allowed).max(axis=1)
            error += kink_errors[tried] * np.isin(tried, self._box[far & kinked])
            passed = error <= 0.6 * self._budget[tried]
            self._far[tried[passed]] += values[passed]
            self._budget[tried[passed]] -= error[passed]
            unsettled[tried[passed]] = False
            pending &= ~(far & ~unsettled[self._box])
        self._box, self._sample = self._box[pending], self._sample[pending]

    def _sums_at(self, columns: Array, boxes: Array, pairs: Array) -> Array:
        sums = self._for_each(
            boxes, pairs, columns.shape[1], lambda _, total: total(columns), far=True
        )
        return np.array(sums, dtype=float)

    def _finish_cells(self, result: Array, boxes: LatticeBoxes, done: Array) -> None:
        offsets = boxes.cell_offsets()
        columns = target_terms(self._transform @ lattice_points(offsets).T)
        expand = resampler(self._nodes, offsets)

        def finish(at: int, total: Callable[[Array], Array]) -> None:
            values = expand(self._far[done[at]])
            values = values + total(columns).reshape(values.shape)
            window, real = boxes.windows(done[at])
            result[(slice(None), *window)] += values[(slice(None), *real)]

        self._for_each(done, np.isin(self._box, done), columns.shape[1], finish)

    def _finish_points(
        self, result: Array, boxes: ScatterBoxes, done: Array, coordinates: Array
    ) -> None:
        members, centres = boxes.members(done), boxes.centres[done]

        def finish(at: int, total: Callable[[Array], Array]) -> None:
            offsets = coordinates[:, members[at]] - centres[at][:, None]
            values = Scatter(offsets, members[at]).interpolate(self._nodes, self._far[done[at]])
            result[:, members[at]] += values + total(target_terms(self._transform @ offsets))

        self._for_each(done, np.isin(self._box, done), boxes.sizes[done], finish)

    def _offsets(self, pairs: Array | slice) -> Array:
        """From each pair's box to its sample, after the anisotropy."""
        centres = self._boxes.centres @ self._transform.T
        return self._centres.take(self._sample[pairs], axis=0) - centres.take(
            self._box[pairs], axis=0
        )

    def _for_each(
        self,
        boxes: Array,
        pairs: Array,
        targets: int | Array,
        work: Callable[[int, Callable[[Array], Array]], Any],
        far: bool = False,
    ) -> list[Any]:
        """Call work(position, total) for each box, where total(target terms) sums its `pairs`."""
        rows, samples = sample_terms(self._offsets(pairs)), self._sample[pairs]
        weights = self._weights.take(samples, axis=0)
        position = np.searchsorted(boxes, self._box[pairs])
        counts = np.bincount(position, minlength=len(boxes))
        starts = np.r_[0, np.cumsum(counts)]
        farthest = np.zeros(len(boxes))
        farthest[counts > 0] = np.sqrt(np.maximum.reduceat(rows[:, -1], starts[:-1][counts > 0]))
        farthest += np.linalg.norm(self._transform * self._boxes.width / 2, axis=0).sum()
        load = np.bincount(position, self._load[samples], len(boxes))
        single = single_precision_suffices(self._kernel, farthest, load / ROUNDING_SHARE).tolist()
        ends = starts.tolist()

        # Far samples cancel nothing, so their squared distances may be in single precision too.
        terms = (rows, rows.astype(np.float32) if far else rows)

        def run(batch: Array) -> list[Any]:
            self._feedback.check()
            results = []
            for at in batch.tolist():
                own = slice(ends[at], ends[at + 1])
                total = partial(self._sum, terms[single[at]][own], weights[own].T, single[at])
                results.append(work(at, total))
            return results

        tasks = np.cumsum((counts + 8) * targets) // TASK
        batches = np.split(np.arange(len(boxes)), np.flatnonzero(np.diff(tasks)) + 1)
        return [result for results in run_threads(run, batches) for result in results]

    def _sum(self, rows: Array, weights: Array, single: bool, columns: Array) -> Array:
        columns = columns.astype(rows.dtype, copy=False)
        return direct_sum(self._kernel, rows, columns, weights, single, self._feedback)


def _reach(offsets: Array, edges: Array) -> tuple[Array, Array]:
    """Bounds on the distance from each offset to a sheared box around the origin."""
    # Measured along the box's own edges, as far as they can be made perpendicular.
    frame, sheared = linalg.qr(edges[:, np.argsort(-np.linalg.norm(edges, axis=0))])
    along, half = np.abs(frame.T @ offsets.T), np.abs(sheared).sum(axis=1, keepdims=True)
    nearest, farthest = np.maximum(along - half, 0), along + half
    return np.sqrt(np.einsum("ij,ij->j", nearest, nearest)), np.sqrt(
        np.einsum("ij,ij->j", farthest, farthest)
    )
