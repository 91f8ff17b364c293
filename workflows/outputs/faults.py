"""What was found of each fault, and its surface."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.domains.faults import FaultResult
from ...core.domains.meshes import Mesh
from ...core.domains.model import DomainModel
from ...formats.surfaces import mesh_wkb
from ..results import Layer, Outputs, line_wkb, look

FIELDS: dict[str, type] = {
    "name": str,
    "sense": str,
    **dict.fromkeys(("throw", "min_throw", "error", "slip", "dip", "dip_dir"), float),
}


def write_throws(outputs: Outputs, model: DomainModel, crs: Any) -> None:
    placed = model.network_.faults if model.network_ else ()
    rows = (
        (
            line_wkb(fault.map_line),
            [
                one.name,
                one.sense,
                one.throw,
                one.least_throw,
                one.error,
                one.strike_slip,
                one.dip,
                (one.strike + 90) % 360,
            ],
        )
        for fault, one in zip(placed, model.faults_)
    )
    outputs.layer("FAULT_THROWS", Layer(FIELDS, "LineString", crs, rows, power=1))


def write_surfaces(outputs: Outputs, meshes: Sequence[tuple[FaultResult, Mesh]], crs: Any) -> None:
    rows = ((mesh_wkb(mesh), [one.name, one.sense, mesh.area]) for one, mesh in meshes)
    fields = {"name": str, "sense": str, "area": float}
    style = look("fault_surfaces", [one.name for one, _ in meshes])
    outputs.layer("FAULT_SURFACES", Layer(fields, "MultiPolygonZ", crs, rows, style, 2))
