"""The input points: a point layer, or a table with coordinate fields."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterCrs

from ...core.lengths import UNIT_CHOICES
from ...core.translation import tr
from ...formats.numbers import DECIMALS
from ..compat import TABLES
from . import kinds


def declare_input(optional: bool = False) -> Any:
    return kinds.source(
        "INPUT",
        tr("Samples"),
        tr("A point layer, or a table with coordinate fields."),
        TABLES,
        optional=optional,
    )


def declare_coordinates(parent: str = "INPUT") -> list[Any]:
    usual = tr("For a table without geometry. Usual names are recognised when this is unset.")
    return kinds.advanced(
        kinds.field("X_FIELD", tr("X field"), usual, parent),
        kinds.field("Y_FIELD", tr("Y field"), usual, parent),
        kinds.field(
            "Z_FIELD",
            tr("Z field"),
            tr("The elevation, for a table or for points without Z."),
            parent,
        ),
        declare_crs(),
        declare_map_unit(),
        kinds.choice(
            "ELEVATION_UNIT",
            tr("Unit of elevations"),
            tr("Auto takes it from a header such as elevation_ft, or else from the CRS."),
            UNIT_CHOICES,
        ),
        kinds.text(
            "NULLS",
            tr("Numbers that mean no value"),
            tr(
                "Separated by semicolons. -9999, -999.25 and their like are found without this; "
                "the word none turns that off."
            ),
        ),
        *declare_dialect(),
    )


def declare_map_unit() -> Any:
    return kinds.choice(
        "MAP_UNIT",
        tr("Unit of a local grid"),
        tr("Of x and y where there is no CRS. Auto takes it from the headers, or else metres."),
        UNIT_CHOICES,
    )


def declare_dialect() -> list[Any]:
    return [
        kinds.text(
            "ENCODING",
            tr("Encoding of text tables"),
            tr("Such as windows-1252 or gbk, for files given by their path. Detected when unset."),
        ),
        kinds.choice(
            "DECIMAL",
            tr("Decimal mark of text tables"),
            tr("Only needed where a number such as 1,234 could be read either way."),
            DECIMALS,
        ),
    ]


def declare_own_coordinates(parent: str) -> list[Any]:
    """For a second table whose coordinate fields go by other names."""
    usual = tr("For a table without geometry. Usual names are recognised when this is unset.")
    return kinds.advanced(
        *(
            kinds.field(
                f"{parent}_{axis}_FIELD",
                tr("{axis} field of the second layer", axis=axis),
                usual,
                parent,
            )
            for axis in "XYZ"
        )
    )


def declare_crs() -> Any:
    return kinds.described(
        QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True),
        tr("For a table or layer that does not state its own."),
    )
