"""The kernel, anisotropy and solver, from the text and numbers that Processing gives."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ...core.errors import InputError, require_choice
from ...core.interpolation.variogram import EVERY_OTHER, variograms_to_data
from ...core.translation import tr
from ...formats.numbers import parse_numbers
from ...formats.variograms import read_variograms
from ...workflows.job import Job

_CHOICES = ("KERNEL", "DRIFT", "SOLVER", "ANISOTROPY", "LOCAL_START")
_NUMBERS = (
    "RANGE",
    "SILL",
    "NUGGET",
    "MEAN",
    "TOLERANCE",
    "AZIMUTH",
    "DIP",
    "PLUNGE",
    "RATIO_MINOR",
    "RATIO_VERTICAL",
)


def read_settings(job: Job) -> dict[str, Any]:
    """The settings that the algorithm has and the user gave, as keywords of `Interpolator`."""
    settings: dict[str, Any] = {
        name.lower(): job.text(name) for name in _CHOICES if job.given(name)
    }
    settings.update({name.lower(): job.number(name) for name in _NUMBERS if job.given(name)})
    if job.given("NEIGHBOURS"):
        settings["neighbours"] = job.integer("NEIGHBOURS")
    if job.given("VARIOGRAM"):
        path = job.file("VARIOGRAM")
        settings["variogram"] = read_variograms(path)
        job.record("VARIOGRAM", variograms_to_data(settings["variogram"], 3)["categories"])
    for category, key, value in _by_category(job.text("CATEGORY_SETTINGS") or ""):
        if not isinstance(settings.get(key), dict):
            settings[key] = {EVERY_OTHER: settings[key]} if key in settings else {}
        settings[key][category] = value
    return settings


def _by_category(text: str) -> Iterator[tuple[str, str, Any]]:
    for entry in filter(str.strip, re.split(r"[;\n]", text)):
        category, _, assignments = entry.rpartition(":")
        for assignment in assignments.split(","):
            key, equals, value = (part.strip() for part in assignment.partition("="))
            if not (category.strip() and equals):
                raise InputError(
                    tr(
                        "CATEGORY_SETTINGS cannot be read at '{entry}'. Write it as: "
                        "Ore: kernel=gaussian, range=200; Waste: mean=50",
                        entry=entry.strip(),
                    )
                )
            require_choice(
                tr("A setting"), key.lower(), [name.lower() for name in (*_CHOICES, *_NUMBERS)]
            )
            yield (
                category.strip(),
                key.lower(),
                value if key.upper() in _CHOICES else float(parse_numbers([value], key)[0]),
            )
