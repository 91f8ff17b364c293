from itertools import combinations

import numpy as np
import pytest
from implicit_domains import Grid
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis_support import (
    DRILLHOLES,
    EXAMPLES,
    memory_layer,
    names_at,
    point_layer,
    read_features,
    read_raster,
    run,
)
from rendering import sections_drawn
from shapely.geometry import LineString, Point, box
from shapely.ops import unary_union
from support import assert_tiles, codes_at, read_csv, stack

FENCES = {"SECTIONS": EXAMPLES / "section_lines.csv"}
LEVELS = {"Z_MIN": 100, "Z_MAX": 400}


@pytest.fixture(scope="module")
def drilled(tmp_path_factory):
    made = run("drillholesamples", **DRILLHOLES, OUTPUT=tmp_path_factory.mktemp("holes") / "s.gpkg")
    return {"INPUT": made["OUTPUT"], "CATEGORY_FIELD": "rock", "ANISOTROPY": "fixed"}


def lines(**named):
    return memory_layer(
        "LineString", "name:string", [(LineString(v).wkt, k) for k, v in named.items()]
    )


def dipping_beds():
    """Samples of "top" over "base", whose contact is the plane z = 20 + x / 2."""
    plan = Grid((-10, -10), (110, 110), (8, 8)).centres()
    points = np.array(
        [(x, y, 20 + x / 2 + above) for x, y in plan for above in (-30, -10, -1, 1, 10, 30)]
    )
    names = np.where(points[:, 2] > 20 + points[:, 0] / 2, "top", "base")
    return {
        "INPUT": point_layer(points, names),
        "CATEGORY_FIELD": "rock",
        "Z_MIN": 0,
        "Z_MAX": 100,
        "CELL_SIZE": 2,
    }


def union(bodies, **wanted):
    return unary_union([body["shape"] for body in bodies if wanted.items() <= body.items()])


def test_a_slice_agrees_with_the_voxels_along_its_line(tmp_path, drilled):
    drilled = {**drilled, "GROUND": "none"}
    run(
        "modelsections",
        **drilled,
        **FENCES,
        **LEVELS,
        CELL_SIZE=10,
        RASTERS=tmp_path,
        DOMAINS=tmp_path / "d.gpkg",
    )
    run(
        "modelvoxels",
        **drilled,
        **LEVELS,
        CELL_SIZE=10,
        EXTENT="500000,500700,5200195,5200205",
        SLICES="east_west",
        CATEGORIES=tmp_path / "v.tif",
    )
    section, voxels = read_raster(tmp_path / "200N_categories.tif"), read_raster(tmp_path / "v.tif")
    assert section.bounds == (0, 100, 700, 400)
    assert section.dataset.GetMetadataItem("SECTION") == "200N"
    assert (section.values != voxels.values).mean() < 0.001
    bodies = [body for body in read_features(tmp_path / "d.gpkg") if body["section"] == "200N"]
    assert_tiles([body["shape"] for body in bodies], box(*section.bounds))
    assert (
        codes_at([(b["code"], b["shape"]) for b in bodies], section.centres)
        == section.values.ravel()
    ).all()
    layer = QgsVectorLayer(str(tmp_path / "d.gpkg"))
    assert sections_drawn(layer) == ["100N"]


@pytest.mark.parametrize("method", ["slice", "project"])
def test_a_bent_section_in_its_own_and_in_true_coordinates(tmp_path, method):
    bent = [(100, 12.5), (12.5, 12.5), (12.5, 95)]
    results = run(
        "modelsections",
        **dipping_beds(),
        SECTIONS=lines(A=bent),
        METHOD=method,
        WIDTH=9,
        EXAGGERATION=3,
        **{
            name: tmp_path / f"{name}.gpkg"
            for name in ("DOMAINS", "DOMAINS_3D", "CONTACTS", "SAMPLES")
        },
    )
    (contact,) = read_features(results["CONTACTS"])
    along, height = np.array(contact["shape"].coords).T
    np.testing.assert_allclose(height / 3, np.maximum(70 - along / 2, 26.25), atol=1)
    flat, solid = read_features(results["DOMAINS"]), read_features(results["DOMAINS_3D"])
    assert sum(body["area"] for body in flat) == pytest.approx(170 * 100)
    assert sum(body["shape"].area for body in flat) == pytest.approx(170 * 300)
    for body in solid:
        rings = [np.array(part.exterior.coords) for part in body["shape"].geoms]
        assert all(
            LineString(bent).distance(Point(x, y)) < 1e-9 for ring in rings for x, y, _ in ring
        )
        areas = [np.linalg.norm(np.cross(ring[:-1], ring[1:]).sum(axis=0)) / 2 for ring in rings]
        assert sum(areas) == pytest.approx(body["area"])
    shown = read_features(results["SAMPLES"])
    assert len(shown) > 50
    for sample in shown:
        assert abs(sample["off_line"]) <= 9
        assert sample["domain"] == sample["rock"]
        assert sample["shape"].coords[0] == pytest.approx(
            (sample["distance"], 3 * sample["elevation"])
        )


