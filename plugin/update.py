"""A run again, with what has been drawn, into the layers and files that it made."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)
from qgis.PyQt import sip
from shapely.geometry import LineString

from ..core.errors import InputError
from ..core.translation import tr
from ..processing.outputs.runs import OUTPUT, Run
from ..processing.outputs.styles import layer_colours
from . import drawings
from .drawn_inputs import drawn_inputs
from .results import Result

# What a fitted model does not settle, by the algorithm that evaluates it.
_LIMITS = ("MASK", "MAX_DISTANCE", "TOPOGRAPHY", "TOPOGRAPHY_UNIT", "NULLS", "Z_MIN", "Z_MAX")
_FIGURE, _CELLS = ("TITLE", "PAPER", "SCALE"), ("CELL_SIZE", "CELL_HEIGHT")
_BLOCKS = ("ROTATION", "BLOCK_SHARES", "SURFACE_TOLERANCE")
_KEPT = {
    "modelplan": (*_LIMITS, *_FIGURE, "CELL_SIZE", "EXTENT"),
    "modelsections": (*_LIMITS, *_FIGURE, "WIDTH", "EXAGGERATION", "LAYOUT"),
    "modelvoxels": (*_LIMITS, *_CELLS, "EXTENT", "DENSITIES", *_BLOCKS),
}
Step = tuple[str, dict[str, Any]]


class _Messages(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)


class Update:
    """Runs in the background. `done` gets the error, or empty text, and any warnings."""

    def __init__(self, result: Result, run: Run, done: Callable[[str, list[str]], None]) -> None:
        self._result, self._run, self._done = result, run, done
        self._messages, self._context = _Messages(), QgsProcessingContext()
        self._context.setProject(result.project)
        self._temporary = {
            layer.customProperty(OUTPUT): layer
            for layer in result.layers
            if layer.providerType() == "memory" and layer.customProperty(OUTPUT) not in run.files
        }
        self._steps = self._plan()
        self._next()

    def cancel(self) -> None:
        self._steps = []
        self._messages.cancel()

    def _plan(self) -> list[Step]:
        """Sections first, as they are quick and in view; then surfaces and volumes."""
        run, drawn = self._run, drawn_inputs(self._result, self._run)
        shared = {"COLOURS": self._colours()}
        lines = {"SECTIONS": self._lines(), "SECTION_FIELD": "section"} if run.lines else {}
        if not Path(run.model).is_file() or self._result.is_emptied:
            if drawn.keys() & run.parameters.keys():
                raise InputError(
                    tr("The fitted model of this run is gone, as QGIS was closed. Run it again.")
                )
            given = {
                name: one for name, one in run.parameters.items() if not name.startswith("SECTION")
            }
            return [self._step(run.algorithm, {**given, **drawn, **shared, **lines})]
        first = "modelplan" if run.algorithm == "modelplan" else "modelsections"
        own = self._kept(first, *(_CELLS if run.algorithm == first else ()))
        steps = [self._step(first, {**own, **drawn, **shared, **lines, "FITTED_MODEL": run.model})]
        if run.algorithm == "modeldrillholes":
            refitted = steps[0][1].setdefault(
                "SAVED_MODEL", QgsProcessingUtils.generateTempFilename("model.idm")
            )
            inputs = {**run.grid, **self._kept("modelvoxels"), "FITTED_MODEL": refitted}
            name, parameters = self._step("modelvoxels", inputs)
            parameters.pop("SAVED_MODEL", None)
            steps += [(name, parameters)] * (len(parameters) > len(inputs))
        return steps

    def _kept(self, algorithm: str, *more: str) -> dict[str, Any]:
        return {
            name: one
            for name, one in self._run.parameters.items()
            if name in (*_KEPT[algorithm], *more)
        }

    def _step(self, algorithm: str, inputs: dict[str, Any]) -> Step:
        outputs = {
            **dict.fromkeys(self._temporary, QgsProcessing.TEMPORARY_OUTPUT),
            **self._run.files,
        }
        own = [one.name() for one in _algorithm(algorithm).destinationParameterDefinitions()]
        return algorithm, {**inputs, **{name: outputs[name] for name in own if name in outputs}}

    def _colours(self) -> Any:
        """As the legend has them now."""
        colours = {**self._run.colours, **layer_colours(self._result.layer("DOMAINS"))[1]}
        table = drawings.memory_layer(
            "None", {"domain": "string", "colour": "string"}, "", "colours"
        )
        for row in colours.items():
            drawings.add_shape(table, None, list(row))
        return table

    def _lines(self) -> Any:
        fields = {"section": "string", "kind": "string", "half_width": "double"}
        layer = drawings.memory_layer("LineString", fields, self._run.crs, "lines")
        for line in self._run.lines:
            drawings.add_shape(
                layer, LineString(line["vertices"]), [line["name"], line["kind"], line["width"]]
            )
        return layer

    def _next(self) -> None:
        # Kept here, so that the layers among the parameters outlive the task.
        name, self._parameters = self._steps.pop(0)
        self._task = QgsProcessingAlgRunnerTask(
            _algorithm(name), self._parameters, self._context, self._messages
        )
        self._task.executed.connect(self._finish_step)
        QgsApplication.taskManager().addTask(self._task)

    def _finish_step(self, succeeded: bool, results: dict[str, Any]) -> None:
        if not succeeded or not results:
            self._done(" ".join(self._messages.errors) or tr("Cancelled. No file was changed."), [])
            return
        for name, layer in self._temporary.items():
            if name in results and not sip.isdeleted(layer):
                _refill(layer, self._context.getMapLayer(results[name]))
        if self._steps:
            self._next()
        else:
            self._done("", list(dict.fromkeys(self._messages.warnings)))


def _refill(layer: Any, new: Any) -> None:
    """A first fault brings a field more."""
    provider, names = layer.dataProvider(), layer.fields().names()
    provider.truncate()
    if names != new.fields().names():
        provider.deleteAttributes(list(range(len(names))))
        provider.addAttributes(new.fields().toList())
        layer.updateFields()
    provider.addFeatures(list(new.getFeatures()))
    layer.updateExtents()
    layer.triggerRepaint()


def _algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"implicitdomains:{name}")
