"""A session in the real QGIS window, on a virtual screen. window_session.py does the clicking."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from support import ROOT

pytestmark = pytest.mark.skipif(not shutil.which("xvfb-run"), reason="Xvfb is not installed")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("window")


@pytest.fixture(scope="module")
def seen(folder):
    script = Path(__file__).with_name("window_session.py")
    finished = subprocess.run(
        [ROOT / "scripts" / "window", script, folder],
        env={**os.environ, "SESSION_CELLS": "20"},
        capture_output=True,
        text=True,
        timeout=900,
    )
    assert finished.returncode == 0, finished.stdout + finished.stderr
    found = json.loads((folder / "seen.json").read_text("utf-8"))
    assert "errors" not in found, "\n".join(found["errors"])
    return found


def test_dialogs_open_ready_to_run(seen):
    tables = {"COLLARS": "Collars", "SURVEYS": "Surveys", "INTERVALS": "Intervals"}
    assert seen["modeldrillholes picked"] == {**tables, "CATEGORY_FIELD": "rock"}
    assert seen["modelplan picked"] == {"INPUT": "Outcrops", "CATEGORY_FIELD": "rock"}
    assert seen["choice"] == ["Automatic", "auto"]
    assert "modeldrillholes" in seen["help text"]


def test_the_fullest_section_is_in_view_and_all_layers_step_together(seen):
    assert seen["in view"]
    assert [name for name, *_ in seen["tree"][2]][:2] == ["Sections", "Map and 3D"]
    assert seen["shown"] == [[["F"]] * 4, [["C"]] * 4, [["C"]] * 2]


def test_update_follows_what_is_drawn(seen):
    (domain, colour, ore, written), after = seen["states"]
    assert (domain, after[0]) == ("Shale", "Ore")
    assert after[1] != colour and after[2] > ore and after[3] > written
    assert seen["about the contact"] == ["Shale", "Shale", "Limestone"]
    assert seen["map"] == ["Limestone", "Granite"]
    assert seen["faulted contacts"] == [True, True]


def test_update_keeps_the_box_of_the_run(seen):
    assert seen["totals"][0] == seen["totals"][1] > 0


def test_the_3d_view_follows_the_legend(seen):
    assert seen["in 3D"] == [["Gravel", "Ore", "Shale"], ["Ore", "Shale"]]


def test_the_atlas_has_a_page_for_each_section_with_its_own_holes(seen, folder):
    text = subprocess.check_output(["pdftotext", folder / "atlas.pdf", "-"], text=True)
    pages = text.split("\f")[:-1]
    assert len(pages) == 6
    assert "Section C" in pages[2] and "DH17" in pages[2] and "DH01" not in pages[2]


def test_a_map_takes_the_samples_colours_and_lies_under_them(seen):
    assert seen["granite"] == "#c0507a" and seen["samples on top"]


def test_the_project_clears_and_the_plugin_unloads(seen):
    assert seen["providers left"] == []
