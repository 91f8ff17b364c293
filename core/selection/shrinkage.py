"""Domains that a model starves of ground, judged against a nearest-neighbour model.

Between holes, the large distances of a host rock outweigh the small ones of a patchy ore. The model
can then be right more often than nearest neighbour, and yet have a third of the true volume.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..neighbours import nearest_rows
from ..spread import Spread
from ..translation import tr

# A domain has shrunk where it lacks both this part of its own ground and this part of all ground.
OF_ITS_OWN, OF_ALL = 0.2, 0.01


@dataclass(frozen=True)
class Shares:
    """By label, of places among the samples. Ground beyond them is left out, as it is a guess."""

    modelled: Array
    nearest: Array

    @classmethod
    def of(
        cls, points: Array, labels: Array, count: int, predict: Callable[[Array], Array]
    ) -> Shares:
        places = Spread(points).between
        found = predict(places), labels[nearest_rows(points, places)]
        return cls(*(np.bincount(one, minlength=count) / len(places) for one in found))

    @property
    def lacking(self) -> Array:
        return np.maximum(self.nearest - self.modelled, 0)

    @property
    def shrunk(self) -> Array:
        return np.flatnonzero(self.lacking > np.maximum(OF_ITS_OWN * self.nearest, OF_ALL))

    def warnings(self, names: list[str]) -> list[str]:
        return [
            tr(
                "'{name}' has shrunk: among the samples it takes {modelled:.1%} of the model, and "
                "{nearest:.1%} of a nearest-neighbour model, so it is probably too small there. "
                "KEEP_PROPORTIONS gives each domain its logged share.",
                name=names[label],
                modelled=self.modelled[label],
                nearest=self.nearest[label],
            )
            for label in self.shrunk
        ]
