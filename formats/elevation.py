"""Heights from a digital elevation model."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Array
from ..core.errors import InputError
from ..core.translation import tr
from .gdal_errors import gdal_errors
from .map_rasters import read_band

TILE = 1024  # pixels read at a time along each axis, so that a DEM of any size fits in memory


def sample_elevations(source: str, points: Array) -> Array:
    """Bilinear heights at points in the DEM's own CRS; NaN off the DEM and on its no data."""
    from osgeo import gdal

    heights = np.full(len(points), np.nan)
    try:
        with gdal_errors():
            dataset = gdal.Open(source)
            transform = np.reshape(dataset.GetGeoTransform(), (2, 3))
            size = np.array([dataset.RasterXSize, dataset.RasterYSize])
            pixels = np.linalg.solve(transform[:, 1:], (points - transform[:, 0]).T).T
            covered = np.flatnonzero(((pixels > -1e-6) & (pixels < size + 1e-6)).all(axis=1))
            centred = np.clip(pixels[covered] - 0.5, 0, size - 1)
            tiles = (centred // TILE) @ [1, size[0]]
            for tile in np.unique(tiles):
                here = centred[tiles == tile]
                corner = np.floor(here.min(axis=0)).astype(int)
                span = np.ceil(here.max(axis=0)).astype(int) + 1 - corner
                left, top, width, height = np.r_[corner, span].tolist()
                values = read_band(dataset.GetRasterBand(1), (left, top, width, height))
                heights[covered[tiles == tile]] = _bilinear(values, here - corner)
    except OSError as error:
        raise InputError(
            tr("TOPOGRAPHY cannot be read: {error} Give a GeoTIFF of elevations.", error=error)
        ) from error
    return heights


def _bilinear(values: Array, pixels: Array) -> Array:
    """Pixels without data are left out of the mean, up to where they have most of the weight."""
    from scipy.ndimage import map_coordinates

    known = np.isfinite(values)
    total, weight = (
        map_coordinates(layer, pixels.T[::-1], order=1, mode="nearest")
        for layer in (np.where(known, values, 0), known.astype(float))
    )
    return np.where(weight >= 0.5, total / np.maximum(weight, 0.5), np.nan)
