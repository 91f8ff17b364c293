"""The small inputs in tests/cases, each run by its own command line, and their right answers."""

import re
from collections import defaultdict

import pytest
from qgis.core import QgsProcessingException
from qgis_support import logs_of, read_features, run
from support import ROOT


@pytest.fixture
def case(tmp_path):
    def run_case(name, **changes):
        folder = ROOT / "tests" / "cases" / name
        algorithm, *words = (folder / "command").read_text().split()
        given = dict(word.split("=") for word in words)
        for key, value in given.items():
            if value.startswith("out"):
                given[key] = tmp_path / f"{key}.gpkg"
            elif (folder / value).is_file():
                given[key] = folder / value
        if algorithm == "drillholesamples":
            given["TRACES"] = tmp_path / "traces.gpkg"
        return run(algorithm, **{**given, **changes})

    return run_case


def last_samples(results):
    return {row["hole"]: row["shape"].coords[0] for row in read_features(results["OUTPUT"])}


def areas(results):
    found = defaultdict(float)
    for row in read_features(results["DOMAINS"]):
        found[row["domain"]] += row["area"]
    return found


def warned(results, pattern):
    return any(re.search(pattern, warning) for warning in results.warnings)


@pytest.mark.parametrize(
    ("name", "logs"),
    [
        ("base-depth-only", {"A": "clay 0-40 granite 40-100", "B": "clay 0-30 granite 30-90"}),
        ("first-from-empty", {"A": "soil 0-4 granite 4-100", "B": "soil 0-3 granite 3-90"}),
        ("row-id-taken-as-hole", {"A": "clay 0-40 granite 40-100", "B": "clay 0-40"}),
        (
            "overlap-drops-interval",
            {
                "A": "clay 0-40.01 granite 40.01-100",
                "B": "clay 0-40 granite 40-100",
                "C": "granite 0-40 dyke 40-45 granite 45-100",
            },
        ),
    ],
)
def test_logs(case, name, logs):
    results = case(name)
    assert logs_of(results) == logs
    assert [last_samples(results)[hole][0] for hole in "AB"] == [500000, 500100]


def test_trimmed_rows_are_used_and_listed(case):
    results = case("overlap-drops-interval")
    listed = [(row["row"], row["reason"]) for row in read_features(results["PROBLEMS"])]
    assert listed == [(2, "trimmed"), (5, "trimmed")]
    assert (results["ROWS_USED"], results["ROWS_REPORTED"]) == (6, 2)


@pytest.mark.parametrize(
    ("name", "ends"),
    [
        (
            "collar-z-zero-with-rl-field",
            {"A": (500000, 5200000, 300.5), "B": (500100, 5200000, 310.5)},
        ),
        (
            "inclination-from-vertical",
            {"A": (500060.08, 5200000, -591.83), "B": (500500, 5200000, -595)},
        ),
        (
            "south-oriented-crs",
            {"A": (50000, 2899929.64, 1429.64), "B": (50029.64, 2900000, 1429.64)},
        ),
        ("wedge-without-parent-path", {"AW1": (500181.82, 5200000, 50.35)}),
    ],
)
def test_where_holes_end(case, name, ends):
    found = last_samples(case(name))
    for hole, end in ends.items():
        assert found[hole] == pytest.approx(end, abs=0.011, rel=0)


def test_depths_in_feet_under_collars_in_degrees(case):
    results = case("feet-depths-on-metric-crs")
    assert logs_of(results)["A"] == "clay 0-30.48 granite 30.48-152.4"
    assert read_features(results["TRACES"])[1]["shape"].coords[-1][2] == pytest.approx(1347.6)
    assert "Depths of INTERVALS are in ft, and are converted to m" in results.log


def test_a_class_raster_is_no_distance(case):
    with pytest.raises(QgsProcessingException, match="holds category codes"):
        case("class-raster-as-distance")


def test_a_hole_hung_from_a_placeholder_is_named_and_left_out(case):
    results = case("collar-elevation-null-code", GROUND="none")
    assert warned(results, "placeholder.*H8")
    volumes = {row["domain"]: row["volume"] for row in read_features(results["VOLUMES"])}
    assert volumes == pytest.approx({"clay": 993_280, "granite": 1_425_920}, rel=0.05)


def test_a_dem_below_the_collars(case):
    assert warned(
        case("dem-below-samples"), r"of 90 samples lie above.* 4\d m.*every sample of: sand"
    )


def test_a_dem_in_feet(case):
    results = case("dem-far-above-samples")
    assert warned(results, "in ft, so it is converted")
    assert areas(results)["sand"] == pytest.approx(12_000, rel=0.02)
    assert warned(
        case("dem-far-above-samples", TOPOGRAPHY_UNIT="metres"), r"at least 9\d\d.* above"
    )


def test_a_dem_over_half_the_section(case):
    bodies = read_features(case("dem-partial-cuts-top")["DOMAINS"])
    assert max(row["shape"].bounds[3] for row in bodies) >= 419


def test_touching_parts_make_one_section(case):
    results = case("section-multipart-touching")
    assert areas(results)["clay"] == pytest.approx(16_000, rel=0.01)
    assert max(row["shape"].bounds[2] for row in read_features(results["DOMAINS"])) == 400


def test_a_map_that_honours_every_sample_says_so(case):
    log = case("too-coarse-zero").log
    assert "All 80 samples" in log
    assert "too coarse" not in log


def test_validation_keeps_named_holes_whole(case):
    results = case("validate-splits-holes")
    assert results["ACCURACY"] == 0
    assert len({(row["hole"], row["fold"]) for row in read_features(results["OUTPUT"])}) == 6


def test_four_holes_through_flat_beds_give_flat_beds_under_the_collars(case):
    expected = {"fill": 300, "clay": 600, "peat": 300}
    found = areas(case("four-holes-flat-beds"))
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=0.05)
    assert areas(case("four-holes-flat-beds", GROUND="none"))["fill"] > 1.1 * found["fill"]
