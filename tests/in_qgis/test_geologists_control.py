import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from qgis_support import (
    OUTCROPS,
    ROCKS,
    memory_layer,
    names_at,
    point_layer,
    read_features,
    read_raster,
    run,
)
from shapely.geometry import LineString, Point, box
from support import REFERENCE, assert_tiles, codes_at, read_csv, stack, write_csv

COARSE = {**OUTCROPS, "CELL_SIZE": 40, "ANISOTROPY": "fixed"}
PAIR = {"CATEGORY_FIELD": "rock", "EXTENT": "0,100,0,100", "CELL_SIZE": 1}


def contact_of(tmp_path, **parameters):
    layer = point_layer([(50, 20), (50, 80)], ["south", "north"])
    run("modelplan", INPUT=layer, **PAIR, **parameters, CONTACTS=tmp_path / "l.gpkg")
    return min(
        (row["shape"] for row in read_features(tmp_path / "l.gpkg")), key=Point(50, 50).distance
    )


def slope_at_centre(line):
    (x0, y0), (x1, y1) = (
        line.interpolate(line.project(Point(50, 50)) + step).coords[0] for step in (-1, 1)
    )
    return (y1 - y0) / (x1 - x0)


@pytest.mark.parametrize("variable", ["signed_distance", "indicator"])
def test_a_fitted_variogram_models_the_map_and_the_chain_alike(tmp_path, variable):
    fitted = run(
        "variogram",
        **OUTCROPS,
        VARIABLE=variable,
        MODEL=tmp_path / "v.json",
        REPORT=tmp_path / "v.html",
    )
    assert list(json.loads((tmp_path / "v.json").read_text())["categories"]) == ROCKS
    assert (tmp_path / "v.html").read_text().count("data:image/png") == len(ROCKS)
    model = {"VARIOGRAM": fitted["MODEL"]}
    run("modelplan", **COARSE, **model, CATEGORIES=tmp_path / "c.tif", DISTANCES=tmp_path / "d.tif")
    samples = read_csv(OUTCROPS["INPUT"])
    assert (
        np.mean(
            names_at(read_raster(tmp_path / "c.tif"), stack(samples, "x", "y")) == samples["rock"]
        )
        > 0.9
    )
    run("signeddistance", **OUTCROPS, **model, OUTPUT=tmp_path / "sd.gpkg")
    run("interpolate", INPUT=tmp_path / "sd.gpkg", CELL_SIZE=40, **model, OUTPUT=tmp_path / "i.tif")
    np.testing.assert_allclose(
        read_raster(tmp_path / "i.tif").values, read_raster(tmp_path / "d.tif").values, atol=0.01
    )


def test_the_variance_raster_of_a_nested_model_is_gstats(tmp_path):
    model = json.loads((REFERENCE / "variogram_format_1.json").read_text())
    (tmp_path / "v.json").write_text(
        json.dumps({**model, "categories": {"value": model["categories"]["Ore"]}})
    )
    answers = read_csv(REFERENCE / "kriging_gstat.csv")
    x, y, estimate, variance = stack(answers, "x", "y", "estimate", "variance")[
        answers["case"] == "nested"
    ][1]
    run(
        "interpolate",
        INPUT=REFERENCE / "kriging_samples.csv",
        FIELDS="value",
        VARIOGRAM=tmp_path / "v.json",
        EXTENT=f"{x - 1},{x + 1},{y - 1},{y + 1}",
        CELL_SIZE=2,
        OUTPUT=tmp_path / "e.tif",
        VARIANCE=tmp_path / "v.tif",
    )
    found = [read_raster(tmp_path / name).values.item() for name in ("e.tif", "v.tif")]
    assert found == pytest.approx([estimate, variance], rel=1e-6)


