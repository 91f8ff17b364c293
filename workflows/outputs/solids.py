"""The surfaces of a 3D model, and the files that take it to other programs."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.domains.faults import FaultResult
from ...core.domains.meshes import Mesh
from ...core.domains.surfaces.solids import Surfaces
from ...core.errors import InputError
from ...core.feedback import Feedback
from ...core.samples.logs import times_above, top_down
from ...core.translation import tr
from ...formats import dxf, surfaces
from ...formats.block_models import BlockModel
from ...formats.names import unique_name
from ...formats.omf import write_omf
from ...formats.scene import Holes, Scene
from ...formats.viewer.page import write_viewer
from ..inputs.model import ModelInputs
from ..job import Job
from ..results import Layer, look

SCENES = ("OMF", "VIEWER")
OUTPUTS = ("SURFACES", "SURFACES_OBJ", "SURFACES_DXF", *SCENES)
FIELDS: dict[str, type] = {"domain": str, "code": int, "area": float, "volume": float}


def read_tolerance(job: Job) -> float | None:
    tolerance = job.number("SURFACE_TOLERANCE")
    if tolerance is not None and tolerance < 0:
        raise InputError(tr("SURFACE_TOLERANCE cannot be negative. Give 0 to keep every triangle."))
    return tolerance


def light_meshes(
    inputs: ModelInputs, traced: Surfaces, tolerance: float | None, feedback: Feedback
) -> dict[str, Mesh]:
    tolerance = float(f"{traced.usual_tolerance:.2g}") if tolerance is None else tolerance
    meshes = traced.meshes(inputs.job.record("SURFACE_TOLERANCE", tolerance), feedback)
    feedback.info(
        tr(
            "The surfaces have {count:,} triangles, simplified within {tolerance}.",
            count=sum(len(mesh.faces) for mesh in meshes.values()),
            tolerance=feedback.length(tolerance),
        )
    )
    return {inputs.samples.names[code - 1]: mesh for code, mesh in meshes.items()}


def write_surfaces(inputs: ModelInputs, meshes: dict[str, Mesh], feedback: Feedback) -> None:
    job, outputs, names = inputs.job, inputs.outputs, inputs.samples.names
    colours = job.colours(names)
    outputs.keep("meshes", meshes)
    for output in filter(outputs.wanted, ("SURFACES", "SURFACES_OBJ", "SURFACES_DXF")):
        if outputs.suffix(output) == ".obj":
            surfaces.write_obj(outputs.path(output), meshes, job.provenance, feedback)
        elif output == "SURFACES_DXF":
            dxf.write_meshes(outputs.path(output), meshes, colours, job.provenance, feedback)
        else:
            rows = (
                (surfaces.mesh_wkb(mesh), [name, names.index(name) + 1, mesh.area, mesh.volume])
                for name, mesh in meshes.items()
            )
            host = max(meshes, key=lambda name: meshes[name].volume) if len(meshes) > 1 else None
            style = look("solids", colours, host)
            outputs.layer(output, Layer(FIELDS, "MultiPolygonZ", inputs.frame.crs, rows, style, 3))


def write_scenes(
    inputs: ModelInputs,
    meshes: dict[str, Mesh],
    faults: Sequence[tuple[FaultResult, Mesh]],
    blocks: BlockModel,
    feedback: Feedback,
) -> None:
    job, outputs, frame, names = inputs.job, inputs.outputs, inputs.frame, inputs.samples.names
    if not outputs.wanted(*SCENES):
        return
    holes, named = Holes.of(inputs.logs, inputs.samples.modelled_name), dict[str, Mesh]()
    for fault, mesh in faults:
        named[unique_name(fault.name, [*named, *meshes])] = mesh
    ordered = [names[label] for label in top_down(times_above(inputs.logs, names))]
    colours = job.colours(dict.fromkeys([*ordered, *holes.categories]))
    title, crs = (
        job.text("TITLE") or tr("Geological model"),
        job.library.label(frame.crs) if frame.has_crs else "",
    )
    scene = Scene(title, frame.units.map.symbol, crs, colours, meshes, named, holes)
    if outputs.wanted("OMF"):
        write_omf(outputs.path("OMF"), scene, blocks, job.provenance, feedback)
    if outputs.wanted("VIEWER"):
        write_viewer(outputs.path("VIEWER"), scene, job.provenance, feedback)
