"""QGIS bundles that lack a package, as some for macOS do."""

import pytest
from qgis_support import OUTCROPS, Command


@pytest.mark.parametrize("package", ["scipy", "shapely"])
def test_the_plugin_loads_and_says_what_to_install(tmp_path, package):
    (tmp_path / f"{package}.py").write_text(f"raise ModuleNotFoundError('No module {package}')")
    command = Command(tmp_path, PYTHONPATH=str(tmp_path))
    finished = command.attempt("modelplan", **OUTCROPS, DOMAINS=tmp_path / "p.gpkg")
    assert finished.returncode != 0
    assert f"pip install --upgrade {package}" in finished.stderr
    assert "Traceback" not in finished.stderr
    assert not (tmp_path / "p.gpkg").exists()
