"""The ground that samples speak for, and that which is extrapolated."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .. import linalg
from ..arrays import Array, diameter
from ..feedback import Feedback
from ..grid import Grid
from ..neighbours import nearest_distance, search_tree
from ..samples.grouping import find_groups
from .evaluation import SHEETS
from .footprint import outline_below_zero
from .model import DomainModel


class Reach:
    """No farther from a sample than the holes are apart, as the model measures distance."""

    def __init__(self, model: DomainModel, feedback: Feedback) -> None:
        sheets = [fit for fit in model.fits_ if fit.kind in SHEETS]
        samples, self._fit, self._feedback = (
            model.samples_,
            (sheets or model.fits_)[-1],
            feedback.quiet(),
        )
        observed = samples.points[: samples.observed]
        measured = self._fit.measured(observed, self._feedback)
        groups = find_groups(observed, samples.hole_numbers[: samples.observed], self._feedback)
        self._tree, self._gap = search_tree(measured), groups.usual_gap(measured)
        if groups.are_holes:  # among very flat beds, holes seem closer than the samples down them
            order = groups.along_holes(observed)
            steps = np.linalg.norm(np.diff(measured[order], axis=0), axis=1)
            steps = steps[np.diff(groups.of[order]) == 0]
            self._gap = max(self._gap, float(np.percentile(np.r_[steps, 0], 90)) / 2)
        self._measure, self._stretch = (
            self._fit.measured,
            linalg.largest_stretch(self._fit.transform),
        )
        if samples.terrain:  # a map is sampled everywhere, and what counts is the depth under it
            self._measure, self._stretch = lambda points, feedback: points, 1.0
            self._tree, self._gap = search_tree(observed), samples.terrain.depth / 2
        elif samples.mapped:
            self._gap = max(self._gap, 0.03 * diameter(measured))

    @property
    def across_structure(self) -> float:
        return self._gap / self._stretch

    def gaps(self, points: Array, most: float) -> Array:
        """The distance to the nearest sample, in gaps between holes, up to `most`."""
        measured = self._measure(points, self._feedback)
        return nearest_distance(self._tree, measured, self._feedback, most * self._gap) / self._gap

    def far_ground(self, grid: Grid, places: Array, levels: Sequence[float]) -> list[Any]:
        """For each count of gaps, the polygons beyond it on a 2D grid whose cells lie at `places`."""
        from scipy.ndimage import gaussian_filter, grey_opening

        gaps = self.gaps(places, 1.5 * max(levels)).reshape(grid.array_shape)
        # Or the outlines would be scalloped from one sample of a hole to the next.
        gaps = gaussian_filter(grey_opening(gaps, 7), 1.5)
        return [outline_below_zero(grid, level - gaps) for level in levels]
