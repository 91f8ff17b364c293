"""Each fault as an open surface, within the model and the domains that it cuts."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..grid import Grid
from .faults import FaultResult
from .meshes import Mesh
from .model import DomainModel
from .voxels import Limits

COLUMNS, PROBES, ROWS = 60, 120, 12


def fault_meshes(
    model: DomainModel, grid: Grid, limits: Limits, feedback: Feedback
) -> Iterator[tuple[FaultResult, Mesh]]:
    network, size = model.network_, float(np.hypot(*np.subtract(grid.upper, grid.lower)[:2]))
    if network is None:
        return
    levels = np.linspace(grid.lower[2], grid.upper[2], PROBES)
    for at, result in enumerate(model.faults_):
        fault = network.faults[at]
        alongs = np.linspace(
            max(fault.shown[0], fault.span[0] - size / 5),
            min(fault.shown[1], fault.span[1] + size / 5),
            COLUMNS,
        )
        points = fault.surface.lattice(alongs, levels).reshape(-1, 3)
        own = limits.turn.to_grid(points)
        kept = ((own >= np.subtract(grid.lower, 1e-6)) & (own <= np.add(grid.upper, 1e-6))).all(
            axis=1
        )
        kept &= network.sides(points, at)[1] & (limits.outside_at(own, feedback) < 0)
        if len(result.cuts) < len(model.categories_) and kept.any():
            kept[kept] = np.isin(
                model.distances(points[kept], feedback.quiet()).argmin(axis=1), result.cuts
            )
        if mesh := _between_ends(points.reshape(PROBES, COLUMNS, 3), kept.reshape(PROBES, COLUMNS)):
            yield result, mesh


def _between_ends(points: Array, kept: Array) -> Mesh | None:
    """From the lowest to the highest point that is kept in each column."""
    low, high = kept.argmax(axis=0), PROBES - 1 - kept[::-1].argmax(axis=0)
    rows = np.round(low + np.outer(np.linspace(0, 1, ROWS), high - low)).astype(int)
    whole = kept.sum(axis=0) > 1
    corners = (
        np.arange(ROWS - 1)[:, None] * COLUMNS + np.flatnonzero(whole[:-1] & whole[1:])
    ).reshape(-1, 1, 1)
    numbers = (rows * COLUMNS + np.arange(COLUMNS)).ravel()
    faces = numbers[corners + np.array([[0, 1, COLUMNS + 1], [0, COLUMNS + 1, COLUMNS]])].reshape(
        -1, 3
    )
    faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
    used, faces = np.unique(faces, return_inverse=True)
    return Mesh(points.reshape(-1, 3)[used], faces.reshape(-1, 3)) if len(used) else None
