"""The weights of a blend: those with the best Brier score on left-out samples, under a prior."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from .trials import LeftOut

# A smaller share is not worth its time, and signed distances must have this much to honour the logs.
LEAST_SHARE = 0.2
USUAL_SHARE = 0.5  # the prior draws the first candidate to this, and the others to even shares
PERFECT = 1e-3  # a Brier score that no data can tell from zero


class Part(NamedTuple):
    share: float  # of the say
    weight: float  # of the fields


def blend_weights(
    fields: Mapping[str, Array], tipping: Collection[str], left_out: LeftOut
) -> dict[str, Part]:
    """By kind, the largest share first. The prior favours the first of the `fields`.

    Each is (side, left-out sample), with NaN for a side that could not be modelled there.
    """
    leads = {kind: values - np.nanmin(values, axis=0) for kind, values in fields.items()}
    scales = {kind: _usual_lead(lead) for kind, lead in leads.items()}
    kinds = list(fields)
    while True:
        stacked = np.array([leads[kind] / scales[kind] for kind in kinds])
        usual = USUAL_SHARE * np.array([kind == next(iter(fields)) for kind in kinds])
        shares = dict(zip(kinds, _shares(stacked, usual, left_out).tolist()))
        # Of equals, the one that is right most often stays.
        order = sorted(kinds, key=lambda kind: (-shares[kind], -left_out.accuracy(fields[kind])))
        lead = next(kind for kind in order if kind not in tipping)
        weak = [kind for kind in order if kind != lead and shares[kind] < LEAST_SHARE]
        if not weak:
            break
        kinds.remove(weak[-1])
    if shares[lead] < LEAST_SHARE:
        rest = (1 - LEAST_SHARE) / (1 - shares[lead])
        shares = {**{kind: rest * share for kind, share in shares.items()}, lead: LEAST_SHARE}
    total = sum(shares[kind] / scales[kind] for kind in order if kind not in tipping)
    return {kind: Part(shares[kind], shares[kind] / scales[kind] / total) for kind in order}


def _usual_lead(leads: Array) -> float:
    """By how much the winner is usually ahead of the runner-up."""
    margins = np.sort(leads, axis=0)[1]
    margins = margins[margins > 0]
    return float(np.median(margins)) if len(margins) else 1.0


def _shares(leads: Array, usual: Array, left_out: LeftOut) -> Array:
    """Probabilities are proportional to exp(-the weighted sum of the fields).

    With n holes, the cost is n/2 log(Brier score) + the squared distance of the shares from `usual`.
    """
    from scipy.optimize import minimize

    absent, leads = np.isnan(leads[0]), np.nan_to_num(leads)
    actual = np.eye(leads.shape[1])[left_out.labels].T
    worth, caution = left_out.weights / left_out.weights.sum(), 2 / left_out.groups

    def cost(weights: Array) -> tuple[float, Array]:
        logits = np.where(absent, -np.inf, -np.einsum("c,cks->ks", weights, leads))
        odds = np.exp(logits - logits.max(axis=0))
        said = odds / odds.sum(axis=0)
        errors = said - actual
        brier = ((errors**2).sum(axis=0) * worth).sum() + PERFECT
        by_logit = 2 * worth * said * (errors - (errors * said).sum(axis=0))
        total = weights.sum() + 1e-9
        shares = weights / total
        away = shares - usual
        return (
            np.log(brier) + caution * away @ away,
            2 * caution * (away - away @ shares) / total
            - np.einsum("cks,ks->c", leads, by_logit) / brier,
        )

    start = np.full(len(leads), 2 / len(leads))
    found = minimize(
        cost, start, jac=True, method="L-BFGS-B", bounds=[(1e-9, 1e3)] * len(leads), tol=1e-7
    ).x
    return np.round(found / found.sum(), 3)
