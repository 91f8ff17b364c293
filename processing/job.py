"""One run of an algorithm: its parameters as Python values, and its feedback."""

from __future__ import annotations

import math
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)
from qgis.PyQt.QtCore import QUrl

from ..core.errors import InputError, require_choice
from ..core.feedback import Feedback
from ..core.lengths import LengthUnit
from ..core.translation import tr
from ..formats.provenance import Provenance
from .compat import plain_value


class QgisFeedback(Feedback):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self._said: set[str] = set()
        self._percent = 0
        self.unit: LengthUnit | None = None

    def info(self, message: str) -> None:
        if self._is_new(message):
            self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        if self._is_new(message):
            self._feedback.pushWarning(message)

    def progress(self, fraction: float) -> None:
        if int(100 * fraction) > self._percent:
            self._percent = int(100 * fraction)
            self._feedback.setProgress(self._percent)

    def cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())

    def length(self, value: float, power: int = 1) -> str:
        number = super().length(value)
        return f"{number} {self.unit.power(power)}" if self.unit else number

    def _is_new(self, message: str) -> bool:
        """A run that fits many models says each thing once."""
        new = message not in self._said
        self._said.add(message)
        return new


class Job:
    """Readers return None for a parameter that was not given, and record the rest as provenance."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = QgisFeedback(feedback)
        self.provenance = Provenance(f"implicitdomains:{algorithm.name()}")

    def use_unit(self, unit: LengthUnit) -> None:
        """State it from here on: in messages, beside sizes in tables, and in the provenance."""
        self.feedback.unit = unit
        self.record("LENGTH_UNIT", unit.symbol)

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

    def given(self, name: str) -> bool:
        return self.raw(name) is not None

    def record(self, name: str, value: Any) -> Any:
        if value is not None:
            self.provenance.settings[name] = value
        return value

    def text(self, name: str) -> str | None:
        value = self.raw(name)
        return self.record(name, None if value is None else str(value))

    def items(self, name: str) -> list[str]:
        """A list, or text with the items between semicolons or, if it has none, commas."""
        value = self.raw(name)
        if value is None:
            return []
        if not isinstance(value, (list, tuple)):
            value = str(value).split(";" if ";" in str(value) else ",")
        return self.record(name, [str(item).strip() for item in value if str(item).strip()])

    def number(self, name: str) -> float | None:
        value = self.raw(name)
        if value is None:
            return None
        try:
            number = float(value)
        except (TypeError, ValueError):
            number = math.nan
        if not math.isfinite(number):
            raise InputError(
                tr("{name} must be a finite number, not {value}.", name=name, value=value)
            )
        return self.record(name, number)

    def integer(self, name: str) -> Any:
        number = self.number(name)
        if number is not None and not number.is_integer():
            raise InputError(
                tr("{name} must be a whole number, not {value:g}.", name=name, value=number)
            )
        return self.record(name, None if number is None else int(number))

    def flag(self, name: str) -> bool:
        return self.record(
            name, self.algorithm.parameterAsBoolean(self.parameters, name, self.context)
        )

    def choice(self, name: str) -> str:
        # QGIS's own reader would swap a mistyped choice for the default without a word.
        options: Sequence[str] = self.algorithm.parameterDefinition(name).options()
        value = str(self.raw(name))
        require_choice(name, value, options)
        return self.record(name, value)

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


def split_source(source: str) -> tuple[Path | None, str | None]:
    """The existing file behind a layer's source, and the layer named in it."""
    location, *options = source.split("|")
    if location.startswith("file:"):
        location = QUrl(location).toLocalFile()
    names = [option.partition("=")[2] for option in options if option.startswith("layername=")]
    return Path(location) if os.path.isfile(location) else None, next(iter(names), None)
