"""The groups of an AGS file as tables of the project, so that dialogs can list their fields."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsFeature, QgsProject, QgsVectorLayer

from ..core.translation import tr
from ..formats.columns import split_unit
from ..formats.tables.table import read_table
from ..processing.compat import new_field


def load_ags(project: QgsProject, path: Path) -> list[QgsVectorLayer]:
    titles = {"COLLARS": tr("Collars"), "SURVEYS": tr("Surveys"), "INTERVALS": tr("Intervals")}
    tables = {title: read_table(path, role=role) for role, title in titles.items()}
    layers = []
    for title, table in tables.items():
        if not table:
            continue
        layer = QgsVectorLayer("None", f"{path.stem}: {title}", "memory")
        # A layer has no row of units, so its field names carry them.
        units = {name: split_unit(table.units.get(name, ""))[1] for name in table}
        names = [f"{name} ({unit.symbol})" if unit else name for name, unit in units.items()]
        layer.dataProvider().addAttributes([new_field(name, str) for name in names])
        layer.updateFields()
        features = []
        for cells in zip(*table.values()):
            features.append(QgsFeature(layer.fields()))
            features[-1].setAttributes([cell or None for cell in cells])
        layer.dataProvider().addFeatures(features)
        layers.append(layer)
    project.addMapLayers(layers)
    return layers
