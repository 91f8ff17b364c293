"""Variogram models as JSON files."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.interpolation.variogram import Variogram, variograms_from_data, variograms_to_data
from ..core.translation import tr
from .provenance import Provenance


def read_variograms(path: str | os.PathLike[str]) -> dict[str, Variogram]:
    """Read a variogram file.

    Parameters
    ----------
    path : path

    Returns
    -------
    dict
        The `Variogram` of each category.

    Examples
    --------
    >>> _ = fit_variograms(example_file("outcrops.csv"), "rock", target="Shale", model="v.json")
    >>> list(read_variograms("v.json"))
    ['Shale']
    """
    try:
        data = json.loads(Path(path).read_bytes(), object_pairs_hook=_without_repeats)
    except OSError as error:
        raise InputError(
            tr("VARIOGRAM cannot be read: {reason}. Check the path.", reason=error.strerror)
        ) from None
    except json.JSONDecodeError as error:
        raise InputError(
            tr(
                "{file} is not valid JSON at line {line}, column {column}: {reason}. "
                "Look there for a missing or extra comma, quote or bracket.",
                file=Path(path).name,
                line=error.lineno,
                column=error.colno,
                reason=error.msg,
            )
        ) from None
    except (UnicodeDecodeError, RecursionError):
        raise InputError(
            tr("{file} is not JSON text. Save it as UTF-8.", file=Path(path).name)
        ) from None
    return variograms_from_data(data)


def write_variograms(
    path: Path, variograms: Mapping[str, Variogram], dimensions: int, provenance: Provenance
) -> None:
    data = {**variograms_to_data(variograms, dimensions), "made_by": provenance.tags()}
    path.write_text(json.dumps(data, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    keys = [key for key, _ in pairs]
    for key in keys:
        if keys.count(key) > 1:
            raise InputError(
                tr("In the variogram, '{key}' is given twice in one place. Keep one.", key=key)
            )
    return dict(pairs)
