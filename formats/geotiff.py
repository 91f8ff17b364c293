"""Writing compressed GeoTIFFs, band by band."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from ..core.arrays import Array
from ..core.classification import NO_DATA
from ..core.feedback import Feedback
from ..core.grid import Grid
from ..core.packages import require_package
from ..core.turn import UNTURNED, Turn
from .colours import channels, colours_of
from .gdal_errors import gdal_errors
from .provenance import COLOURS_TAG
from .rasters import has_gdal

FORMAT_VERSION = 1
FORMAT_TAG = "IMPLICIT_DOMAINS_FORMAT"
PRIVATE_DOMAIN = "IMPLICIT_DOMAINS"
NO_DISTANCE = float(np.finfo(np.float32).min)


@dataclass(frozen=True)
class Layout:
    """All about a raster but its values. With `categories` it holds codes, else 32-bit floats."""

    grid: Grid
    crs: str  # WKT, or "" for none
    bands: Sequence[str]
    tags: dict[str, str]
    categories: Sequence[str] = ()
    private_tags: dict[str, str] = field(default_factory=dict)
    turn: Turn = UNTURNED

    @property
    def no_data(self) -> float:
        return NO_DATA if self.categories else NO_DISTANCE

    @property
    def geotransform(self) -> tuple[float, ...]:
        (width, height), corner = self.grid.cell_size, (self.grid.lower[0], self.grid.upper[1])
        placed = self.turn.to_map(np.array([corner, (width, 0.0), (0.0, -height)]))
        return tuple(placed.T.ravel().tolist())

    @property
    def colours(self) -> dict[int, tuple[int, ...]]:
        """The colour table, which TIFF allows only for a single band."""
        names = self.categories if len(self.bands) == 1 else ()
        found = colours_of(names, json.loads(self.tags.get(COLOURS_TAG, "{}")))
        return dict(enumerate(map(channels, found.values()), 1))

    def all_tags(self) -> dict[str, str]:
        names = {"CATEGORIES": json.dumps(list(self.categories))} if self.categories else {}
        return {**self.tags, **names, FORMAT_TAG: str(FORMAT_VERSION)}

    def options(self) -> dict[str, str]:
        options = {"COMPRESS": "DEFLATE", "INTERLEAVE": "BAND", "BIGTIFF": "IF_SAFER"}
        if min(self.grid.shape) >= 256:
            options["TILED"] = "YES"
        if not self.categories:
            options.update(PREDICTOR="3", ZLEVEL="1", NUM_THREADS="ALL_CPUS")
        elif not self.colours:
            options["PHOTOMETRIC"] = "MINISBLACK"  # or three slices would pass for a photograph
        return options

    def rows(self, values: Array, valid: Array | None) -> Array:
        """One band as it is stored: north up."""
        typed = values.astype(np.uint8 if self.categories else np.float32, copy=False)
        if valid is not None:
            typed = np.where(valid, typed, typed.dtype.type(self.no_data))
        return np.ascontiguousarray(typed[::-1])


class BandWriter(Protocol):
    def __call__(self, index: int, values: Array, valid: Array | None = None) -> None:
        """Write the band numbered from 0, given as (y, x) with y ascending."""


@contextmanager
def gdal_writer(path: Path, layout: Layout) -> Iterator[BandWriter]:
    """Write through GDAL's own bindings, the only safe way inside QGIS."""
    from osgeo import gdal

    datasets: list[Any] = []

    def write(index: int, values: Array, valid: Array | None = None) -> None:
        with gdal_errors():
            # Bytes, as WriteArray fails where GDAL was built against another NumPy.
            band = datasets[0].GetRasterBand(index + 1)
            band.WriteRaster(0, 0, *layout.grid.shape, layout.rows(values, valid).tobytes())
            band.FlushCache()

    try:
        with gdal_errors():
            kind = gdal.GDT_Byte if layout.categories else gdal.GDT_Float32
            options = [f"{key}={value}" for key, value in layout.options().items()]
            datasets.append(
                gdal.GetDriverByName("GTiff").Create(
                    str(path), *layout.grid.shape, len(layout.bands), kind, options
                )
            )
            _describe(datasets[0], layout)
        yield write
    finally:
        with gdal_errors():
            datasets.clear()


def _describe(dataset: Any, layout: Layout) -> None:
    from osgeo import gdal

    dataset.SetGeoTransform(layout.geotransform)
    if layout.crs:
        dataset.SetProjection(layout.crs)
    dataset.SetMetadata(layout.all_tags())
    if layout.private_tags:
        dataset.SetMetadata(layout.private_tags, PRIVATE_DOMAIN)
    for number, description in enumerate(layout.bands, 1):
        band = dataset.GetRasterBand(number)
        band.SetDescription(description)
        band.SetNoDataValue(layout.no_data)
        if layout.categories:
            band.SetCategoryNames(["", *layout.categories])
    if layout.colours:
        table = gdal.ColorTable()
        for code, colour in layout.colours.items():
            table.SetColorEntry(code, (*colour, 255))
        dataset.GetRasterBand(1).SetColorTable(table)


@contextmanager
def rasterio_writer(path: Path, layout: Layout) -> Iterator[BandWriter]:
    """Write the same file where there is no QGIS."""
    require_package("rasterio", "GeoTIFF")
    import rasterio

    (width, height), kind = layout.grid.shape, "uint8" if layout.categories else "float32"
    transform = rasterio.Affine.from_gdal(*layout.geotransform)
    with rasterio.open(
        path,
        "w",
        "GTiff",
        width,
        height,
        len(layout.bands),
        layout.crs or None,
        transform,
        kind,
        layout.no_data,
        **layout.options(),
    ) as dataset:
        dataset.update_tags(**layout.all_tags())
        dataset.update_tags(ns=PRIVATE_DOMAIN, **layout.private_tags)
        dataset.descriptions = tuple(layout.bands)
        if layout.colours:
            dataset.write_colormap(
                1, {code: (*colour, 255) for code, colour in layout.colours.items()}
            )

        def write(index: int, values: Array, valid: Array | None = None) -> None:
            dataset.write(layout.rows(values, valid), index + 1)

        yield write


def band_writer(path: Path, layout: Layout) -> AbstractContextManager[BandWriter]:
    return (gdal_writer if has_gdal() else rasterio_writer)(path, layout)


def write_bands(
    path: Path, layout: Layout, bands: Array, valid: Array | None, feedback: Feedback
) -> None:
    with band_writer(path, layout) as write:
        for index, band in enumerate(bands):
            feedback.check()
            write(index, band, valid)
