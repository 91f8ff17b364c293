"""What the geologist knows beyond the samples: orientations, tangents, contacts and control."""

from __future__ import annotations

from typing import Any

from ...core.translation import tr
from ..compat import TABLES
from . import kinds


def declare_control() -> list[Any]:
    return kinds.advanced(
        kinds.source(
            "CONTROL",
            tr("Control points or polygons"),
            tr(
                "Where you say which domain is there. They join the samples, marked as interpreted."
            ),
            TABLES,
            optional=True,
        ),
        kinds.field(
            "CONTROL_FIELD",
            tr("Category field of the control"),
            tr("When unset, one named like the samples' category field, or 'domain'."),
            "CONTROL",
        ),
    )


def declare() -> list[Any]:
    usual = tr("Usual names are recognised when this is unset.")
    belongs = tr("The domains that each belongs to, separated by semicolons. Empty means all.")
    return kinds.advanced(
        kinds.source(
            "ORIENTATIONS",
            tr("Orientations"),
            tr(
                "Points with a dip and a dip direction or strike. Without Z, they lie on the topography."
            ),
            TABLES,
            optional=True,
        ),
        kinds.field("ORIENTATION_DIP_FIELD", tr("Dip field"), usual, "ORIENTATIONS"),
        kinds.field("DIP_DIRECTION_FIELD", tr("Dip direction field"), usual, "ORIENTATIONS"),
        kinds.field(
            "STRIKE_FIELD",
            tr("Strike field"),
            tr("Instead of the dip direction. The plane dips to the right of its strike."),
            "ORIENTATIONS",
        ),
        kinds.field(
            "POLARITY_FIELD",
            tr("Polarity field"),
            tr(
                "1 where the first domain named lies beneath the plane, -1 where it lies "
                "above, and empty where that is not known. In a sequence, -1 marks overturned beds."
            ),
            "ORIENTATIONS",
        ),
        kinds.field(
            "ORIENTATION_DOMAIN_FIELD",
            tr("Domain field of the orientations"),
            belongs,
            "ORIENTATIONS",
        ),
        kinds.source(
            "TANGENTS",
            tr("Tangents"),
            tr("Lines that boundaries run along, or points with the fields trend and plunge."),
            TABLES,
            optional=True,
        ),
        kinds.field(
            "TANGENT_DOMAIN_FIELD", tr("Domain field of the tangents"), belongs, "TANGENTS"
        ),
        kinds.source(
            "KNOWN_CONTACTS",
            tr("Known contacts"),
            tr("Points or lines where two domains meet."),
            TABLES,
            optional=True,
        ),
        kinds.field(
            "CONTACT_FIELDS",
            tr("Domain fields of the contacts"),
            tr(
                "Two fields, or one with both names separated by a semicolon. When unset, "
                "'left' and 'right', or 'domain'."
            ),
            "KNOWN_CONTACTS",
            several=True,
        ),
    )
