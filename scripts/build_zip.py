"""Builds the plugin for "Install from ZIP". Usage: python3 scripts/build_zip.py [folder]"""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CONTENTS = (
    "metadata.txt",
    "LICENSE",
    "README.md",
    "__init__.py",
    "api/*.py",
    "core/**/*.py",
    "formats/**/*.py",
    "formats/viewer/*.html",
    "formats/viewer/*.js",
    "workflows/**/*.py",
    "processing/**/*.py",
    "plugin/**/*.py",
    "plugin/*.svg",
    "plugin/models/*.model3",
    "i18n/*.ts",
    "examples/*.csv",
    "examples/*.asc",
    "docs/*.md",
    "docs/images/*.png",
)
FOR_THE_PUBLISHER = ("email", "repository", "tracker", "homepage")


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"implicit_domains-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted(path for pattern in CONTENTS for path in ROOT.glob(pattern)):
            archive.write(path, Path("implicit_domains") / path.relative_to(ROOT))
    missing = [key for key in FOR_THE_PUBLISHER if not metadata["general"].get(key)]
    if missing:
        print(f"Before an upload, fill in metadata.txt: {', '.join(missing)}.", file=sys.stderr)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "build"))
