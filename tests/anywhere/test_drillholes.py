import numpy as np
import pytest
import wellpathpy
from implicit_domains import DomainModel, InputError
from implicit_domains.core.samples.cutoffs import Cutoffs
from implicit_domains.core.samples.drillholes import sample_runs
from implicit_domains.core.samples.holes import Holes
from implicit_domains.core.samples.runs import Intervals, screen_intervals, used_rows
from implicit_domains.core.samples.surveys import Stations
from scipy.optimize import brentq
from support import Log, data_file, read_csv, stack


def holes_of(*stations, names="A", dip_sign="auto", log=None):
    hole, *numbers = zip(*stations) if stations else [()] * 4
    table = Stations(hole, *(np.array(column, dtype=float) for column in numbers))
    collars = np.array([[40.0 * index, 0, 0] for index in range(len(names))])
    return Holes(names, collars, [table], dip_sign, log or Log())


def intervals_of(*rows):
    hole, top, bottom, category = zip(*rows)
    return Intervals(hole, np.array(top, dtype=float), np.array(bottom, dtype=float), category)


def test_a_curved_hole_is_a_circular_arc():
    radius, depths = 200, np.linspace(0, 100 * np.pi, 50)
    path = holes_of(("A", 0, 30, 90), ("A", depths[-1], 30, 0), dip_sign="down_positive").paths["A"]
    out = radius * (1 - np.cos(depths / radius))
    expected = np.column_stack([out / 2, out * 3**0.5 / 2, -radius * np.sin(depths / radius)])
    np.testing.assert_allclose(path.at(depths), expected, atol=1e-9)


def test_babbitt_matches_wellpathpy():
    collars, surveys = (read_csv(data_file(f"babbitt_{name}.csv")) for name in ("collar", "survey"))
    tops = stack(collars, "XCOLLAR", "YCOLLAR", "ZCOLLAR")
    holes = Holes(collars["BHID"], tops, [Stations(*surveys.values())])
    compared = 0
    for name, top in zip(collars["BHID"], tops):
        depth, azimuth, dip = stack(surveys, "AT", "AZ", "DIP")[surveys["BHID"] == name].T
        if len(depth) > 1:
            peer = wellpathpy.deviation(depth, 90 - dip, azimuth % 360).minimum_curvature()
            expected = top + np.column_stack([peer.easting, peer.northing, -peer.depth])
            np.testing.assert_allclose(holes.paths[name].at(depth), expected, atol=1e-4, rtol=0)
            compared += 1
    assert compared > 100


@pytest.mark.parametrize(
    "stations",
    [
        [("A", 0, 90, -30)],
        [("A", 0, 90, 30)],
        [("A", 50, 90, 30)],
        [("A", 0, 450, 30), ("A", 90000, -270, 30)],
        [("a", 60, 90, 30), ("A", 0, 90, 30), ("A", 60, 90, 30), ("A", 70, np.nan, 30)],
    ],
)
def test_every_way_to_survey_a_straight_hole(stations):
    found = holes_of(*stations).paths["A"].at(np.array([0.0, 10, 100]))
    np.testing.assert_allclose(found, np.outer([0, 10, 100], [3**0.5 / 2, 0, -0.5]), atol=1e-9)


@pytest.mark.parametrize(
    ("sign", "ends"), [("auto", [-1, -1, 1, -1]), ("down_positive", [1, 1, -1, -1])]
)
def test_up_holes_and_unsurveyed_holes(sign, ends):
    log = Log()
    holes = holes_of(
        ("A", 0, 0, -90),
        ("B", 0, np.nan, -90),
        ("C", 0, 0, 90),
        ("X", 0, 0, -90),
        names="ABCD",
        dip_sign=sign,
        log=log,
    )
    assert [holes.paths[name].at(np.ones(1))[0, 2] for name in "ABCD"] == pytest.approx(ends)
    assert "taken as vertical: D" in log.text
    assert "no collar: X" in log.text


