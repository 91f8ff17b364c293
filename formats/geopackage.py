"""GeoPackage chores: a layer's record and default style, and adding a layer beside others."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .gdal_errors import gdal_errors
from .staging import held_error, hidden_folder

STYLES = "layer_styles"  # where QGIS keeps styles inside a GeoPackage
_STYLE_TEXT_FIELDS = (
    "f_table_catalog",
    "f_table_schema",
    "f_table_name",
    "f_geometry_column",
    "styleName",
    "styleQML",
    "styleSLD",
    "description",
    "owner",
    "ui",
)
_STYLE_NAME = "Implicit Domains"


@dataclass(frozen=True)
class NewLayer:
    source: Path  # a GeoPackage that holds only this layer
    name: str
    tags: dict[str, str]
    style: str


def is_geopackage(path: Path) -> bool:
    if not os.path.isfile(path):
        return False
    try:
        with path.open("rb") as stream:
            return stream.read(16) == b"SQLite format 3\0"
    except OSError as error:
        raise held_error(path, error) from error


def layer_names(path: Path) -> list[str]:
    from osgeo import gdal

    with gdal_errors():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
        names = [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
    return [name for name in names if name != STYLES]


def require_writable(path: Path) -> None:
    """Refuse a GeoPackage that another program has locked."""
    try:
        with _transaction(path) as dataset:
            dataset.ExecuteSQL("UPDATE gpkg_contents SET description = '' WHERE 0")
    except OSError as error:
        raise held_error(path, error) from error


def gather(layers: Sequence[NewLayer]) -> None:
    """Make the first layer's source a finished GeoPackage of them all."""
    first, *others = layers
    with _transaction(first.source) as dataset:
        _describe(dataset, first.name, first.tags, first.style)
        for layer in others:
            _copy(dataset, layer)


def add_layers(packages: Mapping[Path, Sequence[NewLayer]]) -> None:
    """Put layers into existing GeoPackages: all of them, or none."""
    paths = sorted(packages, key=lambda path: path.stat().st_size)
    with ExitStack() as stack:
        for path in paths:
            # A transaction cannot span files. The largest goes last, and so needs no copy.
            saved = stack.enter_context(_snapshot(path)) if path != paths[-1] else None
            with _transaction(path) as dataset:
                for layer in packages[path]:
                    _copy(dataset, layer)
            if saved:
                stack.enter_context(_restored_on_error(path, saved))


@contextmanager
def _snapshot(path: Path) -> Iterator[Path]:
    folder = hidden_folder(path.parent)
    try:
        _copy_database(path, folder / path.name)
        yield folder / path.name
    finally:
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def _restored_on_error(path: Path, saved: Path) -> Iterator[None]:
    try:
        yield
    except BaseException:
        _copy_database(saved, path)
        raise


def _copy_database(source: Path, path: Path) -> None:
    """Through SQLite, as QGIS may have either file open."""
    import sqlite3

    def give_up_if_busy(status: int, remaining: int, total: int) -> None:
        if status in (5, 6):  # SQLITE_BUSY and SQLITE_LOCKED, which Python would retry for ever
            raise sqlite3.OperationalError("database is locked")

    try:
        with closing(sqlite3.connect(source)) as old, closing(sqlite3.connect(path)) as new:
            old.backup(new, progress=give_up_if_busy)
    except sqlite3.Error as error:
        raise OSError(f"{path.name}: {error}") from error


def _copy(dataset: Any, new: NewLayer) -> None:
    from osgeo import gdal, ogr

    staged = gdal.OpenEx(str(new.source), gdal.OF_VECTOR)
    rows = staged.GetLayer(0)
    # Feature by feature, as GDAL's own CopyLayer refuses to run inside a transaction.
    options = ["OVERWRITE=YES", f"FID={rows.GetFIDColumn()}"]
    layer = dataset.CreateLayer(new.name, rows.GetSpatialRef(), rows.GetGeomType(), options)
    layer.CreateFields(rows.schema)
    for row in rows:
        copy = ogr.Feature(layer.GetLayerDefn())
        copy.SetFrom(row)
        layer.CreateFeature(copy)
    _describe(dataset, new.name, new.tags, new.style)


@contextmanager
def _transaction(path: Path) -> Iterator[Any]:
    from osgeo import gdal

    with gdal_errors():
        flags = gdal.OF_VECTOR | gdal.OF_RASTER | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
        dataset = gdal.OpenEx(str(path), flags)
        dataset.StartTransaction()
    try:
        with gdal_errors():
            yield dataset
            dataset.FlushCache()
        with gdal_errors():
            dataset.CommitTransaction()
    except BaseException:
        with suppress(OSError), gdal_errors():
            dataset.RollbackTransaction()
        raise
    finally:
        # Callers and tracebacks still refer to it, and Windows cannot move an open file.
        if hasattr(dataset, "Close"):
            dataset.Close()
        else:  # before GDAL 3.8
            dataset.__swig_destroy__(dataset)
            dataset.thisown = False


def _describe(dataset: Any, name: str, tags: dict[str, str], style: str) -> None:
    from osgeo import ogr

    layer = dataset.GetLayerByName(name)
    layer.SetMetadata(tags)
    if not style:
        return
    styles = dataset.GetLayerByName(STYLES) or _create_styles(dataset)
    # The user's own styles stay, and so does their choice of default.
    earlier = [row for row in styles if row["f_table_name"] == name]
    for row in earlier:
        if row["styleName"] == _STYLE_NAME:
            styles.DeleteFeature(row.GetFID())
    chosen = any(row["useAsDefault"] and row["styleName"] != _STYLE_NAME for row in earlier)
    row = ogr.Feature(styles.GetLayerDefn())
    values = {
        "f_table_catalog": "",
        "f_table_schema": "",
        "f_table_name": name,
        "f_geometry_column": layer.GetGeometryColumn(),
        "styleName": _STYLE_NAME,
        "styleQML": style,
        "useAsDefault": int(not chosen),
    }
    for key, value in values.items():
        row.SetField(key, value)
    styles.CreateFeature(row)


def _create_styles(dataset: Any) -> Any:
    from osgeo import ogr

    styles = dataset.CreateLayer(STYLES, geom_type=ogr.wkbNone, options=["FID=id"])
    for name in _STYLE_TEXT_FIELDS:
        styles.CreateField(ogr.FieldDefn(name, ogr.OFTString))
    default = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
    default.SetSubType(ogr.OFSTBoolean)
    styles.CreateField(default)
    styles.CreateField(ogr.FieldDefn("update_time", ogr.OFTDateTime))
    return styles
