import numpy as np
import pytest
from implicit_domains import Anisotropy, DomainModel, Grid, InputError, LocalAnisotropy
from implicit_domains.benchmarks import cases
from implicit_domains.benchmarks.deposits import deposit
from implicit_domains.core.assessment.rounds import rounds
from implicit_domains.core.assessment.shapes import shapes
from implicit_domains.core.estimators.local import estimator
from implicit_domains.core.samples.cleaning import UNKNOWN_HOLE
from implicit_domains.core.samples.grouping import find_groups
from scipy.ndimage import label
from support import Log, data_file, iou


def fitted(case, log=None, **settings):
    return DomainModel(**settings).fit(case.points, case.categories, log or Log(), holes=case.holes)


def score(case, **settings):
    return case.score(fitted(case, **settings).predict(case.targets))


@pytest.fixture(scope="module")
def fold():
    case = cases.recumbent_fold(0)
    return case, fitted(case, anisotropy="local", local_start="isotropic")


@pytest.mark.parametrize(
    ("name", "least"), [("Jura", 0.675), ("Walker", 0.783), ("fold", 0.88), ("oil sands", 0.805)]
)
def test_real_data_with_default_settings(name, least):
    data_file("jura_map.csv")
    assert score(cases.REAL[name]()) >= least


def test_a_steep_vein_gets_its_attitude():
    model = fitted(cases.steep_vein(0), Log(), anisotropy="global")
    normal = np.linalg.svd(model.fits_[0].transform)[2][0]
    assert abs(normal @ [1, -0.15, -0.21]) / np.linalg.norm([1, -0.15, -0.21]) > np.cos(
        np.radians(5)
    )


def test_round_bodies_are_modelled_as_isotropy_would_and_the_log_says_how():
    log, case = Log(), cases.round_bodies(0)
    found, plain = fitted(case, log), fitted(case, Log(), anisotropy="fixed")
    assert (found.predict(case.targets) == plain.predict(case.targets)).mean() > 0.97
    assert all(word in log.text for word in ("isotropic 9", "global 9", "local 9", "% isotropic"))


def test_round_bodies_in_a_few_holes_are_not_flattened_by_a_chance_alignment():
    case = cases.round_bodies(2, 3, rows=4)
    assert score(case) > score(case, anisotropy="global") + 0.02


def test_a_thick_lens_is_still_flattened_where_the_evidence_exceeds_chance():
    lens = deposit("lens in 3D", 7, 401)
    assert DomainModel().fit(lens.points, lens.categories).anisotropy_ != "isotropic"


def test_categories_that_run_different_ways_get_their_own_anisotropy():
    points = np.random.default_rng(0).random((600, 2)) * 100
    x, y = points.T
    rocks = np.where(
        x < 50, np.where(y % 25 < 7, "east", "host"), np.where(x % 17 < 6, "north", "host")
    )
    model = DomainModel(anisotropy="global").fit(points, rocks)
    east, _, north = (settings.azimuth for settings in model.fits_[0].settings)
    assert model.anisotropy_ == "by_category"
    assert east == pytest.approx(90, abs=12)
    assert min(north, 180 - north) < 12


def test_local_anisotropy_follows_an_overturned_fold_and_honours_the_samples(fold):
    case, model = fold
    assert case.score(model.predict(case.targets)) > score(case, anisotropy="fixed") + 0.05
    assert (model.predict(case.points) == case.categories).all()
    assert label(model.evaluate(Grid((30, 0), (970, 500), (200, 100))).argmin(axis=0) == 0)[1] == 1


def test_local_fields_have_no_seams_and_ignore_the_cell_size(fold):
    _, model = fold
    jumps = [
        np.abs(
            np.diff(model.distances(np.linspace([-200, -50], [1200, 600], n), exactly=True)[:, 0])
        ).max()
        for n in (2001, 4001)
    ]
    assert jumps[1] < 0.55 * jumps[0]
    coarse, fine = (model.evaluate(Grid((0, 0), (1000, 500), (50 * by, 25 * by))) for by in (1, 3))
    np.testing.assert_allclose(fine[:, 1::3, 1::3], coarse, atol=0.02)


