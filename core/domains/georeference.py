"""Where a model is, and what its samples were called and coloured."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..lengths import METRE, LengthUnit
from ..storage import storable


@storable("georeference")
@dataclass(frozen=True)
class Georeference:
    crs: str = ""  # WKT, or empty for none
    source_crs: str = ""  # of the samples, which other layers without a CRS are taken to share
    unit: LengthUnit = METRE
    elevation_unit: LengthUnit = METRE  # in which the samples gave their elevations
    unit_is_assumed: bool = True
    category_field: str = "category"
    colours: Sequence[tuple[str, str]] = ()  # each category, and its #rrggbb
