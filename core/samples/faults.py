"""Faults as the user gives them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from copy import copy
from typing import Any

from numpy.typing import ArrayLike

from ..arrays import as_points
from ..errors import InputError
from ..storage import storable
from ..translation import tr

KINDS = ("trace", "section", "picks")
FLATTEST = 5.0  # degrees


@storable("fault", "points", "name", "kind", "dip", "dip_direction", "throw", "sealed_by")
class Fault:
    """A fault, or one of several pieces of it that share a name.

    Parameters
    ----------
    points : array
        The vertices of a line, or picks. In a 3D model, a trace without elevations is on the ground.
    name : str, optional
    kind : {"trace", "section", "picks"}
        A line on the map, a line down a section, or points in holes.
    dip, dip_direction : float, optional
        In degrees. Without them a trace is vertical.
    throw : float, optional
        The greatest vertical offset; negative for a reverse fault. It is estimated if not given.
    sealed_by : str, optional
        A unit of the hierarchy that the fault does not cut, nor any that is younger.

    Examples
    --------
    >>> points, rocks = [(0, 0), (0, 9), (9, 0), (9, 9)], ["a", "a", "b", "b"]
    >>> model = DomainModel().fit(points, rocks, faults=[Fault([(3, -1), (3, 10)], "Main")])
    >>> [fault.name for fault in model.faults_]
    ['Main']
    """

    def __init__(
        self,
        points: ArrayLike,
        name: str = "",
        *,
        kind: str = "trace",
        dip: float | None = None,
        dip_direction: float | None = None,
        throw: float | None = None,
        sealed_by: str | None = None,
    ) -> None:
        self.points, self.name, self.kind, self.sealed_by = as_points(points), name, kind, sealed_by
        self.dip, self.dip_direction, self.throw = map(_known, (dip, dip_direction, throw))
        if kind not in KINDS or not len(self.points):
            raise InputError(
                tr("A fault needs points, and a kind of: {kinds}.", kinds=", ".join(KINDS))
            )
        if self.dip is not None and not FLATTEST <= self.dip <= 90:
            raise InputError(
                tr(
                    "The dip of the fault '{name}' is {dip:g}. It must be from 5 to 90 degrees; leave "
                    "it empty for a vertical fault.",
                    name=name,
                    dip=self.dip,
                )
            )

    def named(self, name: str) -> Fault:
        other = copy(self)
        other.name = name
        return other


def first_known(pieces: Sequence[Fault], attribute: str) -> Any:
    values = (getattr(piece, attribute) for piece in pieces)
    return next((value for value in values if value is not None), None)


def _known(value: float | None) -> float | None:
    return None if value is None or math.isnan(value) else float(value)
