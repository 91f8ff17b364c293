"""The `sd_` fields that carry signed distances from one algorithm to the next."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.arrays import Array
from ..core.samples.categories import category_name
from ..formats.names import unique_name

PREFIX = "sd_"
# Holds each point's category in full, since a shapefile cuts field names to ten bytes.
INSIDE_FIELD = "inside_of"


def is_distance_field(name: str) -> bool:
    return name.casefold().startswith(PREFIX)


def field_names(categories: Sequence[str], suffix: str) -> list[str]:
    """Distinct names that the format with this file suffix can hold."""
    most_bytes = 10 if suffix in (".shp", ".dbf") else 63
    names: list[str] = []
    for category in categories:
        names.append(unique_name(PREFIX + category, names, most_bytes))
    return names


def category_of(field: str, values: Array, inside_of: Array | None) -> str:
    """The category whose distances a field holds: that of the points where it is negative."""
    if not is_distance_field(field):
        return field
    if inside_of is not None:
        names = {category_name(value) for value in set(inside_of[values < 0].tolist())} - {""}
        if len(names) == 1:
            return names.pop()
    return field[len(PREFIX) :]
