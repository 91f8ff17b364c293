"""Where outputs go. Files are staged, and all move into place together when the run succeeds."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorFileWriter

from ...core.errors import InputError, listing
from ...core.translation import tr
from ...formats import geopackage
from ...formats.staging import Stage, moved_into_place, require_replaceable
from ...workflows.results import Layer, Look, Outputs
from ..job import QgisJob
from .layers import fill_sink, write_layer_file
from .loaded_layers import Change
from .loading import load_on_completion, raster_style_text
from .looks import style_of
from .qt_printer import QtPrinter
from .runs import Run
from .styles import Style
from .targets import Target, files_to_replace, same_file, targets_of


@dataclass
class _File:
    path: Path  # as the user named it
    stage: Stage
    table: str | None = None  # the layer's name, in a GeoPackage
    style: Style | None = None
    style_text: str = ""


class QgisOutputs(Outputs):
    def __init__(self, job: QgisJob) -> None:
        self._job = job
        self._files: dict[str, _File] = {}
        self._sinks: set[str] = set()  # temporary and database layers, which QGIS itself makes
        self._results: dict[str, Any] = {}
        self._kept: dict[str, Any] = {}
        self._run = Run.begun(job)
        self.changes: list[Change] = []  # after `commit`

    def __enter__(self) -> QgisOutputs:
        """Check every destination now, rather than after the work."""
        definitions = self._job.algorithm.destinationParameterDefinitions()
        try:
            for name, target in targets_of(self._job).items():
                if target:
                    self._reserve(name, target)
                else:
                    self._sinks.add(name)
        except BaseException:
            self.__exit__()
            raise
        if not self._files and not self._sinks:
            self._job.feedback.warn(
                tr(
                    "No output was asked for, so nothing is saved. Name one of: {names}.",
                    names=", ".join(definition.name() for definition in definitions),
                )
            )
        return self

    def __exit__(self, *error: object) -> None:
        for file in self._files.values():
            file.stage.discard()

    def wanted(self, *names: str) -> bool:
        return any(name in self._files or name in self._sinks for name in names)

    def suffix(self, name: str) -> str | None:
        return self._files[name].path.suffix.lower() if name in self._files else None

    def path(self, name: str, look: Look | None = None) -> Path:
        self._files[name].style = style_of(look)
        return self._files[name].stage.path

    def value(self, name: str, value: object) -> None:
        self._results[name] = value

    def keep(self, name: str, value: object) -> None:
        self._kept[name] = value

    def printer(self) -> QtPrinter:
        return QtPrinter()

    def layer(self, name: str, layer: Layer) -> None:
        job = self._job
        if name in self._files:
            file = self._files[name]
            file.style = style_of(layer.look)
            file.style_text = write_layer_file(job, name, layer, file.stage.path, file.table)
        elif name in self._sinks:
            self._results[name] = fill_sink(job, name, layer, job.parameters)[0]
            load_on_completion(job, name, self._results[name], style_of(layer.look), self._run)

    def commit(self) -> dict[str, Any]:
        """Move the files into place, and return the algorithm's results."""
        written = {name: file for name, file in self._files.items() if file.stage.moves()}
        for name, file in written.items():
            if file.style and self._type(name) == "rasterDestination":
                file.style_text = raster_style_text(file.style)
            # A raster and a layer of one name would share a style file; the raster needs it more.
            shadowed = self._type(name) == "sink" and (
                file.path.with_suffix(".tif").exists()
                or file.path.with_suffix(".tif") in [other.path for other in written.values()]
            )
            if file.style_text and not file.table and not shadowed:
                file.stage.path.with_suffix(".qml").write_text(file.style_text, encoding="utf-8")
        self._job.feedback.check()
        self._put_in_place(list(written.values()))
        for name, file in written.items():
            self._results[name] = str(file.path)
            if file.table and geopackage.layer_names(file.path) != [file.path.stem]:
                self._results[name] += f"|layername={file.table}"
            if self._type(name) in ("sink", "rasterDestination") and self.suffix(name) != ".obj":
                load_on_completion(self._job, name, self._results[name], file.style, self._run)
        self._run.finish(self._job, {name: self._results[name] for name in written}, self._kept)
        self._job.feedback.progress(1)
        return self._results

    def _put_in_place(self, files: list[_File]) -> None:
        provenance = self._job.provenance
        stages = [file.stage for file in files if not file.table]
        packages: dict[Path, list[geopackage.NewLayer]] = {}
        for file in files:
            if file.table:
                path = next((one for one in packages if same_file(one, file.path)), file.path)
                if path not in packages and not geopackage.is_geopackage(path):
                    stages.append(file.stage)
                packages.setdefault(path, []).append(
                    geopackage.NewLayer(
                        file.stage.path, file.table, provenance.tags(), file.style_text
                    )
                )
        for path in [path for path in packages if not geopackage.is_geopackage(path)]:
            geopackage.gather(packages.pop(path))
        earlier = {file.path: file.stage.left_over() for file in files}
        changes = [
            Change(path, file.table, file.style, provenance.text())
            for file in files
            for path in (
                [final for _, final in file.stage.moves()] if file.stage.is_folder else [file.path]
            )
        ]
        # Existing GeoPackages last, as moves are easier to undo.
        with moved_into_place(stages):
            geopackage.add_layers(packages)
        self.changes = changes
        for folder, names in earlier.items():
            if names:
                self._job.feedback.warn(
                    tr(
                        "{folder} also holds rasters that this run did not write: {names}.",
                        folder=folder,
                        names=listing(names),
                    )
                )

    def _type(self, name: str) -> str:
        return str(self._job.algorithm.parameterDefinition(name).type())

    def _reserve(self, name: str, target: Target) -> None:
        kind, path, table = self._type(name), target.path, target.table
        self._refuse_clashes(name, path, table)
        self._files[name] = _File(path, Stage(path, target.is_folder), table)
        if kind == "sink" and (name, path.suffix.lower()) != ("SURFACES", ".obj"):
            _require_layer_format(name, path.suffix)
        if kind == "rasterDestination":
            self.require_suffix(name, (".tif", ".tiff"))
        if table and geopackage.is_geopackage(path):
            geopackage.require_writable(path)
        else:
            require_replaceable(files_to_replace(self._job, target))

    def _refuse_clashes(self, name: str, path: Path, table: str | None) -> None:
        others = [(other, file.path, file.table) for other, file in self._files.items()]
        for other, other_path, other_table in [*self._job.input_files(), *others]:
            if not same_file(path, other_path):
                continue
            if table and not other_table:
                other_table = next(iter(geopackage.layer_names(other_path)), "")
            if not table or table.casefold() == str(other_table).casefold():
                raise InputError(
                    tr(
                        "{name} would overwrite {other} ({path}). Give it another name.",
                        name=name,
                        other=other,
                        path=path,
                    )
                )


def _require_layer_format(name: str, suffix: str) -> None:
    if QgsVectorFileWriter.driverForExtension(suffix) in ("", "DXF", "DGN"):
        raise InputError(
            tr(
                "{name} cannot be saved as '{suffix}' with its fields. Use .gpkg, and "
                "export from that.",
                name=name,
                suffix=suffix,
            )
        )
