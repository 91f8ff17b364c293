"""Voxels as GeoTIFF stacks with a band a slice."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Callable

from ..core.arrays import Array
from ..core.domains.voxels import Slab, slice_grid
from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.grid import Grid
from ..core.translation import tr
from .geotiff import Layout, gdal_writer
from .names import file_stems

MOST_BANDS = 65_535


def require_few_slices(grid: Grid, axis: int) -> None:
    if grid.shape[axis] > MOST_BANDS:
        raise InputError(
            tr(
                "There would be {count:,} slices, and a GeoTIFF holds {most:,}. Use larger cells.",
                count=grid.shape[axis],
                most=MOST_BANDS,
            )
        )


def stack_layout(grid: Grid, axis: int, crs: str, tags: dict[str, str]) -> Layout:
    """Only plan levels are on the map; the rows of a vertical slice are elevations."""
    bands = [f"{'xyz'[axis]}={round(position, 9):.13g}" for position in grid.axes[axis]]
    return Layout(
        slice_grid(grid, axis), crs if axis == 2 else "", bands, {**tags, "SLICE_AXIS": "xyz"[axis]}
    )


def write_category_stack(
    path: Path, layout: Layout, codes: Array, names: Sequence[str], feedback: Feedback
) -> None:
    with gdal_writer(path, replace(layout, categories=names)) as write:
        for index, band in enumerate(codes):
            feedback.check()
            write(index, band)


@contextmanager
def distance_stacks(
    folder: Path, layout: Layout, fields: dict[int, str], feedback: Feedback
) -> Iterator[Callable[[Slab], None]]:
    """A file for each of the numbered and named fields. Yields the function that adds a slab."""
    with ExitStack() as files:
        writers = {
            index: files.enter_context(
                gdal_writer(
                    folder / f"{stem}.tif", replace(layout, tags={**layout.tags, "CATEGORY": name})
                )
            )
            for (index, name), stem in zip(fields.items(), file_stems(fields.values()))
        }

        def add(slab: Slab) -> None:
            for index, write in writers.items():
                for offset, band in enumerate(slab.fields[index]):
                    feedback.check()
                    write(
                        slab.slices.start + offset,
                        band,
                        None if slab.valid is None else slab.valid[offset],
                    )

        yield add
