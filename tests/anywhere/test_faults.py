"""Faults, against made-up truths."""

import numpy as np
import pytest
from geology import BEDS, anywhere, beds, collars, drilled
from implicit_domains import DomainModel, Fault, Grid, InputError, Uncertainty, load_model
from implicit_domains.core.domains.fault_meshes import fault_meshes
from implicit_domains.core.domains.voxels import Limits
from shapely.geometry import LineString, Point
from shapely.ops import unary_union
from support import Log

TRACE = [(220, -50, 100), (220, 550, 100)]
MAIN = Fault(TRACE, "Main", dip=60, dip_direction=90)


def east_of(points):
    return points[:, 0] - 220 - (100 - points[:, 2]) / np.tan(np.radians(60)) > 0


def dropped(throw):
    return lambda at: beds(at - np.outer(east_of(at) * throw, (3**-0.5, 0, -1)))


def fit(truth, faults, places=None, log=None, **settings):
    points, names, holes = drilled(truth, collars(6) if places is None else places)
    model = DomainModel(**{"sequence": BEDS, **settings})
    return model.fit(points, names, log or Log(), holes=holes, faults=faults)


def right(model, truth):
    points = anywhere()
    points = points[np.abs(points[:, 0] - 250) < 60]
    return np.mean(model.predict(points) == truth(points))


@pytest.mark.parametrize(("throw", "sense"), [(20, "normal"), (-15, "reverse")])
def test_the_throw_is_found(throw, sense):
    model = fit(dropped(throw), [MAIN])
    (fault,) = model.faults_
    assert (fault.sense, fault.dip) == (sense, pytest.approx(60))
    assert fault.throw == pytest.approx(throw, rel=0.05)
    assert right(model, dropped(throw)) > 0.98
    assert not [one for one in model.conflicts_ if one.reason == "out_of_order"]


@pytest.mark.parametrize(
    "settings", [{"ratio_vertical": 0.05}, {"ratio_vertical": 0.05, "target": "sand"}]
)
def test_it_composes_with_signed_distances(settings):
    def truth(at):
        names = dropped(20)(at)
        return np.where(names == "sand", "sand", "not sand") if "target" in settings else names

    faulted, smooth = (fit(dropped(20), one, sequence=(), **settings) for one in ([MAIN], []))
    assert right(faulted, truth) > right(smooth, truth) + 0.01


def test_a_fault_without_an_offset_does_no_harm():
    with_fault, without = (fit(beds, one) for one in ([MAIN], []))
    assert not with_fault.faults_[0].throw
    assert right(with_fault, beds) > right(without, beds) - 0.005


def test_a_given_throw_serves_a_block_without_holes():
    west = collars(6)[collars(6)[:, 0] < 210]
    given = Fault(TRACE, dip=60, dip_direction=90, throw=20)
    flat = dropped(20)
    model = fit(flat, [given], west)
    assert model.faults_[0].throw == pytest.approx(20)
    assert right(model, flat) > 0.9 > right(fit(flat, [MAIN], west), flat)


@pytest.mark.parametrize(
    "pieces",
    [
        [
            Fault([(220 + depth * 3**-0.5, y, 100 - depth)], "M", kind="picks")
            for y, depth in ((50, 20), (400, 30), (250, 80))
        ],
        [Fault([(220, 200, 100), (220 + 100 * 3**-0.5, 200, 0)], "M", kind="section")],
        [
            Fault([(220, -50), (220, 550)], "M"),
            Fault([(220 + 70 * 3**-0.5, 250, 30)], "M", kind="picks"),
        ],
        [
            Fault([(220, -50), (220, 248)], dip=60, dip_direction=90),
            Fault([(220, 550), (220, 252)], dip=60, dip_direction=90),
        ],
    ],
    ids=["picks", "section", "trace and pick", "two lines"],
)
def test_pieces_join_into_one_fault(pieces):
    (fault,) = fit(dropped(20), pieces).faults_
    assert (fault.dip, fault.throw) == (pytest.approx(60, abs=1), pytest.approx(20, rel=0.05))


def test_a_fault_dies_out_at_its_tip():
    def truth(at):
        return beds(
            at + np.outer((at[:, 0] > 250) * np.clip((300 - at[:, 1]) / 10, 0, 20), (0, 0, 1))
        )

    model = fit(truth, [Fault([(250, -50), (250, 300)])])
    levels = np.arange(0, 100, 0.1)

    def step(north):
        west, east = (
            model.predict(np.c_[np.full((1000, 2), (x, north)), levels]) == "marl"
            for x in (249.9, 250.1)
        )
        return 0.1 * (east.sum() - west.sum())

    assert step(60) == pytest.approx(20, abs=3) and abs(step(330)) < 0.2
    assert model.faults_[0].least_throw == pytest.approx(0, abs=0.5)


