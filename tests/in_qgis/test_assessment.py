import numpy as np
import pytest
from implicit_domains.benchmarks import cases, deposits
from qgis.core import QgsProcessingException
from qgis_support import OUTCROPS, ROCKS, point_layer, read_features, read_raster, run
from shapely.ops import unary_union
from support import read_csv, write_csv

FIXED = {**OUTCROPS, "ANISOTROPY": "fixed"}
HOSTILE = "<b>&'ore\"</b>"


@pytest.fixture
def drilled():
    made = deposits.deposit("lens in 3D", 7, 0)
    layer = point_layer(made.points, np.where(made.categories, HOSTILE, "waste"))
    return {"INPUT": layer, "CATEGORY_FIELD": "rock", "ANISOTROPY": "fixed", "RATIO_VERTICAL": 0.3}


def test_validate_gives_points_a_number_and_a_report(tmp_path):
    results = run("validate", **FIXED, OUTPUT=tmp_path / "v.gpkg", REPORT=tmp_path / "v.html")
    rows = read_features(results["OUTPUT"])
    assert results["ACCURACY"] == pytest.approx(
        np.mean([row["predicted"] == row["rock"] for row in rows])
    )
    assert 0.8 < results["ACCURACY"] < 0.98
    assert all((row["margin"] > 0) == row["correct"] for row in rows)
    report = (tmp_path / "v.html").read_text()
    assert all(
        word in report
        for word in ("Confusion matrix", "thin_plate", "Shape measure", "CATEGORY_FIELD", *ROCKS)
    )
    assert "http" not in report


def test_a_shrunken_domain_is_named_in_the_log_and_the_report(tmp_path):
    case = cases.stringers(0)
    given = {
        "INPUT": point_layer(case.points, case.categories),
        "CATEGORY_FIELD": "rock",
        "ANISOTROPY": "fixed",
    }
    voxels = run("modelvoxels", **given, CELL_SIZE=50, CATEGORIES=tmp_path / "c.tif")
    assert any("'body' has shrunk" in warning for warning in voxels.warnings)
    run("validate", **given, FOLDS=2, COMPARE_KERNELS=False, REPORT=tmp_path / "v.html")
    assert "has shrunk" in (tmp_path / "v.html").read_text()


def test_validate_against_a_separate_table(tmp_path):
    table = read_csv(OUTCROPS["INPUT"])
    rows = [
        (x + 1, y, "Basalt" if n < 10 else rock.upper())
        for n, (x, y, rock) in enumerate(zip(*table.values()))
    ][:50]
    results = run(
        "validate", **FIXED, VALIDATION=write_csv(tmp_path / "v.csv", ["x", "y", "rock"], rows)
    )
    assert results["ACCURACY"] == 0.8
    assert "lacks these categories of the validation points: Basalt" in results.log


def test_uncertainty_on_a_map(tmp_path):
    files = {
        "PROBABILITIES": "p.tif",
        "ENTROPY": "e.tif",
        "ENVELOPES": "e.gpkg",
        "VOLUMES": "v.gpkg",
        "REALIZATION_RASTERS": "r",
        "REPORT": "u.html",
    }
    results = run(
        "uncertainty",
        **FIXED,
        CELL_SIZE=40,
        MAX_DISTANCE=200,
        REALIZATIONS=11,
        **{name: tmp_path / file for name, file in files.items()},
    )
    probabilities, saved = (
        read_raster(results["PROBABILITIES"]),
        [read_raster(p).values for p in sorted((tmp_path / "r").glob("*.tif"))],
    )
    assert (probabilities.bands, len(saved)) == (ROCKS, 11)
    np.testing.assert_allclose(probabilities.values[:, saved[0][0] > 0].sum(axis=0), 1, atol=1e-5)
    envelopes = read_features(results["ENVELOPES"])
    for row in read_features(results["VOLUMES"]):
        areas = [1600 * (codes == row["code"]).sum() for codes in saved]
        assert [row["p10"], row["p50"], row["p90"]] == pytest.approx(
            np.percentile(areas, [10, 50, 90])
        )
        inner, best, outer = (
            unary_union(
                [
                    e["shape"]
                    for e in envelopes
                    if (e["domain"], e["envelope"]) == (row["domain"], which)
                ]
            )
            for which in ("inner", "best", "outer")
        )
        assert inner.area < best.area < outer.area
        assert best.area == pytest.approx(row["best"], rel=0.03)
    assert "P10 is the low case" in (tmp_path / "u.html").read_text()


