"""Local anisotropy as a point layer that the geologist gives."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.estimators.local.points import LocalAnisotropy
from ...core.interpolation.anisotropy import Anisotropy
from ...core.samples.categories import category_name
from ...core.translation import tr
from ...formats.columns import simplified
from ...formats.frame import Frame
from ..job import Job
from . import points

# In the order of Anisotropy's attributes, and short enough for a shapefile.
FIELDS = ("azimuth", "dip", "plunge", "ratio_min", "ratio_vert")
_ALSO = {"ratiominor": "ratio_min", "ratiomino": "ratio_min", "ratiovertical": "ratio_vert"}


def read(job: Job, frame: Frame, dimensions: int) -> LocalAnisotropy | None:
    given = job.raw("ANISOTROPY_POINTS")
    if given is None or isinstance(given, LocalAnisotropy):
        return given
    source = job.source("ANISOTROPY_POINTS")
    meanings = {**{simplified(name): name for name in (*FIELDS, "level", "boundary")}, **_ALSO}
    columns = {
        meanings[simplified(name)]: name for name in source.names if simplified(name) in meanings
    }
    if "azimuth" not in columns or not {"ratio_min", "ratio_vert"} & set(columns):
        raise InputError(
            tr(
                "ANISOTROPY_POINTS needs the fields azimuth and ratio_min and, in 3D, "
                "may have dip, plunge and ratio_vert."
            )
        )
    found = points.read(
        job, source, list(columns.values()), "needed" if dimensions == 3 else "unused"
    )
    points.require_some(found)

    def values(field: str, default: float) -> Any:
        if field not in columns:
            return [default] * len(found.coordinates)
        return np.nan_to_num(
            found.measurements(job, columns[field], (-360, 360)), nan=default
        ).tolist()

    rows = zip(*(values(field, float(field.startswith("ratio"))) for field in FIELDS))
    boundaries = None
    if "boundary" in columns:
        boundaries = [category_name(one).casefold() for one in found.columns[columns["boundary"]]]
    return LocalAnisotropy(
        found.within(frame, dimensions),
        [Anisotropy(*row) for row in rows],
        values("level", 0),
        boundaries,
    )