@pytest.mark.parametrize("miss", [-5, 5])
def test_a_fault_stops_on_another_that_it_is_not_snapped_to(miss):
    def truth(at):
        east = at[:, 0] > 250
        return beds(at + np.outer(10 * east + 15 * (east & (at[:, 1] > 250)), (0, 0, 1)))

    model = fit(
        truth, [Fault([(250, -50), (250, 550)]), Fault([(250 + miss, 250), (550, 250)])], collars(8)
    )
    # The first is 10 on one side of the second, and 25 on the other.
    assert [abs(one.throw) for one in model.faults_] == pytest.approx([17.5, 15], rel=0.15)
    across = model.distances([(240, 249.99, 60), (240, 250.01, 60)])
    np.testing.assert_allclose(across[0], across[1], atol=0.05)
    assert right(model, truth) > 0.96


@pytest.mark.parametrize(
    "fault", [MAIN, Fault(TRACE, dip=60, dip_direction=90, throw=20, sealed_by="till")]
)
def test_younger_cover_is_not_cut(fault):
    def truth(at):
        return np.where(at[:, 2] > 88 + 0.01 * at[:, 0], "till", dropped(20)(at))

    model = fit(truth, [fault], sequence=["till", *BEDS], hierarchy=["till"])
    assert "till" not in model.categories_[model.faults_[0].cuts]
    assert right(model, truth) > 0.98
    grid = Grid((0, 0, 0), (500, 500, 100), (5, 5, 5))
    ((_, mesh),) = fault_meshes(model, grid, Limits(grid, model.samples_.points), Log())
    assert mesh.vertices[:, 2].max() == pytest.approx(90, abs=1.5)
    assert mesh.area == pytest.approx(500 * 90 / np.sin(np.radians(60)), rel=0.06)


def stripes(points):
    return np.array(["a", "b", "c"])[
        ((points[:, 1] + 22 * (points[:, 0] > 50)) // 20 % 3).astype(int)
    ]


def test_on_a_map_polygons_end_on_the_fault_and_its_contacts_are_marked():
    points, line = np.random.RandomState(0).uniform(0, 100, (500, 2)), [(50, -9), (50, 109)]
    model = DomainModel(anisotropy="fixed").fit(
        points, stripes(points), faults=[Fault(line, "Main")]
    )
    assert model.faults_[0].sense == "dextral"
    assert model.faults_[0].strike_slip == pytest.approx(22, abs=3)
    contacts = model.distance_map(Grid((0, 0), (100, 100), (47, 47))).boundaries().contacts
    faulted = [one.line for one in contacts if one.fault == "Main"]
    assert sum(one.length for one in faulted) > 80
    assert max(Point(at).distance(LineString(line)) for one in faulted for at in one.coords) < 1e-3
    assert all(
        one.line.hausdorff_distance(LineString(line)) > 5 for one in contacts if not one.fault
    )


@pytest.mark.parametrize("seed", range(6))
def test_with_random_faults_polygons_are_valid_and_tile(seed):
    random = np.random.RandomState(seed)
    points, lines = random.uniform(0, 100, (200, 2)), random.uniform(-20, 120, (5, 2 + seed % 3, 2))
    sides = sum(np.sign((points - a) @ [(b - a)[1], -(b - a)[0]]) for a, b, *_ in lines)
    names = (sides + (points[:, 1] > 50)) % 3
    model = DomainModel(anisotropy="fixed").fit(points, names, faults=[Fault(one) for one in lines])
    assert any(one.sense != "none" for one in model.faults_)
    assert (model.predict(points) == names).all()
    polygons = [
        body.polygon
        for body in model.distance_map(Grid((0, 0), (100, 100), (60, 60))).boundaries().bodies
    ]
    assert all(one.is_valid for one in polygons)
    assert sum(one.area for one in polygons) == pytest.approx(1e4) == unary_union(polygons).area


def test_a_faulted_model_is_saved_refitted_and_assessed(tmp_path):
    model = fit(dropped(20), [])
    faulted = model.refit(faults=[MAIN])
    faulted.save(tmp_path / "m.idm")
    opened = load_model(tmp_path / "m.idm")
    assert opened.faults_ == faulted.faults_ and right(opened, dropped(20)) > 0.98
    assert opened.refit().faults_[0].throw == pytest.approx(faulted.faults_[0].throw)
    grid = Grid((0, 0, 0), (500, 500, 100), (15, 15, 100))
    true = (dropped(20)(grid.centres()) == "sand").sum() * np.prod(grid.cell_size)
    assert Uncertainty(opened, grid, 10).percentiles()[1, -1] == pytest.approx(true, rel=0.03)


def test_bad_faults_are_refused_or_warned_of():
    with pytest.raises(InputError, match="dip of the fault 'x' is 120"):
        Fault(TRACE, "x", dip=120)
    with pytest.raises(InputError, match="has one pick"):
        fit(beds, [Fault([(5, 5, 5)], "x", kind="picks")], collars(3))
    log = Log()
    fit(beds, [Fault([(9000, 0), (9000, 500)], "Far")], collars(3), log)
    assert any("far from every sample" in one and "CRS" in one for one in log.warnings)
