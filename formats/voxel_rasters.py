"""Voxels as GeoTIFF stacks with a band a slice."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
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
from ..core.turn import UNTURNED, Turn
from .geotiff import Layout, band_writer
from .names import file_stems

MOST_BANDS = 65_535


def require_few_slices(grid: Grid, axis: int, each: int = 1) -> None:
    if each * grid.shape[axis] > MOST_BANDS:
        raise InputError(
            tr(
                "There would be {count:,} slices, and a GeoTIFF holds {most:,}. Use larger cells.",
                count=each * grid.shape[axis],
                most=MOST_BANDS,
            )
        )


def stack_layout(
    grid: Grid, axis: int, crs: str, tags: dict[str, str], turn: Turn = UNTURNED
) -> Layout:
    """Only plan levels are on the map; the rows of a vertical slice are elevations."""
    bands = [f"{'xyz'[axis]}={round(position, 9):.13g}" for position in grid.axes[axis]]
    layout = Layout(slice_grid(grid, axis), "", bands, {**tags, "SLICE_AXIS": "xyz"[axis]})
    return replace(layout, crs=crs, turn=turn) if axis == 2 else layout


@contextmanager
def stack_writers(
    paths: Mapping[str, Path], layout: Layout, feedback: Feedback
) -> Iterator[Callable[[Slab, Mapping[str, Array]], None]]:
    """A file for each name. Yields the function that adds a slab's values, given by name."""
    with ExitStack() as files:
        writers = {
            name: files.enter_context(
                band_writer(path, replace(layout, tags={**layout.tags, "CATEGORY": name}))
            )
            for name, path in paths.items()
        }

        def add(slab: Slab, values: Mapping[str, Array]) -> None:
            for name, write in writers.items():
                for offset, band in enumerate(values[name].reshape(slab.fields.shape[1:])):
                    feedback.check()
                    write(
                        slab.slices.start + offset,
                        band,
                        None if slab.valid is None else slab.valid[offset],
                    )

        yield add


def files_in(folder: Path, names: Sequence[str]) -> dict[str, Path]:
    return {name: folder / f"{stem}.tif" for name, stem in zip(names, file_stems(names))}
