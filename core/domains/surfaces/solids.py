"""The surfaces of a model, the share of each domain in each block, and single shells."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...feedback import Feedback
from ...grid import Grid
from ...packages import has_package
from ..lattice import lattice_of_field, surveyed
from ..meshes import Mesh, shell_by_marching_cubes
from ..solid import Solid
from .interfaces import Interfaces
from .simplifying import simplified
from .tracing import traced

# A model is traced on at least so many cells, however large its blocks.
FEWEST_ACROSS, FEWEST_LEVELS, FEWEST_FOR_SHEETS = 64, 32, 48
# Of a cell: nodes keep off round elevations, where a flat contact would pass through them all.
ASIDE = 1.3e-3


class Surfaces:
    def __init__(self, solid: Solid, feedback: Feedback) -> None:
        self._solid, grid, cells = solid, solid.grid, tracing_grid(solid)
        self.usual_tolerance, self._cell = min(cells.cell_size) / 2, max(cells.cell_size)
        size = np.array(cells.cell_size)
        lower, upper = cells.lower + (ASIDE - 0.5) * size, cells.upper + (ASIDE + 0.5) * size
        nodes = Grid(lower, upper, np.add(cells.shape, 1).tolist())
        lattice = surveyed(solid, nodes, range(3), feedback.span(0, 0.7))
        self._positions = [
            np.r_[low, own[1:-1], high]
            for low, own, high in zip(grid.lower, nodes.axes, grid.upper)
        ]
        self._found = traced(replace(lattice, positions=self._positions), feedback.span(0.7, 1))
        self._bulges = self._found.bulges()

    def meshes(self, tolerance: float, feedback: Feedback) -> dict[int, Mesh]:
        """By code and on the map, for the domains that are there."""
        solid, found = self._solid, self._found
        rounded = found.raised(found.at_vertices(self._bulges)[:, 0] / 3, found.rooms / 4)
        light = simplified(rounded, tolerance, self._cell, solid.samples, feedback)
        inside = np.clip(light.vertices, solid.grid.lower, solid.grid.upper)
        placed = replace(light, vertices=solid.limits.turn.to_map(inside))
        every = {label + 1: placed.mesh_of(label) for label in range(solid.count)}
        return {code: mesh for code, mesh in every.items() if mesh}

    def shares(self) -> Array:
        """As (domain, z, y, x)."""
        grid, found = self._solid.grid, self._found
        in_blocks = [
            np.interp(own, nodes, np.linspace(0, count, len(nodes)))
            for own, nodes, count in zip(found.vertices.T, self._positions, grid.shape)
        ]
        found = replace(found, vertices=np.transpose(in_blocks))
        return _block_shares(found, self._bulges / np.prod(grid.cell_size), grid, self._solid.count)


def tracing_grid(solid: Solid) -> Grid:
    """The blocks, each split evenly."""
    grid, levels = solid.grid, FEWEST_FOR_SHEETS if solid.model.has_sheets else FEWEST_LEVELS
    fewest = FEWEST_ACROSS, FEWEST_ACROSS, levels
    return Grid(
        grid.lower, grid.upper, [own * -(-few // own) for own, few in zip(grid.shape, fewest)]
    )


def _block_shares(found: Interfaces, bulges: Array, grid: Grid, count: int) -> Array:
    """Each triangle, which lies in one block, adds or takes away all that is beneath it."""
    shadows, middles = found.areas()[:, 2], found.vertices[found.faces].mean(axis=1)
    cells = np.clip(middles.astype(np.int64), 0, np.subtract(grid.shape, 1))
    blocks = np.ravel_multi_index(tuple(cells.T[::-1]), grid.array_shape)
    within = shadows * (middles[:, 2] - cells[:, 2]) + bulges
    shares = np.empty((count, *grid.array_shape), dtype=np.float32)
    for label in range(count):
        outward = (found.sides == label) @ np.array([-1, 1])
        whole, own = (
            np.bincount(blocks, outward * one, grid.size).reshape(grid.array_shape)
            for one in (shadows, within)
        )
        shares[label] = np.clip(own + np.cumsum(whole[::-1], axis=0)[::-1] - whole, 0, 1)
    return shares / np.maximum(shares.sum(axis=0), 1)


def shell(grid: Grid, field: Array, step: float, feedback: Feedback) -> Mesh | None:
    """Around where a field on the grid is negative. `step` is about its change from cell to cell."""
    if has_package("scikit-image"):
        return shell_by_marching_cubes(grid, field, step)
    return traced(lattice_of_field(grid, field, feedback), feedback).mesh_of(0)
