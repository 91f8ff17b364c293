import re
import zipfile

import numpy as np
import pytest
from implicit_domains import DomainModel, InputError, read_samples, read_table
from implicit_domains.core.samples.cleaning import clean_samples
from implicit_domains.formats.names import file_stems, spreadsheet_text
from support import Log, data_file

CLEAN = (
    "hole,x,y,rock\n007,1234.5,5200456.25,Grès\n008,-20.75,5200556,NA\n009,7,5200356.5,Grès fin\n"
)
POINTS, ROCKS = (
    [[1234.5, 5200456.25], [-20.75, 5200556], [7, 5200356.5]],
    ["Grès", "NA", "Grès fin"],
)
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
VARIANTS = {
    "clean": CLEAN.encode(),
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old mac": CLEAN.replace("\n", "\r").encode(),
    "decimal commas": EUROPEAN.encode(),
    "thousands points": EUROPEAN.replace("5200", "5.200.").replace("1234", "1.234").encode(),
    "thousands spaces": EUROPEAN.replace("5200", "5\u00a0200\u00a0").encode(),
    "thousands commas": CLEAN.replace("1234.5", '"1,234.5"').encode(),
    "spaces": CLEAN.replace("Grès fin", '"Grès fin"').replace(",", "   ").encode(),
    "title": ("Project X, 2024\n\n" + CLEAN).encode(),
    "title as wide as the table": (
        "Survey 2020, north, area, final\nOutcrops, 2019, 2020\n" + CLEAN
    ).encode(),
    "units with a word": CLEAN.replace("rock\n", "rock\n-,m,m,code\n").encode(),
    "padded title": ("Project X;;;\n;;;\n" + EUROPEAN + ";;;\n").encode(),
    "excel hint": ("sep=;\n" + EUROPEAN).encode(),
    "units and a note": CLEAN.replace("rock\n", "rock\n,(m),(m),\n").encode() + b"End of file\n",
    "names": CLEAN.replace("hole,x,y,rock", " Hole , EASTING (m), Northing,ROCK ").encode(),
}


def save(folder, data, name="t.csv"):
    (folder / name).write_bytes(data if isinstance(data, bytes) else data.encode())
    return folder / name


@pytest.mark.parametrize("variant", VARIANTS)
def test_every_variant_reads_as_the_clean_file(tmp_path, variant):
    path = save(tmp_path, VARIANTS[variant])
    points, rocks = read_samples(path, "rock")
    assert (points.tolist(), rocks) == (POINTS, ROCKS)
    assert next(iter(read_table(path).values())) == ["007", "008", "009"]


def test_gbk_is_told_from_western_text_and_any_other_encoding_can_be_named(tmp_path):
    log = Log()
    assert read_table(save(tmp_path, "x,岩性\n1,花岗岩\n2,砂岩\n".encode("gbk")), feedback=log)[
        "岩性"
    ] == ["花岗岩", "砂岩"]
    assert "read as gbk" in log.text
    assert read_table(save(tmp_path, "x,r\n1,Гранит\n".encode("cp1251")), "cp1251")["r"] == [
        "Гранит"
    ]


def test_gslib(tmp_path):
    path = save(
        tmp_path, "Some data, 2024\n3\nEast\nNorth\nFacies Code\n 1.5 2.25 -9\n 3 4e2 50\n", "t.dat"
    )
    points, facies = read_samples(path, "facies code")
    assert (points.tolist(), facies) == ([[1.5, 2.25], [3, 400]], ["-9", "50"])
    assert read_samples(data_file("oilsands.dat"), "Facies Code")[0].shape == (5808, 3)


