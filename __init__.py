"""Implicit Domains: maps, sections and voxel models from points that carry a category."""

from __future__ import annotations

from typing import Any

from .core.packages import NEEDED_TO_IMPORT, shortcomings

try:
    from .api import DomainModel, Interpolator, model_plan
    from .api.assessment import assess_uncertainty, indicator_model, validate
    from .api.drillholes import model_drillholes
    from .api.examples import example_file
    from .api.fitting import anisotropy_tables, assign_domains, fit_model
    from .api.levels import model_level, unit_surfaces
    from .api.samples import drillhole_samples, section_samples
    from .api.sections import model_sections, section_lines
    from .api.solids import model_voxels
    from .api.steps import boundary, classify, interpolate, signed_distance
    from .api.variograms import fit_variograms
    from .core.assessment.indicator import IndicatorModel
    from .core.assessment.uncertainty import Uncertainty
    from .core.errors import Cancelled, InputError
    from .core.estimators.local.points import LocalAnisotropy
    from .core.feedback import Feedback
    from .core.grid import Grid
    from .core.interpolation.anisotropy import Anisotropy
    from .core.interpolation.kernels import Kernel
    from .core.interpolation.variogram import Structure, Variogram
    from .core.samples.constraints import Contacts, Orientations, Tangents
    from .core.samples.faults import Fault
    from .core.version import VERSION as __version__
    from .formats.samples import read_samples
    from .formats.saved_models import load_model
    from .formats.tables.table import read_table
    from .formats.variograms import read_variograms
except Exception:
    # QGIS must still load the plugin, which then says what to install.
    if not shortcomings(NEEDED_TO_IMPORT):
        raise

    def __getattr__(name: str) -> Any:
        if name in __all__:
            raise ImportError(shortcomings())
        raise AttributeError(name)


__all__ = [
    "Cancelled",
    "DomainModel",
    "Feedback",
    "Grid",
    "InputError",
    "Interpolator",
    "Anisotropy",
    "IndicatorModel",
    "Uncertainty",
    "LocalAnisotropy",
    "Structure",
    "Variogram",
    "model_plan",
    "read_samples",
    "read_table",
    "read_variograms",
    "Contacts",
    "Fault",
    "Orientations",
    "Tangents",
    "assess_uncertainty",
    "indicator_model",
    "validate",
    "example_file",
    "anisotropy_tables",
    "assign_domains",
    "fit_model",
    "drillhole_samples",
    "section_samples",
    "model_drillholes",
    "section_lines",
    "model_sections",
    "model_voxels",
    "model_level",
    "unit_surfaces",
    "boundary",
    "classify",
    "interpolate",
    "signed_distance",
    "fit_variograms",
    "Kernel",
    "load_model",
    "__version__",
]


def classFactory(iface: Any) -> Any:
    """Entry point for QGIS, which is imported only from here on."""
    from .plugin.lifecycle import Plugin

    return Plugin(iface)
