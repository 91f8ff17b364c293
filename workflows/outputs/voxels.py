"""The outputs of a voxel model."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager

import numpy as np

from ...core.arrays import Array
from ...core.domains.model import DomainModel
from ...core.domains.volumes import Volumes, model_volumes
from ...core.domains.voxels import Limits, Slab, slab_centres
from ...core.errors import InputError, listing, require_positive
from ...core.feedback import Feedback
from ...core.grid import Grid
from ...core.samples.categories import matching
from ...core.translation import tr
from ...core.turn import Turn
from ...formats import block_models, voxel_rasters
from ...formats.block_models import BlockModel
from ...formats.geotiff import Layout
from ...formats.numbers import parse_numbers
from ...formats.units import Units
from ..job import Job
from ..results import Layer, Outputs
from . import confidence

_BLOCK_WRITERS = {".csv": block_models.write_csv, ".vti": block_models.write_vtk}
_SUFFIXES = {
    "BLOCKS": list(_BLOCK_WRITERS),
    "BLOCKS_VTK": [".vti"],
    "SURFACES_OBJ": [".obj"],
    "SURFACES_DXF": [".dxf"],
    "OMF": [".omf"],
    "VIEWER": [".html", ".htm"],
}


def check(outputs: Outputs) -> None:
    """Refuse now what could only fail after the work."""
    for name, suffixes in _SUFFIXES.items():
        outputs.require_suffix(name, suffixes)


def read_densities(job: Job, names: Sequence[str]) -> dict[int, float]:
    """By code. A bare number serves every category that has none of its own."""
    densities: dict[int, float] = {}
    given = job.raw("DENSITIES")
    items = (
        [f"{name}={one}" for name, one in given.items()]
        if isinstance(given, Mapping)
        else job.items("DENSITIES")
    )
    for item in sorted(items, key=lambda text: "=" in text):
        name, _, text = item.rpartition("=")
        indices = matching(names, name) if name else range(len(names))
        if not indices:
            raise InputError(
                tr(
                    "DENSITIES names '{name}', which is not among the categories: {names}.",
                    name=name.strip(),
                    names=listing(names, 30),
                )
            )
        density = float(parse_numbers([text], "DENSITIES")[0])
        require_positive("DENSITIES", density)
        densities.update({index + 1: density for index in indices})
    bare = [item for item in items if "=" not in item]
    if len(bare) > 1 or (bare and re.search(r"\d,\d", str(job.raw("DENSITIES")))):
        raise InputError(tr("Write DENSITIES with decimal points and names: ore=3.1; waste=2.7."))
    return densities


@contextmanager
def stacks(
    outputs: Outputs,
    model: DomainModel,
    grid: Grid,
    turn: Turn,
    axis: int,
    layout: Layout,
    feedback: Feedback,
) -> Iterator[Callable[[Slab], None]]:
    """Open the stacks of floats that are wanted. Yields the function that adds a slab to all."""
    stored = {model.samples_.names[index]: index for index in model.samples_.stored_fields}
    with ExitStack() as files:
        writers = {}
        for name in filter(outputs.wanted, ("DISTANCES", "VARIANCE", "NEAREST")):
            path = outputs.path(name)
            paths = (
                {"nearest": path}
                if name == "NEAREST"
                else voxel_rasters.files_in(path, list(stored))
            )
            writers[name] = files.enter_context(
                voxel_rasters.stack_writers(paths, layout, feedback)
            )

        def add(slab: Slab) -> None:
            for name, write in writers.items():
                if name == "DISTANCES":
                    write(
                        slab, {category: slab.fields[index] for category, index in stored.items()}
                    )
                else:
                    write(
                        slab,
                        confidence.bands_of(
                            model,
                            name,
                            turn.to_map(slab_centres(grid, axis, slab)),
                            feedback.without_progress(),
                        ),
                    )

        yield add


def write_blocks(job: Job, outputs: Outputs, blocks: BlockModel, feedback: Feedback) -> None:
    for name in filter(outputs.wanted, ("BLOCKS_VTK", "BLOCKS")):
        _BLOCK_WRITERS[outputs.suffix(name) or ""](
            outputs.path(name), blocks, job.provenance, feedback
        )


def measured(
    model: DomainModel, grid: Grid, limits: Limits, counts: Array, feedback: Feedback
) -> Volumes:
    sizes = model_volumes(model, grid, limits, feedback)
    if not model.tidying:
        return sizes
    feedback.info(tr("Bodies are merged on the grid, so volumes are counts of its voxels."))
    counted = counts * np.prod(grid.cell_size)
    return Volumes(counted, counted * sizes.within_reach / np.maximum(sizes.whole, 1e-300))


def write_volumes(
    job: Job,
    outputs: Outputs,
    sizes: Volumes,
    counts: Array,
    names: Sequence[str],
    densities: dict[int, float],
    units: Units,
) -> None:
    if densities and units.assumed:
        job.feedback.warn(
            tr(
                "Without a CRS, tonnes take the coordinates to be in {unit}. If they are not, set "
                "CRS or MAP_UNIT.",
                unit=units.map.symbol,
            )
        )
    rows = []
    for code, name in enumerate(names, 1):
        volume, density = float(sizes.whole[code - 1]), densities.get(code)
        near = float(sizes.within_reach[code - 1])
        tonnes = density and units.tonnes(volume, density)
        size = job.feedback.length(volume, 3) + (f", {tonnes:,.0f} t" if tonnes else "")
        job.feedback.info(
            tr(
                "Volume of {name}: {volume}. Of it, {share:.0%} is extrapolated.",
                name=name,
                volume=size,
                share=1 - near / volume if volume else 0,
            )
        )
        rows.append(
            (
                None,
                [name, code, int(counts[code - 1]), volume, density, tonnes, near, volume - near],
            )
        )
    fields = {
        "domain": str,
        "code": int,
        "voxels": int,
        "volume": float,
        "density": float,
        "tonnes": float,
        "in_reach": float,
        "beyond": float,
    }
    outputs.layer("VOLUMES", Layer(fields, None, None, rows, power=3))
