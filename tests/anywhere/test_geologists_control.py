import numpy as np
import pytest
from implicit_domains import Contacts, DomainModel, Grid, InputError, Orientations, Tangents
from implicit_domains.core.domains import voxels
from implicit_domains.core.domains.voxels import Limits, slabs
from scipy.ndimage import label
from support import Log, iou

GRID = Grid((0, 0), (100, 100), (80, 80))
FIXED = {"anisotropy": "fixed"}


def gradients(model, points, step=1e-3):
    """(point, category, axis), by finite differences."""
    moves = step * np.eye(points.shape[1])
    return np.stack(
        [model.distances(points + m) - model.distances(points - m) for m in moves], 2
    ) / (2 * step)


def holes(xs, step=2):
    return np.array([(x, y) for x in xs for y in np.arange(1.0, 100, step)])


@pytest.mark.parametrize("dimensions", [2, 3])
@pytest.mark.parametrize("kernel", ["cubic", "gaussian", "multiquadric", "inverse_multiquadric"])
def test_gradients_match_the_normals(kernel, dimensions):
    random = np.random.default_rng(dimensions)
    points, sites = (
        random.random((40, dimensions)) * 100 + 5e6,
        random.random((6, dimensions)) * 100 + 5e6,
    )
    normals = random.normal(size=sites.shape)
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    model = DomainModel(kernel=kernel, **FIXED).fit(
        points,
        np.arange(40) % 3,
        orientations=Orientations(sites[:4], normals[:4], [(0, 1), (0, 1), 2, ()], [1, -1, 1, 0]),
        tangents=Tangents(sites[4:], normals[4:], 1),
    )
    found = gradients(model, sites)
    expected = np.array([[1, -1], [-1, 1]])[:, :, None] * normals[:2, None]
    np.testing.assert_allclose(found[:2, :2], expected, atol=2e-3)
    np.testing.assert_allclose(found[2, 2], normals[2], atol=2e-3)
    np.testing.assert_allclose(found[3], np.outer(found[3] @ normals[3], normals[3]), atol=2e-3)
    assert np.abs((found[4:, 1] * normals[4:]).sum(axis=1)).max() < 2e-3
    assert np.abs((found[4:, 0] * normals[4:]).sum(axis=1)).max() > 0.01  # not said to belong to it


@pytest.mark.parametrize("solver", ["global", "partitioned"])
def test_normals_hold_under_anisotropy_and_when_measured_twice(solver):
    points = np.random.default_rng(0).random((900, 3)) * 100
    normal = Orientations.upward_normals([90], [30])
    assert normal[0] == pytest.approx([0.5, 0, 3**0.5 / 2])
    sites = np.full((2, 3), 50.0)
    model = DomainModel(kernel="cubic", azimuth=40, dip=10, ratio_vertical=0.5, solver=solver).fit(
        points,
        np.where(points[:, 2] < 50, "low", "high"),
        orientations=Orientations(sites, [normal[0]] * 2, "low", 1),
    )
    high, low = gradients(model, sites[:1])[0]
    assert low / np.linalg.norm(low) == pytest.approx(normal[0], abs=0.01)
    assert high == pytest.approx(-low, abs=1e-3)


def test_a_few_dips_mend_a_fold_seen_by_three_holes():
    def top(x):
        return 58 + 20 * np.sin((x - 48) / 14)

    def rock(points):
        return np.where(
            (points[:, 1] < top(points[:, 0])) & (points[:, 1] > top(points[:, 0]) - 18),
            "bed",
            "host",
        )

    points, x = holes([5, 48, 93]), np.repeat([5, 48, 93], 2)
    sites = np.column_stack([x, top(x) - [0, 18] * 3])
    dips = Orientations(
        sites, np.column_stack([-20 / 14 * np.cos((x - 48) / 14), np.ones(6)]), "bed", [1, -1] * 3
    )
    plain, helped = (
        iou(
            DomainModel(kernel="cubic", **FIXED)
            .fit(points, rock(points), orientations=given)
            .predict(GRID.centres())
            == "bed",
            rock(GRID.centres()) == "bed",
        )
        for given in (None, dips)
    )
    assert helped > plain + 0.15


