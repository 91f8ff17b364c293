"""Drillhole tables in the forms that people keep them in."""

import numpy as np
import pytest
from implicit_domains.plugin.ags_layers import load_ags
from qgis.core import QgsProcessingException
from qgis_support import drill, logs_of, read_features, run, write_dem
from support import data_file, read_csv, stack, write_csv

COLLARS = "hole,x,y,z,total_depth / A,500000,5200000,400,100 / B,500100,5200000,380,90"
LOG = "hole,from,to,rock / A,0,40,clay / A,40,100,granite / B,0,30,clay / B,30,90,granite"
RIGHT = {"A": "clay 0-40 granite 40-100", "B": "clay 0-30 granite 30-90"}
FORMS = {
    "tops": "hole,top,rock / A,0,clay / A,40,granite / B,30,granite / B,0,clay",
    "one depth, tops": "hole,MD,rock / A,0,clay / A,40,granite / B,0,clay / B,30,granite",
    "one depth, bases": "hole,depth,rock / A,40,clay / A,100,granite / B,30,clay / B,90,granite",
    "thicknesses": "hole,thickness,rock / A,40,clay / A,60,granite / B,30,clay / B,60,granite",
    "wide": "hole,clay,granite,basalt / A,0,40,-999.25 / B,0,30,",
    "wide, marked": "hole,year,Top of clay (m),Top of granite (m) / A,1990,0,40 / B,1991,0,30",
    "wide bases": "hole,clay_base,granite_base / A,40,100 / B,30,90",
    "wide elevations": "hole,clay,granite / A,400,360 / B,380,350",
    "named elevations": "hole,top_rl,base_rl,rock / A,400,360,clay / A,360,300,granite"
    " / B,380,350,clay / B,350,290,granite",
    "elevations": "hole,from,to,rock / A,400,360,clay / A,360,300,granite"
    " / B,380,350,clay / B,350,290,granite",
    "negative": "hole,from,to,rock / A,0,-40,clay / A,-40,-100,granite"
    " / B,0,-30,clay / B,-30,-90,granite",
    "blanks": "hole,from,to,rock / A,,40,clay / A,,100,granite / B,0,,clay / B,30,-9999,granite",
    "name once": "hole,from,to,rock / A,0,40,clay / ,40,100,granite / B,0,30,clay / ,30,90,granite",
    "row of units": "hole,from,to,rock / ,cm,cm, / A,0,4000,clay / A,4000,10000,granite"
    " / B,0,3000,clay / B,3000,9000,granite",
    "row numbers": "ID,Site,from,to,rock / 1,A,0,40,clay / 2,A,40,100,granite"
    " / 3,B,0,30,clay / 4,B,30,90,granite",
    "above the datum": "hole,Top (mAOD),rock / A,360,granite / A,400,clay / B,350,granite"
    " / B,380,clay",
    "below the sea": "hole,top_tvdss,rock / A,-400,clay / A,-360,granite / B,-380,clay"
    " / B,-350,granite",
    "bottom up": "hole,top,rock / A,40,granite / A,0,clay / B,30,granite / B,0,clay",
    "wide, with more": "hole,clay,granite,basalt,year / A,0,40,0,1987 / B,0,30,,1990",
    "repeated rows": LOG + " / A,0,40,clay / B,35,50,granite",
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_log_gives_the_same_runs(tmp_path, form):
    assert logs_of(drill(tmp_path, COLLARS=COLLARS, INTERVALS=FORMS[form])) == RIGHT


@pytest.mark.parametrize(
    "log",
    [
        "hole,From ('),To ('),rock / A,0,100,a",
        "hole,Top (ft bls),Bottom depth in feet,rock / A,0,100,a",
        "hole,from_fbgs,to_fbgs,rock / A,0,100,a",
        "hole,from,to,rock,length_ft / A,0,100,a,100",
        "hole,from,to,rock,units / A,0,100,a,ft",
    ],
)
def test_every_way_to_say_feet(tmp_path, log):
    assert logs_of(drill(tmp_path, COLLARS=COLLARS, INTERVALS=log)) == {"A": "a 0-30.48"}


def test_elevations_may_end_at_sea_level(tmp_path):
    log = "hole,top,base,rock / A,400,60,a / A,60,0,b"
    assert logs_of(drill(tmp_path, COLLARS=COLLARS, INTERVALS=log)) == {"A": "a 0-340 b 340-400"}


@pytest.mark.parametrize(
    ("surveys", "end"),
    [
        ("hole,depth,azimuth,dip / A,0,0,0 / B,0,90,0", (0, 100, 0)),
        ("hole,depth,azimuth,dip / A,0,0,0 / B,0,0,0", (0, 0, -100)),
        ("hole,depth,azimuth (gon),plunge / A,0,100,30", (50 * 3**0.5, 0, -50)),
        ("hole,depth,azimuth,dip / A,0,90,-30 / A,50,-1,-30", (50 * 3**0.5, 0, -50)),
    ],
)
def test_level_holes_and_odd_angles(tmp_path, surveys, end):
    results = drill(tmp_path, COLLARS=COLLARS, SURVEYS=surveys, INTERVALS=LOG)
    assert np.subtract(results.ends["A"], results.starts["A"]) == pytest.approx(end, abs=1e-6)


def test_a_hole_whose_number_goes_on_is_no_wedge(tmp_path):
    results = drill(
        tmp_path,
        COLLARS="hole,x,y,z / DH1,500000,5200000,400 / DH10,500000,5200000,400",
        SURVEYS="hole,depth,azimuth,dip / DH1,0,90,-60 / DH10,60,270,-60",
        INTERVALS="hole,from,to,rock / DH1,0,200,a / DH10,60,200,b",
    )
    assert results.ends["DH10"][0] == pytest.approx(499_900, abs=1e-6)
    assert "If they are wedges, set PARENT_FIELD" in results.log


def test_forms_can_be_named(tmp_path):
    wide = "hole,clay,granite,water / A,0,40,7 / B,0,30,9"
    assert (
        logs_of(drill(tmp_path, COLLARS=COLLARS, INTERVALS=wide, TOP_FIELDS="clay;granite"))
        == RIGHT
    )
    upward = "hole,top,rock / A,360,granite / A,400,clay / B,350,granite / B,380,clay"
    assert (
        logs_of(drill(tmp_path, COLLARS=COLLARS, INTERVALS=upward, DEPTHS_AS="elevations")) == RIGHT
    )


def test_a_last_top_without_an_end_still_makes_its_contact(tmp_path):
    collars = "hole,x,y,z / A,500000,5200000,400 / B,500100,5200000,380"
    results = drill(tmp_path, COLLARS=collars, INTERVALS=FORMS["tops"])
    assert logs_of(results)["A"] == "clay 0-40 granite 40-40.4"
    assert "last unit has no base" in results.log


def test_elevations_in_an_inclined_hole_are_found_along_it(tmp_path):
    surveys = "hole,depth,azimuth,dip / A,0,90,-30 / B,0,0,-90"
    results = drill(tmp_path, COLLARS=COLLARS, SURVEYS=surveys, INTERVALS=FORMS["elevations"])
    assert logs_of(results) == {**RIGHT, "A": "clay 0-80 granite 80-200"}


@pytest.mark.parametrize("again", ["500000,5200000,400", ",,"])
def test_one_table_may_hold_everything(tmp_path, again):
    table = (
        f"hole,x,y,z,from,to,rock,azimuth,dip / A,500000,5200000,400,0,40,clay,90,-30"
        f" / A,{again},40,100,granite,90,-30 / B,500100,5200000,380,0,30,clay,0,-90"
    )
    results = drill(tmp_path, COLLARS=table, INTERVALS=table)
    assert results.ends["A"] == pytest.approx((500000 + 50 * 3**0.5, 5200000, 350), abs=1e-6)
    assert results["ROWS_REPORTED"] == 0
    assert not results.warnings


def test_row_numbers_alone_are_refused_until_they_are_named(tmp_path):
    tables = {
        "COLLARS": "id,x,y,z / 1,500000,5200000,400 / 2,500100,5200000,400",
        "INTERVALS": "id,from,to,rock / 1,0,40,clay / 2,0,50,granite",
    }
    with pytest.raises(QgsProcessingException, match="counts rows"):
        drill(tmp_path, **tables)
    assert logs_of(drill(tmp_path, **tables, HOLE_FIELD="id")) == {
        "1": "clay 0-40",
        "2": "granite 0-50",
    }


@pytest.mark.parametrize(("collar", "logged"), [("007", "7"), ("DH-01", "DH01"), ("BH 1", "bh001")])
def test_names_that_almost_match_are_pointed_out(tmp_path, collar, logged):
    given = {
        "COLLARS": COLLARS.replace("A,", f"{collar},"),
        "INTERVALS": LOG.replace("A,", f"{logged},"),
    }
    results = drill(tmp_path, **given)
    assert list(logs_of(results)) == ["B"]
    assert any(f"'{logged}' / '{collar}'" in warning for warning in results.warnings)
    with pytest.raises(QgsProcessingException, match=f"'{collar}' is almost the same"):
        drill(tmp_path, **{**given, "INTERVALS": f"hole,from,to,rock / {logged},0,9,clay"})


@pytest.mark.parametrize(
    "row",
    [
        "500200,5200000,-9999",
        "0,0,390",
        "-1,-1,390",
        "500200,5200000,999.99",
        "-999.25,5200000,390",
        "500200,5200000,0",
    ],
)
def test_a_collar_with_a_placeholder_is_named_and_left_out(tmp_path, row):
    results = drill(tmp_path, COLLARS=f"{COLLARS} / C,{row},9", INTERVALS=f"{LOG} / C,0,9,clay")
    assert logs_of(results) == RIGHT
    assert any("placeholder" in warning and ": C." in warning for warning in results.warnings)


def test_nulls_adds_placeholders_or_turns_them_off(tmp_path):
    given = {"COLLARS": f"{COLLARS} / C,500200,5200000,-999,9", "INTERVALS": f"{LOG} / C,0,9,clay"}
    assert drill(tmp_path, **given, NULLS="none").ends["C"][2] == -1008
    assert list(drill(tmp_path, **given, NULLS="380").ends) == ["A"]


@pytest.mark.parametrize("heights", [("", "380"), ("0", "0"), ("-9999", "380"), None])
def test_missing_collar_heights_come_from_the_dem(tmp_path, heights):
    dem = write_dem(tmp_path / "dem.tif", np.tile(415 - 10.0 * np.arange(8), (9, 1)))
    collars = "hole,x,y / A,500000,5200000 / B,500100,5200000"
    if heights:
        collars = "hole,x,y,z / A,500000,5200000,{} / B,500100,5200000,{}".format(*heights)
    results = drill(tmp_path, COLLARS=collars, INTERVALS=LOG, TOPOGRAPHY=dem)
    assert [results.starts[hole][2] for hole in "AB"] == [400, 380]


def test_collars_are_checked_against_a_dem_with_voids(tmp_path):
    heights = np.full((9, 8), 400.0)
    heights[5, 1], heights[0, 0] = -32768, 0
    results = drill(
        tmp_path, COLLARS=COLLARS, INTERVALS=LOG, TOPOGRAPHY=write_dem(tmp_path / "d.tif", heights)
    )
    assert "2 cell(s) of 0" in results.log
    assert (
        "1 collar(s) are more than 5 m above (+) or below (-) TOPOGRAPHY: B (-20 m)" in results.log
    )
    assert results.starts["B"][2] == 380


def test_each_table_has_its_own_way_down_and_blank_angles_are_filled(tmp_path):
    collars = "hole,x,y,z,azimuth,dip / A,500000,5200000,400,90,30 / B,500100,5200000,380,0,0"
    surveys = "hole,depth,azimuth,dip / A,30,,-30 / A,60,-999,-30 / A,90,90,999"
    results = drill(tmp_path, COLLARS=collars, SURVEYS=surveys, INTERVALS=LOG)
    assert results.ends["A"] == pytest.approx((500000 + 50 * 3**0.5, 5200000, 350), abs=1e-6)
    assert results.ends["B"] == pytest.approx((500100, 5200000, 290), abs=1e-6)


@pytest.mark.parametrize(
    ("header", "angle", "sign"),
    [("INC", 30, "auto"), ("inclination", 60, "auto"), ("dip", 30, "from_vertical")],
)
def test_inclination_from_the_vertical_or_the_horizontal(tmp_path, header, angle, sign):
    surveys = f"hole,depth,azimuth,{header} / A,0,90,{angle}"
    results = drill(tmp_path, COLLARS=COLLARS, SURVEYS=surveys, INTERVALS=LOG, DIP_SIGN=sign)
    assert results.ends["A"] == pytest.approx((500050, 5200000, 400 - 50 * 3**0.5), abs=1e-6)


def test_true_north_is_turned_by_the_grid_convergence(tmp_path):
    collars = "hole,lon,lat,z,azimuth,dip / A,11.9,60,400,0,-45"
    given = {"COLLARS": collars, "INTERVALS": LOG, "CRS": "EPSG:4326"}
    named = drill(tmp_path, **{**given, "COLLARS": collars.replace("azimuth", "azimuth_true")})
    assert "from true north" in named.log
    for north, turn in (("grid", 0), ("true", -2.9 * np.sin(np.radians(60)))):
        results = drill(tmp_path, **given, NORTH=north)
        east, ahead, _ = np.subtract(results.ends["A"], results.starts["A"])
        assert np.degrees(np.arctan2(east, ahead)) == pytest.approx(turn, abs=0.01)
        assert f"from {north} north" in results.log


@pytest.mark.parametrize(
    ("wedge", "collar", "named"),
    [("W", ",,,A", {"PARENT_FIELD": "source"}), ("A-W1", "500000,5200000,400,", {})],
)
def test_a_wedge_follows_its_parent(tmp_path, wedge, collar, named):
    results = drill(
        tmp_path,
        COLLARS=f"hole,x,y,z,source / A,500000,5200000,400, / {wedge},{collar}",
        SURVEYS=f"hole,depth,azimuth,dip / A,0,0,-90 / {wedge},200,90,-60",
        INTERVALS=f"hole,from,to,rock / A,0,300,a / {wedge},200,300,b",
        **named,
    )
    assert results.ends[wedge] == pytest.approx((500050, 5200000, 200 - 50 * 3**0.5), abs=1e-6)


def test_hundreds_of_codes_go_out_as_a_table_and_come_back_in_groups(tmp_path):
    rows = [(hole, n, n + 1, f"{n:03}") for hole in "AB" for n in range(667)]
    log = write_csv(tmp_path / "log.csv", ["hole", "from", "to", "rock"], rows)
    tables = {"COLLARS": COLLARS, "INTERVALS": tmp_path / "log.csv"}
    first = drill(tmp_path, **tables, CODES=tmp_path / "codes.csv", OUTPUT=tmp_path / "all.gpkg")
    assert "667 codes" in first.log
    codes = read_features(first["CODES"])
    assert (len(codes), codes[7]["code"], float(codes[7]["length"])) == (667, "007", 2)
    voxels = {
        "INPUT": first["OUTPUT"],
        "CATEGORY_FIELD": "rock",
        "ANISOTROPY": "fixed",
        "CELL_SIZE": 20,
    }
    with pytest.raises(QgsProcessingException, match="GROUPS"):
        run("modelvoxels", **voxels, VOLUMES=tmp_path / "v.gpkg")

    # As a spreadsheet saves it, with 007 turned into 7.
    filled = [(int(row["code"]), "upper" if int(row["code"]) < 300 else "lower") for row in codes]
    write_csv(log := tmp_path / "filled.csv", ["code", "group"], filled)
    assert logs_of(drill(tmp_path, **tables, GROUPS=log))["A"] == "upper 0-300 lower 300-667"
    volumes = run("modelvoxels", **voxels, GROUPS=log, VOLUMES=tmp_path / "v.gpkg")["VOLUMES"]
    assert [row["domain"] for row in read_features(volumes)] == ["lower", "upper"]


@pytest.mark.parametrize("as_layers", [False, True])
def test_an_ags_4_file_brings_its_own_surveys_and_units(tmp_path, project, as_layers):
    lines = [
        "GROUP|LOCA",
        "HEADING|LOCA_ID|LOCA_NATE|LOCA_NATN|LOCA_GL|LOCA_LOCX",
        "UNIT||m|m|m|m",
        "DATA|A|500000|5200000|400|",
        "GROUP|HORN",
        "HEADING|LOCA_ID|HORN_TOP|HORN_BASE|HORN_ORNT|HORN_INCL",
        "UNIT||ft|ft|deg|deg",
        "DATA|A|0|100|90|30",
        "GROUP|GEOL",
        "HEADING|LOCA_ID|GEOL_TOP|GEOL_BASE|GEOL_DESC|GEOL_GEOL",
        "UNIT||ft|ft||",
        'DATA|A|0|50|Soft, 6" bands|CLAY',
        "DATA|A|50|100||ROCK",
    ]
    file = tmp_path / "site.ags"
    file.write_text("".join('"' + line.replace("|", '","') + '"\r\n' for line in lines))
    given = {"COLLARS": file, "INTERVALS": file}
    if as_layers:
        given = dict(zip(("COLLARS", "SURVEYS", "INTERVALS"), load_ags(project, file)))
    results = drill(tmp_path, **given)
    assert logs_of(results) == {"A": "CLAY 0-15.24 ROCK 15.24-30.48"}
    assert results.ends["A"] == pytest.approx((500000 + 15.24 * 3**0.5, 5200000, 384.76), abs=1e-6)


PUBLISHED = {
    "forth_crossing": ("forth.ags", None, "forth.ags", "GEOL_GEOL"),
    "kimberlina": ("kim_ready.csv", None, "kim_ready.csv", "formation"),
    "wolfpass": (
        "Wolfpass_collar.csv",
        "Wolfpass_survey.csv",
        "Wolfpass_WP_lith.csv",
        "grouped_lith",
    ),
    "copper_creek": ("collar.csv", "survey.csv", "lithology.csv", "rock code"),
}


@pytest.mark.parametrize("site", PUBLISHED)
def test_published_files_give_the_holes_of_their_tidied_copies(tmp_path, site):
    folder, names = data_file(f"sites/{site}"), ("COLLARS", "SURVEYS", "INTERVALS")
    *files, field = PUBLISHED[site]
    given = {name: folder / "as_published" / file for name, file in zip(names, files) if file}
    found = drill(tmp_path, **given, CATEGORY_FIELD=field, CRS=None)
    tidy = drill(tmp_path, **{name: folder / f"{name.lower()}.csv" for name in given}, CRS=None)
    assert len(found.ends) >= len(tidy.ends)
    if site == "kimberlina":  # whose tidied copy names the wells otherwise
        collars = stack(read_csv(folder / "collars.csv"), *"xyz")
        starts = np.array(sorted(found.starts.values()))
        misses = np.abs(starts - sorted(collars.tolist())).max(axis=1)
    else:
        misses = [
            np.abs(np.subtract(found.ends[hole], end)).max() for hole, end in tidy.ends.items()
        ]
    assert np.mean(np.less(misses, 0.05)) > 0.95
