import numpy as np
import pytest
from implicit_domains import Cancelled, Grid, InputError, Interpolator, Structure, Variogram
from implicit_domains.core.interpolation.anisotropy import Anisotropy
from implicit_domains.core.interpolation.kernels import KERNELS
from support import REFERENCE, Log, read_csv, scipy_rbf, stack

DEGREES = {"none": -1, "constant": 0, "linear": 1, "quadratic": 2}
SCIPY = {  # kernel: its name there, epsilon for a range of 1, least degree
    "linear": ("linear", None, 0),
    "gaussian": ("gaussian", 3**0.5, -1),
    "multiquadric": ("multiquadric", 1, 0),
    "inverse_multiquadric": ("inverse_multiquadric", 1, -1),
    "thin_plate": ("thin_plate_spline", None, 1),
    "cubic": ("cubic", None, 1),
}
GSTAT = {
    "ordinary_spherical": {"kernel": "spherical", "range": 60},
    "simple_exponential": {"kernel": "exponential", "range": 60, "drift": "none", "mean": 10},
    "linear_drift": {"kernel": "spherical", "range": 60, "drift": "linear"},
    "anisotropic": {"kernel": "spherical", "range": 80, "azimuth": 30, "ratio_minor": 0.4},
    "nested": {
        "variogram": Variogram(
            (
                Structure("gaussian", 60, 30, Anisotropy(120, ratio_minor=0.7)),
                Structure("spherical", 140, 80, Anisotropy(30, ratio_minor=0.4)),
            ),
            5,
        )
    },
    "anisotropic_3d": {
        "kernel": "spherical",
        "range": 120,
        "azimuth": 30,
        "dip": 20,
        "ratio_minor": 0.6,
        "ratio_vertical": 0.3,
    },
}


def wavy(points):
    return np.column_stack(
        [np.sin(points[:, 0] / 20) * points[:, 1], np.cos(points.sum(axis=1) / 30)]
    )


def scatter(count, dimensions=2, seed=0):
    return np.random.default_rng(seed).random((count, dimensions)) * 100


@pytest.mark.parametrize("dimensions", [2, 3])
@pytest.mark.parametrize("nugget", [0, 0.3])
@pytest.mark.parametrize(
    ("kernel", "drift"),
    [
        (kernel, drift)
        for kernel in SCIPY
        for drift in DEGREES
        if DEGREES[drift] >= SCIPY[kernel][2]
    ],
)
def test_agrees_with_scipy(kernel, drift, nugget, dimensions):
    points, targets = scatter(60, dimensions), scatter(40, dimensions, 1)
    name, epsilon, _ = SCIPY[kernel]
    expected = scipy_rbf(
        points,
        wavy(points),
        kernel=name,
        epsilon=epsilon / 15 if epsilon else 1,
        degree=DEGREES[drift],
        smoothing=nugget / 2,
    )(targets)
    ours = Interpolator(
        kernel=kernel, range=15 if epsilon else None, drift=drift, nugget=nugget, sill=2
    )
    np.testing.assert_allclose(ours.fit(points, wavy(points)).predict(targets), expected, atol=1e-6)


def test_agrees_with_scipy_across_several_panels_of_the_factorisation():
    points, targets = scatter(1300), scatter(30, seed=1)
    expected = scipy_rbf(points, wavy(points), kernel="linear", degree=1)(targets)
    found = Interpolator(drift="linear").fit(points, wavy(points)).predict(targets)
    np.testing.assert_allclose(found, expected, atol=1e-7)


@pytest.mark.parametrize("solver", [{}, {"solver": "local", "neighbours": 40}])
@pytest.mark.parametrize("case", GSTAT)
def test_estimates_and_variances_agree_with_gstat(case, solver):
    samples, answers = (read_csv(REFERENCE / f"kriging_{n}.csv") for n in ("samples", "gstat"))
    axes, rows = "xyz" if case.endswith("3d") else "xy", answers["case"] == case
    fitted = Interpolator(sill=200, **GSTAT[case], **solver).fit(
        stack(samples, *axes), samples["value"]
    )
    targets = stack(answers, *axes)[rows]
    np.testing.assert_allclose(fitted.predict(targets), answers["estimate"][rows], rtol=1e-7)
    np.testing.assert_allclose(fitted.variance(targets), answers["variance"][rows], rtol=1e-7)


