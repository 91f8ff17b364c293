import threading

import numpy as np
import pytest
from implicit_domains import Cancelled, DomainModel, Grid, InputError, Interpolator
from implicit_domains.core import memory, threads
from implicit_domains.core.domains.near_contacts import near_contacts
from implicit_domains.core.interpolation import expansion, solvers
from implicit_domains.core.interpolation.global_solver import solve_linear
from implicit_domains.core.interpolation.kernels import KERNELS
from implicit_domains.core.interpolation.kriging_model import KrigingModel
from implicit_domains.core.samples.grouping import SampleGroups
from implicit_domains.core.selection.indicator_score import IndicatorScore
from implicit_domains.core.thinning import coarse_to_fine
from scipy.spatial.distance import cdist
from support import Log, iou, scipy_rbf
from threadpoolctl import threadpool_info, threadpool_limits

OBLIQUE = {"azimuth": 35, "dip": 25, "plunge": 10, "ratio_minor": 0.4, "ratio_vertical": 0.1}


def layout(name, count, dimensions, seed=0):
    random = np.random.default_rng(seed)
    if name == "clustered":
        centres = random.random((12, dimensions)) * 100
        return centres[np.arange(count) % 12] + random.normal(
            size=(count, dimensions)
        ) * random.choice([0.1, 6], (count, 1))
    if name == "collinear":
        return random.random((count, 1)) * [100, 70, 40][:dimensions]
    holes = count // 50
    heading = np.c_[random.normal(0, 0.2, (holes, dimensions - 1)), np.ones(holes)]
    collars = np.c_[random.random((holes, dimensions - 1)) * 100, np.zeros(holes)]
    return (collars[:, None] + heading[:, None] * np.linspace(0, 100, 50)[:, None]).reshape(
        -1, dimensions
    )


def fields(points):
    """Creased, like signed distances, and of very different sizes."""
    ball = np.linalg.norm(points - 45, axis=1) - 30
    return np.column_stack(
        [ball, 1e-3 * np.abs(points[:, -1] - 50 - 15 * np.sin(points[:, 0] / 12))]
    )


@pytest.fixture
def always_by_tree(monkeypatch):
    monkeypatch.setattr(expansion, "SMALL_JOB", 0)


@pytest.mark.parametrize("dimensions", [2, 3])
@pytest.mark.parametrize("name", ["clustered", "collinear", "drillholes"])
@pytest.mark.parametrize("kernel", KERNELS)
def test_the_fast_sum_stays_within_its_bound(kernel, name, dimensions, always_by_tree):
    case = list(KERNELS).index(kernel) + len(name) + dimensions
    settings = {
        "drift": ["constant", "linear", "quadratic"][case % 3],
        **(OBLIQUE if case % 2 else {}),
    }
    points = layout(name, 400, dimensions) + 5e6
    values = fields(points - 5e6)
    fitted = Interpolator(
        kernel=kernel, range=40 if kernel == "spherical" else None, **settings
    ).fit(points, values)
    grid = Grid(
        [5e6 - 10] * dimensions,
        [5e6 + 110] * dimensions,
        (301, 257) if dimensions == 2 else (51, 47, 43),
    )
    exact = fitted.predict_exactly(grid.centres()[::3])
    bound = 1e-4 * np.ptp(values, axis=0)
    assert (np.abs(fitted.evaluate(grid).reshape(2, -1).T[::3] - exact) <= bound).all()
    assert (np.abs(fitted.predict(grid.centres())[::3] - exact) <= bound).all()


@pytest.mark.parametrize("tolerance", [1e-2, 1e-7, 0])
@pytest.mark.parametrize("shape", [(300, 280, 1), (1, 200, 300), (3, 150, 140), (30_000, 1, 1)])
def test_thin_grids_and_other_tolerances_against_scipy(shape, tolerance, always_by_tree):
    points = layout("drillholes", 200, 3)
    values, grid = fields(points)[:, 0], Grid((0, 0, 0), (100, 100, 100), shape)
    exact = scipy_rbf(points, values, kernel="linear")(grid.centres()[::7])
    fitted = Interpolator(tolerance=tolerance).fit(points, values)
    for found in (fitted.evaluate(grid).ravel(), fitted.predict(grid.centres())):
        assert np.abs(found[::7] - exact).max() <= max(tolerance, 1e-10) * np.ptp(values)


