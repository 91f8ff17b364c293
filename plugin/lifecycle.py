"""Loading and unloading."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsMessageLog, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QFileDialog, QMenu

from ..core.errors import InputError
from ..core.packages import NEEDED_TO_IMPORT, shortcomings
from ..core.translation import tr, use_translator
from .model_provider import ModelProvider
from .translations import catalogue

ICON = str(Path(__file__).with_name("icon.svg"))


class Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._providers: list[Any] = []
        self._menu: Any = None
        self.panel: Any = None
        self._explained = False

    def initProcessing(self) -> None:
        """Called by `qgis_process`, which has no window."""
        if self._providers or self._explained:
            return
        translations = catalogue(QgsApplication.locale())
        use_translator(lambda text: translations.get(text, text))
        if shortcomings(NEEDED_TO_IMPORT):
            self._explain(shortcomings())
            return
        from ..processing.provider import Provider

        self._providers = [Provider(ICON), ModelProvider(ICON)]
        for provider in self._providers:
            QgsApplication.processingRegistry().addProvider(provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None and self._providers:
            self._menu = QMenu(tr("Implicit Domains"))
            self._menu.setIcon(QIcon(ICON))
            self._menu.addAction(tr("Load example data"), self._load_examples)
            self._menu.addAction(tr("Load an AGS file…"), self._load_ags)
            self._menu.addAction(tr("Manual"), self._open_manual)
            self._iface.pluginMenu().addMenu(self._menu)
            self._add_panel()

    def unload(self) -> None:
        while self._providers:
            provider = self._providers.pop()
            if not sip.isdeleted(provider):
                QgsApplication.processingRegistry().removeProvider(provider)
        if self._menu is not None:
            self._iface.pluginMenu().removeAction(self._menu.menuAction())
            self._menu = None
        if self.panel is not None:
            self.panel.unload()
            self._iface.removeDockWidget(self.panel)
            self.panel.deleteLater()
            self.panel = None

    def _add_panel(self) -> None:
        from .panel import Panel

        self.panel = Panel(self._iface)
        self._iface.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, self.panel)
        self.panel.hide()
        self._menu.addAction(self.panel.toggleViewAction())

    def _open_manual(self) -> None:
        from ..processing.dialogs.manual import page_url

        QDesktopServices.openUrl(QUrl(page_url("tutorial_sections")))

    def _explain(self, message: str) -> None:
        self._explained = True
        QgsMessageLog.logMessage(message, tr("Implicit Domains"))
        if self._iface is not None:
            self._iface.messageBar().pushCritical(tr("Implicit Domains"), message)
        else:
            print(message, file=sys.stderr)

    def _load_examples(self) -> None:
        from .example_data import load_examples

        self._iface.setActiveLayer(load_examples(QgsProject.instance()))
        self._iface.zoomToActiveLayer()

    def _load_ags(self) -> None:
        from .ags_layers import load_ags

        title, formats = tr("Load an AGS file…"), "AGS (*.ags *.AGS)"
        path = QFileDialog.getOpenFileName(self._iface.mainWindow(), title, "", formats)[0]
        if path:
            try:
                load_ags(QgsProject.instance(), Path(path))
            except InputError as error:
                self._iface.messageBar().pushCritical(tr("Implicit Domains"), str(error))
