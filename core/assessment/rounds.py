"""What each round of local refinement did to the model."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass

import numpy as np

from ..anisotropy.unfolding.warp import folded_back
from ..domains.classification import lowest
from ..domains.fitting import Fit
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


def rounds(fit: Fit, feedback: Feedback) -> Iterator[Round]:
    """Replays the refinement, on a grid of its own over the samples."""
    if fit.refinement is None:
        return
    points, history = fit.contest.points, fit.refinement.history
    grid, fields = (
        survey_grid(points, CELLS[points.shape[1]], fit.transform),
        copy(fit.refinement.fields),
    )
    fields.forget_parts()
    earlier = None
    for number, (transforms, stage) in enumerate(zip(history, feedback.stages(len(history)))):
        refitted = fields.refit(transforms, stage.span(0, 0.5))
        values = folded_back(fields, fit.unfolding).on_grid(grid, stage.span(0.5, 1))
        values = np.concatenate([values, -values]) if fit.contest.mirrored else values
        winners = lowest(values)
        changed = 0 if earlier is None else int((winners != earlier).sum())
        yield Round(number, refitted, grid.size, changed, shapes(grid, values))
        earlier = winners
