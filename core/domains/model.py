"""The implicit model: a signed distance field for each category, of which the lowest wins."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ..errors import require_choice
from ..estimators.category_settings import SETTING_NAMES, CategorySettings
from ..estimators.contests import arrange
from ..estimators.estimator import Estimator, Fitted
from ..estimators.hierarchy import contest_places
from ..estimators.local.points import LocalAnisotropy
from ..estimators.succession import Succession, age_groups, named_veins
from ..feedback import LOGGING, Feedback
from ..interpolation.kernels import Kernel
from ..interpolation.solvers import choose_solver
from ..samples.additions import with_samples
from ..samples.categories import as_column
from ..samples.cleaning import Samples, clean_samples
from ..samples.code_groups import CodeGroups
from ..samples.constraints import Constraints, Contacts, Orientations, Tangents
from ..samples.control import with_control
from ..samples.faults import Fault
from ..samples.placeholders import Placeholders
from ..selection.proportions import keeping_proportions
from ..threads import single_threaded_blas
from ..translation import tr
from .arguments import as_list, as_names, original_values
from .bodies import Tidying
from .contest_fitter import ContestFitter
from .evaluation import FittedDomains
from .georeference import Georeference
from .ground import GROUNDS

NO_CONSTRAINTS = Constraints()


Model = TypeVar("Model", bound="DomainModel")


class CandidateScore(NamedTuple):
    level: int  # of the hierarchy, from 1
    boundary: str  # with "older" units, or "within" the level
    candidate: str
    accuracy: float  # on left-out holes or clusters, with rare categories weighted up
    chosen: bool  # whether it is part of the model
    share: float = 0.0  # of the blend


class DomainModel(FittedDomains):
    """Settings and fitting. `formats.saved_models.DomainModel` adds files, and has the manual."""

    def __init__(
        self,
        *,
        target: object = None,
        ignore: Any = (),
        keep_case: bool = False,
        groups: Any = (),
        nulls: Any = None,
        hierarchy: Sequence[Any] = (),
        sequence: Sequence[Any] = (),
        veins: Sequence[Any] = (),
        min_size: float | None = None,
        merge_unsampled: bool = False,
        keep_proportions: bool = False,
        ground: str = "auto",
        kernel: str | Kernel | Mapping[Any, Any] = "linear",
        range: Any = None,
        sill: Any = 1.0,
        nugget: Any = None,
        drift: Any = "constant",
        mean: Any = None,
        anisotropy: Any = "auto",
        azimuth: Any = 0.0,
        dip: Any = 0.0,
        plunge: Any = 0.0,
        ratio_minor: Any = None,
        ratio_vertical: Any = None,
        solver: Any = "auto",
        tolerance: Any = 1e-4,
        neighbours: Any = None,
        variogram: Any = None,
        local_start: Any = "inferred",
    ) -> None:
        given = {**locals(), "variogram": self._variogram_data(variogram)}
        self.target, self.keep_case, self.keep_proportions = target, keep_case, keep_proportions
        require_choice("GROUND", ground, GROUNDS)
        self.ground = ground
        self.ignore, self.hierarchy = as_list(ignore), as_list(hierarchy)
        self.sequence, self.veins = as_names(sequence), as_names(veins)
        self.groups = groups if isinstance(groups, CodeGroups) else CodeGroups(groups)
        self.placeholders = Placeholders.of(nulls)
        self.tidying = Tidying(min_size, merge_unsampled)
        self.settings = CategorySettings.of({name: given[name] for name in SETTING_NAMES})
        self.georeference = Georeference()

    @staticmethod
    def _variogram_data(variogram: Any) -> Any:
        return variogram

    def fit(
        self: Model,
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
        faults: Sequence[Fault] = (),
    ) -> Model:
        """Fit the samples, and return the model.

        Parameters
        ----------
        coordinates : array of shape (points, 2) or (points, 3)
        categories : sequence
            One for each point.
        feedback : Feedback
        holes : sequence, optional
            The name of each sample's hole.
        control : (coordinates, categories), optional
            Interpreted points.
        orientations, tangents, contacts : Orientations, Tangents, Contacts, optional
        anisotropy_points : LocalAnisotropy, optional
            Used as they are, without refinement.
        faults : list of Fault
        """
        values = as_column(categories)
        samples = self.clean(coordinates, values, holes, feedback)
        if control is not None:
            samples = with_control(samples, *control, feedback)
        self.fit_samples(
            samples,
            feedback,
            Constraints(orientations, tangents, contacts, faults),
            anisotropy_points,
        )
        self.keep_types(values)
        return self

    def keep_types(self, values: list[object]) -> None:
        """Make `categories_` numbers if the categories that were fitted came as numbers."""
        if self.samples_.target is None and not self.groups:
            self.categories_ = original_values(self.samples_, values)

    @single_threaded_blas()
    def fit_samples(
        self: Model,
        samples: Samples,
        feedback: Feedback = LOGGING,
        structure: Constraints = NO_CONSTRAINTS,
        anisotropy_points: LocalAnisotropy | None = None,
    ) -> Model:
        """Fit samples that are clean already."""
        self.anisotropy_points_ = anisotropy_points
        self.scores_: list[CandidateScore] = []
        samples.require_boundary()
        veins = named_veins(self.veins, samples)
        self.succession_ = Succession.of(self.sequence, veins, samples, structure, feedback)
        return self._fit(samples, structure, {}, feedback)

    def refit(
        self: Model,
        coordinates: ArrayLike | None = None,
        categories: Iterable[object] = (),
        feedback: Feedback = LOGGING,
        *,
        holes: Iterable[object] | None = None,
        control: tuple[ArrayLike, Iterable[object]] | None = None,
        orientations: Orientations | None = None,
        tangents: Tangents | None = None,
        contacts: Contacts | None = None,
        faults: Sequence[Fault] = (),
    ) -> Model:
        """A new model of this one's data and more, with the choices that this one made.

        The parameters are those of `fit`. A hole that is given again replaces the old one.
        """
        samples = self._require_fitted()
        if coordinates is not None:
            new = self.clean(coordinates, categories, holes, feedback, target=False)
            samples = with_samples(samples, new, feedback)
        if control is not None:
            samples = with_control(samples, *control, feedback)
        return self.refit_samples(
            samples, Constraints(orientations, tangents, contacts, faults), feedback
        )

    @single_threaded_blas()
    def refit_samples(
        self: Model, samples: Samples, added: Constraints, feedback: Feedback
    ) -> Model:
        """As `refit`, on all the samples, which are clean already."""
        settled = dict(zip(contest_places(self.levels_), (fit.settled for fit in self.fits_)))
        feedback.info(
            tr("Refitting with the model's own choices: {kinds}.", kinds=self.anisotropy_)
        )
        model = copy(self)._fit(samples, self.structure_.joined(added), settled, feedback)
        if samples.names == self.samples_.names:
            model.categories_ = self.categories_
        return model

    def clean(
        self,
        coordinates: ArrayLike,
        categories: Iterable[object],
        holes: Iterable[object] | None,
        feedback: Feedback,
        target: bool = True,
    ) -> Samples:
        """Samples as the model's settings make them; they may still be all of one category."""
        return clean_samples(
            coordinates,
            categories,
            self.target if target else None,
            self.ignore,
            feedback,
            True,
            holes,
            self.keep_case,
            self.groups,
            self.placeholders,
        )

    def _fit(
        self: Model,
        samples: Samples,
        constraints: Constraints,
        settled: Mapping[tuple[int, str], Estimator],
        feedback: Feedback,
    ) -> Model:
        """A contest that is not among the `settled` chooses its estimator."""
        samples.require_boundary()
        self.settings.require_known(samples.known)
        choose_solver(self.settings.shared.solver, samples.points, len(samples.names))
        veins = named_veins(self.veins, samples)
        ages = age_groups(samples, self.hierarchy, self.succession_, veins, constraints)
        levels, contests = arrange(samples, ages, self.succession_.units, constraints, feedback)
        if (
            any(one.attitudes and not one.layers for one in contests)
            and self.settings.shared.kernel == "linear"
        ):
            feedback.info(
                tr("Orientations need a smooth kernel, so the cubic one is used with them.")
            )
        fitter = ContestFitter(self.settings, samples, constraints, levels, feedback)
        fits = []
        for index, (contest, place, stage) in enumerate(
            zip(contests, contest_places(levels), feedback.stages(len(contests)))
        ):
            given = self.anisotropy_points_ and self.anisotropy_points_.of_contest(
                index + 1, *place
            )
            fit, scores = fitter.fit(contest, index, settled.get(place), given, stage)
            if self.keep_proportions and place not in settled:
                fit = keeping_proportions(fit, self.settings, stage.without_progress())
            fits.append(fit)
            self.scores_ = self.scores_ + [
                CandidateScore(*place, kind, score.accuracy, score.share > 0, score.share)
                for kind, score in scores.items()
            ]
        self.conflicts_, self.network_, self.faults_ = (
            fitter.conflicts,
            fitter.network,
            fitter.faults(),
        )
        self.levels_, self.fits_, self.samples_, self.structure_ = (
            levels,
            fits,
            samples,
            constraints,
        )
        self.categories_ = np.array(samples.names)
        return self

    @property
    def sequence_(self) -> list[str]:
        """The order that was given or inferred, youngest first."""
        return list(self.succession_.units)

    def with_fits(self: Model, fits: list[Fitted]) -> Model:
        model = copy(self)
        model.fits_ = fits
        return model

    def unfitted(self: Model, **changes: Any) -> Model:
        """A model with the same settings, but for changes to the fields of `CategorySettings`."""
        model = copy(self)
        for name in [name for name in vars(model) if name.endswith("_")]:
            delattr(model, name)
        model.settings = replace(self.settings, **changes)
        return model
