import resource
import signal
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from implicit_domains.formats.geopackage import layer_names
from osgeo import gdal
from qgis.core import QgsProcessingException
from qgis_support import (
    DRILLHOLES,
    OUTCROPS,
    Command,
    memory_layer,
    point_layer,
    read_features,
    read_raster,
    run,
)
from support import data_file, write_csv

COARSE = {**OUTCROPS, "CELL_SIZE": 50, "ANISOTROPY": "fixed"}


@pytest.fixture(scope="module")
def command(tmp_path_factory):
    return Command(tmp_path_factory.mktemp("command"))


def categories(folder, name="c.tif", **changes):
    return read_raster(
        run("modelplan", **{**COARSE, **changes}, CATEGORIES=folder / name)["CATEGORIES"]
    ).values


def test_saved_variants_and_row_order_give_the_same_map(tmp_path):
    header, *rows = Path(OUTCROPS["INPUT"]).read_text().splitlines()
    text = "\n".join(["Outcrops", header.upper(), *rows[::-1]]).replace(",", ",0;")
    (tmp_path / "e.txt").write_bytes(
        text.replace("X,0;Y,0;", "X;Y;").replace("Shale", "SHALE ", 3).encode("utf-16")
    )
    gdal.VectorTranslate(str(tmp_path / "e.xlsx"), OUTCROPS["INPUT"], format="XLSX")
    clean = categories(tmp_path)
    for file in ("e.txt", "e.xlsx"):
        assert (categories(tmp_path, INPUT=tmp_path / file) == clean).all()


def test_european_drillhole_tables(tmp_path):
    tables = {name: tmp_path / f"{name}.csv" for name in ("COLLARS", "SURVEYS", "INTERVALS")}
    for name, path in tables.items():
        path.write_text(
            DRILLHOLES[name].read_text().replace(",", ";").replace(".", ","), "utf-8-sig"
        )
    clean, european = (
        read_features(
            run("drillholesamples", **{**DRILLHOLES, **given}, OUTPUT=tmp_path / "s.gpkg")["OUTPUT"]
        )
        for given in ({}, tables)
    )
    assert clean == european


def test_a_gslib_file_goes_straight_into_qgis_process(command, tmp_path):
    results = command.run(
        "signeddistance",
        INPUT=data_file("oilsands.dat"),
        CATEGORY_FIELD="Facies Code",
        IGNORE=-9,
        OUTPUT=tmp_path / "s.gpkg",
    )
    rows = read_features(results["OUTPUT"])
    assert (len(rows), rows[0]["shape"].has_z) == (4676, True)


def test_m_values_are_no_elevations_and_a_mask_may_be_in_another_crs(tmp_path):
    layer = memory_layer(
        "PointM?crs=EPSG:32632",
        "rock:string",
        [("PointM (500100 5205200 1)", "a"), ("PointM (500900 5205200 9)", "b")],
    )
    mask = memory_layer(
        "Polygon?crs=EPSG:4326", "id:integer", [("Polygon ((9 47, 9.01 47, 9.01 47.01, 9 47))", 1)]
    )
    results = run(
        "modelplan", INPUT=layer, CATEGORY_FIELD="rock", MASK=mask, DOMAINS=tmp_path / "p.gpkg"
    )
    assert "elevations" not in results.log
    assert sum(row["area"] for row in read_features(tmp_path / "p.gpkg")) == pytest.approx(
        760.3 * 1111.3 / 2, rel=0.002
    )
    assert (
        "elevations"
        in run(
            "modelplan", INPUT=point_layer([(0, 0, 0), (5, 0, 9)], "ab"), CATEGORY_FIELD="rock"
        ).log
    )
    assert "No sample lies on the grid" in run("modelplan", **COARSE, EXTENT="0,100,0,100").log


