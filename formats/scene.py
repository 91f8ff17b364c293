"""A 3D model as other programs get it: solids, faults and holes, with their colours."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Array
from ..core.domains.meshes import Mesh
from ..core.samples.logs import HoleLog
from .colours import Colours

FAULT_COLOUR = "#555555"


@dataclass(frozen=True)
class Holes:
    """Straight pieces of the logged runs."""

    ends: Array  # (piece, end, axis)
    names: list[str]
    categories: list[str]
    collars: dict[str, Array]

    @classmethod
    def of(cls, logs: Sequence[HoleLog], modelled_name: Callable[[str], str]) -> Holes:
        ends, names, categories = [np.empty((0, 2, 3))], [], []
        for log in logs:
            for limits, category in zip(log.limits, log.categories):
                path = _without_straight_vertices(log.between(*limits)[1])
                ends.append(np.stack([path[:-1], path[1:]], axis=1))
                names += [log.name] * (len(path) - 1)
                categories += [modelled_name(category)] * (len(path) - 1)
        collars = {log.name: log.vertices[0] for log in logs if log.name}
        return cls(np.concatenate(ends), names, categories, collars)


@dataclass(frozen=True)
class Scene:
    title: str
    unit: str
    crs: str  # its label
    colours: Colours  # of the domains, and of anything else that is logged
    solids: dict[str, Mesh]
    faults: dict[str, Mesh]
    holes: Holes


def _without_straight_vertices(path: Array) -> Array:
    steps = np.diff(path, axis=0)
    turns = np.linalg.norm(np.cross(steps[:-1], steps[1:]), axis=1)
    return path[np.r_[True, turns > 1e-6 * (steps[1:] ** 2).sum(axis=1), True]]
