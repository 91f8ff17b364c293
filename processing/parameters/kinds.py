"""Short constructors for the kinds of parameter. Each takes a name, a label and its help.

Whatever has a default is optional. Otherwise the model designer would reject a model that leaves it
unset, as does every model that was saved before the parameter existed.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core.translation import tr
from ..compat import ADVANCED, DOUBLE, INTEGER


def described(parameter: Any, help_text: str) -> Any:
    parameter.setHelp(help_text)
    return parameter


def advanced(*parameters: Any) -> list[Any]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | ADVANCED)
    return list(parameters)


def number(name: str, label: str, help_text: str, default: float | None = None) -> Any:
    return described(QgsProcessingParameterNumber(name, label, DOUBLE, default, True), help_text)


def text(name: str, label: str, help_text: str) -> Any:
    return described(QgsProcessingParameterString(name, label, optional=True), help_text)


def flag(name: str, label: str, help_text: str, default: bool) -> Any:
    return described(QgsProcessingParameterBoolean(name, label, default, True), help_text)


def choice(name: str, label: str, help_text: str, options: Iterable[str]) -> Any:
    """Scripts give the option by name. The first is the default."""
    names = list(options)
    parameter = QgsProcessingParameterEnum(name, label, names, False, names[0], True, True)
    return described(parameter, help_text)


def source(name: str, label: str, help_text: str, *types: Any, optional: bool = False) -> Any:
    parameter = QgsProcessingParameterFeatureSource(name, label, list(types), optional=optional)
    return described(parameter, help_text)


def field(
    name: str, label: str, help_text: str, parent: str, optional: bool = True, several: bool = False
) -> Any:
    parameter = QgsProcessingParameterField(
        name, label, parentLayerParameterName=parent, allowMultiple=several, optional=optional
    )
    return described(parameter, help_text)


def raster(name: str, label: str, help_text: str, optional: bool = False) -> Any:
    return described(QgsProcessingParameterRasterLayer(name, label, optional=optional), help_text)


def layer_output(name: str, label: str, help_text: str, kind: Any, by_default: bool = True) -> Any:
    return described(
        QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default), help_text
    )


def raster_output(name: str, label: str, help_text: str, by_default: bool = True) -> Any:
    return described(
        QgsProcessingParameterRasterDestination(name, label, None, True, by_default), help_text
    )


def file_output(
    name: str, label: str, help_text: str, formats: str, by_default: bool = False
) -> Any:
    parameter = QgsProcessingParameterFileDestination(name, label, formats, None, True, by_default)
    return described(parameter, help_text)


def folder_output(name: str, label: str, help_text: str) -> Any:
    return described(
        QgsProcessingParameterFolderDestination(name, label, None, True, False), help_text
    )


def integer(name: str, label: str, help_text: str, default: int | None = None) -> Any:
    return described(QgsProcessingParameterNumber(name, label, INTEGER, default, True), help_text)


def report_output() -> Any:
    return file_output(
        "REPORT",
        tr("Report"),
        tr("A single HTML file that opens offline."),
        tr("HTML (*.html)"),
        True,
    )
