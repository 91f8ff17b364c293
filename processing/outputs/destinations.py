"""Where outputs go. Files are staged, and all move into place together when the run succeeds."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputLayerDefinition, QgsVectorFileWriter

from ...core.errors import InputError, listing
from ...core.translation import tr
from ...formats import geopackage
from ...formats.staging import Stage
from ..job import Job, split_source
from .layers import Layer, fill_sink, write_layer_file
from .loading import Style, load_on_completion, raster_style_text

_GEOPACKAGE_URI = re.compile(r"""ogr:dbname='(.+\.gpkg)'\s+table="([^"]+)".*""", re.IGNORECASE)
_PROVIDER_URI = re.compile(r"\w\w+:")


@dataclass
class _File:
    path: Path  # as the user named it
    stage: Stage
    table: str | None = None  # the layer's name, in a GeoPackage
    style: Style | None = None
    style_text: str = ""


class Outputs:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._files: dict[str, _File] = {}
        self._sinks: set[str] = set()  # temporary and database layers, which QGIS itself makes
        self._results: dict[str, Any] = {}

    def __enter__(self) -> Outputs:
        """Check every destination now, rather than after the work."""
        definitions = self._job.algorithm.destinationParameterDefinitions()
        try:
            for definition in definitions:
                if self._job.given(definition.name()):
                    self._reserve(definition)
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

    def suffix(self, name: str) -> str:
        return self._files[name].path.suffix.lower() if name in self._files else ""

    def require_suffix(self, name: str, suffixes: Sequence[str]) -> None:
        if name in self._files and self.suffix(name) not in suffixes:
            raise InputError(
                tr(
                    "{name} cannot be a '{suffix}' file. End its name in one of: {suffixes}.",
                    name=name,
                    suffix=self.suffix(name),
                    suffixes=", ".join(suffixes),
                )
            )

    def path(self, name: str, style: Style | None = None) -> Path:
        """Where to write a file, raster or folder output for now."""
        self._files[name].style = style
        return self._files[name].stage.path

    def value(self, name: str, value: object) -> None:
        self._results[name] = value

    def layer(self, name: str, layer: Layer) -> None:
        job = self._job
        if name in self._files:
            file = self._files[name]
            file.style = layer.style
            file.style_text = write_layer_file(job, name, layer, file.stage.path, file.table)
        elif name in self._sinks:
            self._results[name] = fill_sink(job, name, layer, job.parameters)[0]
            load_on_completion(job, name, self._results[name], layer.style)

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
        # GeoPackages first: a lock on one is the likeliest failure, and then nothing has moved.
        for _, file in sorted(written.items(), key=lambda item: item[1].table is None):
            self._put_in_place(file)
        for name, file in written.items():
            self._results[name] = str(file.path)
            if file.table and geopackage.layer_names(file.path) != [file.path.stem]:
                self._results[name] += f"|layername={file.table}"
            if self._type(name) in ("sink", "rasterDestination") and self.suffix(name) != ".obj":
                load_on_completion(self._job, name, self._results[name], file.style)
        self._job.feedback.progress(1)
        return self._results

    def _put_in_place(self, file: _File) -> None:
        if file.table:
            description = (file.table, self._job.provenance.tags(), file.style_text)
            if geopackage.is_geopackage(file.path):
                geopackage.copy_layer(file.stage.path, file.path, *description)
                return
            geopackage.describe_layer(file.stage.path, *description)
        earlier = file.stage.left_over()
        file.stage.commit()
        if earlier:
            self._job.feedback.warn(
                tr(
                    "{folder} also holds rasters that this run did not write: {names}.",
                    folder=file.path,
                    names=listing(earlier),
                )
            )

    def _type(self, name: str) -> str:
        return str(self._job.algorithm.parameterDefinition(name).type())

    def _reserve(self, definition: Any) -> None:
        name, kind = definition.name(), definition.type()
        text, table = str(self._job.raw(name)), None
        if kind == "sink":
            given = self._job.parameters[name]
            appends = isinstance(given, QgsProcessingOutputLayerDefinition) and given.useRemapping()
            uri = _GEOPACKAGE_URI.fullmatch(text)
            if uri and not appends:
                text, table = uri[1].replace("\\\\", "\\").replace("\\'", "'"), uri[2]
            elif appends or text == QgsProcessing.TEMPORARY_OUTPUT or _PROVIDER_URI.match(text):
                self._sinks.add(name)
                return
            else:
                text, table = text.split("|")[0], split_source(text)[1]
        elif text == QgsProcessing.TEMPORARY_OUTPUT:
            text = definition.generateTemporaryDestination()
        path = Path(text).expanduser().absolute()
        is_folder = kind == "folderDestination"
        if not path.suffix and not is_folder and not path.is_dir():
            path = path.with_name(f"{path.name}.{definition.defaultFileExtension()}")
        if path.suffix.lower() == ".gpkg" and table is None:
            taken = any(_same_file(path, file.path) for file in self._files.values())
            table = f"{path.stem}_{name.lower()}" if taken else path.stem
        self._refuse_clashes(name, path, table)
        self._files[name] = _File(path, Stage(path, is_folder), table)
        if kind == "sink" and (name, path.suffix.lower()) != ("SURFACES", ".obj"):
            _require_layer_format(name, path.suffix)
        if kind == "rasterDestination":
            self.require_suffix(name, (".tif", ".tiff"))

    def _refuse_clashes(self, name: str, path: Path, table: str | None) -> None:
        others = [(other, file.path, file.table) for other, file in self._files.items()]
        for other, other_path, other_table in [*self._job.input_files(), *others]:
            if not _same_file(path, other_path):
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


def _same_file(first: Path, second: Path) -> bool:
    if first.exists() and second.exists():
        return first.samefile(second)
    return os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second))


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
