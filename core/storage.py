"""Objects as JSON and arrays, for saved models.

Only classes marked `storable` are ever made, and only their listed attributes are set, so reading
runs no code from the file. The names given here are the file format: they must not change without
a migration.
"""

from __future__ import annotations

import dataclasses
import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import numpy as np

from .arrays import Array
from .errors import InputError
from .translation import tr

Class = TypeVar("Class", bound=type)
_CLASSES: dict[str, tuple[type, tuple[str, ...]]] = {}
_NAMES: dict[type, str] = {}
DTYPES = {"f": "float64", "i": "int64", "u": "int64", "b": "bool"}


def storable(name: str, *attributes: str) -> Callable[[Class], Class]:
    """Mark a class whose whole state is its dataclass fields, if any, and these attributes."""

    def mark(kind: Class) -> Class:
        fields = dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ()
        _CLASSES[name] = kind, (*(field.name for field in fields), *attributes)
        _NAMES[kind] = name
        return kind

    return mark


def flattened(value: Any) -> tuple[dict[str, Any], dict[str, Array]]:
    """JSON data, and by dtype one long array of all the numbers. What is shared is stored once."""
    objects: list[dict[str, Any]] = []
    numbers: dict[str, list[Array]] = defaultdict(list)
    sizes: dict[str, int] = defaultdict(int)
    known: dict[int, dict[str, Any]] = {}

    def array(values: Array) -> dict[str, Any]:
        dtype = DTYPES[values.dtype.kind]
        numbers[dtype].append(values.ravel().astype(dtype, copy=False))
        sizes[dtype] += values.size
        return {"array": dtype, "start": sizes[dtype] - values.size, "shape": values.shape}

    def instance(one: Any) -> dict[str, Any]:
        if type(one) not in _NAMES:
            raise InputError(
                tr(
                    "The model cannot be saved, as it uses the class {name}, and a saved model "
                    "holds no code. Use one of the plugin's own.",
                    name=type(one).__name__,
                )
            )
        name = _NAMES[type(one)]
        state = {key.lstrip("_"): write(getattr(one, key)) for key in _CLASSES[name][1]}
        objects.append({"class": name, "state": state})
        return {"object": len(objects) - 1}

    def write(one: Any) -> Any:
        one = one.item() if isinstance(one, np.generic) else one
        if isinstance(one, float) and not math.isfinite(one):
            return {"float": repr(one)}
        if one is None or isinstance(one, (bool, int, float, str)):
            return one
        if isinstance(one, Mapping):
            return {"pairs": [[write(key), write(item)] for key, item in one.items()]}
        if isinstance(one, (list, tuple, set)):
            items = [write(item) for item in one]
            return {"tuple": items} if isinstance(one, tuple) else items
        if isinstance(one, np.ndarray) and one.dtype.kind not in DTYPES:
            return {"texts": one.tolist()}
        if id(one) not in known:
            known[id(one)] = array(one) if isinstance(one, np.ndarray) else instance(one)
        return known[id(one)]

    data = {"root": write(value), "objects": objects}
    return data, {dtype: np.concatenate(parts) for dtype, parts in numbers.items()}


def restored(data: Mapping[str, Any], numbers: Mapping[str, Array]) -> Any:
    """The reverse of `flattened`. An object can refer only to those before it."""
    objects: list[Any] = []

    def read(one: Any) -> Any:
        if isinstance(one, list):
            return [read(item) for item in one]
        if not isinstance(one, dict):
            return one
        if "array" in one:
            end = one["start"] + math.prod(one["shape"])
            return numbers[one["array"]][one["start"] : end].reshape(one["shape"])
        ((tag, content),) = one.items()
        return readers[tag](content)

    readers: dict[str, Callable[[Any], Any]] = {
        "object": objects.__getitem__,
        "float": float,
        "tuple": lambda items: tuple(map(read, items)),
        "pairs": lambda pairs: {read(key): read(item) for key, item in pairs},
        "texts": lambda texts: np.array([str(text) for text in texts]),
    }
    for entry in data["objects"]:
        kind, attributes = _CLASSES[entry["class"]]
        made: Any = object.__new__(kind)
        for key in attributes:
            # A field that is newer than the file keeps its default.
            if key.lstrip("_") in entry["state"] or not hasattr(kind, key):
                object.__setattr__(made, key, read(entry["state"][key.lstrip("_")]))
        objects.append(made)
    return read(data["root"])
