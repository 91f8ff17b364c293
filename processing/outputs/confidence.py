"""The parameters for the outputs of the kriging variance and the distance to the nearest sample."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ..parameters import kinds


def declare_variance(as_folder: bool = False) -> Any:
    label, help_text = tr("Kriging variance"), tr("For each field; in units of the sill.")
    if as_folder:
        return kinds.folder_output("VARIANCE", label, help_text)
    return kinds.raster_output("VARIANCE", label, help_text, False)


def declare_nearest(as_folder: bool = False) -> Any:
    label = tr("Distance to the nearest sample")
    help_text = tr("In map units. Control points do not count.")
    if as_folder:
        return kinds.folder_output("NEAREST", label, help_text)
    return kinds.raster_output("NEAREST", label, help_text, False)
