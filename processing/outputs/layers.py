"""Writing features through QGIS's sinks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from ...core.translation import tr
from ...formats.names import spreadsheet_text
from ...formats.units import SIZE_UNIT_FIELD
from ..compat import new_field
from ..job import Job
from .loading import Style, record_provenance, style_text

DBF_TEXT = 254  # the longest text that a shapefile holds

Row = tuple[Any, list[Any]]  # a geometry (WKB, QgsGeometry or None) and its attributes


@dataclass(frozen=True)
class Layer:
    fields: Sequence[QgsField]
    wkb_type: Any
    crs: Any  # None for tables and sections
    rows: Iterable[Row]
    style: Style | None = None
    power: int = 0  # 1, 2 or 3 where it has lengths, areas or volumes, whose unit is then added


def fields_of(**kinds: type) -> list[QgsField]:
    return [new_field(name, kind) for name, kind in kinds.items()]


def fill_sink(job: Job, name: str, layer: Layer, parameters: dict[str, Any]) -> tuple[str, int]:
    """Write the rows where `parameters` says; return QGIS's name for the layer, and the count."""
    fields, unit = QgsFields(), job.feedback.unit
    for field in layer.fields:
        fields.append(field)
    if layer.power:
        fields.append(new_field(SIZE_UNIT_FIELD, str))
    stated = [unit and unit.power(layer.power)] if layer.power else []
    sink, destination = job.algorithm.parameterAsSink(
        parameters,
        name,
        job.context,
        fields,
        layer.wkb_type,
        layer.crs or QgsCoordinateReferenceSystem(),
        QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
    )
    count = 0
    try:
        for shape, attributes in layer.rows:
            count += 1
            job.feedback.check()
            feature = QgsFeature(fields)
            if shape is not None:
                feature.setGeometry(_geometry(shape))
            feature.setAttributes([*attributes, *stated])
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise OSError(sink.lastError())
    finally:
        del sink  # closes the file, even while a traceback holds this frame
    temporary = job.context.temporaryLayerStore().mapLayer(destination)
    if temporary and not (layer.crs and layer.crs.isValid()):
        temporary.setCrs(QgsCoordinateReferenceSystem())  # QGIS 3.22 would take it for WGS 84
    return destination, count


def write_layer_file(job: Job, name: str, layer: Layer, path: Path, table: str | None) -> str:
    """Write a file, check that it is whole, and return its style as QML."""
    if path.suffix.lower() == ".shp":
        for field in layer.fields:
            if field.type() == new_field("", str).type() and not 0 < field.length() <= DBF_TEXT:
                field.setLength(DBF_TEXT)
    if path.suffix.lower() == ".csv":
        layer = replace(layer, rows=_for_spreadsheets(job, layer.rows))
    target = QgsProcessingOutputLayerDefinition(str(path))
    target.createOptions = {"fileEncoding": "UTF-8"}
    if table:
        target.createOptions = {**target.createOptions, "layerName": table}
    try:
        count = fill_sink(job, name, layer, {**job.parameters, name: target})[1]
    except QgsProcessingException as error:
        raise OSError(str(error)) from None
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    written = QgsVectorLayer(str(path), name, "ogr", options)
    try:
        # The writer cannot report a failure while it closes, which is when a full disk shows.
        if count and (not written.isValid() or 0 <= written.featureCount() < count):
            raise OSError(tr("{name} is incomplete", name=name))
        if not written.isValid():
            return ""
        record_provenance(written, job.provenance.text())
        if not table:
            written.saveNamedMetadata(str(path.with_suffix(".qmd")))
        if not (layer.style and written.isSpatial()):
            return ""
        layer.style(written)
        return style_text(written)
    finally:
        del written


def _for_spreadsheets(job: Job, rows: Iterable[Row]) -> Iterator[Row]:
    for shape, values in rows:
        safe = [spreadsheet_text(value) if isinstance(value, str) else value for value in values]
        if any(new is not old for new, old in zip(safe, values)):
            job.feedback.warn(
                tr("In CSV, text that starts like a formula gets a leading apostrophe.")
            )
        yield shape, safe


def _geometry(shape: Any) -> QgsGeometry:
    if isinstance(shape, QgsGeometry):
        return shape
    geometry = QgsGeometry()
    geometry.fromWkb(shape)
    return geometry
