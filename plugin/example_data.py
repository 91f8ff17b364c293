"""The made-up example data, as layers."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from ..api.examples import FOLDER
from ..core.translation import tr
from ..formats.colours import colours_of
from ..processing.outputs import styles

CRS = "EPSG:32632"


def load_examples(project: QgsProject) -> QgsVectorLayer:
    """Add every example to a group. Returns the outcrops, which cover the rest."""

    def table(file: str, title: str, geometry: str = "geomType=none") -> QgsVectorLayer:
        address = QUrl.fromLocalFile(str(FOLDER / file)).toString(
            QUrl.ComponentFormattingOption.FullyEncoded
        )
        return QgsVectorLayer(f"{address}?type=csv&{geometry}&crs={CRS}", title, "delimitedtext")

    def heights(file: str, title: str) -> QgsRasterLayer:
        options = QgsRasterLayer.LayerOptions()
        options.skipCrsValidation = True
        layer = QgsRasterLayer(str(FOLDER / file), title, "gdal", options)
        layer.setCrs(QgsCoordinateReferenceSystem(CRS))
        return layer

    outcrops = table("outcrops.csv", tr("Outcrops"), "xField=x&yField=y")
    rocks = sorted(outcrops.uniqueValues(outcrops.fields().indexOf("rock")))
    styles.points(colours_of(rocks, {}), "rock")(outcrops)
    layers = [
        outcrops,
        table("collars.csv", tr("Collars"), "xField=x&yField=y&zField=z"),
        table("surveys.csv", tr("Surveys")),
        table("intervals.csv", tr("Intervals")),
        table("section_lines.csv", tr("Section lines"), "wktField=WKT"),
        table("basin_intervals.csv", tr("Basin intervals")),
        table("basin_faults.csv", tr("Basin faults"), "wktField=WKT"),
        heights("ground.asc", tr("Topography")),
        table("valley_map.csv", tr("Valley map"), "wktField=WKT"),
        table("valley_dips.csv", tr("Valley dips"), "xField=x&yField=y"),
        table("valley_lines.csv", tr("Valley section line"), "wktField=WKT"),
        heights("valley_ground.asc", tr("Valley topography")),
    ]
    group = project.layerTreeRoot().insertGroup(0, tr("Implicit Domains examples"))
    for layer in layers:
        project.addMapLayer(layer, False)
        node = group.addLayer(layer)
        node.setItemVisibilityChecked(layer is outcrops)
        node.setExpanded(layer is outcrops)
    return outcrops