def test_a_workbook_keeps_text_and_numbers_apart(tmp_path):
    cells = (
        '<row r="1"><c r="A1" t="inlineStr"><is><t>Title</t></is></c></row>'
        '<row r="3"><c r="A3" t="s"><v>0</v></c><c r="B3" t="s"><v>1</v></c>'
        '<c r="C3" t="s"><v>2</v></c></row>'
        '<row r="4"><c r="A4" t="s"><v>3</v></c><c r="B4"><v>1.234</v></c>'
        '<c r="C4"><v>0.30000000000000004</v></c></row>'
        '<row r="5"><c r="B5"><v>7</v></c><c r="C5"><v>8</v></c></row>'
    )
    with zipfile.ZipFile(tmp_path / "t.xlsx", "w") as book:
        book.writestr("xl/workbook.xml", '<w xmlns:r="r"><sheet name="S" r:id="a"/></w>')
        book.writestr("xl/_rels/workbook.xml.rels", '<r><Relationship Id="a" Target="s.xml"/></r>')
        book.writestr(
            "xl/sharedStrings.xml",
            "<s>" + "".join(f"<si><t>{t}</t></si>" for t in ("hole", "x", "y", "007")) + "</s>",
        )
        book.writestr("xl/s.xml", f"<s>{cells}</s>")
    points, holes = read_samples(tmp_path / "t.xlsx", "hole")
    assert (points.tolist(), holes) == ([[1.234, 0.3], [7, 8]], ["007", ""])


def test_an_ambiguous_separator_is_refused_until_it_is_named(tmp_path):
    path = save(tmp_path, "x;y;rock\n1,234;2,500;a\n3,100;7;b\n")
    with pytest.raises(InputError, match=r"'1,234'.*DECIMAL"):
        read_samples(path, "rock")
    assert read_samples(path, "rock", decimal="comma")[0][0].tolist() == [1.234, 2.5]
    assert read_samples(path, "rock", decimal="point")[0][0].tolist() == [1234, 2500]


@pytest.mark.parametrize(
    ("data", "said"),
    [
        ("", "is empty"),
        ("1,2,a\n3,4,b\n", "no header"),
        ("x,y,rock\n1,2,a\n3,4,5,b\n", "Line 3.*4 values"),
        ('x,y,rock\n1,2,"a\n3,4,b\n5,6,c\n', "Line 2.*quote"),
        ("x,y,rock\n1,inf,a\n", "infinite"),
        ("x,y,rock\n1,1_0,a\n", "'1_0', which is not a number"),
        (b"x,y,rock\n1,2,\x81\xff\n", "Line 2.*ENCODING"),
        (b"PK\3\4junk", "Excel workbook"),
    ],
)
def test_a_broken_table_is_explained(tmp_path, data, said):
    with pytest.raises(InputError, match=said):
        read_samples(save(tmp_path, data), "rock")


def test_spellings_of_one_category_merge_under_the_commonest():
    log, points = Log(), np.arange(20).reshape(10, 2)
    rocks = ["Granite", "granite ", "GRANITE", "Granite", 1, 1.0, "1", "1.0", "NA", "007"]
    assert clean_samples(points, rocks, feedback=log).names == ["007", "1", "Granite", "NA"]
    assert "taken as one category, 'Granite'" in log.text
    assert DomainModel(keep_case=True).fit(points[:2], ["Qa", "QA"]).categories_.tolist() == [
        "QA",
        "Qa",
    ]


@pytest.mark.parametrize(
    ("rocks", "first", "said"),
    [
        (["a", -999] * 15, 5e5, "'-999'.*IGNORE"),
        (np.linspace(0.1, 2.9, 30).round(2), 5e5, "looks like measurements"),
        ("ab" * 15, 0, r"stray point.*\(0, 0\)"),
    ],
)
def test_likely_mistakes_get_a_warning(rocks, first, said):
    log, points = Log(), 5e5 + np.random.default_rng(0).random((30, 2)) * 100
    points[0] = first
    clean_samples(points, rocks, feedback=log)
    assert len(log.warnings) == 1
    assert re.search(said, log.warnings[0])


def test_names_are_safe_as_files_and_in_spreadsheets():
    assert file_stems(["../a", "Qa", "QA", "con", "砂岩?"]) == ["_a", "Qa", "QA_2", "_con", "砂岩_"]
    assert [spreadsheet_text(text) for text in ("=1+1", "-9", "@x", "a=b")] == [
        "'=1+1",
        "-9",
        "'@x",
        "a=b",
    ]


def test_one_column_settles_the_separator_of_another_and_years_can_head_columns(tmp_path):
    path = save(tmp_path, "x;y;rock;2019;2020\n500.100;5.200.100;a;1;2\n500.150;5.200.150;b;3;4\n")
    assert read_samples(path, "rock")[0].tolist() == [[500_100, 5_200_100], [500_150, 5_200_150]]
