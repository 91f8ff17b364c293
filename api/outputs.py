"""Python's side of the outputs: layers become DataFrames, and files change all or none."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Mapping
from pathlib import Path
from typing import Any, Union

from shapely import wkb

from ..core.errors import InputError
from ..core.packages import require_essentials
from ..core.translation import tr
from ..formats.figures.matplotlib_printer import MatplotlibPrinter
from ..formats.staging import Stage, moved_into_place
from ..formats.units import SIZE_UNIT_FIELD
from ..workflows.job import Job
from ..workflows.results import Layer, Look, Outputs
from .job import PythonJob

FilePath = Union[str, "os.PathLike[str]"]
_INPUT_FILES = ("INPUT", "TOPOGRAPHY", "FITTED_MODEL", "VARIOGRAM")


class PythonOutputs(Outputs):
    def __init__(self, job: Job, layers: Collection[str]) -> None:
        self._job, self._layers = job, layers
        self.stages: dict[str, Stage] = {}
        self.results: dict[str, Any] = {}

    def reserve(self, name: str, is_folder: bool) -> None:
        stage = Stage(Path(self._job.raw(name)), is_folder)
        given = {key: self._job.raw(key) for key in _INPUT_FILES}
        taken = {
            key: Path(one).resolve() for key, one in given.items() if isinstance(one, (str, Path))
        }
        taken.update({key: one.target for key, one in self.stages.items()})
        self.stages[name] = stage
        for other in (key for key, path in taken.items() if path == stage.target):
            raise InputError(
                tr(
                    "{name} would overwrite {other} ({path}). Give it another name.",
                    name=name,
                    other=other,
                    path=stage.target,
                )
            )

    def wanted(self, *names: str) -> bool:
        return any(name in self._layers or name in self.stages for name in names)

    def suffix(self, name: str) -> str | None:
        return self.stages[name].target.suffix.lower() if name in self.stages else None

    def path(self, name: str, look: Look | None = None) -> Path:
        return self.stages[name].path

    def layer(self, name: str, layer: Layer) -> None:
        if name in self._layers:
            self.results[name] = as_frame(layer, self._job)

    def printer(self) -> MatplotlibPrinter:
        return MatplotlibPrinter()

    def value(self, name: str, value: object) -> None:
        self.results[name] = value

    keep = value


def as_frame(layer: Layer, job: Job) -> Any:
    from geopandas import GeoDataFrame
    from pandas import DataFrame

    rows = list(layer.rows)
    frame = DataFrame([values for _, values in rows], columns=list(layer.fields))
    if layer.geometry_type is not None:
        shapes = [wkb.loads(shape) if isinstance(shape, bytes) else shape for shape, _ in rows]
        frame = GeoDataFrame(frame, geometry=shapes, crs=layer.crs)
    if layer.power:
        frame[SIZE_UNIT_FIELD] = job.feedback.unit and job.feedback.unit.power(layer.power)
    frame.attrs.update(job.provenance.tags())
    return frame


def run(
    workflow: Callable[[Job, Outputs], None],
    function: Any,
    arguments: Mapping[str, Any],
    layers: Collection[str] = (),
    files: Collection[str] = (),
    folders: Collection[str] = (),
) -> dict[str, Any]:
    """The results by name, and the job. Files and folders are written where a path was given.

    `arguments` are the public function's `locals()`, which the workflow reads by name.
    """
    require_essentials()
    job = PythonJob(function.__name__, arguments, function.__kwdefaults__)
    outputs = PythonOutputs(job, layers)
    try:
        for name in filter(job.given, (*files, *folders)):
            outputs.reserve(name, name in folders)
        workflow(job, outputs)
        with moved_into_place([stage for stage in outputs.stages.values() if stage.moves()]):
            return {**outputs.results, "job": job}
    finally:
        for stage in outputs.stages.values():
            stage.discard()
