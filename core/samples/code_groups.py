"""Logged codes, gathered into the groups that are modelled."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ..arrays import Array
from ..errors import InputError, listing
from ..feedback import Feedback
from ..storage import storable
from ..translation import tr
from .categories import EMPTY, category_name, encode, matching


@storable("code_groups", "group_of", "_codes")
class CodeGroups:
    """A code without a group stands for itself."""

    def __init__(self, pairs: Mapping[object, object] | Iterable[tuple[object, object]] = ()):
        self.group_of: dict[str, str] = {}
        for pair in pairs.items() if isinstance(pairs, Mapping) else pairs:
            code, group = map(category_name, pair)
            if code and group and self.group_of.setdefault(code, group) != group:
                raise InputError(
                    tr(
                        "GROUPS puts '{code}' in both '{first}' and '{second}'. Keep one row.",
                        code=code,
                        first=self.group_of[code],
                        second=group,
                    )
                )
        self._codes = list(self.group_of)

    def __bool__(self) -> bool:
        return bool(self.group_of)

    def find(self, code: str) -> str | None:
        """In any case, and as the same number: a spreadsheet turns 007 into 7."""
        found = matching(self._codes, code)
        return self.group_of[self._codes[found[0]]] if found else None

    def name(self, code: str) -> str:
        return self.find(code) or code

    def apply(
        self, codes: Sequence[str], labels: Array, keep_case: bool, feedback: Feedback
    ) -> tuple[list[str], Array]:
        """The names and labels of `encode`, with each code replaced by its group."""
        if not self:
            return list(codes), labels
        names, renumbered = encode([self.name(code) for code in codes], keep_case, feedback)
        feedback.info(
            tr(
                "GROUPS makes {groups:,} categories of {codes:,} codes.",
                groups=len(names),
                codes=len(codes),
            )
        )
        groups = set(self.group_of.values())
        alone = [code for code in codes if not self.find(code) and code not in groups]
        if alone:
            feedback.warn(
                tr(
                    "{count:,} code(s) have no group in GROUPS, and stay as they are: {codes}.",
                    count=len(alone),
                    codes=listing(alone),
                )
            )
        return names, np.r_[renumbered, EMPTY][labels]


NO_GROUPS = CodeGroups()