def test_directions_need_no_choice_of_kernel_but_a_rough_one_says_which_to_use():
    given, tangents = ([[0, 0], [9, 9]], "ab"), Tangents([[4, 4]], [[1, 0]])
    usual, cubic = (
        DomainModel(kernel=one).fit(*given, tangents=tangents) for one in ("linear", "cubic")
    )
    np.testing.assert_allclose(usual.distances([(2, 7)]), cubic.distances([(2, 7)]))
    with pytest.raises(InputError, match=r"spherical kernel is not smooth enough.*KERNEL=cubic"):
        DomainModel(kernel="spherical").fit(*given, tangents=tangents)


@pytest.mark.parametrize("hierarchy", [(), ["c"], ["a"]])
def test_boundaries_pass_through_known_contacts(hierarchy):
    places = np.array([[20.0, 10], [25, 30], [20, 50]])
    model = DomainModel(hierarchy=hierarchy).fit(
        [[0, 30], [100, 30], [50, 100]], "abc", contacts=Contacts(places, ("a", "b"))
    )
    distances = model.distances(places)
    np.testing.assert_allclose(distances[:, :2], 0, atol=1e-9)
    assert (distances[:, 2] > -1e-9).all()
    assert model.predict(places - [1, 0]).tolist() == ["a"] * 3
    assert model.predict(places + np.array([1, 0])).tolist() == ["b"] * 3


