"""Packages that QGIS may lack, or have in too old a version."""

from __future__ import annotations

import importlib
import re
from collections.abc import Iterable

from .errors import InputError
from .translation import tr

# By name on PyPI: the module to try, and the name in Debian.
_PACKAGES = {
    "scikit-image": ("skimage.measure", "python3-skimage"),
    "matplotlib": ("matplotlib.figure", "python3-matplotlib"),
    "rasterio": ("rasterio", "python3-rasterio"),
}
# What every run needs, by module: the oldest version that is tested, and a part to try.
ESSENTIALS = {
    "numpy": ("1.20", "numpy"),
    "scipy": ("1.5", "scipy.linalg"),
    "shapely": ("1.7", "shapely.geometry"),
}
NEEDED_TO_IMPORT = (
    "numpy",
    "shapely",
)  # SciPy waits for the first run, so that QGIS starts quickly


def shortcomings(packages: Iterable[str] = ESSENTIALS) -> str:
    """Which of these essential packages are missing or too old, and the remedy; or nothing."""
    problems = {package: problem for package in packages if (problem := _problem(package))}
    if not problems:
        return ""
    remedy = tr(
        "Run 'python -m pip install --upgrade {packages}' with QGIS's own Python (on Windows, in "
        "the OSGeo4W Shell), or 'apt install {debian}' on Debian and Ubuntu, or install a QGIS "
        "that includes them. Then restart QGIS.",
        packages=" ".join(problems),
        debian=" ".join(f"python3-{package}" for package in problems),
    )
    return " ".join([*problems.values(), remedy])


def require_essentials() -> None:
    if message := shortcomings():
        raise InputError(message)


def _problem(package: str) -> str:
    oldest, part = ESSENTIALS[package]
    try:
        version = importlib.import_module(package).__version__
        importlib.import_module(part)
    except Exception as error:  # a package built for another NumPy or GEOS fails in many ways
        return tr(
            "Implicit Domains needs the Python package {package}, which cannot be loaded ({error}).",
            package=package,
            error=error,
        )
    # A build that lost its version says "0+unknown" or 0.0.0, as Debian's Shapely 2.2 does.
    if any(_numbers(version)) and _numbers(version) < _numbers(oldest):
        return tr(
            "Implicit Domains needs {package} {oldest} or later, but this is {version}.",
            package=package,
            oldest=oldest,
            version=version,
        )
    return ""


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version.partition("+")[0])[:2]]


def has_package(package: str) -> bool:
    try:
        importlib.import_module(_PACKAGES[package][0])
    except ImportError:
        return False
    return True


def require_package(package: str, output: str) -> None:
    if not has_package(package):
        raise InputError(
            tr(
                "{output} needs the Python package {package}. Skip that output, or install it: "
                "'python -m pip install {package}' (on Windows, in the OSGeo4W Shell), or "
                "'apt install {debian}' on Debian and Ubuntu.",
                output=output,
                package=package,
                debian=_PACKAGES[package][1],
            )
        )
