"""What can be said about drillhole tables. Each is the Processing parameter of the same name."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...core.lengths import LengthUnit
from ...core.samples.code_groups import NO_GROUPS, CodeGroups
from ...core.samples.cutoffs import Cutoffs
from ...core.samples.placeholders import USUAL_PLACEHOLDERS, Placeholders

DEPTHS_AS = ("auto", "depths", "elevations")
FIELD_OPTIONS = tuple(
    f"{name}_FIELD"
    for name in (
        *("CATEGORY", "HOLE", "PARENT", "X", "Y", "Z"),
        *("SURVEY_HOLE", "DEPTH", "AZIMUTH", "DIP"),
        *("INTERVAL_HOLE", "FROM", "TO"),
    )
)


@dataclass(frozen=True)
class DrillholeOptions:
    top_fields: Sequence[str] = ()
    cutoffs: Cutoffs | None = None
    groups: CodeGroups = NO_GROUPS
    ignore: Sequence[object] = ()
    keep_case: bool = False
    unlogged_as: str | None = None
    placeholders: Placeholders = USUAL_PLACEHOLDERS
    dip_sign: str = "auto"
    north: str = "auto"
    depth_unit: LengthUnit | None = None
    depths_as: str = "auto"
    min_length: float | None = None
    spacing: float | None = None
    max_spacing: float | None = None
    fields: Mapping[str, str | None] = field(default_factory=dict)  # by name in FIELD_OPTIONS
