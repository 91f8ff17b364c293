"""What each round of local refinement did to the model."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..classification import lowest
from ..estimators.estimator import Fitted
from ..feedback import Feedback
from .shapes import Shape, shapes, survey_grid

CELLS = {2: 60_000, 3: 400_000}


@dataclass(frozen=True)
class Round:
    number: int  # 0 is the start
    parts_refitted: int
    cells: int
    cells_changed: int
    shapes: list[Shape]  # by side


def rounds(fit: Fitted, feedback: Feedback) -> Iterator[Round]:
    """Replays the refinement, on a grid of its own over the samples."""
    points, earlier = fit.observations.points, None
    grid = survey_grid(points, CELLS[points.shape[1]], fit.transform)
    for number, (refitted, fields) in enumerate(fit.rounds(feedback)):
        values = fields.on_grid(grid, feedback.without_progress())
        values = np.concatenate([values, -values]) if fit.observations.mirrored else values
        winners = lowest(values)
        changed = 0 if earlier is None else int((winners != earlier).sum())
        yield Round(number, refitted, grid.size, changed, shapes(grid, values))
        earlier = winners
