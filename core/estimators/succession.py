"""From HIERARCHY, SEQUENCE and VEINS to groups of categories, each of which cuts those after it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError, listing
from ..feedback import Feedback
from ..neighbours import search_tree
from ..samples.categories import rest_name
from ..samples.cleaning import Samples
from ..samples.constraints import Constraints
from ..samples.grouping import find_groups
from ..samples.passages import Passages
from ..samples.stratigraphy import (
    are_interbedded,
    explains_the_logs,
    order_in_logs,
    order_on_map,
    ranks_of,
    touching_on_map,
)
from ..storage import storable
from ..translation import tr
from .category_settings import require_category
from .sheets.bedding import Evidence
from .sheets.guide import is_upright

AUTO = "auto"
FEWEST_PICKS = 20


class Group(NamedTuple):
    members: list[int]  # labels; beds are youngest first
    kind: str = ""  # or beds, seams, vein or cover


@storable("succession")
@dataclass(frozen=True)
class Succession:
    units: Sequence[str] = ()  # youngest first
    seams: bool = False  # other rock lies between them

    @classmethod
    def of(
        cls,
        sequence: Sequence[Any],
        veins: list[str],
        samples: Samples,
        structure: Constraints,
        feedback: Feedback,
    ) -> Succession:
        if not sequence:
            return cls()
        if samples.target is not None:
            raise InputError(tr("TARGET and SEQUENCE cannot be used together. Clear one of them."))
        groups, count = (
            find_groups(samples.points, samples.hole_numbers, feedback),
            len(samples.names),
        )
        beds = ~np.isin(samples.labels, _labels(samples, veins))
        logs = Passages.of(
            samples.points, samples.labels, groups, np.eye(samples.points.shape[1])[-1]
        )
        logs = logs.subset(beds[logs.rows] & (not samples.mapped))
        if [str(one).casefold() for one in sequence] == [AUTO] and AUTO not in samples.known:
            order = (
                order_in_logs(logs, count)
                if len(logs.rows)
                else _on_map(samples, beds, structure, feedback)
            )
            if order and len(logs.contacts) and not explains_the_logs(logs, ranks_of(order, count)):
                order = []
            units, hosted = [samples.names[label] for label in order], False
            if not units:
                feedback.warn(
                    tr(
                        "The samples show no order of the units, so none is used. Give it as SEQUENCE."
                    )
                )
        else:
            units, hosted = _named(sequence, veins, samples.known)
        found = cls(
            units, hosted or are_interbedded(logs, ranks_of(_labels(samples, units), count))
        )
        found._report(samples, veins, feedback)
        return found

    def _report(self, samples: Samples, veins: list[str], feedback: Feedback) -> None:
        if not self.units:
            return
        feedback.info(tr("Sequence, youngest first: {units}.", units="; ".join(self.units)))
        others = listing((one for one in samples.names if one not in [*self.units, *veins]), 30)
        if others and self.seams:
            feedback.info(tr("Its units lie within these, as seams: {names}.", names=others))
        elif others:
            feedback.info(
                tr(
                    "These are not in it, and cut it unless HIERARCHY differs: {names}.",
                    names=others,
                )
            )


def named_veins(veins: Sequence[Any], samples: Samples) -> list[str]:
    names = list(dict.fromkeys(require_category("VEINS", name, samples.known) for name in veins))
    if samples.target is not None and names not in ([], [samples.target]):
        raise InputError(tr("With TARGET, VEINS can only name the target. Clear one of them."))
    return names


def _named(
    sequence: Sequence[Any], veins: list[str], known: Sequence[str]
) -> tuple[list[str], bool]:
    """The units, and whether one is named again and again, as the host of the others."""
    names = [require_category("SEQUENCE", name, known) for name in sequence]
    repeated = sorted({name for name in names if names.count(name) > 1})
    if both := [name for name in names if name in veins]:
        raise InputError(tr("SEQUENCE and VEINS both name '{name}'. Keep one.", name=both[0]))
    if len(set(names)) < 2:
        raise InputError(
            tr(
                "SEQUENCE needs two units or more, youngest first, with semicolons between them. "
                "For a single sheet, use VEINS."
            )
        )
    if len(repeated) > 1:
        raise InputError(
            tr(
                "SEQUENCE repeats {names}. Only the rock between seams may repeat: give each seam "
                "a name of its own.",
                names=listing(repeated),
            )
        )
    return [name for name in names if name not in repeated], bool(repeated)


def _labels(samples: Samples, names: Sequence[str]) -> list[int]:
    return [samples.names.index(name) for name in names if name in samples.names]


def _on_map(samples: Samples, rows: Array, structure: Constraints, feedback: Feedback) -> list[int]:
    points, labels = samples.points[rows], samples.labels[rows]
    order = order_on_map(touching_on_map(points, labels, len(samples.names)))
    ranks = ranks_of(order, len(samples.names))[labels]
    if order and points.shape[1] == 3:
        return order[
            :: 1 if _descends(points[ranks >= 0], ranks[ranks >= 0], structure, feedback) else -1
        ]
    if order:
        feedback.info(
            tr("A flat map does not show which end of the order is youngest, nor need it.")
        )
    return order


def _descends(points: Array, ranks: Array, structure: Constraints, feedback: Feedback) -> bool:
    """Whether units of higher rank lie under the others."""
    near = search_tree(points).query(points, 2)[1][:, 1]
    rows = np.flatnonzero(ranks[near] == ranks + 1)
    if len(rows) < FEWEST_PICKS:
        return bool((ranks - ranks.mean()) @ points[:, 2] <= 0)
    younger, older, attitudes = points[rows], points[near[rows]], structure.attitudes()
    picks = (younger + older) / 2, ranks[rows], -np.ones_like(rows), younger - older
    return is_upright(Evidence(*picks, attitudes, [0] * len(attitudes)), np.eye(3)[2], feedback)


def age_groups(
    samples: Samples,
    hierarchy: Sequence[Any],
    succession: Succession,
    veins: list[str],
    structure: Constraints,
) -> list[Group]:
    """Youngest first. Within a step of the hierarchy: veins, what is in no order, and then beds."""
    order, sheets, groups = _labels(samples, succession.units), _labels(samples, veins), []
    oriented = {
        name
        for one in structure.given().values()
        if one is not structure.contacts
        for names in one.domains
        for name in names
    }
    steps = _steps(samples, hierarchy)
    for step in steps:
        beds = [label for label in order if label in step]
        others = [label for label in step if label not in [*order, *sheets]]
        groups += [Group([label], "vein") for label in sheets if label in step]
        cover = [
            label
            for label in others
            if order and samples.terrain and samples.names[label] not in oriented
        ]
        cutting = [Group(cover, "cover"), Group([one for one in others if one not in cover])]
        if succession.seams and (others or step is not steps[-1]):
            groups += [Group(beds, "seams"), Group(others)]
        else:
            groups += [*cutting, Group(beds, "beds")]
    return [group for group in groups if group.members]


def _steps(samples: Samples, hierarchy: Sequence[Any]) -> list[list[int]]:
    """Labels by age, youngest first. What the hierarchy does not name is oldest."""
    if samples.target is not None:
        if hierarchy:
            raise InputError(tr("TARGET and HIERARCHY cannot be used together. Clear one of them."))
        return [[samples.names.index(name)] for name in (samples.target, rest_name(samples.target))]
    groups, seen = [], set()
    for entry in hierarchy:
        names = [
            require_category("HIERARCHY", name, samples.known)
            for name in (entry if isinstance(entry, (list, tuple, set)) else [entry])
        ]
        for name in names:
            if name in seen:
                raise InputError(tr("HIERARCHY names '{name}' twice. Keep one.", name=name))
            seen.add(name)
        groups.append([label for label, name in enumerate(samples.names) if name in names])
    groups.append([label for label, name in enumerate(samples.names) if name not in seen])
    return [group for group in groups if group]
