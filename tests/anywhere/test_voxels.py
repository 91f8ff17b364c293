import tracemalloc

import numpy as np
import pytest
from implicit_domains import DomainModel, Feedback, Grid
from implicit_domains.core.domains import voxels
from implicit_domains.core.domains.solid import Solid
from implicit_domains.core.domains.surfaces.solids import Surfaces
from implicit_domains.core.domains.voxels import Limits, fine_plan, slabs
from shapely.geometry import Point
from support import assert_closed


def build(model, grid, axis=2, **limits):
    limits, quiet = Limits(grid, model.samples_.points, **limits), Feedback()
    codes = [slab.codes() for slab in slabs(model, grid, axis, limits)]
    surfaces = Surfaces(Solid(model, grid, limits, quiet), quiet)
    return np.moveaxis(np.concatenate(codes), 0, 2 - axis), surfaces.meshes(
        surfaces.usual_tolerance, quiet
    )


@pytest.mark.parametrize(
    ("inside", "volume"),
    [
        (lambda p: (((p - 50) / [42, 33, 26]) ** 2).sum(axis=1) < 1, 4 / 3 * np.pi * 42 * 33 * 26),
        (lambda p: np.abs(p[:, 2] - 30 - 0.4 * p[:, 0]) < 14, 100 * 100 * 28),
    ],
    ids=["ellipsoid", "dipping slab"],
)
def test_volumes_are_within_three_percent(inside, volume):
    points = Grid((-5, -5, -5), (105, 105, 105), (16, 16, 16)).centres()
    points += np.random.default_rng(0).uniform(-2, 2, points.shape)
    grid = Grid((0, 0, 0), (100, 100, 100), (32, 30, 40))
    codes, meshes = build(
        DomainModel(anisotropy="fixed").fit(points, np.where(inside(points), "body", "host")), grid
    )
    assert (codes == 1).sum() * np.prod(grid.cell_size) == pytest.approx(volume, rel=0.03)
    assert meshes[1].volume == pytest.approx(volume, rel=0.03)
    assert meshes[1].volume + meshes[2].volume == pytest.approx(1e6, rel=1e-4)
    for mesh in meshes.values():
        assert_closed(mesh)


@pytest.mark.parametrize("axis", range(3))
def test_ground_and_mask_cut_voxels_and_meshes_alike(axis, monkeypatch):
    monkeypatch.setattr(voxels, "SLAB_VALUES", 20_000)
    grid = Grid((0, 0, 0), (100, 100, 50), (40, 36, 25))
    model = DomainModel(anisotropy="fixed").fit([[20, 50, 10], [80, 50, 10]], "ab")
    ground = np.broadcast_to(20 + 0.2 * grid.axes[1][:, None], (36, 40))
    finer = 20 + 0.2 * fine_plan(grid).centres()[:, 1]
    mask = Point(50, 50).buffer(40)
    codes, meshes = build(model, grid, axis, ground=ground, mask=mask, fine_ground=finer)
    half = mask.area * 30 / 2
    for code in (1, 2):
        assert (codes == code).sum() * np.prod(grid.cell_size) == pytest.approx(half, rel=0.02)
        assert meshes[code].volume == pytest.approx(half, rel=0.02)
        assert_closed(meshes[code])


def test_max_distance_leaves_a_ball():
    grid = Grid((-12, -12, -12), (12, 12, 12), (30, 30, 30))
    _, meshes = build(
        DomainModel(anisotropy="fixed").fit([[0, 0, 0], [90, 0, 0]], "ab"), grid, max_distance=10
    )
    assert list(meshes) == [1]
    assert meshes[1].volume == pytest.approx(4000 / 3 * np.pi, rel=0.01)


def test_memory_follows_the_slab_and_not_the_grid(monkeypatch):
    monkeypatch.setattr(voxels, "SLAB_VALUES", 100_000)
    points = np.random.default_rng(0).random((20, 3))
    model, grid = (
        DomainModel(anisotropy="fixed").fit(points, np.arange(20)),
        Grid((0, 0, 0), (1, 1, 1), (50, 50, 200)),
    )
    tracemalloc.start()
    done = sum(
        slab.codes().size for slab in slabs(model, grid, 2, Limits(grid, points), Feedback())
    )
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert done == grid.size
    assert peak < 20 * grid.size * 4 / 4
