"""Realizations: the band, cut by smooth Gaussian random fields that are mapped onto (-C, C).

No sample lies within the band, so every realization honours them all.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import Array, chunks
from ..classification import lowest
from ..errors import InputError
from ..estimators.estimator import Simulation
from ..estimators.hierarchy import Level, combine
from ..feedback import Feedback
from ..interpolation.products import product
from ..threads import map_threads
from ..translation import tr

MOST_REALIZATIONS = 10_000
WAVES = 64
MOST_COUNTED = 25_000
THIN = 8  # times as many, where sheets may take only a few of them
# Of a random field's variance, what is the same everywhere: the model may be wrong as a whole.
SHARED = 0.09
REACH = 1.0  # the fields' correlation length, in usual distances from a left-out sample


def require_sensible(count: int, seed: int) -> None:
    if count not in range(1, MOST_REALIZATIONS + 1):
        raise InputError(
            tr("REALIZATIONS must be a whole number from 1 to {most:,}.", most=MOST_REALIZATIONS)
        )
    if seed not in range(2**32):
        raise InputError(tr("SEED must be a whole number from 0 to 4,294,967,295."))


class _RandomCuts:
    """The realizations of one contest, whose random fields have its own anisotropy."""

    def __init__(
        self,
        fields: Array,
        places: Array,
        spacing: float,
        count: int,
        random: np.random.RandomState,
    ) -> None:
        """`fields` are in units of the band; a single one stands against the rest."""
        self._fields = (np.r_[fields, -fields] if len(fields) == 1 else fields).astype(np.float32)
        self._places, sides = places.astype(np.float32), len(self._fields)
        frequencies = random.normal(size=(WAVES, places.shape[1])) / (REACH * spacing)
        self._frequencies = frequencies.astype(np.float32)
        # Two sides share one boundary, and so one field with both signs.
        amplitudes = random.normal(size=(count, 1 if sides == 2 else sides, 2 * WAVES + 1))
        amplitudes *= np.sqrt(np.r_[np.full(2 * WAVES, (1 - SHARED) / WAVES), SHARED])
        self._amplitudes = np.ascontiguousarray(amplitudes.swapaxes(0, 1), dtype=np.float32)

    def winners(self, batch: slice, part: Array) -> Array:
        """The side at (realization, place)."""
        fields, amplitudes = self._fields[:, part], self._amplitudes[:, batch]
        phases = product(self._frequencies, self._places[part].T)
        waves = np.ones((2 * WAVES + 1, phases.shape[1]), dtype=np.float32)
        np.cos(phases, out=waves[:WAVES])
        np.sin(phases, out=waves[WAVES:-1])
        present = np.flatnonzero((fields < fields.min(axis=0) + 2).any(axis=1))
        cuts = product(amplitudes[present if len(amplitudes) > 1 else [0]], waves)
        if len(amplitudes) > 1:
            _oppose(cuts, fields[present])
        # tanh(0.85 y) is within 0.02 of 2 Phi(y) - 1, and far quicker.
        np.tanh(np.multiply(cuts, 0.85, out=cuts), out=cuts)
        if len(amplitudes) == 1:
            return np.asarray(cuts[0] * 2 > fields[1] - fields[0]).view(np.uint8)
        cuts += fields[present, None]
        return present.astype(np.uint8)[lowest(cuts)]


class Realizations:
    def __init__(
        self,
        levels: Sequence[Level],
        fields: Sequence[Array],
        places: Sequence[Array],
        spacings: Sequence[float],
        band: float,
        count: int,
        seed: int,
        simulations: Sequence[Simulation | None] = (),
    ) -> None:
        """For each contest: its fields widened by `band`, in its own measure the places and
        the usual distance from a left-out sample, and any realizations of its own."""
        require_sensible(count, seed)
        combined = combine(levels, fields)
        self.count, self._levels, self._central = count, levels, lowest(combined)
        contenders = combined < combined.min(axis=0) + 2 * band
        self._own = {at: one for at, one in enumerate(simulations) if one}
        if len(self._own) == len(fields):
            contenders[:] = False
        for one in self._own.values():
            contenders |= one.doubtful
        self._open = np.flatnonzero(contenders.sum(axis=0) > 1)
        self._contenders = contenders[:, self._open]
        random = np.random.RandomState(seed)
        self._cuts = [
            _RandomCuts(
                own[:, self._open] / (band or 1),
                at[self._open] - at.mean(axis=0),
                spacing,
                count,
                random,
            )
            for own, at, spacing in zip(fields, places, spacings)
        ]

    def cell_counts(self, feedback: Feedback, exactly: bool = False) -> Array:
        """(realization, category). Unless `exactly`, a large band is counted on an even sample."""
        certain = np.bincount(np.delete(self._central, self._open), minlength=len(self._contenders))
        total = len(self._open)
        wanted = total if exactly else min(total, MOST_COUNTED * (THIN if self._own else 1))
        # One from each equal stretch, at an offset that never falls in step with the grid's rows.
        steps = np.arange(wanted)
        cells = (
            steps
            if wanted == total
            else ((steps + steps * 0.6180339887 % 1) * total / wanted).astype(int)
        )
        counts = np.zeros((self.count, len(certain)))
        for _, labels, present in self._blocks(slice(None), cells, feedback):
            for label in present:
                counts[:, label] += np.count_nonzero(labels == label, axis=1)
        return certain + counts * (total / max(wanted, 1))

    def each(self, feedback: Feedback) -> Iterator[Array]:
        """The label at every place, for one realization after another."""
        for batch in chunks(self.count, 50_000_000 // len(self._central)):
            labels = np.tile(self._central, (batch.stop - batch.start, 1))
            for part, found, _ in self._blocks(
                batch, np.arange(len(self._open)), feedback.without_progress()
            ):
                labels[:, self._open[part]] = found
            yield from labels
            feedback.step(batch.stop / self.count)

    def _blocks(
        self, batch: slice, cells: Array, feedback: Feedback
    ) -> Iterator[tuple[Array, Array, Array]]:
        def block(part: Array) -> tuple[Array, Array, Array]:
            feedback.check()
            winners = [
                self._own[at].winners(batch, self._open[part])
                if at in self._own
                else cuts.winners(batch, part)
                for at, cuts in enumerate(self._cuts)
            ]
            labels = np.zeros_like(winners[0])
            for level in reversed(self._levels):  # the younger cuts the older
                side = 0 if level.among_members is None else winners[level.among_members]
                own = np.array(level.members, dtype=np.uint8).take(side, mode="clip")
                there = np.less(side, len(level.members))
                if level.against_older is not None:
                    there = winners[level.against_older] == 0
                np.copyto(labels, own, where=there)
            return part, labels, np.flatnonzero(self._contenders[:, part].any(axis=1))

        size = int(np.clip(300_000 // self.count, 64, 4096))
        parts = [cells[part] for part in chunks(len(cells), size)]
        for done, result in enumerate(map_threads(block, parts), 1):
            feedback.step(done / len(parts))
            yield result


def _oppose(cuts: Array, fields: Array) -> None:
    """Make what one contender gains the others' loss, in place.

    Independent cuts partly cancel, and would move a contact less than if its two categories were
    the only ones. `cuts` is (category, realization, place); `fields` is in units of the band.
    """
    # A contender fades out towards the edge of its band, so that contacts have no steps.
    weights = np.clip(2 * (2 - fields + fields.min(axis=0)), 0, 1)
    cuts -= np.einsum("krp,kp->rp", cuts, weights / weights.sum(axis=0))
    cuts *= 2**0.5
