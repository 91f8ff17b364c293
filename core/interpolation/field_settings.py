"""Settings for each of several named fields, and the sharing of solves between them."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError, listing, require_choice
from ..samples.categories import category_name, matching
from ..translation import tr
from .interpolator import Interpolator
from .settings import Settings
from .variogram import EVERY_OTHER, Variogram, variograms_from_data

SETTING_NAMES = [one.name for one in fields(Settings)]


@dataclass(frozen=True)
class FieldSettings:
    shared: Settings
    own: dict[str, dict[str, Any]] = field(default_factory=dict)  # by name, what differs
    variograms: dict[str, Variogram] = field(default_factory=dict)
    plane: Array | None = None  # set for a 2D model on a section

    @classmethod
    def of(cls, keywords: Mapping[str, Any]) -> FieldSettings:
        """From keywords, each a value or a dictionary of values by name, with "*" for the others."""
        shared: dict[str, Any] = {}
        own: dict[str, dict[str, Any]] = {}
        variograms = {}
        for key, value in keywords.items():
            require_choice(tr("A setting"), key, SETTING_NAMES)
            if key == "variogram":
                variograms = {} if value is None else variograms_from_data(value)
                continue
            for name, one in (
                value.items() if isinstance(value, Mapping) else [(EVERY_OTHER, value)]
            ):
                (shared if name == EVERY_OTHER else own.setdefault(category_name(name), {}))[
                    key
                ] = one
        settings = cls(
            Settings(**shared), own, {category_name(k): v for k, v in variograms.items()}
        )
        for name in own:
            settings.for_field(name)
        return settings

    def require_known(self, names: Sequence[str]) -> None:
        for parameter, given in (("CATEGORY_SETTINGS", self.own), ("VARIOGRAM", self.variograms)):
            for name in given:
                if name != EVERY_OTHER:
                    require_category(parameter, name, names)

    def for_field(self, name: str | None) -> Settings:
        changes = dict(_look_up(self.own, name) or {})
        variogram = _look_up(self.variograms, name) or self.variograms.get(EVERY_OTHER)
        if variogram:
            changes["variogram"] = replace(variogram, mean=None)
            if variogram.mean is not None:
                changes.update(drift="none", mean=variogram.mean)
        settings = replace(self.shared, **changes)
        return settings if self.plane is None else settings.in_plane(self.plane)


def require_category(parameter: str, name: object, names: Sequence[str]) -> str:
    """The category that a setting means."""
    found = matching(names, name)
    if len(found) != 1:
        raise InputError(
            tr(
                "{parameter} names '{name}', which is not among the categories: {names}.",
                parameter=parameter,
                name=name,
                names=listing(names, 30),
            )
        )
    return names[found[0]]


def shared_solves(
    settings: Sequence[Settings], kinds: Sequence[Hashable] = ()
) -> list[tuple[list[int], Interpolator]]:
    """Fields that differ at most in their mean, and are of one kind, share an interpolator."""
    groups: dict[Hashable, list[int]] = {}
    for index, one in enumerate(settings):
        key = (*{**one.keywords(), "mean": None}.values(), kinds[index] if kinds else None)
        groups.setdefault(key, []).append(index)
    solves = []
    for members in groups.values():
        means = [settings[index].mean for index in members]
        mean = means[0] if len(set(means)) == 1 else np.array([one or 0.0 for one in means])
        solves.append((members, Interpolator(**{**settings[members[0]].keywords(), "mean": mean})))
    return solves


def _look_up(by_name: Mapping[str, Any], name: str | None) -> Any:
    found = matching(list(by_name), name) if name else []
    return list(by_name.values())[found[0]] if found else None
