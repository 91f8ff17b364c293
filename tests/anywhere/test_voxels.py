import tracemalloc

import numpy as np
import pytest
import trimesh
from implicit_domains import DomainModel, Feedback, Grid
from implicit_domains.core.domains import voxels
from implicit_domains.core.domains.meshes import DomainSurfaces
from implicit_domains.core.domains.voxels import Limits, Slab, slabs
from shapely.geometry import Point


def assert_closed(mesh):
    solid = trimesh.Trimesh(mesh.vertices, mesh.faces)
    assert solid.is_watertight
    assert solid.is_winding_consistent
    assert solid.volume > 0
    assert solid.volume == pytest.approx(mesh.volume)


def build(model, grid, axis=2, **limits):
    surfaces = DomainSurfaces(grid, axis, len(model.categories_), np.eye(3))
    codes = []
    for slab in slabs(model, grid, axis, Limits(grid, model.samples_.points, **limits)):
        surfaces.add(slab)
        codes.append(slab.codes())
    return np.moveaxis(np.concatenate(codes), 0, 2 - axis), surfaces.finish()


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


@pytest.mark.parametrize("seed", range(30))
def test_meshes_of_noise_are_closed_whatever_the_slabs(seed):
    random = np.random.default_rng(seed)
    grid, axis, count = (
        Grid((0, 0, 0), (8, 7, 6), random.integers(1, 10, 3)),
        seed % 3,
        2 + seed % 4,
    )
    shape = (count, *grid.array_shape)
    noise = random.integers(-1, 2, shape) if seed % 2 else random.normal(size=shape)
    fields = np.moveaxis(noise.astype(np.float32), 3 - axis, 1)
    surfaces = DomainSurfaces(grid, axis, count, np.eye(3))
    for start in range(0, grid.shape[axis], 1 + seed % 5):
        part = slice(start, min(start + 1 + seed % 5, grid.shape[axis]))
        surfaces.add(Slab(part, fields[:, part], None))
    meshes = surfaces.finish()
    assert set(meshes) == set(np.unique(fields.argmin(axis=0) + 1))
    for mesh in meshes.values():
        assert_closed(mesh)


@pytest.mark.parametrize("axis", range(3))
def test_ground_and_mask_cut_voxels_and_meshes_alike(axis, monkeypatch):
    monkeypatch.setattr(voxels, "SLAB_VALUES", 20_000)
    grid = Grid((0, 0, 0), (100, 100, 50), (40, 36, 25))
    model = DomainModel(anisotropy="fixed").fit([[20, 50, 10], [80, 50, 10]], "ab")
    ground = np.broadcast_to(20 + 0.2 * grid.axes[1][:, None], (36, 40))
    mask = Point(50, 50).buffer(40)
    codes, meshes = build(model, grid, axis, ground=ground, mask=mask)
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
