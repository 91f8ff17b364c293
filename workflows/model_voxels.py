"""A 3D block model."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.arrays import Array
from ..core.domains.fault_meshes import fault_meshes
from ..core.domains.honouring import report_honoured, report_shrunk
from ..core.domains.model import DomainModel
from ..core.domains.solid import Solid
from ..core.domains.surfaces.solids import Surfaces
from ..core.domains.voxels import SLICE_AXES, require_voxel_memory, slabs
from ..core.feedback import Feedback
from ..core.memory import require_memory
from ..core.translation import tr
from ..formats import voxel_rasters
from ..formats.block_models import BlockModel
from ..formats.geotiff import write_bands
from .inputs import model, voxel_grid
from .job import Job
from .outputs import anisotropy, faults, solids, voxels
from .results import Outputs, look


def run(job: Job, outputs: Outputs) -> None:
    voxels.check(outputs)
    inputs = model.read(job, outputs, 3)
    blocks = Blocks(inputs)
    fitted = inputs.fit(job.feedback.span(0.05, 0.4))
    report_shrunk(fitted, job.feedback)
    blocks.fill(fitted, job.feedback.span(0.4, 1))
    anisotropy.write(job, outputs, fitted, inputs.frame.crs)


class Blocks:
    """Made before the model is fitted, so that bad settings are refused at once."""

    def __init__(self, inputs: model.ModelInputs) -> None:
        self._inputs, job, names = inputs, inputs.job, inputs.samples.names
        self._axis = SLICE_AXES[job.choice("SLICES", SLICE_AXES)]
        self._densities = voxels.read_densities(job, names)
        self._grid, self._limits = voxel_grid.read(inputs)
        voxel_rasters.require_few_slices(self._grid, self._axis)
        require_voxel_memory(self._grid, self._axis, len(names), bool(inputs.model.tidying))
        self._tolerance = solids.read_tolerance(job)
        self._with_shares = job.given("BLOCK_SHARES") and job.flag("BLOCK_SHARES")
        if self._with_shares and not inputs.outputs.wanted("BLOCKS", "BLOCKS_VTK", "OMF", "SHARES"):
            job.feedback.warn(tr("BLOCK_SHARES has no effect without BLOCKS, BLOCKS_VTK or OMF."))
            self._with_shares = False
        if self._with_shares:
            require_memory(
                self._grid.size * (8.0 * len(names) + 40),
                tr("Use a larger CELL_SIZE or a smaller EXTENT."),
            )

    def fill(self, fitted: DomainModel, feedback: Feedback) -> None:
        inputs, grid, limits, names = self._inputs, self._grid, self._limits, fitted.samples_.names
        job, outputs = inputs.job, inputs.outputs
        codes, counts = self._voxels(fitted, feedback.span(0, 0.35))
        blocks, meshes, broken = BlockModel(grid, limits.turn, codes, names), {}, []
        if self._with_shares or outputs.wanted(*solids.OUTPUTS):
            traced = Surfaces(Solid(fitted, grid, limits, feedback), feedback.span(0.35, 0.75))
            blocks = replace(blocks, shares=traced.shares() if self._with_shares else None)
            if outputs.wanted(*solids.OUTPUTS):
                meshes = solids.light_meshes(
                    inputs, traced, self._tolerance, feedback.span(0.75, 0.8)
                )
        if outputs.wanted("FAULT_SURFACES", *solids.SCENES):
            broken = list(fault_meshes(fitted, grid, limits, feedback))
        outputs.keep("blocks", blocks)
        voxels.write_blocks(job, outputs, blocks, feedback.span(0.8, 0.9))
        solids.write_surfaces(inputs, meshes, feedback)
        faults.write_surfaces(outputs, broken, inputs.frame.crs)
        solids.write_scenes(inputs, meshes, broken, blocks, feedback)
        sizes = voxels.measured(fitted, grid, limits, counts, feedback.span(0.9, 1))
        voxels.write_volumes(
            job, outputs, sizes, counts, names, self._densities, inputs.frame.units
        )

    def _voxels(self, fitted: DomainModel, feedback: Feedback) -> tuple[Array, Array]:
        """Writes the rasters, and returns the codes and the count of each."""
        job, outputs, names = self._inputs.job, self._inputs.outputs, fitted.samples_.names
        grid, axis, turn = self._grid, self._axis, self._limits.turn
        crs = job.library.wkt(self._inputs.frame.crs)
        layout = voxel_rasters.stack_layout(grid, axis, crs, job.provenance.tags(), turn)
        codes = np.empty(grid.array_shape, dtype=np.uint8)
        sliced, counts = np.moveaxis(codes, 2 - axis, 0), np.zeros(len(names) + 1, dtype=np.int64)
        with voxels.stacks(outputs, fitted, grid, turn, axis, layout, feedback) as add_to_stacks:
            for slab in slabs(
                fitted, grid, axis, self._limits, feedback, outputs.wanted("DISTANCES")
            ):
                sliced[slab.slices] = slab.codes()
                counts += np.bincount(sliced[slab.slices].ravel(), minlength=len(counts))
                add_to_stacks(slab)
        voxel_grid.require_some(counts[1:].any())
        report_honoured(fitted, grid, codes, feedback, turn)
        if outputs.wanted("CATEGORIES"):
            path = outputs.path(
                "CATEGORIES", look("category_raster", job.colours(names), len(sliced) // 2 + 1)
            )
            write_bands(path, replace(layout, categories=names), sliced, None, feedback)
        return codes, counts[1:]
