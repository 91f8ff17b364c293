"""Copies of input features with fields added."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.translation import tr
from ...formats.names import unique_name
from ..job import Job
from ..results import Row, point_wkb
from ..source import Source


def fields_beside(
    job: Job, source: Source, added: Mapping[str, type], without: Collection[str] = ()
) -> dict[str, Any]:
    """The source's fields, then the added ones. On a clash, the source's is renamed."""
    new_names = {name.casefold() for name in added}
    kept: dict[str, Any] = {}
    for name in (name for name in source.names if name not in without):
        renamed = name
        if name.casefold() in new_names:
            renamed = unique_name(f"{name[:7]}_in", [*source.names, *new_names, *kept])
            job.feedback.warn(
                tr(
                    "The input's field '{name}' is called '{renamed}' in the output.",
                    name=name,
                    renamed=renamed,
                )
            )
        kept[renamed] = source.fields[name]
    return {**kept, **added}


def point_type(coordinates: Array) -> Any:
    return "PointZ" if coordinates.shape[1] == 3 else "Point"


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
    for feature, _, attributes in source.rows(geometry=False):
        for row in rows.get(feature, ()):
            yield point_wkb(places[row]), [attributes[i] for i in kept] + added[row]


def rows_by_id(features: Array) -> dict[int, range]:
    """Where each feature's points are, given their ids in ascending order."""
    ids, starts = np.unique(features, return_index=True)
    return dict(
        zip(ids.tolist(), map(range, starts.tolist(), [*starts[1:].tolist(), len(features)]))
    )
