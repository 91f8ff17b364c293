"""Samples from drawn polygons: in pairs across each contact, and sparsely inside."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..geometry import contains, points_along
from ..grid import Grid
from ..neighbours import nearest_distance, search_tree
from ..translation import tr

UNDRAWN = -1
MOST_SAMPLES, MOST_PAIRS = 2_000_000, 2500
# In units of the spacing along a contact:
INSET = 0.1  # from the contact to each sample of a pair
INTERIOR = 2.0  # between samples away from contacts


def default_spacing(polygons: Sequence[Any]) -> float:
    """About 40 steps across a drawing as wide as it is high."""
    bounds = np.array([polygon.bounds for polygon in polygons])
    return math.sqrt(np.prod(bounds[:, 2:].max(axis=0) - bounds[:, :2].min(axis=0))) / 40


def map_spacing(polygons: Sequence[Any]) -> float:
    """Fine enough to keep a map's contacts, with a count of pairs that fits in seconds."""
    outlines = sum(polygon.length for polygon in polygons) / 2
    return float(max(default_spacing(polygons) / 2, outlines / MOST_PAIRS))


def sample_polygons(
    polygons: Sequence[Any],
    categories: Sequence[str],
    spacing: float,
    background: str | None = None,
    feedback: Feedback = LOGGING,
) -> tuple[Array, list[str]]:
    """Points and their categories. Where polygons overlap the smaller one wins, as a lens does.

    What no polygon covers gives no samples, unless `background` names it.
    """
    return paired_samples(polygons, categories, spacing, background, feedback)[:2]


def paired_samples(
    polygons: Sequence[Any],
    categories: Sequence[str],
    spacing: float,
    background: str | None,
    feedback: Feedback,
) -> tuple[Array, list[str], int]:
    """As `sample_polygons`, and the count of the pairs, which come first."""
    expected = sum(
        p.length / spacing + p.envelope.area / (INTERIOR * spacing) ** 2 for p in polygons
    )
    if expected > MOST_SAMPLES:
        raise InputError(
            tr(
                "This would make more than {most:,} samples. Use a larger spacing.",
                most=MOST_SAMPLES,
            )
        )
    order = sorted(range(len(polygons)), key=lambda index: -polygons[index].area)
    polygons = [polygons[index] for index in order]
    names = np.array([*(categories[index] for index in order), background or ""])

    def names_at(points: Array) -> Array:
        return names[_topmost(polygons, names, points, feedback)]

    pairs = np.empty((0, 2, 2))
    for polygon in reversed(polygons):  # small ones first, as they need their own pairs most
        new = _pairs_across(polygon, spacing)
        if len(pairs):
            taken = search_tree(pairs.mean(axis=1))
            new = new[
                nearest_distance(taken, new.mean(axis=1)) > _step(polygon.exterior, spacing) * 0.6
            ]
        sides = names_at(new.reshape(-1, 2)).reshape(-1, 2)
        pairs = np.concatenate(
            [pairs, new[(sides[:, 0] != sides[:, 1]) & (sides != "").all(axis=1)]]
        )
    inner = np.concatenate(
        [
            lattice_over(
                polygons, INTERIOR * spacing, margin=INTERIOR * spacing if background else 0
            ),
            [polygon.representative_point().coords[0] for polygon in polygons],
        ]
    )
    if len(pairs):
        inner = inner[nearest_distance(search_tree(pairs.reshape(-1, 2)), inner) > spacing / 2]
    points = np.concatenate([pairs.reshape(-1, 2), inner])
    found = names_at(points)
    return points[found != ""], found[found != ""].tolist(), len(pairs)


def _step(ring: Any, spacing: float) -> float:
    return float(ring.length / max(math.ceil(ring.length / spacing), 6))


def _pairs_across(polygon: Any, spacing: float) -> Array:
    """(pair, side, xy) along every ring. A thin polygon gets a smaller inset, to stay inside it."""
    inset = min(INSET * spacing, polygon.area / polygon.length / 2)
    pairs = []
    for ring in (polygon.exterior, *polygon.interiors):
        on_ring, headings = points_along(ring, _step(ring, spacing))
        across = inset * headings[:, ::-1] * [1, -1]
        pairs.append(np.stack([on_ring + across, on_ring - across], axis=1))
    return np.concatenate(pairs)


def lattice_over(polygons: Sequence[Any], step: float, margin: float) -> Array:
    bounds = np.array([polygon.bounds for polygon in polygons])
    lower, upper = bounds[:, :2].min(axis=0) - margin, bounds[:, 2:].max(axis=0) + margin
    shape = np.ceil((upper - lower) / step)
    if shape.prod() > MOST_SAMPLES:
        raise InputError(
            tr(
                "This would make more than {most:,} samples. Use a larger spacing.",
                most=MOST_SAMPLES,
            )
        )
    return Grid(lower, upper, shape).centres()


def _topmost(polygons: Sequence[Any], names: Array, points: Array, feedback: Feedback) -> Array:
    """The index of the last polygon that holds each point."""
    owner = np.full(len(points), UNDRAWN)
    for index, polygon in enumerate(polygons):
        feedback.check()
        inside = contains(polygon, points)
        if ((owner[inside] != UNDRAWN) & (names[owner[inside]] != names[index])).any():
            feedback.warn(
                tr("Polygons of different categories overlap. The smaller one wins there.")
            )
        owner[inside] = index
    return owner
