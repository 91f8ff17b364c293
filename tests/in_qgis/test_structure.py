"""Sequences, veins, maps and faults through Processing."""

import subprocess

import numpy as np
import pytest
from geology import beds, collars, drilled
from implicit_domains import load_model
from implicit_domains.examples.make_examples import fold
from qgis.core import QgsProcessingException
from qgis_support import read_features, run
from shapely.geometry import box
from support import ROOT, write_csv

EXAMPLES = ROOT / "examples"
BASIN = {
    "COLLARS": str(EXAMPLES / "collars.csv"),
    "SURVEYS": str(EXAMPLES / "surveys.csv"),
    "INTERVALS": str(EXAMPLES / "basin_intervals.csv"),
    "CATEGORY_FIELD": "bed",
    "SEQUENCE": "auto",
}
PICKS = [("DH04", 83, "M"), ("DH12", 65, "M"), ("DH21", 139, "M"), ("DH37", 105, "M")]


def test_the_faulted_example_gives_its_throw_its_contacts_and_its_figure(tmp_path):
    names = ("FAULT_THROWS", "FAULT_SURFACES", "CONTACTS", "FRAME", "CONFLICTS")
    made = run(
        "modeldrillholes",
        **BASIN,
        FAULTS=str(EXAMPLES / "basin_faults.csv"),
        TOPOGRAPHY=str(EXAMPLES / "ground.asc"),
        SECTION_HOLES="DH17,DH24",
        CELL_SIZE=20,
        FIGURE=tmp_path / "f.pdf",
        **{name: tmp_path / f"{name}.gpkg" for name in names},
    )
    (fault,), (surface,), contacts, frame, conflicts = (read_features(made[name]) for name in names)
    assert (fault["name"], fault["sense"], surface["name"]) == (
        "Mill fault",
        "normal",
        "Mill fault",
    )
    assert abs(fault["throw"] - 40) < 2 * fault["error"] < 2
    for contact in (one["shape"] for one in contacts if one["fault"]):
        run_, fall = np.abs(np.subtract(contact.coords[0], contact.coords[-1]))
        assert np.degrees(np.arctan2(fall, run_)) == pytest.approx(65, abs=1)
    assert {"Mill fault", None} == {one["fault"] for one in contacts}
    assert "Mill fault (normal)" in [row["label"] for row in frame]
    assert b"Mill fault (normal)" in subprocess.check_output(["pdftotext", made["FIGURE"], "-"])
    assert {row["reason"] for row in conflicts} <= {"beside_fault"}


def test_a_fault_can_be_picked_by_depth_or_drawn_on_a_section(tmp_path):
    picks = write_csv(
        tmp_path / "p.csv",
        ["hole", "depth", "name"],
        PICKS,
    )
    drawn = write_csv(
        tmp_path / "d.csv", ["section", "WKT"], [("200N", "LINESTRING (320 385, 425 160)")]
    )
    sections = str(EXAMPLES / "section_lines.csv")
    for given in ({"FAULT_PICKS": picks}, {"FAULTS": drawn, "SECTIONS": sections}):
        made = run("modeldrillholes", **BASIN, **given, FAULT_THROWS=tmp_path / "t.gpkg")
        (fault,) = read_features(made["FAULT_THROWS"])
        assert (fault["sense"], fault["dip"]) == ("normal", pytest.approx(65, abs=5))
    for depth, said in ((900, "picked at 900 in 'DH04'"), ("", "'DH04' has no depth")):
        wrong = write_csv(tmp_path / "w.csv", ["hole", "depth"], [("DH12", 65), ("DH04", depth)])
        with pytest.raises(QgsProcessingException, match=said):
            run("modeldrillholes", **BASIN, FAULT_PICKS=wrong, FAULT_THROWS=tmp_path / "t.gpkg")


def test_a_vein_is_named_and_its_odd_holes_are_listed(tmp_path):
    points, names, holes = drilled(beds, collars(3))
    names[np.flatnonzero(holes == "H4")[2]] = "coal"
    table = write_csv(
        tmp_path / "s.csv", ["x", "y", "z", "rock", "hole"], np.c_[points, names, holes]
    )
    made = run(
        "fitmodel", INPUT=table, VEINS="coal", RATIO_VERTICAL=0.1, CONFLICTS=tmp_path / "c.gpkg"
    )
    assert {(row["hole"], row["reason"]) for row in read_features(made["CONFLICTS"])} == {
        ("H4", "vein_cut_twice")
    }


