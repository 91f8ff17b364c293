"""The samples: input points with a category."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from . import constraints, groups, kinds, points


def declare_basic(optional: bool = False) -> list[Any]:
    category = kinds.field(
        "CATEGORY_FIELD",
        tr("Category field"),
        tr(
            "The rock type, ore or waste, soil class or other category. When unset, a field with a "
            "usual name, such as lith or unit."
        ),
        "INPUT",
    )
    help_text = tr("Points, a table with coordinate fields, or the polygons of a geological map.")
    return [kinds.described(points.declare_input(optional), help_text), category]


def declare_ignore() -> Any:
    return kinds.text(
        "IGNORE",
        tr("Codes to ignore"),
        tr("Codes that mean 'not logged', separated by commas or semicolons, such as -9, NR."),
    )


def declare_keep_case() -> Any:
    return kinds.flag(
        "KEEP_CASE",
        tr("Keep categories apart that differ only in case"),
        tr("For map codes such as Qa and QA."),
        False,
    )


def declare_target() -> Any:
    return kinds.text(
        "TARGET", tr("Target category"), tr("Model this one category against all the rest.")
    )


def declare_use_z() -> Any:
    return kinds.flag(
        "USE_Z",
        tr("Work in 3D where the points have Z"),
        tr("Turn this off for a map from points that have elevations."),
        True,
    )


def declare_advanced(control: bool = True, colours: bool = True) -> list[Any]:
    return [
        *kinds.advanced(
            declare_target(),
            groups.declare(),
            *([groups.declare_colours()] if colours else []),
            declare_ignore(),
            declare_keep_case(),
        ),
        *points.declare_coordinates(),
        *(constraints.declare_control() if control else ()),
    ]
