"""A measured figure beside its target."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from .checkout import table


@dataclass(frozen=True)
class Check:
    work: str
    measure: str
    value: float
    least: float = -math.inf
    most: float = math.inf

    @property
    def met(self) -> bool:
        return self.least <= self.value <= self.most

    @property
    def target(self) -> str:
        if math.isinf(self.most):
            return f"at least {self.least:g}"
        return (
            f"at most {self.most:g}"
            if math.isinf(self.least)
            else f"{self.least:g} to {self.most:g}"
        )


def checks_table(checks: Sequence[Check]) -> str:
    rows = [
        [
            one.work,
            one.measure,
            f"{one.value:.{4 if one.least > 0.9 or not one.met else 3}g}",
            one.target,
            "yes" if one.met else "NO",
        ]
        for one in checks
    ]
    return table(["work", "measure", "result", "target", "met"], rows)
