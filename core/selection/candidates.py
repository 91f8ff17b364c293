"""The estimators that the automatic choice tries. Each function may decline, by giving None."""

from __future__ import annotations

from collections.abc import Callable
from typing import Optional

from ..estimators.estimator import Estimator
from ..estimators.local.estimator import LocalDistance
from ..estimators.signed_distance import ISOTROPIC, SignedDistance
from ..estimators.warped import Warped
from ..interpolation.anisotropy import Anisotropy
from ..translation import tr
from .search import Search

Candidate = Callable[[Search], Optional[Estimator]]


def isotropic(search: Search) -> Estimator:
    return ISOTROPIC


def overall(search: Search) -> Estimator:
    return SignedDistance("global", Anisotropy.rounded(search.overall[0]))


def by_category(search: Search) -> Estimator | None:
    own = {} if search.settled else search.by_category()
    named = {search.observations.names[side]: Anisotropy.rounded(one) for side, one in own.items()}
    return (
        SignedDistance("by_category", Anisotropy.rounded(search.overall[0]), named) if own else None
    )


def unfolded(search: Search) -> Estimator | None:
    if (found := search.unfolded) is None:
        return None
    flat = SignedDistance("global", Anisotropy.rounded(found.transform))
    return Warped(found.unfolding, flat, "unfolded", search.observations.checksum)


def local(search: Search) -> Estimator | None:
    if not search.may_bend or search.settled:
        return None
    return LocalDistance(Anisotropy.rounded(search.clear_transform))


# The simplest first: each must outdo all before it.
CANDIDATES: list[Candidate] = [isotropic, overall, by_category, unfolded, local]


def kind_label(kind: str) -> str:
    return {
        "isotropic": tr("isotropic"),
        "global": tr("global"),
        "by_category": tr("global by category"),
        "unfolded": tr("unfolded"),
        "local": tr("local"),
    }.get(kind, kind)
