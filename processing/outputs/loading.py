"""Outputs open styled and with their provenance: when a run loads them, and from disk later."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsRasterLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ..job import QgisJob
from .runs import Run
from .styles import Style

# Styles are made on this stand-in: opening the real raster would have QGIS compute its histograms.
_ONE_CELL = (
    '<VRTDataset rasterXSize="1" rasterYSize="1"><GeoTransform>0,1,0,1,0,-1</GeoTransform>'
    '<VRTRasterBand dataType="Byte" band="1">'
    "<ColorInterp>Palette</ColorInterp><ColorTable><Entry c1='0' c2='0' c3='0'/></ColorTable>"
    "</VRTRasterBand></VRTDataset>"
)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS holds only the C++ half; without a reference here the Python half would be collected.
    alive: ClassVar[list[_Styler]] = []

    def __init__(self, style: Style | None, provenance: str, run: Run, output: str) -> None:
        super().__init__()
        self._style, self._run, self._output = style, run, output
        self._provenance = provenance
        _Styler.alive[:] = [styler for styler in _Styler.alive if not sip.isdeleted(styler)]
        _Styler.alive.append(self)

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        record_provenance(layer, self._provenance)
        # A GeoPackage without a CRS comes back as if it were in degrees.
        if "undefined geographic" in layer.crs().toWkt().casefold():
            layer.setCrs(QgsCoordinateReferenceSystem())
        if self._style and layer.isSpatial():
            self._style(layer)
            layer.triggerRepaint()
        self._run.announce(layer, self._output)


def load_on_completion(job: QgisJob, name: str, source: str, style: Style | None, run: Run) -> None:
    """Have QGIS load and style the layer, if the user asked to open it."""
    context = job.context
    given = job.parameters[name]
    project = getattr(given, "destinationProject", None)
    if project and not context.willLoadLayerOnCompletion(source):
        definition = job.algorithm.parameterDefinition(name)
        hints = QgsProcessingUtils.LayerHint
        details = QgsProcessingContext.LayerDetails(
            given.destinationName or definition.description(),
            project,
            name,
            hints.Vector if definition.type() == "sink" else hints.Raster,
        )
        context.addLayerToLoadOnCompletion(source, details)
    if context.willLoadLayerOnCompletion(source):
        styler = _Styler(style, job.provenance.text(), run, name)
        context.layerToLoadOnCompletionDetails(source).setPostProcessor(styler)
    elif (temporary := context.temporaryLayerStore().mapLayer(source)) is not None:
        record_provenance(temporary, job.provenance.text())
        if style:
            style(temporary)


def record_provenance(layer: QgsMapLayer, text: str) -> None:
    metadata = layer.metadata()
    metadata.setHistory(text.splitlines())
    layer.setMetadata(metadata)


def style_text(layer: QgsMapLayer) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return str(document.toString())


def raster_style_text(style: Style) -> str:
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(_ONE_CELL, "style", "gdal", options)
    style(layer)
    return style_text(layer)
