"""Distance fields on a 2D grid, and the categories and boundaries that follow from them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ..arrays import Array
from ..classification import against_rest, category_codes
from ..feedback import LOGGING, Feedback
from ..grid import Grid
from ..samples.categories import rest_name, sorted_names
from ..samples.cleaning import Samples
from .breaks import Breaks, FaultLine
from .footprint import Footprint
from .polygons import Body, Boundaries, Contact, level_lines, trace_boundaries
from .thin_sheets import Nudges

FAULT_CELLS = 400  # along each axis, on which the lines of faults are traced


@dataclass(frozen=True)
class DistanceMap:
    """One field means one category against the rest. Values go on past the footprint."""

    grid: Grid
    fields: Array  # (field, y, x)
    names: list[str]
    footprint: Footprint | None = None
    nudges: Nudges | None = None
    breaks: Breaks | None = None

    @classmethod
    def of_samples(
        cls, grid: Grid, fields: Array, samples: Samples, footprint: Footprint | None
    ) -> DistanceMap:
        """Round the fields as a raster stores them, so that both give the same boundaries."""
        stored = samples.stored_fields
        names = [samples.names[index] for index in stored]
        return cls(
            grid,
            (fields if len(stored) > 1 else fields[stored]).astype(np.float32),
            names,
            footprint,
        )

    def following_sheets(self, at_points: Callable[[Array], Array]) -> DistanceMap:
        """`at_points` gives a field for each of `categories`."""
        return replace(self, nudges=Nudges.find(self.grid, self._competing(0.0), at_points))

    @property
    def categories(self) -> list[str]:
        """The names of the codes 1, 2, ..."""
        return sorted_names(self._contenders)

    @property
    def valid(self) -> Array | None:
        return self.footprint.cells if self.footprint else None

    def codes(self) -> Array:
        return category_codes(self._competing(0.0), self.valid)

    def boundaries(self, level: float = 0.0, feedback: Feedback = LOGGING) -> Boundaries:
        """Polygons and contacts.

        Several fields tile the map only at level 0. At any other, each domain is outlined where
        its own field is below the level, and the far side of a contact has the code 0.
        """
        if level == 0 or len(self.names) == 1:
            nudges, breaks = (None, None) if level else (self.nudges, self.breaks)
            traced = trace_boundaries(self.grid, self._competing(level), feedback, nudges, breaks)
        else:
            traced = self._outlines(level, feedback)
        return traced.clipped(self.footprint.outline, feedback) if self.footprint else traced

    def fault_lines(self) -> list[FaultLine]:
        """Within the domains that each fault cuts."""
        if self.breaks is None:
            return []
        codes, grid = self.codes(), self.grid
        coarse = Grid(grid.lower, grid.upper, np.minimum(grid.shape, FAULT_CELLS).tolist())

        def trace(values: Array) -> list[Array]:
            return level_lines(coarse, values.reshape(coarse.array_shape), 0.0)

        def codes_at(points: Array) -> Array:
            return codes[grid.locate(np.clip(points, grid.lower, grid.upper))[1]].astype(int)

        return list(self.breaks.lines(coarse.centres(), trace, codes_at))

    def with_gaps_filled(self) -> DistanceMap:
        """Continue the fields beyond the footprint, so that contacts reach its outline."""
        from scipy.ndimage import distance_transform_edt

        if self.footprint is None:
            return self
        fields, known = self.fields.copy(), self.footprint.cells.copy()
        for _ in range(2):
            _extrapolate_one_cell(fields, known)
        nearest = distance_transform_edt(~known, return_distances=False, return_indices=True)
        return replace(self, fields=fields[:, nearest[0], nearest[1]])

    @property
    def _contenders(self) -> list[str]:
        return self.names if len(self.names) > 1 else [self.names[0], rest_name(self.names[0])]

    def _competing(self, level: float) -> Array:
        fields = self.fields if len(self.names) > 1 else against_rest(self.fields[0], level)
        order = [self._contenders.index(name) for name in self.categories]
        return fields if order == sorted(order) else fields[order]

    def _outlines(self, level: float, feedback: Feedback) -> Boundaries:
        outlines = Boundaries([], [])
        for code, field in enumerate(self._competing(0.0), 1):
            feedback.step((code - 1) / len(self.names))
            traced = trace_boundaries(
                self.grid, against_rest(field, level), feedback.without_progress()
            )
            outlines.bodies.extend(Body(code, b.polygon) for b in traced.bodies if b.code == 1)
            outlines.contacts.extend(Contact(code, 0, contact.line) for contact in traced.contacts)
        return outlines


def _extrapolate_one_cell(fields: Array, known: Array) -> None:
    """Fill each cell that two known cells point at with the mean of such straight continuations."""
    from scipy.ndimage import binary_dilation

    rows, columns = np.nonzero(binary_dilation(known, np.ones((3, 3))) & ~known)
    padded = np.pad(known, 2)
    total, votes = np.zeros((len(fields), len(rows))), np.zeros(len(rows))
    for down, across in product((-1, 0, 1), repeat=2):
        usable = padded[rows + 2 + down, columns + 2 + across]
        usable &= padded[rows + 2 + 2 * down, columns + 2 + 2 * across]
        j, i = rows[usable], columns[usable]
        total[:, usable] += (
            2 * fields[:, j + down, i + across] - fields[:, j + 2 * down, i + 2 * across]
        )
        votes += usable
    filled = votes > 0
    fields[:, rows[filled], columns[filled]] = total[:, filled] / votes[filled]
    known[rows[filled], columns[filled]] = True
