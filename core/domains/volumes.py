"""Volumes from the fields themselves, whatever the size of the voxels.

Lines are drilled through the model, and their contacts are found by halving.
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
from .halving import Survey, find_crossings
from .model import DomainModel
from .reach import Reach
from .voxels import Limits

STEPS = 24  # along each axis, of the first survey and of every line
SHEET_STEPS = 96  # along a line, where several thin beds could hide between two
LINES = 2584  # a Fibonacci number, which spreads the lines most evenly
NOISE = 1e-6  # of the fields' usual size
GENTLE = 0.03  # the lines are few, so their contacts can be found more finely than a surface's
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
    turn = limits.turn
    return measure_volumes(
        lambda points: model.distances(turn.to_map(points), quiet).T,
        lambda points: limits.outside_at(points, quiet),
        lambda points: reach.gaps(turn.to_map(points), 2) < 1,
        grid,
        (turn.to_grid(samples.points), samples.labels),
        feedback,
        SHEET_STEPS if model.has_sheets else STEPS,
    )


def measure_volumes(
    fields: Function,
    outside: Function,
    is_near: Function,
    box: Grid,
    seeds: tuple[Array, Array],
    feedback: Feedback,
    steps: int = STEPS,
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
        along = _along_lines(fields, outside, is_near, starts, areas, box, axis, steps, stage)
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
    steps: int,
    feedback: Feedback,
) -> Array:
    """The whole volume of each domain, and that which is near the samples."""
    length = box.upper[axis] - box.lower[axis]

    def places(lines: Array, depths: Array) -> Array:
        return starts[lines] + np.outer(depths * length, np.eye(3)[axis])

    def look(nodes: Array, shares: Array) -> Array:
        points = places(nodes // (steps + 1), (nodes % (steps + 1) + shares) / steps)
        return np.r_[fields(points), outside(points)[None]].astype(np.float32)

    every = np.arange(len(starts) * (steps + 1))
    values = look(every, 0 * every)
    survey = Survey(values.reshape(len(values), len(starts), -1))
    nodes, around = survey.steps(1)
    noise = NOISE * float(np.abs(values[:-1]).mean())
    found = find_crossings(
        around, lambda rows, shares: look(nodes[rows], shares), noise, feedback, gentle=GENTLE
    )
    firsts, shares = np.r_[every, nodes[found.steps]], np.r_[0 * every, found.shares]
    order = np.argsort(firsts, kind="stable")
    labels = np.r_[survey.labels.ravel(), found.after][order][:-1]
    lines, whole = np.divmod(firsts[order], steps + 1)
    depths = (whole + shares[order]) / steps
    sizes = np.diff(depths) * (np.diff(lines) == 0) * length * areas[lines[:-1]]
    near = is_near(places(lines[:-1], (depths[:-1] + depths[1:]) / 2))
    return np.array([np.bincount(labels, one, len(values))[:-1] for one in (sizes, sizes * near)])
