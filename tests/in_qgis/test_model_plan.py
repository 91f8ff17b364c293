import json

import implicit_domains
import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition
from qgis_support import (
    OUTCROPS,
    ROCKS,
    Recorder,
    memory_layer,
    names_at,
    point_layer,
    read_features,
    read_raster,
    run,
)
from shapely.geometry import Polygon, box
from support import assert_tiles, codes_at, data_file, read_csv, stack


def plan(folder, **parameters):
    parameters.setdefault("ANISOTROPY", "fixed")
    files = {"DISTANCES": "d.tif", "CATEGORIES": "c.tif", "DOMAINS": "p.gpkg", "CONTACTS": "l.gpkg"}
    return run("modelplan", **{name: folder / file for name, file in files.items()}, **parameters)


def assert_polygons_match_raster(results, outline=None):
    categories, bodies = read_raster(results["CATEGORIES"]), read_features(results["DOMAINS"])
    assert_tiles([body["shape"] for body in bodies], outline or box(*categories.bounds))
    found = codes_at([(body["code"], body["shape"]) for body in bodies], categories.centres)
    assert (found == categories.values.ravel()).all()
    for body in bodies:
        assert body["domain"] == categories.names[body["code"] - 1]
        assert body["area"] == pytest.approx(body["shape"].area)


def test_outputs_follow_the_conventions(tmp_path):
    results = plan(tmp_path, **OUTCROPS, CELL_SIZE=40)
    distances, categories = read_raster(results["DISTANCES"]), read_raster(results["CATEGORIES"])
    assert distances.bands == categories.names == ROCKS
    assert (distances.values.argmin(axis=0) + 1 == categories.values[0]).all()
    assert categories.no_data == 0
    assert categories.dataset.GetRasterBand(1).GetCategoryNames()[1:] == ROCKS
    assert_polygons_match_raster(results)
    samples = read_csv(OUTCROPS["INPUT"])
    wrong = (names_at(categories, stack(samples, "x", "y") + 1e-6) != samples["rock"]).sum()
    assert 0 < wrong < 20
    assert f"too coarse to honour {wrong} of 400" in results.log
    for raster in (distances, categories):
        assert raster.dataset.GetSpatialRef().GetAuthorityCode(None) == "32632"
        assert raster.dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "DEFLATE"
    vectors = [gdal.OpenEx(results[name]) for name in ("DOMAINS", "CONTACTS")]
    for holder in (distances.dataset, categories.dataset, *(file.GetLayer(0) for file in vectors)):
        assert holder.GetMetadataItem("IMPLICIT_DOMAINS_VERSION") == implicit_domains.__version__
        settings = json.loads(holder.GetMetadataItem("IMPLICIT_DOMAINS_SETTINGS"))
        assert (settings["KERNEL"], settings["CELL_SIZE"]) == ("linear", 40)


def test_defaults_are_stated_in_the_log(tmp_path):
    log = run("modelplan", **OUTCROPS, KERNEL="gaussian", CATEGORIES=tmp_path / "c.tif").log
    for said in ("cell size of 5", "extent x 499735", "chosen from the data", "nugget of 0.01"):
        assert said in log


def test_jura_scores_the_same_from_degrees_as_from_metres(tmp_path):
    truth = read_csv(data_file("jura_map.csv"))
    jura = {
        "INPUT": data_file("jura_samples.csv"),
        "CATEGORY_FIELD": "rock",
        "CATEGORIES": tmp_path / "c.tif",
    }
    in_metres = names_at(
        read_raster(run("modelplan", **jura)["CATEGORIES"]), stack(truth, "x", "y")
    )
    results = run("modelplan", **jura, X_FIELD="lon", Y_FIELD="lat", CRS="EPSG:4326")
    assert "EPSG:32632" in results.log
    categories, degrees = read_raster(results["CATEGORIES"]), osr.SpatialReference()
    degrees.ImportFromEPSG(4326)
    move = osr.CoordinateTransformation(degrees, categories.dataset.GetSpatialRef())
    in_degrees = names_at(categories, move.TransformPoints(stack(truth, "lat", "lon").tolist()))
    assert np.mean(in_metres == truth["rock"]) >= 0.66
    assert np.mean(in_degrees == truth["rock"]) == pytest.approx(
        np.mean(in_metres == truth["rock"]), abs=0.01
    )


@pytest.mark.parametrize(
    ("points", "said"),
    [
        ([(179.9, -17), (-179.9, -17.1), (179.95, -17.2)], "EPSG:327"),
        ([(-10, 40), (30, 60), (20, 45)], "+proj=laea"),
        ([(0, 88), (120, 87), (-120, 88)], "EPSG:6931"),
    ],
)
def test_degrees_anywhere_get_a_fitting_projection(tmp_path, points, said):
    results = plan(tmp_path, INPUT=point_layer(points, "aba", "EPSG:4326"), CATEGORY_FIELD="rock")
    assert said in results.log
    assert {body["domain"] for body in read_features(results["DOMAINS"])} == {"a", "b"}


def test_an_extent_for_degrees_is_in_degrees_unless_it_says_otherwise(tmp_path):
    layer = point_layer([(9.0, 47.0), (9.01, 47.01), (9.02, 47.0)], "aba", "EPSG:4326")
    common = {
        "INPUT": layer,
        "CATEGORY_FIELD": "rock",
        "CELL_SIZE": 50,
        "CATEGORIES": tmp_path / "c.tif",
    }
    run("modelplan", **common, EXTENT="9,9.02,47,47.01")
    assert read_raster(tmp_path / "c.tif").bounds == pytest.approx(
        (500_000, 5_205_164, 501_550, 5_206_314), abs=2
    )
    run("modelplan", **common, EXTENT="500000,501000,5205000,5206000 [EPSG:32632]")
    assert read_raster(tmp_path / "c.tif").bounds == (500_000, 5_205_000, 501_000, 5_206_000)


