"""Copies of input features with fields added."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsGeometry, QgsPoint

from ...core.arrays import Array
from ...core.translation import tr
from ...formats.names import unique_name
from ..compat import WkbType
from ..inputs.source import Source
from ..job import Job
from .layers import Row


def fields_beside(
    job: Job, source: Source, added: Sequence[QgsField], without: Collection[str] = ()
) -> list[QgsField]:
    """The source's fields, then the added ones. On a clash, the source's is renamed."""
    new_names = {field.name().casefold() for field in added}
    kept = [QgsField(field) for field in source.fields if field.name() not in without]
    for field in kept:
        if field.name().casefold() in new_names:
            renamed = unique_name(f"{field.name()[:7]}_in", [*source.names, *new_names])
            job.feedback.warn(
                tr(
                    "The input's field '{name}' is called '{renamed}' in the output.",
                    name=field.name(),
                    renamed=renamed,
                )
            )
            field.setName(renamed)
    return [*kept, *added]


def point_type(coordinates: Array) -> Any:
    return WkbType.PointZ if coordinates.shape[1] == 3 else WkbType.Point


def point_rows(
    source: Source,
    features: Array,
    coordinates: Array,
    added: Sequence[list[Any]],
    without: Collection[str] = (),
) -> Iterator[Row]:
    """A point for each row of `coordinates`, with the attributes of the feature of its id."""
    kept = [index for index, name in enumerate(source.names) if name not in without]
    places, rows = coordinates.tolist(), rows_by_id(features)
    for feature in source.features(geometry=False):
        attributes = feature.attributes()
        for row in rows.get(feature.id(), ()):
            yield QgsGeometry(QgsPoint(*places[row])), [attributes[i] for i in kept] + added[row]


def rows_by_id(features: Array) -> dict[int, range]:
    """Where each feature's points are, given their ids in ascending order."""
    ids, starts = np.unique(features, return_index=True)
    return dict(
        zip(ids.tolist(), map(range, starts.tolist(), [*starts[1:].tolist(), len(features)]))
    )
