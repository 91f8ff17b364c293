"""What differs on Windows and macOS: BLAS, LAPACK, old packages, permissions and failed moves."""

import os
import re
import stat
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
import scipy
from implicit_domains import DomainModel, Grid, InputError, Interpolator
from implicit_domains.core import linalg, packages
from implicit_domains.core.interpolation import lapack, products
from implicit_domains.formats.staging import Stage, moved_into_place
from support import ROOT


@pytest.fixture(params=["pointers", "wrappers"])
def without_blas(request, monkeypatch):
    """NumPy as in OSGeo4W, with either route into SciPy."""
    monkeypatch.setattr(products, "numpy_has_blas", lambda: False)
    if request.param == "wrappers":
        monkeypatch.delattr("scipy.linalg.cython_lapack.__pyx_capi__")
    lapack._routine.cache_clear()
    lapack.has_pointers.cache_clear()
    assert lapack.has_pointers() == (request.param == "pointers")
    yield
    lapack.has_pointers.cache_clear()


def noise(*shape):
    return np.random.default_rng(sum(shape)).normal(size=shape)


@pytest.mark.parametrize(
    ("config", "expected"),
    [
        ({"CONFIG": {"Build Dependencies": {"blas": {"name": "openblas", "found": True}}}}, True),
        ({"CONFIG": {"Build Dependencies": {"blas": {"name": "auto"}}}}, False),
        ({"blas_opt_info": {"define_macros": [("HAVE_CBLAS", None)]}}, True),
        ({"blas_opt_info": {"define_macros": [("NO_ATLAS_INFO", 1)]}, "blas_info": {}}, False),
    ],
)
def test_blas_is_recognised_in_numpys_build_record(config, expected):
    assert linalg.built_with_blas(SimpleNamespace(**config)) == expected


@pytest.mark.parametrize("precision", [np.float32, np.float64])
def test_products_of_any_layout(without_blas, precision):
    a, b, stack = (noise(*s).astype(precision) for s in ((300, 90), (90, 200), (4, 90, 90)))
    for left, right in [
        (a, b),
        (b.T, a.T),
        (a[::2, :45], b[::2, ::-1]),
        (a[:, :1], b[:1]),
        (a[:1, :1].repeat(300, 1), a),
        (a, b[:, :1]),
        (np.broadcast_to(a[0], a.shape), b),
        (a, stack),
        (stack, b),
        (stack, stack),
        (a, b.astype(float)),
        (a, b[:, 0]),
        (a[:0], b),
        (a[:, :0], b[:0]),
    ]:
        found, expected = products.product(left, right), left @ right
        assert (found.dtype, found.shape) == (expected.dtype, expected.shape)
        np.testing.assert_allclose(found, expected, atol=2000 * np.finfo(precision).eps)


def test_factorisations(without_blas):
    matrix, values = np.cov(noise(130, 400)), noise(60, 130)
    factor, rows = matrix.copy(), values.copy()
    lapack.cholesky(factor)
    np.testing.assert_allclose(np.tril(factor), np.linalg.cholesky(matrix), atol=1e-12)
    lapack.divide_rows(rows, factor, transposed=True)
    lapack.divide_rows(rows, factor, transposed=False)
    np.testing.assert_allclose(rows @ matrix, values, atol=1e-10)
    np.testing.assert_allclose(lapack.inverse(matrix.copy()), np.linalg.inv(matrix), atol=1e-10)
    systems, wanted = noise(5, 40, 40), noise(5, 40, 3)
    np.testing.assert_allclose(systems @ products.solve(systems, wanted), wanted, atol=1e-9)
    with pytest.raises(np.linalg.LinAlgError):
        lapack.cholesky(-matrix)
    with pytest.raises(np.linalg.LinAlgError):
        products.solve(0 * systems, wanted)


def test_numpys_own_lapack_is_never_entered_twice_at_once(monkeypatch):
    """Without BLAS it is not thread-safe."""
    monkeypatch.setattr(linalg, "numpy_has_blas", lambda: False)
    systems, wanted, alone = noise(100, 30, 30), noise(100, 30, 2), []

    class Watched:
        def __array__(self, *arguments, **options):
            alone.append(linalg._turn.locked())
            return systems

    with ThreadPoolExecutor(4) as pool:
        for found in pool.map(lambda _: linalg.solve(Watched(), wanted), range(8)):
            np.testing.assert_allclose(systems @ found, wanted, atol=1e-8)
    assert alone and all(alone)


def test_factorisations_go_through_core_linalg():
    direct = re.compile(r"np\.linalg\.(?!norm)[a-z]\w*\(|np\.polyfit")
    files = [
        file for part in ("core", "formats", "processing") for file in (ROOT / part).rglob("*.py")
    ]
    assert [file.name for file in files if direct.search(file.read_text("utf-8"))] == []


@pytest.fixture(scope="module")
def usual_results():
    return results()


