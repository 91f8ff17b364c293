"""Variogram models, and their form as JSON data."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from .. import linalg
from ..arrays import Array
from ..errors import (
    InputError,
    listing,
    require_choice,
    require_finite,
    require_not_negative,
    require_positive,
)
from ..storage import storable
from ..translation import tr
from .anisotropy import Anisotropy
from .kernels import KERNELS
from .kriging_model import KrigingModel, Term

STRUCTURE_TYPES = ("spherical", "exponential", "gaussian")
FORMAT, VERSION = "implicit-domains-variogram", 1
EVERY_OTHER = "*"
_ANGLES_AND_RATIOS = list(asdict(Anisotropy()))


@storable("variogram_structure")
@dataclass(frozen=True)
class Structure:
    """One nested structure of a variogram.

    Parameters
    ----------
    type : {"spherical", "exponential", "gaussian"}
    sill, range : float
    anisotropy : Anisotropy

    Examples
    --------
    >>> Structure("spherical", sill=2, range=100).range
    100
    """

    type: str
    sill: float
    range: float
    anisotropy: Anisotropy = field(default_factory=Anisotropy)

    def __post_init__(self) -> None:
        require_choice("type", self.type, STRUCTURE_TYPES)
        require_positive("sill", self.sill)
        require_positive("range", self.range)


@storable("variogram")
@dataclass(frozen=True)
class Variogram:
    """A nugget plus nested structures. With a `mean`, it asks for simple kriging.

    Parameters
    ----------
    structures : tuple of Structure
    nugget : float
    mean : float, optional
        Asks for simple kriging.

    Examples
    --------
    >>> variogram = Variogram((Structure("spherical", 1, 10),), mean=5)
    >>> Interpolator(variogram=variogram).fit([(0, 0), (1, 0)], [1, 2]).predict([(99, 0)]).tolist()
    [5.0]
    """

    structures: tuple[Structure, ...]
    nugget: float = 0.0
    mean: float | None = None

    def __post_init__(self) -> None:
        require_not_negative("nugget", self.nugget)
        require_finite("mean", self.mean)

    @property
    def main(self) -> Structure:
        """The structure with the largest sill, whose anisotropy also measures signed distances."""
        return max(self.structures, key=lambda structure: structure.sill)

    def __call__(self, offsets: Array) -> Array:
        """The semivariance at offsets other than zero."""
        model = self.kriging_model(offsets.shape[-1], 0)
        total = self.nugget + sum(structure.sill for structure in self.structures)
        return total - self.main.sill * model.at_offsets(offsets @ model.transform.T)

    def kriging_model(self, dimensions: int, degree: int) -> KrigingModel:
        main, *others = sorted(self.structures, key=lambda structure: -structure.sill)
        transform = main.anisotropy.transform(dimensions)
        nested = tuple(
            Term(
                KERNELS[other.type](other.range),
                other.anisotropy.transform(dimensions) @ linalg.inv(transform),
                other.sill / main.sill,
            )
            for other in others
        )
        return KrigingModel(
            KERNELS[main.type](main.range), transform, degree, self.nugget / main.sill, nested
        )

    def in_plane(self, plane: Array) -> Variogram:
        """As it appears in a plane, given as two columns."""
        flat = []
        for structure in self.structures:
            anisotropy, stretch = Anisotropy.of_transform(structure.anisotropy.transform(3) @ plane)
            flat.append(replace(structure, anisotropy=anisotropy, range=structure.range / stretch))
        return replace(self, structures=tuple(flat))


def variograms_to_data(variograms: Mapping[str, Variogram], dimensions: int) -> dict[str, Any]:
    keys = _ANGLES_AND_RATIOS if dimensions == 3 else ("azimuth", "ratio_minor")

    def entry(variogram: Variogram) -> dict[str, Any]:
        structures = [
            {
                "type": one.type,
                "sill": one.sill,
                "range": one.range,
                **{key: asdict(one.anisotropy)[key] for key in keys},
            }
            for one in variogram.structures
        ]
        mean = {} if variogram.mean is None else {"mean": variogram.mean}
        return {"nugget": variogram.nugget, **mean, "structures": structures}

    return {
        "format": FORMAT,
        "version": VERSION,
        "categories": {name: entry(variogram) for name, variogram in variograms.items()},
    }


def variograms_from_data(data: Any) -> dict[str, Variogram]:
    """By category. Every mistake is named with its place, as people edit these files by hand."""
    if isinstance(data, Variogram):
        return {EVERY_OTHER: data}
    if (
        isinstance(data, Mapping)
        and data
        and all(isinstance(one, Variogram) for one in data.values())
    ):
        return dict(data)
    if isinstance(data, Mapping) and data.get("version", VERSION) != VERSION:
        raise InputError(
            tr(
                "The variogram has version {version}, and this release reads {ours}. "
                "Update the plugin.",
                version=repr(data["version"]),
                ours=VERSION,
            )
        )
    _require_keys(data, "VARIOGRAM", ["version", "categories"], ["format", "made_by", "comment"])
    require_choice("format", data.get("format", FORMAT), [FORMAT])
    if not isinstance(data["categories"], Mapping) or not data["categories"]:
        raise InputError(
            tr("In the variogram, 'categories' must give a model for at least one name.")
        )
    return {
        name: _variogram(entry, f"categories/{name}") for name, entry in data["categories"].items()
    }


def _variogram(entry: Any, place: str) -> Variogram:
    _require_keys(entry, place, ["structures"], ["nugget", "mean", "comment"])
    if not isinstance(entry["structures"], list) or not entry["structures"]:
        raise InputError(
            tr("In the variogram, {place} needs a list of at least one structure.", place=place)
        )
    for number, one in enumerate(entry["structures"], 1):
        _require_keys(
            one, f"{place}/structures/{number}", ["type", "sill", "range"], _ANGLES_AND_RATIOS
        )
    try:
        structures = tuple(
            Structure(
                str(one["type"]),
                one["sill"],
                one["range"],
                Anisotropy(**{key: one[key] for key in _ANGLES_AND_RATIOS if key in one}),
            )
            for one in entry["structures"]
        )
        return Variogram(structures, entry.get("nugget", 0.0), entry.get("mean"))
    except InputError as error:
        raise InputError(
            tr("In the variogram, at {place}: {error}", place=place, error=error)
        ) from None


def _require_keys(
    entry: Any, place: str, needed: Collection[str], optional: Collection[str]
) -> None:
    if not isinstance(entry, Mapping):
        raise InputError(
            tr(
                "In the variogram, {place} must be an object with the keys: {keys}.",
                place=place,
                keys=listing(needed),
            )
        )
    for key in entry:
        if key not in (*needed, *optional) or entry[key] is None:
            raise InputError(
                tr(
                    "In the variogram, {place} has the unknown or empty key '{key}'. Use: {keys}.",
                    place=place,
                    key=key,
                    keys=listing([*needed, *optional]),
                )
            )
    for key in needed:
        if key not in entry:
            raise InputError(
                tr("In the variogram, {place} lacks the key '{key}'. Add it.", place=place, key=key)
            )
