"""The one-step algorithm, section lines, figures through Qt, and colours."""

import math
import subprocess

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis_support import DRILLHOLES, OUTCROPS, read_features, run
from support import write_csv

QUICK = {"RATIO_VERTICAL": 0.3, "CELL_SIZE": 20}


def pdf_pages(path):
    text = subprocess.run(["pdftotext", str(path), "-"], capture_output=True, check=True).stdout
    return text.decode().split("\f")[:-1]


def legend(source):
    layer = QgsVectorLayer(source, "opened", "ogr")
    return {one.label(): one.symbol().color().name() for one in layer.renderer().categories()}


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    path = tmp_path_factory.mktemp("samples") / "s.gpkg"
    return {"INPUT": run("drillholesamples", **DRILLHOLES, OUTPUT=path)["OUTPUT"]}


def test_three_tables_give_the_figure_the_sections_and_the_volumes(tmp_path):
    names = ("VOLUMES", "DOMAINS", "TRACES", "FRAME", "SECTION_LINES", "TRACES_3D")
    made = run(
        "modeldrillholes",
        **DRILLHOLES,
        **QUICK,
        **{name: tmp_path / f"{name}.gpkg" for name in names},
        TITLE="矿区 Месторождение",
        PAPER="A4",
        SCALE=5000,
        FIGURE=tmp_path / "f.pdf",
        SECTIONS_DXF=tmp_path / "s.dxf",
    )
    drawn = QgsVectorLayer(made["SECTIONS_DXF"], "drawn", "ogr").getFeatures()
    assert {one["Layer"] for one in drawn} == {"Gravel", "Limestone", "Ore", "Shale"}
    lines = read_features(made["SECTION_LINES"])
    assert [line["kind"] for line in lines] == ["fence"] * 5 + ["long"]
    traces, pages = read_features(made["TRACES"]), pdf_pages(made["FIGURE"])
    assert len(pages) == len(lines)
    for line, page in zip(lines, pages):
        holes = {row["hole"] for row in traces if row["section"] == line["section"]}
        assert holes and all(hole in page for hole in holes)
        assert f"Section {line['section']}" in page and "矿区 Месторождение" in page
    holes = {row["hole"] for row in read_features(made["TRACES_3D"])}
    assert {row["hole"] for row in traces} == holes
    assert {"elevation", "ground", "hole"} <= {row["kind"] for row in read_features(made["FRAME"])}
    (ore,) = (row["volume"] for row in read_features(made["VOLUMES"]) if row["domain"] == "Ore")
    assert ore == pytest.approx(4 / 3 * math.pi * 210 * 170 * 32, rel=0.2)
    assert legend(made["DOMAINS"])["Ore"] == legend(made["TRACES_3D"])["Ore"]


def test_laid_out_lines_are_those_that_sections_use_without_any(samples, tmp_path):
    wanted = {**samples, "SECTION_AZIMUTH": 45, "SECTION_SPACING": 250}
    lines = read_features(run("sectionlines", **wanted, OUTPUT=tmp_path / "l.gpkg")["OUTPUT"])
    assert [line["azimuth"] for line in lines] == pytest.approx([45] * len(lines))
    assert lines[0]["shape"].distance(lines[1]["shape"]) == pytest.approx(250)
    cut = run("modelsections", **wanted, **QUICK, SECTION_LINES=tmp_path / "used.gpkg")
    assert read_features(cut["SECTION_LINES"]) == lines


def test_an_unknown_hole_is_named(samples, tmp_path):
    with pytest.raises(QgsProcessingException, match="SECTION_HOLES names nowhere, elsewhere"):
        run(
            "sectionlines", **samples, SECTION_HOLES="nowhere,elsewhere", OUTPUT=tmp_path / "l.gpkg"
        )


@pytest.mark.parametrize("field", ["x", "hole"])
def test_coordinates_and_hole_names_are_no_categories(samples, tmp_path, field):
    given = OUTCROPS if field == "x" else samples
    with pytest.raises(QgsProcessingException, match=f"'{field}'"):
        run("fitmodel", **{**given, "CATEGORY_FIELD": field}, OUTPUT=tmp_path / "m.idm")


def test_a_category_keeps_its_colour_with_a_target_and_takes_a_tables(tmp_path):
    def colours(name, **more):
        settings = {"ANISOTROPY": "fixed", "CELL_SIZE": 50, "DOMAINS": tmp_path / f"{name}.gpkg"}
        return legend(run("modelplan", **OUTCROPS, **settings, **more)["DOMAINS"])

    assert colours("one", TARGET="Shale")["Shale"] == colours("all")["Shale"]
    table = write_csv(tmp_path / "c.csv", ["rock", "colour"], [("shale", "#102030")])
    assert colours("table", COLOURS=table)["Shale"] == "#102030"
    table = write_csv(tmp_path / "bad.csv", ["rock", "colour"], [("Shale", "dark-ish")])
    with pytest.raises(QgsProcessingException, match="dark-ish"):
        colours("bad", COLOURS=table)


def test_a_report_labels_its_axes_and_settings(tmp_path):
    run("validate", **OUTCROPS, ANISOTROPY="global", REPORT=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "Distance inside its own domain (m)" in page
    assert "{" not in page.partition("<h2>Settings</h2>")[2]