def test_every_interval_is_used_or_reported():
    holes = holes_of(("B", 0, 0, 120), ("C", 0, 0, 90), ("C", 9, 0, -90), names="ABCDD")
    rows = {
        ("A", 0, 10, "a"): None,
        ("A", 8, 12, "b"): "overlapping",
        ("A", 10, 20, "b"): None,
        ("A", 30, 25, "a"): "reversed",
        ("A", 30, 30, "a"): "zero_length",
        ("A", 30, 40, ""): "unlogged",
        ("A", np.nan, 50, "a"): "bad_depth",
        ("A", 50, 50.5, "a"): "too_short",
        ("Z", 0, 5, "a"): "orphaned",
        ("B", 0, 5, "a"): "bad_survey",
        ("C", 0, 5, "a"): "bad_survey",
        ("D", 0, 5, "a"): "bad_collar",
    }
    runs, problems = screen_intervals(holes, intervals_of(*rows), min_length=1)
    reasons = {problem.row: problem.reason for problem in problems}
    assert [reasons.get(row) for row in range(len(rows))] == list(rows.values())
    assert [run.rows for run in runs["A"]] == [[0], [2]]


@pytest.mark.parametrize("seed", range(10))
def test_random_logs_balance_and_samples_keep_their_logged_category(seed):
    random = np.random.default_rng(seed)
    edges = np.cumsum(random.choice([0, 0.5, 1, 7, 60, -3], 60))
    rows = list(zip("A" * 59, edges, edges[1:], random.choice(["a", "b", "c", ""], 59)))
    holes, intervals = holes_of(), intervals_of(*rows)
    runs, problems = screen_intervals(holes, intervals)
    used = used_rows(runs)
    unused = [problem.row for problem in problems if problem.reason != "trimmed"]
    assert sorted([*used, *unused]) == list(range(59))
    found = sample_runs(holes, intervals, runs)
    assert (np.diff(found.depths) > 0).all()
    for depth, category in zip(found.depths, found.categories):
        assert category in {rows[row][3] for row in used if rows[row][1] <= depth <= rows[row][2]}


def test_a_short_run_is_closed_over_but_short_assays_add_up():
    rows = [
        ("A", 0, 10, "w"),
        ("A", 10, 11, "o"),
        ("A", 11, 20, "w"),
        ("A", 20, 21, "o"),
        ("A", 21, 22, "o"),
    ]
    runs, problems = screen_intervals(holes_of(), intervals_of(*rows), min_length=2)
    assert [(run.top, run.bottom) for run in runs["A"]] == [(0, 20), (20, 22)]
    assert [problem.row for problem in problems] == [1]


def test_samples_close_in_on_a_contact_and_thin_out():
    holes, intervals = holes_of(), intervals_of(("A", 0, 200, "a"), ("A", 200, 400, "b"))
    depths = sample_runs(holes, intervals, screen_intervals(holes, intervals)[0], 1, 30).depths
    assert depths[np.abs(depths - 200) < 10].tolist() == [193.5, 197.5, 199.5, 200.5, 202.5, 206.5]
    assert 20 < np.diff(depths).max() <= 30
    assert len(depths) < 26


def test_modelled_contacts_cross_their_holes_at_the_logged_depth():
    names, random = "ABCDEF", np.random.default_rng(0)
    holes = holes_of(*((name, 0, 20 * index, 70) for index, name in enumerate(names)), names=names)
    contacts = {name: np.cumsum(random.uniform([30, 1.5], [60, 20])) for name in names}
    intervals = intervals_of(
        *(
            (name, top, bottom, rock)
            for name, (a, b) in contacts.items()
            for top, bottom, rock in ((0, a, "waste"), (a, b, "ore"), (b, 150, "waste"))
        )
    )
    found = sample_runs(holes, intervals, screen_intervals(holes, intervals)[0], spacing=2)
    model = DomainModel().fit(found.points, found.categories)
    for name, depths in contacts.items():
        for depth in depths:
            crossing = brentq(
                lambda along, path: model.distances(path.at(np.array([along])))[0, 0],
                depth - 0.7,
                depth + 0.7,
                args=(holes.paths[name],),
            )
            assert crossing == pytest.approx(depth, abs=0.1)


def test_cutoffs():
    grades = np.array([0.1, 0.299999993, 0.69999999, 5, np.nan])
    assert Cutoffs([0.3, 0.7]).classify(grades) == [
        "below 0.3",
        "0.3 to 0.7",
        "0.7 and above",
        "0.7 and above",
        "",
    ]
    with pytest.raises(InputError, match="numbers that rise"):
        Cutoffs([1, 0.5])
    with pytest.raises(InputError, match="2 classes"):
        Cutoffs([1], ["ore"])
