"""A print layout of a run's sections, with an atlas that has a page for each."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemScaleBar,
    QgsPrintLayout,
    QgsRectangle,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF

from ..core.errors import InputError
from ..core.translation import tr
from ..formats.figures.scales import round_up
from ..formats.names import unique_name
from ..processing.compat import MAP_UNITS
from .results import Result


def make_layout(result: Result) -> Any:
    """On A3, and added to the project."""
    frame = next((one for one in result.on_sections if "label" in one.fields().names()), None)
    if frame is None:
        raise InputError(tr("A print layout needs the section frame. Run again with that output."))
    layout, manager = QgsPrintLayout(result.project), result.project.layoutManager()
    layout.initializeDefaults()
    layout.setName(unique_name(result.title, [one.name() for one in manager.layouts()]))
    layout.pageCollection().page(0).setPageSize("A3", QgsLayoutItemPage.Orientation.Landscape)
    root = result.project.layerTreeRoot()
    ticked = [node.layer() for node in root.findLayers() if node.itemVisibilityChecked()]
    shown = [layer for layer in ticked if layer in result.on_sections]

    section = _map(
        layout, "section", QRectF(10, 10, 400, 225), shown, result.section_extent(), result
    )
    section.setAtlasDriven(True)
    section.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
    section.setAtlasMargin(0.25)
    if (lines := result.layer("SECTION_LINES")) is not None:
        extent = QgsRectangle(lines.extent())
        extent.grow(0.15 * max(extent.width(), extent.height()))
        plan = [one for one in (lines, result.layer("TRACES_3D")) if one is not None]
        _map(layout, "locator", QRectF(10, 235, 70, 52), plan, extent, result)
    _legend(
        layout, QRectF(84, 237, 200, 48), [one for one in shown if "area" in one.fields().names()]
    )
    _title(
        layout,
        QRectF(300, 238, 108, 24),
        result.run.parameters.get("TITLE", "") if result.run else "",
    )
    _scale_bar(layout, QRectF(300, 266, 108, 16), section, result)

    atlas = layout.atlas()
    atlas.setCoverageLayer(frame)
    atlas.setFilterFeatures(True)
    atlas.setFilterExpression("kind = 'border'")
    atlas.setPageNameExpression("section")
    atlas.setFilenameExpression("'section_' || section")
    atlas.setEnabled(True)
    manager.addLayout(layout)
    return layout


def _placed(item: Any, name: str, box: QRectF) -> Any:
    item.layout().addLayoutItem(item)
    item.setId(name)
    item.attemptSetSceneRect(box)
    return item


def _map(
    layout: Any, name: str, box: QRectF, layers: list[Any], extent: Any, result: Result
) -> Any:
    item = _placed(QgsLayoutItemMap(layout), name, box)
    item.setCrs(QgsCoordinateReferenceSystem.fromWkt(result.run.crs if result.run else ""))
    item.setLayers(layers)
    item.setKeepLayerSet(True)
    item.setFrameEnabled(True)
    item.zoomToExtent(extent)
    return item


def _legend(layout: Any, box: QRectF, layers: list[Any]) -> None:
    legend = _placed(QgsLayoutItemLegend(layout), "legend", box)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.clear()
    for layer in layers:
        root.addLayer(layer).setCustomProperty("legend/title-style", "hidden")
    legend.setColumnCount(4)
    legend.setSplitLayer(True)


def _title(layout: Any, box: QRectF, title: str) -> None:
    label = _placed(QgsLayoutItemLabel(layout), "title", box)
    label.setText(
        "\n".join(filter(None, [title, tr("Section {name}", name="[% @atlas_pagename %]")]))
    )
    if hasattr(label, "setTextFormat"):
        text = QgsTextFormat()
        text.setSize(18)
        label.setTextFormat(text)
    else:
        font = label.font()
        font.setPointSize(18)
        label.setFont(font)


def _scale_bar(layout: Any, box: QRectF, section: Any, result: Result) -> None:
    """In map units, as a section's coordinates are nowhere on the Earth."""
    bar = _placed(QgsLayoutItemScaleBar(layout), "scale", box)
    bar.setLinkedMap(section)
    bar.setUnits(MAP_UNITS)
    bar.setUnitLabel(result.run.unit if result.run else "")
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setUnitsPerSegment(round_up(section.extent().width() / 25))
