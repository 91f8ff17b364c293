"""What a workflow hands to its host: layers, files and plain values."""

from __future__ import annotations

import struct
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from ..core.arrays import Array
from ..core.errors import InputError
from ..core.translation import tr
from ..formats.figures.page import Printer

Row = tuple[Any, list[Any]]  # a geometry (WKB, a source's own, or None) and its attributes
_POINT, _LINE, _WITH_Z = 1, 2, 1000


class Look(NamedTuple):
    """A function of the styles in `processing/outputs` by name, and its arguments."""

    style: str
    arguments: tuple[Any, ...]


def look(style: str, *arguments: Any) -> Look:
    return Look(style, arguments)


@dataclass(frozen=True)
class Layer:
    fields: Mapping[str, Any]  # by name: str, int, float, or a source's own field
    geometry_type: Any  # such as "PointZ", a source's own type, or None for a table
    crs: Any  # None for tables and sections
    rows: Iterable[Row]
    look: Look | None = None
    power: int = 0  # 1, 2 or 3 where it has lengths, areas or volumes, whose unit is then added


def point_wkb(point: Sequence[float]) -> bytes:
    return struct.pack(f"<BI{len(point)}d", 1, _POINT + _WITH_Z * (len(point) == 3), *point)


def line_wkb(vertices: Array) -> bytes:
    kind = _LINE + _WITH_Z * (vertices.shape[1] == 3)
    return struct.pack("<BII", 1, kind, len(vertices)) + vertices.astype("<f8").tobytes()


class Outputs(ABC):
    @abstractmethod
    def wanted(self, *names: str) -> bool: ...

    @abstractmethod
    def suffix(self, name: str) -> str | None:
        """In lower case; None unless the output is a file."""

    @abstractmethod
    def path(self, name: str, look: Look | None = None) -> Path:
        """Where to write a file, raster or folder output until the run has succeeded."""

    @abstractmethod
    def layer(self, name: str, layer: Layer) -> None:
        """Its rows are read only if it is wanted."""

    @abstractmethod
    def value(self, name: str, value: object) -> None: ...

    @abstractmethod
    def printer(self) -> Printer: ...

    def keep(self, name: str, value: object) -> None:  # noqa: B027
        """An object that only a Python caller can use."""

    def require_suffix(self, name: str, suffixes: Sequence[str]) -> None:
        if self.suffix(name) not in (None, *suffixes):
            raise InputError(
                tr(
                    "{name} cannot be a '{suffix}' file. End its name in one of: {suffixes}.",
                    name=name,
                    suffix=self.suffix(name),
                    suffixes=", ".join(suffixes),
                )
            )
