"""From rows with a category to samples: one category at each distinct location."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, as_points
from ..coincident import distinct_locations, majority
from ..errors import InputError, listing
from ..feedback import LOGGING, Feedback
from ..storage import storable
from ..translation import tr
from .categories import EMPTY, encode, matching, require_few_enough, rest_name, sorted_names
from .code_groups import NO_GROUPS, CodeGroups
from .ignoring import modelled_labels
from .logs import HoleLog
from .placeholders import USUAL_PLACEHOLDERS, Placeholders
from .suspicions import position_text, warn_of_odd_categories, warn_of_strays
from .terrain import Terrain

MOST_SAMPLES = 20_000_000
SKIPPED = -1
INTERPRETED, UNKNOWN_HOLE = -1, -2


@storable("samples")
@dataclass(frozen=True)
class Samples:
    points: Array
    labels: Array  # index into names
    names: list[str]
    sample_of_row: Array  # for each input row, its sample or SKIPPED
    target: str | None = None
    known: Sequence[str] = ()  # every category in the input, used or not
    holes: Array | None = None  # a number for the hole of each observed sample
    interpreted: int = 0  # how many of the last samples are control points
    groups: CodeGroups = NO_GROUPS  # which the categories of other tables go through too
    hole_names: Sequence[str] = ()  # by number; a sample without a name has a higher one
    depths: Array | None = None  # of each observed sample along its hole; NaN where unknown
    logs: Sequence[HoleLog] = ()  # where the samples were made from tables in the same run
    mapped: bool = False  # they were taken from the polygons of a map
    terrain: Terrain | None = None  # which those were draped on

    @property
    def observed(self) -> int:
        return len(self.points) - self.interpreted

    @property
    def hole_numbers(self) -> Array:
        """The hole of each sample, or else UNKNOWN_HOLE or INTERPRETED."""
        holes = np.full(self.observed, UNKNOWN_HOLE) if self.holes is None else self.holes
        return np.r_[holes, np.full(self.interpreted, INTERPRETED)]

    def with_depths(self, by_row: Array | None) -> Samples:
        if by_row is None:
            return self
        depths, used = np.full(self.observed, np.nan), self.sample_of_row != SKIPPED
        depths[self.sample_of_row[used]] = by_row[used]
        return replace(self, depths=depths)

    def hole_of_each(self) -> Array:
        """The name of each observed sample's hole, or empty text."""
        names = np.array([*self.hole_names, ""])
        numbers = np.full(self.observed, -1) if self.holes is None else self.holes
        return names[np.minimum(numbers, len(names) - 1)]

    def holes_of(self, rows: Array) -> list[str]:
        """The names of these observed samples' holes, each once."""
        return [name for name in dict.fromkeys(self.hole_of_each()[rows].tolist()) if name]

    def grouped(self, category: str) -> str:
        return category if category in self.known else self.groups.name(category)

    def modelled_name(self, category: str) -> str:
        """What a category of another table is called here: as the samples spell it, or as the rest."""
        if category in self.names:
            return category
        category = self.grouped(category)
        name = next((self.known[index] for index in matching(self.known, category)), category)
        return name if self.target in (None, name) else rest_name(str(self.target))

    def origin(self, sample: int) -> str:
        """A fixed word, for scripts and styles."""
        return "observed" if sample < self.observed else "interpreted"

    def subset(self, rows: Array) -> Samples:
        """Some samples, in their order. Categories that they lack are left out of the names."""
        present, labels = np.unique(self.labels[rows], return_inverse=True)
        observed = rows[rows < self.observed]
        return replace(
            self,
            points=self.points[rows],
            labels=labels,
            names=[self.names[index] for index in present],
            sample_of_row=np.arange(len(rows)),
            interpreted=len(rows) - len(observed),
            holes=None if self.holes is None else self.holes[observed],
            depths=None if self.depths is None else self.depths[observed],
        )

    def require_boundary(self) -> None:
        if len(self.names) == 1:
            raise InputError(
                tr(
                    "Every sample is '{name}', so there is no boundary to model. "
                    "Add samples of a second category, or pick another field.",
                    name=self.names[0],
                )
            )

    @property
    def stored_fields(self) -> list[int]:
        """The distance fields worth storing: that of the rest only mirrors the target's."""
        if self.target is None:
            return list(range(len(self.names)))
        return [self.names.index(self.target)]


