"""Outputs are written beside their target and moved into place, so a failed run changes nothing."""

from __future__ import annotations

import errno
import os
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from ..core.errors import InputError
from ..core.translation import tr

# Indexes, statistics and styles that describe the file being replaced, and would now mislead.
_APPENDED_SIDECARS = (".aux.xml", ".ovr", ".msk")
_SHAPEFILE_SIDECARS = (".prj", ".qpj", ".qix", ".sbn", ".sbx", ".cpg")
_SHAPEFILE_PARTS = (".shx", ".dbf")


class Stage:
    """A hidden folder beside `target`. Write to `path`, and any sidecars next to it."""

    def __init__(self, target: Path, is_folder: bool = False) -> None:
        self.target = Path(os.path.realpath(target))
        self.is_folder = is_folder
        if os.path.exists(self.target) and self.target.is_dir() != is_folder:
            raise InputError(
                tr("{path} is a file, but this output is a folder. Name a folder.", path=target)
                if is_folder
                else tr("{path} is a folder, but this output is a file. Name a file.", path=target)
            )
        parent = self.target if os.path.isdir(self.target) else self.target.parent
        while is_folder and not os.path.exists(parent) and parent != parent.parent:
            parent = parent.parent
        try:
            self.folder = hidden_folder(parent)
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
        destination = self.target if self.is_folder else self.target.parent
        written = sorted(self.folder.iterdir(), key=lambda file: (file == self.path, file.name))
        return [(file, destination / file.name) for file in written]

    def left_over(self) -> list[str]:
        """Rasters in a folder that will stay beside the new ones, perhaps from another model."""
        present = self.target.glob("*.tif") if self.is_folder else ()
        return sorted(file.name for file in present if not (self.folder / file.name).exists())

    def commit(self) -> None:
        with moved_into_place([self]):
            pass

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)


def hidden_folder(parent: Path) -> Path:
    # On Windows, mkdtemp makes its files private, and retries for hours where it may not write.
    folder = parent / f".unfinished-{os.urandom(5).hex()}"
    folder.mkdir()
    return folder


def files_at_stake(target: Path, is_folder: bool = False) -> list[Path]:
    """The existing files that writing `target` may replace or delete."""
    target = Path(os.path.realpath(target))
    files = sorted(target.glob("*.tif")) if is_folder else [target]
    files += [sidecar for file in files for sidecar in _sidecars(file)]
    if target.suffix.lower() == ".shp":
        files += [target.with_suffix(suffix) for suffix in _SHAPEFILE_PARTS]
    return [file for file in files if os.path.isfile(file)]


def require_replaceable(files: Iterable[Path]) -> None:
    for file in files:
        try:
            # Changes nothing, but Windows refuses it for a file that is open.
            os.replace(file, file)
            if os.name == "nt" and not os.access(file, os.W_OK):
                raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        except OSError as error:
            raise held_error(file, error) from error


def held_error(file: Path, error: OSError) -> InputError:
    return InputError(
        tr(
            "{path} is open in another program, or is read-only ({reason}). Close it there, or "
            "give the output another name.",
            path=file,
            reason=str(error.strerror or error).rstrip("."),
        )
    )


@contextmanager
def moved_into_place(stages: Sequence[Stage]) -> Iterator[None]:
    """Move all the files or none. An error in the `with` block also brings the earlier ones back."""
    moves = [(stage, file, final) for stage in stages for file, final in stage.moves()]
    fresh = {final for _, _, final in moves}
    stale = {old: stage for stage, _, final in moves for old in _sidecars(final)}
    stale = {old: stage for old, stage in stale.items() if old not in fresh and old.is_file()}
    require_replaceable([*sorted(filter(Path.is_file, fresh)), *stale])
    for _, file, _ in moves:
        with file.open("r+b") as stream:
            os.fsync(stream.fileno())
    journal = _Journal()
    try:
        for stage, file, final in moves:
            journal.make_folder(final.parent)
            journal.replace(file, final, stage.folder.parent)
        for old, stage in stale.items():
            journal.remove(old, stage.folder.parent)
        yield
    except BaseException:
        journal.undo()
        raise
    journal.forget()


class _Journal:
    """Changes to files, with what it takes to undo them."""

    def __init__(self) -> None:
        self._changed: list[tuple[Path, Path | None]] = []  # a file, and its earlier content
        self._made: list[Path] = []
        self._keeps: dict[Path, Path] = {}

    def make_folder(self, folder: Path) -> None:
        for missing in reversed([one for one in (folder, *folder.parents) if not one.exists()]):
            missing.mkdir()
            self._made.append(missing)

    def replace(self, file: Path, final: Path, beside: Path) -> None:
        earlier = self._spare_name(final, beside) if final.is_file() else None
        if earlier:
            try:
                # With a second name, even a power cut leaves the old file or the new one.
                os.link(final, earlier)
            except OSError:  # FAT and some network drives have no links
                self.remove(final, beside)
                earlier = None
        os.replace(file, final)
        self._changed.append((final, earlier))

    def remove(self, file: Path, beside: Path) -> None:
        earlier = self._spare_name(file, beside)
        os.replace(file, earlier)
        self._changed.append((file, earlier))

    def undo(self) -> None:
        stuck = {}
        for file, earlier in reversed(self._changed):
            try:
                if earlier:
                    os.replace(earlier, file)
                else:
                    file.unlink()
            except OSError:
                stuck[file] = earlier
        if not any(stuck.values()):
            self.forget()
        for folder in reversed(self._made):
            with suppress(OSError):
                folder.rmdir()
        if stuck:
            steps = [f"{old} → {file}" if old else str(file) for file, old in stuck.items()]
            raise InputError(
                tr(
                    "The outputs could not all be moved into place, nor these be put back as they "
                    "were: {files}. Close the programs that hold them, and run again.",
                    files="; ".join(steps),
                )
            )

    def forget(self) -> None:
        for folder in self._keeps.values():
            shutil.rmtree(folder, ignore_errors=True)

    def _spare_name(self, file: Path, beside: Path) -> Path:
        if beside not in self._keeps:
            self._keeps[beside] = hidden_folder(beside)
        return self._keeps[beside] / f"{len(self._changed)}-{file.name}"


def _sidecars(path: Path) -> list[Path]:
    if path.suffix.lower() == ".shp":
        return [path.with_suffix(suffix) for suffix in _SHAPEFILE_SIDECARS]
    if path.suffix.lower() in (".tif", ".tiff"):
        return [path.with_name(path.name + suffix) for suffix in _APPENDED_SIDECARS]
    return []
