"""Control points: what the geologist draws, added to the samples and marked as interpreted."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from shapely.geometry import Polygon

from .. import linalg
from ..arrays import Array, as_points, diameter
from ..coincident import RESOLUTION
from ..errors import listing
from ..feedback import LOGGING, Feedback
from ..geometry import contains, points_along
from ..neighbours import nearest_distance, search_tree
from ..translation import tr
from .categories import category_name, matching, require_few_enough, sorted_names
from .cleaning import Samples, clean_samples
from .drawings import lattice_over
from .suspicions import position_text


def with_control(
    samples: Samples, points: ArrayLike, categories: Iterable[object], feedback: Feedback = LOGGING
) -> Samples:
    """Control points come after the samples. One that falls on a sample gives way to it."""
    extra = clean_samples(
        as_points(points, samples.points.shape[1]),
        categories,
        feedback=feedback.quiet(),
        allow_single=True,
        keep_case=True,
    )
    apart = nearest_distance(
        search_tree(samples.points), extra.points
    ) > 10 * RESOLUTION * diameter(samples.points)
    if not apart.all():
        feedback.warn(
            tr(
                "{count:,} control point(s) lie on a sample, which is used instead.",
                count=int((~apart).sum()),
            )
        )
    spelled = [samples.modelled_name(name) for name in extra.names]
    new = [name for name in map(samples.grouped, extra.names) if not matching(samples.known, name)]
    if new:
        feedback.warn(
            tr("These categories are only in the control layer: {names}.", names=listing(new))
        )
    added = [spelled[label] for label in extra.labels[apart]]
    names = sorted_names({*samples.names, *added})
    require_few_enough(names)
    labels = np.array([names.index(name) for name in samples.names])[samples.labels]
    feedback.info(tr("Added {count:,} interpreted control point(s).", count=len(added)))
    return replace(
        samples,
        points=np.concatenate([samples.points, extra.points[apart]]),
        labels=np.r_[labels, [names.index(name) for name in added]].astype(int),
        names=names,
        known=sorted_names({*samples.known, *new}),
        interpreted=samples.interpreted + len(added),
    )


def points_in_polygon(polygon: Any, spacing: float) -> Array:
    """A lattice inside, and a row just within the outline. With Z, in the polygon's own plane."""
    flat, centre, axes = _flattened(polygon)
    if flat.is_empty:
        return centre[None]
    step = min(max(spacing, flat.area**0.5 / 20, flat.length / 200), flat.length / 12)
    core = flat.buffer(-min(step / 10, flat.area / flat.length / 2), join_style=2)
    lattice = lattice_over([flat], step, 0)
    inside = [
        lattice[contains(core.buffer(-step / 3), lattice)],
        points_along(core.boundary, step)[0],
    ]
    return centre + np.concatenate(inside) @ axes


def warn_of_covered(
    samples: Samples, polygons: Iterable[tuple[Any, object]], spacing: float, feedback: Feedback
) -> None:
    """Of samples within a polygon of another category; in 3D, within half a `spacing` of it."""
    points, covered = samples.points[: samples.observed], np.zeros(samples.observed, dtype=bool)
    names = np.array(samples.names)[samples.labels[: samples.observed]]
    for polygon, category in polygons:
        flat, centre, axes = _flattened(polygon)
        if flat.is_empty or not (name := category_name(category)):
            continue
        places = (points - centre) @ axes.T
        near = np.linalg.norm(points - centre - places @ axes, axis=1) < spacing / 2
        near &= names != samples.modelled_name(name)
        covered[near] |= contains(flat, places[near])
    if covered.any():
        holes = samples.holes_of(np.flatnonzero(covered))
        feedback.warn(
            tr(
                "Control is drawn over {count:,} sample(s) of another category, at: {places}. The "
                "samples win, so the model is ragged there. Draw around them, or correct them.",
                count=int(covered.sum()),
                places=listing(holes or map(position_text, points[covered][:6]), 5),
            )
        )


def _flattened(polygon: Any) -> tuple[Any, Array, Array]:
    """The polygon in its own plane, and the origin and axes of that."""
    rings = [np.asarray(ring.coords) for ring in (polygon.exterior, *polygon.interiors)]
    centre = rings[0].mean(axis=0)
    axes = linalg.svd(rings[0] - centre, full_matrices=False)[2][:2] if polygon.has_z else np.eye(2)
    shell, *holes = ((ring - centre) @ axes.T for ring in rings)
    return Polygon(shell, holes).buffer(0), centre, axes
