"""A domain model: fitted to samples, taken as it was saved, or refitted with more data."""

from __future__ import annotations

import re
from copy import copy
from dataclasses import astuple, dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.domains.bodies import Tidying
from ...core.domains.ground import GROUNDS, collar_ground, drilled_holes
from ...core.errors import InputError, listing
from ...core.estimators.category_settings import SETTING_NAMES
from ...core.estimators.local.points import LocalAnisotropy
from ...core.feedback import Feedback
from ...core.interpolation.interpolator import Interpolator
from ...core.samples.additions import with_samples
from ...core.samples.cleaning import Samples
from ...core.samples.collars import depths_along
from ...core.samples.constraints import Constraints
from ...core.samples.grouping import SampleGroups
from ...core.samples.logs import HoleLog, logs_of_points
from ...core.selection.candidates import kind_label
from ...core.translation import tr
from ...formats.frame import Frame
from ...formats.saved_models import DomainModel, load_model, write_model
from ..job import Job
from ..outputs import conflicts, faults
from ..results import Outputs
from . import anisotropy_points, colours, constraints, groups, samples

# What a fitted model has settled for good.
_SETTLED = (
    *(name.upper() for name in SETTING_NAMES),
    *("CATEGORY_SETTINGS", "ANISOTROPY_POINTS", "HIERARCHY", "TARGET", "GROUPS", "IGNORE"),
    *("KEEP_CASE", "MAP_UNIT", "USE_Z", "KEEP_PROPORTIONS", "SEQUENCE", "VEINS"),
)


@dataclass(frozen=True)
class ModelInputs:
    job: Job
    outputs: Outputs
    model: DomainModel  # with its settings; fitted too, if it is FITTED_MODEL
    rows: samples.SampleRows
    samples: Samples
    added: Constraints  # those that this run was given
    anisotropy_points: LocalAnisotropy | None

    def __post_init__(self) -> None:
        self.outputs.keep("frame", self.frame)
        self.outputs.keep("categories", self.samples.names)

    @property
    def frame(self) -> Frame:
        return self.rows.frame

    @cached_property
    def holes(self) -> SampleGroups | None:
        """None where the samples are not in holes."""
        return drilled_holes(self.samples, self.job.feedback)

    @cached_property
    def collar_ground(self) -> Interpolator | None:
        holes = self.holes if self.model.ground == "auto" else None
        return collar_ground(self.samples, holes, self.job.feedback) if holes else None

    @cached_property
    def logs(self) -> list[HoleLog]:
        """As they were logged where that is known, and else as their samples show them."""
        clean, exact = self.samples, list(self.samples.logs)
        points, names = clean.points[: clean.observed], clean.hole_of_each()
        rows = ~np.isin(names, [log.name for log in exact])
        if points.shape[1] < 3 or not rows.any():
            return exact
        named = clean.holes is not None and (names != "").all()
        holes = clean.holes if named else self.holes.of if self.holes else None
        if holes is None:
            return exact
        depths = depths_along(points, holes, clean.depths)
        categories = np.array(clean.names)[clean.labels[: clean.observed]]
        return exact + logs_of_points(
            *(one[rows] for one in (points, categories, holes, depths, names))
        )

    @property
    def span(self) -> Array:
        """Points that the default extent must hold: under a map, they go well below its valleys."""
        points = self.samples.points
        if self.samples.terrain is None:
            return points
        lowest = points[points[:, 2].argmin()] - np.array([0, 0, self.samples.terrain.depth / 2])
        return np.r_[points, lowest[None]]

    @property
    def constraints(self) -> Constraints:
        return (
            self.model.structure_.joined(self.added)
            if self.job.given("FITTED_MODEL")
            else self.added
        )

    def fit(self, feedback: Feedback, saved_as: str = "SAVED_MODEL") -> DomainModel:
        """Also saves the model, if that is asked for."""
        job, model = self.job, self.model
        if not job.given("FITTED_MODEL"):
            model.fit_samples(self.samples, feedback, self.added, self.anisotropy_points)
            model.keep_types(self.rows.points.columns[self.rows.field].tolist())
        elif self.samples is not model.samples_ or self.added.given() or self.added.faults:
            model = model.refit_samples(self.samples, self.added, feedback)
        for name, value in model.fits_[-1].resolved().items():
            job.record(name, value)
        used = [
            list(dict.fromkeys(astuple(one.given_anisotropy()) for one in fit.settings))
            for fit in model.fits_
        ]
        job.record("ANISOTROPY_USED", {"kind": model.anisotropy_, "angles_and_ratios": used})
        if self.outputs.wanted(saved_as):
            write_model(self.outputs.path(saved_as), model, job.provenance, feedback)
        if model.sequence_:
            job.record("SEQUENCE_USED", model.sequence_)
        faults.write_throws(self.outputs, model, self.frame.crs)
        conflicts.write(self.outputs, model, self.frame)
        self.outputs.keep("model", model)
        return model


def read(job: Job, outputs: Outputs, dimensions: int | None = None) -> ModelInputs:
    """Without `dimensions`: in 3D where the samples have elevations, and else in 2D."""
    if job.given("FITTED_MODEL"):
        return read_fitted(job, outputs, dimensions)
    require_input(job)
    if dimensions is None:
        return complete(job, outputs, *samples.read_either(job))
    return complete(
        job, outputs, samples.read(job, "needed" if dimensions == 3 else "unused"), dimensions
    )


