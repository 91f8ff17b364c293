"""The Processing models that come with the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.translation import tr

FOLDER = Path(__file__).parent / "models"


class ModelProvider(QgsProcessingProvider):
    """Apart from the algorithms' provider, which must be registered before a model can load."""

    def __init__(self, icon_path: str) -> None:
        super().__init__()
        self._icon_path = icon_path

    def id(self) -> str:
        return "implicitdomainsmodels"

    def name(self) -> str:
        return tr("Implicit Domains: example models")

    def icon(self) -> QIcon:
        return QIcon(self._icon_path)

    def loadAlgorithms(self) -> None:
        for path in sorted(FOLDER.glob("*.model3")):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(path)):
                model.setSourceFilePath(str(path))
                self.addAlgorithm(model)