def test_a_formula_stays_text_in_csv(tmp_path):
    run(
        "modelvoxels",
        INPUT=point_layer([(0, 0, 0), (9, 9, 9)], ["=cmd()", "b"]),
        CATEGORY_FIELD="rock",
        CELL_SIZE=3,
        VOLUMES=tmp_path / "v.csv",
        BLOCKS=tmp_path / "b.csv",
    )
    for file in ("v.csv", "b.csv"):
        assert (
            (tmp_path / file).read_text().count("'=cmd()")
            == (tmp_path / file).read_text().count("=cmd()")
            > 0
        )


@pytest.mark.parametrize("output", ["DISTANCES=d.tif", "DOMAINS=p.gpkg", "DOMAINS=p.shp"])
def test_a_full_disk_leaves_the_earlier_file(tmp_path, output):
    name, file = output.split("=")
    run("modelplan", **COARSE, **{name: tmp_path / file})
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    limits, handler = (
        resource.getrlimit(resource.RLIMIT_FSIZE),
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN),
    )
    resource.setrlimit(resource.RLIMIT_FSIZE, (130_000, limits[1]))
    try:
        with pytest.raises(QgsProcessingException, match="could not be written"):
            run("modelplan", **{**COARSE, "CELL_SIZE": 2}, **{name: tmp_path / file})
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_kill_leaves_the_earlier_files(command, tmp_path):
    files = {"DISTANCES": tmp_path / "d.tif", "DOMAINS": tmp_path / "p.gpkg"}
    run("modelplan", **COARSE, **files)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    arguments = [f"{key}={value}" for key, value in {**COARSE, "CELL_SIZE": 1.5, **files}.items()]
    process = subprocess.Popen(
        [command.program, "run", "implicitdomains:modelplan", "--", *arguments],
        env=command.environment,
        cwd=command.folder,
    )
    while process.poll() is None and not list(tmp_path.glob(".unfinished-*/d.tif")):
        time.sleep(0.01)
    process.kill()
    assert process.wait() == -signal.SIGKILL
    assert {
        path: path.read_bytes()
        for path in tmp_path.iterdir()
        if not path.name.startswith(".unfinished-")
    } == before
    assert layer_names(files["DOMAINS"]) == ["p"]


@pytest.mark.parametrize(
    ("changes", "said"),
    [({"CELL_SIZE": 0.3}, "GB of memory"), ({"SOLVER": "global"}, "SOLVER=partitioned")],
)
def test_too_large_a_job_is_refused_under_a_memory_cap(command, tmp_path, changes, said):
    points = np.random.default_rng(0).random((40_000, 2)) * 3000
    table = write_csv(
        tmp_path / "many.csv", ["x", "y", "rock"], ((x, y, "ab"[int(x > y)]) for x, y in points)
    )
    arguments = [
        f"{key}={value}"
        for key, value in {"INPUT": table, "CATEGORY_FIELD": "rock", **changes}.items()
    ]
    finished = subprocess.run(
        [command.program, "run", "implicitdomains:modelplan", "--", *arguments],
        env=command.environment,
        cwd=tmp_path,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (4 * 10**9,) * 2),
    )
    assert finished.returncode == 1
    assert said in finished.stderr


@pytest.mark.parametrize("value", ["nan", 1e-300, 1e300])
def test_unusable_numbers_are_refused(value):
    with pytest.raises(QgsProcessingException, match="RANGE"):
        run("modelplan", **COARSE, KERNEL="gaussian", RANGE=value)


def test_runs_at_once_do_not_disturb_each_other(tmp_path):
    settings = [
        {"KERNEL": "linear", "CELL_SIZE": 8},
        {"KERNEL": "cubic", "CELL_SIZE": 9},
        {"ANISOTROPY": "global"},
    ]
    alone = [categories(tmp_path, **one) for one in settings]
    with ThreadPoolExecutor(3) as pool:
        together = list(
            pool.map(lambda n: categories(tmp_path, f"{n}.tif", **settings[n]), range(3))
        )
    assert all((first == second).all() for first, second in zip(alone, together))
