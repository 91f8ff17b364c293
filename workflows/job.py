"""One run of a workflow: its parameters as Python values, and its feedback."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable
from typing import Any

from ..core.errors import InputError, require_choice
from ..core.feedback import Feedback
from ..core.lengths import UNIT_CHOICES, UNITS, LengthUnit
from ..core.translation import tr
from ..formats.colours import Colours, colours_of
from ..formats.coordinates import Coordinates
from ..formats.crs_library import CrsLibrary
from ..formats.frame import Frame
from ..formats.provenance import Provenance
from .source import Source

Extent = tuple[tuple[float, float], tuple[float, float]]


class JobFeedback(Feedback):
    """Says each thing once, as a run may fit many models, and gives sizes their unit."""

    def __init__(self, host: Feedback) -> None:
        self._host = host
        self._said: set[str] = set()
        self.unit: LengthUnit | None = None

    def info(self, message: str) -> None:
        if self._is_new(message):
            self._host.info(message)

    def warn(self, message: str) -> None:
        if self._is_new(message):
            self._host.warn(message)

    def progress(self, fraction: float) -> None:
        self._host.progress(fraction)

    def cancelled(self) -> bool:
        return self._host.cancelled()

    def length(self, value: float, power: int = 1) -> str:
        number = super().length(value)
        return f"{number} {self.unit.power(power)}" if self.unit else number

    def _is_new(self, message: str) -> bool:
        new = message not in self._said
        self._said.add(message)
        return new


class Job(ABC):
    """Readers return None for a parameter that was not given, and record the rest as provenance."""

    library: CrsLibrary

    def __init__(self, name: str, feedback: Feedback) -> None:
        self.feedback = JobFeedback(feedback)
        self.provenance = Provenance(name)
        self.category_field: str | None = None  # of the samples, once they are read

    @abstractmethod
    def raw(self, name: str) -> Any:
        """The value as given, or its default. None also where there is no such parameter."""

    @abstractmethod
    def has(self, name: str) -> bool: ...

    @abstractmethod
    def differs(self, name: str) -> bool:
        """Whether it is set to other than its default."""

    @abstractmethod
    def settings(self) -> dict[str, Any]:
        """The kernel, anisotropy and solver, as keywords of `DomainModel`."""

    @abstractmethod
    def source(self, name: str) -> Source: ...

    @abstractmethod
    def crs(self, name: str) -> Any: ...

    @abstractmethod
    def raster(self, name: str) -> tuple[str, Any]:
        """What GDAL opens, and its CRS."""

    @abstractmethod
    def extent(self, name: str, frame: Frame) -> Extent:
        """In the frame's CRS. One that names no CRS is in that of the samples."""

    def label(self, name: str) -> str:
        """A setting's name as a reader would say it."""
        return name.replace("_", " ").capitalize() if name != "CRS" else name

    def layer_colours(self) -> Colours:
        """Those that the input layer has for its categories, where the host has styles."""
        return {}

    def colours(self, names: Iterable[str]) -> Colours:
        return colours_of(names, self.provenance.colours)

    def file(self, name: str) -> str:
        return str(self.raw(name))

    def flag(self, name: str) -> bool:
        return self.record(name, bool(self.raw(name)))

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
        if isinstance(value, str) or not isinstance(value, Collection):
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

    def choice(self, name: str, options: Collection[str]) -> str:
        """The first option is the default. QGIS's own reader would let a mistyped one pass."""
        value = self.text(name) or next(iter(options))
        require_choice(name, value, options)
        return value

    def unit(self, name: str) -> LengthUnit | None:
        return UNITS.get(self.choice(name, UNIT_CHOICES))

    def choose_frame(
        self, crs: Any, coordinates: Coordinates, hint: LengthUnit | None = None
    ) -> Frame:
        """Settle the run's CRS and units."""
        units = self.unit("MAP_UNIT"), self.unit("ELEVATION_UNIT")
        frame = Frame.choose(self.library, crs, coordinates, self.feedback, *units, hint)
        if frame.crs != frame.source_crs:
            self.record("MODEL_CRS", self.library.label(frame.crs))
        self.use_unit(frame.units.map)
        return frame

    def use_unit(self, unit: LengthUnit) -> None:
        """State it from here on: in messages, beside sizes in tables, and in the provenance."""
        self.feedback.unit = unit
        self.record("LENGTH_UNIT", unit.symbol)
