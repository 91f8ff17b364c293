"""Kriging in a moving neighbourhood, with a quadrant or octant search (Silva 2015).

The field jumps a little wherever the neighbourhood changes; that is the nature of the method.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array, chunks
from ..feedback import LOGGING, Feedback
from ..neighbours import search_tree
from ..storage import storable
from ..thinning import coarse_to_fine
from ..threads import map_threads
from .drift import monomials
from .kriging_model import KrigingModel
from .products import solve
from .targets import Targets

NEIGHBOURS = {2: 32, 3: 48}  # by dimensions
MOST_NEIGHBOURS = 1000
RIDGE = 1e-11  # keeps a system solvable where its samples lie on a line or nearly coincide


@storable("moving_neighbourhood", "_model", "_points", "_values", "neighbours")
class MovingNeighbourhood:
    added_nugget = 0.0
    drift_is_reduced = False

    def __init__(
        self, points: Array, values: Array, model: KrigingModel, neighbours: int | None = None
    ) -> None:
        stretched = points @ model.transform.T
        order = coarse_to_fine(stretched)
        self._model, self._points, self._values = model, stretched[order], values[order]
        self.neighbours = min(neighbours or NEIGHBOURS[points.shape[1]], len(points))

    @cached_property
    def _trees(self) -> list[Any]:
        """The nearest samples may all be in one hole; thinned sets fill the sectors beyond it."""
        points = self._points
        sizes = [
            len(points),
            *(len(points) // by for by in (8, 64) if len(points) // by > self.neighbours),
        ]
        return [search_tree(self._points[:size]) for size in sizes]

    def exact(self, points: Array, feedback: Feedback = LOGGING) -> Array:
        return self._krige(points, False, feedback)

    def evaluate(self, targets: Targets, allowed: Array, feedback: Feedback = LOGGING) -> Array:
        return self.exact(targets.points(), feedback).T.reshape(-1, *targets.shape)

    def variance(self, points: Array, feedback: Feedback = LOGGING) -> Array:
        return np.maximum(self._krige(points, True, feedback)[:, 0], 0)

    def search(self, targets: Array) -> Array:
        """For each stretched target: the nearest sample of every sector, then the second, and so on."""
        found = np.sort(
            np.hstack(
                [
                    tree.query(targets, min(2 * self.neighbours, tree.n))[1].reshape(
                        len(targets), -1
                    )
                    for tree in self._trees
                ]
            ),
            axis=1,
        )
        offsets = self._points[found] - targets[:, None]
        sectors = (offsets > 0) @ (1 << np.arange(targets.shape[1]))
        repeated = np.diff(found, axis=1, prepend=-1) == 0
        sectors[repeated] = 8
        squared = np.einsum("ijk,ijk->ij", offsets, offsets)
        nearness = squared / (squared.max(axis=1, keepdims=True) * 1.01)
        order = np.argsort(sectors + nearness, axis=1)
        sectors, nearness, found = (
            np.take_along_axis(a, order, 1) for a in (sectors, nearness, found)
        )
        position = np.arange(found.shape[1])
        first = np.maximum.accumulate(
            np.where(np.diff(sectors, axis=1, prepend=-1), position, 0), axis=1
        )
        turn = np.where(sectors == 8, np.inf, position - first + nearness)
        chosen = np.argpartition(turn, self.neighbours - 1, axis=1)[:, : self.neighbours]
        return np.sort(np.take_along_axis(found, chosen, 1), axis=1)

    def _krige(self, points: Array, variance: bool, feedback: Feedback) -> Array:
        def block(rows: slice) -> Array:
            feedback.check()
            return self._block(points[rows] @ self._model.transform.T, variance)

        result = np.empty((len(points), 1 if variance else self._values.shape[1]))
        batches = list(chunks(len(points), 1_000_000 // self.neighbours**2))
        for rows, values in zip(batches, map_threads(block, batches)):
            result[rows] = values
            feedback.step(rows.stop / len(points))
        return result

    def _block(self, targets: Array, variance: bool) -> Array:
        model, count = self._model, self.neighbours
        chosen = self.search(targets)
        # On a grid, a run of cells has the same neighbours, and shares one system.
        begins = np.r_[True, (chosen[1:] != chosen[:-1]).any(axis=1)]
        members, system = chosen[begins], np.cumsum(begins) - 1
        samples = self._points[members]
        middle = samples.mean(axis=1, keepdims=True)
        reach = np.abs(samples - middle).max(axis=(1, 2), keepdims=True)
        among = model.at_offsets(samples[:, :, None] - samples[:, None])
        size = np.abs(among).max(axis=(1, 2), keepdims=True) + np.finfo(float).tiny
        drift = size * monomials((samples - middle) / reach, model.degree)
        terms = drift.shape[2]
        matrices = np.block(
            [
                [among + (model.nugget + RIDGE * size) * np.eye(count), drift],
                [drift.swapaxes(1, 2), -RIDGE * size * np.eye(terms)],
            ]
        )
        own_drift = size[system] * monomials(
            (targets[:, None] - middle[system]) / reach[system], model.degree
        )
        links = np.hstack([model.at_offsets(samples[system] - targets[:, None]), own_drift[:, 0]])
        if variance:
            weights = solve(matrices[system], links[..., None])[..., 0]
            own = model.at_offsets(np.zeros_like(targets[:1])) + model.nugget
            return own - (weights * links).sum(axis=1, keepdims=True)
        duals = solve(matrices, np.pad(self._values[members], ((0, 0), (0, terms), (0, 0))))
        return np.einsum("ij,ijk->ik", links, duals[system])
