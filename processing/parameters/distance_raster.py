"""A distance raster as input."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from . import kinds


def declare() -> Any:
    return kinds.raster(
        "INPUT",
        tr("Distances"),
        tr("A raster with a band for each category, named by its description; negative inside."),
    )
