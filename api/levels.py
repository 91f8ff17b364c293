"""Maps of a 3D model: levels, and the tops, bases and thickness of its units."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..core.arrays import Array
from ..core.feedback import LOGGING, Feedback
from ..core.grid import Grid
from ..workflows import model_level as level_workflow
from ..workflows import unit_surfaces as surfaces_workflow
from .outputs import FilePath, run
from .plan import Plan, plan_of


@dataclass(frozen=True)
class UnitSurfaces:
    """Maps of each unit.

    Attributes
    ----------
    grid : Grid
    tops, bases, thickness : dict
        By unit, an array of shape (y, x). It is NaN where the unit is absent.
    contours : GeoDataFrame
    """

    grid: Grid
    tops: dict[str, Array]
    bases: dict[str, Array]
    thickness: dict[str, Array]
    contours: Any


def unit_surfaces(
    fitted_model: Any,
    *,
    measure: str = "elevation",
    contour_interval: float | None = None,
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
    nulls: Any = None,
    tops: FilePath | None = None,
    bases: FilePath | None = None,
    thickness: FilePath | None = None,
    feedback: Feedback = LOGGING,
) -> UnitSurfaces:
    """Map the top, base and vertical thickness of each unit of a 3D model.

    The other keywords are the parameters of `unitsurfaces`, in lower case.

    Parameters
    ----------
    fitted_model : DomainModel or path
    measure : {"elevation", "depth"}
    tops, bases, thickness : path, optional
        GeoTIFFs to write.

    Returns
    -------
    UnitSurfaces

    Examples
    --------
    >>> points = [(x, y, z) for x in (0, 100) for y in (0, 100) for z in (10, 30)]
    >>> model = DomainModel(ratio_vertical=0.1).fit(points, ["clay", "sand"] * 4)
    >>> round(float(unit_surfaces(model, cell_size=10).tops["clay"].mean()))
    20
    """
    found = run(
        surfaces_workflow.run,
        unit_surfaces,
        locals(),
        ("CONTOURS",),
        ("TOPS", "BASES", "THICKNESS"),
    )
    grid, values = found["surfaces"]
    highest, lowest, summed = (dict(zip(found["categories"], one)) for one in values.values())
    return UnitSurfaces(grid, highest, lowest, summed, found["CONTOURS"])


def model_level(
    fitted_model: Any,
    *,
    elevation: float | None = None,
    depth: float | None = None,
    strip: Any = (),
    cell_size: float | None = None,
    extent: Any = None,
    mask: Any = None,
    max_distance: float | None = None,
    topography: FilePath | None = None,
    topography_unit: str = "auto",
    ground: str = "auto",
    nulls: Any = None,
    colours: Any = None,
    figure: FilePath | None = None,
    title: str | None = None,
    paper: str = "A3",
    scale: float | None = None,
    distances: FilePath | None = None,
    categories: FilePath | None = None,
    feedback: Feedback = LOGGING,
) -> Plan:
    """Draw a map of a 3D model; by default, at the ground.

    The other keywords are the parameters of `modellevel`, in lower case.

    Parameters
    ----------
    fitted_model : DomainModel or path
    elevation, depth : float, optional
        One or the other.
    strip : list, optional
        The map shows the first other unit beneath these.

    Returns
    -------
    Plan

    Examples
    --------
    >>> points = [(x, y, z) for x in (0, 100) for y in (0, 100) for z in (10, 30)]
    >>> model = DomainModel(ratio_vertical=0.1).fit(points, ["clay", "sand"] * 4)
    >>> model_level(model, elevation=15, cell_size=10).domains.domain.tolist()
    ['clay']
    """
    return plan_of(
        run(level_workflow.run, model_level, locals(), (), ("DISTANCES", "CATEGORIES", "FIGURE"))
    )
