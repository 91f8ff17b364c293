"""Matching the names of holes between tables."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from ..errors import listing
from ..feedback import Feedback
from ..translation import tr
from .categories import category_name


def loose_name(name: str) -> str:
    """Without case, punctuation and leading zeros: the same for DH-01 and dh1."""
    words = re.findall(r"\d+|[^\W\d_]+", name.casefold())
    return "".join(word.lstrip("0") or "0" for word in words)


def counted(holes: Sequence[str]) -> dict[str, object]:
    """The values of a message that has {count} and {holes}."""
    return {"count": len(holes), "holes": listing(holes)}


class HoleNames:
    """Names that differ in case are one hole. Others that are alike are only pointed out, as
    DH1-1 and DH11 may well be two holes."""

    def __init__(self, collars: Iterable[object], feedback: Feedback) -> None:
        self._feedback = feedback
        self._resolved: dict[object, str] = {}
        self._by_case: dict[str, list[str]] = defaultdict(list)
        self._by_likeness: dict[str, str] = {}
        for name in dict.fromkeys(map(category_name, collars)):
            self._by_case[name.casefold()].append(name)
            self._by_likeness.setdefault(loose_name(name), name)

    def of(self, value: object) -> str:
        """The collar table's spelling."""
        if value not in self._resolved:
            name = category_name(value)
            spellings = self._by_case.get(name.casefold(), [])
            if len(spellings) == 1 and spellings[0] != name:
                name = spellings[0]
                self._feedback.info(
                    tr("Hole names that differ only in case are matched between the tables.")
                )
            self._resolved[value] = name
        return self._resolved[value]

    def lookalike(self, name: str) -> str | None:
        """The collar that a name without one may have meant."""
        return None if name.casefold() in self._by_case else self._by_likeness.get(loose_name(name))

    def warn_of_lookalikes(self, names: Iterable[str]) -> None:
        pairs = [f"'{name}' / '{like}'" for name in names if (like := self.lookalike(name))]
        if pairs:
            self._feedback.warn(
                tr(
                    "{count:,} hole name(s) almost match a collar's, and are not joined: {pairs}. "
                    "If they are the same holes, spell them alike in every table.",
                    count=len(pairs),
                    pairs=listing(pairs, 6),
                )
            )
