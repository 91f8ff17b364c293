"""Packages that some outputs need and that QGIS may lack."""

from __future__ import annotations

import importlib

from .errors import InputError
from .translation import tr

# By name on PyPI: the module to try, and the name in Debian.
_PACKAGES = {
    "scikit-image": ("skimage.measure", "python3-skimage"),
    "matplotlib": ("matplotlib.figure", "python3-matplotlib"),
    "rasterio": ("rasterio", "python3-rasterio"),
}


def require_package(package: str, output: str) -> None:
    module, debian = _PACKAGES[package]
    try:
        importlib.import_module(module)
    except ImportError:
        raise InputError(
            tr(
                "{output} needs the Python package {package}. Skip that output, or install it: "
                "'python -m pip install {package}' (on Windows, in the OSGeo4W Shell), or "
                "'apt install {debian}' on Debian and Ubuntu.",
                output=output,
                package=package,
                debian=debian,
            )
        ) from None
