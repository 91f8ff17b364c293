"""QGIS's side of a job: its parameters, layers and feedback."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.translation import tr
from ..formats.colours import Colours
from ..formats.frame import Frame
from ..formats.numbers import DECIMALS
from ..formats.tables.table import read_table
from ..workflows.job import Extent, Job
from .compat import plain_value
from .inputs.projection import QgisCrsLibrary, moved_geometry
from .inputs.settings import read_settings
from .inputs.source import QgisSource
from .inputs.table_file import TableFile, split_source, table_path
from .labels import Labels
from .parameters.subjects import plain_label


class QgisFeedback(Feedback):
    def __init__(self, feedback: QgsProcessingFeedback, labels: Labels) -> None:
        self._feedback, self._labels, self._percent = feedback, labels, 0

    def info(self, message: str) -> None:
        self._feedback.pushInfo(self._labels.in_window(message))

    def warn(self, message: str) -> None:
        self._feedback.pushWarning(self._labels.added(message))

    def progress(self, fraction: float) -> None:
        if int(100 * fraction) > self._percent:
            self._percent = int(100 * fraction)
            self._feedback.setProgress(self._percent)

    def cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())


class QgisJob(Job):
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.labels = Labels(algorithm)
        super().__init__(f"implicitdomains:{algorithm.name()}", QgisFeedback(feedback, self.labels))
        # A field of the input layer, and its colours.
        self.styled_by: tuple[str, Colours] = ("", {})
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.library = QgisCrsLibrary(context.transformContext(), self.feedback)

    def raw(self, name: str) -> Any:
        """The value as given, with expressions evaluated and QGIS's wrappers taken off."""
        definition = self.algorithm.parameterDefinition(name)
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        value = plain_value(value)
        if definition is None:
            return None
        if value is None or (isinstance(value, (str, list)) and not value):
            return plain_value(definition.defaultValue())
        return value

    def is_selection(self, name: str) -> bool:
        given = self.parameters.get(name)
        return isinstance(given, QgsProcessingFeatureSourceDefinition) and bool(
            given.selectedFeaturesOnly
            or given.featureLimit >= 0
            or getattr(given, "filterExpression", "")
        )

    def has(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def differs(self, name: str) -> bool:
        if not self.given(name):
            return False
        default = plain_value(self.algorithm.parameterDefinition(name).defaultValue())
        return bool((self.flag(name) if isinstance(default, bool) else self.raw(name)) != default)

    def settings(self) -> dict[str, Any]:
        return read_settings(self)

    def label(self, name: str) -> str:
        definition = self.algorithm.parameterDefinition(name.upper())
        return f"{plain_label(definition)} ({name.upper()})" if definition else super().label(name)

    def layer_colours(self) -> Colours:
        field, colours = self.styled_by
        return colours if field == self.category_field else {}

    def styled_layer(self) -> Any:
        """The layer whose colours the outputs take. Only the main thread may look at its style."""
        name = "INTERVALS" if self.has("INTERVALS") else "INPUT"
        value = self.raw(name)
        if (
            value is None
            or table_path(value)
            or self.algorithm.parameterDefinition(name).type() != "source"
        ):
            return None
        return self.algorithm.parameterAsVectorLayer({name: value}, name, self.context)

    def flag(self, name: str) -> bool:
        return self.record(name, self.algorithm.parameterAsBoolean(*self._arguments(name)))

    def file(self, name: str) -> str:
        return str(self.algorithm.parameterAsFile(*self._arguments(name)))

    def crs(self, name: str) -> Any:
        return self.algorithm.parameterAsCrs(*self._arguments(name))

    def source(self, name: str) -> QgisSource:
        # A layer in the project keeps QGIS's reading of it, with its selection and filter.
        file = None if self.is_selection(name) else table_path(self.raw(name))
        if file:
            dialect = self.text("ENCODING"), self.choice("DECIMAL", DECIMALS)
            features = TableFile(
                file[0], read_table(file[0], *dialect, file[1], self.feedback, role=name)
            )
        else:
            features = self.algorithm.parameterAsSource(*self._arguments(name))
        if features is None:
            raise InputError(
                tr("{name} cannot be opened as a layer or table. Check the path.", name=name)
            )
        self.record(name, features.sourceName())
        crs = self.library.stated(features.sourceCrs())
        return QgisSource(name, features, crs, self.is_selection(name), self.feedback)

    def raster(self, name: str) -> tuple[str, Any]:
        layer = self.algorithm.parameterAsRasterLayer(*self._arguments(name))
        if layer is None or layer.providerType() != "gdal":
            raise InputError(
                tr(
                    "{name} cannot be opened as a raster file. Check the path, or save "
                    "the layer as a GeoTIFF.",
                    name=name,
                )
            )
        self.record(name, layer.name())
        return layer.source(), self.library.stated(layer.crs())

    def extent(self, name: str, frame: Frame) -> Extent:
        arguments = self._arguments(name)
        as_given = self.algorithm.parameterAsExtent(*arguments)
        box = self.algorithm.parameterAsExtent(*arguments, frame.crs)
        named = self.algorithm.parameterAsExtentCrs(*arguments)
        if box == as_given and named != frame.crs and box.isFinite() and not box.isEmpty():
            outline = QgsGeometry.fromRect(box).densifyByCount(16)
            box = moved_geometry(frame, outline, frame.source_crs).boundingBox()
        return (box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum())

    def _arguments(self, name: str) -> tuple[dict[str, Any], str, QgsProcessingContext]:
        return self.parameters, name, self.context

    def input_files(self) -> list[tuple[str, Path, str | None]]:
        """For each input that is on disk: the parameter, its file and any layer named in it."""
        files = []
        for definition in self.algorithm.parameterDefinitions():
            name = definition.name()
            if definition.type() not in ("source", "raster", "file") or not self.given(name):
                continue
            value = self.raw(name)
            layer = self.context.getMapLayer(value) if isinstance(value, str) else value
            if layer is None and self.context.project():
                layer = next(iter(self.context.project().mapLayersByName(value)), None)
            path, layer_name = split_source(
                layer.source() if hasattr(layer, "source") else str(value)
            )
            if path is not None:
                files.append((name, path, layer_name))
        return files
