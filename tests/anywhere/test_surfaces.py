"""All domains traced together, from fields whose shapes are known."""

import sys
from types import SimpleNamespace

import numpy as np
import pytest
import trimesh
from implicit_domains import Cancelled, Feedback, Grid
from implicit_domains.core.domains import voxels
from implicit_domains.core.domains.columns import contours, drilled_columns
from implicit_domains.core.domains.halving import Crossings
from implicit_domains.core.domains.lattice import Lattice
from implicit_domains.core.domains.surfaces.simplifying import simplified
from implicit_domains.core.domains.surfaces.solids import Surfaces, shell
from implicit_domains.core.domains.surfaces.tracing import traced
from implicit_domains.core.turn import UNTURNED
from scipy.sparse.csgraph import connected_components
from support import assert_closed

QUIET = Feedback()
BOX = Grid((0, 0, 0), (1000, 800, 200), (64, 64, 32))


class Known:
    """A solid whose fields are given."""

    noise, samples = 1e-6, np.empty((0, 3))
    model, limits = SimpleNamespace(has_sheets=False), SimpleNamespace(turn=UNTURNED)

    def __init__(self, fields, outside=lambda at: -1 + 0 * at[:, 0], grid=BOX):
        self._fields, self._outside, self.grid = fields, outside, grid
        self.count = len(fields(np.zeros((1, 3))))

    def at(self, points, feedback):
        return np.array([*self._fields(points), self._outside(points)], dtype=np.float32)

    def on(self, nodes, feedback):
        return self.at(nodes.centres(), feedback).reshape(-1, *nodes.array_shape)


def against_host(field):
    return lambda at: [field(at), -field(at)]


def folded(at):
    return at[:, 2] - 12 * np.sin(at[:, 0] / 170) - 8 * np.cos(at[:, 1] / 130) - 0.02 * at[:, 0]


def six_layers(at):
    edges = [-1e4, 35, 60, 90, 115, 145, 1e4]
    return [np.maximum(low - folded(at), folded(at) - high) for low, high in zip(edges, edges[1:])]


def pieces(mesh):
    return connected_components(
        trimesh.Trimesh(mesh.vertices, mesh.faces, process=False).edges_sparse
    )[0]


def random_lattice(random):
    shape, count = random.integers(2, 7, 3), random.integers(2, 6)
    labels, rows = random.integers(0, count, shape[::-1]).astype(np.uint8), []
    lattice = Lattice([np.arange(one, dtype=float) for one in shape], labels, count, None)
    for axis, stride in enumerate(lattice.strides):
        for node in np.flatnonzero(
            lattice.indices(np.arange(labels.size))[:, axis] < shape[axis] - 1
        ):
            hidden = random.integers(0, count, random.poisson(0.3))
            runs = [labels.flat[node], *hidden, labels.flat[node + stride]]
            pairs = [pair for pair in zip(runs, runs[1:]) if pair[0] != pair[1]]
            shares = np.sort(random.random(len(pairs)))
            rows += [
                (axis * labels.size + node, share, *pair) for share, pair in zip(shares, pairs)
            ]
    crossings = Crossings(*map(np.array, zip(*rows)))
    return Lattice(lattice.positions, labels, count, crossings)


@pytest.mark.parametrize("seed", range(25))
def test_whatever_the_crossings_the_domains_are_closed_and_fill_the_box(seed):
    lattice = random_lattice(np.random.default_rng(seed))
    fine = traced(lattice, QUIET)
    for found in (fine, simplified(fine, 0.5, 1.0, np.empty((0, 3)), QUIET)):
        meshes = list(filter(None, map(found.mesh_of, range(lattice.outside))))
        assert sum(one.volume for one in meshes) == pytest.approx(
            np.prod(np.subtract(lattice.shape, 1))
        )
        for mesh in meshes:
            edges = np.c_[mesh.faces.ravel(), np.roll(mesh.faces, 1, axis=1).ravel()].tolist()
            assert sorted(edges) == sorted(edge[::-1] for edge in edges)


def test_six_layers_come_to_a_tenth_within_the_tolerance_and_share_their_faces():
    surfaces = Surfaces(Known(six_layers), QUIET)
    fine, light = (surfaces.meshes(one, QUIET) for one in (0, surfaces.usual_tolerance))
    assert (
        sum(len(one.faces) for one in light.values())
        < sum(len(one.faces) for one in fine.values()) / 10
    )
    for code, thickness in zip(range(2, 6), (25, 30, 25, 30)):
        assert_closed(light[code])
        assert light[code].volume == pytest.approx(thickness * 1000 * 800, rel=0.003)
        points = trimesh.Trimesh(light[code].vertices, light[code].faces).sample(5000)
        within = ((points > 1e-6) & (points < np.subtract(BOX.upper, 1e-6))).all(axis=1)
        assert np.abs(six_layers(points[within])[code - 1]).max() < surfaces.usual_tolerance
    triangles = [
        frozenset(map(tuple, one))
        for mesh in light.values()
        for one in mesh.vertices[mesh.faces].tolist()
    ]
    alone = np.array([list(one) for one in set(triangles) if triangles.count(one) == 1])
    assert (np.ptp(alone, axis=1) < 1e-6).any(axis=1).all()  # on the box


