"""GeoPackage chores: a layer's record and default style, and adding a layer beside others."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from .gdal_errors import gdal_errors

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


def is_geopackage(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as stream:
        return stream.read(16) == b"SQLite format 3\0"


def layer_names(path: Path) -> list[str]:
    from osgeo import gdal

    with gdal_errors():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
        names = [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
    return [name for name in names if name != STYLES]


def describe_layer(path: Path, name: str, tags: dict[str, str], style: str) -> None:
    with _transaction(path) as dataset:
        _describe(dataset, name, tags, style)


def copy_layer(source: Path, path: Path, name: str, tags: dict[str, str], style: str) -> None:
    """Put the source's layer into an existing GeoPackage: all of it, or nothing."""
    from osgeo import gdal, ogr

    with _transaction(path) as dataset:
        staged = gdal.OpenEx(str(source), gdal.OF_VECTOR)
        rows = staged.GetLayer(0)
        # Feature by feature, as GDAL's own CopyLayer refuses to run inside a transaction.
        options = ["OVERWRITE=YES", f"FID={rows.GetFIDColumn()}"]
        layer = dataset.CreateLayer(name, rows.GetSpatialRef(), rows.GetGeomType(), options)
        layer.CreateFields(rows.schema)
        for row in rows:
            copy = ogr.Feature(layer.GetLayerDefn())
            copy.SetFrom(row)
            layer.CreateFeature(copy)
        _describe(dataset, name, tags, style)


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
    except BaseException:
        dataset.RollbackTransaction()
        raise
    with gdal_errors():
        dataset.CommitTransaction()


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
