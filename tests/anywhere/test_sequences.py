"""Beds in order, seams, veins and maps, against made-up truths."""

import numpy as np
import pytest
from geology import BEDS, anywhere, beds, collars, columns, depth_in_beds, drilled, in_order
from implicit_domains import DomainModel, Grid, InputError, Orientations, Uncertainty, load_model
from implicit_domains.core.domains.sections import section_grid, section_map
from implicit_domains.core.samples.section_line import SectionLine
from implicit_domains.core.samples.signed_distance import ordered_distances, signed_distances
from support import Log, iou


def fit(truth, places=None, log=None, **settings):
    points, names, holes = drilled(truth, collars() if places is None else places)
    return DomainModel(**settings).fit(points, names, log or Log(), holes=holes)


def share(found, truth, name):
    return (found == name).sum() / (truth == name).sum()


def test_the_order_is_inferred_and_a_thin_bed_is_everywhere():
    model = fit(beds, sequence="auto")
    found, points = columns(model)
    assert model.sequence_ == BEDS and in_order(found, BEDS)
    assert (found == "coal").any(axis=1).all()
    assert share(found, beds(points), "coal") == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize("seed", range(4))
def test_any_logs_in_order_are_honoured_and_stay_in_order(seed):
    random, rows = np.random.RandomState(seed), []
    for number, collar in enumerate(collars(4, seed)):
        bases = np.cumsum(random.uniform(2, 25, 3) * (random.rand(3) > 0.25))
        depths = np.arange(0.5, random.uniform(20, 100))
        points = collar + np.outer(depths, [*random.normal(0, 0.1, 2), -1])
        rows.append((points, np.array(BEDS)[np.digitize(depths, bases)], [number] * len(depths)))
    points, names, holes = map(np.concatenate, zip(*rows))
    model = DomainModel(sequence=BEDS).fit(points, names, holes=holes)
    assert (model.predict(points) == names).all()
    assert in_order(columns(model)[0], BEDS)


def test_a_bed_pinches_out_between_the_holes_that_have_it_and_the_others():
    found, points = columns(fit(lambda at: beds(at, 2.0 * (at[:, 0] > 250)), sequence=BEDS))
    east, present = points[:: found.shape[1], 0], (found == "coal").any(axis=1)
    assert not present[east < 150].any() and present[east > 350].all()


def test_a_hole_that_ends_in_a_bed_holds_its_base_down():
    points, names, holes = drilled(beds, collars())
    short = np.c_[np.full((30, 2), 203.0), 99.5 - 2 * np.arange(30)]
    model = DomainModel(sequence=BEDS).fit(
        np.r_[points, short], [*names, *["marl"] * 30], holes=[*holes, *["S"] * 30]
    )
    assert not len(model.fits_[0].fields.pods.points)
    assert (
        model.predict([(205, 205, 45)]).tolist()
        == ["marl"]
        != beds(np.array([(205, 205, 45)])).tolist()
    )
    assert in_order(columns(model)[0], BEDS)


def test_what_contradicts_the_order_is_listed_and_left_out():
    points, names, holes = drilled(beds, collars())
    stray = np.flatnonzero((holes == "H7") & (names == "clay"))[-3]
    names[stray], log = "marl", Log()
    model = DomainModel(sequence=BEDS).fit(points, names, log, holes=holes)
    ((sample, reason, used),) = model.conflicts_
    assert (reason, used) == ("out_of_order", False)
    assert (model.samples_.points[sample] == points[stray]).all()
    assert any("H7" in one for one in log.warnings) and in_order(columns(model)[0], BEDS)


def test_an_order_that_is_upside_down_is_warned_of():
    log = Log()
    model = fit(beds, log=log, sequence=BEDS[::-1])
    assert any("upside down" in one for one in log.warnings)
    assert np.mean(model.predict(anywhere()) == beds(anywhere())) > 0.98


def seams(points):
    depth, names = depth_in_beds(points), np.full(len(points), "rock", dtype="U5")
    parting = np.clip((points[:, 0] - 250) / 60, 0, None)
    names[np.abs(np.abs(depth - 1.5 - parting / 2) - parting / 2 - 0.75) < 0.75] = "upper"
    names[np.abs(depth - 30) < 1 + 0.4 * np.sin(points[:, 1] / 60)] = "lower"
    return names


