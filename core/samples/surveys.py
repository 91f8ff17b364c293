"""Survey rows, gathered by hole and completed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import listing
from ..feedback import Feedback
from ..translation import tr
from .hole_names import HoleNames

DEPTH, AZIMUTH, DIP = range(3)  # the columns of a hole's survey


@dataclass(frozen=True)
class Stations:
    """Survey rows: degrees as the table has them, and NaN where a cell is empty."""

    holes: Sequence[object]
    depths: Array
    azimuths: Array
    dips: Array
    table: str = "SURVEYS"
    named_inclination: bool = False  # which hints that the dips count from the vertical
    north: str | None = None  # "true" or "magnetic", if the header of the azimuths says so


def by_hole(stations: Stations, names: HoleNames, feedback: Feedback) -> dict[str, Array]:
    """Each hole's survey, in order of depth. Its angles may have gaps."""
    rows_of: dict[str, list[int]] = defaultdict(list)
    for row, value in enumerate(stations.holes):
        rows_of[names.of(value)].append(row)
    with np.errstate(invalid="ignore"):  # NumPy 1.20 warns of the gaps
        table = np.column_stack([stations.depths, stations.azimuths % 360, stations.dips])
    surveys, skipped, repeated = {}, {}, []
    for name, rows in rows_of.items():
        own = table[rows]
        if np.isnan(own[0, DEPTH]) and not (own[:, DEPTH] == 0).any():
            own[0, DEPTH] = 0  # a first row without a depth is the direction at the collar
        usable = (own[:, DEPTH] >= 0) & np.isfinite(own[:, AZIMUTH:]).any(axis=1)
        if not usable.all():
            skipped[name] = int((~usable).sum())
        if usable.any():
            surveys[name], disagree = one_row_a_depth(own[usable])
            repeated += [name] * disagree
    if skipped:
        feedback.warn(
            tr(
                "Skipped {count:,} survey row(s) without a depth or without any angle, in: "
                "{holes}.",
                count=sum(skipped.values()),
                holes=listing(skipped),
            )
        )
    if repeated:
        feedback.warn(
            tr(
                "These holes have two different surveys at one depth, of which "
                "the first is used: {holes}.",
                holes=listing(repeated),
            )
        )
    return surveys


def one_row_a_depth(rows: Array) -> tuple[Array, bool]:
    """The first value of each angle at each depth, and whether a later one differs."""
    _, first, place = np.unique(rows[:, DEPTH], return_index=True, return_inverse=True)
    survey = rows[first]
    if len(survey) == len(rows):
        return survey, False
    for row, at in zip(rows, place):
        survey[at] = np.where(np.isnan(survey[at]), row, survey[at])
    return survey, bool((np.abs(survey[place] - rows) > 0).any())


def without_blank_zeros(
    surveys: dict[str, Array], table: str, feedback: Feedback
) -> dict[str, Array]:
    """Azimuth 0 with dip 0 is how many databases leave a direction empty.

    It is real where other holes of the table are nearly as flat.
    """
    rows = np.concatenate(list(surveys.values()))
    flat = np.nan_to_num(rows[:, AZIMUTH:]).any(axis=1) & (np.abs(rows[:, DIP]) < 30)
    blank = {name: ~np.nan_to_num(own[:, AZIMUTH:]).any(axis=1) for name, own in surveys.items()}
    holes = [name for name, own in blank.items() if (own & (surveys[name][:, DIP] == 0)).any()]
    if flat.any() or not holes:
        return surveys
    feedback.warn(
        tr(
            "In {table}, azimuth 0 with dip 0 is taken as not measured, in {count:,} hole(s): "
            "{holes}. If they do run level and due north, set DIP_SIGN.",
            table=table,
            count=len(holes),
            holes=listing(holes),
        )
    )
    kept = {**surveys, **{name: surveys[name][~blank[name]] for name in holes}}
    return {name: own for name, own in kept.items() if len(own)}


def completed(survey: Array) -> tuple[Array | None, bool]:
    """The survey with empty angles interpolated down the hole, and whether any was.

    Dips are below the horizontal. None if an angle that is needed was never measured.
    """
    if np.isfinite(survey).all():
        return survey, False
    depths, azimuths, dips = survey.T.copy()
    has_dip, has_azimuth = np.isfinite(dips), np.isfinite(azimuths)
    if not has_dip.any():
        return None, False
    dips = np.interp(depths, depths[has_dip], dips[has_dip])
    vertical = np.abs(dips) == 90  # such a station needs no azimuth, and tells of none
    known = has_azimuth & ~vertical
    if known.any():
        turns = np.unwrap(np.radians(azimuths[known]))
        azimuths = np.degrees(np.interp(depths, depths[known], turns))
    elif not (vertical.all() or has_azimuth.any()):
        return None, False
    filled = not (has_dip.all() and (has_azimuth | vertical).all())
    return np.column_stack([depths, np.nan_to_num(azimuths), dips]), filled