def test_many_targets_in_one_place(always_by_tree):
    points = layout("clustered", 100, 2)
    fitted = Interpolator(drift="linear").fit(points, fields(points)[:, 0])
    for targets in (np.repeat(points[:1], 9000, axis=0), np.repeat(points[:2], 9000, axis=0)):
        np.testing.assert_allclose(fitted.predict(targets), fields(targets)[:, 0], atol=5e-3)


@pytest.mark.parametrize("dimensions", [2, 3])
@pytest.mark.parametrize("name", ["clustered", "collinear", "drillholes"])
def test_partitioned_is_exact_at_the_samples_and_close_to_global(name, dimensions):
    points = layout(name, 3000, dimensions)
    values, grid = (
        fields(points),
        Grid([-50] * dimensions, [150] * dimensions, [int(2e4 ** (1 / dimensions))] * dimensions),
    )
    parts, whole = (
        Interpolator(solver=solver).fit(points, values) for solver in ("partitioned", "global")
    )
    assert (np.abs(parts.predict_exactly(points) - values) <= 1e-7 * np.ptp(values, axis=0)).all()
    ours, theirs = parts.evaluate(grid)[0], whole.evaluate(grid)[0]
    assert iou(ours < 0, theirs < 0) > 0.98
    assert np.abs(ours - theirs).max() < 0.05 * np.ptp(theirs)
    assert np.abs(
        ours.ravel() - parts.predict_exactly(grid.centres())[:, 0]
    ).max() <= 1e-4 * np.ptp(values[:, 0])


@pytest.mark.parametrize("kernel", KERNELS)
def test_partitioned_serves_every_kernel_with_anisotropy(kernel):
    points = layout("drillholes", 2000, 3)
    values, grid = fields(points)[:, 0], Grid((0, 0, 0), (100, 100, 100), (24, 24, 24))
    settings = {"kernel": kernel, **OBLIQUE, "ratio_vertical": 0.5}
    ours, theirs = (
        Interpolator(solver=s, **settings).fit(points, values).evaluate(grid)
        for s in ("partitioned", "global")
    )
    assert iou(ours < 0, theirs < 0) > 0.97


def test_partitioned_has_no_seams():
    points = layout("drillholes", 3000, 3)
    noise = np.random.default_rng(0).normal(size=len(points))
    fitted = Interpolator(solver="partitioned").fit(points, noise)
    bends = []
    for count in (4001, 8001):
        path = np.linspace([-60, -40, -50], [160, 150, 140], count)
        bends.append(np.abs(np.diff(fitted.predict_exactly(path), 2)).max())
    # Halving the step quarters second differences; at a kink it would halve them, at a jump not.
    assert bends[1] < 0.3 * bends[0]


@pytest.mark.parametrize("count", [2, 5, 120])
def test_partitioned_takes_a_handful_of_samples(count):
    points = layout("clustered", count, 2)
    fitted = Interpolator(solver="partitioned").fit(points, fields(points))
    np.testing.assert_allclose(fitted.predict(points), fields(points), atol=1e-6)


def test_thinning_spreads_the_first_samples_over_dense_and_sparse_ground():
    random = np.random.default_rng(0)
    order = coarse_to_fine(np.r_[random.random((500, 2)), random.random((20_000, 2)) * 0.1])
    assert sorted(order) == list(range(20_500))
    assert (order[:64] < 500).sum() >= 60


def test_auto_picks_by_size_and_memory(monkeypatch):
    few, many = np.zeros((3000, 3)), np.zeros((50_000, 3))
    assert [solvers.choose_solver("auto", points, 2) for points in (few, many)] == [
        "global",
        "partitioned",
    ]
    for module in (solvers, memory):
        monkeypatch.setattr(module, "available_memory", lambda: 60e6)
    assert solvers.choose_solver("auto", few, 2) == "partitioned"


def test_what_cannot_fit_is_refused_before_any_work():
    log, points = Log(), np.random.default_rng(0).random((700_000, 3))
    with pytest.raises(InputError, match=r"GB of memory.*SOLVER=partitioned"):
        DomainModel(solver="global").fit(points, points[:, 0] > 0.5, log)
    assert not log.fractions
    with pytest.raises(InputError, match=r"GB of memory.*CELL_SIZE"):
        Interpolator().fit(points[:9], np.arange(9)).evaluate(
            Grid((0, 0, 0), (1, 1, 1), (9000,) * 3)
        )


