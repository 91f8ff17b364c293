"""The made-up example data, which is installed with the package."""

from __future__ import annotations

from pathlib import Path

from ..core.errors import require_choice
from ..core.translation import tr

FOLDER = Path(__file__).resolve().parent.parent / "examples"


def example_file(name: str) -> Path:
    """The path of an example file. All are in EPSG:32632.

    Parameters
    ----------
    name : str
        Such as outcrops.csv, collars.csv or ground.asc. The error for any other name lists them all.

    Examples
    --------
    >>> list(read_table(example_file("outcrops.csv")))
    ['x', 'y', 'rock']
    """
    names = sorted(file.name for file in FOLDER.iterdir() if file.suffix in (".csv", ".asc"))
    require_choice(tr("An example file"), name, names)
    return FOLDER / name
