"""A 3D grid, and the limits of the model within it."""

from __future__ import annotations

from typing import Any

from . import grid, vertical


def declare() -> list[Any]:
    return [vertical.declare_topography(), *grid.declare(), *vertical.declare_range()]
