"""Collar and survey tables, joined into a path for each hole."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import listing
from ..feedback import LOGGING, Feedback
from ..translation import tr
from .categories import category_name
from .desurvey import HolePath, directions

DIP_SIGNS = ("auto", "down_positive", "down_negative")
SHARP_TURN = np.radians(45)
REVERSAL = np.radians(170)
STRAIGHT_DOWN = np.array([[0.0, 0.0, -1.0]])


@dataclass(frozen=True)
class Stations:
    """Survey rows: degrees as the table has them, and NaN where a cell is empty."""

    holes: Sequence[object]
    depths: Array
    azimuths: Array
    dips: Array


class Holes:
    """`paths` has the holes that can be placed; `faults` says why each other one cannot."""

    def __init__(
        self,
        names: Iterable[object],
        collars: Array,
        stations: Sequence[Stations] = (),
        dip_sign: str = "auto",
        feedback: Feedback = LOGGING,
    ) -> None:
        """Where several tables of `stations` have a hole at one depth, the first table wins."""
        self._feedback = feedback
        self.paths: dict[str, HolePath] = {}
        self.faults: dict[str, tuple[str, str]] = {}
        self._collars = self._distinct_collars(names, collars)
        self._spellings: dict[str, list[str]] = defaultdict(list)
        for name in self._collars:
            self._spellings[name.casefold()].append(name)
        surveys = self._surveys(stations, dip_sign)
        for name, collar in self._collars.items():
            feedback.check()
            if name not in self.faults:
                self._place(name, collar, surveys.get(name))
        unsurveyed = [name for name in self.paths if name not in surveys]
        if unsurveyed:
            feedback.warn(
                tr(
                    "{count:,} hole(s) have no survey and are taken as vertical: {holes}.",
                    count=len(unsurveyed),
                    holes=listing(unsurveyed),
                )
            )
        kinked = [name for name, path in self.paths.items() if path.doglegs.max() > SHARP_TURN]
        if kinked:
            feedback.warn(
                tr(
                    "These holes turn by more than 45 degrees between two stations. "
                    "Check their surveys: {holes}.",
                    holes=listing(kinked),
                )
            )

    def name_of(self, value: object) -> str:
        """The collar table's spelling of a hole's name."""
        name = category_name(value)
        spellings = self._spellings.get(name.casefold(), [])
        if len(spellings) != 1 or spellings[0] == name:
            return name
        self._feedback.info(
            tr("Hole names that differ only in case are matched between the tables.")
        )
        return spellings[0]

    def _distinct_collars(self, names: Iterable[object], collars: Array) -> dict[str, Array]:
        found: dict[str, Array] = {}
        for name, collar in zip(map(category_name, names), collars):
            if not name:
                self._feedback.warn(tr("Collars without a hole name are skipped."))
            elif not np.array_equal(found.setdefault(name, collar), collar):
                self.faults[name] = (
                    "bad_collar",
                    tr("The hole has several collars in different places."),
                )
        return found

    def _surveys(self, tables: Sequence[Stations], dip_sign: str) -> dict[str, Array]:
        """For each hole, rows of depth, azimuth and dip (positive down), in order of depth."""
        found: dict[str, dict[float, tuple[float, float]]] = defaultdict(dict)
        for table in tables:
            for name, rows in self._usable_stations(table).items():
                found[name] = {**rows, **found[name]}
        down = self._down({name: rows[max(rows)][1] for name, rows in found.items()}, dip_sign)
        strays = [name for name in found if name not in self._collars]
        if strays:
            self._feedback.warn(
                tr(
                    "Surveys of {count:,} hole(s) have no collar: {holes}.",
                    count=len(strays),
                    holes=listing(strays),
                )
            )
        return {
            name: np.array([(depth, *rows[depth]) for depth in sorted(rows)]) * [1, 1, down]
            for name, rows in found.items()
        }

    def _usable_stations(self, table: Stations) -> dict[str, dict[float, tuple[float, float]]]:
        names = [self.name_of(value) for value in table.holes]
        # A vertical hole needs no azimuth.
        azimuths = np.where(
            np.isnan(table.azimuths) & (np.abs(table.dips) == 90), 0, table.azimuths
        )
        usable = np.isfinite(table.depths + azimuths + table.dips) & (table.depths >= 0)
        if not usable.all():
            self._feedback.warn(
                tr(
                    "Skipped {count:,} survey row(s) with an empty value or a negative depth, in: "
                    "{holes}.",
                    count=int((~usable).sum()),
                    holes=listing(dict.fromkeys(names[row] for row in np.flatnonzero(~usable))),
                )
            )
        rows = np.flatnonzero(usable).tolist()
        stations: dict[str, dict[float, tuple[float, float]]] = defaultdict(dict)
        repeated = {}
        for row in rows:
            angles = (azimuths[row] % 360, table.dips[row])
            if stations[names[row]].setdefault(table.depths[row], angles) != angles:
                repeated[names[row]] = True
        if repeated:
            self._feedback.warn(
                tr(
                    "These holes have two different surveys at one depth, of which "
                    "the first is used: {holes}.",
                    holes=listing(repeated),
                )
            )
        return stations

    def _down(self, dip_of_hole: dict[str, float], dip_sign: str) -> int:
        """The sign of a downward dip. Left to guess, it takes most holes to go down."""
        if dip_sign != "auto" or not dip_of_hole:
            return 1 if dip_sign == "down_positive" else -1
        dips = np.array(list(dip_of_hole.values()))
        positive, negative = int((dips > 0).sum()), int((dips < 0).sum())
        say = self._feedback.warn if min(positive, negative) else self._feedback.info
        if positive > negative:
            say(
                tr(
                    "Positive dips are taken as down: {down:,} hole(s) go down and {up:,} up. "
                    "If that is wrong, set DIP_SIGN.",
                    down=positive,
                    up=negative,
                )
            )
            return 1
        say(
            tr(
                "Negative dips are taken as down: {down:,} hole(s) go down and {up:,} up. "
                "If that is wrong, set DIP_SIGN.",
                down=negative,
                up=positive,
            )
        )
        return -1

    def _place(self, name: str, collar: Array, survey: Array | None) -> None:
        if survey is None:
            self.paths[name] = HolePath(collar, np.zeros(1), STRAIGHT_DOWN)
            return
        tangents = directions(survey[:, 1], survey[:, 2])
        if np.abs(survey[:, 2]).max() > 90:
            self.faults[name] = "bad_survey", tr("A dip of the hole is beyond 90 degrees.")
        elif ((tangents[1:] * tangents[:-1]).sum(axis=1) < np.cos(REVERSAL)).any():
            self.faults[name] = (
                "bad_survey",
                tr("The hole turns back on itself. Check the signs of its dips."),
            )
        else:
            self.paths[name] = HolePath(collar, survey[:, 0], tangents)
