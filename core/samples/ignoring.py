"""Codes that are not modelled: those to ignore, and placeholders."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..errors import listing
from ..feedback import Feedback
from ..translation import tr
from .categories import EMPTY, matching
from .code_groups import CodeGroups
from .placeholders import Placeholders


def modelled_labels(
    codes: list[str],
    labels: Array,
    ignore: Sequence[object],
    groups: CodeGroups,
    keep_case: bool,
    placeholders: Placeholders,
    feedback: Feedback,
) -> tuple[list[str], Array]:
    """From codes to their groups. Placeholders, and codes or groups to ignore, become EMPTY."""
    of_groups = [one for one in ignore if groups and not matching(codes, one)]
    of_codes = [one for one in ignore if one not in of_groups]
    labels = np.where(ignored_rows(codes, labels, of_codes, feedback), EMPTY, labels)
    labels = _without_placeholders(codes, labels, placeholders, feedback)
    names, labels = groups.apply(codes, labels, keep_case, feedback)
    return names, np.where(ignored_rows(names, labels, of_groups, feedback), EMPTY, labels)


def _without_placeholders(
    codes: list[str], labels: Array, placeholders: Placeholders, feedback: Feedback
) -> Array:
    """Only in a column of numbers; among words, a number is somebody's code."""
    try:
        numbers = np.array(codes, dtype=float)
    except ValueError:
        return labels
    rows = np.r_[placeholders.certain(numbers), False][labels]
    if rows.any():
        feedback.warn(
            tr(
                "Left out {count:,} row(s) whose category is a placeholder for 'no value': "
                "{codes}. To keep them, set NULLS=none.",
                count=int(rows.sum()),
                codes=listing(codes[label] for label in np.unique(labels[rows])),
            )
        )
    return np.where(rows, EMPTY, labels)


def ignored_rows(
    names: Sequence[str], labels: Array, ignore: Sequence[object], feedback: Feedback
) -> Array:
    """Which rows hold a code that means "not logged"."""
    rows = np.zeros(len(labels), dtype=bool)
    for code in ignore:
        hits = np.isin(labels, matching(names, code))
        if hits.any():
            feedback.info(
                tr(
                    "Left out {count:,} row(s) coded '{code}' (IGNORE).",
                    count=int(hits.sum()),
                    code=code,
                )
            )
        else:
            feedback.warn(
                tr(
                    "IGNORE names '{code}', which is not among the categories: {names}.",
                    code=code,
                    names=listing(names),
                )
            )
        rows |= hits
    return rows
