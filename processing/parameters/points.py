"""The input points: a point layer, or a table with coordinate fields."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterCrs, QgsWkbTypes

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.lengths import UNIT_CHOICES, LengthUnit
from ...core.samples.placeholders import Placeholders
from ...core.translation import tr
from ...formats.columns import usual_columns
from ...formats.coordinates import (
    AXES,
    Coordinates,
    coordinate_columns,
    located_rows,
    read_coordinates,
)
from ...formats.frame import Frame, checked_crs
from ...formats.input_table import InputTable, measurements, without_placeholders
from ...formats.numbers import DECIMALS
from ...formats.units import MAP_UNIT_FIELD, recorded_unit
from ..compat import TABLES
from ..inputs.projection import QgisCrsLibrary, choose_frame, crs_facts
from ..inputs.source import Source
from ..job import Job
from . import kinds


@dataclass(frozen=True)
class Points:
    """A row a point. A multipoint feature gives several rows, and an empty one none."""

    source: Source
    crs: Any
    given: Coordinates
    features: Array  # the id of each point's feature
    columns: dict[str, Array]
    recorded_unit: LengthUnit | None

    @property
    def coordinates(self) -> Array:
        return self.given.values

    @property
    def has_z(self) -> bool:
        return self.coordinates.shape[1] == 3

    @property
    def from_fields(self) -> bool:
        return "x" in self.given.headers

    def measurements(
        self, job: Job, column: str, limits: tuple[float, float] | None = None
    ) -> Array:
        """A column as numbers, with NaN for placeholders. Without `limits` it can hold any."""
        table, placeholders = (
            InputTable(self.source.parameter, {column: self.columns[column].tolist()}),
            read_placeholders(job),
        )
        if limits:
            return measurements(table, column, limits, placeholders, None, job.feedback)
        values = table.numbers(column)
        found = placeholders.in_positions(values)
        return without_placeholders(values, found, table.name, column, None, job.feedback)

    def frame(self, job: Job) -> Frame:
        """The frame of a model of these points."""
        return choose_frame(job, self.crs, self.given, self.recorded_unit)

    def within(self, frame: Frame, dimensions: int) -> Array:
        """Coordinates in the model's CRS and unit."""
        return frame.points(self.coordinates[:, :dimensions], self.crs, self._elevation_unit)

    def for_output(self, frame: Frame) -> tuple[Array, Any]:
        """x and y as the layer has them, z as the model does, and the CRS of those."""
        levelled = frame.levelled(self.coordinates, self._elevation_unit)
        facts = crs_facts(self.crs)
        return levelled, frame.library.horizontal(
            self.crs
        ) if facts and facts.vertical_unit else self.crs

    @property
    def _elevation_unit(self) -> LengthUnit | None:
        """A second table's own, if it states one. The frame has settled that of the samples."""
        facts = crs_facts(self.crs)
        own = self.given.units.get("z") or (facts.vertical_unit if facts else None)
        return None if self.source.parameter == "INPUT" else own


def declare_input() -> Any:
    return kinds.source(
        "INPUT", tr("Samples"), tr("A point layer, or a table with coordinate fields."), TABLES
    )


def declare_coordinates(parent: str = "INPUT") -> list[Any]:
    usual = tr("For a table without geometry. Usual names are recognised when this is unset.")
    return kinds.advanced(
        kinds.field("X_FIELD", tr("X field"), usual, parent),
        kinds.field("Y_FIELD", tr("Y field"), usual, parent),
        kinds.field(
            "Z_FIELD",
            tr("Z field"),
            tr("The elevation, for a table or for points without Z."),
            parent,
        ),
        declare_crs(),
        declare_map_unit(),
        kinds.choice(
            "ELEVATION_UNIT",
            tr("Unit of elevations"),
            tr("Auto takes it from a header such as elevation_ft, or else from the CRS."),
            UNIT_CHOICES,
        ),
        kinds.text(
            "NULLS",
            tr("Numbers that mean no value"),
            tr(
                "Separated by semicolons. -9999, -999.25 and their like are found without this; "
                "the word none turns that off."
            ),
        ),
        *declare_dialect(),
    )


