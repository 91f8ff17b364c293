"""Styles of the layers of sections, which all show the section that one variable names."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpressionContextUtils,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsTextFormat,
)
from qgis.PyQt.QtGui import QColor

from ...core.translation import tr
from ...formats.colours import Colours
from ...formats.figures.page import ACCENT
from ..compat import OVER_POINT, POINT_GEOMETRY
from .styles import INK, Style, by_category, rule

VARIABLE = "implicit_domains_section"
NAMES, OVERLAID = "implicit_domains/sections", "implicit_domains/overlaid"  # custom properties
# The page of an atlas goes before the variable.
IS_SHOWN = f"""\"section\" = coalesce(try(attribute(@atlas_feature, 'section')), @{VARIABLE})"""
_ABOVE, _LEFT, _RIGHT, _BELOW = 1, 3, 5, 7  # QGIS's quadrants


def on_sections(inner: Style, names: Sequence[str], overlaid: bool) -> Style:
    def style(layer: Any) -> None:
        inner(layer)
        layer.setCustomProperty(NAMES, list(names))
        layer.setCustomProperty(OVERLAID, "yes" * overlaid)
        if shown_section(layer) not in names:
            show_section(layer, names[0])
        if not overlaid:
            return
        renderer = layer.renderer()
        if isinstance(renderer, QgsCategorizedSymbolRenderer):
            column = renderer.classAttribute()
            renderer.setClassAttribute(f"if({IS_SHOWN}, {column}, NULL)")
        else:
            rules = QgsRuleBasedRenderer.convertFromRenderer(renderer)
            _narrow(rules.rootRule())
            layer.setRenderer(rules)
        if isinstance(layer.labeling(), QgsRuleBasedLabeling):
            _narrow(layer.labeling().rootRule())

    return style


def shown_section(layer: Any) -> str:
    return str(QgsExpressionContextUtils.layerScope(layer).variable(VARIABLE) or "")


def show_section(layer: Any, name: str) -> None:
    QgsExpressionContextUtils.setLayerVariable(layer, VARIABLE, name)
    layer.triggerRepaint()


def logs(colours: Colours) -> Style:
    def cased(colour: str) -> QgsLineSymbol:
        symbol = QgsLineSymbol.createSimple({"color": INK, "width": "1.8", "capstyle": "flat"})
        symbol.symbolLayer(0).setLocked(True)
        core = {"color": colour, "width": "1.3", "capstyle": "flat"}
        symbol.appendSymbolLayer(QgsSimpleLineSymbolLayer.create(core))
        return symbol

    def style(layer: Any) -> None:
        by_category(colours, cased)(layer)
        layer.renderer().addCategory(QgsRendererCategory("-", _line(0.2), tr("Not logged")))
        layer.renderer().setClassAttribute("coalesce(domain, '-')")

    return style


def section_frame(layer: Any) -> None:
    lines = (
        (("far",), tr("Far from any sample"), _line(0.9, "255,255,255,150")),
        (("elevation",), tr("Elevations"), _line(0.1, "0,0,0,60")),
        (("crossing",), tr("Another section crosses"), _line(0.2, ACCENT, "dash dot")),
        (("ground",), tr("Ground"), _line(0.5)),
        (("fault",), tr("Fault"), _line(0.7)),
        (("dip",), tr("Apparent dip"), _line(0.6)),
        (("border", "distance", "end", "bend", "hole"), tr("Frame"), _line(0.2)),
        # Only what is drawn gets a label.
        (("title", "depth"), tr("Title and end depths"), _line(0, pattern="no")),
    )
    root = rule()
    for kinds, label, symbol in lines:
        test = f"kind IN ({', '.join(map(repr, kinds))})"
        root.appendChild(rule(symbol, test, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    labels = {
        "title": _label(13, _ABOVE, 10),
        "end": _label(11, _ABOVE, 9),
        "elevation": _label(8, _LEFT, 8),
        "distance": _label(7, _BELOW, 8),
        "crossing": _label(9, _ABOVE, 7, ACCENT),
        "fault": _label(8, _ABOVE, 7),
        "dip": _label(7, _ABOVE, 4),
        "bend": _label(8, _ABOVE, 7),
        "hole": _label(7, _RIGHT, 6, turn=-90),
        "depth": _label(7, _BELOW, 3),
    }
    _set_labels(layer, {f"kind = '{kind}'": settings for kind, settings in labels.items()})


def section_lines(layer: Any) -> None:
    """On the map. The section that shows is red."""
    root = rule()
    root.appendChild(rule(_line(0.3), "", tr("Section lines")))
    root.appendChild(rule(_line(0.8, ACCENT), IS_SHOWN, tr("In view")))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    name = _label(9, _LEFT, 5)
    name.fieldName, name.geometryGenerator = "section", "start_point($geometry)"
    _set_labels(layer, {"": name})


def _narrow(root: Any) -> None:
    for one in root.children():
        one.setFilterExpression(" AND ".join(filter(None, [one.filterExpression(), IS_SHOWN])))


def _line(width: float, colour: str = INK, pattern: str = "solid") -> QgsLineSymbol:
    look = {"color": colour, "width": str(width), "line_style": pattern, "capstyle": "flat"}
    return QgsLineSymbol.createSimple(look)


def _label(
    size: float, quadrant: int, priority: int, colour: str = "#282828", turn: int = 0
) -> Any:
    text, settings = QgsTextFormat(), QgsPalLayerSettings()
    text.setSize(size)
    text.setColor(QColor(colour))
    settings.setFormat(text)
    settings.fieldName, settings.placement, settings.priority = "label", OVER_POINT, priority
    settings.geometryGenerator, settings.geometryGeneratorEnabled = "end_point($geometry)", True
    settings.geometryGeneratorType, settings.angleOffset = POINT_GEOMETRY, turn
    settings.obstacleSettings().setIsObstacle(False)
    for name, value in (("OffsetQuad", quadrant), ("MultiLineAlignment", "Center")):
        key = getattr(QgsPalLayerSettings.Property, name)
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromValue(value))
    return settings


def _set_labels(layer: Any, by_filter: dict[str, Any]) -> None:
    root = QgsRuleBasedLabeling.Rule(None)
    for test, settings in by_filter.items():
        root.appendChild(QgsRuleBasedLabeling.Rule(settings, 0, 0, test, test))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)
