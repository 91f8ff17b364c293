import numpy as np
import pytest
import trimesh
from implicit_domains import Grid
from implicit_domains.benchmarks.cases import stringers
from osgeo import gdal
from qgis.core import QgsProcessingException
from qgis_support import OUTCROPS, point_layer, read_features, read_raster, run
from support import read_csv, stack
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOGeometry import vtkOBJReader
from vtkmodules.vtkIOXML import vtkXMLImageDataReader

CORNER = np.array([500_000, 5_200_000, -100])
# A box in one corner, of a different size along each axis: no flip or swap leaves it in place.
SIZE, BOX = np.array([120, 100, 80]), np.array([40, 60, 20])
BODY = "Grès/花岗"
GRID = {
    "EXTENT": "500000,500120,5200000,5200100",
    "Z_MIN": -100,
    "Z_MAX": -20,
    "CELL_SIZE": 10,
    "CELL_HEIGHT": 5,
    "ANISOTROPY": "fixed",
}


def is_body(points):
    return (points - CORNER < BOX).all(axis=1)


@pytest.fixture
def samples():
    points = Grid(CORNER, CORNER + SIZE, (12, 10, 16)).centres()
    return {
        "INPUT": point_layer(points, np.where(is_body(points), BODY, "host")),
        "CATEGORY_FIELD": "rock",
        **GRID,
    }


@pytest.mark.parametrize(("slices", "axis"), [("plan", 2), ("east_west", 1), ("north_south", 0)])
def test_every_slice_is_where_its_label_says(tmp_path, samples, slices, axis):
    results = run(
        "modelvoxels",
        **samples,
        SLICES=slices,
        CATEGORIES=tmp_path / "c.tif",
        DISTANCES=tmp_path / "new" / "d",
    )
    categories, distances = (
        read_raster(results["CATEGORIES"]),
        read_raster(tmp_path / "new" / "d" / "Grès_花岗.tif"),
    )
    assert categories.names == [BODY, "host"]
    assert distances.dataset.GetMetadataItem("CATEGORY") == BODY
    assert bool(categories.dataset.GetProjection()) == (axis == 2)
    assert categories.values.size == 12 * 10 * 16
    for label, codes, values in zip(categories.bands, categories.values, distances.values):
        letter, position = label.split("=")
        assert letter == "xyz"[axis]
        expected = is_body(np.insert(categories.centres, axis, float(position), axis=1))
        assert ((codes.ravel() == 1) == expected).all()
        assert ((values.ravel() < 0) == expected).all()


def test_block_models_open_in_other_readers(tmp_path, samples):
    run(
        "modelvoxels",
        **samples,
        SLICES="north_south",
        BLOCKS=tmp_path / "b.csv",
        BLOCKS_VTK=tmp_path / "b.vti",
    )
    blocks = read_csv(tmp_path / "b.csv")
    assert len(blocks["x"]) == 12 * 10 * 16
    assert ((blocks["domain"] == BODY) == is_body(stack(blocks, *"xyz"))).all()
    assert (stack(blocks, "dx", "dy", "dz") == [10, 10, 5]).all()

    reader = vtkXMLImageDataReader()
    reader.SetFileName(str(tmp_path / "b.vti"))
    reader.Update()
    image = reader.GetOutput()
    centres = np.array(
        [
            np.reshape(image.GetCell(n).GetBounds(), (3, 2)).mean(axis=1)
            for n in range(image.GetNumberOfCells())
        ]
    )
    assert ((vtk_to_numpy(image.GetCellData().GetArray("code")) == 1) == is_body(centres)).all()
    assert is_body(centres).sum() == 4 * 6 * 4
    assert image.GetFieldData().GetAbstractArray("domain_names").GetValue(1) == BODY


def test_a_turned_block_model_is_in_place_in_vtk(tmp_path, samples):
    run("modelvoxels", **samples, ROTATION=35, BLOCK_SHARES=True, BLOCKS_VTK=tmp_path / "b.vti")
    reader = vtkXMLImageDataReader()
    reader.SetFileName(str(tmp_path / "b.vti"))
    reader.Update()
    image = reader.GetOutput()
    shares = vtk_to_numpy(image.GetCellData().GetArray(f"share_{BODY}"))
    centres = [
        np.reshape(image.GetCell(n).GetBounds(), (3, 2)).mean(axis=1) for n in range(len(shares))
    ]
    np.testing.assert_allclose(
        np.average(centres, axis=0, weights=shares) - CORNER, BOX / 2, atol=1
    )