@pytest.mark.parametrize("dimensions", [2, 3])
def test_the_local_search_takes_the_nearest_of_every_sector(dimensions):
    cluster, others = scatter(12, dimensions) / 50 + 52, scatter(20, dimensions, 5)
    points, target = np.r_[cluster, others], np.full((1, dimensions), 50)
    sectors = (points > 50) @ (1 << np.arange(dimensions))
    apart = np.linalg.norm(points - target, axis=1)
    count = 2**dimensions * 2
    fitted = Interpolator(solver="local", neighbours=count * 2 if dimensions == 2 else count).fit(
        points, np.eye(32)
    )
    used = np.flatnonzero(np.abs(fitted.predict(target)[0]) > 1e-12)
    assert len(used) == 16
    for sector in set(sectors):
        ranked = np.flatnonzero(sectors == sector)[np.argsort(apart[sectors == sector])]
        assert set(ranked[: 16 // 2**dimensions]) <= set(used)
    assert (used < 12).sum() < 10


def test_the_local_solver_is_exact_at_samples_on_one_line():
    points = np.outer(np.arange(100.0), [3, 1])
    fitted = Interpolator(solver="local", drift="linear").fit(points, np.sin(points[:, 1]))
    np.testing.assert_allclose(fitted.predict(points), np.sin(points[:, 1]), atol=1e-6)


@pytest.mark.parametrize("seed", range(8))
def test_an_anisotropy_is_recovered_from_its_transform(seed):
    matrix = np.random.default_rng(seed).normal(size=(2 + seed % 2,) * 2)
    anisotropy, stretch = Anisotropy.of_transform(matrix)
    found = stretch * anisotropy.transform(len(matrix))
    np.testing.assert_allclose(found.T @ found, matrix.T @ matrix, atol=1e-9)


@pytest.mark.parametrize("kernel", KERNELS)
def test_utm_coordinates_lose_no_precision(kernel):
    points, targets = np.round(scatter(80) * 64) / 64, np.round(scatter(30, seed=1) * 64) / 64
    shift = np.array([600_000, 7_700_000])
    near, far = (
        Interpolator(kernel=kernel).fit(points + by, wavy(points)).predict(targets + by)
        for by in (0, shift)
    )
    np.testing.assert_allclose(far, near, atol=1e-9)


@pytest.mark.parametrize("drift", DEGREES)
@pytest.mark.parametrize("kernel", KERNELS)
@pytest.mark.parametrize("layout", ["line", "rounded line", "pair", "circle", "near twins"])
def test_awkward_layouts_are_never_singular(layout, kernel, drift):
    along = np.linspace(0, 1000, 30)
    points = {
        "line": np.column_stack([along, 2 * along]),
        "rounded line": np.round(np.column_stack([along, along / 7]), 2),
        "pair": np.array([[0.0, 0.0], [1000.0, 300.0]]),
        "circle": 500 * np.column_stack([np.cos(along / 170), np.sin(along / 170)]),
        "near twins": np.concatenate([scatter(30) * 10, scatter(30) * 10 + 1e-5]),
    }[layout]
    values = np.sin(points[:, 0] / 300)
    fitted = Interpolator(kernel=kernel, drift=drift).fit(points, values)
    np.testing.assert_allclose(fitted.predict(points), values, atol=0.05)
    assert np.abs(fitted.predict(points + np.array([10, -10]))).max() < 1.5


def test_an_ill_conditioned_fit_is_stabilised_and_says_so():
    log, points = Log(), scatter(200)
    fitted = Interpolator(kernel="gaussian", range=500, nugget=0).fit(points, wavy(points), log)
    assert fitted.nugget_ > 0
    assert "nugget was raised" in log.text


def test_a_gaussian_that_overshoots_gets_a_nugget_unless_one_is_given():
    points = np.concatenate([scatter(60), scatter(60) + 0.05])
    values = np.random.default_rng(2).normal(size=120)
    chosen, log = Interpolator(kernel="gaussian", range=15).fit(points, values), Log()
    assert chosen.nugget_ == 0.01
    assert np.abs(chosen.predict(scatter(500, seed=3))).max() < 10
    assert (
        Interpolator(kernel="gaussian", range=15, nugget=0).fit(points, values, log).nugget_ < 1e-6
    )
    assert "swings far beyond" in log.text


@pytest.mark.parametrize("dimensions", [2, 3])
def test_grid_values_are_field_z_y_x_and_ascending(dimensions):
    points, slope = scatter(30, dimensions), np.array([1, 100, 10_000])[:dimensions]
    grid = Grid((0,) * dimensions, (8, 6, 4)[:dimensions], (4, 3, 2)[:dimensions])
    values = Interpolator(drift="linear").fit(points, points @ slope).evaluate(grid)
    assert values.shape == (1, *(2, 3, 4)[3 - dimensions :])
    z, y, x = np.meshgrid([1, 3], [1, 3, 5], [1, 3, 5, 7], indexing="ij")
    expected = x + 100 * y + 10_000 * z if dimensions == 3 else (x + 100 * y)[0]
    np.testing.assert_allclose(values[0], expected, atol=0.1)


def test_repeated_points_are_averaged_and_reported():
    log = Log()
    fitted = Interpolator().fit([[0, 0], [0, 0], [5, 1], [2, 7]], [1, 3, 0, 0], log)
    assert fitted.predict([[0, 0]]) == pytest.approx([2])
    assert "disagree" in log.warnings[0]


def test_the_three_angles_point_where_the_manual_says():
    transform = Anisotropy(90, 30, 0, 0.5, 0.1).transform(3)
    east_and_down = [np.cos(np.pi / 6), 0, -0.5]
    assert np.linalg.norm(transform @ east_and_down) == pytest.approx(1)
    assert np.linalg.norm(transform @ [0, 1, 0]) == pytest.approx(2)
    # Looking north with a plunge of 30, the minor axis goes down to the east.
    assert np.linalg.norm(
        Anisotropy(0, 0, 30, 0.5, 0.1).transform(3) @ east_and_down
    ) == pytest.approx(2)


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({"range": 5}, "RANGE has no effect"),
        ({"mean": 5}, "MEAN has no effect"),
        ({"azimuth": 30}, "angles have no effect"),
        ({"ratio_vertical": 0.1}, "no effect on a 2D model"),
        ({"drift": "none"}, "needs at least a constant drift"),
        ({"kernel": "cubic"}, "needs at least a linear drift"),
        ({"sill": 4}, "SILL changes"),
        ({"ratio_minor": 0.5, "anisotropy": "auto"}, "uses them as fixed"),
    ],
)
def test_no_setting_is_ignored_in_silence(settings, said):
    log = Log()
    Interpolator(**settings).fit(scatter(10), np.arange(10), log)
    assert said in log.text


