"""Domains on a vertical section: sliced from a 3D model, or modelled from projected samples."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Protocol

import numpy as np
from shapely.geometry import LineString, MultiPolygon, Polygon, box
from shapely.ops import unary_union

from ..arrays import Array
from ..classification import category_codes
from ..coincident import distinct_locations, majority
from ..feedback import LOGGING, Feedback
from ..geometry import parts
from ..grid import Grid, covering_grid
from ..samples.cleaning import Samples
from ..samples.constraints import Constraints
from ..samples.section_line import SectionLine
from ..translation import tr
from .bodies import impose_codes
from .distance_map import DistanceMap
from .footprint import Footprint, common_footprint, excess_distance, outline_below_zero
from .model import DomainModel
from .near_contacts import near_contacts

METHODS = ("slice", "project")


class Cut(Protocol):
    """A section line, or a level."""

    def place(self, places: Array, /) -> Array: ...

    def within(self, points: Array, width: float) -> tuple[Array, Array]: ...


def section_grid(line: SectionLine, low: float, high: float, size: float, height: float) -> Grid:
    """Cells shrink a little where need be, so that the grid ends exactly where the section does."""
    shape = covering_grid((0, low), (line.length, high), (size, height), (False, False)).shape
    return Grid((0, low), (line.length, high), shape)


def section_map(
    model: DomainModel,
    samples: Samples,
    line: Cut,
    grid: Grid,
    footprint: Footprint | None,
    width: float,
    feedback: Feedback = LOGGING,
    everywhere: bool = True,
    without: Sequence[int] = (),
) -> DistanceMap:
    """From a 3D model, or a 2D one of this section; with a field for each category of `samples`.

    Unless `everywhere`, the fields need only be good enough to trace the contacts.
    """

    def sliced(places: Array) -> Array:
        fields = model.distances(line.place(places), feedback).T
        if len(without):  # these lose everywhere
            fields[list(without)] = np.abs(fields).max(axis=0) + max(grid.cell_size)
        return fields

    if model.dimensions == 3 and everywhere:
        present = sliced(grid.centres()).reshape(-1, *grid.array_shape)
    elif model.dimensions == 3:
        rows, seeds = line.within(samples.points, 5 * grid.cell_size[0])
        present = near_contacts(sliced, grid, seeds, samples.labels[rows])
    else:
        present = model.untidied(grid, feedback)
    fields = _for_every_category(present, model.samples_.names, samples, grid)
    if model.tidying:
        near, points = line.within(samples.points, width)
        codes = category_codes(fields, footprint.cells if footprint else None)
        impose_codes(
            fields, model.tidying.apply(grid, codes, points, samples.labels[near], feedback)
        )
    found = DistanceMap.of_samples(grid, fields, samples, footprint)
    found = replace(found, breaks=model.breaks(line.place, feedback))
    if not model.has_sheets:
        return found
    values = sliced if model.dimensions == 3 else lambda at: model.distances(at, feedback).T
    return found.following_sheets(
        lambda at: _for_every_category(values(at), model.samples_.names, samples, grid)
    )


def uniform_map(
    name: str, samples: Samples, grid: Grid, footprint: Footprint | None
) -> DistanceMap:
    """For a section whose samples are all of one category."""
    inside = np.full((1, *grid.array_shape), -math.dist(grid.lower, grid.upper))
    return DistanceMap.of_samples(
        grid, _for_every_category(inside, [name], samples, grid), samples, footprint
    )


def _for_every_category(present: Array, names: list[str], samples: Samples, grid: Grid) -> Array:
    """A category without a sample on the section is far from all of it."""
    far = math.dist(grid.lower, grid.upper) + present.max(initial=0)
    fields = np.full((len(samples.names), *present.shape[1:]), far, dtype=np.float32)
    fields[[samples.names.index(name) for name in names]] = present
    return fields


def projected_samples(
    samples: Samples, line: SectionLine, width: float, feedback: Feedback
) -> Samples | None:
    """The samples within `width`, in section coordinates; None if there are none."""
    near, points = line.within(samples.points, width)
    feedback.info(
        tr(
            "Section '{name}': {count:,} samples within {width}.",
            name=line.name,
            count=len(near),
            width=feedback.length(width),
        )
    )
    if not len(near):
        return None
    # Samples that were apart may now coincide; each place keeps one of the commonest category.
    place = distinct_locations(points)[1]
    winners, disputed = majority(place, samples.labels[near])
    if disputed.any():
        feedback.warn(
            tr(
                "On section '{name}', projected samples disagree at {count:,} place(s). "
                "The commonest category there is kept.",
                name=line.name,
                count=int(disputed.sum()),
            )
        )
    agreeing = np.flatnonzero(samples.labels[near] == winners[place])
    kept = np.sort(agreeing[np.unique(place[agreeing], return_index=True)[1]])
    return replace(samples.subset(near[kept]), points=points[kept])


def fit_projected(
    settings: DomainModel,
    samples: Samples,
    structure: Constraints,
    line: SectionLine,
    width: float,
    feedback: Feedback,
) -> DomainModel:
    """A 2D model of projected samples, with the anisotropy and structures as the section sees them."""
    lengths = np.diff(line.bends)
    heading = line.headings.T @ lengths
    if np.linalg.norm(heading) < line.length / 2:
        heading = line.headings[lengths.argmax()]
    plane = np.array([[*heading / np.linalg.norm(heading), 0], [0, 0, 1]]).T
    projected = {}
    for kind, data in structure.given().items():
        near, points = line.within(data.points, width)
        along = (data.vectors[near, :2] * line.headings[line.leg_at(points[:, 0])]).sum(axis=1)
        vectors = np.column_stack([along, data.vectors[near, 2]])
        # What points straight through the section leaves no trace on it.
        seen = np.linalg.norm(vectors, axis=1) > (0 if kind == "contacts" else 0.2)
        if not seen.all():
            feedback.warn(
                tr("Orientations and tangents that point through a section are not used on it.")
            )
        projected[kind] = data.moved(near[seen], points[seen], vectors[seen])
    return settings.unfitted(plane=plane).fit_samples(samples, feedback, Constraints(**projected))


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
