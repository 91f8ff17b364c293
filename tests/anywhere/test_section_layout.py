"""Section lines from the pattern of the holes, and logs from their samples."""

import numpy as np
import pytest
from implicit_domains import Grid
from implicit_domains.core.domains.dragging import swept_ground
from implicit_domains.core.domains.near_contacts import near_contacts
from implicit_domains.core.samples import section_layout
from implicit_domains.core.samples.drill_pattern import Pattern, axes_of
from implicit_domains.core.samples.logs import logs_of_points, times_above, top_down
from implicit_domains.formats.figures.labels import spread
from shapely.geometry import LineString, Point

DEPTHS = np.arange(2.5, 200, 5)


def drilled(collars, label=lambda points: points[:, 2] < -100):
    holes = np.repeat(np.arange(len(collars)), len(DEPTHS))
    points = np.column_stack([collars[holes], -np.tile(DEPTHS, len(collars))])
    return Pattern.of(points, label(points).astype(int), holes)


def turn(first, second):
    return abs((first - second + 90) % 180 - 90)


def laid_out(pattern):
    return section_layout.named(section_layout.automatic(pattern))


@pytest.mark.parametrize("azimuth", [0, 37, 90, 152])
def test_lines_follow_the_fences_and_a_long_section_crosses_them(azimuth):
    grid = np.array([(25 * along, 100 * fence) for fence in range(5) for along in range(9)])
    collars = (grid + np.random.RandomState(azimuth).normal(0, 1, grid.shape)) @ axes_of(azimuth)
    *fences, long = laid_out(drilled(collars))
    assert [line.name for line in fences] == list("ABCDE")
    assert all(turn(line.azimuths[0], azimuth) <= 1.5 for line in fences)
    off = np.abs([line.project(np.c_[collars, 0 * collars[:, 0]])[1] for line in fences])
    assert off.min(axis=0).max() < 6
    assert long.kind == "long" and turn(long.azimuths[0], azimuth + 90) < 32


@pytest.mark.parametrize("dip_direction", [20, 115])
def test_scattered_holes_get_sections_across_strike(dip_direction):
    collars = np.random.RandomState(3).uniform(-200, 200, (60, 2))
    down_dip = axes_of(dip_direction)[0]
    pattern = drilled(collars, lambda at: np.abs(at[:, 2] + 100 + 0.4 * at[:, :2] @ down_dip) < 20)
    lines = [line for line in laid_out(pattern) if line.kind == "cross"]
    assert len(lines) > 2
    assert all(turn(line.azimuths[0], dip_direction) <= 10 for line in lines)


def test_spaced_lines_are_that_far_apart_and_cover_the_holes():
    collars = np.random.RandomState(0).uniform(0, 400, (40, 2))
    courses = section_layout.parallel(drilled(collars), 90, 50)
    northings = np.array([course.vertices[0, 1] for course in courses])
    assert np.diff(northings) == pytest.approx(50)
    assert np.abs(collars[:, 1, None] - northings).min(axis=1).max() <= 25


def test_a_line_through_holes_passes_through_each():
    collars = np.array([(0, 0), (80, 30), (150, -20), (300, 300.0)])
    (line,) = section_layout.named([section_layout.through_holes(drilled(collars), [0, 1, 2])])
    along, off = line.project(np.c_[collars[:3], np.zeros(3)])
    assert off == pytest.approx(0, abs=1e-6)
    assert np.diff(along) == pytest.approx(np.hypot(*np.diff(collars[:3], axis=0).T))


def test_samples_give_back_their_log_with_its_gap():
    depths = np.r_[0.5:10, 10.5:30, 50.5:60]
    rocks = np.array(["clay"] * 10 + ["sand"] * 30)
    points = np.column_stack([0 * depths, 0 * depths, 100 - depths])
    (log,) = logs_of_points(points, rocks, np.zeros(40, int), depths, np.full(40, "H"))
    assert (log.name, log.categories) == ("H", ["clay", "sand", "sand"])
    assert log.limits == pytest.approx(np.array([(0, 10), (10, 30), (50, 60)]))
    assert log.vertices[[0, -1], 2] == pytest.approx([100, 40])
    assert top_down(times_above([log], ["sand", "clay"])) == [1, 0]


@pytest.mark.parametrize("seed", range(20))
def test_spread_labels_keep_their_order_and_do_not_overlap(seed):
    random = np.random.RandomState(seed)
    wanted, sizes = np.sort(random.uniform(0, 100, 25)), random.uniform(1, 4, 25)
    middles = spread(wanted, sizes, 0, 100)
    assert (np.diff(middles) >= (sizes[1:] + sizes[:-1]) / 2 - 1e-9).all()
    assert middles[0] >= sizes[0] / 2 - 1e-9 and middles[-1] <= 100 - sizes[-1] / 2 + 1e-9


def test_fields_near_contacts_give_the_same_map_for_less_work():
    asked = []

    def fields(points):
        asked.append(len(points))
        seam = np.abs(points[:, 1] - 50 - 20 * np.sin(points[:, 0] / 30)) - 0.8
        pod = np.hypot(*(points - (150, 10)).T) - 1.5
        return np.array([seam, pod, -np.minimum(seam, pod)])

    grid = Grid((0, 0), (300, 100), (600, 200))
    quick = near_contacts(fields, grid, np.array([(150.0, 10.0)]), np.array([0]))
    assert sum(asked) < grid.size / 3
    assert np.array_equal(quick.argmin(axis=0).ravel(), fields(grid.centres()).argmin(axis=0))


@pytest.mark.parametrize(("level", "winner"), [(-20, "sand"), (20, "clay")])
def test_a_drawn_contact_takes_the_ground_up_to_the_old_one(level, winner):
    def predict(points):
        return np.where(points[:, 1] > 0, "sand", "clay")

    line = LineString([(0, level), (100, level)])
    ((name, polygon),) = swept_ground(predict, line, ("clay", "sand"))
    assert name == winner
    assert polygon.area == pytest.approx(0.85 * 100 * 20, rel=0.1)
    assert polygon.distance(line) > 2 and polygon.contains(Point(50, level / 2))
    assert swept_ground(predict, line, ("clay", "chalk")) == []
