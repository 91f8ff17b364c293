"""The directions of holes, from the survey table and from the collar table."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.feedback import Feedback
from ...core.lengths import LengthUnit
from ...core.samples.surveys import Stations
from ...core.translation import tr
from ..columns import INCLINATION, is_usual, usual_column, usual_columns, words_of
from ..input_table import InputTable, measurements, without_placeholders
from ..units import Units, report_conversion
from .logs import names_in
from .options import DrillholeOptions


class StationReader:
    def __init__(
        self,
        units: Units,
        logs_unit: LengthUnit | None,
        options: DrillholeOptions,
        feedback: Feedback,
    ) -> None:
        """`logs_unit` serves for depths that state none: one hole is measured with one tape."""
        self._units, self._logs_unit, self._options, self._feedback = (
            units,
            logs_unit,
            options,
            feedback,
        )

    def of_surveys(self, table: InputTable, hole: str) -> Stations:
        options, holes = self._options, names_in(table.columns[hole])
        depth = table.require(options.fields, "DEPTH_FIELD", "depth", self._feedback)
        dip = table.require(options.fields, "DIP_FIELD", "dip", self._feedback)
        # A column of azimuths that was empty throughout is not in an AGS table.
        find = table.find if hole.upper() == "LOCA_ID" else table.require
        azimuth = find(options.fields, "AZIMUTH_FIELD", "azimuth", self._feedback)
        return self._stations(table, holes, self.lengths(table, depth, holes), azimuth, dip)

    def of_collars(
        self, table: InputTable, holes: Sequence[str], has_surveys: bool
    ) -> Stations | None:
        options, feedback = self._options, self._feedback
        if has_surveys:
            try:
                azimuth, dip = (usual_column(table.names, role, "") for role in ("azimuth", "dip"))
            except InputError:
                feedback.warn(
                    tr(
                        "The collar table has several direction fields, so only the surveys are used."
                    )
                )
                return None
        else:
            azimuth = table.find(options.fields, "AZIMUTH_FIELD", "azimuth", feedback)
            dip = table.find(options.fields, "DIP_FIELD", "dip", feedback)
        if dip is None:
            return None
        feedback.info(
            tr("The collar table's direction is used where a hole has no survey at depth 0.")
        )
        # One combined table has a row an interval, and may give a direction for each.
        tops = (
            usual_columns(table.names, "from", "depth")
            if len(set(holes)) < len(holes) / 1.5
            else []
        )
        depths = self.lengths(table, tops[0], holes) if tops else np.zeros(len(holes))
        found = self._stations(table, holes, depths, azimuth, dip)
        rows = np.flatnonzero(np.isfinite(found.dips))
        kept = [holes[row] for row in rows.tolist()]
        return replace(
            found,
            holes=kept,
            depths=depths[rows],
            azimuths=found.azimuths[rows],
            dips=found.dips[rows],
        )

    def lengths(self, table: InputTable, column: str, holes: Sequence[str]) -> Array:
        """Depths down the hole, in the map's unit. A huge one only says "to the end"."""
        values = table.numbers(column, lenient=table.name == "COLLARS")
        placeholders = self._options.placeholders
        found = placeholders.in_measurements(values, 0, math.inf)
        if table.name == "SURVEYS":
            found &= (values < 0) | placeholders.certain(values)
        values = without_placeholders(values, found, table.name, column, holes, self._feedback)
        unit = (
            table.unit_of(column) or self._options.depth_unit or self._logs_unit or self._units.map
        )
        report_conversion(tr("Depths"), table.name, unit, self._units, self._feedback)
        return values * self._units.to_map(unit)

    def _stations(
        self, table: InputTable, holes: Sequence[str], depths: Array, azimuth: str | None, dip: str
    ) -> Stations:
        azimuths = (
            self._degrees(table, azimuth, (0, 360), holes)
            if azimuth
            else np.full(len(holes), np.nan)
        )
        # Where no other azimuth is negative, -1 is not a way to write 359.
        blank = (
            (azimuths == -1)
            & (azimuths[azimuths < 0] == -1).all()
            & self._options.placeholders.usual
        )
        azimuths = without_placeholders(
            azimuths, blank, table.name, azimuth or "", holes, self._feedback
        )
        dips, words = self._degrees(table, dip, (-90, 180), holes), set(words_of(azimuth or ""))
        north = "true" if "true" in words else "magnetic" if words & {"mag", "magnetic"} else None
        return Stations(
            holes, depths, azimuths, dips, table.name, is_usual(dip, INCLINATION), north
        )

    def _degrees(
        self, table: InputTable, column: str, limits: tuple[float, float], holes: Sequence[str]
    ) -> Array:
        angles = measurements(
            table, column, limits, self._options.placeholders, holes, self._feedback
        )
        if {"gon", "gons", "grads"} & set(words_of(f"{column} {table.units.get(column, '')}")):
            self._feedback.info(tr("'{name}' is in gon, and is converted to degrees.", name=column))
            return 0.9 * angles
        return angles


def north_of(tables: Sequence[Stations], chosen: str, feedback: Feedback) -> str:
    """The setting, or else what the header of the first table's azimuths says."""
    if any(table.north == "magnetic" for table in tables):
        feedback.warn(
            tr(
                "The azimuths are named as magnetic, and are not corrected. Add the declination first."
            )
        )
    return chosen if chosen != "auto" else "true" if tables[0].north == "true" else "grid"