@pytest.mark.parametrize(
    ("name", "fields", "row"),
    [
        ("ORIENTATIONS", "dip:double dip_dir:double", ("Point (50 50)", 60, 315)),
        (
            "ORIENTATIONS",
            "strike:double polarity:string rock:string",
            ("Point (50 50)", 225, "upright", "south"),
        ),
        ("TANGENTS", "trend:double", ("Point (50 50)", 45)),
        ("TANGENTS", "domain:string", ("LineString (49 49, 51 51)", "north;south")),
    ],
)
def test_structures_turn_a_contact_on_a_map(tmp_path, name, fields, row):
    layer = memory_layer(row[0].split()[0], fields, [row])
    assert slope_at_centre(contact_of(tmp_path, KERNEL="cubic", **{name: layer})) == pytest.approx(
        1, abs=0.12
    )


def test_a_digitised_contact_is_followed(tmp_path):
    drawn = LineString([(10, 40), (50, 60), (90, 35)])
    layer = memory_layer("LineString", "left:string right:string", [(drawn.wkt, "north", "south")])
    modelled = contact_of(tmp_path, KNOWN_CONTACTS=layer)
    assert (
        max(
            modelled.distance(drawn.interpolate(share, normalized=True))
            for share in np.linspace(0.02, 0.98, 20)
        )
        < 0.7
    )


@pytest.mark.parametrize("method", ["slice", "project"])
def test_one_hole_and_one_dip_give_a_dipping_contact_in_section(tmp_path, method):
    hole = point_layer([(50, 0, z) for z in (20, 40, 48, 52, 60, 80)], ["base"] * 3 + ["top"] * 3)
    dips = write_csv(
        tmp_path / "dips.csv", ["x", "y", "z", "dip", "dip direction"], [(50, 0, 50, 30, 90)]
    )
    line = memory_layer("LineString", "name:string", [("LineString (0 0, 100 0)", "A")])
    run(
        "modelsections",
        INPUT=hole,
        CATEGORY_FIELD="rock",
        SECTIONS=line,
        METHOD=method,
        KERNEL="cubic",
        CELL_SIZE=1,
        ORIENTATIONS=dips,
        CONTACTS=tmp_path / "l.gpkg",
        VARIANCE=tmp_path,
        NEAREST=tmp_path / "near",
    )
    (contact,) = read_features(tmp_path / "l.gpkg")
    assert slope_at_centre(contact["shape"]) == pytest.approx(-(3**-0.5), abs=0.02)
    assert read_raster(tmp_path / "near" / "A_nearest.tif").at([(10.5, 80.2)]) == pytest.approx(
        [39.5], abs=0.02
    )
    variance = read_raster(tmp_path / "A_variance.tif")
    assert variance.at([(50.2, 60)]) < variance.at([(5, 60)]) / 100


def test_hierarchy_and_merging_keep_polygons_and_rasters_in_step(tmp_path):
    results = run(
        "modelplan",
        **COARSE,
        HIERARCHY="Alluvium; Granite",
        MIN_SIZE=200_000,
        MERGE_UNSAMPLED=True,
        DISTANCES=tmp_path / "d.tif",
        CATEGORIES=tmp_path / "c.tif",
        DOMAINS=tmp_path / "p.gpkg",
    )
    categories, bodies = read_raster(results["CATEGORIES"]), read_features(results["DOMAINS"])
    run("classify", INPUT=results["DISTANCES"], OUTPUT=tmp_path / "again.tif")
    assert (read_raster(tmp_path / "again.tif").values == categories.values).all()
    assert_tiles([body["shape"] for body in bodies], box(*categories.bounds))
    assert (
        codes_at([(b["code"], b["shape"]) for b in bodies], categories.centres)
        == categories.values.ravel()
    ).all()
    assert "Merged 1 small" in results.log
    assert min(body["area"] for body in bodies) > 190_000


