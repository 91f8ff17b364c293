import numpy as np
import pytest
from implicit_domains import Anisotropy, DomainModel, Grid, LocalAnisotropy, Uncertainty
from implicit_domains.benchmarks import cases
from implicit_domains.core.assessment.rounds import rounds
from implicit_domains.core.estimators import warped
from implicit_domains.core.samples.grouping import SampleGroups
from implicit_domains.core.selection.indicator_score import IndicatorScore
from implicit_domains.core.warps.unfolding.surface import Surface
from scipy.ndimage import label
from scipy.spatial.transform import Rotation
from support import Log, iou, leading, scipy_rbf

DOWN = np.array([0, 0, -1])


@pytest.fixture(scope="module")
def dome():
    case, log = cases.dome(0), Log()
    return case, DomainModel().fit(case.points, case.categories, log), log


def in_bed(points):
    return np.abs(points[:, -1] - 100 - 45 * np.sin(points[:, 0] / 130)) < 9


def section(holes=12):
    collars = np.c_[np.linspace(0, 1000, holes), np.full(holes, 200)]
    return cases.holes_from(collars, np.array([0, -1]), 200, 4)


def test_a_shell_over_a_dome_is_one_body_that_honours_the_samples(dome):
    case, model, log = dome
    assert model.anisotropy_ == "unfolded"
    assert "through body, picked in 49 holes" in log.text
    assert case.score(model.predict(case.targets)) > 0.8
    assert (model.predict(case.points) == case.categories).all()
    inside = model.evaluate(Grid((0, 0, 0), (1000, 1000, 400), (50, 50, 60)))[0] < 0
    assert label(inside)[1] == 1
    assert inside.any(axis=0).all()


@pytest.mark.parametrize(("relief", "kind"), [(0, "global"), (30, "unfolded")])
def test_a_thin_seam_is_not_lost(relief, kind):
    case = cases.thin_seam(0, relief)
    model = DomainModel().fit(case.points, case.categories, holes=case.holes)
    assert model.anisotropy_ == kind
    assert case.score(model.predict(case.targets)) > 0.7


def test_a_tilted_dome_at_utm_coordinates_scores_alike_and_its_grid_is_the_plain_sum(
    dome, monkeypatch
):
    case, upright, _ = dome
    turn, shift = Rotation.from_euler("xz", [50, 25], degrees=True).as_matrix(), [5e5, 7e6, 0]
    tilted = DomainModel().fit(case.points @ turn + shift, case.categories)
    assert case.score(tilted.predict(case.targets @ turn + shift)) == pytest.approx(
        case.score(upright.predict(case.targets)), abs=0.04
    )
    monkeypatch.setattr(warped, "MOST_AT_ONCE", 5000)
    for model in (upright, tilted):
        points = model.samples_.points
        grid = Grid(points.min(axis=0), points.max(axis=0), (31, 22, 17))
        exact = model.distances(grid.centres(), exactly=True).T.reshape(2, *grid.array_shape)
        allowed = 1e-4 * np.ptp(model.distances(points, exactly=True))
        np.testing.assert_allclose(model.evaluate(grid), exact, atol=allowed, rtol=0)


def test_the_points_have_the_true_dip_and_go_back_in(dome):
    case, model, _ = dome
    found = model.local_anisotropy()
    offsets = found.points[:, :2] - 500
    slopes = 230 * np.exp(-(offsets**2).sum(axis=1) / 330**2)[:, None] * 2 * offsets / 330**2
    normals = np.c_[slopes, np.ones(49)] / np.hypot(1, np.linalg.norm(slopes, axis=1))[:, None]
    poles = np.linalg.svd(found.transforms(3))[2][:, 0]
    assert np.median(np.abs((poles * normals).sum(axis=1))) > np.cos(np.radians(2))
    again = DomainModel().fit(case.points, case.categories, anisotropy_points=found)
    assert case.score(again.predict(case.targets)) == pytest.approx(
        case.score(model.predict(case.targets)), abs=0.02
    )


def test_edited_points_act_where_they_are_and_others_are_not_unfolded():
    points = section()
    found = DomainModel().fit(points, in_bed(points)).local_anisotropy()
    steep = Anisotropy(0, ratio_minor=0.2)
    edited = [steep if x > 700 else one for (x, _), one in zip(found.points, found.anisotropies)]
    model = DomainModel().fit(
        points, in_bed(points), anisotropy_points=LocalAnisotropy(found.points, edited)
    )
    cells = Grid((0, 0), (1000, 200), (200, 80)).centres()
    wrong = model.predict(cells) != in_bed(cells)
    assert wrong[cells[:, 0] > 750].mean() > 3 * wrong[cells[:, 0] < 500].mean()
    level = LocalAnisotropy(found.points, [Anisotropy(90, ratio_minor=0.1)] * len(edited))
    assert not isinstance(
        DomainModel().fit(points, in_bed(points), anisotropy_points=level).fits_[0].settled,
        warped.Warped,
    )


