"""Category and section names, made safe for the places that they end up in."""

from __future__ import annotations

import re
from collections.abc import Iterable

_NOT_IN_FILE_NAMES = re.compile(r'[\x00-\x1f<>:"/\\|?*]')
_WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_FORMULA = re.compile(r"[=+\-@\t\r]")
_NUMBER = re.compile(r"[+-]?[\d.]+")


def unique_name(wanted: str, taken: Iterable[str], most_bytes: int = 255) -> str:
    """A name that fits, and differs from the taken ones by more than case."""
    folded = {name.casefold() for name in taken}
    attempt = 1
    while True:
        ending = f"_{attempt}" if attempt > 1 else ""
        name = wanted.encode()[: most_bytes - len(ending)].decode(errors="ignore").rstrip() + ending
        if name.casefold() not in folded:
            return name
        attempt += 1


def file_stems(names: Iterable[str]) -> list[str]:
    """A distinct file name for each, without an extension, that every system accepts."""
    stems: list[str] = []
    for name in names:
        stem = _NOT_IN_FILE_NAMES.sub("_", name).strip(". ") or "_"
        stems.append(
            unique_name(f"_{stem}" if _WINDOWS_DEVICES.fullmatch(stem) else stem, stems, 100)
        )
    return stems


def spreadsheet_text(text: str) -> str:
    """With a leading apostrophe where a spreadsheet would otherwise run the text as a formula."""
    return (
        f"'{text}"
        if len(text) > 1 and _FORMULA.match(text) and not _NUMBER.fullmatch(text)
        else text
    )
