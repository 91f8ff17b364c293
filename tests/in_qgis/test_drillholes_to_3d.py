import numpy as np
import pytest
from qgis.core import QgsProcessingException
from qgis_support import DRILLHOLES, Command, memory_layer, read_features, read_raster, run
from support import data_file, write_csv


def tables(folder, collars, surveys, intervals):
    given = {"COLLARS": collars, "SURVEYS": surveys, "INTERVALS": intervals}
    files = {
        name: write_csv(folder / f"{name}.csv", rows[0], rows[1:])
        for name, rows in given.items()
        if rows
    }
    return {**files, "OUTPUT": folder / "samples.gpkg", "PROBLEMS": folder / "problems.gpkg"}


@pytest.mark.parametrize(
    ("collar", "survey", "interval", "named"),
    [
        (
            ["HOLEID", "X_MGA", "Y_MGA", "RL"],
            ["HoleID", "AT", "AZ", "DIP"],
            ["holeid", "FROM", "TO"],
            {},
        ),
        (
            ["Drillhole ID", "Easting", "Northing", "Elevation"],
            ["BHID", "Depth (m)", "Azimuth", "Dip"],
            ["Hole", "Depth_From", "Depth_To"],
            {},
        ),
        (
            ["k", "a", "b", "c"],
            ["k", "d", "e", "f"],
            ["m", "g", "h"],
            {
                "HOLE_FIELD": "k",
                "X_FIELD": "a",
                "Y_FIELD": "b",
                "Z_FIELD": "c",
                "DEPTH_FIELD": "d",
                "AZIMUTH_FIELD": "e",
                "DIP_FIELD": "f",
                "INTERVAL_HOLE_FIELD": "m",
                "FROM_FIELD": "g",
                "TO_FIELD": "h",
            },
        ),
    ],
)
def test_columns_are_recognised_or_named(tmp_path, collar, survey, interval, named):
    given = tables(
        tmp_path,
        [collar, ("007", 1000, 2000, 300)],
        [survey, ("007", 0, 90, -30)],
        [[*interval, "lith"], ("007", 0, 40, "a"), ("007", 40, 90, "b")],
    )
    rows = read_features(run("drillholesamples", **given, **named, CATEGORY_FIELD="lith")["OUTPUT"])
    assert list(rows[0]) == ["hole", "depth", "lith", "shape"]
    for row in rows:
        assert (row["hole"], row["lith"]) == ("007", "a" if row["depth"] < 40 else "b")
        assert row["shape"].coords[0] == pytest.approx(
            (1000 + row["depth"] * 3**0.5 / 2, 2000, 300 - row["depth"] / 2)
        )


def test_without_surveys_holes_follow_their_collar_or_go_straight_down(tmp_path):
    collars = memory_layer(
        "PointZ?crs=EPSG:32632",
        "hole:string azimuth:double dip:double",
        [("PointZ (0 0 9)", "A", 0, -45), ("PointZ (5 5 9)", "B", None, None)],
    )
    given = tables(
        tmp_path, None, None, [["hole", "from", "to", "r"], ("A", 0, 8, "a"), ("B", 0, 8, "b")]
    )
    results = run("drillholesamples", **given, COLLARS=collars, CATEGORY_FIELD="r")
    assert "taken as vertical: B" in results.log
    for row in read_features(results["OUTPUT"]):
        slant = row["depth"] / 2**0.5
        assert row["shape"].coords[0] == pytest.approx(
            (0, slant, 9 - slant) if row["hole"] == "A" else (5, 5, 9 - row["depth"])
        )


def test_assays_are_cut_off_and_problems_are_listed(tmp_path):
    grades = ["<0.01", "0.3", "", "-99", "n.a.", ">10"]
    intervals = [
        ["hole", "from", "to", "cu"],
        *(("A", 10 * n, 10 * n + 10, g) for n, g in enumerate(grades)),
        ("A", 5, 15, "1"),
        ("B", 0, 5, "1"),
        ("A", 90, "x", "1"),
    ]
    given = tables(tmp_path, [["hole", "x", "y", "z"], ("A", 0, 0, 0)], None, intervals)
    results = run(
        "drillholesamples",
        **given,
        CATEGORY_FIELD="cu",
        CUTOFFS="0.3",
        CUTOFF_NAMES="waste,ore",
        IGNORE="-99",
    )
    assert {(row["depth"] // 10, row["cu"]) for row in read_features(results["OUTPUT"])} == {
        (0, "waste"),
        (1, "ore"),
        (5, "ore"),
    }
    assert [
        (row["row"], row["hole"], row["reason"]) for row in read_features(results["PROBLEMS"])
    ] == [
        (3, "A", "unlogged"),
        (4, "A", "unlogged"),
        (5, "A", "unlogged"),
        (7, "A", "overlapping"),
        (8, "B", "orphaned"),
        (9, "A", "bad_depth"),
    ]
    assert (results["ROWS_USED"], results["ROWS_REPORTED"]) == (3, 6)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        (
            {"SURVEYS": DRILLHOLES["COLLARS"]},
            "SURVEYS has no field with a usual name for DEPTH_FIELD",
        ),
        ({"CUTOFFS": "1"}, "No interval can be used"),
        ({"CUTOFFS": "0,3"}, "decimal point"),
        ({"SPACING": 1e-9, "MAX_SPACING": 1e-9}, "larger spacing"),
    ],
)
def test_mistakes_are_explained(tmp_path, changes, said):
    with pytest.raises(QgsProcessingException, match=said):
        run("drillholesamples", **{**DRILLHOLES, **changes}, OUTPUT=tmp_path / "s.gpkg")


def test_babbitt_from_tables_to_sections_and_voxels(tmp_path):
    files = {
        name: data_file(f"babbitt_{file}.csv")
        for name, file in (("COLLARS", "collar"), ("SURVEYS", "survey"), ("INTERVALS", "assay"))
    }
    command = Command(tmp_path)
    made = command.run(
        "drillholesamples",
        **files,
        CATEGORY_FIELD="CU",
        CUTOFFS=0.3,
        CUTOFF_NAMES="waste,ore",
        UNLOGGED_AS="waste",
        OUTPUT=tmp_path / "s.gpkg",
        PROBLEMS=tmp_path / "p.gpkg",
    )
    assert made["ROWS_USED"] + len(read_features(made["PROBLEMS"])) == 35_616
    fitted = command.run(
        "fitmodel", INPUT=made["OUTPUT"], CATEGORY_FIELD="CU", OUTPUT=tmp_path / "m.idm"
    )
    common = {"FITTED_MODEL": fitted["OUTPUT"], "MAX_DISTANCE": 600}
    line = write_csv(
        tmp_path / "l.csv", ["name", "WKT"], [("A", "LINESTRING (2294500 422000, 2299500 415000)")]
    )
    sections = command.run("modelsections", **common, SECTIONS=line, DOMAINS=tmp_path / "d.gpkg")
    assert {body["domain"] for body in read_features(sections["DOMAINS"])} == {"ore", "waste"}
    blocks = command.run(
        "modelvoxels",
        **common,
        CELL_SIZE=200,
        CATEGORIES=tmp_path / "v.tif",
        VOLUMES=tmp_path / "v.gpkg",
    )
    ore, waste = (row["voxels"] for row in read_features(blocks["VOLUMES"]))
    assert np.bincount(read_raster(blocks["CATEGORIES"]).values.ravel().astype(int))[
        1:
    ].tolist() == [ore, waste]
    # Copper at 0.3% makes up 19% of the drilled length, and holes favour the ore.
    assert 0.03 < ore / (ore + waste) < 0.2
