"""The product without QGIS, and the forms in which it is handed out."""

import json
import re
import shutil
import string
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from implicit_domains import InputError, model_plan
from implicit_domains.scripts import build_zip, update_translations
from support import ROOT

MAIN_JOB = """
import sys, geopandas, pandas, rasterio, implicit_domains
table = pandas.read_csv(implicit_domains.example_file("outcrops.csv"))
samples = geopandas.GeoDataFrame(table, geometry=geopandas.points_from_xy(table.x, table.y), crs=32632)
plan = implicit_domains.model_plan(samples, "rock", cell_size=50, anisotropy="fixed")
plan.write_categories("c.tif")
print(implicit_domains.__file__, plan.domains.domain.nunique(), rasterio.open("c.tif").read().max())
"""


@pytest.fixture
def samples():
    geopandas = pytest.importorskip("geopandas", reason="installed beside the newest packages")
    table = geopandas.pd.read_csv(ROOT / "examples" / "outcrops.csv")
    return geopandas.GeoDataFrame(
        table, geometry=geopandas.points_from_xy(table.x, table.y), crs=32632
    )


def test_a_geodataframe_becomes_polygons_and_geotiffs(samples, tmp_path):
    rasterio = pytest.importorskip("rasterio", reason="installed beside the newest packages")
    mask = samples.iloc[:30].buffer(400).to_crs(4326)
    plan = model_plan(samples.to_crs(4326), "ROCK", cell_size=20, mask=mask, anisotropy="fixed")
    assert plan.domains.crs == plan.contacts.crs == samples.crs
    assert list(plan.domains)[:4] == ["domain", "code", "area", "geometry"]
    # Not sjoin, which needs rtree beside Shapely 1.8.
    joined = samples.assign(domain="")
    for body in plan.domains.itertuples():
        joined.loc[samples.intersects(body.geometry), "domain"] = body.domain
    joined = joined[joined.domain != ""]
    assert len(joined) > 200
    assert (joined.rock == joined.domain).mean() > 0.98
    plan.write_categories(tmp_path / "c.tif")
    plan.write_distances(tmp_path / "d.tif")
    with rasterio.open(tmp_path / "c.tif") as codes, rasterio.open(tmp_path / "d.tif") as distances:
        names = json.loads(codes.tags()["CATEGORIES"])
        assert list(distances.descriptions) == names
        assert (codes.crs.to_epsg(), codes.compression.name) == (32632, "deflate")
        assert ((codes.read(1) == 0) == distances.read(1, masked=True).mask).all()
        found = [[None, *names][code] for (code,) in codes.sample(zip(joined.x, joined.y))]
        assert np.mean(np.array(found) == joined.rock.to_numpy()) > 0.95


def test_lines_are_refused_as_samples(samples):
    with pytest.raises(InputError, match="GeoDataFrame of points"):
        model_plan(samples.set_geometry(samples.buffer(1).boundary), "rock")


@pytest.mark.parametrize("form", ["wheel", "git"])
def test_pip_installs_a_package_that_runs_outside_the_checkout(samples, tmp_path, form):
    pytest.importorskip("rasterio", reason="installed beside the newest packages")
    pytest.importorskip("hatchling", reason="installed beside the newest packages")
    pip, offline = (
        [sys.executable, "-m", "pip", "--quiet"],
        ["--no-deps", "--no-build-isolation", "--no-index"],
    )
    if form == "wheel":
        subprocess.run([*pip, "wheel", *offline, "--wheel-dir", tmp_path, ROOT], check=True)
        (package,) = tmp_path.glob("*.whl")
    elif (ROOT / ".git").exists() and shutil.which("git"):
        package = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("this is not a git checkout")
    subprocess.run([*pip, "install", *offline, "--target", tmp_path / "site", package], check=True)
    command = [sys.executable, "-c", MAIN_JOB]
    where, *counts = subprocess.check_output(command, cwd=tmp_path / "site", text=True).split()
    assert where.startswith(str(tmp_path))
    assert counts == ["5", "5"]


def test_the_python_examples_of_the_manual_run(samples, tmp_path, monkeypatch):
    pytest.importorskip("rasterio", reason="installed beside the newest packages")
    monkeypatch.chdir(tmp_path)
    names = {}
    for code in re.findall(
        r"```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text("utf-8"), re.DOTALL
    ):
        exec(code, names)
    assert (tmp_path / "categories.tif").exists()
    assert names["low"].shape == (5,)


def test_the_zip_keeps_to_the_rules_of_the_plugin_repository(tmp_path):
    pytest.importorskip("bandit", reason="installed beside the newest packages")
    with zipfile.ZipFile(build_zip.build(tmp_path)) as archive:
        names = archive.namelist()
        archive.extractall(tmp_path)
    assert {name.split("/")[0] for name in names} == {"implicit_domains"}
    assert {
        f"implicit_domains/{name}" for name in ("LICENSE", "metadata.txt", "plugin/icon.svg")
    } <= set(names)
    assert not [name for name in names if re.search(r"/tests/|/\.|\.(pyc|so|dll|exe|qm)$", name)]
    scan = subprocess.run(
        [sys.executable, "-m", "bandit", "-q", "-r", tmp_path / "implicit_domains"],
        capture_output=True,
        text=True,
    )
    assert scan.returncode == 0, scan.stdout


@pytest.mark.parametrize("language", update_translations.LANGUAGES)
def test_translations_are_complete_and_current(language):
    def holes(text):
        return {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name}

    translations = update_translations.read(language)
    assert set(translations) == set(update_translations.source_strings()), "run scripts/regenerate"
    for source, translation in translations.items():
        assert translation, source
        assert holes(translation) == holes(source), source
