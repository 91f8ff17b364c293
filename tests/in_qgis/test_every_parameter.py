"""Each parameter does what its help says. Those with a larger story are tested beside it."""

import json
import re

import numpy as np
import pytest
from qgis.core import QgsApplication
from qgis_support import OUTCROPS, memory_layer, point_layer, read_features, read_raster, run
from shapely.geometry import Point
from support import ROOT, read_csv, stack, write_csv

FIXED = {**OUTCROPS, "ANISOTROPY": "fixed"}
SQUARE = {"EXTENT": "0,100,0,100", "CELL_SIZE": 1}


def test_every_parameter_is_named_in_a_test():
    source = "\n".join(path.read_text("utf-8") for path in (ROOT / "tests").rglob("*.py"))
    # As a keyword or a whole string; a mention within a message does not count.
    named = set(re.findall(r"\b([A-Z][A-Z0-9_]*)=", source) + re.findall(r'"(\w+)"', source))
    provider = QgsApplication.processingRegistry().providerById("implicitdomains")
    declared = {
        parameter.name()
        for one in provider.algorithms()
        for parameter in one.parameterDefinitions()
    }
    assert len(declared) > 100
    assert sorted(declared - named) == []


def pair(tmp_path, **parameters):
    """The distances on a map of two samples, whose contact would run along y = 50."""
    layer = point_layer([(50, 20), (50, 80)], ["south", "north"])
    output = tmp_path / "d.tif"
    run("modelplan", INPUT=layer, CATEGORY_FIELD="rock", **SQUARE, **parameters, DISTANCES=output)
    raster = read_raster(output)
    raster.dataset = None
    return raster


def gradient(raster, domain, x=50.5, y=50.5):
    east, west, north, south = raster.at(
        [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)], raster.bands.index(domain)
    )
    return np.array([east - west, north - south])


def azimuth(vector):
    return np.degrees(np.arctan2(*vector)) % 360


def test_the_dip_direction_field_is_used_instead_of_the_usual_one(tmp_path):
    dips = memory_layer("Point", "dip_dir:double other:double", [("Point (50.5 50.5)", 315, 45)])
    given = {"KERNEL": "cubic", "ORIENTATIONS": dips}
    assert azimuth(gradient(pair(tmp_path, **given), "south")) == pytest.approx(315, abs=3)
    turned = pair(tmp_path, **given, DIP_DIRECTION_FIELD="other")
    assert azimuth(gradient(turned, "south")) == pytest.approx(45, abs=3)


def test_the_strike_field_dips_to_its_right(tmp_path):
    dips = memory_layer("Point", "dip_dir:double other:double", [("Point (50.5 50.5)", 315, 300)])
    raster = pair(tmp_path, KERNEL="cubic", ORIENTATIONS=dips, STRIKE_FIELD="other")
    assert azimuth(gradient(raster, "south")) == pytest.approx(30, abs=3)


@pytest.mark.parametrize(("sign", "expected"), [(1, 45), (-1, 225)])
def test_the_polarity_field_says_which_domain_is_beneath(tmp_path, sign, expected):
    row = ("Point (50.5 50.5)", 45, "south", sign)
    dips = memory_layer("Point", "dip_dir:double domain:string way:integer", [row])
    raster = pair(tmp_path, KERNEL="cubic", ORIENTATIONS=dips, POLARITY_FIELD="way")
    assert azimuth(gradient(raster, "south")) == pytest.approx(expected, abs=10)


@pytest.mark.parametrize(
    ("layer", "field", "bearing"),
    [
        ("ORIENTATIONS", "ORIENTATION_DOMAIN_FIELD", "strike"),
        ("TANGENTS", "TANGENT_DOMAIN_FIELD", "trend"),
    ],
)
def test_a_domain_field_keeps_a_structure_to_its_domains(tmp_path, layer, field, bearing):
    samples = point_layer([(50, 35), (50, 65), (50, 95)], ["a", "b", "c"])
    structure = memory_layer(
        "Point", f"{bearing}:double unit:string", [("Point (50.5 50.5)", 45, "a;b")]
    )

    def distances(name, **more):
        given = {"INPUT": samples, "CATEGORY_FIELD": "rock", "KERNEL": "cubic", **SQUARE}
        run("modelplan", **given, **more, DISTANCES=tmp_path / name)
        return read_raster(tmp_path / name)

    plain, everywhere = distances("p.tif"), distances("e.tif", **{layer: structure})
    kept = distances("k.tif", **{layer: structure, field: "unit"})
    assert azimuth(gradient(kept, "a")) == pytest.approx(315, abs=3)
    np.testing.assert_allclose(kept.values[2], plain.values[2], atol=0.05)
    assert np.abs(everywhere.values[2] - plain.values[2]).max() > 1


