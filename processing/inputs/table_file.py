"""A table file that is given by its path, read by the plugin and offered as QGIS's sources are."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields, QgsGeometry
from qgis.PyQt.QtCore import QUrl

from ...formats.tables.table import TEXT_SUFFIXES, WORKBOOK_SUFFIXES, Table
from ..compat import WkbType, new_field


def split_source(source: str) -> tuple[Path | None, str | None]:
    """The existing file behind a layer's source, and the layer named in it."""
    location, *options = source.split("|")
    if location.startswith("file:"):
        location = QUrl(location).toLocalFile()
    names = [option.partition("=")[2] for option in options if option.startswith("layername=")]
    return Path(location) if os.path.isfile(location) else None, next(iter(names), None)


def table_path(value: object) -> tuple[Path, str | None] | None:
    """The file and sheet, if the value is the path of a table that the plugin reads itself."""
    if not isinstance(value, str) or "|subset=" in value or value.startswith("file:"):
        return None
    path, sheet = split_source(value)
    return (
        (path, sheet) if path and path.suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES else None
    )


class TableFile:
    """Every field is text. A column called WKT is the geometry, as it is for GDAL."""

    def __init__(self, path: Path, columns: Table) -> None:
        self.columns = columns
        self.units = self.columns.units
        self._count = len(next(iter(self.columns.values()), ()))
        self._path = path
        self._shapes = next(
            (self.columns.pop(name) for name in list(self.columns) if name.upper() == "WKT"), None
        )
        self._fields = QgsFields()
        for name in self.columns:
            self._fields.append(new_field(name, str))

    def fields(self) -> QgsFields:
        return self._fields

    def featureCount(self) -> int:
        return self._count

    def sourceName(self) -> str:
        return self._path.name

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        beside = self._path.with_suffix(".prj")
        if not beside.is_file():
            return QgsCoordinateReferenceSystem()
        return QgsCoordinateReferenceSystem.fromWkt(beside.read_text(errors="replace"))

    def wkbType(self) -> Any:
        if self._shapes is None:
            return WkbType.NoGeometry
        return QgsGeometry.fromWkt(next(filter(None, self._shapes), "")).wkbType()

    def getFeatures(self, *_: object) -> Iterator[QgsFeature]:
        for row, cells in enumerate(
            zip(*self.columns.values()) if self.columns else [()] * self._count
        ):
            feature = QgsFeature(self._fields, row + 1)
            feature.setAttributes([cell or None for cell in cells])
            if self._shapes is not None:
                feature.setGeometry(QgsGeometry.fromWkt(self._shapes[row]))
            yield feature