def test_in_3d_envelopes_are_shells_and_names_stay_text(tmp_path, drilled):
    results = run(
        "uncertainty",
        **drilled,
        CELL_SIZE=40,
        CELL_HEIGHT=20,
        TARGET=HOSTILE,
        REALIZATIONS=10,
        ENVELOPES=tmp_path / "e.gpkg",
        PROBABILITIES=tmp_path / "p.tif",
        REPORT=tmp_path / "u.html",
    )
    outer, best, inner = read_features(results["ENVELOPES"])
    assert inner["volume"] < best["volume"] < outer["volume"]
    assert best["shape"].has_z
    assert read_raster(results["PROBABILITIES"]).bands[0] == f"{HOSTILE} z=-10"
    assert "<b>" not in (tmp_path / "u.html").read_text()
    cases = read_features(
        run(
            "indicatormodel",
            **drilled,
            CELL_SIZE=40,
            TARGET=HOSTILE,
            DOMAINS=tmp_path / "i.gpkg",
            INDICATOR=tmp_path / "i.tif",
        )["DOMAINS"]
    )
    assert [row["scenario"] for row in sorted(cases, key=lambda row: row["volume"])] == [
        "pessimistic",
        "best",
        "optimistic",
    ]


def test_the_indicator_polygons_have_the_nearest_neighbour_area(tmp_path):
    run(
        "indicatormodel",
        **FIXED,
        TARGET="Shale",
        CELL_SIZE=20,
        INDICATOR=tmp_path / "i.tif",
        DOMAINS=tmp_path / "d.gpkg",
    )
    table, cells = read_csv(OUTCROPS["INPUT"]), read_raster(tmp_path / "i.tif").centres
    nearest = table["rock"][
        np.hypot(cells[:, :1] - table["x"], cells[:, 1:] - table["y"]).argmin(axis=1)
    ]
    area = sum(
        row["area"] for row in read_features(tmp_path / "d.gpkg") if row["scenario"] == "best"
    )
    assert area == pytest.approx(400 * (nearest == "Shale").sum(), rel=0.01)


def test_local_anisotropy_comes_out_and_goes_back_in_through_a_shapefile(tmp_path):
    common = {**OUTCROPS, "CELL_SIZE": 40, "ANISOTROPY": "local"}
    first = run(
        "modelplan",
        **common,
        CATEGORIES=tmp_path / "1.tif",
        LOCAL_ANISOTROPY=tmp_path / "a.shp",
        ROUNDS=tmp_path / "r.gpkg",
    )
    run(
        "modelplan",
        **common,
        CATEGORIES=tmp_path / "2.tif",
        ANISOTROPY_POINTS=first["LOCAL_ANISOTROPY"],
    )
    assert (
        read_raster(tmp_path / "1.tif").values != read_raster(tmp_path / "2.tif").values
    ).mean() < 0.001
    assert {
        row["domain"]
        for row in read_features(first["ROUNDS"])
        if row["round"] == 1 and row["changed"]
    } == set(ROCKS)


@pytest.mark.parametrize(
    ("name", "changes", "said"),
    [
        ("validate", {"METHOD": "hole"}, "HOLE_FIELD"),
        ("validate", {"FOLDS": 1}, "FOLDS"),
        ("uncertainty", {"REALIZATIONS": 10**6}, "REALIZATIONS.*10,000"),
        ("uncertainty", {"BAND": -1}, "BAND"),
        ("indicatormodel", {}, "needs a TARGET"),
    ],
)
def test_mistakes_are_named(name, changes, said):
    with pytest.raises(QgsProcessingException, match=said):
        run(name, **FIXED, **changes)


@pytest.mark.parametrize(("height", "warned"), [(4, True), (0.25, False)])
def test_a_range_from_voxels_that_miscount_a_flat_seam_is_warned_of(height, warned, tmp_path):
    collars = np.array([(x, y, 12) for x in (0, 50, 100) for y in (0, 50, 100)], dtype=float)
    points = cases.holes_from(collars, np.array([0, 0, -1]), 12, 0.25)
    rocks = np.array(["floor", "seam", "roof"])[np.digitize(points[:, 2], [5.5, 6.5])]
    results = run(
        "uncertainty",
        INPUT=point_layer(points, rocks),
        CATEGORY_FIELD="rock",
        SEQUENCE="roof; seam; floor",
        CELL_SIZE=20,
        CELL_HEIGHT=height,
        Z_MIN=0,
        Z_MAX=12,
        VOLUMES=tmp_path / "v.csv",
    )
    said = [one for one in results.warnings if "too coarse to count" in one]
    assert ["seam (+300%)" in one for one in said] == [True] * warned
