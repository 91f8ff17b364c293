"""Rules that hold for the source as a whole."""

import ast
import configparser
import re
import string

import implicit_domains
import pytest
from support import ROOT

CORE = {"core", "numpy", "scipy", "shapely", "skimage"}
FORMATS = CORE | {"formats", "osgeo", "rasterio", "geopandas", "pyproj", "matplotlib"}
MAY_IMPORT = {
    "core": CORE,
    "formats": FORMATS,
    "workflows": {"core", "formats", "workflows", "numpy", "shapely"},
    "api": {"core", "formats", "workflows", "api", "numpy", "shapely", "geopandas", "pandas"},
    "processing": {"core", "formats", "workflows", "processing", "numpy", "shapely", "qgis"},
    "plugin": {"core", "formats", "api", "processing", "plugin", "numpy", "shapely", "qgis"},
}
CORE_LAYERS = (
    "samples",
    "interpolation",
    "warps",
    "estimators",
    "selection",
    "domains",
    "assessment",
)
OTHERS = FORMATS | {
    "workflows",
    "api",
    "processing",
    "plugin",
    "qgis",
    "PyQt5",
    "PyQt6",
    "pandas",
    "sklearn",
    "multiprocessing",
    "implicit_domains",
}


def sources(*folders):
    for folder in folders or MAY_IMPORT:
        for path in sorted((ROOT / folder).rglob("*.py")):
            yield path.relative_to(ROOT), ast.parse(path.read_text("utf-8"), feature_version=(3, 9))


def imported(path, tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level or node.module.split(".")[0] not in MAY_IMPORT, path
            package = path.parts[: -node.level] if node.level else ()
            yield (*package, *(node.module or node.names[0].name).split("."))[0]


def calls(tree, *names):
    for node in ast.walk(tree):
        if (
            isinstance(node, ast.Call)
            and getattr(node.func, "id", getattr(node.func, "attr", "")) in names
        ):
            yield node


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_import_rules(folder):
    for path, tree in sources(folder):
        assert set(imported(path, tree)) & OTHERS <= MAY_IMPORT[folder], path


def test_the_core_imports_only_downward():
    """Modules directly in core/ are below every package."""
    assert {folder.parent.name for folder in ROOT.glob("core/*/__init__.py")} == set(CORE_LAYERS)
    rank = {name: number for number, name in enumerate(CORE_LAYERS, 1)}
    for path, tree in sources("core"):
        for node in ast.walk(tree):
            if isinstance(node, ast.ImportFrom) and node.level:
                for alias in node.names:
                    names = (node.module or alias.name).split(".")
                    target = (*path.parts[: -node.level], *names)[1]
                    assert rank.get(target, 0) <= rank.get(path.parts[1], 0), f"{path}: {target}"


def test_messages_can_be_translated():
    for path, tree in sources():
        for call in calls(tree, "tr"):
            where = f"{path}:{call.lineno}"
            assert isinstance(call.args[0], ast.Constant), where
            holes = {name for _, name, _, _ in string.Formatter().parse(call.args[0].value) if name}
            given = {keyword.arg for keyword in call.keywords}
            assert holes == given or None in given, where
        for call in calls(tree, "InputError", "info", "warn"):
            assert not isinstance(call.args[0], (ast.Constant, ast.JoinedStr)), (
                f"{path}:{call.lineno}"
            )


def test_metadata_has_the_version():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    assert metadata["general"]["version"] == implicit_domains.__version__


def test_links_in_the_manual_lead_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
