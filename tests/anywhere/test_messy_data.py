import numpy as np
import pytest
from implicit_domains import (
    Anisotropy,
    DomainModel,
    Grid,
    InputError,
    LocalAnisotropy,
    Uncertainty,
    read_samples,
    read_table,
)
from implicit_domains.core.domains.honouring import report_honoured
from implicit_domains.core.samples.holes import Holes
from implicit_domains.core.samples.placeholders import USUAL_PLACEHOLDERS
from implicit_domains.core.samples.runs import Intervals, screen_intervals
from implicit_domains.core.samples.section_line import SectionLine
from implicit_domains.core.samples.surveys import Stations
from shapely.geometry import MultiLineString
from support import Log, data_file


@pytest.mark.parametrize("down", [1, -1])
@pytest.mark.parametrize("short", [30, 150])  # at 150, more metres go up than down
def test_a_mine_with_more_holes_up_than_down(down, short):
    kinds = [(3400, 100, -60, short), (1800, 100, 50, 100), (100, 1000, 70, 1000)]
    heights, dips, lengths = np.repeat(
        [kind[1:] for kind in kinds], [k[0] for k in kinds], axis=0
    ).T
    names = [str(number) for number in range(len(dips))]
    holes = Holes(
        names,
        np.column_stack([np.arange(len(dips)), 0 * dips, heights]),
        [Stations(names, 0.0 * dips, 0 * dips + 45.0, 1.0 * down * dips)],
        logged={name: (0, length) for name, length in zip(names, lengths)},
    )
    assert holes.paths["0"].at(np.array([10.0]))[0, 2] > 100
    assert holes.paths[names[-1]].at(np.array([10.0]))[0, 2] < 1000


@pytest.mark.parametrize("seed", range(20))
def test_overlapping_logs_lose_no_depth_and_count_none_twice(seed):
    random = np.random.default_rng(seed)
    tops = random.integers(0, 90, 15).astype(float)
    bottoms, rocks = tops + random.integers(1, 30, 15), random.choice(list("abc"), 15).tolist()
    runs = screen_intervals(
        Holes("A", np.zeros((1, 3))), Intervals("A" * 15, tops, bottoms, rocks)
    )[0]
    for depth in np.arange(120) + 0.5:
        logged = {rocks[row] for row in np.flatnonzero((tops < depth) & (depth < bottoms))}
        found = [run.category for run in runs["A"] if run.top < depth < run.bottom]
        assert len(found) == bool(logged)
        assert set(found) <= logged


@pytest.mark.parametrize("seed", range(5))
def test_real_values_are_not_taken_for_placeholders(seed):
    random = np.random.default_rng(seed)
    deep_hole = np.arange(-0.25, -random.integers(1000, 3000), -0.5)
    assert -999.25 in deep_hole
    assert not USUAL_PLACEHOLDERS.in_positions(deep_hole).any()
    local_grid = np.r_[[(0, 0, -99)], random.integers(0, 10, (30, 3)) * [500, 500, -30]].astype(
        float
    )
    assert not USUAL_PLACEHOLDERS.in_points(local_grid).any()
    coast = np.r_[0, random.uniform(2, 6, 10)]
    assert not USUAL_PLACEHOLDERS.in_heights(coast).any()


@pytest.mark.parametrize(
    "row", ["-9999,5200000,390", "0,0,390", "500100,5200100,-999.25", "500100,5200100,1e30"]
)
def test_python_skips_placeholders_and_converts_elevations(tmp_path, row):
    text = f"hole,x_m,y_m,z_ft,rock\nA,500000,5200000,1000,a\nB,500050,5200080,500,b\nC,{row},a\n"
    (tmp_path / "t.csv").write_text(text)
    log = Log()
    points, rocks = read_samples(tmp_path / "t.csv", "rock", feedback=log)
    assert (points[:, 2].tolist(), rocks) == ([304.8, 152.4], ["a", "b"])
    assert "taken as empty: C." in log.text


def test_groups_and_placeholder_categories_in_python():
    points = np.column_stack([np.arange(5.0), np.arange(5.0) % 2])
    model = DomainModel(groups={1: "soil", 2: "soil", 3: "rock"}, ignore=["4"])
    model.fit(points, [1, 2, 3, 4, -9999], control=([(9, 9)], [2]))
    assert model.predict([*points[:3], (9, 9)]).tolist() == ["soil", "soil", "rock", "soil"]
    assert model.categories_.tolist() == ["rock", "soil"]