@pytest.mark.parametrize(
    "settings",
    [
        {"kernel": "wavy"},
        {"drift": 1},
        {"range": 0},
        {"sill": -1},
        {"nugget": -1},
        {"mean": np.nan},
        {"ratio_minor": 0},
        {"azimuth": np.inf},
    ],
)
def test_bad_settings_are_named(settings):
    with pytest.raises(InputError, match=next(iter(settings)).upper()):
        Interpolator(**settings)


@pytest.mark.parametrize(
    ("points", "values", "said"),
    [
        ([], [], "no points"),
        ([[1, 1], [1, 1]], [0, 1], "one place"),
        ([[0, 0], [1, np.nan]], [0, 1], "row 1"),
        ([[0, 0], [1, 1]], [0, np.inf], "NaN or infinite"),
        ([[0, 0], [1, 1]], [0, 1, 2], "row of values for each"),
        ([0, 1, 2], [0, 1, 2], "2 or 3 columns"),
    ],
)
def test_bad_data_is_explained(points, values, said):
    with pytest.raises(InputError, match=said):
        Interpolator().fit(points, values)


def test_a_fit_can_be_cancelled_part_way():
    log, points = Log(cancel_at=0.2), scatter(2000)
    with pytest.raises(Cancelled):
        Interpolator().fit(points, wavy(points), log)
    assert max(log.fractions) < 1
