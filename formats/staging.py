"""Outputs are written beside their target and moved into place, so a failed run changes nothing."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path

from ..core.errors import InputError
from ..core.translation import tr

# Indexes, statistics and styles that describe the file being replaced, and would now mislead.
_APPENDED_SIDECARS = (".aux.xml", ".ovr", ".msk")
_SHAPEFILE_SIDECARS = (".prj", ".qpj", ".qix", ".sbn", ".sbx", ".cpg")


class Stage:
    """A hidden folder beside `target`. Write to `path`, and any sidecars next to it."""

    def __init__(self, target: Path, is_folder: bool = False) -> None:
        self.target = Path(os.path.realpath(target))
        self._is_folder = is_folder
        if self.target.exists() and self.target.is_dir() != is_folder:
            raise InputError(
                tr("{path} is a file, but this output is a folder. Name a folder.", path=target)
                if is_folder
                else tr("{path} is a folder, but this output is a file. Name a file.", path=target)
            )
        parent = self.target if self.target.is_dir() else self.target.parent
        while is_folder and not parent.exists():
            parent = parent.parent
        try:
            self.folder = Path(tempfile.mkdtemp(prefix=".unfinished-", dir=parent))
        except OSError as error:
            raise InputError(
                tr(
                    "Cannot write in {folder}: {reason}. Choose a folder that exists and that you "
                    "may write to.",
                    folder=parent,
                    reason=error.strerror,
                )
            ) from error
        self.path = self.folder if is_folder else self.folder / self.target.name

    def moves(self) -> list[tuple[Path, Path]]:
        """Each written file and where it goes; the main file last, after its sidecars."""
        destination = self.target if self._is_folder else self.target.parent
        written = sorted(self.folder.iterdir(), key=lambda file: (file == self.path, file.name))
        return [(file, destination / file.name) for file in written]

    def left_over(self) -> list[str]:
        """Rasters in a folder that will stay beside the new ones, perhaps from another model."""
        present = self.target.glob("*.tif") if self._is_folder else ()
        return sorted(file.name for file in present if not (self.folder / file.name).exists())

    def commit(self) -> None:
        moves = self.moves()
        if self._is_folder:
            self.target.mkdir(parents=True, exist_ok=True)
        for file, _ in moves:
            with file.open("r+b") as stream:
                os.fsync(stream.fileno())
        for file, final in moves:
            os.replace(file, final)
        fresh = {final for _, final in moves}
        for stale in {sidecar for final in fresh for sidecar in _sidecars(final)} - fresh:
            stale.unlink(missing_ok=True)

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)


def _sidecars(path: Path) -> list[Path]:
    if path.suffix.lower() == ".shp":
        return [path.with_suffix(suffix) for suffix in _SHAPEFILE_SIDECARS]
    if path.suffix.lower() in (".tif", ".tiff"):
        return [path.with_name(path.name + suffix) for suffix in _APPENDED_SIDECARS]
    return []
