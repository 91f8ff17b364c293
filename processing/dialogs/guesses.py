"""The layers of the project that a dialog most likely wants."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsVectorLayer, QgsWkbTypes

from ...core.samples.categories import category_name
from ...formats.columns import usual_columns
from ..compat import POINT_GEOMETRY, plain_value
from ..outputs.runs import OUTPUT
from ..outputs.styles import layer_colours

MOST_CATEGORIES, HOLES_COMPARED = 40, 2000
_IN_3D = ("modelsections", "modelvoxels", "sectionlines", "modellevel", "unitsurfaces")


def guesses(algorithm: Any, layers: Sequence[Any]) -> dict[str, Any]:
    """Of layers that suit alike, the first is taken."""
    tables = [one for one in layers if isinstance(one, QgsVectorLayer) and one.isValid()]
    if algorithm.parameterDefinition("COLLARS"):
        return _drillholes([one for one in tables if not one.customProperty(OUTPUT)])
    if not algorithm.parameterDefinition("X_FIELD") or not algorithm.parameterDefinition(
        "CATEGORY_FIELD"
    ):
        return {}
    located = [
        one
        for one in tables
        if one.customProperty(OUTPUT, "OUTPUT") == "OUTPUT" and _is_located(one)
    ]
    if algorithm.name() in _IN_3D:
        located = list(filter(_has_elevations, located))
    elif algorithm.name() == "modelplan":
        located.sort(key=lambda layer: _has(layer, "hole"))
    for layer in located:
        if field := _category_field(layer):
            return {"INPUT": layer.id(), "CATEGORY_FIELD": field}
    return {}


def _drillholes(tables: Sequence[Any]) -> dict[str, Any]:
    """The tables must share holes, as a project may hold several sites."""
    holes = {table.id(): _holes(table) for table in tables}
    for collars in (one for one in tables if _is_located(one) and holes[one.id()]):
        joined = [one for one in tables if holes[one.id()] & holes[collars.id()]]
        logs = [one for one in joined if _has(one, "from") or _has(one, "to")]
        logs.sort(key=lambda one: (_has(one, "dip"), not _category_field(one), one is collars))
        if not logs or (logs[0] is collars and any(map(_is_located, set(joined) - {collars}))):
            continue
        surveys = (
            one for one in joined if one not in (collars, logs[0]) and _has(one, "dip", "depth")
        )
        found = {"COLLARS": collars, "INTERVALS": logs[0], "SURVEYS": next(surveys, None)}
        picked = {name: layer.id() for name, layer in found.items() if layer is not None}
        return {**picked, "CATEGORY_FIELD": _category_field(logs[0])}
    return {}


def _has(layer: Any, *roles: str) -> bool:
    return all(usual_columns(layer.fields().names(), role) for role in roles)


def _is_located(layer: Any) -> bool:
    return layer.geometryType() == POINT_GEOMETRY or (
        not layer.isSpatial() and _has(layer, "x", "y")
    )


def _has_elevations(layer: Any) -> bool:
    return bool(QgsWkbTypes.hasZ(layer.wkbType())) or _has(layer, "z")


def _values(layer: Any, field: str, most: int) -> set[str]:
    found = layer.uniqueValues(layer.fields().indexOf(field), most)
    return {category_name(plain_value(value)).casefold() for value in found} - {""}


def _holes(layer: Any) -> set[str]:
    fields = usual_columns(layer.fields().names(), "hole", "identifier")
    return _values(layer, fields[0], HOLES_COMPARED) if fields else set()


def _category_field(layer: Any) -> str | None:
    """The one that it is styled by, or one with a usual name, or the only one with a few words."""
    names = layer.fields().names()
    taken = usual_columns(names, "hole", "x", "y", "z", "from", "to", "depth")
    for name in (layer_colours(layer)[0], *usual_columns(names, "category")):
        if name in names and name not in taken:
            return str(name)

    def is_words(name: str) -> bool:
        values = _values(layer, name, MOST_CATEGORIES + 1)
        few = 1 < len(values) <= min(MOST_CATEGORIES, layer.featureCount() / 2)
        return few and all(value[0].isalpha() for value in values)

    texts = [
        one.name() for one in layer.fields() if not one.isNumeric() and one.name() not in taken
    ]
    found = list(filter(is_words, texts))
    return found[0] if len(found) == 1 else None
