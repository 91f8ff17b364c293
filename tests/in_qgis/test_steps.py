import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from qgis_support import OUTCROPS, ROCKS, memory_layer, point_layer, read_features, read_raster, run
from shapely.ops import unary_union
from support import REFERENCE, read_csv, stack, write_csv

ANISOTROPY = {"ANISOTROPY": "fixed", "AZIMUTH": 70, "RATIO_MINOR": 0.5}
LONG_NAMES = [
    "Sandstone, fine",
    "Sandstone, coarse",
    "Grès à ciment",
    "花岗岩闪长岩",
    "花岗岩斑岩",
    "Qa",
    "QA",
    "a/b 'c'",
]


def chain(folder, samples, field_settings, points="sd.gpkg"):
    signed = run("signeddistance", **samples, **ANISOTROPY, OUTPUT=folder / points)["OUTPUT"]
    distances = run(
        "interpolate", INPUT=signed, **field_settings, **ANISOTROPY, OUTPUT=folder / "d.tif"
    )["OUTPUT"]
    run("classify", INPUT=distances, OUTPUT=folder / "c.tif")
    run("boundary", INPUT=distances, OUTPUT=folder / "p.gpkg", CONTACTS=folder / "l.gpkg")


@pytest.mark.parametrize(
    ("samples", "settings", "tolerance"),
    [
        ({}, {}, 1e-9),
        ({"TARGET": "Shale"}, {"KERNEL": "gaussian", "CELL_SIZE": 20}, 1e-9),
        ({}, {"MAX_DISTANCE": 90, "CELL_SIZE": 10}, 1e-4),
    ],
)
def test_the_four_steps_give_what_modelplan_gives(tmp_path, samples, settings, tolerance):
    chain(tmp_path, {**OUTCROPS, **samples}, settings)
    whole = run(
        "modelplan",
        **OUTCROPS,
        **samples,
        **settings,
        **ANISOTROPY,
        DISTANCES=tmp_path / "D1.tif",
        CATEGORIES=tmp_path / "C1.tif",
        DOMAINS=tmp_path / "P1.gpkg",
        CONTACTS=tmp_path / "L1.gpkg",
    )
    for name, file in (("DISTANCES", "d.tif"), ("CATEGORIES", "c.tif")):
        ours, theirs = read_raster(whole[name]), read_raster(tmp_path / file)
        assert (ours.bounds, ours.bands, ours.names) == (theirs.bounds, theirs.bands, theirs.names)
        assert (ours.values == theirs.values).all()
    ours, theirs = read_features(whole["DOMAINS"]), read_features(tmp_path / "p.gpkg")
    for name in {body["domain"] for body in ours + theirs}:
        first, second = (
            unary_union([body["shape"] for body in bodies if body["domain"] == name])
            for bodies in (ours, theirs)
        )
        assert first.symmetric_difference(second).area <= tolerance * first.area
    ours, theirs = read_features(whole["CONTACTS"]), read_features(tmp_path / "l.gpkg")
    assert sum(line["length"] for line in ours) == pytest.approx(
        sum(line["length"] for line in theirs), rel=20 * tolerance
    )


@pytest.mark.parametrize("points", ["sd.shp", "sd.gpkg", "sd.geojson"])
def test_names_survive_the_chain(tmp_path, points):
    places = np.random.default_rng(0).random((len(LONG_NAMES) * 2, 2)) * 1000 + [500_000, 5_200_000]
    samples = {
        "INPUT": point_layer(places, LONG_NAMES * 2),
        "CATEGORY_FIELD": "rock",
        "KEEP_CASE": True,
    }
    chain(tmp_path, samples, {"CELL_SIZE": 10}, points)
    categories = read_raster(tmp_path / "c.tif")
    assert [categories.names[int(code) - 1] for code in categories.at(places)] == LONG_NAMES * 2
    assert {body["domain"] for body in read_features(tmp_path / "p.gpkg")} == set(LONG_NAMES)


