import numpy as np
import pytest
from implicit_domains import DomainModel, Grid, IndicatorModel, InputError, Uncertainty
from implicit_domains.benchmarks import cases, deposits
from implicit_domains.core.assessment import realizations
from implicit_domains.core.assessment.probabilities import brier_score, entropy
from implicit_domains.core.assessment.proportions import proportions
from implicit_domains.core.assessment.validation import assign_folds, validate_by_folds
from implicit_domains.core.estimators.hierarchy import Level
from implicit_domains.core.samples.cleaning import clean_samples
from support import Log, data_file

GRID = Grid((0, 0), (100, 100), (50, 50))
FIXED = {"anisotropy": "fixed"}


def on_cells(count=3):
    """Samples on cell centres, so that grids can be read at them."""
    rows = np.random.default_rng(0).choice(GRID.size, 120, replace=False)
    x, y = GRID.centres()[rows].T
    return (
        rows,
        np.column_stack([x, y]),
        ((y + 15 * np.sin(x / 12)) // (100 / count)).clip(0, count - 1).astype(int),
    )


@pytest.mark.parametrize("settings", [FIXED, {"anisotropy": "global"}])
def test_shuffled_labels_score_at_chance(settings):
    random = np.random.default_rng(0)
    samples = clean_samples(random.random((400, 2)), random.permutation(np.arange(400) % 4))
    assert validate_by_folds(
        DomainModel(**settings), samples, assign_folds(samples)
    ).accuracy == pytest.approx(0.25, abs=0.06)


def test_cross_validation_is_what_refitting_by_hand_gives():
    _, points, rocks = on_cells()
    samples = clean_samples(points, rocks)
    folds = assign_folds(samples, "block", 3, 25)
    result = validate_by_folds(DomainModel(**FIXED), samples, folds, compare_kernels=True)
    for fold in range(3):
        out = folds == fold
        for kernel, found in (("linear", result.predicted), ("cubic", result.by_kernel["cubic"])):
            by_hand = DomainModel(kernel=kernel, **FIXED).fit(
                samples.points[~out], samples.labels[~out]
            )
            assert (found[out] == by_hand.predict(samples.points[out])).all()
    assert ((result.margins > 0) == (result.predicted == result.actual)).all()
    assert (
        len(np.unique(np.c_[(samples.points - samples.points.min(axis=0)) // 25, folds], axis=0))
        == 16
    )


def test_leaving_out_holes_is_harder_than_leaving_out_samples():
    points = cases.recumbent_fold(0).points[:744]
    samples = clean_samples(points, np.repeat(np.arange(12) % 2, 62))
    by_sample, by_hole = (
        validate_by_folds(DomainModel(**FIXED), samples, assign_folds(samples, method)).accuracy
        for method in ("sample", "hole")
    )
    assert by_sample > 0.9
    assert by_hole < 0.5


def test_a_ballooned_domain_is_noticed():
    points = Grid((0, 0), (100, 100), (4, 4)).centres()
    shares = proportions(DomainModel(**FIXED).fit(points, points[:, 0] > 50))
    assert [(one.modelled, one.nearest, one.has_ballooned) for one in shares] == [
        (pytest.approx(0.5, abs=0.01),) * 2 + (False,)
    ] * 2
    skewed = DomainModel(
        kernel="spherical", range=20, drift="none", mean={"True": -40, "False": 40}, **FIXED
    )
    assert [one.has_ballooned for one in proportions(skewed.fit(points, points[:, 0] > 50))] == [
        False,
        True,
    ]


@pytest.mark.parametrize(
    ("count", "settings"),
    [
        (2, FIXED),
        (3, FIXED),
        (3, {"target": 1, **FIXED}),
        (3, {"hierarchy": [1], **FIXED}),
        (3, {"anisotropy": "local"}),
    ],
)
def test_realizations_and_probabilities_honour_the_samples_within_nested_envelopes(count, settings):
    rows, points, rocks = on_cells(count)
    model = DomainModel(**settings).fit(points, rocks)
    result, labels = Uncertainty(model, GRID, 12), model.labels(points)
    inner, best, outer = (result.envelope(which) < 0 for which in ("inner", "best", "outer"))
    assert (inner <= best).all()
    assert (best <= outer).all()
    assert inner.sum() < best.sum() < outer.sum()
    for codes, volumes in zip(result.realizations(), result.volumes):
        assert (codes.ravel()[rows] == labels + 1).all()
        own = codes == np.arange(1, len(inner) + 1)[:, None, None]
        assert (inner <= own).all()
        assert (own <= outer).all()
        assert own.sum(axis=(1, 2)) * 4 == pytest.approx(volumes)
    probabilities = result.probabilities().reshape(len(inner), -1)
    np.testing.assert_allclose(probabilities.sum(axis=0), 1, atol=1e-5)
    assert probabilities[labels, rows].min() > 0.999
    assert entropy(probabilities)[rows].max() < 0.01 < 0.4 < entropy(probabilities).max()


def test_a_category_that_is_far_away_does_not_narrow_the_range():
    places = GRID.centres()
    across = places[:, 0] - 50
    spreads = [
        realizations.Realizations(
            [Level(list(range(len(fields))), None, 0)],
            [np.array(fields)],
            [places],
            [15],
            10,
            2000,
            0,
        )
        .cell_counts(Log())[:, 0]
        .std()
        for fields in ([across, -across], [across, -across, across + 500])
    ]
    assert spreads[1] == pytest.approx(spreads[0], rel=0.1)


def test_seeds_repeat_and_a_sampled_count_is_close(monkeypatch):
    model = DomainModel(**FIXED).fit(*on_cells()[1:])
    first, again, other = (Uncertainty(model, GRID, 20, seed).volumes for seed in (1, 1, 2))
    assert (first == again).all()
    assert (first != other).any()
    monkeypatch.setattr(realizations, "MOST_COUNTED", 800)
    np.testing.assert_allclose(Uncertainty(model, GRID, 20, 1).volumes, first, rtol=0.06)
    assert np.ptp(Uncertainty(model, GRID, 5, band=0).volumes, axis=0).tolist() == [0, 0, 0]


def test_the_band_is_the_smallest_that_misses_few():
    case = cases.folded_map(0)
    result = Uncertainty(DomainModel(**FIXED).fit(case.points, case.categories), GRID, 1)
    assert (
        result.jackknife.missed(result.band) <= 0.025 < result.jackknife.missed(0.85 * result.band)
    )


def test_true_areas_fall_in_the_range_which_narrows_with_drilling():
    covered, widths = [], []
    for holes in (7, 17):
        for seed, shape in enumerate(deposits.SHAPES[:4] * 4):
            made = deposits.deposit(shape, holes, 100 * holes + seed)
            low, _, high = Uncertainty(
                DomainModel(**FIXED).fit(made.points, made.categories), made.grid, 50
            ).percentiles()[:, 1]
            covered.append(low <= made.size_of(True) <= high)
            widths.append((high - low) / made.size_of(True))
    assert 0.65 <= np.mean(covered) <= 0.95
    assert np.mean(widths[16:]) < np.mean(widths[:16]) / 2


@pytest.mark.parametrize(("name", "indicator_kriging"), [("Jura", 0.484), ("Walker", 0.327)])
def test_probabilities_on_real_maps(name, indicator_kriging):
    data_file("jura_map.csv")
    case = cases.REAL[name]()
    model = DomainModel().fit(case.points, case.categories)
    said, actual = (
        Uncertainty(model, GRID, 1).probabilities_at(case.targets).T,
        np.searchsorted(model.categories_, case.truth),
    )
    assert brier_score(said, actual) <= indicator_kriging
    assert 0.75 <= np.eye(len(said))[actual].T[np.abs(said - 0.8) < 0.05].mean() <= 0.85


def test_the_indicator_model_has_the_nearest_neighbour_area():
    rows, points, rocks = on_cells()
    points = points + np.random.default_rng(0).normal(
        0, 1e-4, points.shape
    )  # no equally near pairs
    result = IndicatorModel(DomainModel(target=1, **FIXED).fit(points, rocks), GRID)
    nearest = rocks[np.linalg.norm(GRID.centres()[:, None] - points, axis=2).argmin(axis=1)]
    assert result.size("best") == pytest.approx(4 * (nearest == 1).sum(), rel=0.01)
    assert result.size("pessimistic") < result.size("best") < result.size("optimistic")
    np.testing.assert_allclose(result.values.ravel()[rows], rocks == 1, atol=1e-3)


def test_two_samples_are_too_few_to_calibrate():
    with pytest.raises(InputError, match="too few"):
        Uncertainty(DomainModel().fit([[0, 0], [9, 9]], "ab"), GRID)


def test_few_samples_without_errors_do_not_claim_a_narrow_range():
    for seed in range(12):
        points = np.random.default_rng(seed).uniform(0, 100, (40, 2))
        model = DomainModel(**FIXED).fit(points, points[:, 0] > 50)
        low, _, high = Uncertainty(model, GRID, 50).percentiles()[:, 0]
        # The samples leave the 100-long boundary free to move by well over one unit.
        assert high - low > 100
