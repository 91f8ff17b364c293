"""The surfaces whose flattening helps to predict left-out holes: horizons, and the ground."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..samples.observations import Observations
from ..warps.depth import Depth
from ..warps.tensors import exponential
from ..warps.unfolding.horizons import Horizon
from ..warps.unfolding.warp import Unfolding
from ..warps.warp import Warp
from .global_search import Evidence, sheet
from .trials import Trials

CURVED = 0.8  # of a plane's error in predicting a pick, the most that the surface may leave
FINALISTS = 3
# How many times wider than thick. A search for a direction along the beds only fits noise.
RATIOS = (4, 10, 25, 60, 150)


@dataclass(frozen=True)
class Flattening:
    warp: Warp
    log: Array  # of the transform that goes with it
    evidence: Evidence

    @property
    def transform(self) -> Array:
        return exponential(self.log)

    def error(self, blind: int | None = None) -> float:
        """In kriging the indicators of left-out holes."""
        return self.evidence.error(self.log, blind=blind)


def search_depth(
    observations: Observations, trials: Trials, feedback: Feedback
) -> list[Flattening]:
    depth = Depth.of(observations, feedback)
    if depth is None:
        return []
    scores = trials.indicator_scores(lambda points, _: (depth.forward(points), None))
    evidence = Evidence(scores, 3, feedback)
    return [Flattening(depth, sheet([0, 0, 1], ratio), evidence) for ratio in RATIOS]


def search_unfolding(found: list[Horizon], trials: Trials, feedback: Feedback) -> list[Flattening]:
    """Empty where no horizon bends smoothly."""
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
        across = unfolding.across.tolist()
        tried += [Flattening(unfolding, sheet(across, ratio), evidence) for ratio in RATIOS]
    return tried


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
