"""Merged and escaped cells, very long cells, and negative numbers as accounts write them."""

import csv
import io
import random
import zipfile
from xml.sax.saxutils import escape

import pytest
from implicit_domains import InputError, read_samples, read_table
from implicit_domains.formats.numbers import parse_numbers
from implicit_domains.formats.tables import text
from support import Log

LOG = {
    "Hole": ["007", "007", "008", "008"],
    "From": ["0", "5.5", "0", "3"],
    "To": ["5.5", "9", "3", "8"],
    "Rock": ["Clay", "Sand", "Sand", "Clay"],
}
BODY = [["007", 0, 5.5, "Clay"], ["", 5.5, 9, "Sand"], ["008", 0, 3, "Sand"], ["", 3, 8, "Clay"]]


def workbook(folder, rows, merged="", shared=True):
    strings, xml = [], ""
    for line, row in enumerate(rows, 1):
        xml += f'<row r="{line}">'
        for letter, value in zip("ABCDEFGH", row):
            xml += f'<c r="{letter}{line}"'
            if value == "":
                xml += "/>"
            elif not isinstance(value, str):
                xml += f"><v>{value}</v></c>"
            elif shared:
                xml += f' t="s"><v>{len(strings)}</v></c>'
                strings.append(f"<si><t>{escape(value)}</t></si>")
            else:
                xml += f' t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        xml += "</row>"
    xml += "".join(f'<mergeCell ref="{span}"/>' for span in merged.split())
    with zipfile.ZipFile(folder / "t.xlsx", "w") as book:
        book.writestr("xl/workbook.xml", '<w xmlns:r="r"><sheet name="S" r:id="a"/></w>')
        book.writestr("xl/_rels/workbook.xml.rels", '<r><Relationship Id="a" Target="s.xml"/></r>')
        book.writestr("xl/sharedStrings.xml", f"<s>{''.join(strings)}</s>")
        book.writestr("xl/s.xml", f"<s>{xml}</s>")
    return folder / "t.xlsx"


def save(folder, content):
    (folder / "t.csv").write_text(content, "utf-8")
    return folder / "t.csv"


@pytest.mark.parametrize(
    ("head", "merged"),
    [
        ([list(LOG)], ""),
        ([["Logs of 2024"], list(LOG)], "A1:D1"),
        ([["Logs of 2024 (ft)"], [], list(LOG)], "A1:D2"),
        ([["Logs"] * 4, list(LOG)], "A1:D1"),
        ([list(LOG), []], "A1:A2 B1:B2 C1:C2 D1:D2"),
        ([list(LOG), ["", "(m)", "(m)"]], "A1:A2 D1:D2"),
        ([["Hole", "Depth", "", "Rock"], ["", "From", "To"]], "A1:A2 B1:C1 D1:D2"),
        ([["Logs"], ["Hole", "Depth", "", "Rock"], ["", "From", "To"]], "A1:D1 A2:A3 B2:C2 D2:D3"),
    ],
)
def test_a_merged_hole_name_fills_its_rows_under_any_header(tmp_path, head, merged):
    top = len(head) + 1
    merged += f" A{top}:A{top + 1} A{top + 2}:A{top + 3}"
    assert list(read_table(workbook(tmp_path, head + BODY, merged)).values()) == list(LOG.values())
    assert [name.split()[0] for name in read_table(tmp_path / "t.xlsx")] == list(LOG)


def test_a_heading_gives_its_unit_and_tells_twins_apart(tmp_path):
    rows = [
        ["Hole", "Depth (ft)", "", "Start", "", "End", ""],
        ["", "From", "To", "X", "Y", "X", "Y"],
        ["A", 0, 5, 1, 2, 3, 4],
        ["B", 0, 6, 5, 6, 7, 8],
    ]
    table = read_table(workbook(tmp_path, rows, "A1:A2 B1:C1 D1:E1 F1:G1"))
    assert list(table) == ["Hole", "From (ft)", "To (ft)", "Start X", "Start Y", "End X", "End Y"]


def test_only_what_is_merged_is_filled(tmp_path):
    rows = [list(LOG), ["A", 0, 1, "Clay"], [], ["", 1, 2, ""], ["", 2, 3, ""], ["Logged by X"], []]
    table = read_table(workbook(tmp_path, rows, "A2:A4 B2:B3 C2:C3 D2:D4 A6:D1048576"))
    assert table["Hole"] == ["A", "A", ""]
    assert (table["From"], table["Rock"]) == (["0", "1", "2"], ["Clay", "Clay", ""])


@pytest.mark.parametrize("shared", [True, False])
def test_escapes_in_a_workbook(tmp_path, shared):
    rocks = {
        "Clay_x000D_": "Clay",
        "Clay_x000d_\nsoft": "Clay\nsoft",
        "a_x0009_b": "a\tb",
        "_x005F_x000D_": "_x000D_",
        "_xD840__xDC0B_": "\U0002000b",
        "ore_x1": "ore_x1",
    }
    rows = [["Depth_x000D_\n(m)", "Rock"], *enumerate(rocks)]
    table = read_table(workbook(tmp_path, rows, shared=shared))
    assert (list(table), table["Rock"]) == (["Depth (m)", "Rock"], list(rocks.values()))


