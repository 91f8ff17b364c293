"""The faults of a fitted model: what each did, and which domains it cuts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..estimators.category_settings import require_category
from ..estimators.hierarchy import Level, contest_places
from ..feedback import Feedback
from ..samples.cleaning import Samples
from ..translation import tr
from ..warps.faults.network import Network
from ..warps.faults.warp import Faulting


class FaultResult(NamedTuple):
    name: str
    sense: str  # normal, reverse, vertical, dextral, sinistral, barrier or none
    throw: float  # the greatest; positive where the side to the right of `strike` went down
    least_throw: float  # along its length
    error: float | None  # the standard one of the throw, where that was estimated
    strike_slip: float  # positive if dextral
    dip: float
    strike: float
    cuts: list[int]  # the positions of the domains that are no younger than it


def faults_that_may_cut(network: Network, levels: Sequence[Level], samples: Samples) -> Array:
    """(contest, fault)"""
    seals = []
    for fault in network.faults:
        name = fault.sealed_by and require_category("FAULTS", fault.sealed_by, samples.known)
        label = samples.names.index(name) if name in samples.names else -1
        seals.append(next((at for at, level in enumerate(levels, 1) if label in level.members), 0))
        if seals[-1] == len(levels):
            raise InputError(
                tr(
                    "'{unit}' seals the fault '{name}', so name it in HIERARCHY.",
                    unit=name,
                    name=fault.name,
                )
            )
    return np.array([np.greater(level, seals) for level, _ in contest_places(levels)])


def fault_results(
    found: Sequence[tuple[Faulting, Array]], levels: Sequence[Level], dimensions: int
) -> list[FaultResult]:
    """From the oldest contest in which each fault acts."""
    results, places = [], contest_places(levels)
    for at, fault in enumerate(found[0][0].network.faults):
        acting = [index for index, (faulting, _) in enumerate(found) if faulting.active[at]]
        moving = [index for index in acting if not found[index][0].gaps[at]]
        faulting, errors = found[(moving or acting or [-1])[-1]]
        along, surface = faulting.throws_along(at), fault.surface
        throw, least = (float(along[pick(np.abs(along))]) for pick in (np.argmax, np.argmin))
        slip = -float(faulting.strike_slips[at])
        if dimensions == 2:
            throw, least, slip = 0.0, 0.0, -throw
        if abs(slip) > abs(throw):
            sense = "dextral" if slip > 0 else "sinistral"
        elif throw:
            sense = "vertical" if surface.dip > 89.5 else "normal" if throw > 0 else "reverse"
        else:
            sense = "barrier" if acting else "none"
        youngest = places[(acting or [-1])[0]][0]
        cuts = sorted(label for level in levels[youngest - 1 :] for label in level.members)
        error = None if math.isnan(errors[at]) or not throw else float(errors[at])
        strike = math.degrees(math.atan2(*surface.strike[:2])) % 360
        dip = surface.dip if dimensions == 3 else 90.0
        results.append(
            FaultResult(fault.name, sense, throw, least, error, slip + 0.0, dip, strike, cuts)
        )
    return results


def sense_label(sense: str) -> str:
    return {
        "normal": tr("normal"),
        "reverse": tr("reverse"),
        "vertical": tr("vertical"),
        "dextral": tr("dextral"),
        "sinistral": tr("sinistral"),
        "barrier": tr("barrier"),
        "none": tr("no offset"),
    }[sense]


def report_faults(results: Sequence[FaultResult], feedback: Feedback) -> None:
    def length(value: float, digits: int = 3) -> str:
        return feedback.length(float(f"{abs(value):.{digits}g}"))

    for one in results:
        if one.sense == "none":
            text = tr(
                "Fault {name}: the samples show no offset, or lie on only one side, so it changes "
                "nothing. If you know its throw, give it.",
                name=one.name,
            )
        elif one.sense == "barrier":
            text = tr(
                "Fault {name}: its two sides cannot be matched, so it is a barrier.", name=one.name
            )
        else:
            text = tr("Fault {name}: {sense}.", name=one.name, sense=sense_label(one.sense))
        if one.throw:
            text += " " + tr(
                "Throw: {throw}, down towards {azimuth:03.0f}°.",
                throw=length(one.throw) + (f" ± {length(one.error, 1)}" if one.error else ""),
                azimuth=(one.strike + math.copysign(90, one.throw)) % 360,
            )
        if abs(one.least_throw) < 0.9 * abs(one.throw):
            text += " " + tr("Along the fault it falls to {throw}.", throw=length(one.least_throw))
        if one.strike_slip:
            text += " " + tr("Offset along it: {slip}.", slip=length(one.strike_slip))
        feedback.info(text)