def require_input(job: Job) -> None:
    if not job.given("INPUT"):
        raise InputError(tr("Give samples as INPUT, or a saved model as FITTED_MODEL."))


def complete(job: Job, outputs: Outputs, rows: samples.SampleRows, dimensions: int) -> ModelInputs:
    """For a workflow that has to see the samples before it knows its dimensions."""
    outputs.require_suffix("SAVED_MODEL", (".idm",))
    tidying = _tidying(job)
    model = DomainModel(
        target=job.text("TARGET"),
        ignore=job.items("IGNORE"),
        keep_case=job.flag("KEEP_CASE"),
        groups=groups.read(job),
        nulls=job.items("NULLS"),
        sequence=job.items("SEQUENCE"),
        veins=job.items("VEINS"),
        min_size=tidying.min_size,
        merge_unsampled=tidying.merge_unsampled,
        keep_proportions=job.flag("KEEP_PROPORTIONS"),
        ground=job.choice("GROUND", GROUNDS),
        **job.settings(),
    )
    clean = rows.clean(job, dimensions, model.groups)
    colours.settle(job, clean.known, clean.target)
    model.georeference = replace(
        rows.frame.georeference(rows.field), colours=list(job.provenance.colours.items())
    )
    model.hierarchy = _hierarchy(job, clean)
    added = constraints.read(job, rows.frame, clean)
    added = added.joined(rows.map.contacts(clean)) if rows.map else added
    given = anisotropy_points.read(job, rows.frame, dimensions)
    return ModelInputs(job, outputs, model, rows, clean, added, given)


def read_fitted(job: Job, outputs: Outputs, dimensions: int | None) -> ModelInputs:
    outputs.require_suffix("SAVED_MODEL", (".idm",))
    model = _opened(job)
    if dimensions not in (None, model.dimensions):
        raise InputError(
            tr(
                "FITTED_MODEL is {model}D, and this needs a {needed}D model. Fit it again: from "
                "points with elevations for 3D, or with USE_Z off for a map.",
                model=model.dimensions,
                needed=dimensions,
            )
        )
    if unused := [name for name in _SETTLED if job.differs(name)]:
        job.feedback.warn(
            tr(
                "FITTED_MODEL brings its own settings, so these have no effect: {names}. To change "
                "them, fit the samples again without it.",
                names=listing(unused),
            )
        )
    model.tidying = _tidying(job) or model.tidying
    if job.differs("GROUND"):
        model.ground = job.choice("GROUND", GROUNDS)
    frame = Frame.of_model(job.library, model.georeference)
    frame.units = replace(
        frame.units, elevation=job.unit("ELEVATION_UNIT") or frame.units.elevation
    )
    job.use_unit(frame.units.map)
    job.category_field = job.text("CATEGORY_FIELD") or model.georeference.category_field
    # Its samples are now their own rows.
    clean = model.samples_ = replace(
        model.samples_, sample_of_row=np.arange(model.samples_.observed)
    )
    if job.given("INPUT"):
        new = samples.read(job, "needed" if model.dimensions == 3 else "unused", frame)
        found = model.clean(*new.columns(model.dimensions), job.feedback, target=False)
        clean = with_samples(clean, found.with_depths(new.depths), job.feedback)
        clean = replace(clean, sample_of_row=np.arange(clean.observed))
    clean = constraints.add_control(job, frame, clean)
    colours.settle(job, clean.known, clean.target, model.georeference.colours)
    model.georeference = replace(model.georeference, colours=list(job.provenance.colours.items()))
    rows = samples.rows_of(job, clean, frame, model.georeference.category_field)
    added = constraints.read(job, frame, clean)
    return ModelInputs(job, outputs, model, rows, clean, added, model.anisotropy_points_)


def _opened(job: Job) -> DomainModel:
    given = job.raw("FITTED_MODEL")
    if isinstance(given, DomainModel):
        return copy(given)
    job.record("FITTED_MODEL", re.split(r"[\\/]", str(given))[-1])
    model = load_model(job.file("FITTED_MODEL"))
    job.feedback.info(
        tr(
            "FITTED_MODEL has {count:,} samples in {dimensions}D, of: {names}. Its main model is: "
            "{kind}.",
            count=len(model.samples_.points),
            dimensions=model.dimensions,
            names=listing(model.samples_.names, 30),
            kind=listing(kind_label(fit.kind) for fit in model.fits_),
        )
    )
    return model


def _tidying(job: Job) -> Tidying:
    return Tidying(
        job.number("MIN_SIZE"), job.given("MERGE_UNSAMPLED") and job.flag("MERGE_UNSAMPLED")
    )


def _hierarchy(job: Job, clean: Samples) -> list[Any]:
    given = job.raw("HIERARCHY")
    if isinstance(given, (list, tuple)) and not all(isinstance(entry, str) for entry in given):
        return list(job.record("HIERARCHY", given))
    return [
        [entry] if entry in clean.known else re.split(r"[+,]", entry)
        for entry in job.items("HIERARCHY")
    ]
