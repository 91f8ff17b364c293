"""The kernel, drift and anisotropy."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFile

from ...core.interpolation.anisotropy import ANISOTROPY_MODES
from ...core.interpolation.drift import DRIFT_DEGREES
from ...core.interpolation.kernels import KERNELS
from ...core.interpolation.solvers import SOLVERS
from ...core.translation import tr
from . import kinds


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
        "AZIMUTH", tr("Trend of the long axis"), tr("In degrees clockwise from north.")
    )
    minor = kinds.number(
        "RATIO_MINOR",
        tr("Width over length"),
        tr("0.5 makes bodies twice as long along the trend as across it."),
    )
    if not three_d:
        return kinds.advanced(mode, azimuth, minor)
    return kinds.advanced(
        mode,
        azimuth,
        kinds.number("DIP", tr("Plunge of the long axis"), tr("In degrees, positive down.")),
        kinds.number(
            "PLUNGE",
            tr("Roll about the long axis"),
            tr(
                "In degrees; positive lowers the side to the right of the trend. With a level long "
                "axis along strike, this is the dip."
            ),
        ),
        minor,
        kinds.number(
            "RATIO_VERTICAL",
            tr("Thickness over length"),
            tr("0.01 suits flat beds that are a hundred times wider than they are thick."),
        ),
    )
