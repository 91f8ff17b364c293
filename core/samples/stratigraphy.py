"""The order of units: as logs or a map show it, and what contradicts it.

An order is a list of sides from the youngest. A side's rank is its place there, or else UNRANKED.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..neighbours import search_tree
from .passages import Passages

UNRANKED = -1
MOST_REVERSED = 0.1  # of its meetings with others, for a unit to count as one of the order
EXPLAINED = 0.4  # of the contacts
# Cosines between a hole and the direction across the beds. A hole that is neither may go through
# a steep limb from below; one that runs along the beds may go in and out of them.
SQUARELY, GRAZING = 0.9, 0.35


def ranks_of(order: Sequence[int], count: int) -> Array:
    ranks = np.full(count, UNRANKED)
    ranks[list(order)] = np.arange(len(order))
    return ranks


def out_of_order(passages: Passages, ranks: Array, up: Array) -> Array:
    """By run: the least length of each log that has to go for the rest to be in order."""
    own, wrong = ranks[passages.sides[passages.starts]], np.zeros(len(passages.starts), dtype=bool)
    for runs in passages.runs_by_hole():
        runs = runs[own[runs] != UNRANKED]
        if (np.diff(own[runs]) >= 0).all():
            continue
        steepness = abs(passages.headings[passages.holes[passages.starts[runs[0]]]] @ up)
        if steepness > GRAZING:
            ways = [runs] if steepness > SQUARELY else [runs, runs[::-1]]
            kept = (way[_longest_in_order(own[way], passages.lengths[way])] for way in ways)
            wrong[runs] = ~np.isin(runs, max(kept, key=lambda some: passages.lengths[some].sum()))
    return wrong


def _longest_in_order(ranks: Array, lengths: Array) -> list[int]:
    totals, before = lengths.copy(), np.full(len(ranks), -1)
    for at in range(1, len(ranks)):
        open_to = totals[:at] * (ranks[:at] <= ranks[at])
        if open_to.any():
            before[at] = open_to.argmax()
            totals[at] += open_to.max()
    kept = [int(totals.argmax())]
    while before[kept[-1]] >= 0:
        kept.append(int(before[kept[-1]]))
    return kept[::-1]


def are_interbedded(passages: Passages, ranks: Array) -> bool:
    """Whether the way from one ranked unit to another usually leads through others, as with seams."""
    own = ranks[passages.sides[passages.starts]]
    runs = np.flatnonzero(own != UNRANKED)
    onward = (np.diff(passages.holes[passages.starts[runs]]) == 0) & (np.diff(own[runs]) != 0)
    return bool(2 * (np.diff(runs)[onward] > 1).sum() > onward.sum())


def explains_the_logs(passages: Passages, ranks: Array) -> bool:
    """Whether enough contacts are between neighbours in the order, or of seams with their host."""
    above, below = (ranks[passages.sides[passages.contacts + step]] for step in (0, 1))
    if are_interbedded(passages, ranks):
        return bool(np.mean((above != UNRANKED) | (below != UNRANKED)) > EXPLAINED / 2)
    return bool(np.mean((above != UNRANKED) & (below == above + 1)) > EXPLAINED)


def order_in_logs(passages: Passages, count: int) -> list[int]:
    """Without the units that lie now above and now below the others, as dykes and hosts do."""
    above = np.zeros((count, count))  # in how many holes
    for runs in passages.runs_by_hole():
        sides, places = passages.sides[passages.starts[runs]], np.arange(len(runs))
        first, last = np.full(count, len(runs)), np.full(count, -1)
        np.minimum.at(first, sides, places)
        np.maximum.at(last, sides, places)
        above += first[:, None] < last
    np.fill_diagonal(above, 0)
    order = np.flatnonzero((above + above.T).any(axis=1)).tolist()
    while len(order) > 1:
        order = _top_down(above, order)
        among = above[np.ix_(order, order)]
        against, met = np.tril(among) + np.tril(among).T, (among + among.T).sum(axis=1)
        shares = against.sum(axis=1) / np.maximum(met, 1)
        if shares.max() <= MOST_REVERSED:
            order = [side for side, times in zip(order, met) if times]
            break
        order.pop(int(shares.argmax()))
    return order if len(order) > 1 else []


def _top_down(above: Array, sides: list[int]) -> list[int]:
    """Each side in turn moves to where the fewest logs are against it."""
    leads = above - above.T
    order = sorted(sides, key=lambda side: -np.sign(leads[side, sides]).sum())
    for _ in sides:
        before = order.copy()
        for side in before:
            at = order.index(side)
            order.remove(side)
            costs = np.r_[0, np.cumsum(leads[side, order])]
            order.insert(at if costs[at] == costs.min() else int(costs.argmin()), side)
        if order == before:
            break
    return order


def order_on_map(touching: Array) -> list[int]:
    """From the length of contact between each two units. It may be upside down.

    Cover and intrusions are left out: most of their contacts are not with two neighbours.
    """

    def merit(order: list[int]) -> float:
        """Contacts between neighbours count for an order, and all others against it."""
        among = touching[np.ix_(order, order)]
        return float(np.diag(among, 1).sum() - np.triu(among, 2).sum())

    order = _chain(touching, np.flatnonzero(touching.any(axis=1)).tolist())
    while len(order) > 2:
        fewer = (_chain(touching, [side for side in order if side != one]) for one in order)
        if merit(best := max(fewer, key=merit)) <= merit(order):
            break
        order = best
    return order if len(order) > 1 else []


def _chain(touching: Array, sides: list[int]) -> list[int]:
    """The units that share most of their contacts are joined first."""
    among = touching[np.ix_(sides, sides)]
    totals = np.maximum(among.sum(axis=1), 1)
    strengths = among / np.sqrt(np.outer(totals, totals))
    chains = [[side] for side in sides]
    for pair in np.argsort(-strengths.ravel(), kind="stable").tolist():
        one, other = (sides[at] for at in divmod(pair, len(sides)))
        first, second = (next(own for own in chains if side in own) for side in (one, other))
        if (
            first is not second
            and one in (first[0], first[-1])
            and other in (second[0], second[-1])
        ):
            chains = [own for own in chains if own is not first and own is not second]
            chains.append(
                first[:: 1 if one == first[-1] else -1] + second[:: 1 if other == second[0] else -1]
            )
    return chains[0] if chains else []


def touching_on_map(places: Array, labels: Array, count: int) -> Array:
    """How often a sample of one unit is among the nearest to one of another."""
    near = search_tree(places).query(places, min(4, len(places)))[1][:, 1:]
    touching = np.zeros((count, count))
    np.add.at(touching, (labels[:, None], labels[near]), 1)
    np.fill_diagonal(touching, 0)
    return touching + touching.T
