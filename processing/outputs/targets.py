"""The file, folder or GeoPackage table that an output parameter names."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputLayerDefinition

from ...formats.staging import files_at_stake
from ..inputs.table_file import split_source
from ..job import QgisJob

_GEOPACKAGE_URI = re.compile(r"""ogr:dbname='(.+\.gpkg)'\s+table="([^"]+)".*""", re.IGNORECASE)
_PROVIDER_URI = re.compile(r"\w\w+:")


@dataclass(frozen=True)
class Target:
    path: Path
    table: str | None  # the layer's name, in a GeoPackage
    is_folder: bool


def targets_of(job: QgisJob) -> dict[str, Target | None]:
    """By output that was asked for. None is a temporary or database layer, which QGIS makes."""
    targets: dict[str, Target | None] = {}
    for definition in job.algorithm.destinationParameterDefinitions():
        if job.given(definition.name()):
            earlier = [target.path for target in targets.values() if target]
            targets[definition.name()] = _target(job, definition, earlier)
    return targets


def files_to_replace(job: QgisJob, target: Target) -> list[Path]:
    """Without the run's inputs, such as a DEM in an output folder."""
    inputs = [path for _, path, _ in job.input_files()]
    return [
        file
        for file in files_at_stake(target.path, target.is_folder)
        if not any(same_file(file, path) for path in inputs)
    ]


def same_file(first: Path, second: Path) -> bool:
    if os.path.exists(first) and os.path.exists(second):
        return first.samefile(second)
    return os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second))


def _target(job: QgisJob, definition: Any, earlier: list[Path]) -> Target | None:
    name, kind = definition.name(), definition.type()
    text, table = str(job.raw(name)), None
    if kind == "sink":
        given = job.parameters.get(name)
        appends = isinstance(given, QgsProcessingOutputLayerDefinition) and given.useRemapping()
        uri = _GEOPACKAGE_URI.fullmatch(text)
        if uri and not appends:
            text, table = uri[1].replace("\\\\", "\\").replace("\\'", "'"), uri[2]
        elif appends or text == QgsProcessing.TEMPORARY_OUTPUT or _PROVIDER_URI.match(text):
            return None
        else:
            text, table = text.split("|")[0], split_source(text)[1]
    elif text == QgsProcessing.TEMPORARY_OUTPUT:
        text = definition.generateTemporaryDestination()
    path = Path(text).expanduser().absolute()
    is_folder = kind == "folderDestination"
    if not path.suffix and not is_folder and not os.path.isdir(path):
        path = path.with_name(f"{path.name}.{definition.defaultFileExtension()}")
    if path.suffix.lower() == ".gpkg" and table is None:
        taken = any(same_file(path, other) for other in earlier)
        table = f"{path.stem}_{name.lower()}" if taken else path.stem
    return Target(path, table, is_folder)