def test_worked_example_through_the_toolbox(tmp_path):
    layer = point_layer([(5, 4), (10, 6), (3, 10), (11, 8)], ["in", "in", "out", "out"])
    signed = run("signeddistance", INPUT=layer, CATEGORY_FIELD="rock", OUTPUT=tmp_path / "sd.gpkg")[
        "OUTPUT"
    ]
    assert [row["sd_in"] for row in read_features(signed)] == pytest.approx(
        [-6.3246, -2.2361, 6.3246, 2.2361], abs=1e-4
    )
    run(
        "interpolate",
        INPUT=signed,
        FIELDS=["sd_in"],
        KERNEL="gaussian",
        RANGE=3**0.5 / 0.1,
        DRIFT="none",
        EXTENT="0.5,12.5,0.5,12.5",
        CELL_SIZE=1,
        OUTPUT=tmp_path / "d.tif",
    )
    assert read_raster(tmp_path / "d.tif").at([(7, 8)]) == pytest.approx([1.8289], abs=1e-4)


def test_interpolate_krigs_any_numeric_field_as_gstat_does(tmp_path):
    answers = read_csv(REFERENCE / "kriging_gstat.csv")
    row = np.flatnonzero(answers["case"] == "simple_exponential")[0]
    x, y = stack(answers, "x", "y")[row]
    run(
        "interpolate",
        INPUT=REFERENCE / "kriging_samples.csv",
        FIELDS="value",
        KERNEL="exponential",
        RANGE=60,
        DRIFT="none",
        MEAN=10,
        EXTENT=f"{x - 1},{x + 1},{y - 1},{y + 1}",
        CELL_SIZE=2,
        OUTPUT=tmp_path / "v.tif",
    )
    raster = read_raster(tmp_path / "v.tif")
    assert raster.bands == ["value"]
    assert raster.values.ravel() == pytest.approx([answers["estimate"][row]], rel=1e-6)


@pytest.mark.parametrize(("use_z", "distance"), [(True, 13), (False, 5)])
def test_signed_distances_are_3d_where_points_have_z(tmp_path, use_z, distance):
    layer = point_layer([(0, 0, 0), (3, 4, 12)], "ab")
    run(
        "signeddistance",
        INPUT=layer,
        CATEGORY_FIELD="rock",
        USE_Z=use_z,
        OUTPUT=tmp_path / "sd.gpkg",
    )
    rows = read_features(tmp_path / "sd.gpkg")
    assert [row["sd_b"] for row in rows] == pytest.approx([distance, -distance])
    assert rows[1]["shape"].z == 12


def test_a_second_run_replaces_the_earlier_distance_fields(tmp_path):
    first = run("signeddistance", **OUTCROPS, OUTPUT=tmp_path / "1.gpkg")["OUTPUT"]
    second = run(
        "signeddistance",
        INPUT=first,
        CATEGORY_FIELD="rock",
        TARGET="Shale",
        OUTPUT=tmp_path / "2.gpkg",
    )
    assert [name for name in read_features(second["OUTPUT"])[0] if name.startswith("sd_")] == [
        "sd_Shale"
    ]
    assert "sd_Granite" in second.warnings[0]


def test_a_raster_from_elsewhere_is_classified_by_sorted_name_within_its_data(tmp_path):
    dataset = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "d.tif"), 4, 2, 2, gdal.GDT_Int16)
    dataset.SetGeoTransform((0, 10, 0, 0, 0, 10))  # south up
    for number, name, values in (
        (1, "b", [-3, -1, 1, 3] * 2),
        (2, "a", [3, 1, -1, -3, 3, 1, -1, 99]),
    ):
        band = dataset.GetRasterBand(number)
        band.SetDescription(name)
        band.SetNoDataValue(99)
        band.WriteRaster(0, 0, 4, 2, np.array(values, dtype=np.int16).tobytes())
    del band, dataset
    run("classify", INPUT=tmp_path / "d.tif", OUTPUT=tmp_path / "c.tif")
    assert read_raster(tmp_path / "c.tif").values[0].tolist() == [[2, 2, 1, 0], [2, 2, 1, 1]]
    run("boundary", INPUT=tmp_path / "d.tif", OUTPUT=tmp_path / "p.gpkg")
    assert {
        body["domain"]: body["area"] for body in read_features(tmp_path / "p.gpkg")
    } == pytest.approx({"a": 300, "b": 400})


