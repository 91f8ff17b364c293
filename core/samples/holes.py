"""Collar and survey tables, joined into a path for each hole."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ..arrays import Array
from ..errors import require_choice
from ..feedback import LOGGING, Feedback
from ..translation import tr
from .categories import category_name
from .desurvey import HolePath, WedgePath, directions
from .dip_conventions import (
    DIP_SIGNS,
    DipEvidence,
    below_horizontal,
    likeliest_convention,
    report_convention,
)
from .hole_names import HoleNames, counted
from .surveys import (
    AZIMUTH,
    DEPTH,
    DIP,
    Stations,
    by_hole,
    completed,
    one_row_a_depth,
    without_blank_zeros,
)

SHARP_TURN = np.radians(45)
REVERSAL = np.radians(170)
STRAIGHT_DOWN = np.array([[0.0, 0.0, -1.0]])


class Holes:
    """`paths` has the holes that can be placed; `faults` says why each other one cannot."""

    def __init__(
        self,
        names: Iterable[object],
        collars: Array,
        stations: Sequence[Stations] = (),
        dip_sign: str = "auto",
        feedback: Feedback = LOGGING,
        *,
        logged: Mapping[str, tuple[float, float]] | None = None,
        parents: Mapping[str, object] | None = None,
        compass: Array | None = None,
    ) -> None:
        """Where several tables of `stations` have a hole at one depth, the first table wins.

        `logged` has the depths at which each log starts and ends, and `parents` the hole that each
        wedge leaves. `compass` has, for each collar, the matrix from (east, north) to (x, y).
        """
        require_choice("DIP_SIGN", dip_sign, DIP_SIGNS)
        listed = [category_name(name) for name in names]
        self._feedback = feedback
        self.names = HoleNames(listed, feedback)
        self.paths: dict[str, HolePath] = {}
        self.faults: dict[str, tuple[str, str]] = {}
        self._logged = {self.names.of(name): span for name, span in (logged or {}).items()}
        self._compass = {} if compass is None else dict(zip(listed, compass))
        self._collars = self._distinct_collars(listed, collars)
        self._parents = {
            name: self.names.of(parent)
            for name, parent in (parents or {}).items()
            if self.names.of(parent) not in ("", name)
        }
        self._surveys = self._completed(self._merged(stations, dip_sign))
        self._find_wedges()
        for name in self._collars:
            feedback.check()
            self._place(name, ())
        if holes := [name for name in self.paths if name not in self._surveys]:
            self._feedback.warn(
                tr(
                    "{count:,} hole(s) have no survey and are taken as vertical: {holes}.",
                    **counted(holes),
                )
            )
        if holes := [name for name, path in self.paths.items() if path.doglegs.max() > SHARP_TURN]:
            self._feedback.warn(
                tr(
                    "{count:,} hole(s) turn by more than 45 degrees between two stations. "
                    "Check their surveys: {holes}.",
                    **counted(holes),
                )
            )

    def _distinct_collars(self, names: Sequence[str], collars: Array) -> dict[str, Array]:
        """A hole may have several rows, of which some leave its place empty."""
        found: dict[str, Array] = {}
        for name, collar in zip(names, collars):
            if not name:
                self._feedback.warn(tr("Collars without a hole name are skipped."))
                continue
            earlier = found.get(name, collar)
            found[name] = np.where(np.isnan(earlier), collar, earlier)
            if (np.abs(earlier - collar) > 0).any():
                self.faults[name] = (
                    "bad_collar",
                    tr("The hole has several collars in different places."),
                )
        return found

    def _merged(self, tables: Sequence[Stations], dip_sign: str) -> dict[str, Array]:
        """Each hole's survey, with dips below the horizontal. Each table has its own convention."""
        found: dict[str, Array] = {}
        self._first_depths: dict[str, float] = {}
        for table in tables:
            surveys = by_hole(table, self.names, self._feedback)
            strays = [name for name in surveys if name not in self._collars]
            if strays:
                self._feedback.warn(
                    tr("Surveys of {count:,} hole(s) have no collar: {holes}.", **counted(strays))
                )
            self.names.warn_of_lookalikes(strays)
            surveys = {name: own for name, own in surveys.items() if name in self._collars}
            for name, own in self._in_true_dips(table, surveys, dip_sign, found).items():
                self._first_depths.setdefault(name, own[0, DEPTH])
                found[name] = one_row_a_depth(np.r_[found[name], own])[0] if name in found else own
        return found

    def _in_true_dips(
        self, table: Stations, surveys: dict[str, Array], dip_sign: str, earlier: dict[str, Array]
    ) -> dict[str, Array]:
        evidence = self._evidence(table, surveys)
        if evidence is None:
            return surveys
        convention = _agreeing(surveys, earlier) or dip_sign
        if convention == "auto":
            # Rows of 0, 0 are blanks or vertical holes; either way they tell nothing.
            telling = {name: own for name, own in surveys.items() if own[:, AZIMUTH:].any()}
            convention = likeliest_convention(self._evidence(table, telling) or evidence)
        if dip_sign == "auto" and convention != "from_vertical":
            surveys = without_blank_zeros(surveys, table.table, self._feedback)
        report_convention(table.table, convention, evidence, dip_sign == "auto", self._feedback)
        return {
            name: np.c_[own[:, :DIP], below_horizontal(own[:, DIP], convention)]
            for name, own in surveys.items()
        }

    def _evidence(self, table: Stations, surveys: dict[str, Array]) -> DipEvidence | None:
        rows, names = [], []
        for name, own in surveys.items():
            dips = own[np.isfinite(own[:, DIP]), DIP]
            # The last station may be far beyond the hole's end, so the log says more.
            length = self._logged[name][1] if name in self._logged else own[-1, DEPTH]
            if len(dips):
                weight = max(length, 1) if name in self._logged or not self._logged else 1
                names.append(name)
                rows.append((dips[0], dips[-1], weight, self._collars[name][2]))
        if not rows:
            return None
        first, last, lengths, heights = np.array(rows).T
        highest = np.fmax.reduce([collar[2] for collar in self._collars.values()])
        headroom = np.nan_to_num(highest - heights, nan=np.inf)
        azimuths = np.concatenate([own[:, AZIMUTH] for own in surveys.values()])
        aimed = bool(np.nan_to_num(azimuths).any())
        return DipEvidence(names, aimed, first, last, lengths, headroom, table.named_inclination)

    def _completed(self, surveys: dict[str, Array]) -> dict[str, Array]:
        results = {name: completed(own) for name, own in surveys.items()}
        if holes := [name for name, (_, filled) in results.items() if filled]:
            self._feedback.warn(
                tr(
                    "In {count:,} hole(s), an empty azimuth or dip is taken from the stations above "
                    "and below it: {holes}.",
                    **counted(holes),
                )
            )
        if holes := [name for name, (own, _) in results.items() if own is None]:
            self._feedback.warn(
                tr(
                    "The surveys of {count:,} hole(s) have no azimuth or no dip at all, and are not "
                    "used: {holes}.",
                    **counted(holes),
                )
            )
        return {name: own for name, (own, _) in results.items() if own is not None}

    def _find_wedges(self) -> None:
        """A hole that is neither surveyed nor logged near a collar that it shares is a wedge."""
        at_collar: dict[tuple[float, ...], list[str]] = {}
        for name, collar in self._collars.items():
            at_collar.setdefault(tuple(collar), []).append(name)
        found, doubtful = [], []
        for sharing in (names for names in at_collar.values() if len(names) > 1):
            for name in sharing:
                start, end = self._logged.get(name, (0, 0))
                kickoff = self._first_depths.get(name, 0)
                if name in self._parents or min(start, kickoff) <= 0.1 * end or not end:
                    continue
                stems = [other for other in sharing if _extends(name, other)]
                if stems:
                    self._parents[name] = max(stems, key=len)
                    found.append(f"{name} ({self._parents[name]})")
                else:
                    doubtful.append(f"{name} ({self._feedback.length(kickoff)})")
        if found:
            self._feedback.warn(
                tr(
                    "{count:,} hole(s) are taken as wedges, and follow the hole in brackets down to "
                    "their first survey: {holes}. If that is wrong, set PARENT_FIELD.",
                    **counted(found),
                )
            )
        if doubtful:
            self._feedback.warn(
                tr(
                    "{count:,} hole(s) share a collar and have their first survey far down, and are "
                    "taken as straight above it: {holes}. If they are wedges, set PARENT_FIELD.",
                    **counted(doubtful),
                )
            )

    def _place(self, name: str, wedges: tuple[str, ...]) -> None:
        """`wedges` are the holes that wait for this one."""
        if name in self.paths or name in self.faults:
            return
        survey, parent = self._surveys.get(name), self._parents.get(name)
        collar, kickoff = self._collars[name], self._first_depths.get(name, 0)
        if parent in self._collars and parent not in (*wedges, name):
            self._place(parent, (*wedges, name))
        if parent in self.paths:
            collar = self.paths[parent].at(np.zeros(1))[0] if np.isnan(collar).any() else collar
            if name not in self._compass or np.isnan(self._compass[name]).any():
                self._compass[name] = self._compass.get(parent, np.eye(2))
        elif parent:
            self._feedback.warn(
                tr(
                    "The parent '{parent}' of hole '{hole}' cannot be placed, so only the hole's "
                    "own survey is used.",
                    parent=parent,
                    hole=name,
                )
            )
        if np.isnan(collar[:2]).any():
            return
        if np.isnan(collar[2]):
            self.faults[name] = (
                "bad_collar",
                tr("The collar has no elevation. Fill it in, or give TOPOGRAPHY."),
            )
        elif survey is None:
            self.paths[name] = self.paths.get(parent or "") or HolePath(
                collar, np.zeros(1), STRAIGHT_DOWN
            )
        elif parent in self.paths and kickoff > 0:
            own = survey[survey[:, DEPTH] >= kickoff]
            if (tangents := self._tangents(name, own)) is not None:
                self.paths[name] = WedgePath(self.paths[parent], own[:, DEPTH], tangents)
        elif (tangents := self._tangents(name, survey)) is not None:
            self.paths[name] = HolePath(collar, survey[:, DEPTH], tangents)

    def _tangents(self, name: str, survey: Array) -> Array | None:
        tangents = directions(survey[:, AZIMUTH], survey[:, DIP])
        if np.abs(survey[:, DIP]).max() > 90:
            self.faults[name] = "bad_survey", tr("A dip of the hole is beyond 90 degrees.")
        elif ((tangents[1:] * tangents[:-1]).sum(axis=1) < np.cos(REVERSAL)).any():
            self.faults[name] = (
                "bad_survey",
                tr("The hole turns back on itself. Check the signs of its dips."),
            )
        else:
            tangents[:, :2] = tangents[:, :2] @ self._compass.get(name, np.eye(2)).T
            return tangents
        return None


def _extends(name: str, stem: str) -> bool:
    """DH1A and DH1-W2 extend DH1, but DH10 is another hole."""
    return (
        name != stem and name.startswith(stem) and not name[len(stem) - 1 : len(stem) + 1].isdigit()
    )


def _agreeing(surveys: dict[str, Array], earlier: dict[str, Array]) -> str | None:
    """The convention under which holes start as a table that is already settled has them."""
    shared = [name for name in surveys if name in earlier and surveys[name][0, AZIMUTH:].any()]
    own, theirs = (np.array([one[name][0, DIP] for name in shared]) for one in (surveys, earlier))
    known = np.isfinite(own + theirs)
    if not known.any():
        return None
    return min(
        DIP_SIGNS[1:], key=lambda name: np.abs(below_horizontal(own, name) - theirs)[known].sum()
    )
