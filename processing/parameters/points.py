"""The input points: a point layer, or a table with coordinate fields."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterCrs, QgsWkbTypes

from ...core.arrays import Array
from ...core.errors import InputError, listing
from ...core.translation import tr
from ...formats.columns import named_column, usual_column
from ...formats.numbers import DECIMALS, parse_numbers
from ..compat import TABLES
from ..inputs.projection import Frame, require_degrees
from ..inputs.source import Source
from ..job import Job
from . import kinds

AXES = ("x", "y", "z")


@dataclass(frozen=True)
class Points:
    """A row a point. A multipoint feature gives several rows, and an empty one none."""

    source: Source
    crs: Any
    coordinates: Array  # x, y and, if there is one, z; as the layer has them
    features: Array  # the position in the source of each point's feature
    columns: dict[str, Array]
    from_fields: bool

    @property
    def has_z(self) -> bool:
        return self.coordinates.shape[1] == 3

    def within(self, frame: Frame, dimensions: int) -> Array:
        """Coordinates in the model's CRS."""
        return frame.points(self.coordinates[:, :dimensions], self.crs)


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
            "INPUT",
        ),
        declare_crs(),
        *declare_dialect(),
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
    from_fields = "x" in axes
    if from_fields:
        table = source.columns([*columns, *axes.values()])
        coordinates = np.column_stack([parse_numbers(table[name], name) for name in axes.values()])
        features = np.arange(len(coordinates))
        total = len(coordinates)
    else:
        coordinates, features, total, table = source.points([*columns, *axes.values()])
        if "z" in axes:
            elevations = parse_numbers(table[axes["z"]], axes["z"])[features]
            coordinates = np.column_stack([coordinates[:, :2], elevations])
    if z == "needed" and coordinates.shape[1] < 3 and len(coordinates):
        raise InputError(
            tr(
                "{name} has no elevations. Use points with Z, or set Z_FIELD.",
                name=source.parameter,
            )
        )
    if z != "needed" and not np.isfinite(coordinates[:, 2:]).any():
        coordinates = coordinates[:, :2]
    job.feedback.check()
    located = np.isfinite(coordinates[:, : 2 if z == "unused" else 3]).all(axis=1)
    coordinates, features = coordinates[located], features[located]
    missing = total - len(np.unique(features))
    if missing:
        job.feedback.warn(
            tr(
                "Skipped {count:,} row(s) of {name} with an empty geometry or coordinate.",
                count=missing,
                name=source.parameter,
            )
        )
    crs = read_crs(job, source, from_fields)
    if crs.isGeographic():
        require_degrees(coordinates, source.parameter)
    elif from_fields and not crs.isValid() and axes["x"].casefold().startswith(("lon", "lng")):
        job.feedback.warn(
            tr(
                "The coordinates look like degrees, but have no CRS, so they are used "
                "as they are. Set CRS, for example to EPSG:4326."
            )
        )
    values = {name: np.array(table[name], dtype=object)[features] for name in columns}
    return Points(source, crs, coordinates, features, values, from_fields)


def require_some(points: Points) -> None:
    if not len(points.coordinates):
        raise InputError(
            tr(
                "{name} has no points. Check the layer, its selection and its filter.",
                name=points.source.parameter,
            )
        )


def _coordinate_columns(job: Job, source: Source, z: str) -> dict[str, str]:
    """The fields that hold coordinates, by axis; x and y only where geometry is not used."""
    names = source.names
    own = source.parameter in ("INPUT", "COLLARS")
    prefix = "" if own else f"{source.parameter}_"
    given = {axis: job.text(f"{prefix}{axis.upper()}_FIELD") for axis in AXES}
    if not own:
        # The samples' field names serve another table too, where it has them and needs them.
        lacking = (
            AXES[2:] * (not QgsWkbTypes.hasZ(source.wkb_type)) if source.has_geometry else AXES
        )
        for axis in lacking:
            shared = job.text(f"{axis.upper()}_FIELD")
            given[axis] = given[axis] or (shared if shared in names else None)
    found = {
        axis: named_column(names, name, f"{prefix}{axis.upper()}_FIELD")
        for axis, name in given.items()
        if name
    }
    if source.has_geometry and "x" not in found and "y" not in found:
        return found
    wanted = AXES[:2] if z == "unused" else AXES
    for axis in wanted:
        name = found.get(axis) or usual_column(names, axis, f"{axis.upper()}_FIELD")
        if name:
            found[axis] = name
    if "x" not in found or "y" not in found:
        can_name = job.algorithm.parameterDefinition(f"{prefix}X_FIELD") is not None
        raise InputError(
            tr(
                "{name} has no geometry, and no usual coordinate names among its fields: "
                "{fields}. {remedy}",
                name=source.parameter,
                fields=listing(names, 30),
                remedy=tr("Set {x} and {y}.", x=f"{prefix}X_FIELD", y=f"{prefix}Y_FIELD")
                if can_name
                else tr("Call them x, y and z."),
            )
        )
    ordered = {axis: found[axis] for axis in AXES if axis in found}
    job.feedback.info(
        tr(
            "Coordinates of {name} come from the fields {fields}.",
            name=source.parameter,
            fields=listing(ordered.values()),
        )
    )
    return ordered
