"""What a loaded layer remembers of the run that made it, so that the window can redo that run."""

from __future__ import annotations

import json
import uuid
from contextlib import suppress
from dataclasses import asdict, astuple, dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.errors import InputError
from ...formats.saved_models import write_model
from ..job import QgisJob

RUN, OUTPUT = "implicit_domains/run", "implicit_domains/output"  # custom properties of layers
UPDATABLE = ("modelplan", "modelsections", "modeldrillholes")
GRID = ("EXTENT", "Z_MIN", "Z_MAX", "CELL_SIZE", "CELL_HEIGHT")


class _Announcer(QObject):
    loaded = pyqtSignal(object)


@cache
def announcer() -> _Announcer:
    """Tells of each layer that a run has loaded, on the main thread."""
    return _Announcer()


@dataclass
class Run:
    id: str
    algorithm: str
    title: str
    parameters: dict[str, Any] = field(default_factory=dict)  # the inputs
    files: dict[str, str] = field(default_factory=dict)  # by output
    model: str = ""  # a copy of the fitted model, before anything was drawn
    crs: str = ""
    unit: str = ""
    z_factor: float = 1.0  # by which the elevations of further inputs will be multiplied
    colours: dict[str, str] = field(default_factory=dict)
    lines: list[dict[str, Any]] = field(default_factory=list)
    grid: dict[str, Any] = field(default_factory=dict)  # as used, so that drawings do not move it

    @classmethod
    def begun(cls, job: QgisJob) -> Run:
        return cls(uuid.uuid4().hex, job.algorithm.name(), job.algorithm.displayName())

    @classmethod
    def of(cls, layer: Any) -> Run | None:
        try:
            return cls(**json.loads(layer.customProperty(RUN)))
        except (TypeError, ValueError):
            return None

    def finish(self, job: QgisJob, files: dict[str, str], kept: dict[str, Any]) -> None:
        if not job.context.layersToLoadOnCompletion():
            return
        inputs = (one for one in job.algorithm.parameterDefinitions() if not one.isDestination())
        self.parameters = {
            one.name(): _plain(job.raw(one.name())) for one in inputs if job.differs(one.name())
        }
        self.files = files
        if self.algorithm not in UPDATABLE:
            return
        frame, model = kept["frame"], kept.get("model")
        self.crs, self.z_factor = job.library.wkt(frame.crs), frame.units.to_map()
        self.unit = frame.units.map.symbol
        self.colours = job.colours(kept["categories"])
        used = job.provenance.settings
        self.grid = {name: used[name] for name in GRID if used.get(name) is not None}
        if isinstance(self.grid.get("EXTENT"), list):
            self.grid["EXTENT"] = ",".join(map(repr, self.grid["EXTENT"]))
        self.lines = [
            {
                "name": line.name,
                "vertices": line.vertices.tolist(),
                "width": line.width,
                "kind": line.kind,
                "sheet": astuple(sheet),
            }
            for line, sheet in kept.get("sheets", {}).items()
        ]
        if model is not None:
            path = QgsProcessingUtils.generateTempFilename("model.idm")
            with suppress(OSError, InputError):  # Update then starts from the samples
                write_model(Path(path), model, job.provenance, job.feedback.quiet())
                self.model = path

    def mark(self, layer: Any, output: str) -> None:
        layer.setCustomProperty(RUN, json.dumps(asdict(self)))
        layer.setCustomProperty(OUTPUT, output)

    def announce(self, layer: Any, output: str) -> None:
        self.mark(layer, output)
        announcer().loaded.emit(layer)


def _plain(value: Any) -> Any:
    """As JSON holds it, and Processing takes it back."""
    if isinstance(value, (bool, int, float, str)):
        return value
    if isinstance(value, (list, tuple)):
        return [_plain(one) for one in value]
    if isinstance(value, QgsCoordinateReferenceSystem):
        return value.authid() or f"WKT:{value.toWkt()}"
    if hasattr(value, "xMinimum"):
        edges = value.xMinimum(), value.xMaximum(), value.yMinimum(), value.yMaximum()
        named = f" [{_plain(value.crs())}]" if hasattr(value, "crs") else ""
        return ",".join(map(repr, edges)) + named
    return value.id() if hasattr(value, "providerType") else str(value)