@pytest.mark.parametrize("sequence", ["auto", "upper; lower", "rock; upper; rock; lower; rock"])
def test_seams_lie_in_their_host_and_split(sequence):
    model = fit(seams, sequence=sequence)
    found, points = columns(model)
    plies = (np.diff((found == "upper") * 1, axis=1) == 1).sum(axis=1)
    east = points[:: found.shape[1], 0]
    assert (plies[east < 180] == 1).all() and (plies[east > 380] == 2).all()
    assert [share(found, seams(points), name) for name in ("upper", "lower")] == pytest.approx(
        [1, 1], abs=0.06
    )


def test_an_unconformity_cuts_the_older_beds_and_a_dyke_cuts_both():
    def truth(at):
        older = np.array(["slate", "chert", "lava"])[
            np.digitize(0.2 * at[:, 0] - 15 - at[:, 2], [-10, 15])
        ]
        return np.where(at[:, 2] > 70, np.where(at[:, 2] > 85, "loam", "chalk"), older)

    units = ["loam", "chalk", "slate", "chert", "lava"]
    model = fit(truth, sequence=units, hierarchy=[units[:2]])
    assert np.mean(model.predict(anywhere()) == truth(anywhere())) > 0.98
    assert in_order(columns(model)[0], units)

    def intruded(at):
        return np.where(np.hypot(at[:, 0] - 250, at[:, 1] - 250) < 70, "plug", truth(at))

    model = fit(intruded, sequence=units, hierarchy=["plug", units[:2]])
    assert model.predict([(250, 250, 70), (60, 60, 75)]).tolist() == ["plug", "chalk"]


def test_ordered_fields_differ_by_the_distance_to_each_horizon():
    points, labels = np.c_[np.arange(6.0), np.zeros(6)], np.array([0, 0, 1, 2, 2, 2])
    fields = ordered_distances(signed_distances(points, labels, np.eye(2)))
    for horizon in range(2):
        expected = signed_distances(points, (labels > horizon) * 1, np.eye(2))[:, 0]
        np.testing.assert_allclose(fields[:, horizon] - fields[:, horizon + 1], 2 * expected)
    assert (fields.argmin(axis=1) == labels).all()


@pytest.mark.parametrize("settings", [{"anisotropy": "fixed"}, {"anisotropy": "local"}])
def test_on_a_map_a_thin_unit_follows_its_neighbours(settings):
    def truth(at):
        return np.array(["a", "b", "c"])[
            np.digitize(at[:, 1] + 8 * np.sin(at[:, 0] / 15), [48, 53])
        ]

    points, targets = (
        np.random.RandomState(seed).uniform(0, 100, (count, 2))
        for seed, count in ((0, 120), (1, 4000))
    )
    plain = DomainModel(anisotropy="fixed").fit(points, truth(points))
    ordered = DomainModel(sequence="auto", **settings).fit(points, truth(points))
    assert ordered.sequence_ in (["a", "b", "c"], ["c", "b", "a"])
    assert (ordered.predict(points) == truth(points)).all()
    found = [iou(one.predict(targets) == "b", truth(targets) == "b") for one in (plain, ordered)]
    assert found[1] > found[0]


def test_a_dip_tilts_beds_that_one_fence_of_holes_leaves_open():
    fence = np.c_[np.linspace(50, 450, 5), np.full(5, 250), np.full(5, 100)]
    points, names, holes = drilled(lambda at: beds(at * (0, 1, 1)), fence)
    dips = Orientations([(250, 250, 70)], Orientations.upward_normals([0], [10]))
    model = DomainModel(sequence=BEDS).fit(points, names, holes=holes, orientations=dips)
    top = 70 - 50 * np.tan(np.radians(10))
    assert model.predict([(250, 300, top + 1), (250, 300, top - 1)]).tolist() == ["marl", "sand"]


def vein(points):
    middle = 200 + 0.3 * points[:, 2] + 25 * np.sin(points[:, 1] / 150)
    return np.where((np.abs(points[:, 0] - middle) < 0.6) & (points[:, 1] < 380), "vein", "rock")


def vein_holes():
    starts = [(x, y, 100) for y in range(20, 500, 60) for x in (275, 320)]
    return drilled(vein, np.array(starts), (-0.8, 0, -0.6), 160, 0.1)


