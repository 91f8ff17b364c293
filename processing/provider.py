"""The provider that lists the algorithms in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.translation import tr
from ..core.version import VERSION
from .algorithms.assign_domains import AssignDomains
from .algorithms.boundary import Boundary
from .algorithms.classify import Classify
from .algorithms.drillhole_samples import DrillholeSamples
from .algorithms.fit_model import FitModel
from .algorithms.indicator_model import ModelIndicator
from .algorithms.interpolate import Interpolate
from .algorithms.model_drillholes import ModelDrillholes
from .algorithms.model_level import ModelLevel
from .algorithms.model_plan import ModelPlan
from .algorithms.model_sections import ModelSections
from .algorithms.model_voxels import ModelVoxels
from .algorithms.section_lines import SectionLines
from .algorithms.section_samples import SectionSamples
from .algorithms.signed_distance import SignedDistance
from .algorithms.uncertainty import AssessUncertainty
from .algorithms.unit_surfaces import UnitSurfaces
from .algorithms.validate import Validate
from .algorithms.variogram import FitVariogram

ALGORITHMS = (
    ModelDrillholes,
    FitModel,
    ModelPlan,
    ModelSections,
    ModelVoxels,
    ModelLevel,
    UnitSurfaces,
    AssignDomains,
    DrillholeSamples,
    SectionLines,
    SectionSamples,
    ModelIndicator,
    FitVariogram,
    Validate,
    AssessUncertainty,
    SignedDistance,
    Interpolate,
    Classify,
    Boundary,
)


class Provider(QgsProcessingProvider):
    def __init__(self, icon_path: str) -> None:
        super().__init__()
        self._icon_path = icon_path

    def id(self) -> str:
        return "implicitdomains"

    def name(self) -> str:
        return tr("Implicit Domains")

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(self._icon_path)

    def svgIconPath(self) -> str:
        return self._icon_path

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """QGIS 4 asks this instead, for pairs of a GDAL driver and an extension."""
        return [("GTiff", suffix) for suffix in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
