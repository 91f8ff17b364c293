"""Contacts, control polygons and faults that the geologist draws on a section or the map."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsFeature,
    QgsFieldConstraints,
    QgsFillSymbol,
    QgsGeometry,
    QgsLineSymbol,
    QgsSingleSymbolRenderer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ..core.errors import InputError
from ..core.translation import tr
from ..formats.figures.page import ACCENT
from ..formats.names import unique_name
from ..processing.outputs.runs import Run
from ..processing.outputs.section_styles import OVERLAID, VARIABLE, on_sections, show_section
from ..processing.outputs.styles import by_category
from .results import Result

CONTACTS, CONTROL, FAULTS = "DRAWN_CONTACTS", "DRAWN_CONTROL", "DRAWN_FAULTS"
FIELDS = {CONTACTS: ("left", "right"), CONTROL: ("domain",), FAULTS: ("name",)}
SHAPES = {CONTACTS: "LineString", CONTROL: "Polygon", FAULTS: "LineString"}


def memory_layer(shape: str, fields: dict[str, str], crs: str, name: str) -> QgsVectorLayer:
    declared = "&".join(f"field={field}:{kind}" for field, kind in fields.items())
    options = QgsVectorLayer.LayerOptions()
    options.skipCrsValidation = True
    layer = QgsVectorLayer(f"{shape}?{declared}", name, "memory", options)
    layer.setCrs(
        QgsCoordinateReferenceSystem.fromWkt(crs) if crs else QgsCoordinateReferenceSystem()
    )
    return layer


def add_shape(layer: Any, shape: Any, values: list[Any]) -> None:
    feature, geometry = QgsFeature(layer.fields()), QgsGeometry()
    if shape is not None:
        geometry.fromWkb(shape.wkb)
    feature.setGeometry(geometry)
    feature.setAttributes(values)
    layer.dataProvider().addFeature(feature)


def drawing_layer(result: Result, run: Run, kind: str) -> Any:
    """Made when it is first wanted: a file beside the run's own, or else a temporary layer."""
    if result.layer(kind) is not None:
        return result.layer(kind)
    name = {
        CONTACTS: tr("Drawn contacts"),
        CONTROL: tr("Drawn control"),
        FAULTS: tr("Drawn faults"),
    }[kind]
    fields = dict.fromkeys((*FIELDS[kind], *["section"] * bool(run.lines)), "string")
    layer = memory_layer(SHAPES[kind], fields, "" if run.lines else run.crs, name)
    if "DOMAINS" in run.files:
        layer = _saved(layer, Path(run.files["DOMAINS"].partition("|")[0]), kind.lower())
    _prepare_form(layer, run, kind)
    style = by_category(run.colours, _hatched) if kind == CONTROL else _contact_style
    if run.lines:
        overlaid = any(one.customProperty(OVERLAID) for one in result.on_sections)
        on_sections(style, result.sections, overlaid)(layer)
        show_section(layer, result.shown)
    else:
        style(layer)
    run.mark(layer, kind)
    result.project.addMapLayer(layer, False)
    result.layers.append(layer)
    result.place(layer)
    return layer


def _saved(layer: Any, beside: Path, ending: str) -> Any:
    taken = [file.stem for file in beside.parent.glob("*.gpkg")]
    path = beside.with_name(unique_name(f"{beside.stem}_{ending}", taken) + ".gpkg")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", path.stem
    failure = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), layer.transformContext(), options
    )
    opening = QgsVectorLayer.LayerOptions()
    opening.skipCrsValidation = True
    saved = QgsVectorLayer(str(path), layer.name(), "ogr", opening)
    if not saved.isValid():
        raise InputError(
            tr(
                "{path} cannot be written: {reason}. Check the folder.",
                path=path,
                reason=failure[1],
            )
        )
    saved.setCrs(layer.crs())
    return saved


def _prepare_form(layer: Any, run: Run, kind: str) -> None:
    labels = {"left": tr("Between"), "right": tr("And"), "domain": tr("Domain")}
    choices = QgsEditorWidgetSetup("ValueMap", {"map": [{name: name} for name in run.colours]})
    for index, name in enumerate(layer.fields().names()):
        if name == "name":
            layer.setFieldAlias(index, tr("Fault"))
            layer.setDefaultValueDefinition(index, QgsDefaultValue("'F1'"))
        elif name in FIELDS[kind]:
            layer.setEditorWidgetSetup(index, choices)
            layer.setFieldAlias(index, labels[name])
            layer.setFieldConstraint(index, QgsFieldConstraints.Constraint.ConstraintNotNull)
        elif name == "section":
            layer.setDefaultValueDefinition(index, QgsDefaultValue(f"@{VARIABLE}"))
        else:
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Hidden", {}))


def _contact_style(layer: Any) -> None:
    symbol = QgsLineSymbol.createSimple({"color": ACCENT, "width": "0.6", "line_style": "dash"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def _hatched(colour: str) -> Any:
    return QgsFillSymbol.createSimple(
        {"color": colour, "style": "diagonal_x", "outline_color": ACCENT, "outline_width": "0.5"}
    )
