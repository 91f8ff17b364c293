"""How far a model can be trusted, and the variograms of its samples."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..core.assessment.indicator import SPREAD, IndicatorModel
from ..core.assessment.uncertainty import MISCLASSIFIED, Uncertainty
from ..core.assessment.validation import Validation
from ..core.feedback import LOGGING, Feedback
from ..workflows import indicator_model as indicator_workflow
from ..workflows import uncertainty as uncertainty_workflow
from ..workflows import validate as validate_workflow
from .outputs import FilePath, run


@dataclass(frozen=True)
class Validated:
    """The outcome of `validate`.

    Attributes
    ----------
    accuracy : float
        The share that was predicted right.
    points : GeoDataFrame
        Each with `predicted`, `correct`, `margin` and `fold`.
    details : Validation
        With `confusion()`, and the labels of nearest neighbour and of other kernels.
    """

    accuracy: float
    points: Any
    details: Validation


@dataclass(frozen=True)
class Assessed:
    """The outcome of `assess_uncertainty`.

    Attributes
    ----------
    volumes : DataFrame
        P10, P50 and P90 of each domain's area or volume.
    envelopes : GeoDataFrame or None
    uncertainty : Uncertainty
        For probabilities and realizations as arrays.
    """

    volumes: Any
    envelopes: Any
    uncertainty: Uncertainty


@dataclass(frozen=True)
class Indicated:
    """The outcome of `indicator_model`.

    Attributes
    ----------
    domains : GeoDataFrame or None
        The pessimistic, best and optimistic body.
    indicator : IndicatorModel
    """

    domains: Any
    indicator: IndicatorModel


def validate(
    fitted_model: Any,
    *,
    method: str = "auto",
    folds: int = 5,
    block_size: float | None = None,
    validation: Any = None,
    validation_field: str | None = None,
    validation_x_field: str | None = None,
    validation_y_field: str | None = None,
    validation_z_field: str | None = None,
    crs: Any = None,
    compare_kernels: bool = True,
    report: FilePath | None = None,
    feedback: Feedback = LOGGING,
) -> Validated:
    """Predict samples that the model has not seen. Every choice is made again for each fold.

    The other keywords are the parameters of `validate`, in lower case.

    Parameters
    ----------
    fitted_model : DomainModel or path
        From `fit_model`, or an .idm file.
    validation : DataFrame, GeoDataFrame or path, optional
        Score on these points, instead of leaving samples out.
    report : path, optional
        An HTML file to write.

    Returns
    -------
    Validated

    Examples
    --------
    >>> model = fit_model(example_file("outcrops.csv"), "rock", anisotropy="fixed")
    >>> validate(model).accuracy > 0.8
    True
    """
    found = run(validate_workflow.run, validate, locals(), ("OUTPUT",), ("REPORT",))
    return Validated(found["ACCURACY"], found["OUTPUT"], found["validation"])


def assess_uncertainty(
    fitted_model: Any,
    *,
    realizations: int = 100,
    seed: int = 0,
    band: float | None = None,
    misclassified: float = MISCLASSIFIED,
    cell_size: float | None = None,
    extent: Any = None,
    mask: Any = None,
    max_distance: float | None = None,
    topography: FilePath | None = None,
    topography_unit: str = "auto",
    ground: str = "auto",
    cell_height: float | None = None,
    z_min: float | None = None,
    z_max: float | None = None,
    envelopes: bool = False,
    probabilities: FilePath | None = None,
    entropy: FilePath | None = None,
    realization_rasters: FilePath | None = None,
    report: FilePath | None = None,
    feedback: Feedback = LOGGING,
) -> Assessed:
    """Put an error bar on a model.

    The other keywords are the parameters of `uncertainty`, in lower case.

    Parameters
    ----------
    fitted_model : DomainModel or path
        From `fit_model`, or an .idm file.
    envelopes : bool
        Also outline them.
    probabilities, entropy, realization_rasters, report : path, optional
        Two GeoTIFFs, a folder and an HTML file to write.

    Returns
    -------
    Assessed

    Examples
    --------
    >>> model = fit_model(example_file("outcrops.csv"), "rock", anisotropy="fixed")
    >>> volumes = assess_uncertainty(model, cell_size=50).volumes
    >>> bool((volumes.p10 < volumes.p90).all())
    True
    """
    found = run(
        uncertainty_workflow.run,
        assess_uncertainty,
        locals(),
        ("VOLUMES", "ENVELOPES") if envelopes else ("VOLUMES",),
        ("PROBABILITIES", "ENTROPY", "REPORT"),
        ("REALIZATION_RASTERS",),
    )
    return Assessed(found["VOLUMES"], found.get("ENVELOPES"), found["uncertainty"])


def indicator_model(
    fitted_model: Any,
    *,
    spread: float = SPREAD,
    cell_size: float | None = None,
    extent: Any = None,
    mask: Any = None,
    max_distance: float | None = None,
    topography: FilePath | None = None,
    topography_unit: str = "auto",
    ground: str = "auto",
    cell_height: float | None = None,
    z_min: float | None = None,
    z_max: float | None = None,
    domains: bool = True,
    indicator: FilePath | None = None,
    feedback: Feedback = LOGGING,
) -> Indicated:
    """Model the target from its indicator, as large as a nearest-neighbour model has it.

    The other keywords are the parameters of `indicatormodel`, in lower case.

    Parameters
    ----------
    fitted_model : DomainModel or path
        One with a `target`.
    domains : bool
        Outline the bodies.
    indicator : path, optional
        A GeoTIFF to write.

    Returns
    -------
    Indicated

    Examples
    --------
    >>> model = fit_model(example_file("outcrops.csv"), "rock", anisotropy="fixed", target="Granite")
    >>> sorted(set(indicator_model(model, cell_size=50).domains.scenario))
    ['best', 'optimistic', 'pessimistic']
    """
    found = run(
        indicator_workflow.run, indicator_model, locals(), ("DOMAINS",) * domains, ("INDICATOR",)
    )
    return Indicated(found.get("DOMAINS"), found["indicator"])