def test_a_vein_is_one_sheet_and_ends_where_holes_miss_it():
    points, names, holes = vein_holes()
    model = DomainModel(veins="vein").fit(points, names, holes=holes)
    assert (model.predict(points) == names).all()
    for north, thickness in ((50, 1.2), (170, 1.2), (290, 1.2), (450, 0)):
        line = np.c_[np.arange(150, 300, 0.02), np.full((7500, 2), (north, 60))]
        assert 0.02 * (model.predict(line) == "vein").sum() == pytest.approx(thickness, abs=0.15)
    line = SectionLine("s", np.array([(100.0, 100), (400, 200)]))
    traced = section_map(
        model, model.samples_, line, section_grid(line, 0, 100, 5, 5), None, 10
    ).boundaries()
    (sheet,) = (body.polygon for body in traced.bodies if body.code == 2)
    assert sheet.is_valid and sheet.area == pytest.approx(130, rel=0.2)
    assert sum(body.polygon.area for body in traced.bodies) == pytest.approx(100 * line.length)


def test_holes_that_cut_a_vein_twice_or_end_in_it_are_honoured_and_reported():
    points, names, holes = vein_holes()
    names[np.flatnonzero(holes == "H3")[5]] = "vein"
    kept = np.ones(len(names), dtype=bool)
    kept[
        np.flatnonzero((holes == "H6") & (names == "vein"))[2] : np.flatnonzero(holes == "H6")[-1]
        + 1
    ] = False
    model = DomainModel(veins="vein").fit(points[kept], names[kept], holes=holes[kept])
    assert (model.predict(points[kept]) == names[kept]).all()
    found = {(model.samples_.hole_of_each()[one.sample], one.reason) for one in model.conflicts_}
    assert found == {("H3", "vein_cut_twice"), ("H6", "ends_in_vein")}
    line = np.c_[np.arange(150, 300, 0.02), np.full((7500, 2), (110, 40))]
    assert 0.02 * (model.predict(line) == "vein").sum() == pytest.approx(1.2, abs=0.2)


def test_realizations_of_seams_stay_in_order_and_keep_their_size():
    model, grid = fit(seams, sequence="auto"), Grid((0, 0, 20), (500, 500, 90), (12, 12, 280))
    found = Uncertainty(model, grid, 20)
    true = (seams(grid.centres()) == "lower").sum() * np.prod(grid.cell_size)
    low, middle, high = found.percentiles()[:, 0]
    assert low < middle < high and middle == pytest.approx(true, rel=0.05)
    for codes in found.realizations():
        assert in_order(model.categories_[codes - 1][::-1].reshape(280, -1).T, ["upper", "lower"])
    assert (
        found.probabilities_at(model.samples_.points).argmax(axis=1).tolist()
        == model.samples_.labels.tolist()
    )


@pytest.mark.parametrize(
    ("truth", "settings"),
    [(seams, {"sequence": "auto"}), (seams, {"veins": "lower", "ratio_vertical": 0.1})],
)
def test_sheets_are_saved_and_refitted(tmp_path, truth, settings):
    model = fit(truth, **settings)
    model.save(tmp_path / "m.idm")
    opened = load_model(tmp_path / "m.idm")
    assert (opened.distances(anywhere(500)) == model.distances(anywhere(500))).all()
    assert (opened.sequence_, opened.conflicts_) == (model.sequence_, model.conflicts_)
    points, names, _ = drilled(lambda at: truth(at - (0, 0, 3)), np.array([(205, 195, 100)]))
    assert (opened.refit(points, names, holes=["new"] * len(names)).predict(points) == names).all()


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"sequence": "marl; snad"}, "SEQUENCE names 'snad'"),
        ({"sequence": "marl"}, "two units or more"),
        ({"sequence": "marl; sand; marl; sand"}, "SEQUENCE repeats"),
        ({"sequence": BEDS, "veins": "coal"}, "both name 'coal'"),
        ({"sequence": BEDS, "target": "coal"}, "TARGET and SEQUENCE"),
    ],
)
def test_a_bad_order_is_refused(settings, message):
    with pytest.raises(InputError, match=message):
        fit(beds, collars(2), **settings)


@pytest.mark.parametrize(("name", "depth"), [(BEDS[-1], 97), (BEDS[0], 15)])
def test_control_out_of_order_with_the_logs_bends_no_bed(name, depth):
    model = fit(beds, sequence=BEDS)
    pod = collars()[12] * (1, 1, 0) + np.array([(6, 0, depth), (9, 0, depth), (7, 0, depth - 2)])
    assert name not in model.predict(pod)
    drawn = model.refit(control=(pod, [name] * 3))
    assert (drawn.predict(pod) == name).all()
    around = pod[0] + np.random.default_rng(0).uniform((-60, -60, -90), (60, 60, 90), (5000, 3))
    around = around[np.abs(around[:, 2] - depth) > 15]
    assert (drawn.predict(around) == model.predict(around)).all()
