"""How outputs look. Each function returns a style, which is then applied to a layer."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsEllipseSymbolLayer,
    QgsExpression,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSimpleMarkerSymbolLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.samples.categories import category_name
from ...core.translation import tr
from ...formats.colours import Colours
from ..compat import ALONG_LINE, LINEAR_RAMP, plain_value, symbol_property

Style = Callable[[Any], None]

LOW_TO_HIGH = ("#ffffe5", "#fe9929", "#662506")
INK = "40,40,40"
_INSIDE_TO_OUTSIDE = ("#b2182b", "#f7f7f7", "#2166ac")


def fill(colour: str) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": INK, "outline_width": "0.1"}
    )


def marker(colour: str) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple({"color": colour, "outline_color": INK, "size": "1.8"})


def line() -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": INK, "width": "0.3"})


def rule(symbol: Any = None, test: str = "", label: str = "") -> Any:
    """A copy that QGIS made. One made here would write to freed memory once its renderer is gone."""
    return QgsRuleBasedRenderer.Rule(symbol, 0, 0, test, label).clone()


def by_category(colours: Colours, symbol: Any = fill, field: str = "domain") -> Style:
    def style(layer: Any) -> None:
        classes = [QgsRendererCategory(name, symbol(tint), name) for name, tint in colours.items()]
        layer.setRenderer(QgsCategorizedSymbolRenderer(_column(field), classes))

    return style


def points(colours: Colours, field: str = "domain") -> Style:
    return by_category(colours, marker, field)


def _column(field: str) -> str:
    return field if field.isidentifier() else str(QgsExpression.quotedColumnRef(field))


def contacts(layer: Any) -> None:
    if "fault" not in layer.fields().names():
        layer.setRenderer(QgsSingleSymbolRenderer(line()))
        return
    root, heavy = rule(), line()
    heavy.setWidth(0.7)
    root.appendChild(rule(line(), "fault IS NULL", tr("Contact")))
    root.appendChild(rule(heavy, "fault IS NOT NULL", tr("Fault")))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def nested(field: str, cases: Sequence[str], colours: Colours, symbol: Any = fill) -> Style:
    """Three outlines of each domain, from the smallest out: dark, middling and pale. Only one shows."""

    def style(layer: Any) -> None:
        root, equal = rule(), QgsExpression.createFieldEqualityExpression
        for name, colour in colours.items():
            group = rule(None, equal("domain", name), name)
            for case, lightness in zip(cases, (70, 100, 135)):
                own = symbol(QColor(colour).lighter(lightness).name())
                group.appendChild(rule(own, equal(field, case), case))
            group.setActive(not root.children())
            root.appendChild(group)
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return style


def contours(colours: Colours, shown: str) -> Style:
    """Only the thickness of one unit starts ticked."""
    labels = {"top": tr("Top"), "base": tr("Base"), "thickness": tr("Thickness")}

    def style(layer: Any) -> None:
        root, equal = rule(), QgsExpression.createFieldEqualityExpression
        for name, colour in colours.items():
            group = rule(None, equal("domain", name), name)
            for surface, label in labels.items():
                symbol = line()
                symbol.setColor(QColor(colour).darker(220))
                own = rule(symbol, equal("surface", surface), label)
                own.setActive(surface == "thickness")
                group.appendChild(own)
            group.setActive(name == shown)
            root.appendChild(group)
        layer.setRenderer(QgsRuleBasedRenderer(root))
        settings = QgsPalLayerSettings()
        settings.fieldName, settings.placement = "value", ALONG_LINE
        layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        layer.setLabelsEnabled(True)

    return style


def right_or_wrong(layer: Any) -> None:
    classes = [
        QgsRendererCategory(
            value, QgsMarkerSymbol.createSimple({"color": tint, "size": "2"}), label
        )
        for value, tint, label in ((1, "#92c5de", tr("Right")), (0, "#b2182b", tr("Wrong")))
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("correct", classes))


def ellipses(layer: Any) -> None:
    """Long along the azimuth, and as narrow as the minor ratio."""
    shape = QgsEllipseSymbolLayer.create(
        {
            "symbol_name": "circle",
            "color": "255,255,255,110",
            "outline_color": INK,
            "symbol_height": "5",
        }
    )
    _drive(shape, Width='5 * "ratio_min"', Angle='"azimuth"')
    layer.setRenderer(QgsSingleSymbolRenderer(_marker_of(shape)))


def dip_symbols(layer: Any) -> None:
    """Strike and dip of the plane of the two longer axes; the tick is shorter where it is steeper."""
    azimuth, dip, plunge = (f'radians("{name}")' for name in ("azimuth", "dip", "plunge"))
    ahead, right = f"(sin({dip}) * cos({plunge}))", f"sin({plunge})"
    towards = f"degrees({azimuth} + atan2({right}, {ahead}))"
    strike, tick = (
        QgsSimpleMarkerSymbolLayer.create({"name": "line", "outline_color": INK, "size": "4"})
        for _ in range(2)
    )
    _drive(strike, Angle=f"{towards} + 90")
    length = f"(0.6 + 2 * cos({dip}) * cos({plunge}))"
    _drive(tick, Angle=towards, Size=length, Offset=f"'0,' || (-{length} / 2)")
    layer.setRenderer(QgsSingleSymbolRenderer(_marker_of(strike, tick)))


def _marker_of(*symbol_layers: Any) -> QgsMarkerSymbol:
    # The constructor that takes a list leaves the layers to Python, which then frees them.
    symbol = QgsMarkerSymbol()
    symbol.deleteSymbolLayer(0)
    for symbol_layer in symbol_layers:
        symbol.appendSymbolLayer(symbol_layer)
    return symbol


def _drive(symbol_layer: Any, **expressions: str) -> None:
    for name, expression in expressions.items():
        symbol_layer.setDataDefinedProperty(
            symbol_property(name), QgsProperty.fromExpression(expression)
        )


def category_raster(colours: Colours, band: int = 1) -> Style:
    def style(layer: Any) -> None:
        classes = [
            QgsPalettedRasterRenderer.Class(code, QColor(colour), name)
            for code, (name, colour) in enumerate(colours.items(), 1)
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), band, classes))

    return style


def distance_raster(reach: float) -> Style:
    """The first band from -reach to reach: red inside, white on the boundary, blue outside."""
    return ramp_raster(-reach, reach, _INSIDE_TO_OUTSIDE)


def amounts(high: float, band: int = 1) -> Style:
    return ramp_raster(0, high, LOW_TO_HIGH, band)


def heights(low: float, high: float, band: int) -> Style:
    return ramp_raster(low, max(high, low + 1e-3), LOW_TO_HIGH, band)


def ramp_raster(low: float, high: float, colours: Sequence[str], band: int = 1) -> Style:
    """A band through three colours, for the low end, the middle and the high end."""

    def style(layer: Any) -> None:
        first, middle, last = (QColor(name) for name in colours)
        gradient = QgsGradientColorRamp(first, last, False, [QgsGradientStop(0.5, middle)])
        ramp = QgsColorRampShader(low, high, gradient, LINEAR_RAMP)
        stops = ((low, first), ((low + high) / 2, middle), (high, last))
        ramp.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(
                    value, tint, f"{value:.3g}" if abs(value) < 1000 else f"{value:.0f}"
                )
                for value, tint in stops
            ]
        )
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)

    return style


def layer_colours(layer: Any) -> tuple[str, Colours]:
    """The field that a layer is styled by, and the colour of each of its values."""
    renderer = layer.renderer() if hasattr(layer, "renderer") else None
    if not isinstance(renderer, QgsCategorizedSymbolRenderer):
        return "", {}
    columns = QgsExpression(renderer.classAttribute()).referencedColumns() - {"section"}
    named = renderer.classAttribute() in layer.fields().names()
    found = {}
    for category in renderer.categories():
        values, symbol = category.value(), category.symbol()
        for value in values if isinstance(values, list) else [values]:
            if symbol and (name := category_name(plain_value(value))):
                found[name] = symbol.color().name()
    return renderer.classAttribute() if named else next(iter(columns), ""), found