def declare_map_unit() -> Any:
    return kinds.choice(
        "MAP_UNIT",
        tr("Unit of a local grid"),
        tr("Of x and y where there is no CRS. Auto takes it from the headers, or else metres."),
        UNIT_CHOICES,
    )


def declare_dialect() -> list[Any]:
    return [
        kinds.text(
            "ENCODING",
            tr("Encoding of text tables"),
            tr("Such as windows-1252 or gbk, for files given by their path. Detected when unset."),
        ),
        kinds.choice(
            "DECIMAL",
            tr("Decimal mark of text tables"),
            tr("Only needed where a number such as 1,234 could be read either way."),
            DECIMALS,
        ),
    ]


def declare_own_coordinates(parent: str) -> list[Any]:
    """For a second table whose coordinate fields go by other names."""
    usual = tr("For a table without geometry. Usual names are recognised when this is unset.")
    return kinds.advanced(
        *(
            kinds.field(
                f"{parent}_{axis}_FIELD",
                tr("{axis} field of the second layer", axis=axis),
                usual,
                parent,
            )
            for axis in "XYZ"
        )
    )


def declare_crs() -> Any:
    return kinds.described(
        QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True),
        tr("For a table or layer that does not state its own."),
    )


def read_placeholders(job: Job) -> Placeholders:
    return Placeholders.of(job.items("NULLS"))


def read_crs(job: Job, source: Source, from_fields: bool) -> Any:
    if not job.given("CRS"):
        return source.crs
    crs = job.algorithm.parameterAsCrs(job.parameters, "CRS", job.context)
    if not crs.isValid():
        raise InputError(tr("CRS is not one that QGIS knows. Give a code such as EPSG:32632."))
    if source.crs.isValid() and source.crs != crs and not from_fields:
        job.feedback.warn(
            tr(
                "{name} states its own CRS, which is used instead of the CRS setting.",
                name=source.parameter,
            )
        )
        return source.crs
    job.record("CRS", crs.authid() or crs.toProj())
    return crs


def read(job: Job, source: Source, columns: Sequence[str] = (), z: str = "optional") -> Points:
    """Read the points and the given columns. `z` is "needed", "optional" or "unused"."""
    axes = _coordinate_columns(job, source, z)
    holes = [name for name in (job.text("HOLE_FIELD"),) if name in source.names]
    holes = holes or usual_columns(source.names, "hole")[:1]
    extra = [name for name in source.names if name == MAP_UNIT_FIELD]
    table, features = source.table([*columns, *axes.values(), *holes, *extra], "x" not in axes)
    names = table.columns[holes[0]] if holes else None
    given = read_coordinates(table, axes, z, read_placeholders(job), names, job.feedback)
    rows = located_rows(given, z, job.feedback)
    given = replace(given, values=given.values[rows])
    crs = checked_crs(QgisCrsLibrary(job), read_crs(job, source, "x" in axes), given, job.feedback)
    values = {name: np.array(table.columns[name], dtype=object)[rows] for name in columns}
    recorded = None if crs.isValid() else recorded_unit(table)
    return Points(source, crs, given, features[rows], values, recorded)


def require_some(points: Points) -> None:
    if not len(points.coordinates):
        raise InputError(
            tr(
                "{name} has no points. Check the layer, its selection and its filter.",
                name=points.source.parameter,
            )
        )


def _coordinate_columns(job: Job, source: Source, z: str) -> dict[str, str]:
    own = source.parameter == "INPUT"
    prefix = "" if own else f"{source.parameter}_"
    given = {axis: job.text(f"{prefix}{axis.upper()}_FIELD") for axis in AXES}
    if not own:
        # The samples' field names serve another table too, where it has them and needs them.
        lacking = (
            AXES[2:] * (not QgsWkbTypes.hasZ(source.wkb_type)) if source.has_geometry else AXES
        )
        for axis in lacking:
            shared = job.text(f"{axis.upper()}_FIELD")
            given[axis] = given[axis] or (shared if shared in source.names else None)
    can_name = job.algorithm.parameterDefinition(f"{prefix}X_FIELD") is not None
    return coordinate_columns(
        source.parameter, source.names, source.has_geometry, given, z, prefix if can_name else None
    )
