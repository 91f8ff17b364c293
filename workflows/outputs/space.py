"""A 2D or 3D grid with its limits, for algorithms that work alike in both."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.domains.distance_map import DistanceMap
from ...core.domains.footprint import Footprint
from ...core.domains.surfaces.solids import shell
from ...core.domains.voxels import Limits
from ...core.grid import Grid
from ...core.memory import require_grid_memory
from ...core.translation import tr
from ...formats import voxel_rasters
from ...formats.geotiff import Layout, write_bands
from ...formats.surfaces import mesh_wkb
from ..inputs import grid as plan_grid
from ..inputs import voxel_grid
from ..inputs.model import ModelInputs
from ..job import Job
from ..results import Look, look


@dataclass(frozen=True)
class Space:
    job: Job
    grid: Grid
    crs: Any
    footprint: Footprint | None = None  # in 2D
    outside: Array | None = None  # in 3D: a distance that is negative where the model applies
    limits: Limits | None = None  # in 3D

    @classmethod
    def read(cls, inputs: ModelInputs, fields: int) -> Space:
        job, frame, points = inputs.job, inputs.frame, inputs.samples.points
        if points.shape[1] == 2:
            for name in filter(job.given, ("TOPOGRAPHY", "CELL_HEIGHT", "Z_MIN", "Z_MAX")):
                job.feedback.warn(tr("{name} has no effect on a 2D model.", name=name))
            grid, footprint = plan_grid.read_plan(job, frame, points, fields)
            return cls(job, grid, frame.crs, footprint)
        grid, limits = voxel_grid.read(inputs)
        require_grid_memory(grid, fields)
        voxel_rasters.require_few_slices(grid, 2, len(inputs.samples.names))
        outside = limits.outside((slice(None),) * 3, job.feedback)
        voxel_grid.require_some(outside is None or (outside < 0).any())
        return cls(job, grid, frame.crs, None, outside, limits)

    @property
    def valid(self) -> Array | None:
        return (
            self.footprint.cells
            if self.footprint
            else None
            if self.outside is None
            else self.outside < 0
        )

    @property
    def geometry_type(self) -> Any:
        return "Polygon" if self.grid.dimensions == 2 else "MultiPolygonZ"

    @property
    def nested_style(self) -> str:
        return "nested" if self.grid.dimensions == 2 else "shells"

    @property
    def size_field(self) -> str:
        return "area" if self.grid.dimensions == 2 else "volume"

    def outlines(self, field: Array) -> Iterator[tuple[bytes, float]]:
        """WKB and size of the polygons, or of the shell, around where a field is negative."""
        feedback, field = self.job.feedback.without_progress(), field.astype(np.float32)
        if self.grid.dimensions == 2:
            traced = DistanceMap(self.grid, field[None], ["inside"], self.footprint).boundaries(
                feedback=feedback
            )
            yield from (
                (body.polygon.wkb, body.polygon.area) for body in traced.bodies if body.code == 1
            )
            return
        steps = (np.abs(np.diff(field, axis=axis)) for axis in range(3))
        step = max((float(np.percentile(one, 90)) for one in steps if one.size), default=0) or 1.0
        if self.outside is not None:
            field = np.maximum(
                field, np.float32(2 * step / min(self.grid.cell_size)) * self.outside
            )
        mesh = shell(self.grid, field, step, feedback)
        if mesh:
            yield mesh_wkb(mesh), mesh.volume

    def write(self, path: Path, bands: Mapping[str, Array], categories: Sequence[str] = ()) -> None:
        """In 3D, each of the bands becomes a band for every level."""
        crs, tags = self.job.library.wkt(self.crs), self.job.provenance.tags()
        values, valid = np.array(list(bands.values()), dtype=np.float32), self.valid
        if self.grid.dimensions == 2:
            layout = Layout(self.grid, crs, list(bands), tags, categories)
        else:
            layout = replace(
                voxel_rasters.stack_layout(self.grid, 2, crs, tags), categories=categories
            )
            if len(bands) > 1:
                layout = replace(
                    layout, bands=[f"{name} {level}" for name in bands for level in layout.bands]
                )
            values = (
                values if valid is None else np.where(valid, values, np.float32(layout.no_data))
            ).reshape(-1, *values.shape[2:])
            valid = None
        write_bands(path, layout, values, valid, self.job.feedback)

    def share_style(self) -> Look:
        """For values from 0 to 1; in 3D, at the middle level."""
        band = 1 if self.grid.dimensions == 2 else self.grid.shape[2] // 2 + 1
        return look("amounts", 1, band)