@pytest.mark.parametrize("vertices", [12_000, 60_000])
@pytest.mark.parametrize("first", [True, False])
@pytest.mark.parametrize("form", ['{},"{}"', "{};{}", "{}\t{}", '{} "{}"'])
def test_a_cell_may_have_any_length(tmp_path, form, first, vertices):
    wkt = f"LINESTRING ({', '.join(f'{500_000 + at} 52{at}' for at in range(vertices))})"
    rows = [("name", "WKT"), ("A", wkt), ("B", "LINESTRING (0 0, 1 1)"), ("C", wkt)]
    form = form if first else form[3:].replace("{}", "{1}") + form[2] + "{0}"
    limit = csv.field_size_limit()
    table = read_table(save(tmp_path, "\n".join(form.format(*row) for row in rows)))
    assert list(zip(table["name"], table["WKT"])) == rows[1:]
    assert csv.field_size_limit() == limit < len(wkt)


def test_an_unclosed_quote_in_a_long_file_is_still_found(tmp_path):
    with pytest.raises(InputError, match=r"Line 3 .*quote"):
        read_table(save(tmp_path, 'x,y,rock\n1,2,a\n1,2,"a\n' + "3,4,b\n" * 50_000))


def test_long_records_are_split_as_csv_splits_short_ones():
    draw = random.Random(0)
    for _ in range(3000):
        content = "".join(draw.choices('a ,,""\n', k=draw.randrange(14)))
        reader = csv.reader(io.StringIO(content), skipinitialspace=True)
        expected = [cells for cells in reader if any(cells)]
        found = [cells for _, cells in text._long_records(content, ",", 0) if any(cells)]
        assert found == expected, content


@pytest.mark.parametrize(
    "form", ["({})", "( {} )", "{}-", "{} -", "{}\u2212", "\u2013{}", "（{}）"]
)
@pytest.mark.parametrize(
    ("number", "other", "value"),
    [
        ("12.5", "3.5", 12.5),
        ("12,5", "3,5", 12.5),
        ("12", "3.5", 12),
        (".5", "3.5", 0.5),
        ("1.234", "3.5", 1.234),
        ("1.234", "3,5", 1234),
        ("1,234", "3,5", 1.234),
        ("1,234.5", "3.5", 1234.5),
        ("1.234,5", "3,5", 1234.5),
        ("1\u00a0234,5", "3,5", 1234.5),
        ("1'234.5", "3.5", 1234.5),
        ("1.5E-2", "3.5", 0.015),
        ("１２．５", "3.5", 12.5),
    ],
)
def test_negatives_in_every_spelling(tmp_path, form, number, other, value):
    cell = form.format(number)
    assert parse_numbers([cell, other], "z").tolist() == [-value, 3.5]
    path = save(tmp_path, f"x;y;z;rock\n;(m);(m);\n{other};{cell};{cell};a\n7;8;{cell};b\n")
    assert read_samples(path, "rock")[0].tolist() == [[3.5, -value, -value], [7, 8, -value]]


def test_the_decimal_mark_can_be_named_for_negatives(tmp_path):
    path = save(tmp_path, "x;y;rock\n(1,234);2,500-;a\n3;7;b\n")
    with pytest.raises(InputError, match="DECIMAL"):
        read_samples(path, "rock")
    assert read_samples(path, "rock", decimal="comma")[0][0].tolist() == [-1.234, -2.5]
    assert read_samples(path, "rock", decimal="point")[0][0].tolist() == [-1234, -2500]
    assert parse_numbers(["(1.234)", "\u22121.234"], "z").tolist() == [-1.234, -1.234]


@pytest.mark.parametrize("cell", ["(m)", "()", "(-5)", "-5-", "(5", "(5)-", "5--", "(<5)", "5-10"])
def test_other_brackets_and_dashes_are_no_numbers(cell):
    with pytest.raises(InputError, match="not a number"):
        parse_numbers([cell], "z")


def test_codes_in_brackets_stay_and_measurements_are_respelled_aloud(tmp_path):
    log = Log()
    path = save(tmp_path, "x;z;rock\n1,5;(2,5);(1)\n2;(3);1\n3;4;2-\n")
    table = read_table(path, feedback=log)
    assert (table["z"], table["rock"]) == (["-2.5", "-3", "4"], ["(1)", "1", "2-"])
    assert len(log.warnings) == 1
    assert "'z'" in log.text and "(2,5)" in log.text


def test_a_row_that_numbers_the_columns_is_not_data(tmp_path):
    path = save(tmp_path, "x,y,rock\n(1),(2),(3)\n(10),(20),a\n30,40,b\n")
    points, rocks = read_samples(path, "rock")
    assert (points.tolist(), rocks) == ([[-10, -20], [30, 40]], ["a", "b"])


@pytest.mark.parametrize("last", ["Total,9,14,", "TOTAL:,9,14,", "Итого,,14,", "合计,9,14,"])
def test_a_closing_row_of_totals_is_skipped_aloud(tmp_path, last):
    log = Log()
    path = save(tmp_path, f"hole,from,to,rock\nA,0,5,SUM\nA,5,9,Total\n{last}\n")
    assert read_table(path, feedback=log)["rock"] == ["SUM", "Total"]
    assert "Line 4" in log.warnings[0]
