"""The one place where units are settled.

A model has a single unit, the map's, on all three axes. Depths, elevations and a DEM may each come
in their own, and are converted as they are read.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.lengths import FOOT, METRE, UNITS, LengthUnit
from ..core.translation import tr
from .coordinates import Coordinates, looks_like_degrees
from .input_table import InputTable

# Samples that have no CRS to state their unit carry it in this field, unless it is the metre.
MAP_UNIT_FIELD = "map_unit"
# Beside lengths, areas or volumes: such as m, m2 or ft3. "unit" is many users' own field of rocks.
SIZE_UNIT_FIELD = "size_unit"


@dataclass(frozen=True)
class CrsFacts:
    name: str
    unit: LengthUnit | None  # None for degrees
    vertical_unit: LengthUnit | None
    is_local: bool  # a mine grid that is tied to no place on the Earth
    is_turned: bool  # its axes do not point east and north

    @classmethod
    @lru_cache(64)
    def of(cls, wkt: str) -> CrsFacts | None:
        """From WKT 2. None for no CRS, and for what a GeoPackage stores in place of none."""
        name = re.search(r'"([^"]*)"', wkt)
        if not name or re.fullmatch(r"undefined (\w+ )?srs.*", name[1], re.IGNORECASE):
            return None
        plan, vertical = (re.search(rf"CS\[{kind},.*", wkt, re.DOTALL) for kind in _SYSTEMS)
        axes = set(re.findall(r'AXIS\["[^"]*",\s*(\w+)', plan[0])[:2]) if plan else set()
        turned = "west" in axes or axes == {"east", "south"}
        return cls(name[1], _first_unit(plan), _first_unit(vertical), "ENGCRS[" in wkt, turned)


_SYSTEMS = ("Cartesian", "vertical")


def _first_unit(system: re.Match[str] | None) -> LengthUnit | None:
    found = system and re.search(r'LENGTHUNIT\["([^"]*)",\s*([\d.eE+-]+)', system[0])
    if not found:
        return None
    unit = LengthUnit(found[1], float(found[2]))
    symbol = next((one.symbol for one in UNITS.values() if one.is_like(unit)), unit.symbol)
    return LengthUnit(symbol, unit.metres)


@dataclass(frozen=True)
class Units:
    map: LengthUnit = METRE
    elevation: LengthUnit = METRE  # of the samples' elevations, and of others that state none
    assumed: bool = False  # nothing stated the map's unit

    def to_map(self, unit: LengthUnit | None = None) -> float:
        """The factor for lengths in `unit`, or else for elevations."""
        return self.map.per(unit or self.elevation)

    def tonnes(self, volume: float, density: float) -> float:
        """The density is in tonnes per cubic metre."""
        return volume * self.map.metres**3 * density

    def require_stated(self, parameter: str, unit: LengthUnit | None) -> None:
        """Feet beside coordinates of no stated unit may need converting, or may not."""
        if self.assumed and unit not in (None, self.map):
            raise InputError(
                tr(
                    "{parameter} is set, but the unit of x and y is not known, so there is nothing "
                    "to convert to. Set CRS, or MAP_UNIT for a local grid.",
                    parameter=parameter,
                )
            )


def unit_column(units: Units, has_crs: bool) -> dict[str, str]:
    """The field and value by which samples without a CRS carry their unit, if they need one."""
    return {} if has_crs or units.map == METRE else {MAP_UNIT_FIELD: units.map.symbol}


def recorded_unit(table: InputTable) -> LengthUnit | None:
    symbols = set(table.columns.get(MAP_UNIT_FIELD, ()))
    return next((unit for unit in UNITS.values() if unit.symbol in symbols), None)


def settle_units(
    crs: CrsFacts | None,
    coordinates: Coordinates,
    map_unit: LengthUnit | None,
    elevation_unit: LengthUnit | None,
    hint: LengthUnit | None,
    feedback: Feedback,
) -> Units:
    """A setting goes before a header, and a header before the vertical part of the CRS.

    `hint` is a unit that something else states, which serves where x and y state none.
    """
    stated = _unit_of_the_map(crs, coordinates, map_unit)
    _require_no_degrees(crs, coordinates, stated, feedback)
    header = coordinates.units.get("z")
    unit = stated or (header if header in (METRE, FOOT) else None) or hint or METRE
    elevation = elevation_unit or header or (crs and crs.vertical_unit) or unit
    units = Units(unit, elevation, assumed=stated is None)
    units.require_stated("ELEVATION_UNIT", elevation_unit)
    if stated:
        feedback.info(tr("Lengths are in {unit}.", unit=unit.symbol))
    else:
        (feedback.warn if header or hint else feedback.info)(
            tr(
                "The input has no CRS, so its coordinates are used as they are, and taken to be in "
                "{unit}. If they are not, set CRS, or MAP_UNIT for a local grid.",
                unit=unit.symbol,
            )
        )
    if coordinates.values.shape[1] == 3:
        report_conversion(tr("Elevations"), coordinates.table, elevation, units, feedback)
    return units


def report_conversion(
    what: str, table: str, unit: LengthUnit, units: Units, feedback: Feedback
) -> None:
    if units.to_map(unit) != 1:
        feedback.info(
            tr(
                "{what} of {table} are in {unit}, and are converted to {map}.",
                what=what,
                table=table,
                unit=unit.symbol,
                map=units.map.symbol,
            )
        )


def _unit_of_the_map(
    crs: CrsFacts | None, coordinates: Coordinates, given: LengthUnit | None
) -> LengthUnit | None:
    claims = [(coordinates.headers.get(axis), coordinates.units.get(axis)) for axis in "xy"]
    stated = [(source, unit) for source, unit in (*claims, ("MAP_UNIT", given)) if unit]
    if crs:
        # Degrees are projected to metres, but no field in metres or feet can hold them.
        stated.insert(0, (crs.name, crs.unit or LengthUnit("°", 1e5)))
    for source, unit in stated[1:]:
        if not unit.is_like(stated[0][1]):
            raise InputError(
                tr(
                    "In {table}, '{first}' says that x and y are in {unit}, but '{second}' says "
                    "{other}. Set the CRS that they are really in, or correct the other.",
                    table=coordinates.table,
                    first=stated[0][0],
                    unit=stated[0][1].symbol,
                    second=source,
                    other=unit.symbol,
                )
            )
    return (crs.unit or METRE) if crs else next((unit for _, unit in stated), None)


def require_agreement(crs: CrsFacts | None, coordinates: Coordinates) -> None:
    """For every table of points, not only the one that settles the units."""
    _unit_of_the_map(crs, coordinates, None)
    if crs and crs.unit is None and not coordinates.fit_degrees:
        raise InputError(
            tr(
                "The CRS of {name} is in degrees, but its coordinates are too large for longitude "
                "and latitude. Assign its real CRS, or check that X and Y are not swapped.",
                name=coordinates.table,
            )
        )
    if crs and crs.unit and coordinates.named_degrees:
        raise _degrees_refused(coordinates)


def _require_no_degrees(
    crs: CrsFacts | None, coordinates: Coordinates, stated: LengthUnit | None, feedback: Feedback
) -> None:
    projected = crs is not None and crs.unit is not None and not crs.is_local
    if looks_like_degrees(coordinates.plan) and (projected or not stated):
        # Without a CRS a map is only a little squashed, but a volume is nonsense.
        if projected or coordinates.values.shape[1] == 3:
            raise _degrees_refused(coordinates)
        feedback.warn(
            tr(
                "The coordinates look like degrees, but have no CRS, so they are used "
                "as they are. Set CRS, for example to EPSG:4326."
            )
        )


def _degrees_refused(coordinates: Coordinates) -> InputError:
    return InputError(
        tr(
            "The coordinates of {name} look like longitude and latitude, but their CRS is not in "
            "degrees. Set CRS, for example to EPSG:4326. For a local grid, clear it and set "
            "MAP_UNIT.",
            name=coordinates.table,
        )
    )
