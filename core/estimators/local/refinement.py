"""Iterative refinement: each part takes its anisotropy from the model's gradients, and is refitted."""

from __future__ import annotations

import numpy as np

from ... import linalg
from ...arrays import Array
from ...feedback import Feedback
from ...interpolation.targets import Scatter
from ...neighbours import nearest_distance, nearest_several, search_tree
from ...spread import Spread
from ...thinning import coarse_to_fine
from ...warps.tensors import blend_transforms
from .fields import LocalFields

MOST_ROUNDS = 6
SETTLED = 0.015  # of the ground outside the commonest category, the share that may still change
UNCHANGED = 0.08  # a part whose transform moves less than this is not refitted
LEAST_RATIO = 0.1
PART_SIZE = {2: 2.0, 3: 1.4}  # by dimensions, in gaps between the samples
PRIOR = 0.002  # isotropy counts this much, and so prevails where no contact is near
# In units of the part size:
SMOOTHING = 0.6
CONTACT_WIDTH = 0.7
INFORMED = 1.0  # parts farther than this from every sample follow their neighbours


def part_size(stretched: Array, most_parts: int) -> float:
    """A little over the gaps between the samples, or more if that would make too many parts."""
    size = PART_SIZE[stretched.shape[1]] * Spread(stretched).gap
    while len(np.unique((stretched - stretched.min(axis=0)) // size, axis=0)) > most_parts:
        size *= 1.15
    return size


def informed_parts(fields: LocalFields) -> Array:
    near = nearest_distance(search_tree(fields.points), fields.centres)
    return near <= max(INFORMED * fields.size, near.min())


def refine(
    fields: LocalFields, feedback: Feedback, most_rounds: int = MOST_ROUNDS, outlying: bool = True
) -> list[Array]:
    """Fit and refit `fields` until little changes. Returns the transforms of every round.

    With `outlying`, parts far from the samples finally take after their neighbours.
    """
    quiet, informed = feedback.without_progress(), informed_parts(fields)
    probes = _probes(
        fields.points, fields.size, int(np.clip(15 * len(fields.centres), 2000, 40_000))
    )
    apart, near = nearest_several(search_tree(probes), fields.centres[informed], 300)
    closeness = np.exp(-0.5 * (apart / (SMOOTHING * fields.size)) ** 2)
    fields.refit(fields.transforms, quiet)
    history, earlier = [fields.transforms.copy()], None
    for done in range(most_rounds):
        feedback.step((done + 1) / (most_rounds + 1))
        winners, tensors = _survey(fields, probes, quiet)
        contested = len(winners) - np.bincount(winners).max()
        if earlier is not None and (winners != earlier).sum() <= SETTLED * contested:
            break
        # Tensors, unlike directions, can be averaged however steep or overturned the structure.
        wanted = _transforms(np.einsum("pn,pnij->pij", closeness, tensors[near]))
        present = fields.transforms[informed]
        change = np.linalg.norm(wanted @ linalg.inv(present) - np.eye(probes.shape[1]), axis=(1, 2))
        wanted[change <= UNCHANGED] = present[change <= UNCHANGED]
        transforms = fields.transforms.copy()
        transforms[informed] = wanted
        fields.refit(transforms, quiet)
        history.append(fields.transforms.copy())
        earlier = winners
    if outlying:
        fields.refit(
            blend_transforms(fields.centres[informed], fields.transforms[informed], fields.centres),
            quiet,
        )
        history[-1] = fields.transforms.copy()
    return history


def _probes(points: Array, size: float, count: int) -> Array:
    """Places scattered evenly through the ground that the samples inform, always the same."""
    generator = np.random.RandomState(0)
    anchors = points[coarse_to_fine(points)[: 2 * count]]
    room = 1 / search_tree(anchors).query_ball_point(anchors, size / 2, return_length=True)
    chosen = anchors[generator.choice(len(anchors), count, p=room / room.sum())]
    return chosen + generator.normal(size=chosen.shape) * np.minimum(
        size / 2, points.std(axis=0) / 2
    )


def _survey(fields: LocalFields, probes: Array, feedback: Feedback) -> tuple[Array, Array]:
    """The category at each probe, and g g^T for its nearest contact, weighted by how near that is."""
    dimensions, step = probes.shape[1], fields.size / 100
    places = probes + step * np.r_[np.zeros((1, dimensions)), np.eye(dimensions)][:, None]
    values = fields.blend(Scatter.of(places.reshape(-1, dimensions)), step / 100, feedback)
    values = values[: fields.sides].reshape(fields.sides, dimensions + 1, -1)
    if len(values) == 1:
        values = np.concatenate([values, -values])
    first, second = np.argsort(values[:, 0], axis=0)[:2]
    every = np.arange(len(probes))
    lead = (values[second, :, every] - values[first, :, every]) / 2
    gradients = (lead[:, 1:] - lead[:, :1]) / step
    weights = (1 + (lead[:, 0] / (CONTACT_WIDTH * fields.size)) ** 2) ** -2
    return first, weights[:, None, None] * gradients[:, :, None] * gradients[:, None]


def _transforms(tensors: Array) -> Array:
    """Distances stay true across the structure, where the field is steepest, and shrink along it."""
    strengths, axes = linalg.eigh(tensors)
    strengths = np.maximum(strengths, 0) + PRIOR * np.percentile(strengths[:, -1], 90) + 1e-300
    ratios = np.maximum(np.sqrt(strengths / strengths[:, -1:]), LEAST_RATIO)
    return np.einsum("pik,pk,pjk->pij", axes, ratios, axes)
