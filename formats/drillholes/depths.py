"""From the limits that a log gives, to a top and a base down the hole for each interval."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from ...core.arrays import Array
from ...core.errors import require_choice
from ...core.feedback import Feedback
from ...core.samples.hole_names import counted
from ...core.samples.holes import Holes
from ...core.translation import tr
from ..units import Units, report_conversion
from .logs import BASE, EITHER, THICKNESS, TOP, Log
from .options import DEPTHS_AS, DrillholeOptions

OPEN_END = 0.01  # of a hole's depth: as far as a last top is trusted where no end is known


class Depths:
    """The log's limits in the map's unit, as depths or as elevations."""

    def __init__(
        self,
        log: Log,
        collar_heights: Mapping[str, float],
        units: Units,
        options: DrillholeOptions,
        feedback: Feedback,
    ) -> None:
        require_choice("DEPTHS_AS", options.depths_as, DEPTHS_AS)
        self._feedback, self._heights, self._garbled = feedback, collar_heights, log.garbled
        rows_of = defaultdict(list)
        for row, hole in enumerate(log.holes):
            rows_of[hole].append(row)
        self._rows = {hole: np.array(rows) for hole, rows in rows_of.items()}
        as_elevations = {
            kind: units.to_map(unit) * log.limits[kind] for kind, unit in log.units.items()
        }
        self._elevations = options.depths_as == "elevations" or (
            options.depths_as == "auto"
            and (log.named_elevations or self._look_like_elevations(as_elevations))
        )
        self.unit = None if self._elevations else log.unit  # that depths elsewhere may share
        if self._elevations:
            self._limits = as_elevations
            (
                feedback.info
                if options.depths_as != "auto" or log.named_elevations
                else feedback.warn
            )(
                tr(
                    "The limits of the intervals are taken as elevations, not depths. If that is "
                    "wrong, set DEPTHS_AS."
                )
            )
            return
        self._limits = {}
        for kind, values in log.limits.items():
            unit = options.depth_unit or log.units[kind] or log.unit or units.map
            report_conversion(tr("Depths"), "INTERVALS", unit, units, feedback)
            self._limits[kind] = values * units.to_map(unit)
        if not (options.depth_unit or log.unit) and units.to_map() != 1:
            feedback.warn(
                tr(
                    "The elevations are in {elevation}, but the depths state no unit and are taken "
                    "to be in {unit}. If that is wrong, set DEPTH_UNIT.",
                    elevation=units.elevation.symbol,
                    unit=units.map.symbol,
                )
            )
        known = np.concatenate(list(self._limits.values()))
        if not (known > 0).any() and (known < 0).any():
            feedback.warn(
                tr("The depths of the intervals are all negative, and their sign is dropped.")
            )
            self._limits = {kind: np.abs(values) for kind, values in self._limits.items()}

    @property
    def lack_a_base(self) -> bool:
        return BASE not in self._limits or bool(np.isnan(self._limits[BASE]).any())

    def spans(self) -> dict[str, tuple[float, float]]:
        """About where each log starts and ends, before the paths of the holes are known."""
        marks = _marks(self._limits)
        spans = {}
        for hole, rows in self._rows.items():
            own = (
                np.cumsum(self._limits[THICKNESS][rows])
                if marks is None
                else marks[:, rows].ravel()
            )
            own = self._heights.get(hole, np.nan) - own if self._elevations else own
            own = own[np.isfinite(own)]
            if len(own):
                spans[hole] = (own.min() if TOP in self._limits else 0.0, own.max())
        return spans

    def intervals(self, holes: Holes, ends: Mapping[str, float]) -> tuple[Array, Array]:
        """Tops and bases. `ends` has the length of the holes, as far as the collars give it."""
        limits = self._along(holes) if self._elevations else dict(self._limits)
        if EITHER in limits:
            limits = {self._top_or_base(limits[EITHER]): limits[EITHER]}
        empty = np.full(len(next(iter(limits.values()))), np.nan)
        tops, bases, thickness = (limits.get(kind, empty).copy() for kind in (TOP, BASE, THICKNESS))
        tops, bases = (
            np.where(np.isnan(tops), bases - thickness, tops),
            np.where(np.isnan(bases), tops + thickness, bases),
        )
        filled, open_ended = [], []
        for hole, rows in self._rows.items():
            if np.isfinite(tops[rows] + bases[rows]).all():
                continue
            if list(limits) == [THICKNESS]:
                bases[rows] = np.cumsum(thickness[rows])
            rows = rows[(np.isfinite(tops[rows]) | np.isfinite(bases[rows])) & ~self._garbled[rows]]
            # By top, or else just above the row that starts at its base.
            order = np.lexsort(
                (np.isfinite(tops[rows]), np.where(np.isnan(tops[rows]), bases[rows], tops[rows]))
            )
            rows = rows[order]
            if not len(rows):
                continue
            filled.append(hole)
            tops[rows] = np.where(np.isnan(tops[rows]), np.r_[0, bases[rows[:-1]]], tops[rows])
            end, last = ends.get(hole, np.nan), tops[rows[-1]]
            if np.isnan(bases[rows[-1]]) and not end > last:
                end = last * (1 + OPEN_END)
                open_ended.append(hole)
            bases[rows] = np.where(np.isnan(bases[rows]), np.r_[tops[rows[1:]], end], bases[rows])
        self._report(filled, open_ended, TOP in limits and BASE in limits)
        return tops, bases

    def _report(self, filled: list[str], open_ended: list[str], has_both: bool) -> None:
        if filled:
            (self._feedback.warn if has_both else self._feedback.info)(
                tr(
                    "In {count:,} hole(s), an interval without a top starts where the one above "
                    "ends, or at the collar, and one without a base ends where the next starts: "
                    "{holes}.",
                    **counted(filled),
                )
            )
        if open_ended:
            self._feedback.warn(
                tr(
                    "In {count:,} hole(s) the last unit has no base, so it is sampled only just "
                    "below its top: {holes}. To sample it all, add total_depth to the collars.",
                    **counted(open_ended),
                )
            )

    def _along(self, holes: Holes) -> dict[str, Array]:
        limits = {kind: values.copy() for kind, values in self._limits.items()}
        for hole, rows in self._rows.items():
            path = holes.paths.get(hole)
            if path is not None:
                for kind in set(limits) - {THICKNESS}:
                    limits[kind][rows] = path.depths_at(limits[kind][rows])
        return limits

    def _top_or_base(self, depths: Array) -> str:
        """A single column of depths holds tops if the logs start at 0, as no base can."""
        starts = [np.fmin.reduce(depths[rows]) < 1e-3 for rows in self._rows.values()]
        tops = np.mean(starts) > 0.5
        self._feedback.warn(
            tr(
                "The one depth of each interval is taken as its top. If it is the base, set TO_FIELD."
            )
            if tops
            else tr(
                "The one depth of each interval is taken as its base. If it is the top, set FROM_FIELD."
            )
        )
        return TOP if tops else BASE

    def _look_like_elevations(self, limits: dict[str, Array]) -> bool:
        """They fall down the log, from the collar's height or a plausible way below it."""
        marks = _marks(limits)
        if marks is None:
            return False
        if len(marks) == 2 and not (marks[0] > marks[1]).sum() > (marks[0] < marks[1]).sum():
            return False
        votes, falling = [], []
        for hole, rows in self._rows.items():
            own, collar = marks[:, rows].T.ravel(), self._heights.get(hole, np.nan)
            own = own[np.isfinite(own)]
            if len(own) > 1 and np.isfinite(collar):
                falls = len(marks) == 2 or own[0] > own[-1]
                slack = 0.1 * np.ptp(own)
                at_collar = abs(own.max() - collar) <= slack
                # Negative depths start at 0, and depths with from and to swapped end there.
                from_zero = 0 in (own.min(), own.max())
                beneath = own.min() < 0 or (len(marks) == 2 and own.max() > collar / 2)
                votes.append(
                    falls and (at_collar or (beneath and own.max() < collar and not from_zero))
                )
                falling.append(falls)
        if len(marks) == 1 and sum(votes) <= len(votes) / 2 < sum(falling):
            self._feedback.warn(
                tr(
                    "The limits fall down the rows of the log, and are taken as depths that are "
                    "listed from the bottom up. If they are elevations, set DEPTHS_AS."
                )
            )
        return bool(votes) and bool(np.mean(votes) > 0.5)


def _marks(limits: Mapping[str, Array]) -> Array | None:
    """The limits that are positions: a row for the tops and one for the bases, or a single row."""
    rows = [limits[kind] for kind in (TOP, BASE, EITHER) if kind in limits]
    return np.array(rows) if rows else None
