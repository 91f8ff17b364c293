"""The ground as a DEM has it, checked against the tops of the holes."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Array
from ..errors import listing
from ..feedback import Feedback
from ..lengths import FOOT, METRE, LengthUnit
from ..translation import tr
from .cleaning import Samples
from .grouping import recognise_holes

TOLERANCE = 5.0  # metres by which a collar and a DEM commonly differ


class Ground:
    def __init__(
        self,
        read: Callable[[Array], Array],
        stated: LengthUnit | None,
        map_unit: LengthUnit,
        feedback: Feedback,
    ) -> None:
        """`read` gives the DEM's own values at places in plan, and NaN where it has none."""
        self._read, self._stated, self._map_unit, self._feedback = read, stated, map_unit, feedback
        self._unit = stated or map_unit
        self._tolerance = TOLERANCE * map_unit.per(METRE)

    def heights(self, places: Array) -> Array:
        """In the map's unit."""
        return self._read(places[:, :2]) * self._map_unit.per(self._unit)

    def check_collars(self, collars: Array, names: Sequence[str]) -> None:
        gaps = self._compare(collars, tr("a collar"))
        worst = [row for row in np.argsort(-np.abs(gaps)) if abs(gaps[row]) > self._tolerance]
        if worst:
            length = self._feedback.length
            self._feedback.warn(
                tr(
                    "{count:,} collar(s) are more than {limit} above (+) or below (-) TOPOGRAPHY: "
                    "{holes}. They keep their own elevations. Unless they are underground, check "
                    "the datum and the unit of both.",
                    count=len(worst),
                    limit=length(round(self._tolerance)),
                    holes=listing(
                        (
                            f"{names[row]} ({'+' * bool(gaps[row] < 0)}{length(round(-gaps[row], 1))})"
                            for row in worst
                        ),
                        8,
                    ),
                )
            )

    def check_samples(self, samples: Samples) -> None:
        points, labels = samples.points[: samples.observed], samples.labels[: samples.observed]
        holes = recognise_holes(points, self._feedback) if samples.holes is None else samples.holes
        downward = np.argsort(-points[:, 2])
        tops = points[downward[np.unique(holes[downward], return_index=True)[1]]]
        gaps = self._compare(tops, tr("the highest sample of a hole"))
        if not np.isfinite(gaps).any():
            return
        length, depth = self._feedback.length, float(np.ptp(points[:, 2]))
        tolerance = min(self._tolerance, depth / 10)
        rises = np.nan_to_num(points[:, 2] - self.heights(points))
        above = np.bincount(labels[rises > 0], minlength=len(samples.names))
        totals = np.bincount(labels, minlength=len(samples.names))
        lost = [name for name, some, all_ in zip(samples.names, above, totals) if some == all_ > 0]
        if lost or rises.max() > tolerance:
            message = tr(
                "{count:,} of {total:,} samples lie above TOPOGRAPHY, by up to {most}, and the "
                "model is cut away there. Check the datum and the unit of both.",
                count=int(above.sum()),
                total=len(points),
                most=length(round(rises.max(), 1)),
            )
            if lost:
                message += " " + tr("That removes every sample of: {names}.", names=listing(lost))
            self._feedback.warn(message)
        elif np.nanmin(gaps) > max(tolerance, depth / 10):
            self._feedback.warn(
                tr(
                    "TOPOGRAPHY is at least {least} above the top of every hole, and the model "
                    "fills that gap with whatever is uppermost. Unless the holes are underground, "
                    "check the datum and TOPOGRAPHY_UNIT.",
                    least=length(round(np.nanmin(gaps), 1)),
                )
            )

    def _compare(self, tops: Array, what: str) -> Array:
        """How far the ground is above each point, once its unit is settled."""
        gaps = np.full(len(tops), np.nan)
        placed = np.isfinite(tops).all(axis=1)
        values = self._read(tops[placed, :2])
        known = np.isfinite(values)
        if self._stated is None and known.any():
            self._infer_unit(values[known], tops[placed, 2][known])
        self._feedback.info(
            tr("Heights of TOPOGRAPHY are taken to be in {unit}.", unit=self._unit.symbol)
        )
        gaps[placed] = values * self._map_unit.per(self._unit) - tops[placed, 2]
        if known.any():
            self._feedback.info(
                tr(
                    "TOPOGRAPHY is typically {median} above {what}; that ranges from "
                    "{low} to {high} over {count:,} hole(s).",
                    what=what,
                    **{
                        name: self._feedback.length(round(np.nanpercentile(gaps, rank), 1) + 0.0)
                        for name, rank in (("low", 0), ("median", 50), ("high", 100))
                    },
                    count=int(known.sum()),
                )
            )
        return gaps

    def _infer_unit(self, values: Array, heights: Array) -> None:
        """Feet for metres, or the reverse, if that takes away nearly all of a large misfit."""

        def misfit(unit: LengthUnit) -> float:
            return float(np.median(np.abs(values * self._map_unit.per(unit) - heights)))

        best, before = min((METRE, FOOT), key=misfit), misfit(self._unit)
        if before > self._tolerance and misfit(best) < before / 50:
            self._unit = best
            self._feedback.warn(
                tr(
                    "TOPOGRAPHY is {gap} off the tops of the holes, but fits them if its heights "
                    "are in {unit}, so it is converted. If that is wrong, set TOPOGRAPHY_UNIT.",
                    gap=self._feedback.length(round(before)),
                    unit=best.symbol,
                )
            )
