"""The order of a dialog: what is in sight, and the advanced settings by subject."""

from __future__ import annotations

import re
from typing import Any

from ...core.translation import tr
from ..compat import ADVANCED

IN_SIGHT = ("CRS", "UNLOGGED_AS", "HIERARCHY", "SEQUENCE", "VEINS", "DENSITIES")


def _subjects() -> dict[str, str]:
    """Patterns of the names of parameters. Each belongs to the first subject that has it."""
    return {
        tr("Categories"): "TARGET|GROUPS|COLOURS|IGNORE|KEEP_CASE|KEEP_PROPORTIONS|BACKGROUND",
        tr("Sections"): "SECTION_.*|LAYOUT|DRAWN_ON_FIELD|EXAGGERATION|METHOD",
        tr("Figure"): "TITLE|PAPER|SCALE",
        tr("Grid"): (
            "CELL_.*|EXTENT|Z_M..|MASK|MAX_DISTANCE|SLICES|MIN_SIZE|MERGE_UNSAMPLED|"
            "ROTATION|BLOCK_SHARES|SURFACE_TOLERANCE"
        ),
        tr("Ground"): "GROUND|TOPOGRAPHY_UNIT",
        tr("Interpretation"): "FAULT_PICKS|CONTROL.*|KNOWN_CONTACTS|CONTACT_FIELDS|TANGENT.*",
        tr("Dips"): "ORIENTATION.*|DIP_DIRECTION_FIELD|STRIKE_FIELD|POLARITY_FIELD",
        tr("Direction"): "ANISOTROPY.*|AZIMUTH|DIP|PLUNGE|RATIO_.*|LOCAL_START",
        tr("Sampling"): "MIN_LENGTH|SPACING|MAX_SPACING",
        tr("Fields"): "(?!VALIDATION_FIELD).*_FIELDS?",
        tr("Tables"): ".*_UNIT|DIP_SIGN|NORTH|DEPTHS_AS|NULLS|ENCODING|DECIMAL",
        tr("Interpolation"): (
            "KERNEL|RANGE|SILL|NUGGET|DRIFT|MEAN|SOLVER|NEIGHBOURS|TOLERANCE|VARIOGRAM|CATEGORY_SETTINGS"
        ),
    }


def arranged(parameters: list[Any]) -> list[Any]:
    """Settings that are an algorithm's own come first among the advanced ones."""
    subjects, ranks = _subjects(), {}
    for parameter in parameters:
        name = parameter.name()
        if name in IN_SIGHT:
            parameter.setFlags(parameter.flags() & ~ADVANCED)
        ranks[name] = -1 if not parameter.isDestination() else len(subjects) + 1
        if parameter.flags() & ADVANCED:
            ranks[name] = 0
            for rank, (subject, pattern) in enumerate(subjects.items(), 1):
                if re.fullmatch(pattern, name):
                    ranks[name] = rank
                    parameter.setDescription(f"{subject}: {parameter.description()}")
                    break
    return sorted(parameters, key=lambda parameter: ranks[parameter.name()])


def plain_label(parameter: Any) -> str:
    """Without its subject."""
    label = str(parameter.description())
    return label.partition(": ")[2] or label if parameter.flags() & ADVANCED else label
