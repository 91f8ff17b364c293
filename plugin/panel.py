"""The panel that steps through a run's sections, and draws on and updates its model."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsMessageLog, QgsProject, QgsRectangle
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDockWidget,
    QGridLayout,
    QPushButton,
    QSizePolicy,
    QWidget,
)

from ..core.errors import InputError
from ..core.translation import tr
from ..processing.outputs.runs import UPDATABLE, Run, announcer
from ..processing.outputs.solid_styles import SOLID, follow_legend
from . import drawings
from .print_layout import make_layout
from .results import Result, forget_overwritten, results_in
from .update import Update


class Panel(QDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Implicit Domains"), iface.mainWindow())
        self.setObjectName("ImplicitDomainsPanel")
        self._iface, self._project = iface, QgsProject.instance()
        self._fresh: list[Any] = []
        self._update: Update | None = None
        self._soon = QTimer(self, singleShot=True, timeout=self._refresh)
        self.runs, self.sections = QComboBox(), QComboBox()
        self.runs.activated.connect(lambda _: self._choose_run())
        self.sections.activated.connect(lambda _: self._step(0))
        self.buttons: dict[str, QPushButton] = {}
        self._lay_out()
        announcer().loaded.connect(self._note_loaded)
        self._project.layersAdded.connect(self._note_added)
        self._project.layersRemoved.connect(self._note_removed)
        self._note_added(list(self._project.mapLayers().values()))

    def unload(self) -> None:
        if self._update:
            self._update.cancel()
        announcer().loaded.disconnect(self._note_loaded)
        self._project.layersAdded.disconnect(self._note_added)
        self._project.layersRemoved.disconnect(self._note_removed)

    def result(self) -> Result | None:
        return next(
            (one for one in results_in(self._project) if one.id == self.runs.currentData()), None
        )

    def _lay_out(self) -> None:
        self.setWidget(QWidget())
        grid = QGridLayout(self.widget())
        grid.addWidget(self.runs, 0, 0, 1, 6)
        grid.addWidget(self.sections, 1, 1, 1, 4)
        actions: dict[str, tuple[str, str, Callable[[], None], tuple[int, int, int]]] = {
            "previous": ("◀", tr("The previous section"), partial(self._step, -1), (1, 0, 1)),
            "next": ("▶", tr("The next section"), partial(self._step, 1), (1, 5, 1)),
            "section": (tr("Section"), tr("Show this section."), partial(self._step, 0), (2, 0, 2)),
            "map": (tr("Map"), tr("Show the map."), self._show_map, (2, 2, 2)),
            "3d": (
                tr("3D"),
                tr("Open a 3D view. The legend hides domains."),
                self._show_3d,
                (2, 4, 2),
            ),
            "contact": (
                tr("Draw a contact"),
                tr("Click along it, end with a right click, and name its two domains."),
                partial(self._draw, drawings.CONTACTS),
                (3, 0, 3),
            ),
            "control": (
                tr("Draw a domain"),
                tr("Click around it, end with a right click, and name its domain."),
                partial(self._draw, drawings.CONTROL),
                (3, 3, 3),
            ),
            "fault": (
                tr("Draw a fault"),
                tr("Click along it, and end with a right click. Lines of one name are one fault."),
                partial(self._draw, drawings.FAULTS),
                (4, 0, 3),
            ),
            "update": (
                tr("Update"),
                tr("Refit the model with what is drawn, and renew its layers and files."),
                self._start_update,
                (4, 3, 3),
            ),
            "figure": (tr("Open the figure"), "", self._open_figure, (5, 0, 3)),
            "layout": (
                tr("Print layout"),
                tr("An atlas of the sections, to edit."),
                self._open_layout,
                (5, 3, 3),
            ),
        }
        for name, (label, tip, action, (row, column, span)) in actions.items():
            button = self.buttons[name] = QPushButton(label, toolTip=tip)
            button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            button.clicked.connect(partial(self._guarded, action))
            grid.addWidget(button, row, column, 1, span)
        for column in range(6):
            grid.setColumnStretch(column, 1)
        grid.setRowStretch(6, 1)
        self.widget().setMinimumWidth(260)

    def _guarded(self, action: Callable[[], None], *_: Any) -> None:
        try:
            action()
        except InputError as error:
            self._iface.messageBar().pushWarning(tr("Implicit Domains"), str(error))

    def _note_loaded(self, layer: Any) -> None:
        self._fresh.append(layer)
        self._soon.start(0)

    def _note_added(self, layers: list[Any]) -> None:
        for layer in layers:
            layer.repaintRequested.connect(self._follow_legend)
        self._soon.start(0)

    def _note_removed(self, _: Any) -> None:
        self._soon.start(0)

    def _follow_legend(self, *_: Any) -> None:
        if self.sender() is not None and self.sender().customProperty(SOLID):
            follow_legend(self.sender())

    def _refresh(self) -> None:
        fresh, self._fresh = [one for one in self._fresh if not sip.isdeleted(one)], []
        chosen, known = (
            self.runs.currentData(),
            [self.runs.itemData(row) for row in range(self.runs.count())],
        )
        for result in results_in(self._project):
            if own := [layer for layer in fresh if layer in result.layers]:
                forget_overwritten(result)
                for layer in own:
                    result.place(layer)
                if result.sections:
                    result.show(result.busiest)
                others = [
                    one for one in self._project.mapLayers().values() if one not in result.layers
                ]
                if not any(one.isSpatial() for one in others):
                    self._leave_degrees(result)
                chosen = result.id
        offered = [one for one in results_in(self._project) if one.sections or _can_update(one.run)]
        self.runs.clear()
        for result in offered:
            self.runs.addItem(result.title, result.id)
        self.runs.setCurrentIndex(max(self.runs.findData(chosen), 0))
        self._fill()
        if any(result.id not in known for result in offered):
            self.show()
        if fresh and chosen == self.runs.currentData():
            self._choose_run()

    def _fill(self) -> None:
        result = self.result()
        run, names = (result.run, result.sections) if result else (None, [])
        self.sections.clear()
        self.sections.addItems(names)
        self.sections.setCurrentText(result.shown if result else "")
        idle = _can_update(run) and self._update is None
        states = {
            **dict.fromkeys(("previous", "next", "section", "layout"), bool(names)),
            **dict.fromkeys(("contact", "control", "fault", "update"), idle),
            "map": bool(result and result.on_map),
            "3d": bool(result and any(layer.customProperty(SOLID) for layer in result.layers)),
            "figure": bool(run and Path(run.files.get("FIGURE", "")).is_file()),
        }
        self.sections.setEnabled(bool(names))
        for name, enabled in states.items():
            self.buttons[name].setEnabled(enabled)

    def _choose_run(self) -> None:
        self._fill()
        if self.sections.count():
            self._step(0)
        else:
            self._show_map()

    def _step(self, by: int) -> None:
        if result := self.result():
            self.sections.setCurrentIndex(
                (self.sections.currentIndex() + by) % self.sections.count()
            )
            result.show(self.sections.currentText())
            result.tick("/sections")
            self._zoom(result.section_extent())
            if result.is_emptied:
                self._iface.messageBar().pushInfo(
                    tr("Implicit Domains"),
                    tr(
                        "These layers were temporary, and are empty now. Update fills them again. To "
                        "keep them with the project, give the outputs files."
                    ),
                )

    def _show_map(self) -> None:
        result, settings = self.result(), self._iface.mapCanvas().mapSettings()
        if result and result.on_map:
            result.tick("/map")
            first, *others = (
                settings.layerExtentToOutputExtent(one, one.extent()) for one in result.on_map
            )
            for extent in others:
                first.combineExtentWith(extent)
            self._zoom(first)

    def _zoom(self, extent: QgsRectangle) -> None:
        if extent.width() > 0:
            extent.grow(0.08 * max(extent.width(), extent.height()))
            self._iface.mapCanvas().setExtent(extent)
            self._iface.mapCanvas().refresh()

    def _show_3d(self) -> None:
        result, canvas = self.result(), self._iface.mapCanvas()
        if result is None:
            return
        self._leave_degrees(result)
        self._show_map()
        # The camera starts as far above sea level as the map is wide, so it would be underground.
        extent = canvas.extent()
        canvas.setExtent(extent.buffered(max(result.top, 0) / 2))
        for action in self._iface.mainWindow().findChildren(
            type(self.toggleViewAction()), "mActionNew3DMapCanvas"
        ):
            action.trigger()
        canvas.setExtent(extent)

    def _leave_degrees(self, result: Result) -> None:
        """Scales are wrong in them, and the 3D view refuses them."""
        if result.run and self._project.crs().isGeographic():
            self._project.setCrs(QgsCoordinateReferenceSystem.fromWkt(result.run.crs))

    def _draw(self, kind: str) -> None:
        result = self.result()
        if result and result.run:
            layer = drawings.drawing_layer(result, result.run, kind)
            result.tick("/sections" if result.sections else "/map")
            self._iface.setActiveLayer(layer)
            layer.startEditing()
            self._iface.actionAddFeature().trigger()

    def _start_update(self) -> None:
        result = self.result()
        if result and result.run:
            self._update = Update(result, result.run, self._finish_update)
            self._fill()

    def _finish_update(self, error: str, warnings: list[str]) -> None:
        # The task that calls this still uses what the update holds.
        self._finished, self._update = self._update, None
        if sip.isdeleted(self):
            return
        self._fill()
        title, bar = tr("Implicit Domains"), self._iface.messageBar()
        for warning in warnings:
            QgsMessageLog.logMessage(warning, title)
        if error:
            bar.pushCritical(title, error)
        elif warnings:
            bar.pushSuccess(title, tr("The model is updated. Its warnings are in the log panel."))
        else:
            bar.pushSuccess(title, tr("The model is updated."))

    def _open_figure(self) -> None:
        result = self.result()
        if result and result.run:
            QDesktopServices.openUrl(QUrl.fromLocalFile(result.run.files["FIGURE"]))

    def _open_layout(self) -> None:
        if result := self.result():
            layout, shown = make_layout(result), result.shown
            self._iface.openLayoutDesigner(layout).setAtlasPreviewEnabled(True)
            pages = [layout.atlas().nameForPage(page) for page in range(layout.atlas().count())]
            layout.atlas().seekTo(pages.index(shown) if shown in pages else 0)


def _can_update(run: Run | None) -> bool:
    return run is not None and run.algorithm in UPDATABLE
