"""Reruns to loaded files, with Windows's rule that an open file cannot be replaced or deleted."""

import gc
import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest
from implicit_domains.formats import geopackage
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from qgis_support import OUTCROPS, ROCKS, Recorder, algorithm, read_features, read_raster, run

FIRST = {**OUTCROPS, "ANISOTROPY": "fixed", "CELL_SIZE": 50}
BOUNDS = (500200, 5200200, 500800, 5200700)
SECOND = {**FIRST, "IGNORE": "Shale", "EXTENT": "500200,500800,5200200,5200700 [EPSG:32632]"}
FILES = {"DISTANCES": "d.tif", "CATEGORIES": "c.tif", "DOMAINS": "p.gpkg", "CONTACTS": "l.shp"}


def open_files():
    for descriptor in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            yield os.readlink(descriptor)


@pytest.fixture
def windows(monkeypatch):
    if not Path("/proc/self/fd").exists():
        pytest.skip("open files are found through /proc")

    def strict(function):
        def call(*paths, **options):
            if {str(path) for path in paths} & set(open_files()):
                raise PermissionError(13, "The file is being used by another process")
            return function(*paths, **options)

        return call

    for name in ("replace", "rename", "unlink", "remove"):
        monkeypatch.setattr(os, name, strict(getattr(os, name)))


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def load(project, source):
    kind = QgsRasterLayer if str(source).endswith(".tif") else QgsVectorLayer
    layer = project.addMapLayer(kind(str(source), "mine"))
    assert not layer.extent().isEmpty()
    return layer


def bounds(layer):
    box = layer.extent()
    return pytest.approx((box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()), abs=0.01)


def legend(layer):
    if isinstance(layer, QgsRasterLayer):
        return [entry.label for entry in layer.renderer().classes()]
    return [entry.value() for entry in layer.renderer().categories()]


