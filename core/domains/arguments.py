"""Between the loose values that a caller gives and a model's own."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import numpy as np

from ..arrays import Array
from ..samples.cleaning import SKIPPED, Samples


def as_list(value: Any) -> list[Any]:
    if value is None:
        return []
    return [value] if isinstance(value, str) or not isinstance(value, Iterable) else list(value)


def as_names(value: Any) -> list[Any]:
    names = (
        [name.strip() for name in value.split(";")] if isinstance(value, str) else as_list(value)
    )
    return [name for name in names if str(name).strip()]


def original_values(samples: Samples, values: list[object]) -> Array:
    """Numbers where the categories came as numbers, so that predictions compare equal to them."""
    used = {type(values[row]) for row in np.flatnonzero(samples.sample_of_row != SKIPPED).tolist()}
    with suppress(ValueError):  # a control point may have brought a name that is no number
        if all(issubclass(kind, (bool, np.bool_)) for kind in used):
            return np.array([name == "True" for name in samples.names])
        if all(issubclass(kind, (int, np.integer)) for kind in used):
            return np.array([int(name) for name in samples.names])
        if all(issubclass(kind, (int, float, np.number)) for kind in used):
            return np.array([float(name) for name in samples.names])
    return np.array(samples.names)
