"""A contact that is drawn beside the model's own takes the ground between the two with it.

A contact alone says where two domains touch. Far from the old one, that would only open a sliver.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from shapely.geometry import MultiPoint
from shapely.ops import unary_union

from ..arrays import Array
from ..geometry import parts

STATIONS, STEPS = 25, 60  # along the line; and to each side, as far as the line is long
CLEAR = 0.15  # of the way to the old contact, what is left to the drawn one


def swept_ground(
    predict: Callable[[Array], Array], line: Any, pair: Sequence[str]
) -> list[tuple[str, Any]]:
    """The polygons that change hands, each with its new domain. `predict` takes 2D points."""
    along = np.linspace(0, line.length, STATIONS)
    stations = np.array([line.interpolate(distance).coords[0][:2] for distance in along])
    steps = np.gradient(stations, axis=0)[:, ::-1] * (1, -1) * (STATIONS - 1) / STEPS
    probes = stations[:, None] + np.arange(-STEPS, STEPS + 1)[:, None] * steps[:, None]
    found = predict(probes.reshape(-1, 2)).astype(str).reshape(STATIONS, -1)
    moves = [_way_to_contact(row, pair) for row in found]
    pieces: dict[str, list[Any]] = {name: [] for name in pair}
    for at, ((name, count), (next_name, next_count)) in enumerate(zip(moves, moves[1:])):
        if name == next_name and count * next_count > 0:
            ways = steps[at : at + 2] * [[count], [next_count]]
            corners = np.r_[stations[at : at + 2] + CLEAR * ways, stations[at : at + 2] + ways]
            pieces[name].append(MultiPoint(corners.tolist()).convex_hull)
    return [
        (name, polygon)
        for name, own in pieces.items()
        for polygon in parts(unary_union(own), "Polygon")
    ]


def _way_to_contact(names: Array, pair: Sequence[str]) -> tuple[str, int]:
    """The domain beyond the nearest contact of the pair, and the steps to it; 0 if there is none."""
    here, ways = names[STEPS], []
    for side in (-1, 1):
        ahead = names[STEPS::side]
        count = int((ahead != here).argmax())
        if count > 1 and {here, ahead[count]} == set(pair):
            ways.append((str(ahead[count]), side * count))
    return min(ways, key=lambda way: abs(way[1]), default=("", 0))
