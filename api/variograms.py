"""Variograms of the samples."""

from __future__ import annotations

from typing import Any

from ..core.feedback import LOGGING, Feedback
from ..core.interpolation.variogram import Variogram
from ..workflows import variogram as variogram_workflow
from .outputs import FilePath, run


def fit_variograms(
    samples: Any,
    category_field: str,
    *,
    variable: str = "signed_distance",
    lag: float | None = None,
    lags: int = 12,
    structures: int = 2,
    use_z: bool = True,
    target: Any = None,
    groups: Any = None,
    ignore: Any = (),
    keep_case: bool = False,
    anisotropy: str = "fixed",
    azimuth: Any = 0.0,
    dip: Any = 0.0,
    plunge: Any = 0.0,
    ratio_minor: Any = None,
    ratio_vertical: Any = None,
    x_field: str | None = None,
    y_field: str | None = None,
    z_field: str | None = None,
    crs: Any = None,
    map_unit: str = "auto",
    elevation_unit: str = "auto",
    nulls: Any = None,
    encoding: str | None = None,
    decimal: str = "auto",
    model: FilePath | None = None,
    report: FilePath | None = None,
    feedback: Feedback = LOGGING,
) -> dict[str, Variogram]:
    """Compute directional variograms for each category, and fit a model to them.

    The other keywords are the parameters of `variogram`, in lower case.

    Parameters
    ----------
    samples : DataFrame, GeoDataFrame or path
    category_field : str
    model, report : path, optional
        A JSON and an HTML file to write.

    Returns
    -------
    dict
        By category; give it to `fit_model` as `variogram`.

    Examples
    --------
    >>> list(fit_variograms(example_file("outcrops.csv"), "rock", target="Granite"))
    ['Granite']
    """
    found: dict[str, Variogram] = run(
        variogram_workflow.run, fit_variograms, locals(), (), ("MODEL", "REPORT")
    )["variograms"]
    return found
