import subprocess
import sys

import numpy as np
import pytest
from qgis_support import (
    DRILLHOLES,
    EXAMPLES,
    OUTCROPS,
    ROCKS,
    Command,
    names_at,
    read_features,
    read_raster,
)
from support import ROOT, data_file, read_csv, stack


@pytest.fixture(scope="module")
def bare(tmp_path_factory):
    """QGIS as on Windows, where these packages are missing."""
    folder = tmp_path_factory.mktemp("bare")
    for package in ("rasterio", "skimage"):
        (folder / f"{package}.py").write_text(
            f"raise ModuleNotFoundError('No module named {package}')"
        )
    return Command(folder, PYTHONPATH=str(folder))


def test_jura_end_to_end_without_rasterio_and_scikit_image(bare, tmp_path):
    truth = read_csv(data_file("jura_map.csv"))
    results = bare.run(
        "modelplan",
        INPUT=data_file("jura_samples.csv"),
        CATEGORY_FIELD="rock",
        X_FIELD="x",
        Y_FIELD="y",
        CATEGORIES=tmp_path / "c.tif",
        DOMAINS=tmp_path / "p.gpkg",
    )
    found = names_at(read_raster(results["CATEGORIES"]), stack(truth, "x", "y"))
    assert np.mean(found == truth["rock"]) >= 0.66
    assert {body["domain"] for body in read_features(results["DOMAINS"])} == set(truth["rock"])


def test_choices_go_by_name_without_rasterio_and_scikit_image(bare, tmp_path):
    results = bare.run(
        "modelplan",
        **OUTCROPS,
        KERNEL="gaussian",
        CELL_SIZE=50,
        DISTANCES=tmp_path / "d.tif",
        CONTACTS=tmp_path / "l.gpkg",
    )
    tags = read_raster(results["DISTANCES"]).dataset.GetMetadata()
    assert '"KERNEL": "gaussian"' in tags["IMPLICIT_DOMAINS_SETTINGS"]
    assert len(read_features(results["CONTACTS"])) > 5


def test_an_error_is_one_plain_message(bare, tmp_path):
    finished = bare.attempt("modelplan", **OUTCROPS, TARGET="Basalt", DOMAINS=tmp_path / "p.gpkg")
    assert finished.returncode != 0
    assert "TARGET 'Basalt' is not among" in finished.stderr
    assert "Traceback" not in finished.stderr


def test_the_readme_example_runs_and_leaves_the_home_folder_alone(tmp_path, monkeypatch):
    (tmp_path / "home").mkdir()
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.delenv("QGIS_CUSTOM_CONFIG_PATH")
    said = subprocess.check_output([ROOT / "scripts" / "example", tmp_path / "out"], text=True)
    assert f"The outputs are in {tmp_path / 'out'}" in said
    assert read_raster(tmp_path / "out" / "categories.tif").names == ROCKS
    assert not [path for path in (tmp_path / "home").rglob("*") if "qgis" in path.name.lower()]


def test_surfaces_say_what_to_install_before_the_work_starts(bare, tmp_path):
    finished = bare.attempt("modelvoxels", **OUTCROPS, SURFACES=tmp_path / "s.gpkg")
    assert finished.returncode != 0
    assert "pip install scikit-image" in finished.stderr


def test_sections_run_without_rasterio_and_scikit_image(bare, tmp_path):
    samples = bare.run("drillholesamples", **DRILLHOLES, OUTPUT=tmp_path / "s.gpkg")["OUTPUT"]
    results = bare.run(
        "modelsections",
        INPUT=samples,
        CATEGORY_FIELD="rock",
        CELL_SIZE=10,
        SECTIONS=EXAMPLES / "section_lines.csv",
        TOPOGRAPHY=EXAMPLES / "ground.asc",
        DOMAINS_3D=tmp_path / "d.gpkg",
        RASTERS=tmp_path / "rasters",
    )
    assert {body["section"] for body in read_features(results["DOMAINS_3D"])} == {
        "100N",
        "200N",
        "300N",
    }


def test_loading_the_plugin_does_not_import_scipy(bare):
    script = (
        "import sys, qgis.core, implicit_domains;"
        "application = qgis.core.QgsApplication([], False);"
        "plugin = implicit_domains.classFactory(None); plugin.initGui();"
        "print(len(application.processingRegistry().algorithms()), 'scipy' in sys.modules)"
    )
    said = subprocess.run(
        [sys.executable, "-c", script], cwd=bare.folder / "plugins", capture_output=True, text=True
    )
    count, imported = said.stdout.split()
    assert int(count) >= 10
    assert imported == "False"
