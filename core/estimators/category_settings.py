"""The settings of the interpolant, for each category."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, fields, replace
from typing import Any

from ..arrays import Array
from ..errors import InputError, listing, require_choice
from ..interpolation.settings import Settings
from ..interpolation.variogram import EVERY_OTHER, Variogram, variograms_from_data
from ..samples.categories import category_name, matching
from ..samples.observations import Observations
from ..storage import storable
from ..translation import tr

SETTING_NAMES = [one.name for one in fields(Settings)]


@storable("category_settings")
@dataclass(frozen=True)
class CategorySettings:
    shared: Settings
    own: dict[str, dict[str, Any]] = field(default_factory=dict)  # by name, what differs
    variograms: dict[str, Variogram] = field(default_factory=dict)
    plane: Array | None = None  # set for a 2D model on a section
    overrides: dict[str, Any] = field(default_factory=dict)  # for every category, whatever it has

    @classmethod
    def of(cls, keywords: Mapping[str, Any]) -> CategorySettings:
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
        settings = settings if self.plane is None else settings.in_plane(self.plane)
        if "variogram" in self.overrides:  # its anisotropy outlives it
            settings = replace(settings, **asdict(settings.given_anisotropy()))
        return replace(settings, **self.overrides) if self.overrides else settings

    @property
    def has_own_kernel(self) -> bool:
        """Whether the user has said how to interpolate, which a sheet cannot follow."""
        plain, names = Settings(), ("kernel", "range", "nugget", "drift", "mean")
        return bool(
            self.own
            or self.variograms
            or any(getattr(self.shared, one) != getattr(plain, one) for one in names)
        )

    def overridden(self, **changes: Any) -> CategorySettings:
        return replace(self, overrides={**self.overrides, **changes})

    def of_sides(self, observations: Observations) -> list[Settings]:
        own = [self.for_field(observations.names[side]) for side in observations.fitted_sides]
        if observations.attitudes:  # the default kernel has no slope at a sample
            own = [replace(one, kernel="cubic") if one.kernel == "linear" else one for one in own]
        return own

    def common(self, observations: Observations) -> Settings:
        """Those whose angles and ratios serve the sides that have none of their own."""
        first, *others = self.of_sides(observations)
        alike = all(one.given_anisotropy() == first.given_anisotropy() for one in others)
        return first if alike else self.for_field(None)

    def sides_with_own_ratios(self, observations: Observations) -> list[int]:
        common = self.common(observations).given_anisotropy()
        return [
            side
            for side, one in enumerate(self.of_sides(observations))
            if one.has_ratios and one.given_anisotropy() != common
        ]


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


def _look_up(by_name: Mapping[str, Any], name: str | None) -> Any:
    found = matching(list(by_name), name) if name else []
    return list(by_name.values())[found[0]] if found else None
