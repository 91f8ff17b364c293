"""Distance and category rasters of a map or section: writing them, and reading distances back."""

from __future__ import annotations

import base64
import json
import zlib
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from shapely import wkb
from shapely.errors import ShapelyError

from ..core.arrays import Array
from ..core.domains.distance_map import DistanceMap
from ..core.domains.footprint import Footprint
from ..core.errors import InputError, listing
from ..core.feedback import LOGGING, Feedback
from ..core.grid import Grid
from ..core.samples.categories import require_few_enough
from ..core.translation import tr
from .colours import Colours, parse_colour
from .geotiff import FORMAT_TAG, FORMAT_VERSION, PRIVATE_DOMAIN, Layout, write_bands
from .provenance import COLOURS_TAG
from .rasters import Raster, open_raster


def write_distances(
    path: Path, distances: DistanceMap, crs: str, tags: dict[str, str], feedback: Feedback = LOGGING
) -> None:
    # The outline goes along, so that polygons traced later are clipped by it, not by cell edges.
    private = {"OUTLINE": _pack(distances.footprint.outline)} if distances.footprint else {}
    layout = Layout(distances.grid, crs, distances.names, tags, (), private)
    write_bands(path, layout, distances.fields, distances.valid, feedback)


def write_categories(path: Path, distances: DistanceMap, crs: str, tags: dict[str, str]) -> None:
    layout = Layout(distances.grid, crs, ["domain"], tags, distances.categories)
    write_bands(path, layout, distances.codes()[None], None, LOGGING)


def read_distances(source: str, feedback: Feedback = LOGGING, level: float = 0.0) -> DistanceMap:
    """Any raster that GDAL opens, with a band a category. `level` is where it will be cut."""
    try:
        with open_raster(source) as raster:
            _require_distances(raster)
            grid, flips = _grid(raster)
            names = _band_names([text.strip() for text in raster.descriptions], feedback)
            fields = np.empty((len(names), *grid.array_shape), dtype=np.float32)
            for band, field in enumerate(fields):
                feedback.check()
                field[:] = raster.read(band, (0, 0, *raster.size))[flips]
            outline, foreign = raster.tag("OUTLINE", PRIVATE_DOMAIN), not raster.tag(FORMAT_TAG, "")
    except OSError as error:
        raise InputError(
            tr("The raster cannot be read: {error} Give a GeoTIFF of distances.", error=error)
        ) from error
    distances = DistanceMap(grid, fields, names)
    valid: Any = np.isfinite(fields).all(axis=0)
    if not valid.any():
        raise InputError(tr("The raster has no cell with a value in every band. Check its source."))
    if foreign and not level and _are_classes(fields[:, valid]):
        raise InputError(tr("This raster holds category codes. Give the distance raster instead."))
    footprint = _footprint(grid, valid, outline)
    return replace(distances, footprint=footprint).with_gaps_filled()


def read_colours(source: str) -> Colours:
    """Those that the run which wrote the raster gave its categories."""
    with open_raster(source) as raster:
        tag = raster.tag(COLOURS_TAG, "")
    try:
        stored = dict(json.loads(tag or "{}"))
    except (TypeError, ValueError):
        return {}
    return {name: colour for name, value in stored.items() if (colour := parse_colour(value))}


def _require_distances(raster: Raster) -> None:
    version = raster.tag(FORMAT_TAG, "") or "1"
    if not version.isdigit() or int(version) > FORMAT_VERSION:
        raise InputError(
            tr(
                "A newer release made this raster (format {version}). Update the plugin.",
                version=version,
            )
        )
    if raster.tag("SLICE_AXIS", ""):
        raise InputError(
            tr(
                "The bands of this raster are slices of a voxel model, not categories. "
                "Give the distance raster of a map or section."
            )
        )
    if raster.tag("CATEGORIES", ""):
        raise InputError(tr("This raster holds category codes. Give the distance raster instead."))


def _are_classes(values: Array) -> bool:
    """Whole numbers with no inside: distances are negative somewhere."""
    return bool(values.min() >= 0 and (values == np.round(values)).all())


def _grid(raster: Raster) -> tuple[Grid, tuple[slice, slice]]:
    left, width, skew_x, top, skew_y, height = raster.geotransform
    if skew_x or skew_y:
        raise InputError(tr("The raster is rotated. Warp it to north up first."))
    shape = raster.size
    lower, upper = np.sort(
        [(left, top), (left + shape[0] * width, top + shape[1] * height)], axis=0
    )
    rows, columns = (slice(None, None, 1 if step > 0 else -1) for step in (height, width))
    return Grid(lower, upper, shape), (rows, columns)


def _band_names(descriptions: list[str], feedback: Feedback) -> list[str]:
    require_few_enough(descriptions)
    if not all(descriptions):
        feedback.warn(tr("Bands without a description are named by their number."))
    names = [text or str(number) for number, text in enumerate(descriptions, 1)]
    repeated = sorted({name for name in names if names.count(name) > 1})
    if repeated:
        raise InputError(
            tr(
                "Several bands have the same description: {names}. Give each category one band.",
                names=listing(repeated),
            )
        )
    return names


def _footprint(grid: Grid, valid: Array, packed: str | None) -> Footprint | None:
    """The stored outline, unless the raster was edited since and no longer matches it."""
    outline = _unpack(packed) if packed else None
    if outline is not None:
        stored = Footprint.of_outline(grid, outline)
        if np.array_equal(stored.cells, valid):
            return stored
    return None if valid.all() else Footprint.of_cells(grid, valid)


def _pack(outline: Any) -> str:
    return base64.b64encode(zlib.compress(outline.wkb)).decode()


def _unpack(packed: str) -> Any:
    try:
        return wkb.loads(zlib.decompress(base64.b64decode(packed)))
    except (ValueError, zlib.error, ShapelyError):
        return None