def test_the_dip_field_of_orientations_sets_the_dip_of_a_contact(tmp_path):
    hole = point_layer([(50, 0, z) for z in (20, 40, 48, 52, 60, 80)], ["base"] * 3 + ["top"] * 3)
    header = ["x", "y", "z", "dip", "measured", "dip direction"]
    run(
        "modelsections",
        INPUT=hole,
        CATEGORY_FIELD="rock",
        SECTIONS=memory_layer(
            "LineString", "name:string label:string", [("LineString (0 0, 100 0)", "A", "Main")]
        ),
        SECTION_FIELD="label",
        KERNEL="cubic",
        CELL_SIZE=1,
        ORIENTATIONS=write_csv(tmp_path / "dips.csv", header, [(50, 0, 50, 10, 45, 90)]),
        ORIENTATION_DIP_FIELD="measured",
        CONTACTS=tmp_path / "l.gpkg",
    )
    (contact,) = read_features(tmp_path / "l.gpkg")
    assert contact["section"] == "Main"
    assert contact["shape"].distance(Point(52, 48)) < 0.3  # 1.6 at the other dip


@pytest.mark.parametrize("fields", [["one", "two"], ["both"]])
def test_contact_fields_name_the_two_sides(tmp_path, fields):
    row = ("Point (20.5 65.5)", "north", "south", "north;south")
    contacts = memory_layer("Point", "one:string two:string both:string", [row])
    raster = pair(tmp_path, KNOWN_CONTACTS=contacts, CONTACT_FIELDS=fields)
    north, south = (raster.at([(20.5, 65.5)], band)[0] for band in (0, 1))
    assert north == pytest.approx(south, abs=0.1)


def test_the_control_field_is_used_instead_of_the_category_field(tmp_path):
    control = memory_layer(
        "Point?crs=EPSG:32632",
        "rock:string guess:string",
        [("Point (10.5 90.5)", "north", "south")],
    )
    raster = pair(tmp_path, CONTROL=control, CONTROL_FIELD="guess")
    assert raster.at([(10.5, 90.5)], raster.bands.index("south")) < 0


@pytest.mark.parametrize("level", [-10, 10])
def test_a_level_moves_each_outline_by_that_distance(tmp_path, level):
    raster = pair(tmp_path)
    run("boundary", INPUT=tmp_path / "d.tif", LEVEL=level, OUTPUT=tmp_path / "b.gpkg")
    areas = {row["domain"]: row["area"] for row in read_features(tmp_path / "b.gpkg")}
    cells = dict(zip(raster.bands, (raster.values < level).sum(axis=(1, 2))))
    assert areas == pytest.approx(cells, rel=0.01)
    assert np.sign(areas["north"] - 5000) == np.sign(level)


def interpolated(tmp_path, points, values, **parameters):
    table = write_csv(tmp_path / "v.csv", ["x", "y", "value"], np.c_[points, values].tolist())
    run("interpolate", INPUT=table, FIELDS="value", **parameters, OUTPUT=tmp_path / "i.tif")
    raster = read_raster(tmp_path / "i.tif")
    raster.dataset = None
    return raster


def test_a_nugget_smooths_by_its_share_of_the_sill(tmp_path):
    points = [(10.5, 50.5), (90.5, 50.5)]
    model = {**SQUARE, "KERNEL": "spherical", "RANGE": 20, "SILL": 3}
    assert interpolated(tmp_path, points, [8, -8], **model).at(points) == pytest.approx([8, -8])
    smoothed = interpolated(tmp_path, points, [8, -8], **model, NUGGET=1)
    assert smoothed.at(points) == pytest.approx([6, -6])


def test_neighbours_limit_the_samples_that_a_local_solver_sees(tmp_path):
    draw = np.random.default_rng(0)
    points, values = draw.random((40, 2)) * 100, draw.normal(size=40)
    exact = interpolated(tmp_path, points, values, **SQUARE, SOLVER="global").values
    errors = [
        np.abs(
            interpolated(
                tmp_path, points, values, **SQUARE, SOLVER="local", NEIGHBOURS=count
            ).values
            - exact
        ).mean()
        for count in (4, 16, 160)
    ]
    assert errors[0] > errors[1] > 1e-3
    assert errors[2] < 1e-5


