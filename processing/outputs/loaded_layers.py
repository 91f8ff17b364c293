"""Layers of the project that show a file which the run will replace.

Windows cannot replace a file that a layer has open, and on every system a layer would keep its old
extent, and write its old statistics beside the new raster. So they let go of it during the run.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsDataProvider, QgsMapLayerStyle, QgsProject, QgsReadWriteContext
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import InputError
from ...core.translation import tr
from ...formats import geopackage
from ..inputs.table_file import split_source
from ..job import QgisJob
from . import main_thread
from .loading import record_provenance
from .styles import Style
from .targets import Target, files_to_replace, same_file, targets_of


@dataclass(frozen=True)
class Change:
    """A file, or a table in it, that has new content."""

    path: Path
    table: str | None
    style: Style | None
    provenance: str


class _Loaded:
    """A layer, with what it takes to open it again as it was."""

    def __init__(self, layer: Any, path: Path, table: str | None) -> None:
        self.layer, self.path, self.table = layer, path, table
        self.source, self._provider, self._crs = layer.source(), layer.providerType(), layer.crs()
        self._style = QgsMapLayerStyle()
        self._saved = QDomDocument()
        self.released = False

    def shows(self, path: Path, table: str | None) -> bool:
        if not same_file(self.path, path):
            return False
        if table is None:
            return True
        if self.layer.providerType() != "ogr":
            return False
        own = self.table or next(iter(geopackage.layer_names(path)), "")
        return own.casefold() == table.casefold()

    def release(self) -> None:
        if not self.released:
            self._style.readFromLayer(self.layer)
            root = self._saved.appendChild(self._saved.createElement("maplayer")).toElement()
            self.layer.writeLayerXml(root, self._saved, QgsReadWriteContext())
            self.released = True
            self._open("")

    def write(self, element: Any, document: Any, paths: Any) -> None:
        """Fill the layer's element of a project file as if it had not been released."""
        saved = document.importNode(self._saved.documentElement(), True).toElement()
        context = QgsReadWriteContext()
        context.setPathResolver(paths)
        source = document.createElement("datasource")
        source.appendChild(document.createTextNode(self.layer.encodedSource(self.source, context)))
        saved.replaceChild(source, saved.firstChildElement("datasource"))
        while element.hasChildNodes():
            element.removeChild(element.firstChild())
        while saved.hasChildNodes():
            element.appendChild(saved.firstChild())

    def reopen(self, change: Change | None) -> None:
        layer = self.layer
        if not self.released:
            layer.reload()  # else it shares a stale connection with the package's other layers
            self.release()
        self._open(self.source)
        self._style.writeToLayer(layer)
        if change and layer.isValid():
            crs = layer.dataProvider().crs()
            layer.setCrs(crs if crs.isValid() else self._crs)
            layer.setExtent(layer.dataProvider().extent())
            record_provenance(layer, change.provenance)
            if change.style and layer.isSpatial():
                change.style(layer)
            elif hasattr(layer, "bandCount"):
                # The rasters of a folder have no style but their own colour table.
                layer.setDataSource(self.source, layer.name(), self._provider, _options(), True)
            layer.emitStyleChanged()
        else:
            layer.setCrs(self._crs)
        layer.triggerRepaint()

    def _open(self, source: str) -> None:
        self.layer.setDataSource(source, self.layer.name(), self._provider, _options())


class LoadedLayers:
    """Call `release` before the work, and `restore` after it, however it ends."""

    def __init__(self, job: QgisJob) -> None:
        self._project = job.context.project() or QgsProject.instance()
        self._released: list[_Loaded] = []
        self._changes: list[Change] = []
        self._edited: list[str] = []

    def release(self, job: QgisJob) -> None:
        targets = filter(None, targets_of(job).values())
        holders = [one for target in targets for one in self._holders(job, target)]
        if holders:
            main_thread.now_or_never(lambda: self._release(holders))

    def require_saved(self) -> None:
        if self._edited:
            raise InputError(
                tr(
                    "The layer '{layer}' is being edited, and this run would replace it. Stop "
                    "editing it, or give the output another name.",
                    layer=self._edited[0],
                )
            )

    def restore(self, changes: Sequence[Change] = ()) -> None:
        """From any thread, and as often as wanted."""
        self._changes.extend(changes)
        if self._released or self._changes:
            main_thread.soon(self._restore)

    def _holders(self, job: QgisJob, target: Target) -> list[_Loaded]:
        """Those that must let go. A GeoPackage is changed in place, so its layers need not."""
        in_place = bool(target.table) and geopackage.is_geopackage(target.path)
        files = [target.path] if in_place else files_to_replace(job, target)
        table = target.table if in_place else None
        found = [one for one in self._loaded() if any(one.shows(file, table) for file in files)]
        self._edited += [one.layer.name() for one in found if one.layer.isEditable()]
        return [] if in_place or self._edited else found

    def _loaded(self) -> list[_Loaded]:
        layers = self._project.mapLayers().values()
        sources = [(layer, *split_source(layer.source())) for layer in layers]
        return [
            _Loaded(layer, path, table)
            for layer, path, table in sources
            if path and layer.providerType() in ("gdal", "ogr", "delimitedtext", "mdal")
        ]

    def _release(self, holders: list[_Loaded]) -> None:
        self._project.writeMapLayer.connect(self._save_as_before)
        for one in {one.layer.id(): one for one in holders}.values():
            self._released.append(one)
            one.release()

    def _save_as_before(self, layer: Any, element: Any, document: Any) -> None:
        """A project that is saved during the run must keep the layer's file and style."""
        for one in self._released:
            if one.layer is layer:
                one.write(element, document, self._project.pathResolver())

    def _restore(self) -> None:
        released, self._released = self._released, []
        changes, self._changes = self._changes, []
        if sip.isdeleted(self._project):
            return
        if released:
            self._project.writeMapLayer.disconnect(self._save_as_before)
        # The user may have removed a layer meanwhile, or given it another source.
        waiting = [one for one in released if not (sip.isdeleted(one.layer) or one.layer.source())]
        for one in [*waiting, *self._loaded()]:
            change = next((new for new in changes if one.shows(new.path, new.table)), None)
            if one.released or (change and not one.layer.isEditable()):
                one.reopen(change)


def _options() -> Any:
    return QgsDataProvider.ProviderOptions()
