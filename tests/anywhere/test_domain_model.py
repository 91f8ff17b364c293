import numpy as np
import pytest
from implicit_domains import DomainModel, Grid, InputError
from implicit_domains.core.grid import plan_grid
from implicit_domains.core.interpolation.anisotropy import Anisotropy
from implicit_domains.core.interpolation.kernels import KERNELS
from implicit_domains.core.samples.cleaning import clean_samples
from implicit_domains.core.samples.signed_distance import signed_distances
from scipy.spatial.distance import cdist
from support import Log, data_file, oil_sands, read_csv, stack

SQUARE = [[0, 0], [10, 0], [0, 10], [10, 10]]


def test_worked_example_of_sanchez_and_deutsch():
    points = [[5, 4], [10, 6], [3, 10], [11, 8]]
    model = DomainModel(kernel="gaussian", range=3**0.5 / 0.1, drift="none")
    model.fit(points, ["in", "in", "out", "out"])
    assert model.distances(points)[:, 0] == pytest.approx(
        [-6.3246, -2.2361, 6.3246, 2.2361], abs=5e-5
    )
    assert model.distances([[7, 8]])[0] == pytest.approx([1.8289, -1.8289], abs=5e-5)


@pytest.mark.parametrize("seed", range(6))
def test_signed_distances_match_brute_force(seed):
    random = np.random.default_rng(seed)
    points, labels = random.random((300, 2 + seed % 2)), np.arange(300) % (2 + seed)
    transform = Anisotropy(*random.random(3) * 90, 0.5, 0.2).transform(points.shape[1])
    apart = cdist(points @ transform.T, points @ transform.T)
    found = signed_distances(points, labels, transform)
    for label in range(2 + seed):
        inside = labels == label
        nearest = np.where(inside[:, None] != inside, apart, np.inf).min(axis=1)
        np.testing.assert_allclose(found[:, label], np.where(inside, -nearest, nearest))


@pytest.mark.parametrize("kernel", KERNELS)
def test_jura_with_default_settings(kernel):
    samples, truth = (read_csv(data_file(f"jura_{name}.csv")) for name in ("samples", "map"))
    model = DomainModel(kernel=kernel).fit(stack(samples, "x", "y"), samples["rock"])
    right = np.mean(model.predict(stack(truth, "x", "y")) == truth["rock"])
    assert right >= (0.66 if kernel == "linear" else 0.60)


@pytest.mark.parametrize("dimensions", [2, 3])
def test_samples_keep_their_category_in_any_row_order(dimensions):
    random = np.random.default_rng(dimensions)
    points, rocks = random.random((200, dimensions)), random.choice(list("abcd"), 200)
    order, targets = random.permutation(200), random.random((50, dimensions))
    model = DomainModel().fit(points, rocks)
    assert (model.predict(points) == rocks).all()
    shuffled = DomainModel().fit(points[order], rocks[order])
    assert (shuffled.distances(targets) == model.distances(targets)).all()


def test_anisotropy_is_the_same_as_stretching_the_data():
    random = np.random.default_rng(0)
    points, rocks, targets = (
        random.random((80, 2)),
        random.choice(list("abc"), 80),
        random.random((20, 2)),
    )
    east_west = DomainModel(anisotropy="fixed", azimuth=90, ratio_minor=0.25).fit(points, rocks)
    stretched = DomainModel(anisotropy="fixed").fit(points * [1, 4], rocks)
    np.testing.assert_allclose(
        east_west.distances(targets), stretched.distances(targets * [1, 4]), atol=1e-9
    )


def test_target_is_modelled_against_the_rest():
    model = DomainModel(target="ore").fit(SQUARE, ["ore", "shale", "sand", "ore"])
    assert list(model.categories_) == ["not ore", "ore"]
    assert list(model.predict(SQUARE)) == ["ore", "not ore", "not ore", "ore"]


def test_numbers_stay_numbers_and_sort_by_value():
    model = DomainModel(ignore=-9).fit(SQUARE, [10, 2, -9, 1])
    assert model.categories_.tolist() == [1, 2, 10]
    assert model.predict([[0, 0]]).tolist() == [10]


def test_coincident_points_go_to_the_majority_then_to_the_first_name():
    log = Log()
    points = [[0, 0]] * 3 + [[5, 5]] * 2 + [[9, 0]] * 2 + [[1, 7], [2, 7]]
    samples = clean_samples(points, [*"bbacacc", None, " "], feedback=log)
    assert [samples.names[label] for label in samples.labels] == ["b", "a", "c"]
    assert "Skipped 2 point" in log.text
    assert "Merged 4 repeated" in log.text
    assert "2 location(s): (0, 0), (5, 5)" in log.text


@pytest.mark.parametrize(
    ("settings", "points", "rocks", "said"),
    [
        ({}, [], [], "no points"),
        ({}, SQUARE, [None, "", np.nan, " "], "no points"),
        ({}, SQUARE, "aaaa", "Every sample is 'a'"),
        ({}, SQUARE, "ab", "4 points but 2 categories"),
        ({"target": "c"}, SQUARE, "abab", "TARGET 'c'.*a, b"),
        ({}, np.arange(600).reshape(300, 2), range(300), "300 categories"),
    ],
)
def test_unusable_samples_get_a_plain_message(settings, points, rocks, said):
    with pytest.raises(InputError, match=said):
        DomainModel(**settings).fit(points, rocks)


def test_misuse_is_explained():
    with pytest.raises(InputError, match="not been fitted"):
        DomainModel().predict(SQUARE)
    with pytest.raises(InputError, match="2D but the points are 3D"):
        DomainModel().fit(SQUARE, "abab").evaluate(Grid((0, 0, 0), (1, 1, 1), (2, 2, 2)))
    with pytest.raises(InputError, match="above the lower"):
        Grid((0, 0), (1, 0), (2, 2))


@pytest.mark.parametrize("scale", [1e-3, 1, 1e5])
def test_the_default_grid_has_round_square_cells_around_the_samples(scale):
    points = np.random.default_rng(0).random((50, 2)) * [scale, 0]
    grid = plan_grid(points)
    assert 500 <= grid.shape[0] <= 1000
    assert grid.cell_size == pytest.approx([scale / 500] * 2)
    assert grid.locate(points)[0].all()


def test_oil_sands_with_flat_anisotropy():
    _, points, facies, left_out = oil_sands()
    model = DomainModel(ratio_vertical=0.01).fit(points[~left_out], facies[~left_out])
    assert np.mean(model.predict(points[left_out]) == facies[left_out]) >= 0.80
