"""The implicit model: a signed distance field for each category, of which the lowest wins."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..anisotropy.local_points import LocalAnisotropy
from ..arrays import Array, as_points
from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..grid import Grid
from ..interpolation.field_settings import FieldSettings
from ..interpolation.solvers import choose_solver
from ..memory import require_grid_memory
from ..neighbours import nearest_distance, search_tree
from ..samples.categories import as_column
from ..samples.cleaning import SKIPPED, Samples, clean_samples
from ..samples.code_groups import CodeGroups
from ..samples.control import with_control
from ..samples.placeholders import Placeholders
from ..samples.structure import Contacts, Orientations, StructuralData, Tangents
from ..translation import tr
from .bodies import Tidying, impose_codes
from .classification import category_codes
from .distance_map import DistanceMap
from .fitting import Fit, fit_contest
from .footprint import Footprint
from .hierarchy import age_groups, arrange, combine, contest_places, own_fields

NO_STRUCTURE = StructuralData()


class DomainModel:
    """Domains from points with a category, in 2D or 3D (Silva 2015).

    `target` models one category against the rest, which is named "not <target>". `ignore` lists
    codes that mean "not logged". `keep_case` keeps "Qa" and "QA" apart. `groups` maps codes to
    the categories that are modelled, and `nulls` lists numbers that mean "no value".
    `hierarchy` lists categories, or lists of them, youngest first.
    On a grid, bodies below `min_size` or, with `merge_unsampled`, without a sample join their
    neighbours. Every other keyword is a setting of `Interpolator`: one value, or a dictionary of
    values by category.
    """

    def __init__(
        self,
        *,
        target: object = None,
        ignore: Any = (),
        keep_case: bool = False,
        groups: Any = (),
        nulls: Any = None,
        hierarchy: Sequence[Any] = (),
        min_size: float | None = None,
        merge_unsampled: bool = False,
        **settings: Any,
    ) -> None:
        self.target, self.keep_case = target, keep_case
        self.ignore, self.hierarchy = _as_list(ignore), _as_list(hierarchy)
        self.groups = groups if isinstance(groups, CodeGroups) else CodeGroups(groups)
        self.placeholders = Placeholders.of(nulls)
        self.tidying = Tidying(min_size, merge_unsampled)
        self.settings = FieldSettings.of(settings)

    def fit(
        self,
        coordinates: ArrayLike,
        categories: Iterable[object],
        feedback: Feedback = LOGGING,
        *,
        holes: Iterable[object] | None = None,
        control: tuple[ArrayLike, Iterable[object]] | None = None,
        orientations: Orientations | None = None,
        tangents: Tangents | None = None,
        contacts: Contacts | None = None,
        anisotropy_points: LocalAnisotropy | None = None,
    ) -> DomainModel:
        """Fit the samples. `categories_` then names the fields, in sorted order.

        `holes` names the hole of each sample. `control` is interpreted points and their categories.
        """
        values = as_column(categories)
        samples = clean_samples(
            coordinates,
            values,
            self.target,
            self.ignore,
            feedback,
            control is not None,
            holes,
            self.keep_case,
            self.groups,
            self.placeholders,
        )
        if control is not None:
            samples = with_control(samples, *control, feedback)
        self.fit_samples(
            samples, feedback, StructuralData(orientations, tangents, contacts), anisotropy_points
        )
        if samples.target is None:
            self.categories_ = _original_values(samples, values)
        return self

    def fit_samples(
        self,
        samples: Samples,
        feedback: Feedback = LOGGING,
        structure: StructuralData = NO_STRUCTURE,
        anisotropy_points: LocalAnisotropy | None = None,
    ) -> DomainModel:
        """Fit samples that are clean already."""
        samples.require_boundary()
        self.settings.require_known(samples.known)
        choose_solver(self.settings.shared.solver, samples.points, len(samples.names))
        self.levels_, contests = arrange(
            samples, age_groups(samples, self.hierarchy), structure, feedback
        )
        self.fits_ = [
            fit_contest(
                contest,
                self.settings,
                anisotropy_points and anisotropy_points.of_contest(number, *place),
                stage,
            )
            for number, (contest, place, stage) in enumerate(
                zip(contests, contest_places(self.levels_), feedback.stages(len(contests))), 1
            )
        ]
        self.samples_, self.structure_, self.anisotropy_points_ = (
            samples,
            structure,
            anisotropy_points,
        )
        self.categories_ = np.array(samples.names)
        return self

    def with_fits(self, fits: list[Fit]) -> DomainModel:
        model = copy(self)
        model.fits_ = fits
        return model

    def unfitted(self, **changes: Any) -> DomainModel:
        """A model with the same settings, but for changes to the fields of `FieldSettings`."""
        model = copy(self)
        for name in [name for name in vars(model) if name.endswith("_")]:
            delattr(model, name)
        model.settings = replace(self.settings, **changes)
        return model

    def distances(
        self, points: ArrayLike, feedback: Feedback = LOGGING, exactly: bool = False
    ) -> Array:
        """Signed distances, a row a point and a column a category; negative inside."""
        places = as_points(points, self.dimensions)
        results = [
            fit.fields.at_points(places, exactly, stage) for fit, stage in self._stages(feedback)
        ]
        return combine(self.levels_, results).T

    def labels(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """At each point, the position in `categories_` of its category."""
        distances = self.distances(points, feedback)
        # Where the fast sum's error could change the winner, the exact sum decides.
        leaders = np.partition(distances, 1, axis=1)
        close = leaders[:, 1] - leaders[:, 0] < 2 * max(
            fit.fields.allowed_error for fit in self.fits_
        )
        if close.any():
            distances[close] = self.distances(
                np.asarray(points)[close], feedback.without_progress(), True
            )
        return distances.argmin(axis=1)

    def predict(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """The category at each point."""
        labels = self.labels(points, feedback)
        return self.categories_[labels]

    def evaluate(self, grid: Grid, feedback: Feedback = LOGGING) -> Array:
        """Signed distances at the cell centres, as (category, [z,] y, x)."""
        return self.tidied(grid, self.untidied(grid, feedback), None, feedback)

    def untidied(self, grid: Grid, feedback: Feedback = LOGGING) -> Array:
        """As `evaluate`, before any bodies are merged."""
        as_points([grid.lower], self.dimensions)
        require_grid_memory(grid, len(self.categories_))
        return combine(
            self.levels_, [fit.fields.on_grid(grid, stage) for fit, stage in self._stages(feedback)]
        )

    def tidied(self, grid: Grid, fields: Array, valid: Array | None, feedback: Feedback) -> Array:
        if self.tidying:
            codes = category_codes(fields, valid)
            impose_codes(
                fields,
                self.tidying.apply(
                    grid, codes, self.samples_.points, self.samples_.labels, feedback
                ),
            )
        return fields

    def variance(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """The kriging variance of each category's own field, a row a point."""
        places = as_points(points, self.dimensions)
        results = [fit.fields.variance(places, stage) for fit, stage in self._stages(feedback)]
        return np.column_stack(
            [results[at][side] for _, (at, side) in sorted(own_fields(self.levels_).items())]
        )

    def nearest(self, points: ArrayLike, feedback: Feedback = LOGGING) -> Array:
        """The distance from each point to the nearest sample that was observed, not interpreted."""
        places = as_points(points, self.dimensions)
        return nearest_distance(
            search_tree(self.samples_.points[: self.samples_.observed]), places, feedback
        )

    @property
    def anisotropy_(self) -> str:
        """fixed, isotropic, global, by_category, unfolded or local; by level in a hierarchy."""
        return ", ".join(fit.kind for fit in self.fits_)

    def local_anisotropy(self) -> LocalAnisotropy:
        """The anisotropy in use, as points. One that is the same everywhere is a single point."""
        found = [fit.local_anisotropy() for fit in self.fits_]
        places = [
            place for place, one in zip(contest_places(self.levels_), found) for _ in one.points
        ]
        return LocalAnisotropy(
            np.concatenate([one.points for one in found]),
            [anisotropy for one in found for anisotropy in one.anisotropies],
            [level for level, _ in places],
            [boundary for _, boundary in places],
        )

    def distance_map(
        self, grid: Grid, footprint: Footprint | None = None, feedback: Feedback = LOGGING
    ) -> DistanceMap:
        """The fields on a 2D grid, from which its categories and polygons follow."""
        fields = self.untidied(grid, feedback).astype(np.float32)
        fields = self.tidied(grid, fields, footprint.cells if footprint else None, feedback)
        return DistanceMap.of_samples(grid, fields, self.samples_, footprint)

    @property
    def dimensions(self) -> int:
        if not hasattr(self, "fits_"):
            raise InputError(tr("The model has not been fitted. Call fit() first."))
        return int(self.samples_.points.shape[1])

    def _stages(self, feedback: Feedback) -> Iterable[tuple[Any, Feedback]]:
        return zip(self.fits_, feedback.stages(len(self.fits_)))


def _as_list(value: Any) -> list[Any]:
    if value is None:
        return []
    return [value] if isinstance(value, str) or not isinstance(value, Iterable) else list(value)


def _original_values(samples: Samples, values: list[object]) -> Array:
    """Numbers where the categories came as numbers, so that predictions compare equal to them."""
    used = {type(values[row]) for row in np.flatnonzero(samples.sample_of_row != SKIPPED).tolist()}
    with suppress(ValueError):  # a control point may have brought a name that is no number
        if all(issubclass(kind, (bool, np.bool_)) for kind in used):
            return np.array([name == "True" for name in samples.names])
        if all(issubclass(kind, (int, np.integer)) for kind in used):
            return np.array([int(name) for name in samples.names])
        if all(issubclass(kind, (int, float, np.number)) for kind in used):
            return np.array([float(name) for name in samples.names])
    return np.array(samples.names)