def test_results_do_not_depend_on_the_threads(monkeypatch):
    points, grid = layout("drillholes", 2000, 3), Grid((0, 0, 0), (100, 100, 100), (40, 40, 40))
    results = []
    for count in (1, 3):
        monkeypatch.setattr(threads, "thread_count", lambda count=count: count)
        results.append(
            Interpolator(solver="partitioned").fit(points, fields(points)).evaluate(grid)
        )
    assert (results[0] == results[1]).all()


def test_blas_runs_single_threaded_under_our_threads_and_is_restored(monkeypatch):
    monkeypatch.setattr(threads, "thread_count", lambda: 2)

    def counts():
        return {
            pool["num_threads"] for pool in threadpool_info() if pool["internal_api"] == "openblas"
        }

    with threadpool_limits(2, "blas"):
        assert threads.run_threads(lambda _: counts(), range(2)) == [{1}, {1}]
        assert counts() == {2}
        # Small systems take many times as long when BLAS's threads wait for a busy core.
        log, seen = Log(), set()
        log.info = lambda message: seen.update(counts() if "Sequence" in message else ())
        points = layout("drillholes", 200, 3)
        DomainModel(sequence=[1, 0]).fit(points, (points[:, 2] > points[:, 2].mean()) * 1, log)
        assert (seen, counts()) == ({1}, {2})


def test_cancel_stops_the_workers():
    points = layout("drillholes", 5000, 3)
    with pytest.raises(Cancelled):
        Interpolator(solver="partitioned").fit(points, fields(points), Log(cancel_at=0.4))
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("implicit")]


@pytest.mark.parametrize("side", [None, 1])
def test_the_slope_of_the_score_is_that_of_finite_differences(side):
    random = np.random.default_rng(0)
    points, labels = random.random((60, 3)), random.integers(3, size=60)
    groups = SampleGroups(np.arange(60) % 13, random.uniform(0.5, 2, 60), True)
    score, transform = (
        IndicatorScore(points, labels, 3, groups, np.ones((60, 1))),
        np.diag([1, 2, 5.0]),
    )
    move = random.normal(size=(3, 3))
    ahead, behind = (
        score((np.eye(3) + step * (move + move.T)) @ transform)[
            :, slice(None) if side is None else side
        ].sum()
        for step in (1e-5, -1e-5)
    )
    slope = score.with_slope(transform, side)[1]
    assert (slope * (move + move.T)).sum() == pytest.approx((ahead - behind) / 2e-5, rel=1e-3)


@pytest.mark.parametrize("name", ["clustered", "uniform"])
def test_the_quick_solver_of_small_parts_matches_scipy_or_declines(name):
    points, random = layout(name, 150, 3), np.random.default_rng(1)
    values, targets = random.normal(size=(150, 2)), random.uniform(0, 100, (50, 3))
    model = KrigingModel(KERNELS["linear"](), np.eye(3), 0, 0.0)
    found = solve_linear(points, cdist(points, points), values, model)
    np.testing.assert_allclose(
        found.exact(targets), scipy_rbf(points, values, kernel="linear")(targets), atol=1e-6
    )
    points[1] = points[0] + 1e-12
    assert solve_linear(points, cdist(points, points), values, model) is None


@pytest.mark.parametrize("seed", range(4))
def test_voxels_found_near_contacts_are_those_of_every_cell(seed):
    random, asked = np.random.default_rng(seed), []
    pods, grid = (
        random.uniform(10, 90, (3, 3)),
        Grid((0, 0, 0), (100, 100, 100), random.integers(40, 70, 3)),
    )

    def fields(points):
        asked.append(len(points))
        seam = np.abs(points[:, 2] - 50 - 15 * np.sin(points[:, 0] / 20 + seed)) - 1
        pod = np.minimum(cdist(pods, points).min(axis=0) - 3, 3)  # unseen from a little way off
        return np.array([seam, np.where(pod < 3, pod, 1e3), -np.minimum(seam, pod)])

    quick = near_contacts(fields, grid, pods, np.ones(3, dtype=int))
    assert sum(asked) < grid.size / 2
    assert np.array_equal(quick.argmin(axis=0).ravel(), fields(grid.centres()).argmin(axis=0))