def test_points_on_one_line_without_a_crs(tmp_path):
    layer = point_layer([(x, 0) for x in range(0, 100, 10)], "aaabbbbccc", crs=None)
    results = plan(tmp_path, INPUT=layer, CATEGORY_FIELD="rock", CELL_SIZE=2, KERNEL="cubic")
    assert "no CRS" in results.log
    assert not read_raster(results["CATEGORIES"]).dataset.GetProjection()
    assert_polygons_match_raster(results)
    contacts = read_features(results["CONTACTS"])
    assert [(line["left"], line["right"]) for line in contacts] == [("a", "b"), ("b", "c")]


def test_mask_clips_rasters_and_polygons(tmp_path):
    mask = Polygon(
        [(500_103, 5_200_111), (502_900, 5_200_333), (501_500, 5_201_907)],
        [[(501_303, 5_200_707), (501_707, 5_200_707), (501_501, 5_201_101)]],
    )
    layer = memory_layer("Polygon?crs=EPSG:32632", "id:integer", [(mask.wkt, 1)])
    results = plan(tmp_path, **OUTCROPS, CELL_SIZE=40, MASK=layer)
    assert_polygons_match_raster(results, mask)
    distances = read_raster(results["DISTANCES"])
    assert (
        (distances.values == distances.no_data) == (read_raster(results["CATEGORIES"]).values == 0)
    ).all()


def test_max_distance_leaves_a_disc_around_each_lone_sample(tmp_path):
    layer = point_layer([(0, 0), (100, 0)], "ab")
    bodies = read_features(
        plan(tmp_path, INPUT=layer, CATEGORY_FIELD="rock", MAX_DISTANCE=20)["DOMAINS"]
    )
    assert [body["area"] for body in bodies] == pytest.approx([np.pi * 400] * 2, rel=1e-3)


def test_target_gives_one_band_and_two_domains(tmp_path):
    results = plan(tmp_path, **OUTCROPS, CELL_SIZE=40, TARGET="Granite")
    distances, categories = read_raster(results["DISTANCES"]), read_raster(results["CATEGORIES"])
    assert distances.bands == ["Granite"]
    assert categories.names == ["Granite", "not Granite"]
    assert ((distances.values < 0) == (categories.values == 1)).all()
    assert_polygons_match_raster(results)


def test_untidy_points_are_counted(tmp_path):
    rows = [
        ("MultiPoint (0 0, 0 10)", "a"),
        ("MultiPoint (10 0)", "b"),
        ("MultiPoint (10 0)", "b"),
        ("MultiPoint (0 10)", "b"),
        (None, "a"),
        ("MultiPoint EMPTY", "a"),
        ("MultiPoint (5 5)", None),
        ("MultiPoint (6 6)", "-9"),
    ]
    layer = memory_layer("MultiPoint?crs=EPSG:32632", "rock:string", rows)
    log = plan(tmp_path, INPUT=layer, CATEGORY_FIELD="rock", IGNORE="-9", CELL_SIZE=1).log
    for said in (
        "Skipped 2 row",
        "Skipped 1 point",
        "1 row(s) coded '-9'",
        "Merged 2",
        "(0, 10)",
        "3 samples",
    ):
        assert said in log


def test_only_selected_features_are_modelled(tmp_path):
    layer = point_layer([(0, 0), (10, 0), (5, 8)], "abc")
    layer.selectByExpression("rock != 'b'")
    selection = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert read_raster(
        plan(tmp_path, INPUT=selection, CATEGORY_FIELD="rock")["DISTANCES"]
    ).bands == ["a", "c"]


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"CATEGORY_FIELD": "lithology"}, "'lithology'.*x, y, rock"),
        ({"IGNORE": ",".join(ROCKS[1:])}, "Every sample is 'Alluvium'"),
        ({"IGNORE": ";".join(ROCKS)}, "no points"),
        ({"TARGET": "Basalt"}, "TARGET 'Basalt'"),
        ({"CELL_SIZE": 0}, "CELL_SIZE must be greater than 0"),
        ({"CELL_SIZE": 1e-9}, "larger CELL_SIZE"),
        ({"RATIO_MINOR": 0}, "RATIO_MINOR"),
        ({"X_FIELD": "rock"}, "'rock' holds '.*', which is not a number"),
        ({"CRS": "EPSG:4326"}, "too large for longitude"),
        ({"EXTENT": "0,10,0,10", "MAX_DISTANCE": 5}, "leave no cell"),
    ],
)
def test_bad_input_is_explained_and_writes_nothing(tmp_path, changes, said):
    with pytest.raises(QgsProcessingException, match=said) as raised:
        plan(tmp_path, **{**OUTCROPS, **changes})
    assert "Traceback" not in str(raised.value)
    assert not list(tmp_path.iterdir())


def test_an_empty_layer_and_a_line_layer_get_plain_messages(tmp_path):
    with pytest.raises(QgsProcessingException, match="INPUT has no points"):
        plan(tmp_path, INPUT=memory_layer("Point", "rock:string", []), CATEGORY_FIELD="rock")
    lines = memory_layer("LineString", "rock:string", [("LineString (0 0, 1 1)", "a")])
    with pytest.raises(QgsProcessingException, match="LineString geometries, not points"):
        plan(tmp_path, INPUT=lines, CATEGORY_FIELD="rock")


def test_progress_rises_to_the_end(tmp_path):
    feedback = Recorder()
    plan(tmp_path, **OUTCROPS, feedback=feedback)
    assert feedback.percents == sorted(feedback.percents)
    assert len(feedback.percents) > 3
    assert feedback.percents[-1] == 100
