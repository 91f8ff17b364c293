"""The public Python names: their signatures, their examples, and the whole job without QGIS."""

import doctest
import inspect

import implicit_domains as domains
import numpy as np
import pytest
from released_names import assert_kept, python_names
from scipy.spatial.distance import cdist
from support import Log

PUBLIC = [
    name
    for name in domains.__all__
    if callable(thing := getattr(domains, name))
    and not (inspect.isclass(thing) and issubclass(thing, Exception))
]


@pytest.fixture(scope="module")
def frames():
    pytest.importorskip("rasterio", reason="installed beside the newest packages")
    return pytest.importorskip("geopandas", reason="installed beside the newest packages")


def test_released_python_names_stay():
    assert_kept("python", list(python_names()))


@pytest.mark.parametrize("name", PUBLIC)
def test_signatures_list_their_arguments(name):
    kinds = {one.kind for one in inspect.signature(getattr(domains, name)).parameters.values()}
    assert not kinds & {inspect.Parameter.VAR_KEYWORD, inspect.Parameter.VAR_POSITIONAL}


@pytest.mark.usefixtures("frames")
@pytest.mark.parametrize("name", PUBLIC)
def test_the_example_of_each_docstring_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = inspect.getdoc(getattr(domains, name))
    example = doctest.DocTestParser().get_doctest(text, dict(vars(domains)), name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(example)
    assert (failed, attempted > 0) == (0, True)


def test_a_kernel_of_ones_own_gives_the_plain_kriging_solution():
    class Cauchy(domains.Kernel):
        def shape(self, squared):
            return 1 / (1 + squared / self.range**2)

    random = np.random.default_rng(0)
    points, values = random.random((300, 2)) * 100, random.normal(size=300)
    grid = domains.Grid((0, 0), (100, 100), (300, 300))
    found = domains.Interpolator(kernel=Cauchy(4), drift="none").fit(points, values).evaluate(grid)
    among, toward = (
        1 / (1 + cdist(one, points) ** 2 / 16) for one in (points, grid.centres()[::97])
    )
    expected = toward @ np.linalg.solve(among, values)
    np.testing.assert_allclose(found.ravel()[::97], expected, atol=1e-4 * np.ptp(values))
    model = domains.DomainModel(kernel=Cauchy, range=10).fit(points[:60], points[:60, 0] > 50)
    assert model.predict([(10, 50), (90, 50)]).tolist() == [False, True]


def test_from_three_tables_to_sections_volumes_and_files(frames, tmp_path):
    import rasterio
    import trimesh

    collars, surveys, intervals = (
        frames.pd.read_csv(domains.example_file(f"{name}.csv"))
        for name in ("collars", "surveys", "intervals")
    )
    ground = domains.example_file("ground.asc")
    holes = domains.drillhole_samples(
        collars, intervals, surveys=surveys, crs=32632, topography=ground
    )
    assert holes.traces["length"].sum() == pytest.approx(
        (intervals["to"] - intervals["from"]).sum()
    )
    model = domains.fit_model(holes.samples, "rock", ratio_vertical=0.3)
    model.save(tmp_path / "m.idm")

    tagged = domains.assign_domains(tmp_path / "m.idm", holes.samples[::-7].to_crs(4326))
    assert (tagged.domain == holes.samples.rock[::-7]).all()

    lines = domains.example_file("section_lines.csv")
    cut = domains.model_sections(model, lines, topography=ground, rasters=tmp_path / "sections")
    assert cut.domains_3d.crs == holes.samples.crs
    assert len(list((tmp_path / "sections").glob("*.tif"))) == 2 * cut.domains.section.nunique()
    drawn = domains.section_samples(lines, cut.domains, crs=32632)
    assert (domains.assign_domains(model, drawn).eval("domain == domain_in")).mean() > 0.97

    files = {
        "categories": tmp_path / "c.tif",
        "surfaces_obj": tmp_path / "s.obj",
        "blocks": tmp_path / "b.csv",
    }
    voxels = domains.model_voxels(model, topography=ground, cell_size=10, surfaces=True, **files)
    volumes = voxels.volumes.set_index("domain").volume
    assert set(voxels.volumes.size_unit) == {"m3"}
    counted = frames.pd.read_csv(files["blocks"]).domain.value_counts().mul(1000).to_dict()
    assert counted == pytest.approx(volumes.to_dict(), rel=0.01)
    with rasterio.open(files["categories"]) as slices:
        assert (slices.read()[:, ::-1] == voxels.codes).all()
    for name, mesh in voxels.meshes.items():
        solid = trimesh.Trimesh(mesh.vertices - mesh.vertices[0], mesh.faces, process=False)
        assert solid.volume == pytest.approx(volumes[name], rel=0.1)


def test_a_failed_call_leaves_the_earlier_file(frames, tmp_path):
    model = domains.DomainModel().fit([(0, 0, 0), (9, 9, 9)], ["a", "b"])
    (tmp_path / "c.tif").write_text("earlier")
    with pytest.raises(domains.Cancelled):
        domains.model_voxels(
            model,
            categories=tmp_path / "c.tif",
            feedback=Log(cancel_at=0.86),
            blocks=tmp_path / "b.csv",
        )
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"c.tif": "earlier"}
