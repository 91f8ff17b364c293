"""What a kriging system is made of: kernels, a drift, a nugget, and any derivatives to honour."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError, listing
from ..storage import storable
from ..translation import tr
from .kernels import KERNELS, Kernel, Linear, kernel_matrix


@storable("kriging_term")
@dataclass(frozen=True)
class Term:
    """A nested structure. Its transform and sill are relative to those of the first."""

    kernel: Kernel
    transform: Array
    sill: float


@storable("kriging_model")
@dataclass(frozen=True)
class KrigingModel:
    kernel: Kernel
    transform: Array
    degree: int
    nugget: float  # as a share of the first structure's sill
    nested: tuple[Term, ...] = ()

    @property
    def is_plain(self) -> bool:
        """The default: a linear kernel and a constant drift, and nothing else."""
        return type(self.kernel) is Linear and self.degree == 0 and not (self.nugget or self.nested)

    def terms(self) -> Iterator[Term]:
        yield Term(self.kernel, np.eye(len(self.transform)), 1.0)
        yield from self.nested

    def require_smooth(self) -> None:
        for term in self.terms():
            if not term.kernel.is_smooth():
                raise InputError(
                    tr(
                        "The {kernel} kernel is not smooth enough for orientations and tangents. "
                        "Set KERNEL=cubic, or use another of: {others}.",
                        kernel=term.kernel.name,
                        others=listing(name for name, kind in KERNELS.items() if kind.is_smooth()),
                    )
                )

    def covariances(self, rows: Array, columns: Array) -> Array:
        """Between two sets of points that have been through `transform`."""
        total = kernel_matrix(self.kernel, rows, columns)
        for term in self.nested:
            total += term.sill * kernel_matrix(
                term.kernel, rows @ term.transform.T, columns @ term.transform.T
            )
        return total

    def at_offsets(self, offsets: Array) -> Array:
        """The covariance for offsets along the last axis, in the same space."""
        total = self.kernel.sign * self.kernel.shape(np.einsum("...i,...i", offsets, offsets))
        for term in self.nested:
            moved = offsets @ term.transform.T
            total += (
                term.sill
                * term.kernel.sign
                * term.kernel.shape(np.einsum("...i,...i", moved, moved))
            )
        return total


@storable("derivatives")
@dataclass(frozen=True)
class Derivatives:
    """At each point, the derivative along a direction has a given value for each field."""

    points: Array
    directions: Array
    values: Array

    def transformed(self, matrix: Array) -> Derivatives:
        return Derivatives(self.points @ matrix.T, self.directions @ matrix.T, self.values)

    def subset(self, rows: Array | slice) -> Derivatives:
        return Derivatives(self.points[rows], self.directions[rows], self.values[rows])

    def within(self, lower: Array, upper: Array) -> Derivatives | None:
        inside = np.flatnonzero(((self.points >= lower) & (self.points <= upper)).all(axis=1))
        return self.subset(inside) if len(inside) else None

    def with_values(self, model: KrigingModel, points: Array) -> Array:
        """Covariances with the field's values at `points`, a row a derivative (Hillier et al. 2014)."""
        total = np.zeros((len(self.points), len(points)))
        for term in model.terms():
            own = self.transformed(term.transform)
            offsets = own.points[:, None] - points @ term.transform.T
            slope = term.kernel.slopes((offsets**2).sum(axis=2))[0]
            total += 2 * term.sill * slope * np.einsum("ijk,ik->ij", offsets, own.directions)
        return total

    def with_derivatives(self, model: KrigingModel, others: Derivatives) -> Array:
        total = np.zeros((len(self.points), len(others.points)))
        for term in model.terms():
            own, other = self.transformed(term.transform), others.transformed(term.transform)
            offsets = own.points[:, None] - other.points
            slope, bend = term.kernel.slopes((offsets**2).sum(axis=2))
            along = np.einsum("ijk,ik->ij", offsets, own.directions)
            along *= np.einsum("ijk,jk->ij", offsets, other.directions)
            total -= term.sill * (
                4 * bend * along + 2 * slope * (own.directions @ other.directions.T)
            )
        return total
