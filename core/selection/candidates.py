"""The estimators that the automatic choice tries.

Each is made from the search, and from a fold whose errors must have no say, if that is to score it.
A function may decline, by giving None.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Optional

from ..estimators.estimator import Estimator
from ..estimators.local.estimator import LocalDistance
from ..estimators.signed_distance import ISOTROPIC, SignedDistance
from ..estimators.tipping import Indicators
from ..estimators.warped import Warped
from ..interpolation.anisotropy import Anisotropy
from ..translation import tr
from .search import Search
from .warp_search import Flattening

Candidate = Callable[[Search, Optional[int]], Optional[Estimator]]


def isotropic(search: Search, blind: int | None = None) -> Estimator:
    return ISOTROPIC


def overall(search: Search, blind: int | None = None) -> Estimator:
    return SignedDistance("global", Anisotropy.rounded(search.overall(blind)))


def by_category(search: Search) -> Estimator | None:
    own = {
        search.observations.names[side]: Anisotropy.rounded(transform)
        for side, transform in search.by_category().items()
    }
    shared = Anisotropy.rounded(search.overall())
    return SignedDistance("by_category", shared, own) if own else None


def depth(search: Search, blind: int | None) -> Estimator | None:
    return _flat_distances(search, search.below_ground(blind), "depth")


def unfolded(search: Search, blind: int | None) -> Estimator | None:
    return _flat_distances(search, search.unfolded(blind), "unfolded")


def sequence(search: Search, blind: int | None) -> Estimator | None:
    return search.stack


def local(search: Search, blind: int | None) -> Estimator | None:
    if not search.may_bend or search.settled:
        return None
    return LocalDistance(Anisotropy.rounded(search.clear_transform(blind)))


def indicators(search: Search, blind: int | None) -> Estimator | None:
    if search.observations.layers:  # they know no order
        return None
    return Indicators(Anisotropy.rounded(search.overall(blind)))


def depth_indicators(search: Search, blind: int | None) -> Estimator | None:
    found = search.below_ground(blind)
    if found is None or search.observations.layers:
        return None
    flat = Indicators(Anisotropy.rounded(found.transform))
    return Warped(found.warp, flat, "depth_indicators", search.observations.checksum)


def _flat_distances(search: Search, found: Flattening | None, kind: str) -> Estimator | None:
    if found is None:
        return None
    flat = SignedDistance("global", Anisotropy.rounded(found.transform))
    return Warped(found.warp, flat, kind, search.observations.checksum)


# The first is what the blend keeps to where the evidence is weak.
CANDIDATES: list[Candidate] = [isotropic, overall, depth, unfolded, sequence]
# These are nothing on the samples, so they can only join a blend.
TIPPING: list[Candidate] = [indicators, depth_indicators]
# These meet the blend of the others, on fewer holes.
SLOW: list[Candidate] = [local]


def kind_label(kind: str) -> str:
    return {
        "isotropic": tr("isotropic"),
        "global": tr("global"),
        "depth": tr("depth below ground"),
        "unfolded": tr("unfolded"),
        "sequence": tr("sequence"),
        "local": tr("local"),
        "indicators": tr("indicators"),
        "depth_indicators": tr("indicators by depth"),
    }.get(kind, kind)
