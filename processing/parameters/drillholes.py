"""Collar, survey and interval tables."""

from __future__ import annotations

from typing import Any

from ...core.lengths import UNIT_CHOICES
from ...core.samples.dip_conventions import DIP_SIGNS
from ...core.translation import tr
from ...formats.drillholes.options import DEPTHS_AS
from ...formats.frame import NORTHS
from ..compat import TABLES
from . import groups, kinds, points, samples, vertical


def declare(topography_help: str) -> list[Any]:
    rare = [groups.declare_colours(), *_declare_reading(), *_declare_fields()]
    return [*_declare_tables(topography_help), *kinds.advanced(*rare)]


def _declare_tables(topography_help: str) -> list[Any]:
    return [
        kinds.source(
            "COLLARS", tr("Collars"), tr("A row a hole: its name and its x, y and z."), TABLES
        ),
        kinds.source(
            "SURVEYS",
            tr("Surveys"),
            tr(
                "Hole, depth, azimuth and dip. Without it, holes follow the collar table's "
                "azimuth and dip, or are vertical."
            ),
            TABLES,
            optional=True,
        ),
        kinds.source(
            "INTERVALS",
            tr("Intervals"),
            tr(
                "Hole, from, to and the category; or only tops or bases; or a column of tops a unit."
            ),
            TABLES,
        ),
        kinds.field(
            "CATEGORY_FIELD",
            tr("Category field"),
            tr(
                "The rock type or other category. When unset, one with a usual name, such as "
                "lith or GEOL_GEOL."
            ),
            "INTERVALS",
        ),
        groups.declare(),
        vertical.declare_topography(topography_help),
        kinds.text(
            "CUTOFFS",
            tr("Cut-offs"),
            tr(
                "Make categories from a numeric field, such as 0.3 or 0.3; 1.5. A value on a "
                "cut-off goes to the class above."
            ),
        ),
        kinds.text(
            "CUTOFF_NAMES",
            tr("Names of the cut-off classes"),
            tr("From the lowest up, such as waste; ore."),
        ),
    ]


def _declare_reading() -> list[Any]:
    return [
        kinds.number(
            "MIN_LENGTH",
            tr("Ignore runs shorter than"),
            tr("In map units. Touching intervals of one category count together."),
        ),
        kinds.number(
            "SPACING",
            tr("Sample spacing at contacts"),
            tr("Between the two samples that flank a contact. Chosen from the data when unset."),
        ),
        kinds.number(
            "MAX_SPACING",
            tr("Greatest sample spacing"),
            tr("Inside long intervals. Chosen from the data when unset."),
        ),
        kinds.choice(
            "DIP_SIGN",
            tr("Sign of a downward dip"),
            tr(
                "Auto keeps holes from rising above the highest collars, and sends most drilling "
                "down. With from_vertical, 0 is straight down."
            ),
            DIP_SIGNS,
        ),
        kinds.choice(
            "NORTH",
            tr("North of the azimuths"),
            tr("Auto is grid north, unless the field is named like azimuth_true."),
            NORTHS,
        ),
        kinds.choice(
            "DEPTH_UNIT",
            tr("Unit of depths"),
            tr("Auto takes it from a header such as from_ft, or else from the CRS."),
            UNIT_CHOICES,
        ),
        kinds.choice(
            "DEPTHS_AS",
            tr("Limits of the intervals"),
            tr("Depths down the hole, or elevations. Auto tells by their names and values."),
            DEPTHS_AS,
        ),
        vertical.declare_topography_unit(),
        samples.declare_ignore(),
        samples.declare_keep_case(),
        kinds.text(
            "UNLOGGED_AS",
            tr("Category of unlogged intervals"),
            tr(
                "Such as waste, where barren core was not assayed. When unset, they give "
                "no samples, and a domain may spread across them."
            ),
        ),
    ]


def _declare_fields() -> list[Any]:
    usual = tr("Usual names are recognised when this is unset.")
    return [
        kinds.field(
            "HOLE_FIELD",
            tr("Hole field of the collars"),
            tr("Also used for the other tables, where they have it."),
            "COLLARS",
        ),
        kinds.field(
            "PARENT_FIELD",
            tr("Parent hole field"),
            tr("The hole that a wedge leaves, and follows down to its own first survey."),
            "COLLARS",
        ),
        kinds.field("SURVEY_HOLE_FIELD", tr("Hole field of the surveys"), usual, "SURVEYS"),
        kinds.field("DEPTH_FIELD", tr("Survey depth field"), usual, "SURVEYS"),
        kinds.field("AZIMUTH_FIELD", tr("Azimuth field"), usual, "SURVEYS"),
        kinds.field("DIP_FIELD", tr("Dip field"), usual, "SURVEYS"),
        kinds.field("INTERVAL_HOLE_FIELD", tr("Hole field of the intervals"), usual, "INTERVALS"),
        kinds.field("FROM_FIELD", tr("From field"), usual, "INTERVALS"),
        kinds.field("TO_FIELD", tr("To field"), usual, "INTERVALS"),
        kinds.field(
            "TOP_FIELDS",
            tr("Fields of formation tops"),
            tr("For a table with a row a hole and a column a unit. Recognised when unset."),
            "INTERVALS",
            several=True,
        ),
        *points.declare_coordinates("COLLARS"),
    ]
