"""How outputs look. Each function returns a style, which is then applied to a layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...formats.colours import category_colour
from ..compat import LINEAR_RAMP
from .loading import Style

_INK = "40,40,40"
_INSIDE_TO_OUTSIDE = ("#b2182b", "#f7f7f7", "#2166ac")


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


def line() -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": _INK, "width": "0.3"})


def by_category(names: Sequence[str], symbol: Any = fill, field: str = "domain") -> Style:
    def style(layer: Any) -> None:
        classes = [
            QgsRendererCategory(name, symbol(code), name) for code, name in enumerate(names, 1)
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer(field, classes))

    return style


def contacts(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line()))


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


def ramp_raster(low: float, high: float, colours: Sequence[str]) -> Style:
    """The first band through three colours, for the low end, the middle and the high end."""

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
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)

    return style
