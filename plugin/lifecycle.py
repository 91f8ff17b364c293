"""Loading and unloading."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..core.translation import tr, use_translator
from ..processing.provider import Provider
from .example_data import load_examples
from .model_provider import ModelProvider
from .translations import catalogue

ICON = str(Path(__file__).with_name("icon.svg"))


class Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._providers: list[Any] = []
        self._menu: Any = None

    def initProcessing(self) -> None:
        """Called by `qgis_process`, which has no window."""
        if self._providers:
            return
        translations = catalogue(QgsApplication.locale())
        use_translator(lambda text: translations.get(text, text))
        self._providers = [Provider(ICON), ModelProvider(ICON)]
        for provider in self._providers:
            QgsApplication.processingRegistry().addProvider(provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None:
            self._menu = QMenu(tr("Implicit Domains"))
            self._menu.setIcon(QIcon(ICON))
            self._menu.addAction(tr("Load example data"), self._load_examples)
            self._iface.pluginMenu().addMenu(self._menu)

    def unload(self) -> None:
        while self._providers:
            provider = self._providers.pop()
            if not sip.isdeleted(provider):
                QgsApplication.processingRegistry().removeProvider(provider)
        if self._menu is not None:
            self._iface.pluginMenu().removeAction(self._menu.menuAction())
            self._menu = None

    def _load_examples(self) -> None:
        self._iface.setActiveLayer(load_examples(QgsProject.instance()))
        self._iface.zoomToActiveLayer()
