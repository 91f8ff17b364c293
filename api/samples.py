"""Samples from drillholes and from drawn sections."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..core.feedback import LOGGING, Feedback
from ..workflows import drillhole_samples as drillholes_workflow
from ..workflows import section_samples as sections_workflow
from .outputs import FilePath, run


@dataclass(frozen=True)
class Drillholes:
    """Desurveyed logs.

    Attributes
    ----------
    samples, traces : GeoDataFrame
        3D points to model, and a 3D line for each run of one category.
    problems, codes : DataFrame
        The intervals that were trimmed or not used, and each code with its length.
    """

    samples: Any
    traces: Any
    problems: Any
    codes: Any


def drillhole_samples(
    collars: Any,
    intervals: Any,
    category_field: str | None = None,
    *,
    surveys: Any = None,
    cutoffs: Any = None,
    cutoff_names: Any = None,
    groups: Any = None,
    colours: Any = None,
    ignore: Any = (),
    keep_case: bool = False,
    unlogged_as: str | None = None,
    topography: FilePath | None = None,
    topography_unit: str = "auto",
    min_length: float | None = None,
    spacing: float | None = None,
    max_spacing: float | None = None,
    dip_sign: str = "auto",
    north: str = "auto",
    depth_unit: str = "auto",
    depths_as: str = "auto",
    hole_field: str | None = None,
    parent_field: str | None = None,
    survey_hole_field: str | None = None,
    depth_field: str | None = None,
    azimuth_field: str | None = None,
    dip_field: str | None = None,
    interval_hole_field: str | None = None,
    from_field: str | None = None,
    to_field: str | None = None,
    top_fields: Any = None,
    x_field: str | None = None,
    y_field: str | None = None,
    z_field: str | None = None,
    crs: Any = None,
    map_unit: str = "auto",
    elevation_unit: str = "auto",
    nulls: Any = None,
    encoding: str | None = None,
    decimal: str = "auto",
    feedback: Feedback = LOGGING,
) -> Drillholes:
    """Desurvey holes, and turn their logs into 3D samples.

    The other keywords are the parameters of `drillholesamples`, in lower case.

    Parameters
    ----------
    collars, intervals, surveys : DataFrame, GeoDataFrame or path
    category_field : str, optional
        Recognised where it has a usual name.

    Returns
    -------
    Drillholes

    Examples
    --------
    >>> collars = {"hole": ["A"], "x": [0], "y": [0], "z": [100]}
    >>> log = {"hole": ["A", "A"], "from": [0, 40], "to": [40, 90], "rock": ["clay", "granite"]}
    >>> drillhole_samples(collars, log).traces["length"].tolist()
    [40.0, 50.0]
    """
    found = run(
        drillholes_workflow.run,
        drillhole_samples,
        locals(),
        ("OUTPUT", "TRACES", "PROBLEMS", "CODES"),
    )
    return Drillholes(found["OUTPUT"], found["TRACES"], found["PROBLEMS"], found["CODES"])


def section_samples(
    sections: Any,
    drawings: Any,
    category_field: str | None = None,
    *,
    section_field: str | None = None,
    drawn_on_field: str | None = None,
    exaggeration: float | None = None,
    spacing: float | None = None,
    background: str | None = None,
    groups: Any = None,
    crs: Any = None,
    map_unit: str = "auto",
    encoding: str | None = None,
    decimal: str = "auto",
    feedback: Feedback = LOGGING,
) -> Any:
    """Turn polygons or points drawn on sections into 3D samples.

    The other keywords are the parameters of `sectionsamples`, in lower case.

    Parameters
    ----------
    sections : GeoDataFrame, LineString or path
    drawings : GeoDataFrame or path
        As (distance along the line, elevation), such as the `domains` of `model_sections`.

    Returns
    -------
    GeoDataFrame

    Examples
    --------
    >>> from shapely.geometry import LineString
    >>> drawn = {"WKT": ["POINT (5 -3)"], "domain": ["ore"]}
    >>> section_samples(LineString([(0, 0), (30, 40)]), drawn).geometry[0].coords[0]
    (3.0, 4.0, -3.0)
    """
    return run(sections_workflow.run, section_samples, locals(), ("OUTPUT",))["OUTPUT"]