def test_the_anisotropy_goes_back_in_unchanged_or_edited(fold):
    case, model = fold
    found, settings = model.local_anisotropy(), {"anisotropy": "local", "local_start": "isotropic"}
    again = DomainModel(**settings).fit(case.points, case.categories, anisotropy_points=found)
    np.testing.assert_allclose(
        again.distances(case.targets[:500]), model.distances(case.targets[:500]), atol=0.01
    )
    upright = LocalAnisotropy([[0, 0]], [Anisotropy(0, ratio_minor=0.2)])
    edited = DomainModel(**settings).fit(case.points, case.categories, anisotropy_points=upright)
    assert case.score(edited.predict(case.targets)) < case.score(model.predict(case.targets)) - 0.1


def test_rounds_settle_and_settled_parts_rest(fold):
    first, second, *_, last = rounds(fold[1].fits_[0], Log())
    assert last.cells_changed < second.cells_changed / 2
    assert second.parts_refitted < first.parts_refitted
    assert last.shapes[0].bodies <= first.shapes[0].bodies


def test_large_data_is_refined_on_a_subset_and_honoured_in_full(monkeypatch):
    monkeypatch.setattr(estimator, "MOST_REFINED", 120)
    case = cases.recumbent_fold(1)
    model = fitted(case, anisotropy="local", target="body")
    assert len(model.fits_[0].refinement[0].points) < len(case.points) / 2
    assert iou(model.predict(case.points) == "body", case.categories == "body") == 1
    assert case.score(model.predict(case.targets)) > 0.87


def test_the_choice_does_not_depend_on_the_order_of_the_rows():
    case = cases.round_bodies(3)
    order = np.random.default_rng(0).permutation(len(case.points))
    first, second = (
        DomainModel(anisotropy="global").fit(case.points[rows] * [3, 1], case.categories[rows])
        for rows in (order, order[::-1])
    )
    assert (first.distances(case.targets[:99]) == second.distances(case.targets[:99])).all()


def test_holes_are_recognised_and_clusters_kept_together():
    points = cases.steep_vein(0).points
    units = find_groups(points, np.full(len(points), UNKNOWN_HOLE))
    assert units.are_holes
    assert (units.of.reshape(36, -1) == units.of.reshape(36, -1)[:, :1]).all()
    assert units.count == 36
    pattern = Grid((0, 0), (100, 100), (10, 10)).centres()
    units = find_groups(np.r_[pattern, pattern[:20] + 0.3], np.full(120, UNKNOWN_HOLE))
    assert not units.are_holes
    assert (units.count, units.of[:20].tolist()) == (100, units.of[100:].tolist())


@pytest.mark.parametrize("dimensions", [2, 3])
def test_the_shape_measure_of_a_ball_is_one(dimensions):
    grid = Grid([-50] * dimensions, [50] * dimensions, (60, 50, 40)[:dimensions])
    field = np.linalg.norm(grid.centres(), axis=1).reshape(grid.array_shape) - 35
    ball, _ = shapes(grid, np.stack([field, -field]))
    assert (ball.bodies, ball.measure) == (1, pytest.approx(1, abs=0.03))


def test_local_anisotropy_refuses_another_solver():
    with pytest.raises(InputError, match="has its own solver"):
        DomainModel(anisotropy="local", solver="global").fit([[0, 0], [9, 9]], "ab")


@pytest.mark.parametrize("mode", ["auto", "global"])
def test_a_regular_pattern_over_a_dipping_plane_does_not_turn_into_stripes(mode):
    plan = Grid((0, 0), (120, 120), (8, 8)).centres()
    points = np.array(
        [(x, y, x / 2 + above) for x, y in plan for above in (-30, -10, -1, 1, 10, 30)]
    )
    model = DomainModel(anisotropy=mode).fit(points, points[:, 2] > points[:, 0] / 2)
    cells = Grid((10, 10, -20), (110, 110, 80), (25, 25, 50)).centres()
    assert np.mean(model.predict(cells) == (cells[:, 2] > cells[:, 0] / 2)) > 0.98


def test_a_lone_sample_is_no_evidence_of_a_direction():
    points = np.random.default_rng(0).random((30, 2)) * 100
    assert DomainModel().fit(points, np.arange(30) == 7).anisotropy_ == "isotropic"