def layers_and_dyke(points):
    x, y = points.T
    return np.where(
        np.abs(x - 50 - 0.3 * (y - 50)) < 5, "dyke", np.array(list("abcde"))[(y // 20).astype(int)]
    )


def test_a_hierarchy_beats_the_flat_model_on_a_dyke():
    scores, given = [], {"azimuth": {"dyke": 17, "*": 90}, "ratio_minor": 0.2, **FIXED}
    for seed in range(4):
        points = np.random.default_rng(seed).random((250, 2)) * 100
        models = (
            DomainModel(hierarchy=order, **given).fit(points, layers_and_dyke(points))
            for order in ((), ["dyke"])
        )
        scores.append(
            [
                np.mean(model.predict(GRID.centres()) == layers_and_dyke(GRID.centres()))
                for model in models
            ]
        )
    flat, ordered = np.mean(scores, axis=0)
    assert ordered > flat + 0.005


def test_older_units_continue_under_younger_and_the_fields_classify_alike():
    points = np.random.default_rng(0).random((200, 2)) * 100
    rocks = layers_and_dyke(points)
    model = DomainModel(hierarchy=["dyke", ["e", "d"]], **FIXED).fit(points, rocks)
    older = DomainModel(**FIXED).fit(points[rocks < "d"], rocks[rocks < "d"])
    fields, found = model.evaluate(GRID), model.predict(GRID.centres())
    assert ((fields < 0).sum(axis=0) == 1).all()
    assert (found[found < "d"] == older.predict(GRID.centres())[found < "d"]).all()
    assert (model.predict(points) == rocks).all()


@pytest.mark.parametrize(
    ("settings", "more"),
    [
        (
            {
                "kernel": "spherical",
                "range": 50,
                "drift": "none",
                "mean": {"ore": 20, "waste": -20},
            },
            {},
        ),
        ({"kernel": "spherical", "range": 50, "drift": "none", "mean": 20, "target": "ore"}, {}),
        ({}, {"control": ([(125, y) for y in (0, 50, 100)], ["waste"] * 3)}),
    ],
)
def test_each_remedy_contains_a_body_at_the_edge(settings, more):
    points, wide = (
        Grid((0, 0), (100, 100), (10, 10)).centres(),
        Grid((0, -50), (300, 150), (60, 40)),
    )
    rocks = np.where(np.hypot(points[:, 0] - 100, points[:, 1] - 50) < 38, "ore", "waste")
    areas = [
        (model.predict(wide.centres()) == "ore").sum() * 25
        for model in (
            DomainModel(**FIXED).fit(points, rocks),
            DomainModel(**FIXED, **settings).fit(points, rocks, **more),
        )
    ]
    assert areas[0] > 1.5 * np.pi * 38**2
    assert 0.5 * np.pi * 38**2 < areas[1] < np.pi * 38**2


def test_categories_that_share_settings_share_a_solve():
    points = np.random.default_rng(0).random((60, 2)) * 100
    own = {"kernel": "gaussian", "range": 30, "azimuth": 20, "ratio_minor": 0.5}
    model = DomainModel(**{key: {"b": value} for key, value in own.items()}, **FIXED).fit(
        points, list("abcd") * 15
    )
    assert [sides for sides, _ in model.fits_[0].fields.solves] == [[0, 2, 3], [1]]
    alike, plain = (
        DomainModel(**one, **FIXED).fit(points, list("abcd") * 15).distances(points[:9] + 1)
        for one in (own, {})
    )
    np.testing.assert_allclose(
        model.distances(points[:9] + 1), np.where([0, 1, 0, 0], alike, plain), atol=1e-8
    )


def test_control_points_are_marked_and_give_way_to_samples():
    log = Log()
    model = DomainModel().fit([[0, 0], [9, 0]], "aa", log, control=([[0, 0], [5, 9]], "bb"))
    assert (model.samples_.observed, model.samples_.interpreted) == (2, 1)
    assert model.predict([[0, 0], [5, 9]]).tolist() == ["a", "b"]
    assert model.nearest([[5, 9]]) == pytest.approx([97**0.5])
    assert "1 control point(s) lie on a sample" in log.text


@pytest.mark.parametrize("dimensions", [2, 3])
def test_small_bodies_join_their_neighbours(dimensions, monkeypatch):
    monkeypatch.setattr(voxels, "SLAB_VALUES", 20_000)
    points = Grid([0] * dimensions, [100] * dimensions, [7] * dimensions).centres()
    rocks = np.where(points[:, 0] < 30, "a", "b")
    rocks[len(points) // 2 + 1] = "c"
    grid = Grid([0] * dimensions, [100] * dimensions, [30] * dimensions)
    counts = []
    for size in (None, 25**dimensions):
        model = DomainModel(min_size=size, **FIXED).fit(points, rocks)
        codes = model.evaluate(grid).argmin(axis=0) + 1
        if dimensions == 3:
            assert (
                np.concatenate(
                    [slab.codes() for slab in slabs(model, grid, 2, Limits(grid, points))]
                )
                == codes
            ).all()
        counts.append(np.bincount(codes.ravel(), minlength=4)[1:])
    assert counts[0][2] > 0
    assert counts[1].tolist() == [counts[0][0], counts[0][1] + counts[0][2], 0]


def test_bodies_without_a_sample_are_merged():
    settings = {"kernel": "spherical", "range": 10, "drift": "none", "mean": {"a": -1, "b": 1}}
    ring = np.array([(50 + 20 * np.cos(t), 50 + 20 * np.sin(t)) for t in np.linspace(0, 6, 24)])
    points, rocks = np.r_[ring, [[5, 5]]], ["b"] * 24 + ["a"]
    bodies = [
        label(
            DomainModel(merge_unsampled=merge, **settings)
            .fit(points, rocks)
            .evaluate(GRID)
            .argmin(axis=0)
            == 0
        )[1]
        for merge in (False, True)
    ]
    assert bodies == [2, 1]


@pytest.mark.parametrize(
    ("settings", "more", "said"),
    [
        ({"hierarchy": ["z"]}, {}, "HIERARCHY names 'z'.*a, b"),
        ({"hierarchy": ["a", ["a", "b"]]}, {}, "'a' twice"),
        ({"hierarchy": ["a"], "target": "a"}, {}, "cannot be used together"),
        ({"mean": {"z": 1}}, {}, "names 'z'"),
        ({}, {"contacts": Contacts([[1, 2]], ("a", "z"))}, "CONTACTS names 'z'"),
        (
            {"kernel": "cubic", "solver": "local"},
            {"tangents": Tangents([[1, 2]], [[1, 0]])},
            "SOLVER=auto",
        ),
    ],
)
def test_mistakes_are_named(settings, more, said):
    with pytest.raises(InputError, match=said):
        DomainModel(**settings).fit([[0, 0], [9, 9]], "ab", **more)