def test_surfaces_are_closed_and_in_place(tmp_path, samples):
    run(
        "modelvoxels",
        **samples,
        SURFACES=tmp_path / "s.gpkg",
        SURFACES_OBJ=tmp_path / "s.obj",
    )
    solids = trimesh.load(tmp_path / "s.obj", split_objects=True, group_material=False).geometry
    assert set(solids) == {BODY, "host"}
    assert all(solid.is_volume for solid in solids.values())
    np.testing.assert_allclose(solids[BODY].bounds - CORNER, [[0, 0, 0], BOX], atol=1.5)
    reader = vtkOBJReader()
    reader.SetFileName(str(tmp_path / "s.obj"))
    reader.Update()
    assert reader.GetOutput().GetNumberOfPolys() == sum(
        len(solid.faces) for solid in solids.values()
    )

    body = read_features(tmp_path / "s.gpkg")[0]
    corners = np.array([triangle.exterior.coords[:3] for triangle in body["shape"].geoms])
    layer = trimesh.Trimesh(**trimesh.triangles.to_kwargs(corners - CORNER))
    assert layer.is_volume
    np.testing.assert_allclose(layer.bounds, [[0, 0, 0], BOX], atol=1.5)
    assert body["volume"] == pytest.approx(layer.volume)


@pytest.mark.parametrize(("crs", "cubic_metres"), [("EPSG:32632", 1), ("EPSG:2222", 0.3048**3)])
def test_volumes_and_tonnes(tmp_path, crs, cubic_metres):
    layer = point_layer([(2, 5, 5), (6, 5, 5), (10, 5, 5)], "abc", crs)
    run(
        "modelvoxels",
        INPUT=layer,
        CATEGORY_FIELD="rock",
        EXTENT="0,12,5,6",
        Z_MIN=4.5,
        Z_MAX=5.5,
        CELL_SIZE=1,
        DENSITIES="a=3; c = 2.5",
        VOLUMES=tmp_path / "v.gpkg",
    )
    rows = read_features(tmp_path / "v.gpkg")
    assert [(row["domain"], row["voxels"]) for row in rows] == [("a", 4), ("b", 4), ("c", 4)]
    assert [row["volume"] for row in rows] == pytest.approx([4, 4, 4], rel=0.01)
    assert [row["in_reach"] + row["beyond"] for row in rows] == pytest.approx(
        [row["volume"] for row in rows]
    )
    assert [row["tonnes"] for row in rows] == [
        pytest.approx(12 * cubic_metres, rel=0.01),
        None,
        pytest.approx(10 * cubic_metres, rel=0.01),
    ]


def test_a_dem_in_another_crs_removes_the_air(tmp_path, samples):
    dem = gdal.GetDriverByName("MEM").Create("", 200, 200, 1, gdal.GDT_Float64)
    dem.SetGeoTransform((499_800, 2.5, 0, 5_200_300, 0, -2.5))
    dem.SetProjection("EPSG:32632")
    x, y = np.meshgrid(np.arange(200) * 2.5 - 198.75, 298.75 - np.arange(200) * 2.5)
    dem.WriteRaster(0, 0, 200, 200, (-79 + 0.3 * x + 0.1 * y).tobytes())
    gdal.Warp(
        str(tmp_path / "dem.tif"), dem, dstSRS="EPSG:4326", resampleAlg="bilinear", dstNodata=-9999
    )
    run("modelvoxels", **samples, TOPOGRAPHY=tmp_path / "dem.tif", BLOCKS=tmp_path / "b.csv")
    every = Grid(CORNER, CORNER + SIZE, (12, 10, 16)).centres()
    below = every[:, 2] < -79 + (every - CORNER) @ [0.3, 0.1, 0]
    assert stack(read_csv(tmp_path / "b.csv"), *"xyz").tolist() == every[below].tolist()
    with pytest.raises(QgsProcessingException, match="TOPOGRAPHY has no heights"):
        run(
            "modelvoxels",
            **{**samples, "EXTENT": "0,100,0,100"},
            TOPOGRAPHY=tmp_path / "dem.tif",
            BLOCKS=tmp_path / "b.csv",
        )


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        (OUTCROPS, "no elevations"),
        ({"Z_MIN": 0, "Z_MAX": -5}, "not above its base"),
        ({"CELL_HEIGHT": 0}, "CELL_HEIGHT"),
        ({"CELL_HEIGHT": 1e-3}, "80,000 slices"),
        ({"DENSITIES": "ore=3"}, "DENSITIES names 'ore'"),
        ({"DENSITIES": "2,7"}, "decimal points"),
        ({"BLOCKS": "b.xyz"}, r"\.csv, \.vti"),
    ],
)
def test_mistakes_are_explained(tmp_path, samples, changes, said, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(QgsProcessingException, match=said):
        run("modelvoxels", **{**samples, **changes}, CATEGORIES=tmp_path / "c.tif")
    assert not list(tmp_path.iterdir())


def test_keep_proportions_brings_back_patchy_ore(tmp_path):
    case = stringers(0)
    given = {"INPUT": point_layer(case.points, case.categories), "CATEGORY_FIELD": "rock"}
    box = {"EXTENT": "0,1000,0,1000", "Z_MIN": 0, "Z_MAX": 400, "CELL_SIZE": 50}
    true = 4e8 * (case.truth == "body").mean()
    for keep, low, high in ((False, 0, 0.7), (True, 0.8, 1.2)):
        path = tmp_path / f"{keep}.gpkg"
        run("modelvoxels", **given, **box, RATIO_VERTICAL=0.3, KEEP_PROPORTIONS=keep, VOLUMES=path)
        assert low < read_features(path)[0]["volume"] / true < high
