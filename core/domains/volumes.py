"""Volumes from the fields themselves, whatever the size of the voxels.

Lines are drilled through the model, and each contact on them is found by halving. A bed far thinner
than the first steps is found too, as its field dips where it lies.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..classification import lowest, margins
from ..feedback import Feedback
from ..grid import Grid
from ..translation import tr
from .model import DomainModel
from .reach import Reach
from .voxels import Limits

STEPS = 24  # along each axis, of the first survey and of every line
LINES, HALVINGS = 2584, 8  # a Fibonacci number, which spreads the lines most evenly
GOLDEN = 0.6180339887498949
Function = Callable[[Array], Array]


@dataclass(frozen=True)
class Volumes:
    """By domain."""

    whole: Array
    within_reach: Array


def model_volumes(model: DomainModel, grid: Grid, limits: Limits, feedback: Feedback) -> Volumes:
    samples, quiet, reach = model.samples_, feedback.quiet(), Reach(model, feedback)
    feedback.info(
        tr(
            "Ground is in reach up to {reach} from a sample across the structure, and farther along "
            "it. Beyond that it is extrapolated.",
            reach=feedback.length(float(f"{reach.across_structure:.2g}")),
        )
    )
    return measure_volumes(
        lambda points: model.distances(points, quiet).T,
        lambda points: limits.outside_at(points, quiet),
        lambda points: reach.gaps(points, 2) < 1,
        grid,
        (samples.points, samples.labels),
        feedback,
    )


def measure_volumes(
    fields: Function,
    outside: Function,
    is_near: Function,
    box: Grid,
    seeds: tuple[Array, Array],
    feedback: Feedback,
) -> Volumes:
    """`fields` gives (domain, point), and `outside` is negative where the model applies.

    `seeds` are points and their domains, so that no small body is overlooked.
    """
    survey = Grid(box.lower, box.upper, (STEPS,) * 3)
    places = survey.centres()
    values = fields(places)
    found = np.where(outside(places) < 0, lowest(values), len(values)).reshape(survey.array_shape)
    present = found == np.arange(len(values))[:, None, None, None]
    inside, cells = survey.locate(seeds[0])
    present[(seeds[1][inside], *cells)] = True
    axes = [
        _steepest_axis(margin.reshape(survey.array_shape), own)
        for margin, own in zip(margins(values), present)
    ]
    sizes, totals = np.zeros((2, len(values))), []
    used = sorted(set(axes))
    for axis, stage in zip(used, feedback.stages(len(used))):
        own = np.equal(axes, axis)
        starts, areas = _lines(box, axis, present[own].any(axis=3 - axis))
        along = _along_lines(fields, outside, is_near, starts, areas, box, axis, stage)
        sizes[:, own] = along[:, own]
        totals.append(along[0].sum())
    # So that the parts add up to the whole.
    sizes[:, sizes[0].argmax()] *= 1 + (totals[-1] - sizes[0].sum()) / (sizes[0].max() or 1)
    return Volumes(*sizes)


def _steepest_axis(margin: Array, present: Array) -> int:
    """The axis that crosses a domain most squarely: along a sheet, few lines would meet it."""
    rises = [np.abs(np.gradient(margin, axis=2 - axis))[present].sum() for axis in range(3)]
    return int(np.argmax(np.multiply(rises, [1, 1, 3])))  # each further axis takes as long again


def _lines(box: Grid, axis: int, shadows: Array) -> tuple[Array, Array]:
    """Where lines start, and the area that each stands for. They crowd over small domains."""
    from scipy.ndimage import maximum_filter

    shadows = maximum_filter(shadows, (1, 3, 3)).astype(float)
    shares = shadows / np.maximum(shadows.sum(axis=(1, 2), keepdims=True), 1)
    density = np.maximum(shares.max(axis=0), 1 / STEPS**2)
    # An even pattern, bent row by row to that density.
    steps, edges = np.arange(LINES), np.arange(STEPS + 1)
    by_row = np.r_[0, np.cumsum(density.sum(axis=1))]
    second = np.interp((steps + 0.5) / LINES * by_row[-1], by_row, edges)
    rows, first = second.astype(int), np.empty(LINES)
    for row, own in enumerate(density):
        by_column = np.r_[0, np.cumsum(own)]
        shifts = (steps[rows == row] + 0.5) * GOLDEN % 1
        first[rows == row] = np.interp(shifts * by_column[-1], by_column, edges)
    others, extent = np.delete(np.arange(3), axis), np.subtract(box.upper, box.lower)
    starts = np.tile(np.array(box.lower, dtype=float), (LINES, 1))
    starts[:, others] += np.c_[first, second] / STEPS * extent[others]
    areas = 1 / density[rows, first.astype(int)]
    return starts, areas * extent[others].prod() / areas.sum()


def _along_lines(
    fields: Function,
    outside: Function,
    is_near: Function,
    starts: Array,
    areas: Array,
    box: Grid,
    axis: int,
    feedback: Feedback,
) -> Array:
    """The whole volume of each domain, and that which is near the samples."""
    length = box.upper[axis] - box.lower[axis]

    def places(lines: Array, depths: Array) -> Array:
        return starts[lines] + np.outer(depths * length, np.eye(3)[axis])

    def look(lines: Array, depths: Array) -> Array:
        """Negative for the domain that is there; the last row is negative outside the model."""
        points = places(lines, depths)
        beyond = outside(points)
        own = margins(fields(points)).astype(np.float32)
        return np.r_[own, -beyond[None].astype(np.float32)]

    lines = np.repeat(np.arange(len(starts)), STEPS + 1)
    depths = np.tile(np.linspace(0, 1, STEPS + 1), len(starts))
    values = look(lines, depths)
    for done in range(HALVINGS):
        feedback.step((done + 1) / (HALVINGS + 1))
        rows = np.flatnonzero(_unsettled(values, lines, depths))
        if not len(rows):
            break
        middles = (depths[rows] + depths[rows + 1]) / 2
        values = np.insert(values, rows + 1, look(lines[rows], middles), axis=1)
        lines, depths = (
            np.insert(lines, rows + 1, lines[rows]),
            np.insert(depths, rows + 1, middles),
        )
    labels, rows = _labels(values), np.flatnonzero(np.diff(lines) == 0)
    first, second = labels[rows], labels[rows + 1]
    # Where a step has a contact, it is where the field of either side passes through zero.
    side = np.maximum(first, second)
    before, after = np.abs(values[side, rows]), np.abs(values[side, rows + 1])
    share = np.where(first == second, 0.5, before / np.maximum(before + after, 1e-30))
    sizes = (depths[rows + 1] - depths[rows]) * length * areas[lines[rows]]
    near = is_near(places(lines[rows], (depths[rows] + depths[rows + 1]) / 2))
    return np.array(
        [
            np.bincount(np.r_[first, second], np.r_[part * share, part * (1 - share)], len(values))[
                :-1
            ]
            for part in (sizes, sizes * near)
        ]
    )


def _labels(values: Array) -> Array:
    return np.where(values[-1] >= 0, lowest(values[:-1]), len(values) - 1).astype(int)


def _unsettled(values: Array, lines: Array, depths: Array) -> Array:
    """The steps that hold a contact, or lie beside a dip in a field that may reach zero."""
    joined, labels = np.diff(lines) == 0, _labels(values)
    spans = np.where(joined, np.diff(depths), 1)

    def may_dip_below_zero(field: Array) -> Array:
        slopes = np.r_[0, np.where(joined, np.diff(field) / spans, 0), 0]
        lowest_here = (slopes[:-1] <= 0) & (slopes[1:] >= 0) & (field > 0)
        steepest = np.abs([slopes[:-2], slopes[1:-1], slopes[2:]]).max(axis=0)
        near_zero = np.abs(field[:-1] + field[1:]) < 2 * steepest * spans
        return (lowest_here[:-1] | lowest_here[1:]) & near_zero

    none = labels == len(values) - 1
    dips = np.any([may_dip_below_zero(field) for field in values], axis=0) & ~(none[:-1] & none[1:])
    return joined & ((np.diff(labels) != 0) | dips | may_dip_below_zero(-values[-1]))