def run_as_task(feedback, **parameters):
    """As the dialog does: prepared on the main thread, and run on another."""
    context, loop, outcome = QgsProcessingContext(), QEventLoop(), []
    context.setProject(QgsProject.instance())
    instance = algorithm("modelplan")
    task = QgsProcessingAlgRunnerTask(instance, parameters, context, feedback)
    task.executed.connect(lambda succeeded, _: (outcome.append(succeeded), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    return outcome[0]


def prepared(**parameters):
    context, instance = QgsProcessingContext(), algorithm("modelplan")
    context.setProject(QgsProject.instance())
    assert instance.prepare(parameters, context, Recorder())
    return instance, context


@pytest.mark.parametrize("system", ["windows", "this one"])
@pytest.mark.parametrize("file", ["c.tif", "p.shp", "p.gpkg", "p.geojson"])
def test_a_loaded_layer_takes_the_new_extent_data_and_legend(
    tmp_path, project, request, system, file
):
    if system == "windows":
        request.getfixturevalue("windows")
    output = {"CATEGORIES" if file == "c.tif" else "DOMAINS": tmp_path / file}
    run("modelplan", **FIRST, **output)
    layers = [load(project, tmp_path / file) for _ in range(2)]
    assert legend(layers[0]) == ROCKS
    if file == "c.tif":
        assert layers[0].dataProvider().bandStatistics(1).maximumValue == 5
    run("modelplan", **SECOND, **output)
    for layer in layers:
        assert (layer.isValid(), layer.name(), layer.crs().authid()) == (True, "mine", "EPSG:32632")
        assert bounds(layer) == BOUNDS
        assert legend(layer) == ROCKS[:4]
        if file == "c.tif":
            highest = read_raster(tmp_path / file).values.max()
            assert layer.dataProvider().bandStatistics(1).maximumValue == highest < 5
        else:
            written = [row["domain"] for row in read_features(tmp_path / file)]
            assert [row["domain"] for row in layer.getFeatures()] == written
            assert layer.featureCount() == len(written)
    assert not list(tmp_path.glob(".unfinished-*"))


def test_only_the_rewritten_table_of_a_geopackage_changes(tmp_path, project, windows):
    package = tmp_path / "p.gpkg"
    results = run("modelplan", **FIRST, DOMAINS=package, CONTACTS=package)
    domains, contacts = load(project, results["DOMAINS"]), load(project, results["CONTACTS"])
    count, renderer = len(list(contacts.getFeatures())), contacts.renderer()
    run("modelplan", **SECOND, DOMAINS=package)
    assert bounds(domains) == BOUNDS
    assert domains.featureCount() == len(read_features(results["DOMAINS"]))
    assert (len(list(contacts.getFeatures())), contacts.renderer()) == (count, renderer)


def test_a_loaded_raster_of_a_folder_is_replaced(tmp_path, project, windows):
    wanted = {"REALIZATIONS": 2, "REALIZATION_RASTERS": tmp_path}
    run("uncertainty", **FIRST, **wanted)
    layer = load(project, tmp_path / "realization_1.tif")
    run("uncertainty", **SECOND, **wanted)
    assert bounds(layer) == BOUNDS
    assert legend(layer) == legend(QgsRasterLayer(layer.source()))


@pytest.mark.parametrize("ending", ["success", "failure", "cancel"])
def test_layers_come_back_after_a_background_task(tmp_path, project, windows, ending):
    files = {"CATEGORIES": str(tmp_path / "c.tif"), "DOMAINS": str(tmp_path / "p.shp")}
    run("modelplan", **FIRST, **files)
    raster, vector = (load(project, file) for file in files.values())
    raster.setCrs(QgsCoordinateReferenceSystem("EPSG:25832"))
    raster.renderer().setOpacity(0.5)
    before = bounds(raster)
    vector.setSubsetString("domain = 'Granite'")
    changes = {"TARGET": "Basalt"} if ending == "failure" else {}
    feedback = Recorder(cancel_at=5 if ending == "cancel" else None)
    assert run_as_task(feedback, **SECOND, **files, **changes) == (ending == "success")
    assert raster.source() == files["CATEGORIES"]
    assert vector.subsetString() == "domain = 'Granite'"
    assert raster.isValid() and vector.isValid()
    assert legend(raster) == legend(vector) == (ROCKS[:4] if ending == "success" else ROCKS)
    if ending == "success":
        assert bounds(raster) == BOUNDS
    else:
        assert bounds(raster) == before.expected
        assert (raster.crs().authid(), raster.renderer().opacity()) == ("EPSG:25832", 0.5)


def test_a_script_may_wait_for_the_run_without_an_event_loop(tmp_path, project, windows):
    output = {"CATEGORIES": str(tmp_path / "c.tif")}
    run("modelplan", **FIRST, **output)
    layer, removed = (load(project, tmp_path / "c.tif") for _ in range(2))
    instance, context = prepared(**SECOND, **output)
    project.removeMapLayer(removed)
    arguments = ({**SECOND, **output}, context, Recorder())
    worker = threading.Thread(target=instance.runPrepared, args=arguments)
    worker.start()
    worker.join()
    instance.postProcess(context, Recorder())
    assert bounds(layer) == BOUNDS


def test_a_step_of_a_model_is_even_prepared_off_the_main_thread(tmp_path, project, windows):
    run("modelplan", **FIRST, CATEGORIES=tmp_path / "c.tif")
    layer = load(project, tmp_path / "c.tif")
    with ThreadPoolExecutor(1) as pool:
        step = pool.submit(run, "modelplan", **SECOND, CATEGORIES=tmp_path / "c.tif")
        while wait([step], 0.01).not_done:
            QgsApplication.processEvents()
    QgsApplication.processEvents()
    assert step.result()["CATEGORIES"] == layer.source()
    assert bounds(layer) == BOUNDS


def test_a_project_saved_meanwhile_keeps_its_layer_and_so_does_a_run_never_begun(tmp_path, project):
    run("modelplan", **FIRST, CATEGORIES=tmp_path / "c.tif", DOMAINS=tmp_path / "p.shp")
    layers = [load(project, tmp_path / file) for file in ("c.tif", "p.shp")]
    waiting = prepared(**FIRST, CATEGORIES=layers[0].source(), DOMAINS=layers[1].source())
    assert project.write(str(tmp_path / "saved.qgs"))
    del waiting
    gc.collect()
    assert all(layer.isValid() for layer in layers)
    assert project.read(str(tmp_path / "saved.qgs"))
    found = [(layer.isValid(), legend(layer)) for layer in project.mapLayers().values()]
    assert found == [(True, ROCKS)] * 2


def assert_refused_at_once(folder, said, **outputs):
    feedback = Recorder()
    with pytest.raises(QgsProcessingException, match=said):
        run("modelplan", **SECOND, **outputs, feedback=feedback)
    assert not feedback.percents
    assert not list(folder.glob(".unfinished-*"))


@pytest.mark.parametrize("held", ["c.tif", "l.dbf"])
def test_a_file_that_another_program_holds_is_refused_at_once(tmp_path, project, windows, held):
    files = {name: tmp_path / file for name, file in FILES.items()}
    run("modelplan", **FIRST, **files)
    layer = load(project, tmp_path / "c.tif")
    with (tmp_path / held).open("rb"):
        assert_refused_at_once(tmp_path, f"{held} is open in another program.*Close it", **files)
    assert (layer.isValid(), legend(layer)) == (True, ROCKS)


@contextmanager
def another_program(package, statement):
    script = (
        "import sqlite3, sys; base = sqlite3.connect(sys.argv[1], isolation_level=None);"
        "base.execute(sys.argv[2]); print(flush=True); sys.stdin.read()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, package, statement], **pipes) as process:
        process.stdout.readline()
        yield


def test_a_locked_geopackage_is_refused_at_once(tmp_path):
    package = run("modelplan", **FIRST, DOMAINS=tmp_path / "p.gpkg")["DOMAINS"]
    with another_program(package, "BEGIN IMMEDIATE"):
        assert_refused_at_once(tmp_path, "p.gpkg is open in another program", DOMAINS=package)


@pytest.mark.parametrize("file", ["p.shp", "p.gpkg"])
def test_a_layer_that_is_being_edited_is_left_alone(tmp_path, project, file):
    layer = load(project, run("modelplan", **FIRST, DOMAINS=tmp_path / file)["DOMAINS"])
    assert layer.startEditing()
    assert_refused_at_once(tmp_path, "'mine' is being edited", DOMAINS=tmp_path / file)
    assert layer.isEditable()


@pytest.mark.parametrize("file", ["d.tif", "c.qml", "l.shp"])
def test_one_failed_move_undoes_the_others(tmp_path, monkeypatch, windows, file):
    files = {name: tmp_path / file for name, file in FILES.items()}
    run("modelplan", **FIRST, **files)
    before, replace = contents(tmp_path), os.replace

    def failing(source, target):
        if Path(target) == tmp_path / file and source != target:
            raise PermissionError(13, "Access is denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", failing)
    with pytest.raises(QgsProcessingException, match="Access is denied"):
        run("modelplan", **SECOND, **files)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("failing", ["p", "l"])
def test_one_failed_geopackage_undoes_the_other_and_the_files(tmp_path, monkeypatch, failing):
    files = {name: tmp_path / file for name, file in {**FILES, "CONTACTS": "l.gpkg"}.items()}
    run("modelplan", **FIRST, **files)

    def state():
        return {
            path: read_features(path) if path.suffix == ".gpkg" else content
            for path, content in contents(tmp_path).items()
        }

    before, describe = state(), geopackage._describe

    def full_disk(dataset, name, *rest):
        describe(dataset, name, *rest)
        if name == failing:
            gdal.Error(gdal.CE_Failure, 1, "database or disk is full")

    monkeypatch.setattr(geopackage, "_describe", full_disk)
    with pytest.raises(QgsProcessingException, match="disk is full"):
        run("modelplan", **SECOND, **files)
    assert state() == before


def test_qgis_4_is_told_to_write_geotiff():
    provider = algorithm("modelplan").provider()
    assert provider.supportedOutputRasterLayerFormatAndExtensions()[0] == ("GTiff", "tif")
    assert algorithm("modelplan").parameterDefinition("DISTANCES").defaultFileExtension() == "tif"
