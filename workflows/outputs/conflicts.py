"""The samples that contradict a sequence, and odd intercepts of veins."""

from __future__ import annotations

import math

from ...core.domains.model import DomainModel
from ...formats.frame import Frame
from ..results import Layer, Outputs, point_wkb

FIELDS: dict[str, type] = {"hole": str, "depth": float, "domain": str, "reason": str, "used": int}


def write(outputs: Outputs, model: DomainModel, frame: Frame) -> None:
    if not outputs.wanted("CONFLICTS"):
        return
    samples = model.samples_
    holes, rows = samples.hole_of_each(), []
    for sample, reason, used in model.conflicts_:
        depth = math.nan if samples.depths is None else float(samples.depths[sample])
        where = [str(holes[sample]) or None, None if math.isnan(depth) else depth]
        values = [*where, samples.names[samples.labels[sample]], reason, int(used)]
        rows.append((point_wkb(samples.points[sample].tolist()), values))
    kind = "PointZ" if model.dimensions == 3 else "Point"
    outputs.layer("CONFLICTS", Layer(FIELDS, kind, frame.crs, rows))
