import shutil

import pytest
from implicit_domains.formats.geopackage import layer_names
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis_support import DRILLHOLES, OUTCROPS, ROCKS, Recorder, read_features, read_raster, run

FINE = {**OUTCROPS, "ANISOTROPY": "fixed"}
COARSE = {**FINE, "CELL_SIZE": 50}
FILES = {"DISTANCES": "d.tif", "CATEGORIES": "c.tif", "DOMAINS": "p.gpkg", "CONTACTS": "l.shp"}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def assert_styled(distances, categories, domains):
    in_raster = {entry.label: entry.color.name() for entry in categories.renderer().classes()}
    classes = domains.renderer().categories()
    assert {entry.value(): entry.symbol().color().name() for entry in classes} == in_raster
    assert list(in_raster) == ROCKS
    assert len(set(in_raster.values())) == len(ROCKS)
    low, middle, high = distances.renderer().shader().rasterShaderFunction().colorRampItemList()
    assert (middle.value, low.value) == (0, -high.value)
    assert high.value > 0


@pytest.mark.parametrize("temporary", [True, False])
def test_outputs_load_styled(tmp_path, project, temporary):
    wanted = {
        name: QgsProcessingOutputLayerDefinition(
            "TEMPORARY_OUTPUT" if temporary else str(tmp_path / file), project
        )
        for name, file in FILES.items()
    }
    results = run("modelplan", **COARSE, **wanted)
    layers = {}
    for source, details in results.context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(source, results.context)
        details.postProcessor().postProcessLayer(layer, results.context, Recorder())
        layers[details.outputName] = layer
        assert results[details.outputName] == source
    assert set(layers) == set(FILES)
    assert layers["CONTACTS"].featureCount() > 5
    assert "modelplan" in " ".join(layers["DOMAINS"].metadata().history())
    assert_styled(layers["DISTANCES"], layers["CATEGORIES"], layers["DOMAINS"])


@pytest.mark.parametrize("polygons", ["p.gpkg", "p.shp"])
def test_files_open_styled_later(tmp_path, polygons):
    results = run(
        "modelplan",
        **COARSE,
        **{n: tmp_path / f for n, f in {**FILES, "DOMAINS": polygons}.items()},
    )
    rasters = [QgsRasterLayer(results[name]) for name in ("DISTANCES", "CATEGORIES")]
    assert_styled(*rasters, QgsVectorLayer(results["DOMAINS"]))


def test_a_shapefile_has_its_settings_beside_it(tmp_path):
    layer = QgsVectorLayer(run("modelplan", **COARSE, DOMAINS=tmp_path / "p.shp")["DOMAINS"])
    layer.loadDefaultMetadata()
    assert '"CELL_SIZE": 50' in " ".join(layer.metadata().history())


def test_every_output_may_be_skipped(tmp_path):
    assert list(run("modelplan", **COARSE, CONTACTS=tmp_path / "l.gpkg")) == ["CONTACTS"]
    assert [path.name for path in tmp_path.iterdir()] == ["l.gpkg"]
    assert "No output was asked for" in run("modelplan", **COARSE).log


def test_a_geopackage_keeps_its_other_layers(tmp_path):
    package = tmp_path / "site.gpkg"
    samples = run(
        "signeddistance", **OUTCROPS, OUTPUT=f"ogr:dbname='{package}' table=\"samples\" (geom)"
    )["OUTPUT"]
    for size in (50, 100):
        results = run(
            "modelplan",
            INPUT=samples,
            CATEGORY_FIELD="rock",
            CELL_SIZE=size,
            DOMAINS=package,
            CONTACTS=package,
        )
    assert sorted(layer_names(package)) == ["samples", "site", "site_contacts"]
    assert len(read_features(samples)) == 400
    assert {row["shape"].geom_type for row in read_features(results["CONTACTS"])} == {"LineString"}
    layer = QgsVectorLayer(results["DOMAINS"])
    assert layer.renderer().type() == "categorizedSymbol"


@pytest.mark.parametrize("percent", [1, 50, 86])
def test_cancel_leaves_earlier_files_alone(tmp_path, percent):
    files = {name: tmp_path / file for name, file in FILES.items()}
    run("modelplan", **COARSE, **files)
    before = contents(tmp_path)
    assert run("modelplan", **FINE, **files, feedback=Recorder(cancel_at=percent)) == {}
    assert contents(tmp_path) == before


def test_a_late_failure_leaves_earlier_files_alone(tmp_path):
    run("modelplan", **COARSE, DISTANCES=tmp_path / "d.tif")
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="could not be written"):
        run("modelplan", **FINE, DISTANCES=tmp_path / "d.tif", DOMAINS=tmp_path / "p.gpx")
    assert contents(tmp_path) == before


def test_temporary_outputs_without_a_crs_chain(project):
    signed = run(
        "signeddistance", INPUT=OUTCROPS["INPUT"], CATEGORY_FIELD="rock", OUTPUT="TEMPORARY_OUTPUT"
    )
    layer = signed.context.takeResultLayer(signed["OUTPUT"])
    assert not layer.crs().isValid()
    distances = run("interpolate", INPUT=layer, CELL_SIZE=100, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert read_raster(distances).cell == (100, 100)


def test_a_table_written_twice_is_still_the_first_in_its_geopackage(tmp_path):
    for _ in range(2):
        results = run("drillholesamples", **DRILLHOLES, MIN_LENGTH=25, PROBLEMS=tmp_path / "p.gpkg")
    assert read_features(results["PROBLEMS"])[0]["reason"] == "too_short"


def test_a_layer_may_be_a_plain_table_and_share_a_rasters_name(tmp_path):
    run(
        "modelplan",
        **COARSE,
        CATEGORIES=tmp_path / "map.tif",
        DOMAINS=tmp_path / "map.shp",
        CONTACTS=tmp_path / "map.csv",
    )
    layer = QgsRasterLayer(str(tmp_path / "map.tif"))
    assert [entry.label for entry in layer.renderer().classes()] == ROCKS


def test_a_rerun_drops_what_described_the_old_raster(tmp_path):
    (tmp_path / "d.tif.aux.xml").write_text(
        '<PAMDataset><PAMRasterBand band="1"><Description>Old</Description></PAMRasterBand>'
        "</PAMDataset>"
    )
    assert (
        read_raster(run("modelplan", **COARSE, DISTANCES=tmp_path / "d.tif")["DISTANCES"]).bands
        == ROCKS
    )


def test_impossible_destinations_are_refused(tmp_path):
    table = shutil.copy(OUTCROPS["INPUT"], tmp_path)
    package = run("signeddistance", **OUTCROPS, OUTPUT=tmp_path / "sd.gpkg")["OUTPUT"]
    before = contents(tmp_path)
    for changes, said in [
        ({"INPUT": table, "DOMAINS": table}, "DOMAINS would overwrite INPUT"),
        ({"INPUT": package, "DOMAINS": package}, "DOMAINS would overwrite INPUT"),
        (
            {"DISTANCES": tmp_path / "x.tif", "CATEGORIES": tmp_path / "x.tif"},
            "would overwrite DISTANCES",
        ),
        ({"DISTANCES": tmp_path / "x.png"}, r"End its name in one of: \.tif"),
        ({"DOMAINS": tmp_path / "missing" / "p.gpkg"}, "Cannot write in"),
        ({"DOMAINS": tmp_path / "p.dxf"}, "cannot be saved as"),
        ({"DOMAINS": tmp_path}, "is a folder"),
    ]:
        with pytest.raises(QgsProcessingException, match=said):
            run("modelplan", **{**COARSE, **changes})
    assert contents(tmp_path) == before
