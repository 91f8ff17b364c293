"""The steps of a map, one at a time, and variograms."""

from __future__ import annotations

from typing import Any

from ..core.arrays import Array
from ..core.domains.distance_map import DistanceMap
from ..core.feedback import LOGGING, Feedback
from ..workflows import boundary as boundary_workflow
from ..workflows import classify as classify_workflow
from ..workflows import interpolate as interpolate_workflow
from ..workflows import signed_distance as distance_workflow
from .outputs import FilePath, run


def signed_distance(
    samples: Any,
    category_field: str,
    *,
    use_z: bool = True,
    target: Any = None,
    groups: Any = None,
    ignore: Any = (),
    keep_case: bool = False,
    control: Any = None,
    control_field: str | None = None,
    anisotropy: str = "fixed",
    azimuth: Any = 0.0,
    dip: Any = 0.0,
    plunge: Any = 0.0,
    ratio_minor: Any = None,
    ratio_vertical: Any = None,
    variogram: Any = None,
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
) -> Any:
    """Give each point its distance to the other side of each category: negative inside.

    The other keywords are the parameters of `signeddistance`, in lower case.

    Parameters
    ----------
    samples : DataFrame, GeoDataFrame or path
    category_field : str

    Returns
    -------
    GeoDataFrame
        The points, with a column sd_<category> for each category.

    Examples
    --------
    >>> signed_distance({"x": [0, 3], "y": [0, 4], "rock": ["a", "b"]}, "rock").sd_a.tolist()
    [-5.0, 5.0]
    """
    return run(distance_workflow.run, signed_distance, locals(), ("OUTPUT",))["OUTPUT"]


def interpolate(
    samples: Any,
    fields: Any = None,
    *,
    cell_size: float | None = None,
    extent: Any = None,
    mask: Any = None,
    max_distance: float | None = None,
    kernel: Any = "linear",
    range: Any = None,
    sill: Any = 1.0,
    nugget: Any = None,
    drift: Any = "constant",
    mean: Any = None,
    solver: Any = "auto",
    neighbours: Any = None,
    tolerance: Any = 1e-4,
    anisotropy: str = "fixed",
    azimuth: Any = 0.0,
    ratio_minor: Any = None,
    variogram: Any = None,
    x_field: str | None = None,
    y_field: str | None = None,
    z_field: str | None = None,
    crs: Any = None,
    map_unit: str = "auto",
    elevation_unit: str = "auto",
    nulls: Any = None,
    encoding: str | None = None,
    decimal: str = "auto",
    output: FilePath | None = None,
    variance: FilePath | None = None,
    feedback: Feedback = LOGGING,
) -> DistanceMap:
    """Interpolate numeric columns onto a map grid.

    The other keywords are the parameters of `interpolate`, in lower case.

    Parameters
    ----------
    samples : DataFrame, GeoDataFrame or path
    fields : list of str, optional
        By default, every column whose name starts with sd_.
    output, variance : path, optional
        GeoTIFFs to write.

    Returns
    -------
    DistanceMap
        With its `grid`, `names` and `fields` as (field, y, x).

    Examples
    --------
    >>> table = {"x": [0, 10], "y": [0, 0], "depth": [2, 4]}
    >>> interpolate(table, ["depth"], extent=(0, -5, 10, 5), cell_size=10).fields.tolist()
    [[[3.0]]]
    """
    found: DistanceMap = run(
        interpolate_workflow.run, interpolate, locals(), (), ("OUTPUT", "VARIANCE")
    )["distances"]
    return found


def classify(
    raster: FilePath,
    *,
    output: FilePath | None = None,
    feedback: Feedback = LOGGING,
) -> tuple[Array, list[str]]:
    """Give each cell of a distance raster the category whose distance is lowest.

    Parameters
    ----------
    raster : path
    output : path, optional
        A GeoTIFF to write.

    Returns
    -------
    codes : array of shape (y, x)
        From 1, with y ascending; 0 is no data.
    names : list of str

    Examples
    --------
    >>> model_plan(example_file("outcrops.csv"), "rock", anisotropy="fixed").write_distances("d.tif")
    >>> classify("d.tif")[1][:2]
    ['Alluvium', 'Granite']
    """
    distances = run(classify_workflow.run, classify, locals(), (), ("OUTPUT",))["distances"]
    return distances.codes(), distances.categories


def boundary(
    raster: FilePath,
    *,
    level: float = 0.0,
    feedback: Feedback = LOGGING,
) -> tuple[Any, Any]:
    """Trace polygons and contacts from a distance raster.

    Parameters
    ----------
    raster : path
    level : float
        Other than 0, each domain is outlined where its own distance is below it.

    Returns
    -------
    domains, contacts : GeoDataFrame

    Examples
    --------
    >>> model_plan(example_file("outcrops.csv"), "rock", anisotropy="fixed").write_distances("d.tif")
    >>> boundary("d.tif")[0].domain.nunique()
    5
    """
    found = run(boundary_workflow.run, boundary, locals(), ("OUTPUT", "CONTACTS"))
    return found["OUTPUT"], found["CONTACTS"]