def test_local_refinement_starts_from_the_unfolded_beds():
    points, grid = section(), Grid((0, 0), (1000, 200), (200, 80))
    model = DomainModel(anisotropy="local").fit(points, in_bed(points))
    assert model.anisotropy_ == "local"
    assert next(rounds(model.fits_[0], Log())).shapes[1].bodies == 1
    again = DomainModel(anisotropy="local").fit(
        points, in_bed(points), anisotropy_points=model.local_anisotropy()
    )
    np.testing.assert_allclose(again.evaluate(grid), model.evaluate(grid), atol=0.05)


def test_a_left_out_hole_takes_its_pick_with_it():
    points = section()
    model = DomainModel().fit(points, in_bed(points))
    (fit,) = model.fits_
    without = fit.settled.fit(
        fit.observations.without(fit.observations.points[:, 0] == 0), model.settings, Log()
    )
    assert leading(fit).warp.horizon.picks[:, 0].min() == 0
    assert leading(without).warp.horizon.picks[:, 0].min() > 0


def test_the_range_of_an_unfolded_area_is_narrow_and_mostly_holds_the_truth():
    points, grid, ranges = section(), Grid((0, 0), (1000, 200), (100, 100)), []
    for shift in np.random.default_rng(0).uniform(0, [800, 20], (8, 2)):
        model = DomainModel().fit(points, in_bed(points + shift))
        assert model.anisotropy_ == "unfolded"
        ranges.append(Uncertainty(model, grid).percentiles()[:, 1] / (18 * 1000))
    low, _, high = np.transpose(ranges)
    assert ((low < 1) & (high > 1)).mean() >= 0.5
    assert (high - low).max() < 0.2


def test_a_fence_of_holes_in_3d_with_twins_and_a_stray_intercept():
    along = np.r_[np.linspace(0, 1000, 22), 0.01, 1000.01]
    points = cases.holes_from(np.c_[along, 0.5 * along, np.full(24, 200)], DOWN, 200, 4)
    logged = np.where(points[:, 0] == along[9], points[:, 2] // 20 == 1, in_bed(points))
    model = DomainModel().fit(points, logged, holes=np.repeat(np.arange(24), 50))
    assert (model.predict(points) == logged).all()
    fit = model.fits_[0]
    assert along[9] not in leading(fit).warp.horizon.picks[:, 0]
    between = cases.holes_from(np.c_[along[:6] + 24, along[:6] / 2 + 12, [200] * 6], DOWN, 200, 2)
    assert iou(model.predict(between), in_bed(between)) > 0.75


def test_left_out_errors_of_the_surface_match_scipy():
    generator = np.random.default_rng(0)
    places, heights = generator.normal(size=(25, 2)), generator.normal(size=25)
    surface = Surface.through(places, heights)
    scaled = places @ surface.model.transform.T
    expected = [
        heights[out]
        - scipy_rbf(
            np.delete(scaled, out, 0), np.delete(heights, out), smoothing=surface.model.nugget
        )(scaled[[out]])[0]
        for out in range(25)
    ]
    np.testing.assert_allclose(surface.left_out_errors(), expected, atol=1e-7)


def test_the_score_of_holes_that_move_when_left_out_matches_scipy():
    generator = np.random.default_rng(0)
    points, labels = generator.random((40, 3)), generator.integers(3, size=40)
    holes, moved = np.arange(40) % 7, points + 0.1 * generator.normal(size=(40, 3))
    transform, indicators, expected = np.diag([1, 2, 5]), np.eye(3)[labels], np.zeros(3)
    for out in holes == np.arange(7)[:, None]:
        kriged = scipy_rbf(points[~out] @ transform, indicators[~out], kernel="linear")
        expected += (np.clip(indicators[out] - kriged(moved[out] @ transform), -1, 1) ** 2).sum(0)
    score = IndicatorScore(
        points, labels, 3, SampleGroups(holes, np.ones(40), True), np.ones((40, 1)), moved
    )
    np.testing.assert_allclose(score(transform)[0], expected, rtol=1e-5)