def test_parts_of_a_line_join_in_any_order_and_direction():
    parts = [[(30, 40), (30, 50)], [(0, 0), (30, 40)], [(35, 50), (30, 50)]]
    line = SectionLine.of_shape("A", MultiLineString(parts))
    assert line.plan_position(np.array([0, line.length])).tolist() == [[0, 0], [35, 50]]
    with pytest.raises(InputError, match="not one continuous line"):
        SectionLine.of_shape("A", MultiLineString(parts[1:]))


def striped(**settings):
    points = np.random.default_rng(0).random((120, 2)) * 100
    return DomainModel(**settings), points, np.array(list("abcd"))[(points[:, 0] // 25).astype(int)]


def test_an_envelope_is_named_in_any_case_or_refused():
    model, points, rocks = striped(anisotropy="fixed")
    result = Uncertainty(model.fit(points, rocks), Grid((0, 0), (100, 100), (20, 20)), 5)
    assert (result.envelope("Inner") == result.envelope("inner")).all()
    assert (result.envelope_sizes("Inner") < result.envelope_sizes("outer")).all()
    with pytest.raises(InputError, match="inner, best, outer"):
        result.envelope("inside")


def test_anisotropy_points_name_their_level_and_version_1_still_counts_boundaries():
    model, points, rocks = striped(hierarchy=[["a", "b"]])
    given = [Anisotropy(azimuth, ratio_minor=0.5) for azimuth in (10, 50, 120)]
    for numbering in (([1, 2, 3],), ([1, 1, 2], ["older", "within", "within"])):
        stored = LocalAnisotropy([(50, 50)] * 3, given, *numbering)
        found = model.fit(points, rocks, anisotropy_points=stored).local_anisotropy()
        azimuths = [round(one.azimuth % 180) for one in found.anisotropies]
        assert set(zip(found.levels, found.boundaries, azimuths)) == {
            (1, "older", 10),
            (1, "within", 50),
            (2, "within", 120),
        }


@pytest.mark.parametrize(("nugget", "blamed"), [(None, False), (50, True)])
def test_only_a_nugget_is_blamed_for_smoothing(nugget, blamed):
    random, log = np.random.default_rng(0), Log()
    points = random.random((3000, 2)) * 1000
    points = np.r_[points, points[:300] + 1e-4]
    rocks = (points[:, 0] > 500) ^ (np.arange(3300) >= 3000)
    model = DomainModel(anisotropy="fixed", nugget=nugget, tolerance=0.01).fit(points, rocks)
    grid = Grid((0, 0), (1000, 1000), (3, 3))
    report_honoured(model, grid, model.evaluate(grid).argmin(axis=0) + 1, log)
    assert ("The nugget smooths" in log.text) == blamed


def test_ags_4_reads_as_python_ags4_reads_it(tmp_path):
    peer = pytest.importorskip("python_ags4.AGS4")
    pandas = pytest.importorskip("pandas")
    columns = {
        "LOCA_ID": ["", "ID", "007", "BH 2"],
        "GEOL_TOP": ["m", "2DP", "0.00", "1.50"],
        "GEOL_DESC": ["", "X", 'Stiff, "blue" CLAY; 6" bands', "*sand*"],
    }
    table = pandas.DataFrame({"HEADING": ["UNIT", "TYPE", "DATA", "DATA"], **columns})
    peer.dataframe_to_AGS4({"GEOL": table}, {"GEOL": list(table)}, str(tmp_path / "t.ags"))
    expected = peer.AGS4_to_dict(str(tmp_path / "t.ags"))[0]["GEOL"]
    found = read_table(tmp_path / "t.ags", sheet="GEOL")
    assert found == {name: expected[name][2:] for name in columns}
    assert found.units["GEOL_TOP"] == "m"


def test_ags_3_joins_rows_that_go_on():
    file = data_file("sites/forth_crossing/as_published/forth.ags")
    holes = read_table(file, sheet="HOLE")
    assert (len(holes["HOLE_ID"]), holes["HOLE_ENDD"][2], holes["HOLE_INCL"][0]) == (
        212,
        "26/06/2008",
        "90",
    )
    with pytest.raises(InputError, match="groups PROJ, UNIT, ABBR, HOLE, GEOL"):
        read_table(file)