def test_the_tolerance_bounds_the_error(tmp_path):
    points = np.random.default_rng(0).random((2000, 2)) * 100
    values = np.sin(points[:, 0] / 9) * np.cos(points[:, 1] / 7)
    exact, close, rough = (
        interpolated(tmp_path, points, values, CELL_SIZE=0.4, TOLERANCE=tolerance).values
        for tolerance in (0, 1e-5, 1e-2)
    )
    errors = [np.abs(found - exact).max() / np.ptp(values) for found in (close, rough)]
    assert errors[0] <= 1e-5
    assert errors[0] < errors[1] <= 1e-2


def test_local_anisotropy_starts_from_what_is_inferred_or_from_none(tmp_path):
    points = np.random.default_rng(0).random((250, 2)) * 100
    layer = point_layer(points, np.where(points[:, 0] // 9 % 2, "a", "b"))
    ratios = {}
    for start in ("inferred", "isotropic"):
        output = tmp_path / f"{start}.gpkg"
        given = {"INPUT": layer, "CATEGORY_FIELD": "rock", "CELL_SIZE": 4, "ANISOTROPY": "local"}
        run("modelplan", **given, LOCAL_START=start, LOCAL_ANISOTROPY=output)
        ratios[start] = np.median([row["ratio_min"] for row in read_features(output)])
    assert ratios["inferred"] < 0.8 * ratios["isotropic"]


def test_blocks_of_the_given_size_are_left_out_whole(tmp_path):
    run("validate", **FIXED, METHOD="block", BLOCK_SIZE=700, OUTPUT=tmp_path / "v.gpkg")
    rows = read_features(tmp_path / "v.gpkg")
    points = np.array([row["shape"].coords[0] for row in rows])
    blocks = [tuple(block) for block in (points - points.min(axis=0)) // 700]
    folds = [row["fold"] for row in rows]
    assert len(set(zip(blocks, folds))) == len(set(blocks))
    assert len(set(folds)) == 5


def test_the_fields_of_validation_points_can_be_named(tmp_path):
    cube = [(x, y, z) for x in (0, 100) for y in (0, 100) for z in (0, 100)]
    # Every usual column misleads.
    header = ["x", "y", "z", "rock", "a", "b", "c", "seen"]
    rows = [(1, 1, 90, "top", 20, 30, 10, "base"), (1, 1, 10, "base", 70, 60, 90, "top")]
    results = run(
        "validate",
        INPUT=point_layer(cube, ["top" if z else "base" for *_, z in cube]),
        CATEGORY_FIELD="rock",
        ANISOTROPY="fixed",
        VALIDATION=write_csv(tmp_path / "v.csv", header, rows),
        VALIDATION_X_FIELD="a",
        VALIDATION_Y_FIELD="b",
        VALIDATION_Z_FIELD="c",
        VALIDATION_FIELD="seen",
        OUTPUT=tmp_path / "v.gpkg",
    )
    assert results["ACCURACY"] == 1
    assert [
        (*row["shape"].coords[0], row["predicted"]) for row in read_features(results["OUTPUT"])
    ] == [row[4:] for row in rows]


def volumes(tmp_path, **parameters):
    output = tmp_path / f"v{len(list(tmp_path.iterdir()))}.gpkg"
    given = {**FIXED, "TARGET": "Granite", "CELL_SIZE": 80, "REALIZATIONS": 10}
    run("uncertainty", **{**given, **parameters}, VOLUMES=output)
    return next(row for row in read_features(output) if row["domain"] == "Granite")


def test_the_same_seed_gives_the_same_realizations(tmp_path):
    first, again, other = (volumes(tmp_path, BAND=200, SEED=seed) for seed in (7, 7, 8))
    assert first == again
    assert first["mean"] != other["mean"]


def test_allowing_more_misclassified_samples_narrows_the_band(tmp_path):
    points = np.random.default_rng(0).random((300, 2)) * 2000
    blurred = points[:, 0] + np.random.default_rng(1).normal(0, 300, 300)
    layer = point_layer(points, np.where(blurred > 1000, "Granite", "Shale"))
    strict, loose = (volumes(tmp_path, INPUT=layer, MISCLASSIFIED=share) for share in (0.02, 0.15))
    assert strict["best"] == loose["best"]
    assert strict["inner"] < loose["inner"] <= loose["outer"] < strict["outer"]


def test_the_spread_sets_the_cuts_of_an_indicator(tmp_path):
    output = tmp_path / "i.gpkg"
    run("indicatormodel", **FIXED, TARGET="Granite", CELL_SIZE=80, SPREAD=0.08, DOMAINS=output)
    cuts = {row["scenario"]: row["level"] for row in read_features(output)}
    assert cuts["pessimistic"] - cuts["best"] == pytest.approx(0.08)
    assert cuts["best"] - cuts["optimistic"] == pytest.approx(0.08)


@pytest.mark.parametrize(("lag", "lags"), [(100, 6), (100, 9), (55, 9)])
def test_lags_count_the_pairs_within_their_reach(tmp_path, lag, lags):
    given = {**OUTCROPS, "TARGET": "Granite", "MODEL": tmp_path / "v.json"}
    results = run("variogram", **given, LAG=lag, LAGS=lags)
    points = stack(read_csv(OUTCROPS["INPUT"]), "x", "y")
    pairs = np.triu(np.linalg.norm(points - points[:, None], axis=2) <= lag * lags, 1).sum()
    assert f"{pairs:,} pairs, in classes {lag} " in results.log


def test_structures_limit_the_nesting(tmp_path):
    most = []
    for allowed in (1, 3):
        run("variogram", **OUTCROPS, STRUCTURES=allowed, MODEL=tmp_path / "v.json")
        fitted = json.loads((tmp_path / "v.json").read_text())["categories"].values()
        # Gaussian structures get a tiny spherical one besides, which is not fitted.
        sills = [np.array([part["sill"] for part in one["structures"]]) for one in fitted]
        most.append(max((some > 0.02 * some.sum()).sum() for some in sills))
    assert most[0] == 1
    assert 1 < most[1] <= 3


@pytest.mark.parametrize(("sign", "way"), [("down_positive", -1), ("down_negative", 1)])
def test_the_dip_sign_and_the_hole_field_of_surveys(tmp_path, sign, way):
    run(
        "drillholesamples",
        COLLARS=write_csv(tmp_path / "c.csv", ["hole", "x", "y", "z"], [("A", 1000, 2000, 300)]),
        SURVEYS=write_csv(
            tmp_path / "s.csv", ["hole", "tag", "depth", "azimuth", "dip"], [("B", "A", 0, 90, 30)]
        ),
        INTERVALS=write_csv(
            tmp_path / "i.csv",
            ["hole", "from", "to", "rock"],
            [("A", 0, 40, "a"), ("A", 40, 100, "b")],
        ),
        CATEGORY_FIELD="rock",
        SURVEY_HOLE_FIELD="tag",
        DIP_SIGN=sign,
        OUTPUT=tmp_path / "o.gpkg",
    )
    rows = read_features(tmp_path / "o.gpkg")
    along = np.outer([row["depth"] for row in rows], [0.75**0.5, 0, way / 2])
    np.testing.assert_allclose(
        [row["shape"].coords[0] for row in rows], along + np.array([1000, 2000, 300])
    )


def test_drawings_find_their_section_by_the_named_fields(tmp_path):
    lines = [("LineString (0 0, 100 0)", "P", "Q"), ("LineString (0 70, 100 70)", "Q", "P")]
    spots = [("Point (10 5)", "ore", "Q", "P"), ("Point (30 -5)", "waste", "Q", "P")]
    run(
        "sectionsamples",
        SECTIONS=memory_layer("LineString?crs=EPSG:32632", "section:string label:string", lines),
        INPUT=memory_layer("Point", "domain:string section:string sheet:string", spots),
        SECTION_FIELD="label",
        DRAWN_ON_FIELD="sheet",
        OUTPUT=tmp_path / "o.gpkg",
    )
    assert [
        (row["section"], *row["shape"].coords[0]) for row in read_features(tmp_path / "o.gpkg")
    ] == [
        ("P", 10, 70, 5),
        ("P", 30, 70, -5),
    ]


def test_the_encoding_and_the_decimal_mark_of_a_table(tmp_path):
    (tmp_path / "t.csv").write_bytes(
        "x;y;rock\n1,250;2,500;argilă\n4,250;6,500;gresie\n".encode("cp1250")
    )
    given = {"INPUT": tmp_path / "t.csv", "CATEGORY_FIELD": "rock", "ENCODING": "windows-1250"}
    for mark, place in (("comma", (1.25, 2.5)), ("point", (1250, 2500))):
        run("signeddistance", **given, DECIMAL=mark, OUTPUT=tmp_path / f"{mark}.gpkg")
        first = read_features(tmp_path / f"{mark}.gpkg")[0]
        assert (first["rock"], first["shape"].coords[0]) == ("argilă", place)
