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
from support import ROOT, data_file, read_csv, stack, write_csv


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


def test_every_3d_output_works_without_scikit_image(bare, tmp_path):
    points = np.random.default_rng(0).uniform(0, 100, (150, 3))
    rocks = np.where(np.linalg.norm(points - 50, axis=1) < 35, "ore", "waste")
    table = write_csv(tmp_path / "s.csv", ["x", "y", "z", "rock"], np.c_[points, rocks])
    given = {"INPUT": table, "ANISOTROPY": "fixed", "CELL_SIZE": 5}
    files = {"SURFACES": "s.gpkg", "SURFACES_DXF": "s.dxf", "OMF": "m.omf", "VIEWER": "v.html"}
    made = bare.run(
        "modelvoxels",
        **given,
        ROTATION=20,
        SURFACE_TOLERANCE=1,
        **{key: tmp_path / one for key, one in files.items()},
    )
    assert all((tmp_path / one).stat().st_size > 10_000 for one in files.values())
    shells = read_features(
        bare.run("uncertainty", **given, TARGET="ore", ENVELOPES=tmp_path / "e.gpkg")["ENVELOPES"]
    )
    best = next(one["volume"] for one in shells if one["envelope"] == "best")
    assert read_features(made["SURFACES"])[0]["volume"] == pytest.approx(best, rel=0.03)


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
