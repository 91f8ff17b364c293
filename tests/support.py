"""Helpers that need no QGIS."""

import csv
import os
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from implicit_domains import Feedback
from shapely.geometry import Point
from shapely.ops import unary_union
from shapely.prepared import prep

ROOT = Path(__file__).resolve().parent.parent
REFERENCE = ROOT / "tests" / "reference"
DATA = Path(os.environ.get("IMPLICIT_DOMAINS_DATA", ROOT.parent / "shared" / "data"))


def data_file(name):
    if not (DATA / name).exists():
        pytest.skip(f"{name} is not here; set IMPLICIT_DOMAINS_DATA to the folder that has it")
    return DATA / name


def scipy_rbf(*arguments, **settings):
    interpolate = pytest.importorskip("scipy.interpolate")
    if not hasattr(interpolate, "RBFInterpolator"):
        pytest.skip("the oracle, RBFInterpolator, came with SciPy 1.7")
    return interpolate.RBFInterpolator(*arguments, **settings)


def read_csv(path):
    """Columns by name: floats where every value is a number, else text."""
    with open(path, newline="", encoding="utf-8") as stream:
        header, *rows = csv.reader(stream)
    columns = {}
    for name, values in zip(header, zip(*rows)):
        try:
            columns[name] = np.array(values, dtype=float)
        except ValueError:
            columns[name] = np.array(values)
    return columns


def write_csv(path, header, rows):
    with open(path, "w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows([header, *rows])
    return str(path)


def stack(table, *names):
    return np.column_stack([table[name] for name in names])


def iou(first, second):
    return (first & second).sum() / (first | second).sum()


class Log(Feedback):
    def __init__(self, cancel_at=None):
        self.infos, self.warnings, self.fractions = [], [], []
        self.cancel_at = cancel_at

    def info(self, message):
        self.infos.append(message)

    def warn(self, message):
        self.warnings.append(message)

    def progress(self, fraction):
        self.fractions.append(fraction)

    def cancelled(self):
        return self.cancel_at is not None and max(self.fractions, default=0) >= self.cancel_at

    @property
    def text(self):
        return "\n".join(self.infos + self.warnings)


def steps(line):
    vertices = list(line.coords)
    return list(zip(vertices, vertices[1:]))


def assert_tiles(polygons, outline):
    """Valid, with no gap or overlap, and every inner edge is shared vertex for vertex."""
    assert all(polygon.is_valid for polygon in polygons)
    assert sum(polygon.area for polygon in polygons) == pytest.approx(outline.area, rel=1e-7)
    assert unary_union(polygons).symmetric_difference(outline).area < 1e-7 * outline.area
    uses = Counter(
        frozenset(step)
        for polygon in polygons
        for ring in (polygon.exterior, *polygon.interiors)
        for step in steps(ring)
    )
    assert max(uses.values()) <= 2
    rim = prep(outline.boundary.buffer(1e-6 * outline.area**0.5))
    for step, count in uses.items():
        assert count == 2 or rim.contains(Point(np.mean(list(step), axis=0)))


def codes_at(bodies, points):
    """The code of the (code, polygon) pair that strictly contains each point, else 0."""
    codes = np.zeros(len(points), dtype=int)
    for code, polygon in bodies:
        near = ((points >= polygon.bounds[:2]) & (points <= polygon.bounds[2:])).all(axis=1)
        prepared = prep(polygon)
        for row in np.flatnonzero(near & (codes == 0)):
            if prepared.contains(Point(points[row])):
                codes[row] = code
    return codes


def oil_sands():
    """Hole, coordinates and facies of the logged samples, and which of them are left out."""
    table = np.loadtxt(data_file("oilsands.dat"), skiprows=10)
    table = table[table[:, 7] != -9]
    return table[:, 0], table[:, 1:4], table[:, 7].astype(int), table[:, 0] % 5 == 0


def bed_height(x):
    return 100 + 50 * np.sin(x / 150)


def folded_bed(points):
    """A section through a folded bed, 24 thick."""
    return np.array(["below", "bed", "above"])[
        np.digitize(points[:, 1] - bed_height(points[:, 0]), [-12, 12])
    ]


def folded_holes(count=14):
    """Samples in vertical holes across that section, and the name of the hole of each."""
    x, z = np.meshgrid(np.linspace(0, 1000, count), np.arange(2, 200, 4.0), indexing="ij")
    return np.column_stack([x.ravel(), z.ravel()]), np.repeat([f"H{n}" for n in range(count)], 50)


def leading(fit):
    """The estimator with the largest share of a fit."""
    estimator = fit.settled
    while hasattr(estimator, "members"):
        estimator = estimator.members[0][1]
    return estimator


def assert_closed(mesh):
    import trimesh

    solid = trimesh.Trimesh(mesh.vertices, mesh.faces, process=False)
    assert solid.is_watertight
    assert solid.is_winding_consistent
    assert solid.volume > 0
    assert solid.volume == pytest.approx(mesh.volume)
