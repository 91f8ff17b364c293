"""Heights from a digital elevation model."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from ..core import linalg
from ..core.arrays import Array
from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.lengths import LengthUnit
from ..core.samples.placeholders import Placeholders
from ..core.translation import tr
from .columns import split_unit
from .rasters import Raster, open_raster
from .units import CrsFacts

TILE = 1024  # pixels read at a time along each axis, so that a DEM of any size fits in memory


def height_unit(source: str) -> LengthUnit | None:
    """The unit that the DEM's band or its vertical CRS states."""
    with _opened(source) as raster:
        facts = CrsFacts.of(raster.crs)
        return split_unit(raster.height_unit)[1] or (facts.vertical_unit if facts else None)


def sample_elevations(
    source: str, points: Array, placeholders: Placeholders, feedback: Feedback
) -> Array:
    """Bilinear heights at points in the DEM's own CRS; NaN off the DEM and in its voids."""
    heights = np.full(len(points), np.nan)
    with _opened(source) as raster:
        transform = np.reshape(raster.geotransform, (2, 3))
        size = np.array(raster.size)
        pixels = linalg.solve(transform[:, 1:], (points - transform[:, 0]).T).T
        covered = np.flatnonzero(((pixels > -1e-6) & (pixels < size + 1e-6)).all(axis=1))
        centred = np.clip(pixels[covered] - 0.5, 0, size - 1)
        tiles = (centred // TILE).astype(int)
        for tile in np.unique(tiles, axis=0):
            # Whole tiles: whether a value is a void must not depend on where heights are wanted.
            here, corner = (tiles == tile).all(axis=1), tile * TILE
            left, top, width, height = np.r_[corner, np.minimum(TILE + 1, size - corner)].tolist()
            values = raster.read(0, (left, top, width, height))
            voids = placeholders.in_heights(values.ravel()).reshape(values.shape)
            if voids.any():
                _report_voids(values, voids, transform, corner, feedback)
                values[voids] = np.nan
            heights[covered[here]] = _bilinear(values, centred[here] - corner)
    return heights


@contextmanager
def _opened(source: str) -> Iterator[Raster]:
    try:
        with open_raster(source) as raster:
            yield raster
    except OSError as error:
        raise InputError(
            tr("TOPOGRAPHY cannot be read: {error} Give a GeoTIFF of elevations.", error=error)
        ) from error


def _report_voids(
    values: Array, voids: Array, transform: Array, corner: Array, feedback: Feedback
) -> None:
    row, column = np.argwhere(voids)[0]
    x, y = transform @ np.r_[1, corner + np.array([column, row]) + 0.5]
    feedback.warn(
        tr(
            "TOPOGRAPHY has {count:,} cell(s) of {value:g} or the like, first at ({x:.10g}, "
            "{y:.10g}). They are taken as voids; if they are real heights, set NULLS=none.",
            count=int(voids.sum()),
            value=values[row, column],
            x=x,
            y=y,
        )
    )


def _bilinear(values: Array, pixels: Array) -> Array:
    """Pixels without data are left out of the mean, up to where they have most of the weight."""
    from scipy.ndimage import map_coordinates

    known = np.isfinite(values)
    total, weight = (
        map_coordinates(layer, pixels.T[::-1], order=1, mode="nearest")
        for layer in (np.where(known, values, 0), known.astype(float))
    )
    return np.where(weight >= 0.5, total / np.maximum(weight, 0.5), np.nan)
