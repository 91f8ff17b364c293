"""The attributes of domain polygons and contact lines, wherever they are written."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..core.domains.polygons import Body, Contact

BODY_FIELDS: dict[str, type] = {"domain": str, "code": int, "area": float}
CONTACT_FIELDS: dict[str, type] = {
    "left": str,
    "right": str,
    "left_code": int,
    "right_code": int,
    "length": float,
}


def contact_fields(faulted: bool) -> dict[str, type]:
    return {**CONTACT_FIELDS, "fault": str} if faulted else CONTACT_FIELDS


def body_values(body: Body, names: Sequence[str]) -> list[Any]:
    return [names[body.code - 1], body.code, body.polygon.area]


def contact_values(contact: Contact, names: Sequence[str], faulted: bool) -> list[Any]:
    left, right = (names[code - 1] if code else None for code in (contact.left, contact.right))
    return [
        left,
        right,
        contact.left,
        contact.right,
        contact.line.length,
        *[contact.fault] * faulted,
    ]
