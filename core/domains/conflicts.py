"""Logs that contradict a sequence, or that a vein cannot follow plainly."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import listing
from ..estimators.estimator import Fitted
from ..estimators.sheets.picks import MOST_CONTRADICTED, logs_in_order
from ..estimators.sheets.vein import Intercepts
from ..feedback import Feedback
from ..neighbours import nearest_rows
from ..samples.cleaning import Samples
from ..samples.observations import Observations
from ..samples.passages import Passages
from ..samples.suspicions import position_text
from ..translation import tr
from ..warps.faults.cutting import cut_holes, unfaulted
from ..warps.faults.network import Network

OUT_OF_ORDER, CUT_AGAIN, OPEN_END = "out_of_order", "vein_cut_twice", "ends_in_vein"
BESIDE_FAULT, LONE_SPLIT = "beside_fault", "lone_split"


class Conflict(NamedTuple):
    sample: int  # its position among the model's samples
    reason: str  # a fixed word, for scripts
    used: bool  # whether the model honours it all the same


def screened(
    real: Observations, network: Network | None, samples: Samples, feedback: Feedback
) -> tuple[Observations, list[Conflict]]:
    """Without the samples that are out of order, if they are few."""
    listed, where = partial(_listed, samples), partial(_where, samples)
    if real.mapped or not (real.vein or real.layers):
        return real, []
    # What a fault repeats is no contradiction.
    observations = unfaulted(real, network, feedback) if network else real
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
        return real, again + ending
    logs, _, wrong = logs_in_order(observations, observations.layers, feedback)
    lone = listed(_lone_splits(logs.subset(~wrong), observations.host), LONE_SPLIT, True)
    if lone:
        feedback.warn(
            tr(
                "A seam is logged twice, far apart, in only: {holes}. It is modelled as split there. "
                "Check that one of the two is not another seam.",
                **where(lone),
            )
        )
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
        return real.subset(
            np.delete(np.arange(len(real.points)), nearest_rows(real.points, logs.points[wrong]))
        ), conflicts + lone
    if conflicts:
        feedback.warn(
            tr(
                "{count:,} sample(s) contradict the SEQUENCE, in: {holes}. They are too many to "
                "leave out, so the model follows them and is not in order there. CONFLICTS lists "
                "them. Check the order, and whether the beds are overturned or faulted.",
                **where(conflicts),
            )
        )
    return real, conflicts + lone


def _lone_splits(logs: Passages, host: int | None) -> Array:
    """Where a seam's parting is far wider than in any other hole."""
    sides, holes = logs.sides[logs.starts], logs.holes[logs.starts]
    partings = 1 + np.flatnonzero(
        (sides[1:-1] == host) & (sides[:-2] == sides[2:]) & (holes[:-2] == holes[2:])
    )
    found = []
    for seam in np.unique(sides[partings + 1]):
        own = partings[sides[partings + 1] == seam]
        own = own[np.argsort(-logs.lengths[own])]
        usual = np.r_[logs.lengths[own[1:2]], np.median(logs.lengths[sides == seam])].max()
        found += [own[0] + 1] * bool(logs.lengths[own[0]] > 3 * usual)
    return logs.points[logs.starts[np.array(found, dtype=int)]]


def beside_faults(
    fit: Fitted, network: Network, samples: Samples, feedback: Feedback
) -> list[Conflict]:
    """The samples that a fault, as it is drawn, puts on its wrong side."""
    observations = fit.observations
    rows = np.flatnonzero(cut_holes(observations, network, feedback)[1])
    if not len(rows):
        return []
    found = observations.winners(
        fit.fields.at_points(observations.points[rows], True, feedback.quiet())
    )
    conflicts = _listed(
        samples,
        observations.points[rows[found != observations.labels[rows, 0]]],
        BESIDE_FAULT,
        False,
    )
    if conflicts:
        feedback.warn(
            tr(
                "{count:,} sample(s) beside a fault are not honoured, in: {holes}. The fault probably "
                "lies a little to one side there. CONFLICTS lists them; FAULT_PICKS can place it.",
                **_where(samples, conflicts),
            )
        )
    return conflicts


def _listed(samples: Samples, points: Array, reason: str, used: bool) -> list[Conflict]:
    rows = nearest_rows(samples.points, points).tolist() if len(points) else []
    return [Conflict(row, reason, used) for row in rows]


def _where(samples: Samples, conflicts: list[Conflict]) -> dict[str, object]:
    rows = np.array([one.sample for one in conflicts])
    places = map(position_text, samples.points[rows].round(1))
    return {"count": len(rows), "holes": listing(samples.holes_of(rows) or places)}
