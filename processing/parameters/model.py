"""A whole domain model: every group of parameters that the modelling algorithms share."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFile

from ...core.domains.ground import GROUNDS
from ...core.translation import tr
from ..compat import LINES, POINTS, TABLES
from . import anisotropy_points, constraints, interpolant, kinds, samples, vertical


def declare_basic() -> list[Any]:
    fitted = QgsProcessingParameterFile(
        "FITTED_MODEL", tr("Fitted model"), optional=True, fileFilter=_file_filter()
    )
    help_text = tr(
        "A saved model, in place of the samples and their settings. Any samples, control or "
        "orientations given with it are added, and it is refitted with the choices that it made."
    )
    return [*samples.declare_basic(optional=True), kinds.described(fitted, help_text)]


def declare_saved(name: str = "SAVED_MODEL", by_default: bool = False) -> Any:
    help_text = tr("An .idm file, for any algorithm that takes a fitted model.")
    return kinds.file_output(name, tr("Saved model"), help_text, _file_filter(), by_default)


def _file_filter() -> str:
    return tr("Implicit Domains model (*.idm)")


def declare_hole_field() -> Any:
    return kinds.field(
        "HOLE_FIELD",
        tr("Hole field"),
        tr(
            "Holes are left out whole in cross-validation. When unset, a field with a usual "
            "name; without one, holes are recognised from the geometry."
        ),
        "INPUT",
    )


def declare_advanced(three_d: bool) -> list[Any]:
    hole_field = kinds.advanced(declare_hole_field())
    return [*samples.declare_advanced(), *hole_field, *declare_geology(three_d)]


def declare_geology(three_d: bool) -> list[Any]:
    """All that shapes a model, but for how its samples are read."""
    return [
        *kinds.advanced(
            kinds.text(
                "HIERARCHY",
                tr("Units that cut the others, youngest first"),
                tr(
                    "Categories that cut the others, youngest first, separated by semicolons. Join "
                    "those of one age with +, as in: Cover; Dyke + Sill."
                ),
            ),
            kinds.text(
                "SEQUENCE",
                tr("Beds in order, youngest first"),
                tr(
                    "Conformable units or seams, separated by semicolons; or auto, to infer their "
                    "order. They stay in order, and pinch out where holes lack them."
                ),
            ),
            kinds.text(
                "VEINS",
                tr("Veins and dykes"),
                tr("Categories that are each one thin sheet, separated by semicolons."),
            ),
            kinds.flag(
                "KEEP_PROPORTIONS",
                tr("Keep the logged proportions"),
                tr(
                    "Gives patchy domains their unbiased size, by moving contacts between the "
                    "holes. Fewer places are then right."
                ),
                False,
            ),
            kinds.choice(
                "GROUND",
                tr("Ground without a DEM"),
                tr("Auto cuts a 3D model of holes at a surface through their collars."),
                GROUNDS,
            ),
        ),
        *_declare_faults(),
        *interpolant.declare(three_d),
        *anisotropy_points.declare(),
        *constraints.declare(),
    ]


def _declare_faults() -> list[Any]:
    lines = tr(
        "Lines on the map, or with Z down sections. Optional fields: name, dip, dip_direction, throw "
        "and sealed_by. Without a dip they are vertical, and without a throw it is estimated."
    )
    picks = tr(
        "Points with Z, or a table of hole and depth, where holes cross a fault. The field name "
        "joins them to each other and to a line."
    )
    return [
        kinds.source("FAULTS", tr("Faults"), lines, TABLES, optional=True),
        *kinds.advanced(
            kinds.source("FAULT_PICKS", tr("Faults picked in holes"), picks, TABLES, optional=True)
        ),
    ]


def declare_throws() -> Any:
    help_text = tr("A line for each fault, with the sense and the throw that were found.")
    return kinds.layer_output("FAULT_THROWS", tr("Fault throws"), help_text, LINES, False)


def declare_conflicts() -> Any:
    help_text = tr(
        "The samples that contradict the sequence or a fault, and odd intercepts of veins."
    )
    return kinds.layer_output("CONFLICTS", tr("Conflicts"), help_text, POINTS, False)


def declare_draping() -> list[Any]:
    """For an algorithm that has no other use for the ground."""
    help_text = tr("A DEM in any CRS. A map, dips and faults without elevations lie on it.")
    return [
        vertical.declare_topography(help_text),
        *kinds.advanced(vertical.declare_topography_unit()),
    ]


def declare_tidying() -> list[Any]:
    return kinds.advanced(
        kinds.number(
            "MIN_SIZE",
            tr("Merge bodies smaller than"),
            tr("An area, or for voxels a volume, in map units."),
        ),
        kinds.flag(
            "MERGE_UNSAMPLED",
            tr("Merge bodies that hold no sample"),
            tr("They join the neighbour with which they share most boundary."),
            False,
        ),
    )
