"""The whole job, from three tables."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..core.feedback import LOGGING, Feedback
from ..formats.saved_models import DomainModel
from ..workflows import model_drillholes as drillholes_workflow
from .outputs import FilePath, run
from .sections import SECTION_LAYERS, Sections


@dataclass(frozen=True)
class SiteModel:
    """A drilled site, modelled.

    Attributes
    ----------
    model : DomainModel
    sections : Sections
    volumes, problems, codes : DataFrame
    conflicts : GeoDataFrame
        As CONFLICTS.
    traces : GeoDataFrame
        The logged runs, in 3D.
    surfaces : GeoDataFrame or None
    """

    model: DomainModel
    sections: Sections
    volumes: Any
    traces: Any
    problems: Any
    codes: Any
    surfaces: Any
    conflicts: Any = None


def model_drillholes(
    collars: Any,
    intervals: Any,
    category_field: str | None = None,
    *,
    surveys: Any = None,
    crs: Any = None,
    topography: FilePath | None = None,
    sections: Any = None,
    densities: Any = None,
    surfaces: bool = False,
    figure: FilePath | None = None,
    saved_model: FilePath | None = None,
    cutoffs: Any = None,
    cutoff_names: Any = None,
    groups: Any = None,
    ignore: Any = (),
    keep_case: bool = False,
    unlogged_as: str | None = None,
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
    map_unit: str = "auto",
    elevation_unit: str = "auto",
    nulls: Any = None,
    encoding: str | None = None,
    decimal: str = "auto",
    target: Any = None,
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
    tolerance: Any = 0.0001,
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
    section_field: str | None = None,
    section_azimuth: float | None = None,
    section_spacing: float | None = None,
    section_holes: Any = None,
    width: float | None = None,
    exaggeration: float | None = None,
    layout: str = "overlaid",
    cell_size: float | None = None,
    mask: Any = None,
    max_distance: float | None = None,
    cell_height: float | None = None,
    z_min: float | None = None,
    z_max: float | None = None,
    title: str | None = None,
    paper: str = "A3",
    scale: float | None = None,
    extent: Any = None,
    blocks: FilePath | None = None,
    surfaces_obj: FilePath | None = None,
    surfaces_dxf: FilePath | None = None,
    sections_dxf: FilePath | None = None,
    omf: FilePath | None = None,
    viewer: FilePath | None = None,
    rotation: float | None = None,
    block_shares: bool = False,
    surface_tolerance: float | None = None,
    feedback: Feedback = LOGGING,
) -> SiteModel:
    """From collars, surveys and intervals to a model, its sections, their figure, and volumes.

    The other keywords are the parameters of `modeldrillholes`, in lower case.

    Parameters
    ----------
    collars, intervals, surveys : DataFrame, GeoDataFrame or path
    sections : GeoDataFrame, LineString or path, optional
        Without them, lines are laid out from the holes.
    surfaces : bool
        Also make closed meshes.
    figure, saved_model : path, optional
        A PDF, SVG or PNG, which needs matplotlib; and an .idm file.

    Returns
    -------
    SiteModel

    Examples
    --------
    >>> collars = {"hole": ["A", "B", "C"], "x": [0, 50, 100], "y": [0, 0, 0], "z": [40, 40, 40]}
    >>> log = {"hole": list("AABBCC"), "from": [0, 10] * 3, "to": [10, 40] * 3}
    >>> site = model_drillholes(collars, {**log, "rock": ["clay", "chalk"] * 3}, cell_size=10)
    >>> site.sections.lines.section.tolist(), site.volumes.domain.tolist()
    (['A'], ['chalk', 'clay'])
    """
    given = dict(locals())
    tables = ("VOLUMES", "TRACES_3D", "PROBLEMS", "CODES")
    found = run(
        drillholes_workflow.run,
        model_drillholes,
        given,
        (*SECTION_LAYERS, *tables, "CONFLICTS", *["SURFACES"] * surfaces),
        (
            "FIGURE",
            "SAVED_MODEL",
            "BLOCKS",
            "SURFACES_OBJ",
            "SURFACES_DXF",
            "SECTIONS_DXF",
            "OMF",
            "VIEWER",
        ),
    )
    cut = Sections(*(found[name] for name in SECTION_LAYERS))
    volumes, traces, problems, codes = (found[name] for name in tables)
    return SiteModel(
        found["model"],
        cut,
        volumes,
        traces,
        problems,
        codes,
        found.get("SURFACES"),
        found["CONFLICTS"],
    )
