"""What the benchmarks need to know of the checkout: where the docs and the real data are."""

from __future__ import annotations

import os
import platform
import re
from collections.abc import Iterable, Sequence
from importlib.metadata import version
from pathlib import Path

from ..core.threads import thread_count

ROOT = Path(__file__).resolve().parent.parent
DATA = Path(os.environ.get("IMPLICIT_DOMAINS_DATA", ROOT.parent / "shared" / "data"))


def data_file(name: str) -> Path:
    if not (DATA / name).exists():
        raise FileNotFoundError(f"{name} is missing; set IMPLICIT_DOMAINS_DATA to its folder")
    return DATA / name


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def publish(page: str, name: str, text: str) -> None:
    """Replace what stands between <!-- name --> and <!-- end --> on a page of the manual."""
    path = ROOT / "docs" / page
    pattern = re.compile(f"(<!-- {name} -->\n).*?(<!-- end -->)", re.DOTALL)
    updated, count = pattern.subn(lambda m: f"{m[1]}{text}\n{m[2]}", path.read_text("utf-8"))
    if count != 1:
        raise ValueError(f"{page} has no place for {name}")
    path.write_text(updated, "utf-8")


def machine(*packages: str) -> str:
    cpu = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpu.read_text()) if cpu.exists() else None
    versions = ", ".join(f"{name} {version(name)}" for name in packages)
    return f"{thread_count()} cores of {model[1] if model else platform.machine()}; {versions}."
