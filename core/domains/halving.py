"""Contacts along lines, from the fields at even steps and then by halving.

A bed far thinner than a step is found too, as its field comes near to winning at both ends.
Values have a row for each domain's field, and a last row that is negative within the model's limits.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..classification import leads, lowest, margins
from ..feedback import Feedback

HALVINGS = 8
# A field is trusted if its slope changes little on both sides of a step. A kink on one side may be
# the middle of a thin bed: then the change on the other must be small beside the field itself.
GENTLE, STRAIGHT = 0.25, 0.01
MONOTONE = 1.0  # a slope that changes by less has not turned, as it does within a thin bed
# How much steeper than has been seen a field may be: at first, and once a step has been halved.
STEEPER, STILL_STEEPER = 2.0, 1.2


class Crossings(NamedTuple):
    """Outside the limits, the label is the count of domains."""

    steps: Array
    shares: Array  # of the way along the step
    before: Array
    after: Array


class Survey:
    """Values on a lattice, and its steps that may hold a contact."""

    def __init__(self, values: Array) -> None:
        self._values, self.labels = values.reshape(len(values), -1), labels_of(values)
        self._lead = leads(values[:-1])

    def steps(self, axis: int) -> tuple[Array, Array]:
        """The first node of each, as a flat index; and the values from one node before it to two after."""
        labels, lead = (np.moveaxis(one, axis, 0) for one in (self.labels, self._lead))
        changes, rises = labels[1:] != labels[:-1], np.abs(lead[1:] - lead[:-1])
        steepest = rises.copy()
        np.maximum(steepest[1:], rises[:-1], out=steepest[1:])
        np.maximum(steepest[:-1], rises[1:], out=steepest[:-1])
        near = (lead[1:] + lead[:-1] < STEEPER * steepest) & (labels[1:] < len(self._values) - 1)
        at = np.nonzero(changes | near)
        stride = int(np.prod(self.labels.shape[axis + 1 :], dtype=np.int64))
        nodes = np.ravel_multi_index((*at[1 : axis + 1], at[0], *at[axis + 1 :]), self.labels.shape)
        around = np.clip(at[0] + np.arange(-1, 3)[:, None], 0, len(labels) - 1)
        return nodes, self._values[:, nodes + (around - at[0]) * stride]


def labels_of(values: Array) -> Array:
    return np.where(values[-1] < 0, lowest(values[:-1]), np.uint8(len(values) - 1))


def find_crossings(
    values: Array,
    look: Callable[[Array, Array], Array],
    noise: float,
    feedback: Feedback,
    halvings: int = HALVINGS,
    gentle: float = GENTLE,
) -> Crossings:
    """In order along each step. `values` are as `Survey.steps` gives them.

    `look` gives the values at shares of some steps. Changes below `noise` mean nothing.
    """
    steps, labels, values = np.arange(values.shape[2]), labels_of(values[:, 1:3]), _margins(values)
    at, found = np.repeat(np.arange(-1.0, 3)[:, None], len(steps), axis=1), []
    steepest = np.zeros(len(steps), dtype=np.float32)
    for done in range(halvings + 1):
        feedback.step(done / (halvings + 1))
        spans, changes = np.diff(at, axis=0).astype(np.float32), labels[0] != labels[1]
        rises = np.diff(values, axis=1) * (spans[1] / spans)
        side, every = labels.max(axis=0), np.arange(len(steps))
        allowed = min(gentle * 2**done, MONOTONE)  # in half the step, twice the bend errs no more
        shares, straight = _roots(
            values[side, 1, every], rises[side, :, every].T, spans, noise, allowed
        )
        steepest = np.maximum(steepest, _steepest(values, rises))
        reach = (STILL_STEEPER if done else STEEPER) * steepest - noise
        halved = ((changes & ~straight) | _may_hide_a_bed(values, labels, reach)) & (
            done < halvings
        )
        ends = changes & ~halved
        found.append((steps[ends], (at[1] + shares * spans[1])[ends], *labels[:, ends]))
        if not halved.any():
            break
        steps, at, labels, values = (
            steps[halved],
            at[:, halved],
            labels[:, halved],
            values[..., halved],
        )
        middles = (at[1] + at[2]) / 2
        seen = look(steps, middles)
        at, values = _in_two(at, middles), _in_two(values, _margins(seen))
        steps, middle, steepest = (
            np.r_[steps, steps],
            labels_of(seen),
            np.tile(steepest[halved] / 2, 2),
        )
        labels = np.c_[[labels[0], middle], [middle, labels[1]]]
    columns = [np.concatenate(column) for column in zip(*found)]
    order = np.lexsort(columns[1::-1])
    return Crossings(*(column[order] for column in columns))


def _margins(values: Array) -> Array:
    """Each row is negative where its label holds."""
    return np.r_[margins(values[:-1]), -values[-1:]].astype(np.float32)


def _in_two(around: Array, middle: Array) -> Array:
    five = np.insert(around, 2, middle, axis=-2)
    return np.concatenate([five[..., :4, :], five[..., 1:, :]], axis=-1)


def _roots(
    first: Array, rises: Array, spans: Array, noise: float, gentle: float
) -> tuple[Array, Array]:
    """Where a field passes zero in the middle one of three steps, and whether that is sure."""
    rise, bends = np.where(rises[1] == 0, 1, rises[1]), np.diff(rises, axis=0)
    gentler = np.abs(bends[0]) < np.abs(bends[1])
    bend, beside = np.where(gentler, *bends), np.where(gentler, spans[0], spans[2])
    straight = np.abs(bend) < STRAIGHT * np.minimum(np.abs(first), np.abs(first + rises[1]))
    straight |= np.abs(bends / rise).max(axis=0) < gentle
    share = np.clip(-first / rise, 0, 1)
    share += straight * bend / rise * spans[1] / (spans[1] + beside) * share * (1 - share)
    return share, straight | (np.abs(rises[1]) < noise)


def _steepest(values: Array, rises: Array) -> Array:
    """The greatest rise, in or beside a step, of the fields that contend for it."""
    lags = np.abs(values[:-1, 1:3])
    contend = (lags <= 2 * lags.min(axis=0)).any(axis=1)
    return (np.abs(rises[:-1]).max(axis=1) * contend).max(axis=0)


def _may_hide_a_bed(values: Array, labels: Array, reach: Array) -> Array:
    """Whether a domain that is at neither end could come down to win and go up again."""
    lags = values[:, 1] + values[:, 2]
    np.put_along_axis(lags, labels.astype(np.intp), np.inf, axis=0)
    return (lags[:-1].min(axis=0) < reach) & (labels.min(axis=0) < len(values) - 1)
