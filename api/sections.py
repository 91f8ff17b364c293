"""Sections of a 3D model."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..core.feedback import LOGGING, Feedback
from ..workflows import model_sections as sections_workflow
from ..workflows import section_lines as lines_workflow
from .outputs import FilePath, run


@dataclass(frozen=True)
class Sections:
    """A set of sections.

    Attributes
    ----------
    domains, contacts, samples : GeoDataFrame
        As (distance along the line, elevation), with the section's name in `section`.
    domains_3d : GeoDataFrame
        The polygons in their true position.
    traces, frame : GeoDataFrame
        The holes, and the axes and labels, as lines on the sections.
    lines : GeoDataFrame
        The section lines, on the map.
    """

    domains: Any
    contacts: Any
    samples: Any
    domains_3d: Any
    traces: Any = None
    frame: Any = None
    lines: Any = None


SECTION_LAYERS = (
    "DOMAINS",
    "CONTACTS",
    "SAMPLES",
    "DOMAINS_3D",
    "TRACES",
    "FRAME",
    "SECTION_LINES",
)


def section_lines(
    samples: Any = None,
    category_field: str | None = None,
    *,
    fitted_model: Any = None,
    section_azimuth: float | None = None,
    section_spacing: float | None = None,
    section_holes: Any = None,
    hole_field: str | None = None,
    groups: Any = None,
    ignore: Any = (),
    x_field: str | None = None,
    y_field: str | None = None,
    z_field: str | None = None,
    crs: Any = None,
    map_unit: str = "auto",
    elevation_unit: str = "auto",
    nulls: Any = None,
    encoding: str | None = None,
    decimal: str = "auto",
    topography: FilePath | None = None,
    topography_unit: str = "auto",
    feedback: Feedback = LOGGING,
) -> Any:
    """Lay out named lines: along the fences of holes, or else across strike, and a long section.

    The other keywords are the parameters of `sectionlines`, in lower case.

    Parameters
    ----------
    samples : DataFrame, GeoDataFrame or path
    section_holes : list, optional
        The names of the holes that a line goes through, or such a list for each line.

    Returns
    -------
    GeoDataFrame

    Examples
    --------
    >>> holes = drillhole_samples(example_file("collars.csv"), example_file("intervals.csv"))
    >>> section_lines(holes.samples).kind.tolist()
    ['fence', 'fence', 'fence', 'fence', 'fence', 'long']
    """
    return run(lines_workflow.run, section_lines, locals(), ("OUTPUT",))["OUTPUT"]


def model_sections(
    fitted_model: Any,
    sections: Any = None,
    *,
    section_field: str | None = None,
    section_azimuth: float | None = None,
    section_spacing: float | None = None,
    section_holes: Any = None,
    method: str = "slice",
    width: float | None = None,
    exaggeration: float | None = None,
    layout: str = "overlaid",
    cell_size: float | None = None,
    mask: Any = None,
    max_distance: float | None = None,
    topography: FilePath | None = None,
    topography_unit: str = "auto",
    ground: str = "auto",
    cell_height: float | None = None,
    z_min: float | None = None,
    z_max: float | None = None,
    nulls: Any = None,
    colours: Any = None,
    figure: FilePath | None = None,
    title: str | None = None,
    paper: str = "A3",
    scale: float | None = None,
    sections_dxf: FilePath | None = None,
    rasters: FilePath | None = None,
    variance: FilePath | None = None,
    nearest: FilePath | None = None,
    feedback: Feedback = LOGGING,
) -> Sections:
    """Cut vertical sections through a 3D model.

    The other keywords are the parameters of `modelsections`, in lower case.

    Parameters
    ----------
    fitted_model : DomainModel or path
        From `fit_model`, or an .idm file.
    sections : GeoDataFrame, LineString or path, optional
        Without them, lines are laid out as by `section_lines`.
    colours : dict, DataFrame or path, optional
    figure : path, optional
        A PDF, SVG or PNG to write. It needs matplotlib.
    rasters, variance, nearest : path, optional
        Folders to write GeoTIFFs in.

    Returns
    -------
    Sections

    Examples
    --------
    >>> from shapely.geometry import LineString
    >>> points = [(x, y, z) for x in (0, 100) for y in (0, 100) for z in (10, 30)]
    >>> model = DomainModel(ratio_vertical=0.1).fit(points, ["clay", "sand"] * 4)
    >>> cut = model_sections(model, LineString([(0, 50), (100, 50)]), z_min=0, z_max=40)
    >>> cut.domains["area"].round().tolist()
    [2000.0, 2000.0]
    """
    found = run(
        sections_workflow.run,
        model_sections,
        locals(),
        SECTION_LAYERS,
        ("FIGURE", "SECTIONS_DXF"),
        ("RASTERS", "VARIANCE", "NEAREST"),
    )
    return Sections(*(found[name] for name in SECTION_LAYERS))