def test_projection_uses_only_the_samples_within_the_width(tmp_path):
    points = [(10, 1, 0), (10, -1, 50), (90, 3, 25), (50, 200, 25)]
    results = run(
        "modelsections",
        INPUT=point_layer(points, "abcd"),
        CATEGORY_FIELD="rock",
        METHOD="project",
        WIDTH=2,
        SECTIONS=lines(A=[(0, 0), (100, 0)], B=[(0, 200), (100, 200)], C=[(0, 90), (100, 90)]),
        DOMAINS=tmp_path / "d.gpkg",
        SAMPLES=tmp_path / "s.gpkg",
    )
    assert [(b["section"], b["domain"], b["code"]) for b in read_features(results["DOMAINS"])] == [
        ("A", "a", 1),
        ("A", "b", 2),
        ("B", "d", 4),
    ]
    assert [sample["off_line"] for sample in read_features(results["SAMPLES"])] == [-1, 1, 0]
    assert "Section 'C' is empty" in results.log


def test_anisotropy_means_the_same_in_both_methods(tmp_path):
    points = np.random.default_rng(0).random((30, 3)) * [100, 0, 100]
    common = {
        "INPUT": point_layer(points, "abc" * 10),
        "CATEGORY_FIELD": "rock",
        "SECTIONS": lines(A=[(0, 0), (100, 0)]),
        "AZIMUTH": 60,
        "DIP": 25,
        "PLUNGE": 10,
        "RATIO_MINOR": 0.6,
        "RATIO_VERTICAL": 0.2,
        "CELL_SIZE": 2,
        "KERNEL": "spherical",
        "RANGE": 150,
    }
    found = []
    for method in ("slice", "project"):
        run("modelsections", **common, METHOD=method, RASTERS=tmp_path / method)
        found.append(read_raster(tmp_path / method / "A_categories.tif").values)
    assert (found[0] != found[1]).mean() < 0.002


@pytest.mark.parametrize("layout", ["stacked", "side_by_side"])
def test_laid_out_sections_are_clipped_to_the_ground_and_do_not_overlap(tmp_path, drilled, layout):
    run(
        "modelsections",
        **drilled,
        **FENCES,
        CELL_SIZE=5,
        LAYOUT=layout,
        TOPOGRAPHY=EXAMPLES / "ground.asc",
        DOMAINS=tmp_path / "d.gpkg",
        DOMAINS_3D=tmp_path / "3.gpkg",
    )
    outlines = [
        union(read_features(tmp_path / "d.gpkg"), section=name) for name in ("100N", "200N", "300N")
    ]
    assert not any(first.intersects(second) for first, second in combinations(outlines, 2))
    x, y, z = np.concatenate(
        [p.exterior.coords for b in read_features(tmp_path / "3.gpkg") for p in b["shape"].geoms]
    ).T
    above = z - (385 + 18 * np.sin((x - 500_000) / 120) + 10 * np.cos((y - 5_200_000) / 80))
    assert above.max() == pytest.approx(0, abs=0.2)


def test_a_mask_keeps_the_stretches_of_the_line_within_it(tmp_path):
    mask = memory_layer("Polygon", "id:integer", [(box(30, -20, 120, 40).wkt, 1)])
    run(
        "modelsections",
        **dipping_beds(),
        SECTIONS=lines(A=[(0, 0), (50, 0), (50, 90)]),
        MASK=mask,
        DOMAINS=tmp_path / "d.gpkg",
    )
    assert_tiles(
        [body["shape"] for body in read_features(tmp_path / "d.gpkg")], box(30, 0, 90, 100)
    )


