"""Domains on a vertical section: sliced from a 3D model, or modelled from projected samples."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from shapely.geometry import LineString, MultiPolygon, Polygon, box
from shapely.ops import unary_union

from ..arrays import Array
from ..feedback import LOGGING, Feedback
from ..geometry import parts
from ..grid import Grid, covering_grid
from ..samples.cleaning import Samples, clean_samples
from ..samples.section_line import SectionLine
from ..translation import tr
from .footprint import Footprint, common_footprint, excess_distance, outline_below_zero
from .model import DomainModel

METHODS = ("slice", "project")


def section_grid(line: SectionLine, low: float, high: float, size: float, height: float) -> Grid:
    """Cells shrink a little where need be, so that the grid ends exactly where the section does."""
    shape = covering_grid((0, low), (line.length, high), (size, height), (False, False)).shape
    return Grid((0, low), (line.length, high), shape)


def sliced_fields(
    model: DomainModel, line: SectionLine, grid: Grid, feedback: Feedback = LOGGING
) -> Array:
    distances = model.distances(line.place(grid.centres()), feedback)
    return distances.T.reshape(-1, *grid.array_shape)


def projected_fields(
    settings: DomainModel,
    samples: Samples,
    line: SectionLine,
    grid: Grid,
    width: float,
    feedback: Feedback = LOGGING,
) -> Array | None:
    """A field for every category, from the samples within `width`; None if there are none."""
    along, offset = line.project(samples.points)
    near = np.abs(offset) <= width
    feedback.info(
        tr(
            "Section '{name}': {count:,} samples within {width:g}.",
            name=line.name,
            count=int(near.sum()),
            width=width,
        )
    )
    if not near.any():
        return None
    points = np.column_stack([along, samples.points[:, 2]])[near]
    names = [samples.names[label] for label in samples.labels[near]]
    far = math.dist(grid.lower, grid.upper)
    found = clean_samples(points, names, feedback=feedback, allow_single=True)
    if len(found.names) == 1:
        present = np.full((1, *grid.array_shape), -far)
    else:
        present = (
            _in_plane(settings, line)
            .fit_samples(found, feedback.span(0, 0.5))
            .evaluate(grid, feedback.span(0.5, 1))
        )
    # A category without a sample on this section is far from all of it.
    fields = np.full((len(samples.names), *grid.array_shape), far + max(present.max(), 0))
    fields[[samples.names.index(name) for name in found.names]] = present
    return fields


def _in_plane(settings: DomainModel, line: SectionLine) -> DomainModel:
    """The same settings in 2D: the 3D anisotropy as it appears in the plane of the section."""
    lengths = np.diff(line.bends)
    heading = line.headings.T @ lengths
    if np.linalg.norm(heading) < line.length / 2:
        heading = line.headings[lengths.argmax()]
    plane = np.array([[*heading / np.linalg.norm(heading), 0], [0, 0, 1]]).T
    interpolator = settings.interpolator
    _, stretches, axes = np.linalg.svd(interpolator.fixed_anisotropy().transform(3) @ plane)
    ratio = round(stretches[1] / stretches[0], 12)
    model = DomainModel()
    model.interpolator = replace(
        interpolator,
        azimuth=math.degrees(math.atan2(*axes[1])) % 180 if ratio < 1 else 0.0,
        ratio_minor=ratio,
        dip=0.0,
        plunge=0.0,
        ratio_vertical=1.0,
        range=interpolator.range and interpolator.range / stretches[1],
    )
    return model


def profile_stations(line: SectionLine, grid: Grid) -> Array:
    """Distances at which to read the ground: under every cell centre, and at the ends."""
    return np.r_[0, grid.axes[0], line.length]


def section_footprint(
    line: SectionLine,
    grid: Grid,
    samples: Array,
    ground: Array | None = None,
    mask: Any = None,
    max_distance: float | None = None,
    feedback: Feedback = LOGGING,
) -> Footprint | None:
    """`ground` is at `profile_stations`; where it is NaN, nothing is cut."""
    low, high = grid.lower[1], grid.upper[1]
    outlines = []
    if ground is not None:
        profile = np.column_stack(
            [profile_stations(line, grid), np.where(np.isnan(ground), high, ground)]
        )
        base = min(low, profile[:, 1].min()) - 1
        outlines.append(Polygon([(0, base), *profile, (line.length, base)]))
    if mask is not None:
        outlines.append(
            unary_union([box(a, low, b, high) for a, b in _stretches_within(line, mask)])
        )
    if max_distance is not None:
        places = line.place(grid.centres())
        excess = excess_distance(samples, places, max_distance, max(grid.cell_size), feedback)
        outlines.append(outline_below_zero(grid, excess.reshape(grid.array_shape)))
    return common_footprint(grid, outlines)


def _stretches_within(line: SectionLine, mask: Any) -> list[tuple[float, float]]:
    stretches = []
    for (begin, end), start, heading in zip(line.legs(), line.starts, line.headings):
        leg = LineString([start, start + (end - begin) * heading])
        for piece in parts(leg.intersection(mask), "LineString"):
            along = begin + (np.asarray(piece.coords) - start) @ heading
            # Snapped to the bends, so that pieces of neighbouring legs meet exactly.
            for bend in (begin, end):
                along[np.abs(along - bend) < 1e-7 * line.length] = bend
            stretches.append((along.min(), along.max()))
    return stretches


def in_space(line: SectionLine, polygon: Any) -> Any:
    """A polygon of the section in its true position, split at the bends so each part is flat."""
    left, low, right, high = polygon.bounds
    strips = [box(a, low - 1, b, high + 1) for a, b in line.legs() if a < right and b > left]
    pieces = (
        [polygon]
        if len(strips) == 1
        else [piece for strip in strips for piece in parts(polygon.intersection(strip), "Polygon")]
    )
    return MultiPolygon(
        [
            Polygon(
                line.place(np.asarray(piece.exterior.coords)),
                [line.place(np.asarray(ring.coords)) for ring in piece.interiors],
            )
            for piece in pieces
        ]
    )
