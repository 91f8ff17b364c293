"""Small bodies around the samples that a sheet cannot honour."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...feedback import Feedback
from ...neighbours import nearest_distance, nearest_rows, search_tree
from ...samples.observations import Observations
from ...storage import storable


@storable("pods")
@dataclass(frozen=True)
class Pods:
    """Each reaches halfway to the nearest sample of another side."""

    points: Array
    sides: Array
    radii: Array
    transform: Array

    @classmethod
    def of(
        cls,
        observations: Observations,
        fields: Callable[[Array], Array],
        transform: Array,
        feedback: Feedback,
    ) -> Pods:
        rows = observations.plain_rows
        points, sides = observations.points[rows], observations.labels[rows, 0]
        wrong = fields(points).argmin(axis=0) != sides
        measured, radii = points @ transform.T, np.zeros(len(rows))
        for side in np.unique(sides[wrong]):
            own = wrong & (sides == side)
            if (sides != side).any():
                others = search_tree(measured[sides != side])
                radii[own] = nearest_distance(others, measured[own], feedback) / 2
        return cls(points[wrong], sides[wrong], radii[wrong], transform)

    def impose(self, fields: Array, points: Array, feedback: Feedback) -> None:
        """On (side, point), in place."""
        for side in np.unique(self.sides):
            own = self.sides == side
            centres, radii = self.points[own] @ self.transform.T, self.radii[own]
            measured = points @ self.transform.T
            # With one more axis, the nearest centre is that of the ball which holds the point.
            lifted = np.c_[centres, np.sqrt(radii.max() ** 2 - radii**2)]
            rows = nearest_rows(lifted, np.c_[measured, np.zeros(len(points))], feedback)
            outside = np.linalg.norm(measured - centres[rows], axis=1) - radii[rows]
            lowered = np.minimum(fields[side], outside)
            np.maximum(fields, -outside, out=fields)
            fields[side] = lowered
