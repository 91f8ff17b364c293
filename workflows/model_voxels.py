"""A 3D block model."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.domains.honouring import report_honoured, report_shrunk
from ..core.domains.meshes import DomainSurfaces
from ..core.domains.model import DomainModel
from ..core.domains.voxels import SLICE_AXES, require_voxel_memory, slabs
from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.translation import tr
from ..formats import voxel_rasters
from ..formats.geotiff import write_bands
from .inputs import model, voxel_grid
from .job import Job
from .outputs import anisotropy, faults, voxels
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

    def fill(self, fitted: DomainModel, feedback: Feedback) -> None:
        job, outputs, frame = self._inputs.job, self._inputs.outputs, self._inputs.frame
        grid, limits, axis, names, crs = (
            self._grid,
            self._limits,
            self._axis,
            fitted.samples_.names,
            frame.crs,
        )
        layout = voxel_rasters.stack_layout(grid, axis, job.library.wkt(crs), job.provenance.tags())
        codes = np.empty(grid.array_shape, dtype=np.uint8)
        sliced = np.moveaxis(codes, 2 - axis, 0)
        counts = np.zeros(len(names) + 1, dtype=np.int64)
        surfaces = DomainSurfaces(grid, axis, len(names), fitted.fits_[-1].transform)
        with voxels.stacks(outputs, fitted, grid, axis, layout, feedback) as add_to_stacks:
            for slab in slabs(fitted, grid, axis, limits, feedback.span(0, 0.75)):
                sliced[slab.slices] = slab.codes()
                counts += np.bincount(sliced[slab.slices].ravel(), minlength=len(counts))
                add_to_stacks(slab)
                if outputs.wanted(*voxels.SURFACE_OUTPUTS):
                    surfaces.add(slab, feedback)
        if not counts[1:].any():
            raise InputError(
                tr(
                    "TOPOGRAPHY, MASK and MAX_DISTANCE leave no voxel. Check them against "
                    "the samples, Z_MIN and Z_MAX."
                )
            )
        outputs.keep("grid", grid)
        outputs.keep("codes", codes)
        report_honoured(fitted, grid, codes, feedback)

        if outputs.wanted("CATEGORIES"):
            path = outputs.path(
                "CATEGORIES", look("category_raster", job.colours(names), len(sliced) // 2 + 1)
            )
            write_bands(path, replace(layout, categories=names), sliced, None, feedback)
        voxels.write_blocks(job, outputs, grid, codes, names, feedback.span(0.75, 0.9))
        voxels.write_surfaces(job, outputs, surfaces.finish(feedback), names, crs)
        faults.write_surfaces(outputs, fitted, grid, limits, crs, feedback)
        sizes = voxels.measured(fitted, grid, limits, counts[1:], feedback.span(0.9, 1))
        voxels.write_volumes(job, outputs, sizes, counts[1:], names, self._densities, frame.units)
