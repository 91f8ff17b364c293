"""Units, coordinate systems and the order of rows, none of which may change a result."""

import sqlite3

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from qgis_support import drill, memory_layer, read_features, run, write_dem
from support import write_csv

FOOT = 0.3048
HOLES = [(x, y) for x in (0, 50, 100) for y in (0, 50, 100)]
LOG = "hole,{},{},rock / " + " / ".join(f"{n},0,40,ore / {n},40,100,waste" for n in range(9))


def collars(header, x0=500_000, y0=5_200_000, z=400):
    return f"hole,{header} / " + " / ".join(
        f"{n},{x0 + x},{y0 + y},{z}" for n, (x, y) in enumerate(HOLES)
    )


def ore(folder, samples, x0=500_000, y0=5_200_000, **settings):
    """The row of the ore, which fills 100 x 100 x 40 map units."""
    results = run(
        "modelvoxels",
        **{"Z_MIN": 300, "Z_MAX": 400, **settings},
        INPUT=samples,
        CATEGORY_FIELD="rock",
        RATIO_VERTICAL=0.01,
        EXTENT=f"{x0},{x0 + 100},{y0},{y0 + 100}",
        CELL_SIZE=10,
        DENSITIES="2.5",
        VOLUMES=folder / "volumes.gpkg",
    )
    return {**read_features(results["VOLUMES"])[0], "log": results.log}


@pytest.mark.parametrize(
    ("given", "origin", "metres", "symbol"),
    [
        ({"CRS": None}, (500_000, 5_200_000), 1, "m3"),
        ({"CRS": None, "MAP_UNIT": "feet"}, (500_000, 5_200_000), FOOT, "ft3"),
        ({"CRS": "EPSG:2136"}, (900_000, 500_000), 0.3047997101815088, "ft3"),
        ({"CRS": "EPSG:2232"}, (3_000_000, 1_600_000), 1200 / 3937, "ft3"),
    ],
)
def test_tonnes_follow_the_unit_through_a_geopackage(tmp_path, given, origin, metres, symbol):
    made = drill(
        tmp_path, COLLARS=collars("x,y,z", *origin), INTERVALS=LOG.format("from", "to"), **given
    )
    row = ore(tmp_path, made["OUTPUT"], *origin)
    assert (row["volume"], row["size_unit"]) == (pytest.approx(400_000, rel=1e-4), symbol)
    assert row["tonnes"] == pytest.approx(1e6 * metres**3, rel=1e-4)
    assert f"Volume of ore: {row['volume']:,.0f} {symbol}, " in row["log"]


@pytest.mark.parametrize(
    ("header", "depths", "given", "end"),
    [
        ("x,y,z", ("From (ft)", "To (ft)"), {}, 400 - 100 * FOOT),
        ("x,y,z", ("from", "to"), {"DEPTH_UNIT": "feet"}, 400 - 100 * FOOT),
        ("easting_m,northing_m,elevation_ft", ("mFrom", "mTo"), {"CRS": None}, 400 * FOOT - 100),
        ("x,y,z", ("from", "to"), {"ELEVATION_UNIT": "feet"}, 400 * FOOT - 100),
        ("x,y,z", ("from_m", "to_m"), {"CRS": "EPSG:2232"}, 400 - 100 * 3937 / 1200),
        ("x,y,z", ("from_ft", "to_ft"), {"CRS": None}, 300),
    ],
)
def test_depths_and_elevations_have_their_own_units(tmp_path, header, depths, given, end):
    results = drill(tmp_path, COLLARS=collars(header), INTERVALS=LOG.format(*depths), **given)
    assert results.ends["0"][2] == pytest.approx(end)


def test_samples_and_a_dem_in_feet_on_a_map_in_metres(tmp_path):
    rows = [
        (500_000 + x, 5_200_000 + y, z / FOOT, "ore" if z > 360 else "waste")
        for x, y in HOLES
        for z in range(305, 400, 10)
    ]
    table = write_csv(tmp_path / "s.csv", ["x", "y", "elevation_ft", "rock"], rows)
    dem = write_dem(tmp_path / "dem.tif", np.full((9, 8), 390 / FOOT), unit="ft")
    assert ore(tmp_path, table, CRS="EPSG:32632")["volume"] == pytest.approx(400_000, rel=1e-4)
    assert ore(tmp_path, table, CRS="EPSG:32632", TOPOGRAPHY=dem)["volume"] == pytest.approx(
        300_000, rel=1e-4
    )


