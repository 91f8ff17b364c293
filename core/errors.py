"""The two ways in which a run ends early, and the checks that settings share."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable
from numbers import Real

from .translation import tr


class InputError(ValueError):
    """The data or a setting cannot be used. The message names the cause and the remedy."""


class Cancelled(Exception):
    """The user stopped the run."""


def listing(items: Iterable[object], most: int = 12) -> str:
    """The first few items, for a message."""
    names = [str(item) for item in items]
    return ", ".join(names[:most]) + (", …" if len(names) > most else "")


def require_choice(name: str, value: object, choices: Collection[str]) -> None:
    if value not in choices:
        raise InputError(
            tr(
                "{name} cannot be '{value}'. Use one of: {choices}.",
                name=name,
                value=value,
                choices=listing(choices),
            )
        )


def require_finite(name: str, value: object) -> None:
    """None passes: it stands for a setting that was not given."""
    if value is not None and not (isinstance(value, Real) and math.isfinite(value)):
        raise InputError(tr("{name} must be a finite number, not {value}.", name=name, value=value))


def require_positive(name: str, value: float | None) -> None:
    require_finite(name, value)
    if value is not None and value <= 0:
        raise InputError(
            tr(
                "{name} must be greater than 0, not {value:g}. Leave it unset for the default.",
                name=name,
                value=value,
            )
        )


def require_not_negative(name: str, value: float | None) -> None:
    require_finite(name, value)
    if value is not None and value < 0:
        raise InputError(tr("{name} must be 0 or more, not {value:g}.", name=name, value=value))
