"""Styles of layers with elevations. The 3D view shows what the legend has ticked, in its colours."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsRuleBasedRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...formats.colours import Colours
from ..compat import absolute_altitude, hide_back_faces, set_material
from .styles import Style, by_category, nested

SOLID = "implicit_domains/solid"  # a layer's custom property: closed, open or lines


def solids(colours: Colours, host: str | None) -> Style:
    """The host starts unticked, as it would hide all that it holds."""

    def style(layer: Any) -> None:
        by_category(colours, _unlined)(layer)
        if host:
            layer.renderer().updateCategoryRenderState(list(colours).index(host), False)

    return _in_3d(style, "closed")


def fences(colours: Colours) -> Style:
    return _in_3d(by_category(colours, _unlined), "open")


def fault_surfaces(names: Sequence[str]) -> Style:
    return _in_3d(by_category(dict.fromkeys(names, "#555555"), _unlined, "name"), "open")


def shells(field: str, cases: Sequence[str], colours: Colours) -> Style:
    return _in_3d(nested(field, cases, colours, _unlined), "closed")


def traces(colours: Colours, field: str) -> Style:
    def symbol(colour: str) -> QgsLineSymbol:
        return QgsLineSymbol.createSimple({"color": colour, "width": "0.8", "capstyle": "round"})

    return _in_3d(by_category(colours, symbol, field), "lines")


def follow_legend(layer: Any) -> None:
    try:
        from qgis._3d import QgsRuleBased3DRenderer
    except ImportError:
        return  # this QGIS was built without the 3D view
    wanted = list(_ticked(layer.renderer()))
    state = repr([(test, colour.name()) for test, _, colour in wanted])
    if layer.property("implicit_domains_shown") == state and layer.renderer3D():
        return
    layer.setProperty("implicit_domains_shown", state)
    root = QgsRuleBased3DRenderer.Rule(None)
    for test, label, colour in wanted:
        symbol = _symbol_3d(layer.customProperty(SOLID), colour)
        root.appendChild(QgsRuleBased3DRenderer.Rule(symbol, test, label))
    layer.setRenderer3D(QgsRuleBased3DRenderer(root))


def _in_3d(flat: Style, kind: str) -> Style:
    def style(layer: Any) -> None:
        flat(layer)
        layer.setCustomProperty(SOLID, kind)
        follow_legend(layer)

    return style


def _unlined(colour: str) -> QgsFillSymbol:
    """Outlined in its own colour: a vertical face shows as a line, and triangles as no mesh."""
    return QgsFillSymbol.createSimple({"color": colour, "outline_color": colour})


def _ticked(renderer: Any) -> Iterator[tuple[str, str, QColor]]:
    """The filter, label and colour of each entry of the legend that shows."""
    if isinstance(renderer, QgsCategorizedSymbolRenderer):
        column = renderer.classAttribute()
        for one in renderer.categories():
            if one.renderState():
                test = f"{column} = {QgsExpression.quotedValue(one.value())}"
                yield test, one.label(), QColor(one.symbol().color())
    elif isinstance(renderer, QgsRuleBasedRenderer):
        for group in renderer.rootRule().children():
            for rule in group.children() or [group]:
                if group.active() and rule.active() and rule.symbol():
                    tests = (one.filterExpression() or "true" for one in (group, rule))
                    yield (
                        "({}) and ({})".format(*tests),
                        rule.label(),
                        QColor(rule.symbol().color()),
                    )


def _symbol_3d(kind: str, colour: QColor) -> Any:
    from qgis._3d import (
        QgsLine3DSymbol,
        QgsPhongMaterialSettings,
        QgsPolygon3DSymbol,
        QgsSimpleLineMaterialSettings,
    )

    if kind == "lines":
        material = QgsSimpleLineMaterialSettings()
        material.setAmbient(colour.darker(130))
        symbol = QgsLine3DSymbol()
        symbol.setRenderAsSimpleLines(True)
        symbol.setWidth(3)
    else:
        material = QgsPhongMaterialSettings()
        material.setDiffuse(colour)
        material.setAmbient(colour.darker(200))
        material.setSpecular(QColor("black"))
        symbol = QgsPolygon3DSymbol()
        # A face that is drawn from both sides fights with its own back, or its neighbour's.
        symbol.setAddBackFaces(kind == "open")
        hide_back_faces(symbol)
    set_material(symbol, material)
    symbol.setAltitudeClamping(absolute_altitude())
    return symbol
