"""Reading rasters: through GDAL's own bindings inside QGIS, and through rasterio without it."""

from __future__ import annotations

import importlib.util
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Array
from ..core.packages import require_package
from .gdal_errors import gdal_errors

Window = tuple[int, int, int, int]  # left, top, width and height, in cells


@dataclass(frozen=True)
class Raster:
    size: tuple[int, int]
    geotransform: tuple[float, ...]
    crs: str  # WKT 2, or empty
    descriptions: list[str]  # of the bands
    height_unit: str  # that the first band states
    tag: Callable[[str, str], str | None]  # by name and metadata domain
    read: Callable[[int, Window], Array]  # a band from 0: top row first, with NaN for no data


def has_gdal() -> bool:
    # Inside QGIS, rasterio would bring a second GDAL into the process.
    return "qgis" in sys.modules or importlib.util.find_spec("osgeo") is not None


@contextmanager
def open_raster(source: str) -> Iterator[Raster]:
    """Raises OSError where it cannot be read."""
    with (_by_gdal if has_gdal() else _by_rasterio)(source) as raster:
        yield raster


@contextmanager
def _by_gdal(source: str) -> Iterator[Raster]:
    from osgeo import gdal

    def read(index: int, window: Window) -> Array:
        band = datasets[0].GetRasterBand(index + 1)
        raw = np.frombuffer(band.ReadRaster(*window, buf_type=gdal.GDT_Float64), dtype=float)
        valid = np.frombuffer(band.GetMaskBand().ReadRaster(*window), dtype=np.uint8) > 0
        values = np.where(valid, raw, np.nan) * (band.GetScale() or 1) + (band.GetOffset() or 0)
        return values.reshape(window[3], window[2])

    with gdal_errors():
        datasets = [gdal.Open(source)]
        try:
            crs, count = datasets[0].GetSpatialRef(), datasets[0].RasterCount
            yield Raster(
                (datasets[0].RasterXSize, datasets[0].RasterYSize),
                datasets[0].GetGeoTransform(),
                crs.ExportToWkt(["FORMAT=WKT2"]) if crs else "",
                [datasets[0].GetRasterBand(index + 1).GetDescription() for index in range(count)],
                datasets[0].GetRasterBand(1).GetUnitType(),
                lambda name, domain: datasets[0].GetMetadataItem(name, domain),
                read,
            )
        finally:
            datasets.clear()  # closes the file, whoever still holds the Raster


@contextmanager
def _by_rasterio(source: str) -> Iterator[Raster]:
    require_package("rasterio", "GeoTIFF")
    import rasterio

    def read(index: int, window: Window) -> Array:
        values = dataset.read(index + 1, window=rasterio.windows.Window(*window), masked=True)
        return values.astype(float).filled(np.nan) * dataset.scales[index] + dataset.offsets[index]

    with rasterio.open(source) as dataset:
        yield Raster(
            (dataset.width, dataset.height),
            dataset.transform.to_gdal(),
            dataset.crs.to_wkt(version="WKT2_2019") if dataset.crs else "",
            [text or "" for text in dataset.descriptions],
            dataset.units[0] or "",
            lambda name, domain: dataset.tags(ns=domain or None).get(name),
            read,
        )
