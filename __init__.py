"""Implicit Domains: maps, sections and voxel models from points that carry a category."""

from __future__ import annotations

from typing import Any

from .core.domains.model import DomainModel
from .core.errors import Cancelled, InputError
from .core.feedback import Feedback
from .core.grid import Grid
from .core.interpolation.interpolator import Interpolator
from .core.version import VERSION as __version__

__all__ = [
    "Cancelled",
    "DomainModel",
    "Feedback",
    "Grid",
    "InputError",
    "Interpolator",
    "__version__",
]


def classFactory(iface: Any) -> Any:
    """Entry point for QGIS, which is imported only from here on."""
    from .plugin.lifecycle import Plugin

    return Plugin()
