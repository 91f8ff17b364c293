"""How many bodies a domain has, and how far they are from being blobs."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..classification import category_codes, margins
from ..domains.bodies import label_bodies
from ..grid import Grid


@dataclass(frozen=True)
class Shape:
    bodies: int
    measure: float  # surface over that of a ball of equal size, averaged over bodies by their size


def shapes(grid: Grid, fields: Array, valid: Array | None = None) -> list[Shape]:
    """For each field's domain (Martin & Boisvert 2017). In 2D, read perimeter and circle."""
    codes = category_codes(fields, valid)
    bodies, body_codes = label_bodies(codes)
    steps = grid.cell_size[::-1]
    cell, surfaces = math.prod(steps), np.zeros(len(body_codes))
    for code, margin in enumerate(margins(fields), 1):
        slopes = np.abs(
            [
                np.gradient(margin, step, axis=axis) if margin.shape[axis] > 1 else 0 * margin
                for axis, step in enumerate(steps)
            ]
        )
        normals = slopes / (np.linalg.norm(slopes, axis=0) + 1e-300)
        # A staircase's faces, each weighted by the normal's part along it, add up to the true
        # surface.
        for axis, step in enumerate(steps):
            beside = np.pad(np.moveaxis(codes, axis, 0), [(1, 1)] + [(0, 0)] * (codes.ndim - 1))
            own, normal = np.moveaxis(bodies, axis, 0), np.moveaxis(normals[axis], axis, 0)
            for neighbour in (beside[:-2], beside[2:]):
                exposed = (beside[1:-1] == code) & (neighbour != code)
                faces = np.where(neighbour[exposed] == 0, 1, normal[exposed]) * cell / step
                surfaces += np.bincount(own[exposed], faces, len(surfaces))
    sizes = np.bincount(bodies.ravel(), minlength=len(surfaces)) * cell
    balls = 2 * np.sqrt(np.pi * sizes) if grid.dimensions == 2 else np.cbrt(36 * np.pi * sizes**2)
    found = []
    for code in range(1, len(fields) + 1):
        own = body_codes == code
        measure = (
            np.average(surfaces[own] / balls[own], weights=sizes[own]) if own.any() else math.nan
        )
        found.append(Shape(int(own.sum()), float(measure)))
    return found


def survey_grid(points: Array, cells: int, transform: Array | None = None) -> Grid:
    """About so many cells over the samples, of a shape that suits the anisotropy. No output sets it."""
    lengths = np.ptp(points, axis=0)
    lengths = np.maximum(lengths, lengths.max() * 1e-4)
    stretched = lengths * (1 if transform is None else np.linalg.norm(transform, axis=0))
    shape = np.clip(
        np.round(stretched * (cells / stretched.prod()) ** (1 / len(lengths))),
        8,
        4 * cells ** (1 / len(lengths)),
    )
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    return Grid(middle - lengths / 2, middle + lengths / 2, shape.astype(int))
