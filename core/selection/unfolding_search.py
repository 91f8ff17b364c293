"""The horizon whose unfolding best predicts left-out holes, and the anisotropy that goes with it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..warps.tensors import exponential
from ..warps.unfolding.horizons import Horizon
from ..warps.unfolding.warp import Unfolding
from .global_search import Evidence, sheet
from .trials import Trials

CURVED = 0.8  # of a plane's error in predicting a pick, the most that the surface may leave
FINALISTS = 3
# How many times wider than thick. A search for a direction along the beds only fits noise.
RATIOS = (4, 10, 25, 60, 150)


@dataclass(frozen=True)
class Unfolded:
    unfolding: Unfolding
    transform: Array
    error: float  # in kriging the indicators of left-out holes


def search_unfolding(
    found: list[Horizon], trials: Trials, to_beat: float, feedback: Feedback
) -> Unfolded | None:
    """None where no horizon bends smoothly, or none brings the error below `to_beat`."""
    ranked = []
    for horizon in found:
        feedback.check()
        unfolding = Unfolding.along(horizon)
        left = unfolding.surface.share_of_plane_error()
        if left < CURVED:
            ranked.append(((1 - left) * len(horizon.picks), unfolding))
    tried = []
    for _, rough in sorted(ranked, key=lambda pair: -pair[0])[:FINALISTS]:
        unfolding = _polished(rough, feedback)
        evidence = _evidence(trials, unfolding, feedback)
        for ratio in RATIOS:
            log = sheet(unfolding.across.tolist(), ratio)
            tried.append(Unfolded(unfolding, exponential(log), evidence.errors(log).sum()))
    return min(
        (one for one in tried if one.error < to_beat), key=lambda one: one.error, default=None
    )


def _polished(unfolding: Unfolding, feedback: Feedback) -> Unfolding:
    """With the likeliest smoothness, and without stray picks."""
    unfolding = replace(unfolding, surface=unfolding.surface.likeliest(feedback))
    kept = unfolding.without_strays()
    return kept if kept is unfolding else replace(kept, surface=kept.surface.likeliest(feedback))


def _evidence(trials: Trials, unfolding: Unfolding, feedback: Feedback) -> Evidence:
    """A left-out hole lies where the surface without its own pick would put it."""
    slips = unfolding.surface.left_out_errors()

    def placed(points: Array, holes: Array) -> tuple[Array, Array]:
        slip = np.zeros(trials.groups.count + 1)  # the last is for what is in no hole
        slip[unfolding.horizon.holes] = slips
        flat = unfolding.forward(points)
        return flat, flat + slip[np.maximum(holes, -1), None] * unfolding.across

    return Evidence(trials.indicator_scores(placed), len(unfolding.origin), feedback)
