"""Writing features through QGIS's sinks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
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
from ...workflows.results import Layer, Row
from ..compat import WkbType, new_field
from ..job import QgisJob
from .loading import record_provenance, style_text
from .looks import style_of

DBF_TEXT = 254  # the longest text that a shapefile holds


def fill_sink(job: QgisJob, name: str, layer: Layer, parameters: dict[str, Any]) -> tuple[str, int]:
    """Write the rows where `parameters` says; return QGIS's name for the layer, and the count."""
    fields, unit = QgsFields(), job.feedback.unit
    for field_name, kind in layer.fields.items():
        fields.append(_field(field_name, kind))
    if layer.power:
        fields.append(new_field(SIZE_UNIT_FIELD, str))
    stated = [unit and unit.power(layer.power)] if layer.power else []
    sink, destination = job.algorithm.parameterAsSink(
        parameters,
        name,
        job.context,
        fields,
        _wkb_type(layer.geometry_type),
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


def write_layer_file(job: QgisJob, name: str, layer: Layer, path: Path, table: str | None) -> str:
    """Write a file, check that it is whole, and return its style as QML."""
    if path.suffix.lower() == ".shp":
        layer = replace(
            layer, fields={key: _field(key, kind) for key, kind in layer.fields.items()}
        )
        for field in layer.fields.values():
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
        style = style_of(layer.look)
        if not (style and written.isSpatial()):
            return ""
        style(written)
        return style_text(written)
    finally:
        del written


def _for_spreadsheets(job: QgisJob, rows: Iterable[Row]) -> Iterator[Row]:
    for shape, values in rows:
        safe = [spreadsheet_text(value) if isinstance(value, str) else value for value in values]
        if any(new is not old for new, old in zip(safe, values)):
            job.feedback.warn(
                tr("In CSV, text that starts like a formula gets a leading apostrophe.")
            )
        yield shape, safe


def _field(name: str, kind: Any) -> QgsField:
    """`kind` is a Python type, or the field of a source that is copied."""
    field = QgsField(kind) if isinstance(kind, QgsField) else new_field(name, kind)
    field.setName(name)
    return field


def _wkb_type(kind: Any) -> Any:
    return getattr(WkbType, kind or "NoGeometry") if kind is None or isinstance(kind, str) else kind


def _geometry(shape: Any) -> QgsGeometry:
    if isinstance(shape, QgsGeometry):
        return shape
    geometry = QgsGeometry()
    geometry.fromWkb(shape)
    return geometry
