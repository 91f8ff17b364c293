"""Fitting a model to tables, and asking it about points and its anisotropy."""

from __future__ import annotations

from typing import Any

from ..core.feedback import LOGGING, Feedback
from ..formats.saved_models import DomainModel
from ..workflows import assign_domains as assign_workflow
from ..workflows import fit_model as fit_workflow
from .outputs import FilePath, run


def fit_model(
    samples: Any = None,
    category_field: str | None = None,
    *,
    fitted_model: Any = None,
    use_z: bool = True,
    hole_field: str | None = None,
    target: Any = None,
    groups: Any = None,
    ignore: Any = (),
    keep_case: bool = False,
    hierarchy: Any = (),
    sequence: Any = (),
    veins: Any = (),
    faults: Any = None,
    fault_picks: Any = None,
    kernel: Any = "linear",
    range: Any = None,
    sill: Any = 1.0,
    nugget: Any = None,
    drift: Any = "constant",
    mean: Any = None,
    solver: Any = "auto",
    neighbours: Any = None,
    tolerance: Any = 1e-4,
    anisotropy: Any = "auto",
    azimuth: Any = 0.0,
    dip: Any = 0.0,
    plunge: Any = 0.0,
    ratio_minor: Any = None,
    ratio_vertical: Any = None,
    variogram: Any = None,
    local_start: str = "inferred",
    min_size: float | None = None,
    merge_unsampled: bool = False,
    keep_proportions: bool = False,
    ground: str = "auto",
    topography: FilePath | None = None,
    topography_unit: str = "auto",
    colours: Any = None,
    anisotropy_points: Any = None,
    control: Any = None,
    control_field: str | None = None,
    orientations: Any = None,
    orientation_dip_field: str | None = None,
    dip_direction_field: str | None = None,
    strike_field: str | None = None,
    polarity_field: str | None = None,
    orientation_domain_field: str | None = None,
    tangents: Any = None,
    tangent_domain_field: str | None = None,
    known_contacts: Any = None,
    contact_fields: Any = None,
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
) -> DomainModel:
    """Fit a model once, for maps, sections, voxels and volumes. It keeps its CRS and unit.

    The other keywords are the parameters of `fitmodel`, in lower case.

    Parameters
    ----------
    samples : DataFrame, GeoDataFrame or path
        Points, or the polygons of a map. The model is 3D if they have elevations or, for a map,
        a `topography`, unless `use_z` is false.
    category_field : str
    fitted_model : DomainModel or path, optional
        Refit this one, with the choices that it made, and with any samples, control and
        constraints that are given added to its own.
    kernel, range, ... local_start
        As for `DomainModel`: one value, or a dictionary by category.

    Returns
    -------
    DomainModel

    Examples
    --------
    >>> model = fit_model(example_file("outcrops.csv"), "rock", crs=32632, anisotropy="fixed")
    >>> more = {"x": [501_000], "y": [5_201_000], "rock": ["Basalt"]}
    >>> fit_model(more, fitted_model=model).predict([(501_000, 5_201_000)]).tolist()
    ['Basalt']
    """
    model: DomainModel = run(fit_workflow.run, fit_model, locals())["model"]
    return model


def assign_domains(
    fitted_model: Any,
    targets: Any,
    *,
    max_distance: float | None = None,
    targets_x_field: str | None = None,
    targets_y_field: str | None = None,
    targets_z_field: str | None = None,
    crs: Any = None,
    nulls: Any = None,
    feedback: Feedback = LOGGING,
) -> Any:
    """Tag points with the domain that they lie in.

    The other keywords are the parameters of `assigndomains`, in lower case.

    Parameters
    ----------
    fitted_model : DomainModel or path
        From `fit_model`, or an .idm file.
    targets : DataFrame, GeoDataFrame or path

    Returns
    -------
    GeoDataFrame
        The targets with the column `domain`, and with their index unless multipoints were split.

    Examples
    --------
    >>> model = DomainModel().fit([(0, 0), (9, 0)], ["a", "b"])
    >>> assign_domains(model, {"x": [1, 8], "y": [0, 0]}).domain.tolist()
    ['a', 'b']
    """
    tagged = run(assign_workflow.run, assign_domains, locals(), ("OUTPUT",))["OUTPUT"]
    if hasattr(targets, "columns") and len(targets) == len(tagged):
        tagged.index = targets.index
    return tagged


def anisotropy_tables(
    fitted_model: Any,
    *,
    feedback: Feedback = LOGGING,
) -> tuple[Any, Any]:
    """The anisotropy that a model ended up with, and how refinement got there.

    Parameters
    ----------
    fitted_model : DomainModel or path
        From `fit_model`, or an .idm file.

    Returns
    -------
    points : GeoDataFrame
        As LOCAL_ANISOTROPY. Edit it, and give it to `fit_model` as `anisotropy_points`.
    rounds : DataFrame
        As ROUNDS.

    Examples
    --------
    >>> model = DomainModel(azimuth=30, ratio_minor=0.5).fit([(0, 0), (9, 0)], ["a", "b"])
    >>> anisotropy_tables(model)[0].azimuth.tolist()
    [30.0]
    """
    found = run(fit_workflow.run, anisotropy_tables, locals(), ("LOCAL_ANISOTROPY", "ROUNDS"))
    return found["LOCAL_ANISOTROPY"], found["ROUNDS"]