def clean_samples(
    coordinates: ArrayLike,
    categories: Iterable[object],
    target: object = None,
    ignore: Sequence[object] = (),
    feedback: Feedback = LOGGING,
    allow_single: bool = False,
    holes: Iterable[object] | None = None,
    keep_case: bool = False,
    groups: CodeGroups = NO_GROUPS,
    placeholders: Placeholders = USUAL_PLACEHOLDERS,
) -> Samples:
    """Skip rows without a category, merge coincident ones, and report both."""
    points = as_points(coordinates)
    names, labels = encode(categories, keep_case, feedback)
    if len(labels) != len(points):
        raise InputError(
            tr(
                "There are {points:,} points but {categories:,} categories. Give one a point.",
                points=len(points),
                categories=len(labels),
            )
        )
    if len(points) > MOST_SAMPLES:
        raise InputError(
            tr(
                "There are {count:,} points; the limit is {most:,}. Thin them out.",
                count=len(points),
                most=MOST_SAMPLES,
            )
        )
    if (labels == EMPTY).any():
        feedback.warn(
            tr(
                "Skipped {count:,} point(s) with an empty category.",
                count=int((labels == EMPTY).sum()),
            )
        )
    names, labels = modelled_labels(
        names, labels, ignore, groups, keep_case, placeholders, feedback
    )
    used = labels != EMPTY
    if not used.any():
        raise InputError(
            tr(
                "There are no points with a category to model. "
                "Check the layer, its selection or filter, and the category field."
            )
        )
    feedback.check()
    locations, location = distinct_locations(points[used])
    feedback.check()
    winners, disputed = majority(location, labels[used])
    _report_merges(len(location), locations, disputed, feedback)
    present, winners = np.unique(winners, return_inverse=True)
    outvoted = np.setdiff1d(labels[used], present)
    if len(outvoted):
        feedback.warn(
            tr("No sample is left of: {names}.", names=listing(names[i] for i in outvoted))
        )
    known, names = names, [names[index] for index in present]
    target_name = None if target is None else _target_name(names, target)
    if target_name is not None:
        names = [name if name == target_name else rest_name(target_name) for name in names]
    # Leaving names out can turn the order from that of text into that of numbers.
    final = sorted_names(set(names))
    require_few_enough(final)
    winners = np.array([final.index(name) for name in names])[winners]
    counts = [f"{name} ({count:,})" for name, count in zip(final, np.bincount(winners))]
    feedback.info(
        tr(
            "{count:,} samples in {categories} categories: {names}.",
            count=len(locations),
            categories=len(final),
            names=listing(counts, 30),
        )
    )
    warn_of_odd_categories(names, len(locations), feedback)
    warn_of_strays(locations, feedback)
    sample_of_row = np.full(len(points), SKIPPED)
    sample_of_row[used] = location
    hole_names, hole_numbers = _holes(holes, used, location)
    samples = Samples(
        locations,
        winners,
        final,
        sample_of_row,
        target_name,
        known,
        hole_numbers,
        groups=groups,
        hole_names=hole_names,
    )
    if not allow_single:
        samples.require_boundary()
    return samples


def _holes(
    holes: Iterable[object] | None, used: Array, location: Array
) -> tuple[list[str], Array | None]:
    """A sample without a hole name is a hole of its own."""
    if holes is None:
        return [], None
    names, numbers = encode(holes)
    if len(numbers) != len(used):
        raise InputError(
            tr(
                "There are {points:,} points but {holes:,} hole names. Give one a point.",
                points=len(used),
                holes=len(numbers),
            )
        )
    found = len(names) + np.arange(location.max() + 1)
    named = numbers[used] != EMPTY
    np.minimum.at(found, location[named], numbers[used][named])
    return names, found


def _target_name(names: list[str], target: object) -> str:
    found = matching(names, target)
    if len(found) != 1:
        raise InputError(
            tr(
                "TARGET '{target}' is not among the categories. Use one of: {names}.",
                target=target,
                names=listing(names, 30),
            )
        )
    return names[found[0]]


def _report_merges(rows: int, locations: Array, disputed: Array, feedback: Feedback) -> None:
    if rows > len(locations):
        feedback.info(tr("Merged {count:,} repeated point(s).", count=rows - len(locations)))
    if disputed.any():
        feedback.warn(
            tr(
                "Coincident points disagree on the category at {count:,} location(s): {places}. "
                "The commonest category there is kept; on a tie, the first in sorted order.",
                count=int(disputed.sum()),
                places=listing(map(position_text, locations[disputed][:6]), 5),
            )
        )