def test_sections_to_samples_to_voxels_to_sections(tmp_path, drilled):
    layout = {**FENCES, **LEVELS, "CELL_SIZE": 4, "LAYOUT": "stacked", "EXAGGERATION": 2}
    run("modelsections", **drilled, **layout, GROUND="none", DOMAINS=tmp_path / "first.shp")
    run("sectionsamples", **FENCES, INPUT=tmp_path / "first.shp", OUTPUT=tmp_path / "back.gpkg")
    back = {"INPUT": tmp_path / "back.gpkg", "CATEGORY_FIELD": "domain", "ANISOTROPY": "fixed"}
    run("modelsections", **back, **layout, DOMAINS=tmp_path / "second.gpkg")
    first, second = read_features(tmp_path / "first.shp"), read_features(tmp_path / "second.gpkg")
    for section, domain in {(body["section"], body["domain"]) for body in first}:
        before, after = (
            union(bodies, section=section, domain=domain) for bodies in (first, second)
        )
        assert before.intersection(after).area / before.union(after).area > 0.97
    run(
        "modelvoxels",
        **back,
        **LEVELS,
        CELL_SIZE=4,
        EXTENT="500000,500700,5200098,5200102",
        BLOCKS=tmp_path / "b.csv",
    )
    blocks = read_csv(tmp_path / "b.csv")
    drawn = [(body["code"], body["shape"]) for body in first if body["section"] == "100N"]
    assert (
        np.mean(
            codes_at(drawn, (stack(blocks, "x", "z") - [500_000, 0]) * [1, 2]) == blocks["code"]
        )
        > 0.99
    )


def test_an_outline_drawn_by_hand_over_a_background(tmp_path):
    lens = Point(50, -40).buffer(15)
    drawn = memory_layer("Polygon", "rock:string", [(lens.wkt, "ore")])
    section = lines(A=[(1000, 0), (1000, 100)])
    run(
        "sectionsamples",
        SECTIONS=section,
        INPUT=drawn,
        CATEGORY_FIELD="rock",
        BACKGROUND="waste",
        SPACING=4,
        OUTPUT=tmp_path / "s.gpkg",
    )
    run(
        "modelsections",
        INPUT=tmp_path / "s.gpkg",
        CATEGORY_FIELD="rock",
        SECTIONS=section,
        RASTERS=tmp_path,
        DOMAINS=tmp_path / "d.gpkg",
    )
    assert (
        union(read_features(tmp_path / "d.gpkg"), domain="ore").symmetric_difference(lens).area
        < 0.02 * lens.area
    )
    assert names_at(
        read_raster(tmp_path / "A_categories.tif"), [(50, -40), (30, -40)]
    ).tolist() == ["ore", "waste"]


def test_a_lens_drawn_on_top_of_its_host_wins(tmp_path):
    lens = box(40, 40, 60, 44)
    drawn = memory_layer(
        "Polygon", "domain:string", [(lens.wkt, "ore"), (box(0, 0, 100, 100).wkt, "host")]
    )
    results = run(
        "sectionsamples",
        SECTIONS=lines(A=[(0, 0), (100, 0)]),
        INPUT=drawn,
        OUTPUT=tmp_path / "s.gpkg",
    )
    assert "overlap" in results.log
    rows = read_features(results["OUTPUT"])
    assert [row["domain"] == "ore" for row in rows] == [
        lens.contains(Point(row["shape"].x, row["shape"].z)) for row in rows
    ]
    assert sum(row["domain"] == "ore" for row in rows) > 12


def test_drawn_points_land_on_their_section(tmp_path):
    common = {
        "SECTIONS": lines(A=[(0, 0), (30, 40)], B=[(0, 0), (10, 0), (10, 50)]),
        "EXAGGERATION": 2,
        "OUTPUT": tmp_path / "s.gpkg",
    }
    drawn = memory_layer(
        "Point",
        "domain:string section:string",
        [("Point (25 14)", "a", "A"), ("Point (25 -6)", "b", "B")],
    )
    run("sectionsamples", **common, INPUT=drawn)
    assert [row["shape"].coords[0] for row in read_features(tmp_path / "s.gpkg")] == [
        (15, 20, 7),
        (10, 15, -3),
    ]
    stray = memory_layer("Point", "domain:string section:string", [("Point (1 1)", "a", "Z")])
    with pytest.raises(
        QgsProcessingException, match=r"drawn on 'Z', but the section lines are: A, B"
    ):
        run("sectionsamples", **common, INPUT=stray)


def test_sections_go_back_in_the_crs_that_they_were_measured_in(tmp_path, drilled):
    line = memory_layer(
        "LineString?crs=EPSG:3857",
        "name:string",
        [("LineString (1001875 5934700, 1002875 5934700)", "A")],
    )
    run(
        "modelsections",
        **drilled,
        SECTIONS=line,
        CELL_SIZE=10,
        DOMAINS=tmp_path / "d.gpkg",
        DOMAINS_3D=tmp_path / "3.gpkg",
        SAMPLES=tmp_path / "s.csv",
    )
    run("sectionsamples", SECTIONS=line, INPUT=tmp_path / "d.gpkg", OUTPUT=tmp_path / "s.gpkg")
    east = max(body["shape"].bounds[2] for body in read_features(tmp_path / "3.gpkg"))
    assert max(row["shape"].x for row in read_features(tmp_path / "s.gpkg")) == pytest.approx(
        east, abs=15
    )
