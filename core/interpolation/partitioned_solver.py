"""Any number of samples: a global fit to a few of them, then local fits to what it leaves.

A part that sees only a hole or two knows nothing of the body around it. Two things make up for
that. The coarse level carries the large shapes. And each part borrows samples from beyond its box,
ever more thinly with distance, which stand in for all the others.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, chunks, diameter
from ..coincident import distinct_locations
from ..feedback import LOGGING, Feedback
from ..neighbours import nearest_distance, nearest_several, search_tree
from ..storage import storable
from ..thinning import coarse_to_fine
from ..threads import map_threads
from .expansion import Expansion
from .global_solver import solve_global, solve_linear
from .kriging_model import Derivatives, KrigingModel
from .partition import BATCH, Partition
from .targets import Scatter, Targets

COARSE = 3000  # samples in the global level
GROWTH = 0.2
# By dimensions. On a map the fast sum makes large parts cheap to evaluate; in 3D it does not.
PART = {2: 800, 3: 350}  # most samples within a grown box
BORROWED = {2: 200, 3: 70}  # from each level of thinning
THINNING = 4  # how many times fewer samples each level has
MOST_LEVELS = 4
COARSE_SHARE = 0.8  # of the allowed error


@storable("partitioned_field")
@dataclass(frozen=True)
class PartitionedField:
    coarse: Expansion
    partition: Partition  # of the stretched space, as are the parts
    parts: list[Expansion]

    @property
    def added_nugget(self) -> float:
        return max(part.added_nugget for part in (self.coarse, *self.parts))

    @property
    def drift_is_reduced(self) -> bool:
        return self.coarse.drift_is_reduced

    def exact(self, points: Array, feedback: Feedback = LOGGING) -> Array:
        return self.evaluate(Scatter.of(points), np.zeros(1), feedback).T

    def evaluate(self, targets: Targets, allowed: Array, feedback: Feedback = LOGGING) -> Array:
        """(field, *targets.shape), each field within its `allowed` error of the dense sums."""
        result = self.coarse.evaluate(targets, COARSE_SHARE * allowed, feedback.span(0, 0.2))
        quiet = feedback.without_progress()

        def local(index: int, inside: Targets) -> Array:
            return self.parts[index].evaluate(inside.alone(), (1 - COARSE_SHARE) * allowed, quiet)

        stretched = targets.transformed(self.coarse.model.transform)
        result += self.partition.blend(
            stretched, len(result), local, feedback.span(0.2, 1)
        ).reshape(result.shape)
        return result


def solve_partitioned(
    points: Array,
    values: Array,
    model: KrigingModel,
    feedback: Feedback = LOGGING,
    derivatives: Derivatives | None = None,
) -> PartitionedField:
    from scipy.spatial.distance import cdist

    stretched = points @ model.transform.T
    order = coarse_to_fine(stretched, feedback)
    points, stretched, values = points[order], stretched[order], values[order]
    coarse_count = min(COARSE, max(len(points) // THINNING, min(len(points), 100)))
    coarse = solve_global(
        points[:coarse_count], values[:coarse_count], model, feedback.span(0, 0.05), derivatives
    )
    residuals = values - coarse.nearly_exact(points, feedback)
    # With a nugget, what the coarse level leaves at its own samples is already accounted for.
    residuals[:coarse_count] = 0
    feedback.step(0.2)
    partition = Partition(stretched, PART[points.shape[1]], GROWTH, feedback)
    borrowed = _borrowed(
        stretched, np.array([box.centre for box in partition.boxes]), coarse_count, feedback
    )
    plain = replace(model, transform=np.eye(points.shape[1]), degree=model.kernel.least_degree)
    quiet = feedback.without_progress()
    # The coarse level honours the derivatives, so the parts must add nothing to them.
    level = derivatives and replace(
        derivatives.transformed(model.transform), values=0 * derivatives.values
    )

    def fit(index: int, pins: tuple[Array, Array] | None = None) -> Expansion:
        box = partition.boxes[index]
        chosen = np.sort(np.concatenate([box.members, borrowed[index]]))
        chosen = chosen[np.diff(chosen, prepend=-1) > 0]
        places, wanted = stretched[chosen], residuals[chosen]
        if pins:
            own_pins = ((pins[0] >= box.lower) & (pins[0] <= box.upper)).all(axis=1)
            places, wanted = np.r_[places, pins[0][own_pins]], np.r_[wanted, pins[1][own_pins]]
        if plain.is_plain and not level:
            quiet.check()
            if part := solve_linear(places, cdist(places, places), wanted, plain):
                return part
        return solve_global(
            places, wanted, plain, quiet, level and level.within(box.lower, box.upper)
        )

    parts: list[Expansion] = []
    boxes = range(len(partition.boxes))
    for batch in map_threads(
        lambda rows: list(map(fit, boxes[rows])), chunks(len(boxes), min(BATCH, len(boxes) // 16))
    ):
        parts += batch
        feedback.step(0.25 + 0.75 * len(parts) / len(boxes))
    field = PartitionedField(coarse, partition, parts)
    if derivatives and level:
        # Blending adds a slope wherever parts differ, so at each derivative they are made to agree.
        sites = distinct_locations(derivatives.points)[0]
        sites = sites[nearest_distance(search_tree(points), sites) > 1e-7 * diameter(points)]
        if len(sites):
            pins = sites @ model.transform.T, field.exact(sites, quiet) - coarse.exact(sites, quiet)
            touched = [
                index
                for index, box in enumerate(partition.boxes)
                if level.within(box.lower, box.upper)
            ]
            for index, part in zip(touched, map_threads(lambda index: fit(index, pins), touched)):
                parts[index] = part
    return field


def _borrowed(points: Array, centres: Array, coarse_count: int, feedback: Feedback) -> Array:
    """For each centre, its nearest samples in each of a few ever thinner sets."""
    count, most = len(points), BORROWED[points.shape[1]]
    thinnest = max(coarse_count / THINNING, most)
    # However many samples there are, a part borrows from no more levels, so cost stays linear.
    levels = int(np.clip(math.ceil(math.log(count / thinnest, THINNING)), 1, MOST_LEVELS))
    ratio = max(THINNING, (count / thinnest) ** (1 / levels))
    # Levels that are farther apart have fewer samples in common, so each needs to give fewer.
    most = round(most * math.sqrt(THINNING / ratio))
    found = []
    for level in range(1, levels + 1):
        feedback.check()
        kept = points[: math.ceil(count / ratio**level)]
        nearest = nearest_several(search_tree(kept), centres, min(most, len(kept)))[1]
        found.append(nearest.reshape(len(centres), -1))
    return np.hstack(found)
