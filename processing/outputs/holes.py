"""The parameters for what is found in drillhole tables."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.translation import tr
from ..compat import LINES, TABLES
from ..parameters import kinds


def declare_tables(codes_by_default: bool = True) -> list[Any]:
    return [
        kinds.layer_output(
            "PROBLEMS",
            tr("Problems"),
            tr("Each interval that was trimmed or not used, and why."),
            TABLES,
        ),
        kinds.layer_output(
            "CODES",
            tr("Codes"),
            tr("Each code with its length and holes. Fill in 'group', and give it as the groups."),
            TABLES,
            codes_by_default,
        ),
    ]


def declare_traces(name: str, by_default: bool) -> Any:
    help_text = tr("A 3D line for each logged run of one category.")
    return kinds.layer_output(name, tr("Drillhole traces"), help_text, LINES, by_default)


def declare_counts() -> list[Any]:
    return [
        QgsProcessingOutputNumber("ROWS_USED", tr("Intervals used")),
        QgsProcessingOutputNumber("ROWS_REPORTED", tr("Intervals reported")),
    ]