def test_a_control_polygon_claims_its_ground_and_is_marked(tmp_path):
    control = memory_layer(
        "Polygon?crs=EPSG:32632",
        "rock:string",
        [(box(503_050, 5_199_750, 503_250, 5_200_400).wkt, "Granite")],
    )
    run(
        "modelplan",
        **COARSE,
        CONTROL=control,
        CATEGORIES=tmp_path / "c.tif",
        NEAREST=tmp_path / "n.tif",
    )
    assert set(
        names_at(read_raster(tmp_path / "c.tif"), [(503_100, 5_199_800), (503_200, 5_200_350)])
    ) == {"Granite"}
    assert read_raster(tmp_path / "n.tif").at([(503_200, 5_199_800)]) > 250
    rows = read_features(
        run("signeddistance", **OUTCROPS, CONTROL=control, OUTPUT=tmp_path / "sd.gpkg")["OUTPUT"]
    )
    assert [row["origin"] for row in rows[:400]] == ["observed"] * 400
    assert {(row["origin"], row["inside_of"]) for row in rows[400:]} == {("interpreted", "Granite")}


@pytest.mark.parametrize(("drawn", "east", "count"), [("b", 6, 1), ("A", 6, 0), ("b", 15, 0)])
def test_control_over_a_sample_of_another_category_is_warned_of(tmp_path, drawn, east, count):
    corners = ", ".join(f"{east - 0.9} {at}" for at in ("0 0", "40 0", "40 40", "0 40", "0 0"))
    warnings = run(
        "fitmodel",
        INPUT=point_layer([(5, 15, 15), (35, 25, 25)], "ab"),
        CATEGORY_FIELD="rock",
        CONTROL=memory_layer("PolygonZ", "domain:string", [(f"PolygonZ (({corners}))", drawn)]),
        OUTPUT=tmp_path / "m.idm",
    ).warnings
    assert sum("over 1 sample(s) of another category" in one for one in warnings) == count


def test_an_upright_control_polygon_and_category_means_in_3d(tmp_path):
    wall = memory_layer(
        "PolygonZ",
        "domain:string",
        [("PolygonZ ((80 0 0, 80 40 0, 80 40 40, 80 0 40, 80 0 0))", "c")],
    )
    run(
        "modelvoxels",
        INPUT=point_layer([(5, 15, 15), (35, 25, 25)], "ab"),
        CATEGORY_FIELD="rock",
        CONTROL=wall,
        EXTENT="0,200,0,40",
        Z_MIN=0,
        Z_MAX=40,
        CELL_SIZE=10,
        KERNEL="spherical",
        RANGE=40,
        DRIFT="none",
        MEAN=30,
        CATEGORY_SETTINGS="b: mean=-30",
        BLOCKS=tmp_path / "b.csv",
        VARIANCE=tmp_path / "v",
        NEAREST=tmp_path / "n.tif",
    )
    blocks = read_csv(tmp_path / "b.csv")
    assert set(blocks["domain"][blocks["x"] == 75]) == {"c"}
    assert set(blocks["domain"][blocks["x"] > 130]) == {"b"}
    assert read_raster(tmp_path / "n.tif").at([(5, 15), (5, 35)], band=1) == pytest.approx([0, 20])
    assert read_raster(tmp_path / "v" / "a.tif").at([(5, 15), (195, 15)], band=1) == pytest.approx(
        [0, 1], abs=1e-6
    )


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"HIERARCHY": "Alluvium; Granit"}, "HIERARCHY names 'Granit'"),
        ({"CATEGORY_SETTINGS": "Basalt: range=3"}, "names 'Basalt'"),
        ({"CATEGORY_SETTINGS": "Shale range=3"}, "cannot be read at 'Shale range=3'"),
        ({"CATEGORY_SETTINGS": "Shale: rang=3"}, "'rang'"),
        ({"VARIOGRAM": REFERENCE / "variogram_format_1.json"}, "VARIOGRAM names 'Ore'"),
        ({"ORIENTATIONS": OUTCROPS["INPUT"]}, "STRIKE_FIELD"),
    ],
)
def test_mistakes_are_named(tmp_path, changes, said):
    with pytest.raises(QgsProcessingException, match=said):
        run("modelplan", **COARSE, **changes, CATEGORIES=tmp_path / "c.tif")
