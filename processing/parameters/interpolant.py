"""The kernel, drift and anisotropy."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterFile

from ...core.arrays import Array
from ...core.errors import InputError, require_choice
from ...core.feedback import Feedback
from ...core.interpolation.anisotropy import ANISOTROPY_MODES
from ...core.interpolation.drift import DRIFT_DEGREES
from ...core.interpolation.field_settings import FieldSettings
from ...core.interpolation.interpolator import Interpolator
from ...core.interpolation.kernels import KERNELS
from ...core.interpolation.solvers import SOLVERS
from ...core.interpolation.variogram import EVERY_OTHER, variograms_to_data
from ...core.samples.cleaning import Samples
from ...core.samples.signed_distance import signed_distances
from ...core.translation import tr
from ...formats.numbers import parse_numbers
from ...formats.variograms import read_variograms
from ..job import Job
from . import kinds

_CHOICES = ("KERNEL", "DRIFT", "SOLVER", "ANISOTROPY", "LOCAL_START")
_NUMBERS = (
    "RANGE",
    "SILL",
    "NUGGET",
    "MEAN",
    "TOLERANCE",
    "AZIMUTH",
    "DIP",
    "PLUNGE",
    "RATIO_MINOR",
    "RATIO_VERTICAL",
)


def declare(three_d: bool, fixed_only: bool = False) -> list[Any]:
    return [*declare_kernel(), *declare_anisotropy(three_d, fixed_only), *declare_by_category()]


def declare_by_category() -> list[Any]:
    variogram = QgsProcessingParameterFile(
        "VARIOGRAM", tr("Variogram model"), optional=True, fileFilter=tr("JSON (*.json)")
    )
    return kinds.advanced(
        kinds.described(
            variogram,
            tr("A file from Fit variograms. It takes the place of the kernel and anisotropy."),
        ),
        kinds.text(
            "CATEGORY_SETTINGS",
            tr("Settings by category"),
            tr(
                "Where a category differs, as in: Ore: kernel=gaussian, range=200; Dyke: "
                "azimuth=40, ratio_minor=0.2"
            ),
        ),
    )


def declare_kernel() -> list[Any]:
    return kinds.advanced(
        kinds.choice(
            "KERNEL",
            tr("Kernel"),
            tr(
                "How a sample's influence changes with distance. Linear needs no tuning; "
                "gaussian, thin_plate and cubic give rounder shapes."
            ),
            KERNELS,
        ),
        kinds.number(
            "RANGE",
            tr("Range"),
            tr(
                "The practical range along the major axis, in map units (metres for a "
                "layer in degrees). Chosen from the data when unset."
            ),
        ),
        kinds.number(
            "SILL",
            tr("Sill"),
            tr("The height of the variogram's structure, without the nugget. 1 when unset."),
        ),
        kinds.number(
            "NUGGET",
            tr("Nugget"),
            tr(
                "Smooths the field, which then need not honour every sample. In the units "
                "of the sill. When unset, 0 unless the kernel needs one to be stable."
            ),
        ),
        kinds.choice(
            "DRIFT",
            tr("Drift"),
            tr(
                "The trend far from the samples. Constant is ordinary kriging; none is "
                "simple kriging around the mean."
            ),
            DRIFT_DEGREES,
        ),
        kinds.number(
            "MEAN",
            tr("Mean"),
            tr("The value far from the samples when the drift is none. 0 when unset."),
        ),
        kinds.choice(
            "SOLVER",
            tr("Solver"),
            tr(
                "Global is exact, and slow past 10,000 samples. Partitioned takes millions "
                "and stays close to it. Auto chooses between them. Local krigs in a moving "
                "neighbourhood."
            ),
            SOLVERS,
        ),
        kinds.integer(
            "NEIGHBOURS",
            tr("Neighbours"),
            tr(
                "For the local solver, shared among quadrants or octants. When unset, 32 in 2D "
                "and 48 in 3D."
            ),
        ),
        kinds.number(
            "TOLERANCE",
            tr("Tolerance of the evaluation"),
            tr(
                "The greatest error, as a share of each field's range. 0.0001 when unset; "
                "0 is exact and slow."
            ),
        ),
    )


def declare_anisotropy(three_d: bool, fixed_only: bool = False) -> list[Any]:
    mode = kinds.choice(
        "ANISOTROPY",
        tr("Anisotropy"),
        tr(
            "Fixed uses the angles and ratios below, and is isotropic without them. This step "
            "infers none."
        )
        if fixed_only
        else tr(
            "Auto chooses among none, global, local and unfolding the beds, by cross-validation. "
            "Fixed uses the angles and ratios below. Global infers one direction; local follows "
            "folds."
        ),
        ("fixed", "auto") if fixed_only else ANISOTROPY_MODES,
    )
    azimuth = kinds.number(
        "AZIMUTH", tr("Azimuth"), tr("Of the major axis, in degrees clockwise from north.")
    )
    minor = kinds.number(
        "RATIO_MINOR",
        tr("Minor / major ratio"),
        tr("0.5 makes bodies twice as long along the azimuth as across it."),
    )
    if not three_d:
        return kinds.advanced(mode, azimuth, minor)
    return kinds.advanced(
        mode,
        azimuth,
        kinds.number("DIP", tr("Dip"), tr("Of the major axis, in degrees, positive down.")),
        kinds.number(
            "PLUNGE",
            tr("Plunge"),
            tr(
                "The third rotation, about the major axis, in degrees. Positive lowers "
                "the side to the right of the azimuth."
            ),
        ),
        minor,
        kinds.number(
            "RATIO_VERTICAL",
            tr("Vertical / major ratio"),
            tr("0.01 suits flat beds that are a hundred times wider than they are thick."),
        ),
    )


def read(job: Job) -> dict[str, Any]:
    """The settings that the algorithm has and the user gave, as keywords of `Interpolator`."""
    settings: dict[str, Any] = {
        name.lower(): job.choice(name) for name in _CHOICES if job.given(name)
    }
    settings.update({name.lower(): job.number(name) for name in _NUMBERS if job.given(name)})
    if job.given("NEIGHBOURS"):
        settings["neighbours"] = job.integer("NEIGHBOURS")
    if job.given("VARIOGRAM"):
        path = job.algorithm.parameterAsFile(job.parameters, "VARIOGRAM", job.context)
        settings["variogram"] = read_variograms(path)
        job.record("VARIOGRAM", variograms_to_data(settings["variogram"], 3)["categories"])
    for category, key, value in _by_category(job.text("CATEGORY_SETTINGS") or ""):
        if not isinstance(settings.get(key), dict):
            settings[key] = {EVERY_OTHER: settings[key]} if key in settings else {}
        settings[key][category] = value
    return settings


def _by_category(text: str) -> Iterator[tuple[str, str, Any]]:
    for entry in filter(str.strip, re.split(r"[;\n]", text)):
        category, _, assignments = entry.rpartition(":")
        for assignment in assignments.split(","):
            key, equals, value = (part.strip() for part in assignment.partition("="))
            if not (category.strip() and equals):
                raise InputError(
                    tr(
                        "CATEGORY_SETTINGS cannot be read at '{entry}'. Write it as: "
                        "Ore: kernel=gaussian, range=200; Waste: mean=50",
                        entry=entry.strip(),
                    )
                )
            require_choice(
                tr("A setting"), key.lower(), [name.lower() for name in (*_CHOICES, *_NUMBERS)]
            )
            yield (
                category.strip(),
                key.lower(),
                value if key.upper() in _CHOICES else float(parse_numbers([value], key)[0]),
            )


def sample_distances(job: Job, samples: Samples, feedback: Feedback) -> Array:
    """The signed distances of the samples themselves, a column for each stored field."""
    settings, dimensions = FieldSettings.of(read(job)), samples.points.shape[1]
    settings.require_known(samples.known)
    by_anisotropy = defaultdict(list)
    for label in samples.stored_fields:
        by_anisotropy[settings.for_field(samples.names[label]).given_anisotropy()].append(label)
    distances = np.empty((len(samples.points), len(samples.names)))
    for anisotropy, labels in by_anisotropy.items():
        anisotropy.report(settings.shared.anisotropy, dimensions, feedback)
        distances[:, labels] = signed_distances(
            samples.points, samples.labels, anisotropy.transform(dimensions), feedback, labels
        )
    return distances[:, samples.stored_fields]


def record_fit(job: Job, interpolator: Interpolator) -> None:
    """Record what was chosen from the data, where one choice serves every field."""
    if not (job.given("VARIOGRAM") or job.given("CATEGORY_SETTINGS")):
        job.record("RANGE", interpolator.range_)
        job.record("NUGGET", interpolator.nugget_)
        job.record("DRIFT", interpolator.drift_)
    job.record("SOLVER", interpolator.solver_)
