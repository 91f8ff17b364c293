"""Logs that contradict a sequence, or that a vein cannot follow plainly."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import listing
from ..estimators.sheets.picks import MOST_CONTRADICTED, logs_in_order
from ..estimators.sheets.vein import Intercepts
from ..feedback import Feedback
from ..neighbours import nearest_rows
from ..samples.cleaning import Samples
from ..samples.observations import Observations
from ..translation import tr

OUT_OF_ORDER, CUT_AGAIN, OPEN_END = "out_of_order", "vein_cut_twice", "ends_in_vein"


class Conflict(NamedTuple):
    sample: int  # its position among the model's samples
    reason: str  # a fixed word, for scripts
    used: bool  # whether the model honours it all the same


def screened(
    observations: Observations, samples: Samples, feedback: Feedback
) -> tuple[Observations, list[Conflict]]:
    """Without the samples that are out of order, if they are few."""

    def listed(points: Array, reason: str, used: bool) -> list[Conflict]:
        rows = nearest_rows(samples.points, points).tolist() if len(points) else []
        return [Conflict(row, reason, used) for row in rows]

    def where(conflicts: list[Conflict]) -> dict[str, object]:
        rows = [one.sample for one in conflicts]
        names = [name for name in dict.fromkeys(samples.hole_of_each()[rows].tolist()) if name]
        places = (", ".join(f"{at:.10g}" for at in samples.points[row].round(1)) for row in rows)
        return {"count": len(rows), "holes": listing(names or (f"({at})" for at in places))}

    if observations.mapped or not (observations.vein or observations.layers):
        return observations, []
    if observations.vein:
        cuts, name = Intercepts.of(observations, feedback), observations.names[0]
        inside = cuts.logs.points[cuts.logs.starts[cuts.runs]]
        again = listed(inside[cuts.repeated], CUT_AGAIN, True)
        ending = listed(inside[~cuts.walled.all(axis=0)], OPEN_END, True)
        if again:
            feedback.warn(
                tr(
                    "The vein '{name}' is cut more than once by: {holes}. An intercept that lies "
                    "off its sheet becomes a pod. If it is another vein, give it another name.",
                    name=name,
                    **where(again),
                )
            )
        if ending:
            feedback.warn(
                tr(
                    "The vein '{name}' has only one wall in: {holes}. It is at least as thick as "
                    "logged there.",
                    name=name,
                    **where(ending),
                )
            )
        return observations, again + ending
    logs, _, wrong = logs_in_order(observations, observations.layers, feedback)
    kept = np.delete(np.arange(len(observations.points)), logs.rows[wrong])
    few = logs.share_of(wrong) <= MOST_CONTRADICTED
    few = few and len(np.unique(observations.labels[kept])) == len(observations.names)
    conflicts = listed(logs.points[wrong], OUT_OF_ORDER, not few)
    if conflicts and few:
        feedback.warn(
            tr(
                "{count:,} sample(s) contradict the SEQUENCE and are left out, in: {holes}. "
                "CONFLICTS lists them. Check the logs, or take that unit out of SEQUENCE.",
                **where(conflicts),
            )
        )
        return observations.subset(kept), conflicts
    if conflicts:
        feedback.warn(
            tr(
                "{count:,} sample(s) contradict the SEQUENCE, in: {holes}. They are too many to "
                "leave out, so the model follows them and is not in order there. CONFLICTS lists "
                "them. Check the order, and whether the beds are overturned or faulted.",
                **where(conflicts),
            )
        )
    return observations, conflicts
