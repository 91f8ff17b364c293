"""Everything that differs between the QGIS versions that the plugin runs on."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsColorRampShader,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsPalLayerSettings,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime, QVariant

VERSION = Qgis.QGIS_VERSION_INT

if VERSION >= 33600:
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
    DOUBLE = Qgis.ProcessingNumberParameterType.Double
    INTEGER = Qgis.ProcessingNumberParameterType.Integer
    TABLES = Qgis.ProcessingSourceType.Vector
    POINTS = Qgis.ProcessingSourceType.VectorPoint
    LINES = Qgis.ProcessingSourceType.VectorLine
    POLYGONS = Qgis.ProcessingSourceType.VectorPolygon
    SKIP_VALIDITY_CHECKS = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
    NO_GEOMETRY = Qgis.FeatureRequestFlag.NoGeometry
    WkbType = Qgis.WkbType
    METRES = Qgis.DistanceUnit.Meters
    FULL_WKT = Qgis.CrsWktVariant.PreferredGdal
    MAP_UNITS = Qgis.DistanceUnit.Unknown
    OVER_POINT, ALONG_LINE = Qgis.LabelPlacement.OverPoint, Qgis.LabelPlacement.Line
    POINT_GEOMETRY = Qgis.GeometryType.Point
else:
    ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    DOUBLE = QgsProcessingParameterNumber.Type.Double
    INTEGER = QgsProcessingParameterNumber.Type.Integer
    TABLES = QgsProcessing.SourceType.TypeVector
    POINTS = QgsProcessing.SourceType.TypeVectorPoint
    LINES = QgsProcessing.SourceType.TypeVectorLine
    POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
    SKIP_VALIDITY_CHECKS = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    NO_GEOMETRY = QgsFeatureRequest.Flag.NoGeometry
    WkbType = QgsWkbTypes.Type
    METRES = QgsUnitTypes.DistanceUnit.DistanceMeters
    FULL_WKT = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
    MAP_UNITS = QgsUnitTypes.DistanceUnit.DistanceUnknownUnit
    _PLACEMENTS = Qgis.LabelPlacement if VERSION >= 32600 else QgsPalLayerSettings.Placement
    OVER_POINT, ALONG_LINE = _PLACEMENTS.OverPoint, _PLACEMENTS.Line
    POINT_GEOMETRY = QgsWkbTypes.GeometryType.PointGeometry

if VERSION >= 33800:
    LINEAR_RAMP = Qgis.ShaderInterpolationMethod.Linear
    _FIELD_TYPES = {
        str: QMetaType.Type.QString,
        int: QMetaType.Type.Int,
        float: QMetaType.Type.Double,
    }
else:
    LINEAR_RAMP = QgsColorRampShader.Type.Interpolated
    _FIELD_TYPES = {str: QVariant.String, int: QVariant.Int, float: QVariant.Double}


def new_field(name: str, kind: type) -> QgsField:
    return QgsField(name, _FIELD_TYPES[kind])


def plain_value(value: Any) -> Any:
    """An attribute without Qt: None for NULL, and ISO text for dates."""
    if isinstance(value, QVariant):
        return None if value.isNull() else value.value()
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return value


def absolute_altitude() -> Any:
    """For 3D symbols: take heights from the geometry alone."""
    if VERSION >= 32600:
        return Qgis.AltitudeClamping.Absolute
    from qgis._3d import Qgs3DTypes

    return Qgs3DTypes.AltitudeClamping.AltClampAbsolute


def symbol_property(name: str) -> Any:
    """A data-defined property of a symbol layer, such as "Angle"."""
    return getattr(QgsSymbolLayer.Property, name if VERSION >= 33600 else f"Property{name}")


def hide_back_faces(symbol: Any) -> None:
    from qgis._3d import Qgs3DTypes

    modes = Qgis.CullingMode if hasattr(Qgis, "CullingMode") else Qgs3DTypes.CullingMode
    symbol.setCullingMode(modes.Back)


def set_material(symbol: Any, material: Any) -> None:
    (getattr(symbol, "setMaterialSettings", None) or symbol.setMaterial)(material)
