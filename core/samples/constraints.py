"""Constraints beyond the samples: orientations, tangents, and places where two domains are known to meet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import linalg
from ..arrays import Array, as_points
from ..errors import InputError
from ..storage import storable
from ..translation import tr
from .categories import category_name
from .desurvey import directions
from .faults import Fault
from .observations import Attitude

Names = tuple[str, ...]


class Located:
    """Points that each belong to some domains, and may have a direction and a polarity."""

    def __init__(
        self,
        points: ArrayLike,
        domains: Any = None,
        vectors: ArrayLike | None = None,
        polarity: Any = 0,
    ):
        self.points = as_points(points)
        count = len(self.points)
        same_for_all = domains is None or isinstance(domains, (str, tuple, int))
        self.domains = [_names(one) for one in ([domains] * count if same_for_all else domains)]
        self.vectors = (
            np.ones_like(self.points)
            if vectors is None
            else as_points(vectors, self.points.shape[1])
        )
        if {len(self.domains), len(self.vectors)} != {count} or np.size(polarity) not in (1, count):
            raise InputError(
                tr("Structural data needs as many directions, domains and polarities as points.")
            )
        lengths = np.linalg.norm(self.vectors, axis=1, keepdims=True)
        if not lengths.all():
            raise InputError(tr("A direction has no length. Remove it."))
        self.vectors = self.vectors / lengths
        self.polarity = np.sign(
            np.nan_to_num(np.broadcast_to(np.asarray(polarity, dtype=float), count))
        )

    def attitudes(self) -> list[Attitude]:
        """For no side as yet."""
        if isinstance(self, Tangents):
            return [Attitude(at, way[None], None, {}) for at, way in zip(self.points, self.vectors)]
        return [
            Attitude(at, linalg.svd(normal[None])[2][1:], normal, {})
            for at, normal in zip(self.points, self.vectors)
        ]

    def joined(self, other: Located) -> Any:
        copy = object.__new__(type(self))
        Located.__init__(
            copy,
            np.r_[self.points, as_points(other.points, self.points.shape[1])],
            [*self.domains, *other.domains],
            np.r_[self.vectors, other.vectors],
            np.r_[self.polarity, other.polarity],
        )
        return copy

    def moved(self, rows: Array, points: Array, vectors: Array) -> Any:
        """These rows, at new points and with new directions."""
        copy = object.__new__(type(self))
        Located.__init__(
            copy, points, [self.domains[row] for row in rows], vectors, self.polarity[rows]
        )
        return copy


@storable("orientations", "points", "domains", "vectors", "polarity")
class Orientations(Located):
    """Planes that boundaries run parallel to.

    Parameters
    ----------
    points, normals : array
    domains : str, tuple or list, optional
        A name or tuple of names for all points, or a list with one for each. None means all.
    polarity : int or sequence
        1 if the normal points out of the first domain named, -1 if into it, 0 if not known.

    Examples
    --------
    >>> Orientations.upward_normals([90], [30]).round(2).tolist()
    [[0.5, 0.0, 0.87]]
    """

    def __init__(
        self, points: ArrayLike, normals: ArrayLike, domains: Any = None, polarity: Any = 0
    ):
        super().__init__(points, domains, normals, polarity)

    @staticmethod
    def upward_normals(dip_directions: ArrayLike, dips: ArrayLike) -> Array:
        """From degrees clockwise from north, and below the horizontal."""
        return directions(
            np.asarray(dip_directions, dtype=float), np.asarray(dips, dtype=float) - 90
        )


@storable("tangents", "points", "domains", "vectors", "polarity")
class Tangents(Located):
    """Directions that boundaries run along.

    Parameters
    ----------
    points, directions : array
    domains : optional
        As for `Orientations`.

    Examples
    --------
    >>> Tangents([(5, 5)], [(3, 4)]).vectors.tolist()
    [[0.6, 0.8]]
    """

    def __init__(self, points: ArrayLike, directions: ArrayLike, domains: Any = None):
        super().__init__(points, domains, directions)


@storable("contacts", "points", "domains", "vectors", "polarity")
class Contacts(Located):
    """Points where two domains meet.

    Parameters
    ----------
    points : array
    domains : tuple of two names, or a list of such

    Examples
    --------
    >>> points, rocks = [(0, 0), (0, 9), (9, 0), (9, 9)], ["a", "a", "b", "b"]
    >>> model = DomainModel().fit(points, rocks, contacts=Contacts([(2, 5)], ("a", "b")))
    >>> model.predict([(3, 5)]).tolist()
    ['b']
    """

    def __init__(self, points: ArrayLike, domains: Any):
        super().__init__(points, domains)
        for names in self.domains:
            if len(set(names)) != 2 or len(names) != 2:
                raise InputError(
                    tr(
                        "A contact needs two different domains, not '{names}'. "
                        "Name both, as in Shale; Granite.",
                        names="; ".join(names),
                    )
                )


@storable("constraints")
@dataclass(frozen=True)
class Constraints:
    orientations: Orientations | None = None
    tangents: Tangents | None = None
    contacts: Contacts | None = None
    faults: Sequence[Fault] = ()

    def given(self) -> dict[str, Located]:
        """All but the faults."""
        located = vars(self).items()
        return {name: one for name, one in located if isinstance(one, Located) and len(one.points)}

    def attitudes(self) -> list[Attitude]:
        return [
            one for data in (self.orientations, self.tangents) if data for one in data.attitudes()
        ]

    def joined(self, other: Constraints) -> Constraints:
        own, theirs = self.given(), other.given()
        both = {name: own[name].joined(theirs[name]) for name in own.keys() & theirs.keys()}
        return Constraints(**{**own, **theirs, **both}, faults=[*self.faults, *other.faults])


def _names(value: object) -> Names:
    values: Sequence[object] = value if isinstance(value, (tuple, list, np.ndarray)) else [value]  # type: ignore[assignment]
    return tuple(name for name in map(category_name, values) if name)
