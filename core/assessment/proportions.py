"""The share of the ground that each domain takes, beside that of a nearest-neighbour model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..classification import lowest
from ..domains.model import DomainModel
from ..feedback import LOGGING, Feedback
from ..grid import padded_bounds
from ..neighbours import nearest_rows
from .shapes import Shape, shapes, survey_grid

CELLS = {2: 90_000, 3: 400_000}
# A domain has ballooned where it exceeds its nearest-neighbour share by both of these.
BALLOON_FACTOR, BALLOON_SHARE = 1.25, 0.02


@dataclass(frozen=True)
class Proportion:
    name: str
    modelled: float
    nearest: float  # taken as unbiased
    shape: Shape

    @property
    def has_ballooned(self) -> bool:
        return self.modelled > max(BALLOON_FACTOR * self.nearest, self.nearest + BALLOON_SHARE)


def proportions(model: DomainModel, feedback: Feedback = LOGGING) -> list[Proportion]:
    """Over the default extent of a model: the samples, with a margin."""
    samples = model.samples_
    corners: Array = np.array([samples.points.min(axis=0), samples.points.max(axis=0)])
    corners[:, :2] = padded_bounds(samples.points, None)
    grid = survey_grid(corners, CELLS[model.dimensions], model.fits_[-1].transform)
    fields = model.evaluate(grid, feedback)
    nearest = samples.labels[nearest_rows(samples.points, grid.centres(), feedback)]
    counts = [
        np.bincount(labels.ravel(), minlength=len(fields)) / grid.size
        for labels in (lowest(fields), nearest)
    ]
    return [
        Proportion(*values)
        for values in zip(
            samples.names, counts[0].tolist(), counts[1].tolist(), shapes(grid, fields)
        )
    ]
