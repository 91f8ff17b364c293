"""Loading and unloading."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from ..core.translation import use_translator
from ..processing.provider import Provider

ICON = Path(__file__).with_name("icon.svg")
CONTEXT = "ImplicitDomains"


class Plugin:
    def __init__(self) -> None:
        self._provider: Provider | None = None

    def initProcessing(self) -> None:
        """Called by `qgis_process`, which has no window."""
        if self._provider is None:
            use_translator(lambda text: QCoreApplication.translate(CONTEXT, text))
            self._provider = Provider(str(ICON))
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
