"""Layers beside the samples, placed in the model's frame."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.geometry import points_along
from ...core.translation import tr
from ...formats.frame import Frame
from ..job import Job
from ..source import Source
from . import points
from .points import Points


@dataclass(frozen=True)
class Placer:
    """In 3D, what has no elevation lies on the `ground`."""

    job: Job
    frame: Frame
    dimensions: int
    ground: Callable[[Array], Array] | None

    def points(self, source: Source, columns: Sequence[str]) -> tuple[Points, Array]:
        z = "unused" if self.dimensions < 3 else "optional" if self.ground else "needed"
        found = points.read(self.job, source, columns, z)
        points.require_some(found)
        return found, self.draped(found.within(self.frame, self.dimensions), source)

    def along_lines(
        self, source: Source, columns: Sequence[str], step: float
    ) -> tuple[Array, Array, list[Any]]:
        if source.dimension > 1:
            raise InputError(
                tr("{name} holds polygons. Give points or lines.", name=source.parameter)
            )
        places, vectors, values = [], [], []
        flat = self.ground is not None and not source.has_z
        for shape, row in shapes_of(source, self.frame, columns, 2 if flat else self.dimensions):
            found, headings = points_along(shape, step)
            ahead, behind = (
                self.draped(found + way * headings, source) for way in (step / 4, -step / 4)
            )
            places.append(self.draped(found, source))
            vectors.append(ahead - behind)
            values += [tuple(row)] * len(found)
        return np.concatenate(places), np.concatenate(vectors), values

    def draped(self, places: Array, source: Source) -> Array:
        if places.shape[1] == self.dimensions or self.ground is None:
            return places
        heights = self.ground(places)
        if np.isnan(heights).any():
            raise InputError(
                tr(
                    "{name} has no elevations, and part of it lies off TOPOGRAPHY. Clip it to the "
                    "DEM, or give it Z values.",
                    name=source.parameter,
                )
            )
        self.job.feedback.info(
            tr("{name} has no elevations, so it lies on the ground.", name=source.parameter)
        )
        return np.c_[places, heights]


def shapes_of(
    source: Source, frame: Frame, columns: Sequence[str], dimensions: int
) -> list[tuple[Any, list[Any]]]:
    shapes = source.shapes(frame, columns, keep_z=dimensions == 3)
    if not shapes:
        raise InputError(
            tr(
                "{name} is empty. Check the layer, its selection and its filter.",
                name=source.parameter,
            )
        )
    if dimensions == 3 and not all(shape.has_z for shape, _ in shapes):
        raise InputError(
            tr(
                "{name} has no elevations. Give it Z values, for example by draping "
                "it on the topography.",
                name=source.parameter,
            )
        )
    return shapes
