"""The fields that name the hole in two tables. A row number is never one of them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from itertools import groupby, product

import numpy as np

from ...core.errors import InputError, listing
from ...core.feedback import Feedback
from ...core.samples.categories import category_name
from ...core.samples.hole_names import loose_name
from ...core.translation import tr
from ..columns import named_column, simplified, usual_columns
from ..input_table import InputTable, no_usual_name

POSSIBLE, CERTAIN = 1, 2
_MEASURES = ("x", "y", "z", "ground", "hole_length", "depth", "azimuth", "dip", "from", "to")


def hole_columns(
    collars: InputTable,
    other: InputTable,
    collar_field: str | None,
    other_field: str | None,
    parameter: str,
    feedback: Feedback,
) -> tuple[str, str]:
    """The pair with the most telling names, among those whose values bear it out."""
    firsts = _candidates(collars, collar_field, "HOLE_FIELD")
    seconds = _candidates(other, other_field, parameter)
    collar_keys = cache(lambda column: _keys(collars, column))
    other_keys = cache(lambda column: _keys(other, column))

    def likeness(pair: tuple[str, str]) -> int:
        return firsts[pair[0]] + seconds[pair[1]] + (simplified(pair[0]) == simplified(pair[1]))

    def counts_rows(pair: tuple[str, str]) -> bool:
        return seconds[pair[1]] < CERTAIN and _is_row_number(
            other_keys(pair[1]), collar_keys(pair[0]), len(other)
        )

    def support(pair: tuple[str, str]) -> float:
        """The share of names that match, or 0 where that could be chance."""
        own, theirs = collar_keys(pair[0]), other_keys(pair[1])
        share = len(own & theirs) / max(min(len(own), len(theirs)), 1)
        if firsts[pair[0]] == seconds[pair[1]] == CERTAIN:
            return share
        telling = likeness(pair) > 0 or not all(map(str.isdecimal, own))
        credible = share >= 0.5 and telling and not counts_rows(pair)
        return share if credible and (firsts[pair[0]] or len(own) >= 0.9 * _places(collars)) else 0

    pairs = sorted(product(firsts, seconds), key=likeness, reverse=True)
    bests = (max(alike, key=support) for _, alike in groupby(pairs, likeness))
    found = next(filter(support, bests), None)
    if found is None:
        # Names that match nothing are still the names: each row is then reported as an orphan.
        named = [pair for pair in pairs if firsts[pair[0]] and seconds[pair[1]]]
        found = next((pair for pair in named if collar_field or not counts_rows(pair)), None)
        if found is None or (counts_rows(found) and simplified(found[0]) != simplified(found[1])):
            raise _no_join(collars, other, named, parameter, CERTAIN in firsts.values())
    for given, name, column in zip((collar_field, other_field), ("HOLE_FIELD", parameter), found):
        if not given:
            feedback.info(tr("{parameter} is '{name}'.", parameter=name, name=column))
    return found


def _keys(table: InputTable, column: str) -> set[str]:
    return {loose_name(name) for name in map(category_name, set(table.columns[column])) if name}


def _candidates(table: InputTable, given: str | None, parameter: str) -> dict[str, int]:
    """Each column that may name the hole, and how strongly its own name says so."""
    if given:
        return {named_column(table.names, given, parameter): CERTAIN}
    measures = usual_columns(table.names, *_MEASURES)
    found = dict.fromkeys(usual_columns(table.names, "hole"), CERTAIN)
    found.update(dict.fromkeys(usual_columns(table.names, "identifier"), POSSIBLE))
    return {**found, **{name: 0 for name in table.names if name not in (*found, *measures)}}


def _is_row_number(values: set[str], collars: set[str], rows: int) -> bool:
    """A different whole number in every row: unless they are sparse, and all name a collar."""
    if len(values) < rows or not all(value.isdecimal() for value in values):
        return False
    numbers = [int(value) for value in values]
    return max(numbers, default=0) <= 2 * rows + 1 or not values <= collars


def _places(collars: InputTable) -> int:
    """About how many holes there are, which a column of their names must tell apart."""
    if collars.points is not None:
        plan = collars.points[:, :2]
        return len(np.unique(plan[np.isfinite(plan).all(axis=1)], axis=0))
    return max(
        (len(_keys(collars, name)) for name in usual_columns(collars.names, "x", "y")), default=0
    )


def _no_join(
    collars: InputTable,
    other: InputTable,
    numbered: Sequence[tuple[str, str]],
    parameter: str,
    given: bool,
) -> InputError:
    if numbered:
        return InputError(
            tr(
                "'{name}' has a different number in each row of {table}, so it counts rows and does "
                "not name holes. Set HOLE_FIELD, and {parameter} to one of: {fields}.",
                name=numbered[0][1],
                table=other.name,
                parameter=parameter,
                fields=listing(other.names, 30),
            )
        )
    if given:
        return no_usual_name(other.name, parameter, other.names)
    return no_usual_name(collars.name, "HOLE_FIELD", collars.names)