@pytest.fixture
def dipping_map(tmp_path):
    """Beds that dip east at 30 degrees under a slope that rises east; and a patch of alluvium."""
    patch = box(350, 400, 650, 600)
    units = zip(
        ("old", "middle", "young"),
        (box(0, 0, 400, 1000), box(400, 0, 600, 1000), box(600, 0, 1000, 1000)),
    )
    rows = [
        *((name, shape.difference(patch).wkt) for name, shape in units),
        ("alluvium", patch.wkt),
    ]
    header = "ncols 60\nnrows 60\nxllcorner -100\nyllcorner -100\ncellsize 20"
    np.savetxt(
        tmp_path / "dem.asc",
        np.tile(0.1 * np.arange(-90, 1100, 20), (60, 1)),
        header=header,
        comments="",
    )
    dips = [(x, y, 30, 90) for x in (200, 500, 800) for y in (200, 800)]
    return {
        "INPUT": write_csv(tmp_path / "map.csv", ["unit", "WKT"], rows),
        "TOPOGRAPHY": str(tmp_path / "dem.asc"),
        "ORIENTATIONS": write_csv(tmp_path / "dips.csv", ["x", "y", "dip", "dip_direction"], dips),
        "SEQUENCE": "young; middle; old",
    }


def test_a_map_with_dips_gives_sections_without_holes(dipping_map, tmp_path):
    line = write_csv(tmp_path / "l.csv", ["section", "WKT"], [("s", "LINESTRING (0 0, 1000 1000)")])
    made = run(
        "modelsections",
        **dipping_map,
        SECTIONS=line,
        FRAME=tmp_path / "f.gpkg",
        SAVED_MODEL=tmp_path / "m.idm",
    )
    apparent = np.degrees(np.arctan(np.tan(np.radians(30)) / 2**0.5))
    assert [row["label"] for row in read_features(made["FRAME"]) if row["kind"] == "dip"] == [
        f"{apparent:.0f}°"
    ] * 2
    model, top = load_model(made["SAVED_MODEL"]), 40 - 200 * np.tan(np.radians(30))
    # The beds run on under the alluvium, whose edges are no bedding.
    places = [(600, 500, top + 8), (600, 500, top - 8), (500, 500, 49), (500, 500, 20)]
    assert model.predict(places).tolist() == ["middle", "old", "alluvium", "middle"]


def test_a_map_needs_a_dem_for_3d_but_not_for_a_plan(dipping_map, tmp_path):
    flat = {"INPUT": dipping_map["INPUT"]}
    with pytest.raises(QgsProcessingException, match="give a DEM as TOPOGRAPHY"):
        run("modelvoxels", **flat, VOLUMES=tmp_path / "v.csv")
    bodies = read_features(
        run("modelplan", **flat, CELL_SIZE=10, DOMAINS=tmp_path / "d.gpkg")["DOMAINS"]
    )
    assert [row["area"] for row in bodies if row["domain"] == "alluvium"] == [
        pytest.approx(60_000, rel=0.03)
    ]


def test_the_example_map_gives_its_fold_at_depth(tmp_path):
    made = run(
        "modelsections",
        INPUT=str(EXAMPLES / "valley_map.csv"),
        CATEGORY_FIELD="unit",
        CRS="EPSG:32632",
        SEQUENCE="auto",
        SECTIONS=str(EXAMPLES / "valley_lines.csv"),
        TOPOGRAPHY=str(EXAMPLES / "valley_ground.asc"),
        ORIENTATIONS=str(EXAMPLES / "valley_dips.csv"),
        CONTACTS=tmp_path / "c.gpkg",
    )
    deepest = np.concatenate(
        [
            one["shape"].coords
            for one in read_features(made["CONTACTS"])
            if {one["left"], one["right"]} == {"Dolomite", "Limestone"}
        ]
    )
    misfits = np.abs(deepest[:, 1] - fold(deepest[:, 0], 800))  # 200 to 450 m under the ground
    assert np.median(misfits) < 1 and misfits.max() < 10