@pytest.mark.parametrize(
    ("field", "volume"),
    [
        (lambda at: np.abs(folded(at) - 90) - 0.2, 0.4 * 1000 * 800),
        (lambda at: np.abs(at[:, 2] - 100) - 0.35, 0.7 * 1000 * 800),
        (lambda at: np.abs(at[:, 0] - 300 - 0.4 * at[:, 1] - 0.5 * at[:, 2]) - 0.5, 800 * 200),
        (lambda at: np.linalg.norm(at - [310, 420, 90], axis=1) - 70, 4 / 3 * np.pi * 70**3),
    ],
    ids=["folded seam", "seam on a level", "oblique vein", "small pod"],
)
def test_a_thin_or_small_body_is_one_piece_with_its_volume(field, volume, monkeypatch):
    monkeypatch.setattr(voxels, "SLAB_VALUES", 100_000)
    surfaces = Surfaces(Known(against_host(field)), QUIET)
    mesh = surfaces.meshes(surfaces.usual_tolerance, QUIET)[1]
    assert_closed(mesh)
    assert pieces(mesh) == 1
    assert trimesh.Trimesh(mesh.vertices, mesh.faces, process=False).euler_number == 2
    assert mesh.volume == pytest.approx(volume, rel=0.01)
    assert surfaces.shares()[0].sum() * np.prod(BOX.cell_size) == pytest.approx(volume, rel=0.01)


def test_three_domains_meet_under_a_ground_without_a_gap():
    centres = np.array([(200, 200, 50), (800, 300, 100), (400, 700, 150)])
    solid = Known(
        lambda at: np.linalg.norm(at - centres[:, None], axis=2),
        lambda at: at[:, 2] - 120 - 0.05 * at[:, 0],
    )
    surfaces = Surfaces(solid, QUIET)
    meshes = surfaces.meshes(surfaces.usual_tolerance, QUIET)
    assert sum(one.volume for one in meshes.values()) == pytest.approx(145 * 1000 * 800, rel=1e-3)
    for mesh in meshes.values():
        assert_closed(mesh)
    below = np.clip(
        (120 + 0.05 * BOX.centres()[:, 0] - BOX.centres()[:, 2]) / BOX.cell_size[2] + 0.5, 0, 1
    )
    np.testing.assert_allclose(surfaces.shares().sum(axis=0).ravel(), below, atol=0.1)


@pytest.mark.parametrize("seed", range(4))
def test_a_shell_without_scikit_image_is_that_of_marching_cubes(seed, monkeypatch):
    from scipy.ndimage import gaussian_filter

    grid = Grid((0, 0, 0), (30, 50, 20), (30, 28, 26))
    field = gaussian_filter(np.random.default_rng(seed).normal(size=grid.array_shape), 3).astype(
        np.float32
    )
    theirs = shell(grid, field, 0.01, QUIET)
    monkeypatch.setitem(sys.modules, "skimage.measure", None)
    ours = shell(grid, field, 0.01, QUIET)
    assert_closed(ours)
    assert len(ours.faces) != len(theirs.faces)
    assert (ours.volume, ours.area) == pytest.approx((theirs.volume, theirs.area), rel=0.01)
    assert shell(grid, np.abs(field) + 1, 0.01, QUIET) is None


def test_a_repeated_unit_has_its_highest_top_its_lowest_base_and_its_whole_thickness():
    def plies(at):
        upper = np.abs(at[:, 2] - 150) - 0.01 * (at[:, 0] - 500)
        return np.minimum(upper, np.abs(at[:, 2] - 41) - 0.002 * (at[:, 0] - 250))

    found = drilled_columns(
        Known(against_host(plies)), Grid(BOX.lower, BOX.upper, (5, 1, 32)), QUIET
    )
    np.testing.assert_allclose(found.tops[0, 0], [np.nan, 41.1, 41.5, 152, 154], atol=0.03)
    np.testing.assert_allclose(found.bases[0, 0], [np.nan, 40.9, 40.5, 40.1, 39.7], atol=0.03)
    np.testing.assert_allclose(found.thicknesses[0, 0], [np.nan, 0.2, 1, 5.8, 10.6], atol=0.05)
    np.testing.assert_allclose(np.nansum(found.thicknesses, axis=0), 200)


def test_contours_are_at_their_levels_and_stop_with_the_values():
    plan = Grid((-50, -50), (50, 50), (100, 100))
    radii = np.hypot(*plan.centres().T)
    values = np.where(plan.centres()[:, 0] < 0, radii, np.nan).reshape(100, 100)
    lines = list(contours(plan, values, 20, QUIET))
    assert [level for level, _ in lines] == [20, 40, 60, 60]
    for level, line in lines:
        np.testing.assert_allclose(np.hypot(*line.T), level, atol=0.05)
        assert line[:, 0].max() < 0


def test_cancel_stops_the_simplifying():
    class Stop(Feedback):
        def cancelled(self):
            return True

    with pytest.raises(Cancelled):
        Surfaces(Known(six_layers), QUIET).meshes(1.0, Stop())
