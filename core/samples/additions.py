"""New samples and constraints, added to those of a model that was fitted before."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array, as_points, diameter
from ..coincident import RESOLUTION
from ..errors import listing
from ..feedback import Feedback
from ..neighbours import nearest_distance, search_tree
from ..translation import tr
from .cleaning import Samples, clean_samples
from .control import with_control
from .suspicions import warn_if_far


def with_samples(old: Samples, new: Samples, feedback: Feedback) -> Samples:
    """A hole that is given again replaces the old one, and a sample replaces one in its place.

    So `new` may be the latest holes alone, or the whole table as it now stands.
    """
    as_points(new.points, old.points.shape[1])
    old_holes, new_holes = old.hole_of_each(), new.hole_of_each()
    reach = 10 * RESOLUTION * diameter(old.points)
    kept = nearest_distance(search_tree(new.points), old.points[: old.observed], feedback) > reach
    kept &= ~np.isin(old_holes, [name for name in new.hole_names if name])
    feedback.info(
        tr(
            "{new:,} sample(s) are added to the model's, and replace {old:,} of them.",
            new=len(new.points),
            old=int((~kept).sum()),
        )
    )
    names = np.array([old.modelled_name(name) for name in new.names])[new.labels]
    if unknown := sorted(set(names.tolist()) - set(old.names)):
        feedback.warn(
            tr(
                "The model did not have these categories: {names}. Check their spelling against: "
                "{known}.",
                names=listing(unknown),
                known=listing(old.names, 30),
            )
        )
    warn_if_far(old.points, new.points, "INPUT", feedback)
    # Holes that are only partly named are better all recognised from their geometry.
    named = new.holes is not None and (old.holes is not None or not kept.any())
    merged = clean_samples(
        np.r_[old.points[: old.observed][kept], new.points],
        [*_names(old)[: old.observed][kept], *names],
        feedback=feedback.quiet(),
        allow_single=True,
        holes=[*old_holes[kept], *new_holes] if named else None,
        keep_case=True,
    )
    if old.depths is not None or new.depths is not None:
        merged = merged.with_depths(np.r_[_depths(old)[kept], _depths(new)])
    known = sorted({*old.known, *(name for name in merged.names if old.target is None)})
    logs = [log for log in old.logs if log.name not in new.hole_names]
    merged = replace(merged, target=old.target, known=known, groups=old.groups, logs=logs)
    merged = replace(merged, terrain=old.terrain)
    if not old.interpreted:
        return merged
    control = slice(old.observed, None)
    return with_control(merged, old.points[control], _names(old)[control], feedback.quiet())


def _depths(samples: Samples) -> Array:
    return np.full(samples.observed, np.nan) if samples.depths is None else samples.depths


def _names(samples: Samples) -> Array:
    return np.array(samples.names)[samples.labels]
