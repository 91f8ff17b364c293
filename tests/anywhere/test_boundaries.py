from collections import Counter

import numpy as np
import pytest
from implicit_domains import DomainModel, Grid
from implicit_domains.core.domains.distance_map import DistanceMap
from implicit_domains.core.domains.footprint import Footprint, plan_footprint
from shapely.geometry import Point, Polygon, box
from shapely.geometry.polygon import orient
from support import assert_tiles, codes_at, steps

GRID = Grid((0, 0), (100, 80), (50, 40))
X, Y = np.meshgrid(*GRID.axes)


def as_map(*fields, grid=GRID, footprint=None):
    names = [f"{index:02}" for index in range(len(fields))]
    return DistanceMap(grid, np.array(fields, dtype=np.float32), names, footprint)


def assert_sound(distances):
    grid, traced = distances.grid, distances.boundaries()
    outline = distances.footprint.outline if distances.footprint else box(*grid.lower, *grid.upper)
    assert_tiles([body.polygon for body in traced.bodies], outline)
    found = codes_at([(body.code, body.polygon) for body in traced.bodies], grid.centres())
    assert (found == distances.codes().ravel()).all()

    owner = {}
    for body in traced.bodies:
        polygon = orient(body.polygon)
        for ring in (polygon.exterior, *polygon.interiors):
            owner.update(dict.fromkeys(steps(ring), body.code))
    drawn = Counter()
    for contact in traced.contacts:
        for start, end in steps(contact.line):
            assert (owner[start, end], owner[end, start]) == (contact.left, contact.right)
            drawn[frozenset((start, end))] += 1
    assert drawn == {frozenset(step): 1 for step in owner if step[::-1] in owner}


@pytest.mark.parametrize("count", range(2, 21))
def test_random_models_tile_and_agree_with_the_raster(count):
    random = np.random.default_rng(count)
    corner = np.array([512_345.0, 7_654_321.0])
    points = corner + random.random((count * 6, 2)) * [100, 80]
    grid = Grid(corner, corner + np.array([100, 80]), random.integers(10, 45, 2))
    assert_sound(
        DomainModel(anisotropy="fixed").fit(points, np.arange(count * 6) % count).distance_map(grid)
    )


@pytest.mark.parametrize("seed", range(40))
def test_noise_full_of_ties_and_zeros_still_tiles(seed):
    random = np.random.default_rng(seed)
    grid = Grid((0, 0), (9, 7), random.integers(1, 13, 2))
    assert_sound(as_map(*random.integers(-1, 2, (1 + seed % 6, *grid.array_shape)), grid=grid))


@pytest.mark.parametrize("seed", range(12))
def test_mask_and_distance_limit_clip_cells_and_polygons_alike(seed):
    random = np.random.default_rng(seed)
    points = random.random((40, 2)) * [100, 80]
    mask = Point(50, 40).buffer(45, 3).difference(Point(points[0]).buffer(9, 2))
    footprint = plan_footprint(
        GRID, points, mask if seed % 3 else None, 11 if seed % 3 != 1 else None
    )
    assert_sound(
        DomainModel(anisotropy="fixed").fit(points, np.arange(40) % 4).distance_map(GRID, footprint)
    )
    expected = np.ones(GRID.size, dtype=bool)
    if seed % 3:
        expected &= codes_at([(1, mask)], GRID.centres()) == 1
    if seed % 3 != 1:
        expected &= np.linalg.norm(GRID.centres()[:, None] - points, axis=2).min(axis=1) < 11
    assert (footprint.cells.ravel() == expected).all()


def test_a_straight_contact_is_straight_up_to_the_edge():
    (contact,) = as_map(Y - 0.37 * X - 20.1).boundaries().contacts
    x, y = np.array(contact.line.coords).T
    np.testing.assert_allclose(y, 0.37 * x + 20.1, atol=1e-3)
    assert sorted(x[[0, -1]]) == [0, 100]


def test_a_ring_keeps_its_hole_and_its_island():
    radius = np.hypot(X - 50, Y - 40)
    bodies = as_map(np.minimum(np.abs(radius - 25) - 5, radius - 10)).boundaries().bodies
    island, ring = sorted((body.polygon for body in bodies if body.code == 1), key=lambda p: p.area)
    assert island.area == pytest.approx(np.pi * 100, rel=0.01)
    assert ring.area == pytest.approx(np.pi * 500, rel=0.005)
    assert ring.exterior.length == pytest.approx(2 * np.pi * 30, rel=0.002)  # a staircase: +27%
    assert Polygon(ring.interiors[0]).contains(island)


def test_three_domains_meet_where_their_fields_are_equal():
    turns = 0.3 + np.arange(3) * 2 * np.pi / 3
    contacts = (
        as_map(*(np.cos(t) * (X - 41.7) + np.sin(t) * (Y - 30.2) for t in turns))
        .boundaries()
        .contacts
    )
    assert [(contact.left, contact.right) for contact in contacts] == [(1, 2), (1, 3), (2, 3)]
    assert all(contact.line.boundary.distance(Point(41.7, 30.2)) < 1e-4 for contact in contacts)


def test_a_level_grows_or_shrinks_each_domain():
    field = np.hypot(X - 50, Y - 40) - 20
    for distances in (as_map(field), as_map(field, -field)):
        for level in (-5, 5):
            (disc,) = (body for body in distances.boundaries(level).bodies if body.code == 1)
            assert disc.polygon.area == pytest.approx(np.pi * (20 + level) ** 2, rel=0.01)


def test_fields_continue_into_cells_without_data():
    cells = (X > 20) & (Y < 60)
    field = np.where(cells, Y - 0.37 * X - 20.1, np.nan)
    distances = as_map(field, footprint=Footprint.of_cells(GRID, cells)).with_gaps_filled()
    assert_sound(distances)
    assert distances.footprint.outline.equals(box(20, 0, 100, 60))
    x, y = np.array(distances.boundaries().contacts[0].line.coords).T
    np.testing.assert_allclose(y, 0.37 * x + 20.1, atol=1e-3)
