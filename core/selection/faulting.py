"""What each fault does in one contest: it offsets the beds, parts its two sides, or does nothing."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..samples.observations import Observations
from ..warps.faults.cutting import unfaulted
from ..warps.faults.network import Network
from ..warps.faults.warp import Faulting
from .barriers import with_barriers
from .throws import matched


def found_faulting(
    observations: Observations, network: Network, cutting: Array, oldest: bool, feedback: Feedback
) -> tuple[Faulting, Array]:
    """And the standard error of each throw; NaN where none was estimated.

    `cutting` says which faults may act. The `oldest` contest takes a given throw whatever its
    samples show; a younger one, only if they show an offset too.
    """
    pieces = unfaulted(observations, network, feedback)
    found = matched(pieces, network, feedback)
    faulting, errors = found or (Faulting.none(network), np.full(len(cutting), np.nan))
    throws = faulting.throws.copy()
    for at, fault in enumerate(network.faults):
        if (
            fault.throw is not None
            and observations.dimensions == 3
            and (oldest or throws[at].any())
        ):
            # Maps often give a throw without its sense.
            sense = np.sign(throws[at, 0]) if fault.throw > 0 else 0
            throws[at], errors[at] = (fault.throw * (sense or 1), 0, 0), np.nan
    faulting = replace(faulting, throws=throws)
    if not (found and observations.mapped):
        faulting = with_barriers(observations, faulting, found is None, feedback)
    kept = (
        faulting.throws * cutting[:, None],
        faulting.strike_slips * cutting,
        faulting.gaps * cutting,
    )
    return Faulting(network, *kept), errors