def test_wrong_inputs_to_a_step_are_explained(tmp_path):
    with pytest.raises(QgsProcessingException, match="no sd_ fields"):
        run("interpolate", INPUT=OUTCROPS["INPUT"], OUTPUT=tmp_path / "d.tif")
    run("modelplan", **OUTCROPS, CELL_SIZE=100, CATEGORIES=tmp_path / "c.tif")
    with pytest.raises(QgsProcessingException, match="holds category codes"):
        run("boundary", INPUT=tmp_path / "c.tif", OUTPUT=tmp_path / "p.gpkg")


def test_the_first_raster_format_still_opens(tmp_path):
    run("boundary", INPUT=REFERENCE / "distances_format_1.tif", OUTPUT=tmp_path / "p.gpkg")
    bodies = read_features(tmp_path / "p.gpkg")
    assert sorted({body["domain"] for body in bodies}) == ROCKS
    assert sum(body["area"] for body in bodies) == pytest.approx(2800 * 1800 / 2)


def test_targets_keep_their_rows_geometry_and_crs(tmp_path):
    rows = [("Point (9.0282 46.9648)", "old"), (None, "lost"), ("Point (9.2 47.1)", "far")]
    targets = memory_layer("Point?crs=EPSG:4326", "domain:string", rows)
    results = run(
        "assigndomains", **OUTCROPS, TARGETS=targets, MAX_DISTANCE=500, OUTPUT=tmp_path / "t.gpkg"
    )
    tagged = read_features(results["OUTPUT"])
    assert [(row["domain_in"], row["domain"]) for row in tagged] == [
        ("old", "Granite"),
        ("lost", None),
        ("far", None),
    ]
    assert tagged[0]["shape"].coords[0] == (9.0282, 46.9648)


def test_targets_are_tagged_in_3d_only_where_both_have_z(tmp_path):
    samples = point_layer([(0, 0, 0), (1, 0, 100), (50, 0, 0), (51, 0, 100)], ["low", "high"] * 2)
    common = {"INPUT": samples, "CATEGORY_FIELD": "rock", "OUTPUT": tmp_path / "t.gpkg"}
    table = write_csv(tmp_path / "blocks.csv", ["X", "Y", "Z"], [(0, 0, 90), (51, 0, 10)])
    assert "3D" in run("assigndomains", **common, TARGETS=table).log
    assert [row["domain"] for row in read_features(tmp_path / "t.gpkg")] == ["high", "low"]
    assert (
        "is 2D" in run("assigndomains", **common, TARGETS=point_layer([(0, 0), (51, 0)], "xx")).log
    )
    assert [row["domain"] for row in read_features(tmp_path / "t.gpkg")] == ["low", "high"]


def test_a_second_table_can_name_its_own_coordinates(tmp_path):
    samples = write_csv(
        tmp_path / "s.csv", ["a", "b", "z", "rock"], [(0, 0, 0, "low"), (0, 1, 30, "high")]
    )
    targets = write_csv(tmp_path / "t.csv", ["u", "v", "w"], [(0, 1, 2), (0, 0, 28)])
    run(
        "assigndomains",
        INPUT=samples,
        CATEGORY_FIELD="rock",
        X_FIELD="a",
        Y_FIELD="b",
        TARGETS=targets,
        TARGETS_X_FIELD="u",
        TARGETS_Y_FIELD="v",
        TARGETS_Z_FIELD="w",
        OUTPUT=tmp_path / "o.gpkg",
    )
    assert [row["domain"] for row in read_features(tmp_path / "o.gpkg")] == ["low", "high"]
