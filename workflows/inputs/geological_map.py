"""Polygons as the samples: a geological map, draped on the topography."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.geometry import parts
from ...core.samples.categories import category_name
from ...core.samples.cleaning import SKIPPED, Samples
from ...core.samples.constraints import Constraints, Contacts
from ...core.samples.drawings import map_spacing, paired_samples
from ...core.samples.terrain import Terrain
from ...core.translation import tr
from ...formats.coordinates import Coordinates
from ...formats.frame import Frame
from ..job import Job
from ..source import Source
from . import points, vertical


@dataclass(frozen=True)
class GeologicalMap:
    frame: Frame
    places: Array  # first the pairs, which lie across contacts
    categories: list[str]
    pairs: int
    terrain: Terrain | None

    def marked(self, samples: Samples) -> Samples:
        """Each sample is a hole of its own, or the chains along contacts would pass for holes."""
        return replace(
            samples, holes=np.arange(samples.observed), mapped=True, terrain=self.terrain
        )

    def contacts(self, samples: Samples) -> Constraints:
        """In 3D, where beds follow them down. The edge of the map has none."""
        rows = samples.sample_of_row[: 2 * self.pairs].reshape(-1, 2)
        rows = rows[(rows != SKIPPED).all(axis=1)]
        rows = rows[samples.labels[rows[:, 0]] != samples.labels[rows[:, 1]]]
        if self.terrain is None or not len(rows):
            return Constraints()
        names = [(samples.names[one], samples.names[other]) for one, other in samples.labels[rows]]
        return Constraints(contacts=Contacts(samples.points[rows].mean(axis=1), names))


def read(job: Job, source: Source, field: str, z: str, frame: Frame | None) -> GeologicalMap:
    """`z` is "needed", "optional" or "unused"."""
    if z == "needed" and not job.given("TOPOGRAPHY"):
        raise InputError(
            tr(
                "INPUT is a map of polygons. For a 3D model, give a DEM as TOPOGRAPHY to drape it on."
            )
        )
    if frame is None:
        corners = np.reshape([shape.bounds for shape, _ in source.shapes(None, [])], (-1, 2))
        frame = job.choose_frame(points.read_crs(job, source, False), Coordinates("INPUT", corners))
    polygons, names = _named_polygons(job, source, field, frame)
    spacing = map_spacing(polygons)
    places, categories, pairs = paired_samples(polygons, names, spacing, None, job.feedback)
    job.feedback.info(
        tr(
            "The map has {count:,} polygons. Their contacts are followed in steps of {step}.",
            count=len(polygons),
            step=job.feedback.length(float(f"{spacing:.2g}")),
        )
    )
    dem = None if z == "unused" else vertical.open_ground(job, frame)
    if dem is None:
        return GeologicalMap(frame, places, categories, pairs, None)
    heights = dem.heights(places)
    known = np.isfinite(heights)
    known[: 2 * pairs] = np.repeat(known[: 2 * pairs].reshape(-1, 2).all(axis=1), 2)
    if not known.any():
        raise InputError(
            tr("TOPOGRAPHY has no heights over the model. Check its extent and its CRS.")
        )
    if not known.all():
        job.feedback.warn(
            tr(
                "{share:.0%} of the map has no height in TOPOGRAPHY, and is not used.",
                share=max(1 - known.mean(), 0.01),
            )
        )
    draped, kept = np.c_[places, heights][known], np.array(categories)[known].tolist()
    return GeologicalMap(
        frame, draped, kept, int(known[: 2 * pairs].sum()) // 2, Terrain.under(draped, dem.heights)
    )


def _named_polygons(
    job: Job, source: Source, field: str, frame: Frame
) -> tuple[list[Any], list[str]]:
    found = [
        (polygon, category_name(value))
        for shape, (value,) in source.shapes(frame, [field])
        for polygon in parts(shape, "Polygon")
        if polygon.area
    ]
    named = [one for one in found if one[1]]
    if not named:
        raise InputError(tr("No polygon of INPUT has a category. Check the category field."))
    if len(named) < len(found):
        job.feedback.warn(
            tr(
                "Skipped {count:,} polygon(s) with an empty category.",
                count=len(found) - len(named),
            )
        )
    return [one[0] for one in named], [one[1] for one in named]
