"""Voxels and surfaces of a 3D model."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..core.arrays import Array
from ..core.domains.meshes import Mesh
from ..core.feedback import LOGGING, Feedback
from ..core.grid import Grid
from ..workflows import model_voxels as voxels_workflow
from .outputs import FilePath, run


@dataclass(frozen=True)
class Voxels:
    """A block model.

    Attributes
    ----------
    grid : Grid
        With a `rotation`, in coordinates that are turned about the origin of the map.
    codes : array of shape (z, y, x)
        From 1, in the order of `volumes`; 0 is outside the model.
    volumes : DataFrame
    surfaces : GeoDataFrame or None
        A closed MultiPolygon Z for each domain, if they were asked for.
    meshes : dict
        The same by domain, each with its `vertices` and `faces`.
    fault_surfaces : GeoDataFrame or None
        An open mesh for each fault, if surfaces were asked for.
    shares : array of shape (domain, z, y, x), or None
        With `block_shares`.
    """

    grid: Grid
    codes: Array
    volumes: Any
    surfaces: Any
    meshes: dict[str, Mesh]
    fault_surfaces: Any = None
    shares: Array | None = None


def model_voxels(
    fitted_model: Any,
    *,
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
    densities: Any = None,
    colours: Any = None,
    slices: str = "plan",
    rotation: float | None = None,
    block_shares: bool = False,
    surface_tolerance: float | None = None,
    surfaces: bool = False,
    categories: FilePath | None = None,
    distances: FilePath | None = None,
    blocks: FilePath | None = None,
    blocks_vtk: FilePath | None = None,
    surfaces_obj: FilePath | None = None,
    surfaces_dxf: FilePath | None = None,
    omf: FilePath | None = None,
    viewer: FilePath | None = None,
    variance: FilePath | None = None,
    nearest: FilePath | None = None,
    feedback: Feedback = LOGGING,
) -> Voxels:
    """Fill a 3D grid with domains, and measure, mesh and write it.

    The other keywords are the parameters of `modelvoxels`, in lower case.

    Parameters
    ----------
    fitted_model : DomainModel or path
        From `fit_model`, or an .idm file.
    densities : float or dict, optional
        In tonnes per cubic metre.
    surfaces : bool
        Also make closed meshes.
    categories, blocks, blocks_vtk, surfaces_obj, surfaces_dxf, omf, viewer, nearest : path, optional
        Files to write.
    distances, variance : path, optional
        Folders to write.

    Returns
    -------
    Voxels

    Examples
    --------
    >>> points = [(x, y, z) for x in (0, 100) for y in (0, 100) for z in (10, 30)]
    >>> model = DomainModel(ratio_vertical=0.1).fit(points, ["clay", "sand"] * 4)
    >>> box = {"extent": (0, 0, 100, 100), "z_min": 0, "z_max": 40, "cell_size": 10}
    >>> volumes = model_voxels(model, **box, densities={"clay": 2, "sand": 1.5}).volumes
    >>> volumes.tonnes.round(-3).tolist()
    [400000.0, 300000.0]
    """
    found = run(
        voxels_workflow.run,
        model_voxels,
        locals(),
        ("VOLUMES", "SHARES", *("SURFACES", "FAULT_SURFACES") * surfaces),
        (
            "CATEGORIES",
            "BLOCKS",
            "BLOCKS_VTK",
            "SURFACES_OBJ",
            "SURFACES_DXF",
            "OMF",
            "VIEWER",
            "NEAREST",
        ),
        ("DISTANCES", "VARIANCE"),
    )
    return Voxels(
        found["blocks"].grid,
        found["blocks"].codes,
        found["VOLUMES"],
        found.get("SURFACES"),
        found["meshes"],
        found.get("FAULT_SURFACES"),
        found["blocks"].shares,
    )
