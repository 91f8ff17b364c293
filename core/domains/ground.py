"""The ground without a DEM: a surface through the collars."""

from __future__ import annotations

import numpy as np

from ..errors import listing
from ..feedback import Feedback
from ..interpolation.interpolator import Interpolator
from ..neighbours import median_spacing
from ..samples.cleaning import Samples
from ..samples.collars import depths_along, surface_collars
from ..samples.grouping import SampleGroups, find_groups
from ..translation import tr
from ..warps.depth import ground_through

GROUNDS = ("auto", "none")
APART = 3  # in steps between samples, how far apart unnamed holes must be
RAISINGS = 5


def drilled_holes(samples: Samples, feedback: Feedback) -> SampleGroups | None:
    """The holes. The rows of a lattice are in line too, but no farther apart than their points."""
    points = samples.points[: samples.observed]
    groups = find_groups(points, samples.hole_numbers[: samples.observed], feedback)
    if groups.are_holes and samples.holes is None:
        return groups if groups.usual_gap(points) > APART * median_spacing(points) else None
    return groups if groups.are_holes else None


def collar_ground(
    samples: Samples, groups: SampleGroups, feedback: Feedback
) -> Interpolator | None:
    """None where no hole starts at the surface."""
    points = samples.points[: samples.observed]
    depths = depths_along(points, groups.of, samples.depths)
    collars, surface = surface_collars(points, groups.of, depths)
    if not len(collars):
        feedback.info(tr("Every hole starts underground, so there is no ground to cut the model."))
        return None
    feedback.info(
        tr(
            "The ground is a surface through {count:,} collars, and what is above it is removed. "
            "Give TOPOGRAPHY for a truer one, or GROUND=none.",
            count=len(collars),
        )
    )
    if len(collars) < groups.count:
        feedback.info(
            tr(
                "{count:,} collar(s) seem to be underground or at the foot of a cliff, and do not "
                "shape the ground. {names}",
                count=groups.count - len(collars),
                names=listing(
                    np.unique(samples.hole_of_each()[~np.isin(groups.of, surface)]).tolist()
                ),
            )
        )
    ground, tolerance = ground_through(collars), 1e-3 * np.ptp(points[:, 2])
    # A hole that runs under a hill, or a control point, shows that the ground is at least so high.
    holes = np.r_[groups.of, groups.count + np.arange(samples.interpreted)]
    for _ in range(RAISINGS):
        rises = samples.points[:, 2] - ground.predict(samples.points[:, :2], feedback.quiet())
        order = np.argsort(-rises, kind="stable")[: (rises > tolerance).sum()]
        if not len(order):
            break
        highest = samples.points[order[np.unique(holes[order], return_index=True)[1]]]
        collars = np.r_[collars, highest + np.array([0, 0, tolerance])]
        ground = ground_through(collars)
    return ground


def thinnest_bed(samples: Samples, groups: SampleGroups) -> float:
    """The usual height of an intercept of the thinnest unit that several holes meet."""
    points, labels = samples.points[: samples.observed], samples.labels[: samples.observed]
    order = groups.along_holes(points)
    holes, labels = groups.of[order], labels[order]
    steps = np.linalg.norm(np.diff(points[order], axis=0), axis=1) * (np.diff(holes) == 0)
    starts = np.flatnonzero(np.r_[True, (np.diff(holes) != 0) | (np.diff(labels) != 0)])
    lengths = np.add.reduceat((np.r_[0, steps] + np.r_[steps, 0]) / 2, starts)
    runs = (lengths[(labels[starts] == label) & (lengths > 0)] for label in np.unique(labels))
    return min((float(np.median(own)) for own in runs if len(own) >= 3), default=np.inf)
