"""Python's side of a job: keywords, DataFrames and paths."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from shapely import wkt
from shapely.errors import ShapelyError
from shapely.geometry import box

from ..core.errors import InputError
from ..core.estimators.category_settings import SETTING_NAMES
from ..core.geometry import points_along
from ..core.translation import tr
from ..formats.frame import Frame
from ..formats.input_table import InputTable
from ..formats.numbers import DECIMALS
from ..formats.pyproj_crs import PyprojLibrary
from ..formats.rasters import open_raster
from ..formats.tables.table import TEXT_SUFFIXES, WORKBOOK_SUFFIXES, read_table
from ..formats.variograms import read_variograms
from ..workflows.job import Extent, Job
from ..workflows.source import TableSource

# Keywords that say more than the Processing name.
_PROCESSING_NAMES = {"samples": "INPUT", "drawings": "INPUT", "raster": "INPUT"}


class PythonJob(Job):
    def __init__(
        self, name: str, arguments: Mapping[str, Any], defaults: Mapping[str, Any]
    ) -> None:
        super().__init__(name, arguments["feedback"])
        self.library = PyprojLibrary()
        self._values = {
            _PROCESSING_NAMES.get(key, key.upper()): one for key, one in arguments.items()
        }
        self._defaults = {key.upper(): one for key, one in defaults.items()}

    def raw(self, name: str) -> Any:
        value = self._values.get(name)
        return None if isinstance(value, (str, list, tuple)) and not value else value

    def has(self, name: str) -> bool:
        return name in self._values

    def differs(self, name: str) -> bool:
        value, default = self.raw(name), self._defaults.get(name)
        return value is not None and not (isinstance(value, type(default)) and value == default)

    def settings(self) -> dict[str, Any]:
        given = (name for name in SETTING_NAMES if self.differs(name.upper()))
        found = {name: self.record(name.upper(), self.raw(name.upper())) for name in given}
        if isinstance(found.get("variogram"), (str, os.PathLike)):
            found["variogram"] = read_variograms(found["variogram"])
        return found

    def crs(self, name: str) -> Any:
        return self.library.create(self.raw(name))

    def raster(self, name: str) -> tuple[str, Any]:
        path = self.file(name)
        self.record(name, Path(path).name)
        try:
            with open_raster(path) as raster:
                return path, self.library.stated(self.library.create(raster.crs))
        except OSError as error:
            raise InputError(
                tr("{name} cannot be read: {reason}. Check the path.", name=name, reason=error)
            ) from error

    def extent(self, name: str, frame: Frame) -> Extent:
        edges = self.raw(name)
        if np.shape(edges) != (4,) or not (edges[0] < edges[2] and edges[1] < edges[3]):
            raise InputError(tr("In Python, give the extent as (xmin, ymin, xmax, ymax)."))
        rim = box(*edges).exterior
        outline = np.r_[np.asarray(rim.coords), points_along(rim, rim.length / 64)[0]]
        moved = frame.points(outline, frame.source_crs)
        return tuple(moved.min(axis=0).tolist()), tuple(moved.max(axis=0).tolist())

    def source(self, name: str) -> TableSource:
        given = self.raw(name)
        if isinstance(given, (str, os.PathLike)):
            return self._file_source(name, os.fspath(given))
        return self._memory_source(name, given)

    def _file_source(self, name: str, text: str) -> TableSource:
        location, _, layer = text.partition("|layername=")
        path = Path(location)
        self.record(name, path.name)
        if path.suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES:
            dialect = self.text("ENCODING"), self.choice("DECIMAL", DECIMALS)
            table, beside = (
                read_table(path, *dialect, layer or None, self.feedback, role=name),
                path.with_suffix(".prj"),
            )
            crs = self.library.create(
                beside.read_text(errors="replace") if beside.is_file() else ""
            )
            return self._table_source(name, table, table.units, None, crs)
        from geopandas import read_file

        try:
            return self._memory_source(name, read_file(path, layer=layer or None))
        except (OSError, RuntimeError, ValueError) as error:
            raise InputError(
                tr("{name} cannot be opened as a layer or table. Check the path.", name=name)
            ) from error

    def _memory_source(self, name: str, given: Any) -> TableSource:
        from geopandas import GeoDataFrame, GeoSeries
        from pandas import DataFrame

        if isinstance(given, GeoSeries):
            given = given.to_frame()
        elif hasattr(given, "geom_type") and not isinstance(given, DataFrame):
            given = GeoDataFrame(geometry=[given])
        elif isinstance(given, Sequence) and all(hasattr(one, "geom_type") for one in given):
            given = GeoDataFrame(geometry=list(given))
        elif isinstance(given, Mapping):
            given = DataFrame(given)
        if not isinstance(given, DataFrame):
            raise InputError(
                tr("{name} must be a DataFrame, a GeoDataFrame or the path of a file.", name=name)
            )
        shapes, crs = None, None
        if hasattr(given, "geom_type"):
            shapes, crs = list(given.geometry), given.crs
            given = DataFrame(given).drop(columns=given.geometry.name)
        columns = {
            str(key): [None if empty else value for value, empty in zip(one.tolist(), one.isna())]
            for key, one in given.items()
        }
        return self._table_source(name, columns, {}, shapes, crs)

    def _table_source(
        self, name: str, columns: dict[str, Any], units: Mapping[str, str], shapes: Any, crs: Any
    ) -> TableSource:
        """A column called WKT is the geometry, as it is for GDAL."""
        column = next((key for key in columns if key.upper() == "WKT"), None)
        if shapes is None and column:
            try:
                shapes = [wkt.loads(text) if text else None for text in columns.pop(column)]
            except ShapelyError as error:
                raise InputError(
                    tr(
                        "The WKT of {name} cannot be read: {error}. Correct it.",
                        name=name,
                        error=error,
                    )
                ) from error
        table = InputTable(name, columns, units)
        return TableSource(table, shapes, self.library.stated(crs), self.feedback)
