"""How outputs look. Each function returns a style, which is then applied to a layer."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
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
    QgsProperty,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSimpleMarkerSymbolLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.translation import tr
from ...formats.colours import category_colour
from ...workflows.results import Look
from ..compat import LINEAR_RAMP, absolute_altitude, symbol_property
from .loading import Style

LOW_TO_HIGH = ("#ffffe5", "#fe9929", "#662506")
_INK = "40,40,40"
_INSIDE_TO_OUTSIDE = ("#b2182b", "#f7f7f7", "#2166ac")


def of(look: Look | None) -> Style | None:
    """A function below that takes no arguments but the layer is a style as it stands."""
    if look is None:
        return None
    function: Any = globals()[look.style]
    return function(*look.arguments) if look.arguments else function


def colour(code: int) -> QColor:
    return QColor(*category_colour(code))


def fill(code: int) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {"color": colour(code).name(), "outline_color": _INK, "outline_width": "0.1"}
    )


def marker(code: int) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"color": colour(code).name(), "outline_color": _INK, "size": "1.8"}
    )


def trace(code: int) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"color": colour(code).name(), "width": "0.8", "capstyle": "round"}
    )


def line() -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": _INK, "width": "0.3"})


def by_category(names: Sequence[str], symbol: Any = fill, field: str = "domain") -> Style:
    def style(layer: Any) -> None:
        classes = [
            QgsRendererCategory(name, symbol(code), name) for code, name in enumerate(names, 1)
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer(_column(field), classes))

    return style


def points(names: Sequence[str], field: str = "domain") -> Style:
    return by_category(names, marker, field)


def traces(names: Sequence[str], field: str) -> Style:
    return by_category(names, trace, field)


def _column(field: str) -> str:
    return field if field.isidentifier() else str(QgsExpression.quotedColumnRef(field))


def one_at_a_time(look: Look, field: str, values: Sequence[str]) -> Style:
    """The same style under a tick box for each value, of which only the first is ticked."""

    def grouped(layer: Any) -> None:
        if style := of(look):
            style(layer)
        plain = QgsRuleBasedRenderer.convertFromRenderer(layer.renderer())
        root = QgsRuleBasedRenderer.Rule(None)
        for value in values:
            test = QgsExpression.createFieldEqualityExpression(field, value)
            group = QgsRuleBasedRenderer.Rule(None, 0, 0, test, value)
            for rule in plain.rootRule().children():
                group.appendChild(rule.clone())
            group.setActive(value == values[0])
            root.appendChild(group)
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return grouped


def solids(names: Sequence[str]) -> Style:
    """Category colours, on the map and in the 3D view."""

    def unlined(code: int) -> QgsFillSymbol:
        # Outlined in its own colour: a vertical face shows as a line, and triangles as no mesh.
        tint = colour(code).name()
        return QgsFillSymbol.createSimple({"color": tint, "outline_color": tint})

    def style(layer: Any) -> None:
        by_category(names, unlined)(layer)
        try:
            from qgis._3d import (
                QgsPhongMaterialSettings,
                QgsPolygon3DSymbol,
                QgsRuleBased3DRenderer,
            )
        except ImportError:
            return  # this QGIS was built without the 3D view
        root = QgsRuleBased3DRenderer.Rule(None)
        for code, name in enumerate(names, 1):
            material = QgsPhongMaterialSettings()
            material.setDiffuse(colour(code))
            material.setAmbient(colour(code).darker(250))
            symbol = QgsPolygon3DSymbol()
            (getattr(symbol, "setMaterialSettings", None) or symbol.setMaterial)(material)
            symbol.setAltitudeClamping(absolute_altitude())
            symbol.setAddBackFaces(True)
            root.appendChild(QgsRuleBased3DRenderer.Rule(symbol, f'"code" = {code}', name))
        layer.setRenderer3D(QgsRuleBased3DRenderer(root))

    return style


def contacts(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line()))


def nested(field: str, cases: Sequence[str], names: Mapping[int, str]) -> Style:
    """Three outlines of each domain, from the smallest out: dark, middling and pale. Only one shows."""

    def style(layer: Any) -> None:
        root = QgsRuleBasedRenderer.Rule(None)
        for code, name in names.items():
            group = QgsRuleBasedRenderer.Rule(None, 0, 0, f'"code" = {code}', name)
            for case, lightness in zip(cases, (70, 100, 135)):
                symbol = fill(code)
                symbol.setColor(colour(code).lighter(lightness))
                group.appendChild(
                    QgsRuleBasedRenderer.Rule(symbol, 0, 0, f"\"{field}\" = '{case}'", case)
                )
            group.setActive(not root.children())
            root.appendChild(group)
        layer.setRenderer(QgsRuleBasedRenderer(root))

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
            "outline_color": _INK,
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
        QgsSimpleMarkerSymbolLayer.create({"name": "line", "outline_color": _INK, "size": "4"})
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


def category_raster(names: Sequence[str], band: int = 1) -> Style:
    def style(layer: Any) -> None:
        classes = [
            QgsPalettedRasterRenderer.Class(code, colour(code), name)
            for code, name in enumerate(names, 1)
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), band, classes))

    return style


def distance_raster(reach: float) -> Style:
    """The first band from -reach to reach: red inside, white on the boundary, blue outside."""
    return ramp_raster(-reach, reach, _INSIDE_TO_OUTSIDE)


def amounts(high: float, band: int = 1) -> Style:
    return ramp_raster(0, high, LOW_TO_HIGH, band)


def ramp_raster(low: float, high: float, colours: Sequence[str], band: int = 1) -> Style:
    """A band through three colours, for the low end, the middle and the high end."""

    def style(layer: Any) -> None:
        first, middle, last = (QColor(name) for name in colours)
        gradient = QgsGradientColorRamp(first, last, False, [QgsGradientStop(0.5, middle)])
        ramp = QgsColorRampShader(low, high, gradient, LINEAR_RAMP)
        stops = ((low, first), ((low + high) / 2, middle), (high, last))
        ramp.setColorRampItemList(
            [QgsColorRampShader.ColorRampItem(value, tint, f"{value:.3g}") for value, tint in stops]
        )
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)

    return style