@pytest.mark.parametrize(
    ("table", "given", "said"),
    [
        (collars("x_ft,y_ft,z"), {}, "says that x and y are in m, but 'x_ft' says ft"),
        (collars("x,y,z"), {"MAP_UNIT": "feet"}, "'MAP_UNIT' says ft"),
        (collars("x,y,z"), {"CRS": None, "DEPTH_UNIT": "feet"}, "Set CRS, or MAP_UNIT"),
        (collars("x,y,z"), {"CRS": "EPSG:4326"}, "too large for longitude"),
        ("hole,lon,lat,z / 0,9.1,47.1,400", {}, "look like longitude"),
        ("hole,x,y,z / 0,9.1,47.1,400 / 1,9.11,47.1,400", {}, "look like longitude"),
        ("hole,x,y,z / 0,9.1,47.1,400 / 1,9.11,47.1,400", {"CRS": None}, "look like longitude"),
    ],
)
def test_contradictions_are_refused(tmp_path, table, given, said):
    with pytest.raises(QgsProcessingException, match=said):
        drill(tmp_path, COLLARS=table, INTERVALS=LOG.format("from", "to"), **given)


def test_degrees_without_a_crs_and_swapped_axes(tmp_path):
    log = LOG.format("from", "to")
    results = drill(tmp_path, COLLARS="hole,lon,lat,z / 0,9,0,400", INTERVALS=log, CRS=None)
    assert results.starts["0"] == pytest.approx((500_000, 0, 400), abs=1e-3)
    swapped = drill(tmp_path, COLLARS=collars("y,x,z"), INTERVALS=log)
    assert any("far outside the region" in warning for warning in swapped.warnings)


@pytest.fixture
def indexed_table(tmp_path):
    """SQLite answers a request for x and y from this index, and so in another order."""
    points = np.random.default_rng(0).random((200, 2)) * 1000 + 5000
    rows = [(x, y, "west" if x < 5500 else "east", "text " * 40) for x, y in points]
    table, path = (
        write_csv(tmp_path / "t.csv", ["x", "y", "rock", "note"], rows),
        tmp_path / "t.gpkg",
    )
    gdal.VectorTranslate(str(path), gdal.OpenEx(table, open_options=["AUTODETECT_TYPE=YES"]))
    with sqlite3.connect(path) as database:
        database.execute("CREATE INDEX place ON t (x, y)")
        database.execute("CREATE INDEX place_and_rock ON t (x, y, rock)")
    database.close()
    return path


@pytest.mark.parametrize(
    ("name", "field"),
    [("assigndomains", "domain"), ("signeddistance", "inside_of"), ("validate", "predicted")],
)
def test_rows_keep_their_own_results(tmp_path, indexed_table, name, field):
    given = {"INPUT": indexed_table, "CATEGORY_FIELD": "rock", "ANISOTROPY": "fixed"}
    if name == "assigndomains":
        given["TARGETS"] = indexed_table
    rows = read_features(run(name, **given, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"])
    assert len(rows) == 200
    assert all(row["shape"].coords[0] == (row["x"], row["y"]) for row in rows)
    assert all(row[field] == row["rock"] for row in rows if abs(row["x"] - 5500) > 60)


def test_curved_types_with_straight_edges(tmp_path):
    samples = memory_layer(
        "PointZ", "rock:string", [("PointZ (0 0 0)", "a"), ("PointZ (100 50 40)", "b")]
    )
    ring = "(0 0, 100 0, 100 50, 0 0)"
    for kind, text in (
        ("CurvePolygon", f"(CompoundCurve ({ring}))"),
        ("MultiSurface", f"(CurvePolygon ({ring}))"),
    ):
        mask = memory_layer(kind, "id:integer", [(f"{kind} {text}", 1)])
        results = run(
            "modelplan",
            INPUT=samples,
            CATEGORY_FIELD="rock",
            MASK=mask,
            DOMAINS=tmp_path / "p.gpkg",
        )
        assert sum(row["area"] for row in read_features(results["DOMAINS"])) == pytest.approx(2500)
    line = memory_layer("CompoundCurve", "name:string", [("CompoundCurve ((0 0, 80 60))", "A")])
    results = run(
        "modelsections",
        INPUT=samples,
        CATEGORY_FIELD="rock",
        SECTIONS=line,
        DOMAINS=tmp_path / "s.gpkg",
    )
    assert max(row["shape"].bounds[2] for row in read_features(results["DOMAINS"])) == 100
