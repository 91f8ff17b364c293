from dataclasses import replace

import numpy as np
import pytest
from implicit_domains import DomainModel, Grid
from implicit_domains.benchmarks.cases import holes_from, jittered
from implicit_domains.core.domains.ground import collar_ground, drilled_holes, thinnest_bed
from implicit_domains.core.domains.volumes import measure_volumes, model_volumes
from implicit_domains.core.domains.voxels import Limits
from implicit_domains.core.feedback import LOGGING
from implicit_domains.core.grid import block_plan
from implicit_domains.core.samples.cleaning import clean_samples
from shapely.geometry import Point
from support import Log

BOX = Grid((0, 0, 0), (1000, 800, 200), (1, 1, 1))
DOWN = np.array([0, 0, -1])


def ground_of(samples, feedback):
    return collar_ground(samples, drilled_holes(samples, feedback), feedback)


def volumes_of(field, seed, outside=lambda points: np.full(len(points), -1.0)):
    return measure_volumes(
        lambda points: np.array([field(points), -field(points)]),
        outside,
        lambda points: points[:, 0] < 250,
        BOX,
        (np.array([seed], dtype=float), np.array([0])),
        LOGGING,
    )


@pytest.mark.parametrize(
    ("field", "seed", "volume"),
    [
        (lambda p: np.abs(p[:, 2] - 77.7) - 0.35, (9, 9, 77.7), 0.7 * 1000 * 800),
        (lambda p: np.abs(p[:, 2] - 50 - 0.1 * p[:, 0]) - 0.1, (0, 9, 50), 0.2 * 1000 * 800),
        (lambda p: np.abs(p[:, 0] - 400 - 0.2 * p[:, 1]) - 1, (400, 0, 9), 2 * 800 * 200),
        (lambda p: np.linalg.norm(p - [310, 420, 90], axis=1) - 20, (310, 420, 90), 33510.3),
    ],
    ids=["flat seam", "dipping seam", "vertical dyke", "small pod"],
)
def test_thin_and_small_bodies_are_measured_within_one_percent(field, seed, volume):
    sizes = volumes_of(field, seed).whole
    assert sizes[0] == pytest.approx(volume, rel=0.01)
    assert sizes.sum() == pytest.approx(1000 * 800 * 200)


def test_limits_cut_volumes_and_reach_splits_them():
    sizes = volumes_of(
        lambda p: 150 - p[:, 2], (9, 9, 155), lambda p: p[:, 2] - 150 - p[:, 0] / 100
    )
    np.testing.assert_allclose(sizes.whole, [5 * 1000 * 800, 150 * 1000 * 800], rtol=0.005)
    np.testing.assert_allclose(sizes.within_reach, sizes.whole / [16, 4], rtol=0.02)


@pytest.mark.parametrize("cells", [(2, 2, 2), (30, 30, 37)])
def test_a_seam_within_a_mask_has_its_volume_whatever_the_cells(cells):
    collars = np.c_[jittered(np.random.default_rng(0), 3, 100, 2), np.full(9, 10)]
    points = holes_from(collars, DOWN, 10, 0.1)
    model = DomainModel(ratio_vertical=0.001).fit(points, np.abs(points[:, 2] - 4.35) < 0.35)
    grid = Grid((0, 0, 0), (100, 100, 10), cells)
    limits = Limits(grid, points, mask=Point(50, 50).buffer(40, 64))
    seam = model_volumes(model, grid, limits, LOGGING).whole[1]
    assert seam == pytest.approx(0.7 * np.pi * 40**2, rel=0.01)
    assert thinnest_bed(model.samples_, drilled_holes(model.samples_, LOGGING)) == pytest.approx(
        0.7
    )


def slope(points):
    return 500 + 0.1 * points[:, 0]


def drilled(collars, headings, first=0):
    depths = first + np.arange(2.0, 100, 4)
    points = (collars[:, None] + headings[:, None] * depths[:, None]).reshape(-1, 3)
    holes = np.arange(len(points)) // len(depths)
    samples = clean_samples(points, np.arange(len(points)) % 2, holes=holes)
    return samples.with_depths(np.tile(depths, len(collars)))


def surface_holes():
    plan = Grid((0, 0), (400, 400), (4, 4)).centres()
    return np.c_[plan, slope(plan)], np.tile([0, 0.6, -0.8], (16, 1))


def test_the_ground_goes_through_collars_that_the_logs_start_below():
    collars, headings = surface_holes()
    samples = drilled(collars, headings, first=30)
    found = ground_of(samples, LOGGING).predict(collars[:, :2])
    np.testing.assert_allclose(found, collars[:, 2], atol=1e-6)
    # Depths in another unit say nothing of the collars.
    in_feet = ground_of(replace(samples, depths=samples.depths * 3.28), LOGGING)
    np.testing.assert_allclose(in_feet.predict(collars[:, :2]), collars[:, 2] - 24, atol=1)


def test_underground_collars_do_not_pull_the_ground_down():
    collars, headings = surface_holes()
    fan = np.array([[0.6, 0, 0.8], [0.6, 0, -0.8], [0, 0, -1]])
    stations = np.array([[900, 200, 300]] * 3 + [[200, 200, 380]])
    log = Log()
    ground = ground_of(drilled(np.r_[collars, stations], np.r_[headings, fan, [DOWN]]), log)
    assert ground.predict([(200, 200)])[0] == pytest.approx(520, abs=1)
    assert ground.predict([(900, 200)])[0] > 500
    assert "through 16 collars" in log.infos[0]
    assert log.infos[1].endswith("16, 17, 18, 19")
    assert ground_of(drilled(stations[:3], fan), log) is None


@pytest.mark.parametrize(
    "points",
    [np.random.default_rng(0).random((200, 3)), Grid((0, 0, 0), (2, 2, 1), (4, 4, 5)).centres()],
)
def test_scattered_points_and_lattices_have_no_ground(points):
    assert drilled_holes(clean_samples(points, points[:, 2] > 0.5), LOGGING) is None


def test_the_default_cells_follow_close_drilling_within_a_budget():
    corners = np.array([(0, 0, 0), (5000, 500, 100)], dtype=float)
    sizes = [block_plan(corners, hole_gap=gap).cell_size[0] for gap in (np.inf, 500, 60, 1)]
    assert sizes == [50, 50, 25, 20]