def results():
    points = np.random.default_rng(0).random((900, 3)) * 100
    values = np.sin(points[:, 0] / 20) + points[:, 2] / 30
    grid = Grid((0, 0, 0), (100, 100, 100), (30, 30, 30))
    fitted = Interpolator(drift="linear").fit(points, values)
    model = DomainModel(anisotropy="global").fit(points[:200], values[:200] > 2)
    return [
        fitted.evaluate(grid),
        fitted.predict(grid.centres()),
        Interpolator(solver="local").fit(points, values).predict(points[:50] + 1),
        model.predict(points) == model.predict(points[:1])[0],
    ]


def test_models_are_the_same_on_every_route(usual_results, without_blas):
    for found, usual in zip(results(), usual_results):
        np.testing.assert_allclose(found, usual, atol=1e-3)


def test_what_is_missing_or_too_old_is_named(monkeypatch):
    assert packages.shortcomings() == ""
    monkeypatch.setattr(scipy, "__version__", "1.4.1")
    monkeypatch.setitem(sys.modules, "shapely", None)
    said = r"scipy 1\.5 or later, but this is 1\.4\.1.*package shapely.*--upgrade scipy shapely"
    with pytest.raises(InputError, match=said):
        packages.require_essentials()


@pytest.mark.parametrize("version", ["0+unknown", "0.0.0", "0+untagged.1.g3f2", "unknown"])
def test_a_package_that_lost_its_version_is_not_called_old(monkeypatch, version):
    monkeypatch.setattr(scipy, "__version__", version)
    assert packages.shortcomings() == ""


def test_the_oldest_versions_are_the_ones_declared_and_tested():
    for name, (oldest, _) in packages.ESSENTIALS.items():
        assert f'"{name}>={oldest}"' in (ROOT / "pyproject.toml").read_text()
        assert f"{name}=={oldest}.*" in (ROOT / "tests" / "requirements-oldest.txt").read_text()


def test_a_stage_has_ordinary_permissions(tmp_path):
    """On Windows, files keep those of the folder that they were made in."""
    (tmp_path / "ordinary").mkdir()
    stage = Stage(tmp_path / "a.tif")
    assert stage.folder.name.startswith(".unfinished-")
    assert len({stat.S_IMODE(folder.stat().st_mode) for folder in tmp_path.iterdir()}) == 1


def test_an_unwritable_folder_is_tried_once(tmp_path, monkeypatch):
    attempts = []

    def denied(path, *arguments):
        attempts.append(path)
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "mkdir", denied)
    with pytest.raises(InputError, match=r"Cannot write in .*Access is denied"):
        Stage(tmp_path / "a.tif")
    assert len(attempts) == 1


def staged(folder):
    for name in ("a.tif", "a.qml", "a.tif.ovr"):
        (folder / name).write_text("old")
    stages = [Stage(folder / "a.tif"), Stage(folder / "new" / "rasters", is_folder=True)]
    for file in (stages[0].path, stages[0].folder / "a.qml", stages[1].folder / "b.tif"):
        file.write_text("new")
    return stages


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.is_file() and path.read_text()
        for path in folder.rglob("*")
    }


@pytest.mark.parametrize("links", [True, False])
def test_files_change_all_or_none_whichever_move_fails(tmp_path_factory, monkeypatch, links):
    replace, moves_left = os.replace, [0]

    def failing(source, target):
        moves_left[0] -= 1
        if moves_left[0] == -1:
            raise PermissionError(13, "Access is denied")
        replace(source, target)

    def no_links(source, target):
        raise OSError(95, "Operation not supported")

    monkeypatch.setattr(os, "replace", failing)
    if not links:
        monkeypatch.setattr(os, "link", no_links)
    outcomes = []
    for count in range(12):
        folder = tmp_path_factory.mktemp("moves")
        stages, moves_left[0] = staged(folder), count
        try:
            with moved_into_place(stages):
                expected = dict.fromkeys(["a.tif", "a.qml", "new/rasters/b.tif"], "new")
                expected.update({"new": False, "new/rasters": False})
        except (OSError, InputError):
            expected = dict.fromkeys(["a.tif", "a.qml", "a.tif.ovr"], "old")
        for stage in stages:
            stage.discard()
        assert contents(folder) == expected
        outcomes.append(expected["a.tif"])
    assert (outcomes[0], outcomes[-1]) == ("old", "new")


def test_an_earlier_file_that_cannot_be_put_back_is_kept_and_named(tmp_path, monkeypatch):
    def denied(source, target):
        raise PermissionError(13, "Access is denied")

    said = r"\.unfinished-.*a\.tif → "
    with pytest.raises(InputError, match=said), moved_into_place(staged(tmp_path)):
        monkeypatch.setattr(os, "replace", denied)
        raise OSError
    assert [file.read_text() for file in tmp_path.glob(".unfinished-*/*-a.tif")] == ["old"]
