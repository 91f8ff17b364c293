"""Tops, bases, thickness and levels, on beds whose shapes are known."""

import subprocess

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from qgis_support import names_at, read_features, read_raster, run
from support import read_csv, stack, write_csv

LIMITS = {"EXTENT": "0,600,0,400", "Z_MIN": 0}
PLACES = np.array(
    [(x + 7 * (y % 3), y) for x in range(40, 600, 100) for y in range(30, 400, 85)], float
)


def ground(x, y):
    return 100 + 0.02 * y


def coal_top(x, y):
    return 130 - 0.2 * x + 0.01 * y


def rock(x, y, z):
    """Cover 10 thick, on a seam that dips east."""
    beds = np.where(z > coal_top(x, y), "shale", np.where(z > coal_top(x, y) - 2, "coal", "sand"))
    return np.where(z > ground(x, y) - 10, "cover", beds)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder, depths = tmp_path_factory.mktemp("site"), np.arange(0.125, 98, 0.25)
    rows = [
        (f"H{number}", x, y, ground(x, y) - depth, depth, name)
        for number, (x, y) in enumerate(PLACES)
        for depth, name in zip(depths, rock(x, y, ground(x, y) - depths))
    ]
    table = write_csv(folder / "s.csv", ["hole", "x", "y", "z", "depth", "rock"], rows)
    model = run(
        "fitmodel",
        INPUT=table,
        CRS="EPSG:32632",
        SEQUENCE="shale; coal; sand",
        OUTPUT=folder / "m.idm",
    )
    return {"FITTED_MODEL": model["OUTPUT"]}


def bands_at(path, places):
    raster = read_raster(path)
    cells = np.linalg.norm(raster.centres - places[:, None], axis=2).argmin(axis=1)
    return {
        name: np.where(own > -1e30, own, np.nan).ravel()[cells]
        for name, own in zip(raster.bands, raster.values)
    }


def test_thickness_shares_and_meshes_all_agree_with_the_volumes(site, tmp_path):
    made = run("unitsurfaces", **site, **LIMITS, THICKNESS=tmp_path / "t.tif")
    files = {"VOLUMES": "v.gpkg", "SURFACES": "s.gpkg", "BLOCKS": "b.csv"}
    run(
        "modelvoxels",
        **site,
        **LIMITS,
        BLOCK_SHARES=True,
        **{key: tmp_path / one for key, one in files.items()},
    )
    volumes = {row["domain"]: row["volume"] for row in read_features(tmp_path / "v.gpkg")}
    raster, blocks = read_raster(made["THICKNESS"]), read_csv(tmp_path / "b.csv")
    summed = np.maximum(raster.values, 0).mean(axis=(1, 2)) * 600 * 400
    size = stack(blocks, "dx", "dy", "dz")[0].prod()
    assert dict(zip(raster.bands, summed)) == pytest.approx(volumes, rel=0.01)
    assert {
        row["domain"]: row["volume"] for row in read_features(tmp_path / "s.gpkg")
    } == pytest.approx(volumes, rel=0.01)
    assert {name: stack(blocks, f"share_{name}").sum() * size for name in volumes} == pytest.approx(
        volumes, rel=0.01
    )
    assert volumes["cover"] == pytest.approx(10 * 600 * 400, rel=0.03)


def test_tops_match_the_logs_and_an_absent_unit_has_no_data(site, tmp_path):
    files = {
        "TOPS": tmp_path / "t.tif",
        "BASES": tmp_path / "b.tif",
        "CONTOURS": tmp_path / "c.gpkg",
    }
    made = run("unitsurfaces", **site, **LIMITS, MEASURE="depth", CONTOUR_INTERVAL=20, **files)
    tops, bases, logged = (
        bands_at(made["TOPS"], PLACES),
        bands_at(made["BASES"], PLACES),
        ground(*PLACES.T) - coal_top(*PLACES.T),
    )
    cut = (logged > 11) & (logged < 95)
    np.testing.assert_allclose(tops["coal"][cut], logged[cut], atol=0.5)
    np.testing.assert_allclose(bases["cover"], 10, atol=0.3)
    assert np.isnan(tops["coal"][PLACES[:, 0] < 160]).all()
    lines = [
        one
        for one in read_features(made["CONTOURS"])
        if (one["domain"], one["surface"]) == ("coal", "top")
    ]
    assert [one["value"] for one in lines] == [20, 40, 60, 80]
    for one in lines:
        x, y = np.array(one["shape"].coords).T
        np.testing.assert_allclose(ground(x, y) - coal_top(x, y), one["value"], atol=2)


@pytest.mark.parametrize(
    ("given", "height", "title"),
    [
        ({"ELEVATION": 60}, lambda x, y: 60 + 0 * x, "Level at 60 m"),
        ({}, lambda x, y: ground(x, y) - 1, "At the ground"),
        ({"DEPTH": 30}, lambda x, y: ground(x, y) - 30, "30 m below the ground"),
        ({"STRIP": "Cover"}, lambda x, y: ground(x, y) - 10.1, "without cover"),
    ],
    ids=["level", "outcrop", "depth", "bedrock"],
)
def test_a_level_shows_what_is_there(site, tmp_path, given, height, title):
    files = {
        "CATEGORIES": tmp_path / "c.tif",
        "DOMAINS": tmp_path / "d.gpkg",
        "FIGURE": tmp_path / "f.pdf",
    }
    made = run("modellevel", **site, **given, EXTENT=LIMITS["EXTENT"], CELL_SIZE=4, **files)
    x, y = (places := np.random.default_rng(0).uniform(0, (600, 400), (2000, 2))).T
    truth = rock(x, y, height(x, y))
    assert np.mean(names_at(read_raster(made["CATEGORIES"]), places) == truth) > 0.975
    bodies = read_features(made["DOMAINS"])
    assert sorted(one["domain"] for one in bodies) == sorted(set(truth))
    assert sum(one["area"] for one in bodies) == pytest.approx(600 * 400)
    assert title in " ".join(
        subprocess.check_output(["pdftotext", made["FIGURE"], "-"], text=True).split()
    )


def test_a_level_is_blank_above_the_ground(site, tmp_path):
    made = run(
        "modellevel", **site, ELEVATION=104, EXTENT=LIMITS["EXTENT"], DOMAINS=tmp_path / "d.gpkg"
    )
    assert sum(one["area"] for one in read_features(made["DOMAINS"])) == pytest.approx(
        600 * 200, rel=0.02
    )


@pytest.mark.parametrize(
    ("name", "given", "said"),
    [
        ("modellevel", {"ELEVATION": 500}, "Nothing is left on this map"),
        ("modellevel", {"ELEVATION": 50, "DEPTH": 5}, "cannot be used together"),
        ("modellevel", {"DEPTH": -5}, "cannot be negative"),
        ("modellevel", {"STRIP": "till"}, "STRIP names 'till'"),
        ("modellevel", {"GROUND": "none"}, "has no ground"),
        ("unitsurfaces", {"GROUND": "none", "MEASURE": "depth"}, "Depths need a ground"),
        ("unitsurfaces", {"CONTOUR_INTERVAL": 1e-4, "CELL_SIZE": 50}, "larger CONTOUR_INTERVAL"),
    ],
)
def test_mistakes_are_explained(site, tmp_path, name, given, said):
    with pytest.raises(QgsProcessingException, match=said):
        run(
            name,
            **site,
            **given,
            **{"DOMAINS" if name == "modellevel" else "CONTOURS": tmp_path / "o.gpkg"},
        )
    assert not list(tmp_path.iterdir())
